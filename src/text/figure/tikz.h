/* The elements that our TikZ pictures share. They take the lengths of svg.h: pixels, y downwards.
 */
#ifndef GAMMAWALK_TEXT_FIGURE_TIKZ_H
#define GAMMAWALK_TEXT_FIGURE_TIKZ_H

#include "gammawalk/text/figure/svg.h"

/* Begins a picture, and leaves its options open for styles, each a line that ends in a comma. */
void gw_tikz_open(gw_buffer *out);

/* Ends the options. The picture takes the room of `view`, whatever is drawn. */
void gw_tikz_view(gw_buffer *out, gw_box view);
void gw_tikz_close(gw_buffer *out);

/* Each writes `key` and then a value. */
void gw_tikz_length(gw_buffer *out, const char *key, double pixels);
void gw_tikz_colour(gw_buffer *out, const char *key, uint32_t colour);
void gw_tikz_font(gw_buffer *out, const char *key, uint32_t size);

/* Like gw_svg_box and gw_svg_text. */
void gw_tikz_box(gw_buffer *out, gw_box box, uint32_t colour);
void gw_tikz_text(gw_buffer *out, gw_point at, gw_type type, const char *text);

/* Whether a picture of this view stays large enough to read on a slide. */
bool gw_tikz_fits_slide(gw_box view);

#endif
