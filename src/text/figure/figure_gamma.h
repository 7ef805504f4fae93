/* What the figures of Gamma_n share: its vertices, its arcs and where they stand. */
#ifndef GAMMAWALK_TEXT_FIGURE_FIGURE_GAMMA_H
#define GAMMAWALK_TEXT_FIGURE_FIGURE_GAMMA_H

#include "gammawalk/text/figure/figure.h"

/* Up to this order a legend spells out a walk or a cycle. */
enum { GW_SPELLED_ORDER_MAX = 6 };

/* Fails with GW_LIMIT if Gamma_n is too large to draw in this way. */
bool gw_figure_check_order(uint32_t order, gw_figure_options options, gw_error *error);

/* Gives an empty figure the vertices and all arcs, each in the style for its label. */
void gw_figure_begin_gamma(gw_figure *out, uint32_t order, gw_line_style blue, gw_line_style red);

/* Its arc that leaves `from` with this label. */
gw_figure_edge *gw_figure_arc(gw_figure *figure, uint32_t from, bool label);

/* Places all of it, unless the order is too large for us. */
void gw_figure_place_gamma(gw_figure *figure, uint32_t order, gw_figure_options options);

#endif
