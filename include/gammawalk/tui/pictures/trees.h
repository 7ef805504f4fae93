/* The ways to finish joining: the spanning trees that the joins so far still allow, with the
 * span that each would give. */
#ifndef GAMMAWALK_TUI_PICTURES_TREES_H
#define GAMMAWALK_TUI_PICTURES_TREES_H

#include "gammawalk/explore/state/display.h"
#include "gammawalk/tui/widgets/draw.h"

enum { GW_TREES_ROWS_LEAST = 5 };

/* Draws them under a title; those that hold the marked pair stand out. Nothing is drawn in less
 * than gw_picture_trees_width, which is 0 when there is no such list to show. */
void gw_picture_trees(gw_area area, gw_psi_facts *facts, const gw_pair *marked,
                      const gw_display *display);
int32_t gw_picture_trees_width(gw_psi_facts *facts);

#endif
