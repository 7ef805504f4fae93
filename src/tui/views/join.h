/* What the files of the Join view share: join.c draws it, join_rows.c draws its lower pane, and
 * join_keys.c has its keys. */
#ifndef GAMMAWALK_TUI_VIEWS_JOIN_H
#define GAMMAWALK_TUI_VIEWS_JOIN_H

#include "gammawalk/tui/views/host.h"

typedef struct {
    gw_list pairs;
    gw_numbers cycles_in_sight; /* in the last frame */
} gw_join_state;

extern const gw_binding gw_join_keys[];

gw_pair gw_join_pair_at_cursor(gw_view *view, gw_psi_facts *facts);

/* Draws the cycles as they are now, and what the pair would make of them. Returns whether a value
 * has a gap. */
bool gw_join_draw_rows(gw_view *view, gw_area area, gw_psi_facts *facts, const gw_pair *pair);

#endif
