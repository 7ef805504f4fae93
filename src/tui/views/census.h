/* What the Census view's keys (census.c) share with its panes (census_panes.c). */
#ifndef GAMMAWALK_TUI_VIEWS_CENSUS_H
#define GAMMAWALK_TUI_VIEWS_CENSUS_H

#include "gammawalk/tui/views/host.h"

typedef struct {
    gw_list spans;
    gw_list cycles;       /* of the chosen span */
    uint32_t tried_order; /* so that a census that was stopped does not start again */
    gw_state chosen;      /* has the chosen cycle as its route, for the picture */
    gw_walk_facts facts;  /* of that state */
} gw_census_view;

/* The census to show, or NULL if there is none of this order or it is hidden. */
const gw_census *gw_census_view_census(const gw_view *view);

/* Keeps both cursors within the census, which may be new. */
void gw_census_view_settle(gw_view *view, const gw_census *census);

/* Whether the cycles are listed. Their place under a span would give that away. */
bool gw_census_view_lists(gw_view *view);

/* The span of the current cycle's labels or, if `plain`, of its de Bruijn sequence; 0 if the walk
 * is open or spans are hidden. */
size_t gw_census_view_current_span(gw_view *view, bool plain);

void gw_census_view_draw(gw_view *view, gw_area area);

#endif
