/* What the event loop, the frame and the keys share: the views, and what is on top of them. None of
 * it is in the undo history. Views see only `host`. */
#ifndef GAMMAWALK_TUI_UI_H
#define GAMMAWALK_TUI_UI_H

#include "gammawalk/tui/explorer.h"
#include "gammawalk/tui/views/host.h"
#include "gammawalk/tui/widgets/menu.h"

/* What takes the keys. */
typedef enum { GW_MODE_VIEW, GW_MODE_MENU, GW_MODE_PROMPT, GW_MODE_PAGER } gw_mode;

typedef struct {
    gw_host host; /* first, for gw_ui_of */
    gw_explorer_settings settings;
    gw_view *views[GW_VIEWS];
    size_t front;                      /* the index of the view on the screen */
    gw_view *stepping[GW_SHOWN_COUNT]; /* those of views/stepping.h; the others are NULL */
    gw_view *over;                     /* one of those while it covers that view, or NULL */
    gw_mode mode;
    gw_buffer typed; /* the latest line from the prompt, until a key runs a command */
    gw_state seen;   /* the state that the views were last told of */

    struct {
        gw_view *view; /* NULL unless something is playing */
        bool (*step)(gw_view *view);
        int32_t interval;
    } play;
    struct {
        const gw_menu *offer;
        gw_view *view;
        gw_menu_box box;
    } menu;
    struct {
        gw_view *view; /* NULL unless the prompt's line stands in a field of this view */
        void (*take)(gw_view *view, const char *text);
        gw_area row;
    } field;
    struct {
        gw_pager text;
        gw_buffer title;
    } report;

    /* A long command may be half way through changing the session's facts, so the frames that are
     * drawn meanwhile have their own. */
    struct {
        int64_t began;
        int64_t next_look;
        gw_walk_facts walk_facts;
        gw_psi_facts psi_facts;
        gw_key queue[256]; /* typed ahead */
        size_t queued;
    } busy;
} gw_ui;

static inline gw_ui *gw_ui_of(gw_host *host)
{
    return (gw_ui *)host;
}

static inline bool gw_is_view_number(uint32_t code)
{
    return code >= '1' && code < '1' + GW_VIEWS;
}

/* It opens on Join if there is a Psi, and on Walk if not, unless the last command asks for another
 * view. */
gw_ui *gw_ui_create(gw_session *session, const gw_explorer_settings *settings);
void gw_ui_destroy(gw_ui *ui);

/* A key while a menu, the prompt or a report is open (overlay.c). */
void gw_ui_menu_key(gw_ui *ui, uint32_t code);
void gw_ui_prompt_key(gw_ui *ui, const gw_key *key);
void gw_ui_report_key(gw_ui *ui, uint32_t code);

#endif
