/* Placing the parts of a figure: first its nodes and their radius, then each edge, then the rest.
 */
#ifndef GAMMAWALK_TEXT_FIGURE_FIGURE_GEOMETRY_H
#define GAMMAWALK_TEXT_FIGURE_FIGURE_GEOMETRY_H

#include "gammawalk/text/figure/figure.h"

/* The point of an edge at a parameter from 0 to 1. */
gw_point gw_edge_point(const gw_figure_edge *edge, double along);

/* No part of an edge is longer than this times the range of its parameter. */
double gw_edge_top_speed(const gw_figure_edge *edge);

/* The point of an edge that lies `distance` before its end, in the direction of its arrowhead. */
gw_point gw_edge_before_end(const gw_figure_edge *edge, double distance);

/* The space that an edge's tag takes, even in bold. */
gw_box gw_edge_tag_box(const gw_figure *figure, const gw_figure_edge *edge);

/* The radius of a node's outer ring. */
double gw_figure_rim(const gw_figure *figure, uint32_t node);

/* Puts the nodes clockwise round the origin, the first `turn` of a whole turn past the top. */
void gw_figure_place_on_circle(gw_figure *figure, double radius, double turn);

/* Makes an edge between two nodes bulge to its left by about `bulge`; 0 for a straight one. */
void gw_figure_bend(const gw_figure *figure, gw_figure_edge *edge, double bulge);

/* Makes a loop that points away from the origin. */
void gw_figure_loop(const gw_figure *figure, gw_figure_edge *edge);

/* Puts each tag where the least is in its way. */
void gw_figure_place_tags(gw_figure *figure);

/* Places the tags, and gives the earlier steps the same places. */
void gw_figure_finish(gw_figure *figure);

#endif
