/* A view is a table of operations and a state that only its own files know. It reaches the rest of
 * the explorer through its host. To add one, define gw_view_NAME in a file of this folder, and add
 * NAME to GW_EACH_VIEW. */
#ifndef GAMMAWALK_TUI_VIEWS_VIEW_H
#define GAMMAWALK_TUI_VIEWS_VIEW_H

#include "gammawalk/explore/state/session.h"
#include "gammawalk/tui/widgets/scroller.h"

typedef struct gw_host gw_host;
typedef struct gw_binding gw_binding;
typedef struct gw_view gw_view;

/* Each operation from `destroy` on may be NULL. */
typedef struct {
    const char *name;
    const char *guide;      /* how to read it, for the help */
    const gw_binding *keys; /* ends with a row of zeros */
    size_t state_size;      /* the state begins as zeros */
    bool needs_every_row;   /* at 24 rows it has no blank one above it */

    /* Draws it without the status, so that another view can hold it. It runs no command. */
    void (*draw)(gw_view *view, gw_area area);
    void (*summarise)(gw_buffer *out, gw_view *view); /* for the top right corner */
    void (*move)(gw_view *view, gw_motion motion);

    /* Releases what the state points to. */
    void (*destroy)(gw_view *view);
    /* Writes what to show under the view while there is no status. A view without this operation
     * places the status itself, in `draw`. */
    void (*hint)(gw_buffer *out, gw_view *view);
    /* The view that this one now shows within itself, or NULL. The keys of both apply. */
    gw_view *(*held)(gw_view *view);
    /* When the user arrives, and before each frame. Both may run commands. */
    void (*enter)(gw_view *view);
    void (*prepare)(gw_view *view);

    /* The rest reach every view, in front or not. The session's state has changed: */
    void (*changed)(gw_view *view, const gw_state *before);
    /* A command asks for something to be shown. True brings this view to the front. */
    bool (*take_request)(gw_view *view, gw_request request);
    /* A line typed at the prompt has failed. */
    void (*refused)(gw_view *view, const char *line);
} gw_view_kind;

struct gw_view {
    const gw_view_kind *kind;
    gw_host *host;
    void *state;
};

/* The views of the top row, in the order of their numbers. */
#define GW_EACH_VIEW(VIEW) VIEW(walk) VIEW(join) VIEW(algebra) VIEW(census) VIEW(lessons)

#define GW_DECLARE_VIEW(name) extern const gw_view_kind gw_view_##name;
GW_EACH_VIEW(GW_DECLARE_VIEW)

#define GW_NUMBER_VIEW(name) GW_VIEW_INDEX_##name,
enum { GW_EACH_VIEW(GW_NUMBER_VIEW) GW_VIEWS };

const gw_view_kind *gw_view_kind_at(size_t index);

/* The host makes those of the top row. A view may make others, to hold. */
gw_view *gw_view_create(const gw_view_kind *kind, gw_host *host);
void gw_view_destroy(gw_view *view);

/* Draws the view with the status, or its hint, below it. */
void gw_view_draw(gw_view *view, gw_area area);

#endif
