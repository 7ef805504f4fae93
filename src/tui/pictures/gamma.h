/* What all pictures of the whole of Gamma_n share: their place, and their arcs. */
#ifndef GAMMAWALK_TUI_PICTURES_GAMMA_H
#define GAMMAWALK_TUI_PICTURES_GAMMA_H

#include "gammawalk/text/figure/diagram.h"
#include "gammawalk/tui/widgets/draw.h"

/* A set of arcs has one bit for each. */
static inline uint64_t gw_arc_bit(uint32_t from, bool label)
{
    return UINT64_C(1) << (2 * from + label);
}

/* Lays Gamma_n out, and moves the area's corner so that the drawing is in the middle. False if it
 * does not fit. */
bool gw_picture_gamma_centre(gw_diagram *diagram, gw_area *area, uint32_t order);

/* Lays Gamma_n out in the middle of the area. Where it does not fit, the area is a window on it
 * that shows `vertex` and as much as it can of where that leads. Returns whether it fits. */
bool gw_picture_gamma_window(gw_diagram *diagram, gw_area area, uint32_t order, uint32_t vertex);

typedef enum {
    GW_LINE_DOTTED,
    GW_LINE_USUAL, /* one stroke for blue, and two for red */
    GW_LINE_HEAVY
} gw_line;

/* Draws a set of arcs over whatever is there. */
void gw_picture_gamma_lines(gw_area area, const gw_diagram *diagram, uint64_t arcs, gw_line line,
                            gw_role blue, gw_role red);

/* Writes a character on an arc, near its middle and clear of crossings. */
void gw_picture_gamma_tag(gw_area area, const gw_diagram *diagram, uint32_t from, bool label,
                          gw_role role, uint32_t code);

/* Arcs that are neither bright nor faint fade to dots, so the others stand out without colour. */
void gw_picture_gamma_arcs(gw_area area, const gw_diagram *diagram, uint64_t bright,
                           uint64_t faint);

#endif
