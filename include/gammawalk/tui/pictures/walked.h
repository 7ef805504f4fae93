/* The walk on Gamma_n: the graph itself up to n = 5, and beyond that the part that lies ahead. */
#ifndef GAMMAWALK_TUI_PICTURES_WALKED_H
#define GAMMAWALK_TUI_PICTURES_WALKED_H

#include "gammawalk/tui/widgets/draw.h"

typedef struct {
    const gw_state *state;
    gw_walk_facts *facts; /* of that state */
    gw_display display;
    uint32_t here; /* the vertex to light up; 0 for the one where the last arc leads */
} gw_walked;

/* A vertex, `digits` digits wide: <10> where the walk stands, [10] visited, (10) not yet. One on a
 * kept cycle is visited, and has that cycle's colour. Returns the column after it. */
int32_t gw_picture_vertex(gw_area area, int32_t x, int32_t y, const gw_walked *walked,
                          uint32_t vertex, int32_t digits);

/* Gamma_n with the walk on it, up to GW_DIAGRAM_ORDER_MAX. If it does not fit, this draws the part
 * around `vertex` and returns false. */
bool gw_picture_walk(gw_area area, const gw_walked *walked, uint32_t vertex);

/* For larger orders: a tree of the arcs ahead, and a map of what has been visited. */
void gw_picture_neighbourhood(gw_area area, const gw_walked *walked);

#endif
