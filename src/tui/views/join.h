/* What the files of the Join view share. join.c has its operations, join_panes.c lays it out,
 * join_rings.c and join_rows.c draw its top and its bottom, and join_keys.c has its keys. */
#ifndef GAMMAWALK_TUI_VIEWS_JOIN_H
#define GAMMAWALK_TUI_VIEWS_JOIN_H

#include "gammawalk/tui/views/host.h"

/* What may stand beside the rings. One that the window has no room for becomes a page. */
typedef enum {
    GW_PANE_NONE,
    GW_PANE_GRAPH,  /* G_Psi, M and the menu of pairs */
    GW_PANE_MATRIX, /* M alone */
    GW_PANE_CYCLES,
    GW_PANE_GAMMA,
    GW_PANE_TREES,
    GW_PANES
} gw_join_pane;

/* The least that G_Psi gets before anything beside it gives way. */
enum { GW_JOIN_GRAPH_COLUMNS = 36 };

typedef struct {
    gw_list pairs;
    uint32_t begun_on; /* the display's pair, when the cursor was last put on it */
    gw_join_pane page;
    uint32_t left_out;          /* a bit for each pane that no page so far has shown */
    gw_numbers cycles_in_sight; /* in the last frame */
} gw_join_state;

/* What one frame is drawn from. */
typedef struct {
    gw_view *view;
    gw_psi_facts *facts;
    gw_display display;
    gw_pair pair; /* under the cursor; zeroed if the pairs are hidden */
} gw_join_frame;

extern const gw_binding gw_join_keys[];

gw_pair gw_join_pair_at_cursor(gw_view *view, gw_psi_facts *facts);

void gw_join_draw_panes(const gw_join_frame *frame, gw_area area);

/* The page after this one; GW_PANE_NONE is the first. */
gw_join_pane gw_join_next_page(const gw_join_state *state);

/* The rings, under a title and over a caption, and the rows that they would like. */
void gw_join_draw_rings(const gw_join_frame *frame, gw_area area);
int32_t gw_join_rings_rows(const gw_join_frame *frame, int32_t width);

/* The whole view while there is no Psi: the cycles kept so far, and the one that the walk has
 * closed. */
void gw_join_draw_unfinished(gw_view *view, gw_area area);

/* The menu of pairs, and its width in a view of so many columns. */
void gw_join_draw_menu(const gw_join_frame *frame, gw_area area, int32_t view_width);
int32_t gw_join_menu_columns(const gw_join_frame *frame, int32_t view_width);

/* Draws the cycles as they are now, and what the pair would make of them. Returns whether a value
 * has a gap. */
bool gw_join_draw_rows(const gw_join_frame *frame, gw_area area);

#endif
