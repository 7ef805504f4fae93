/* The pictures within the Walk and Join views. */
#ifndef GAMMAWALK_TUI_VIEWS_PICTURES_H
#define GAMMAWALK_TUI_VIEWS_PICTURES_H

#include "gammawalk/tui/widgets/draw.h"

/* A vertex in a field of `digits` digits: <10> where the walk stands, [10] visited, (10) not yet.
 * Returns the column after it. */
int32_t gw_picture_vertex(gw_area area, int32_t x, int32_t y, gw_walk_facts *facts, uint32_t vertex,
                          int32_t digits);

/* Gamma_n whole, with the walk on it. False, with nothing drawn, if it does not fit. */
bool gw_picture_graph(gw_area area, gw_walk_facts *facts);

/* For larger orders: a tree of the arcs ahead, and a map of what has been visited. */
void gw_picture_neighbourhood(gw_area area, gw_walk_facts *facts);

/* G_Psi, its matrix and its number of trees, with the edge of one pair marked. Returns the rows
 * that it took. */
int32_t gw_picture_psi(gw_area area, gw_psi_facts *facts, const gw_pair *marked);

/* Gamma_n whole under a title, with the cycles of Psi as they are now, and the two arcs that the
 * marked pair would swap in. False, with nothing drawn, if it does not fit. */
bool gw_picture_cover(gw_area area, const gw_cover *cover, const gw_pair *marked);

/* The ways to finish joining, under a title; those that hold the marked pair stand out. Nothing is
 * drawn in less than gw_picture_trees_width, which is 0 when there is no such list to show. */
void gw_picture_trees(gw_area area, gw_psi_facts *facts, const gw_pair *marked);
int32_t gw_picture_trees_width(gw_psi_facts *facts);

#endif
