/* What the files of the Walk view share. walk.c lays it out, walk_news.c draws what has just
 * happened, walk_side.c the arcs of the vertices, and walk_keys.c has its keys. */
#ifndef GAMMAWALK_TUI_VIEWS_WALK_H
#define GAMMAWALK_TUI_VIEWS_WALK_H

#include "gammawalk/tui/pictures/walked.h"
#include "gammawalk/tui/views/host.h"

typedef struct {
    gw_list vertices;
    bool browsing;  /* the list's cursor has left the vertex where the walk stands */
    bool enlarged;  /* the graph has the whole view */
    bool begun;     /* the first screen has had its turn */
    size_t changes; /* of the session's state, since the explorer opened */
} gw_walk_state;

extern const gw_binding gw_walk_keys[];

/* What has just happened, in the area's first row. With `with_reason` it is explained as far as
 * there is room. Returns the column after it. */
int32_t gw_walk_draw_news(gw_area area, const gw_walked *walked, bool with_reason);

/* The first screen: the game in `banner`, and in `below` why it matters and what to press. */
void gw_walk_draw_welcome(gw_area banner, gw_area below, uint32_t order);

/* The columns that the side pane would like of a view this wide. */
int32_t gw_walk_side_columns(uint32_t order, int32_t width);

/* Cuts rows off the top of the area for the vertex where the walk stands, and its arcs. */
void gw_walk_draw_vertex(gw_area *area, const gw_walked *walked);

/* The two arcs on offer, side by side in one row. */
void gw_walk_draw_offers(gw_area row, const gw_walked *walked);

/* The list of all vertices with their arcs. */
void gw_walk_draw_table(gw_area area, const gw_walked *walked, gw_walk_state *state);

/* What the forms in the picture mean. */
int32_t gw_walk_legend_rows(const gw_walked *walked);
void gw_walk_draw_legend(gw_area area, const gw_walked *walked);

#endif
