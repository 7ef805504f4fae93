/* What the explorer's parts share. None of it is in the undo history: it is cursors, caches and
 * what is on top. The session changes only through gw_ui_run. */
#ifndef GAMMAWALK_TUI_UI_H
#define GAMMAWALK_TUI_UI_H

#include "gammawalk/tui/explorer.h"
#include "gammawalk/tui/term/input.h"
#include "gammawalk/tui/widgets/scroller.h"

typedef struct gw_menu gw_menu;

typedef enum {
    GW_VIEW_WALK,
    GW_VIEW_JOIN,
    GW_VIEW_ALGEBRA,
    GW_VIEW_CENSUS,
    GW_VIEW_LESSONS,
    GW_VIEWS
} gw_view_id;

typedef enum { GW_MODE_VIEW, GW_MODE_MENU, GW_MODE_PROMPT, GW_MODE_PAGER } gw_mode;

/* Spans and minimal polynomials that were asked for past the live limits. */
typedef struct {
    uint32_t first_pair;
    gw_numbers spans; /* of the pairs from `first_pair` on */
    gw_numbers cycles;
    gw_poly *minpolys; /* one for each of `cycles` */
} gw_join_extras;

typedef struct {
    gw_session *session;
    gw_explorer_settings settings;
    gw_view_id view;
    gw_mode mode;
    bool playing;

    gw_buffer status;
    bool status_is_error;

    gw_state seen;     /* the state as of `revision` */
    uint64_t revision; /* grows with every change of state */

    struct {
        const gw_menu *kind;
        gw_list list;
        uint64_t typed; /* a number, or 0 */
    } menu;
    struct {
        gw_pager text;
        gw_buffer title;
    } report;

    /* Long work. Its command may be in the middle of the session's facts, so frames drawn in the
     * meantime have their own. */
    struct {
        bool active;
        int64_t began;
        int64_t next_look;
        gw_buffer progress; /* empty until the work has proved long */
        gw_walk_facts walk_facts;
        gw_psi_facts psi_facts;
        gw_key queue[256]; /* typed ahead */
        size_t queued;
    } busy;

    struct {
        gw_list vertices;
        bool browsing; /* the list has left the walk's vertex */
    } walk;
    struct {
        gw_list pairs;
        gw_numbers cycles_in_sight;
        gw_state previewed;
        gw_walk_facts preview;
        gw_join_extras extras;
    } join;
    struct {
        size_t topic;
        gw_pager text;
        uint64_t revision; /* of the text; 0 when it is out of date */
        int32_t width;
    } algebra;
    struct {
        gw_list spans;
        uint32_t tried_order; /* so that a census that was stopped does not start again */
    } census;
    struct {
        gw_list names;
        gw_pager text;
        bool reviewed;   /* the working for a wrong answer has been read */
        bool practising; /* which to show when both a lesson and practice are under way */
    } lessons;
} gw_ui;

/* Runs commands. Their note or error becomes the status. */
bool gw_ui_run(gw_ui *ui, const char *format, ...) GW_PRINTF(2, 3);

/* The same, and any report that the views do not already show opens on top. */
bool gw_ui_run_typed(gw_ui *ui, const char *line);

/* Runs a command for its text alone, at this width. The status changes only on an error. */
bool gw_ui_capture(gw_ui *ui, gw_buffer *out, const char *line, int32_t width);

/* Takes up what the last command did: its note, its request, and the new state. */
void gw_ui_absorb(gw_ui *ui);

/* Opens a text on top of the view, taking it over. */
void gw_ui_show_report(gw_ui *ui, const char *title, gw_buffer *text);

void gw_ui_say(gw_ui *ui, const char *format, ...) GW_PRINTF(2, 3);
void gw_ui_complain(gw_ui *ui, const gw_error *error);

/* The facts of the session's state. gw_ui_psi_facts is NULL if there is no Psi. */
gw_walk_facts *gw_ui_walk_facts(gw_ui *ui);
gw_psi_facts *gw_ui_psi_facts(gw_ui *ui);

static inline uint32_t gw_ui_order(const gw_ui *ui)
{
    return ui->session->state.route.order;
}

void gw_ui_clear(gw_ui *ui);

#endif
