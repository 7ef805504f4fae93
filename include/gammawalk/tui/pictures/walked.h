/* The walk on Gamma_n: the whole graph where it fits, and else the part that lies ahead. */
#ifndef GAMMAWALK_TUI_PICTURES_WALKED_H
#define GAMMAWALK_TUI_PICTURES_WALKED_H

#include "gammawalk/tui/widgets/draw.h"

/* A vertex, `digits` digits wide: <10> where the walk stands, [10] visited, (10) not yet. Returns
 * the column after it. */
int32_t gw_picture_vertex(gw_area area, int32_t x, int32_t y, gw_walk_facts *facts, uint32_t vertex,
                          int32_t digits);

/* Gamma_n whole, with the walk on it. False, with nothing drawn, if it does not fit. */
bool gw_picture_walk(gw_area area, gw_walk_facts *facts);

/* For larger orders: a tree of the arcs ahead, and a map of what has been visited. */
void gw_picture_neighbourhood(gw_area area, gw_walk_facts *facts);

#endif
