/* The elements that our SVG pictures share. Looks are given as attributes, with no style sheet or
 * marker, because slide programs import those badly. Lengths are in pixels, with y downwards. */
#ifndef GAMMAWALK_TEXT_FIGURE_SVG_H
#define GAMMAWALK_TEXT_FIGURE_SVG_H

#include "gammawalk/text/buffer.h"

/* Colours are 0xRRGGBB. */
enum { GW_INK = 0x1a1a1a, GW_PAPER = 0xffffff, GW_INK_BLUE = 0x1450c8, GW_INK_RED = 0xcc1f1f };

typedef struct {
    double x, y;
} gw_point;

typedef struct {
    gw_point low, high; /* the top left and the bottom right corner */
} gw_box;

typedef enum { GW_FROM_POINT, GW_AROUND_POINT, GW_UP_TO_POINT } gw_anchor;

typedef struct {
    uint32_t size;
    uint32_t colour;
    gw_anchor anchor;
    bool bold;
} gw_type;

/* Begins a white picture of what lies in `view`. The title is for screen readers. */
void gw_svg_open(gw_buffer *out, gw_box view, const char *title);
void gw_svg_close(gw_buffer *out);

void gw_svg_box(gw_buffer *out, gw_box box, uint32_t colour);

/* A line of text in the notation of text/document/notation.h, whose middle is level with `at`. */
void gw_svg_text(gw_buffer *out, gw_point at, gw_type type, const char *text);

/* A generous guess at the width of that line, since the reader's machine chooses the font. */
double gw_text_extent(const char *text, uint32_t size);

#endif
