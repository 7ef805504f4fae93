/* Placing the parts of a figure: first its nodes and their radius, then each edge, then the rest.
 */
#ifndef GAMMAWALK_TEXT_FIGURE_FIGURE_GEOMETRY_H
#define GAMMAWALK_TEXT_FIGURE_FIGURE_GEOMETRY_H

#include "gammawalk/text/figure/figure.h"

double gw_point_distance(gw_point a, gw_point b);

/* The point `distance` from `from` in the direction of `to`, which is another point. */
gw_point gw_point_toward(gw_point from, gw_point to, double distance);

/* `point` moved by `distance` to the left of the direction from `from` to `to`. */
gw_point gw_point_aside(gw_point point, gw_point from, gw_point to, double distance);

gw_point gw_edge_point(const gw_figure_edge *edge, double along);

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

/* Places the tags, the earlier steps and, unless the figure is bare, the title above and the legend
 * below. */
void gw_figure_finish(gw_figure *figure);

#endif
