/* The lower pane of the Join view: the cycles as they are now, and what a pair would make of them.
 */
#ifndef GAMMAWALK_TUI_VIEWS_JOIN_ROWS_H
#define GAMMAWALK_TUI_VIEWS_JOIN_ROWS_H

#include "gammawalk/tui/ui.h"

/* Notes in `ui->join.cycles_in_sight` which cycles it drew. Returns whether a value has a gap. */
bool gw_join_draw_rows(gw_ui *ui, gw_area area, gw_psi_facts *facts, const gw_pair *pair);

/* The facts of the Hamiltonian cycle that the cover is, or would be with this pair flipped. */
gw_walk_facts *gw_join_preview(gw_ui *ui, const gw_pair *flipped);

#endif
