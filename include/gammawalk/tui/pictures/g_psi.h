/* G_Psi: a node for each cycle of Psi, and an edge for each pair that joins two. */
#ifndef GAMMAWALK_TUI_PICTURES_G_PSI_H
#define GAMMAWALK_TUI_PICTURES_G_PSI_H

#include "gammawalk/tui/widgets/draw.h"

/* Draws it, its matrix and its number of trees, with the edge of one pair marked. Returns the rows
 * that it took. */
int32_t gw_picture_g_psi(gw_area area, gw_psi_facts *facts, const gw_pair *marked);

#endif
