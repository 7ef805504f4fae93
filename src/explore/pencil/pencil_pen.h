/* Writing on the pencil's sheet, which keeps an ink for every byte. */
#ifndef GAMMAWALK_EXPLORE_PENCIL_PENCIL_PEN_H
#define GAMMAWALK_EXPLORE_PENCIL_PENCIL_PEN_H

#include "pencil_parts.h"

/* The columns for a line's name. */
enum { GW_NAME_COLUMNS = 12 };

typedef struct {
    gw_sheet *sheet;
    gw_pencil *pencil;
    const gw_pencil_page *page;
    size_t width;
    size_t columns; /* for coefficients: those of F */
    size_t x;
} gw_pen;

void gw_pen_put(gw_pen *pen, gw_ink ink, const char *format, ...) GW_PRINTF(3, 4);
void gw_pen_move_to(gw_pen *pen, size_t x);
void gw_pen_end_row(gw_pen *pen);
void gw_pen_name(gw_pen *pen, gw_ink ink, const char *name);

/* The whole cycle, with its labels under the arcs. */
void gw_pen_cycle(gw_pen *pen);

/* The cycle, with the labels or c_H under it. The first `known` bits of the line are filled in,
 * unless the slip takes their place. */
void gw_pen_strip(gw_pen *pen, const gw_pencil_line *line, size_t known, bool with_slip);

#endif
