/* G_Psi: a node for each cycle of Psi, and an edge for each pair that joins two. Nodes that have
 * been joined wear one badge. Once a cycle has been split, it is the graph of the cycles as they
 * are. */
#ifndef GAMMAWALK_TUI_PICTURES_G_PSI_H
#define GAMMAWALK_TUI_PICTURES_G_PSI_H

#include "gammawalk/explore/state/display.h"
#include "gammawalk/tui/widgets/draw.h"

/* Draws it, with the edge of one pair marked unless that pair's r is 0. If it does not fit, it
 * lists each node's neighbours. Returns the rows that it took. `spare` rows are not used merely to
 * spread it out. */
int32_t gw_picture_g_psi(gw_area area, gw_psi_facts *facts, const gw_pair *marked, int32_t spare);

/* Its matrix M, with a line on what that is, and its number of spanning trees, as far as the
 * display shows them. Returns whether M had the room, and cuts what it took off the top of the
 * area. */
bool gw_picture_matrix(gw_area *area, gw_psi_facts *facts, const gw_display *display);

/* The node that holds a vertex, as in "(C1)". Returns the column after it. */
int32_t gw_picture_node(gw_area area, int32_t x, int32_t y, gw_psi_facts *facts, uint32_t vertex,
                        bool lit);

#endif
