/* Cycles as rings: a row of vertices, and an arc from its end back round. A long row loses its
 * middle, and says how many vertices that held. Blue arcs have one stroke, and red arcs two. */
#ifndef GAMMAWALK_TUI_PICTURES_RINGS_H
#define GAMMAWALK_TUI_PICTURES_RINGS_H

#include "gammawalk/explore/state/display.h"
#include "gammawalk/tui/widgets/draw.h"

enum { GW_RING_ROWS = 2, GW_TRADE_ROWS = 6, GW_TRADE_ROWS_LEAST = 4, GW_TRADE_ROWS_FOLDED = 10 };

/* The cycle through `start`, under the badge (badge.h). */
void gw_picture_ring(gw_area area, const gw_cover *cover, uint32_t start, uint32_t badge,
                     const gw_display *display);

/* Lemma 11. The pair's two stretches lie one over the other, the upper running right and the lower
 * left. Inner arcs close each on itself, and outer arcs lead each into the other. Of those four,
 * the two that are not in use are dotted. Given GW_TRADE_ROWS_FOLDED rows, a long stretch folds
 * where that shows it whole. */
void gw_picture_trade(gw_area area, gw_psi_facts *facts, const gw_pair *pair,
                      const gw_display *display);

#endif
