/* All that a view may know and ask of the explorer around it. src/tui/host.c provides it. A view
 * reads the session, and changes it only by running commands. */
#ifndef GAMMAWALK_TUI_VIEWS_HOST_H
#define GAMMAWALK_TUI_VIEWS_HOST_H

#include "gammawalk/tui/views/binding.h"

struct gw_host {
    gw_session *session;
    uint64_t revision; /* begins at 1, and grows with every change of state */
    gw_buffer status;  /* the latest message */
    bool status_is_error;
    bool status_is_of_goal; /* it is that of the command that reached a lesson's goal */
    bool busy;              /* a command is running, and frames are drawn meanwhile */
    gw_buffer progress;     /* of that command; empty until it has proved long */
};

static inline const gw_state *gw_host_state(const gw_host *host)
{
    return &host->session->state;
}

static inline gw_display gw_host_display(const gw_host *host)
{
    return gw_session_display(host->session);
}

static inline uint32_t gw_host_order(const gw_host *host)
{
    return gw_host_state(host)->route.order;
}

/* What follows from the state. gw_host_psi_facts is NULL if there is no Psi. */
gw_walk_facts *gw_host_walk_facts(gw_host *host);
gw_psi_facts *gw_host_psi_facts(gw_host *host);

/* Runs commands. Their note or error becomes the status. */
bool gw_host_run(gw_host *host, const char *format, ...) GW_PRINTF(2, 3);

/* The same, and any report that the views do not already show opens on top. */
bool gw_host_run_typed(gw_host *host, const char *line);

/* Runs a command for its text alone, at this width. The status changes only on an error. */
bool gw_host_capture(gw_host *host, gw_buffer *out, const char *line, int32_t width);

/* These replace the status. */
void gw_host_say(gw_host *host, const char *format, ...) GW_PRINTF(2, 3);
void gw_host_complain(gw_host *host, const gw_error *error);
void gw_host_clear_status(gw_host *host);

/* Cuts the rows for the status off the bottom of the area, and draws it there; or `hint`, if there
 * is not a status. A status too long for the usual rows gets more. */
void gw_status_draw(const gw_host *host, gw_area *area, const char *hint);

/* These open on top of the view: a menu, the prompt with some text already typed, and a text to
 * read, which is taken over. */
void gw_host_open_menu(gw_view *view, const gw_menu *menu);
void gw_host_open_prompt(gw_host *host, const char *text);
void gw_host_open_report(gw_host *host, const char *title, gw_buffer *text);

/* A field within a view, edited like the prompt and with some text already typed. Enter closes it
 * and hands the text to `take`. The keys ! and Tab still go to the view. */
void gw_host_open_field(gw_view *view, const char *text,
                        void (*take)(gw_view *view, const char *text));
void gw_host_close_field(gw_host *host);

/* Gives the field its row in this frame. False if it is not open. */
bool gw_host_place_field(gw_host *host, gw_area row);

/* Runs the item's command, or opens the prompt on it. */
void gw_host_take_item(gw_host *host, const gw_menu_item *item);

/* Calls `step` at this interval, until it returns false, a command fails or a key is pressed. */
void gw_host_play(gw_view *view, bool (*step)(gw_view *view), int32_t milliseconds);

/* Draws a frame now, for a key that depends on what is in sight. */
void gw_host_draw_frame(gw_host *host);

/* The view in front; the host's view of a kind, of the top row or of stepping.h; and bringing one
 * of the top row to the front. */
gw_view *gw_host_front_view(gw_host *host);
gw_view *gw_host_view(gw_host *host, const gw_view_kind *kind);
void gw_host_go_to(gw_host *host, const gw_view_kind *kind);

/* For `act_on`: each key below opens a view of stepping.h over the one in front, until Esc. */
void gw_host_open_stepping(gw_view *view, uint32_t code);

#define GW_KEY_FOR_WINDOW                                                                          \
    GW_RANK_MINOR, 'W', 0, "W", "slide a window round the labels", "W window",                     \
        .act_on = gw_host_open_stepping
#define GW_KEY_FOR_REGISTER                                                                        \
    GW_RANK_MINOR, 'L', 0, "L", "run the register that makes the labels", "L register",            \
        .act_on = gw_host_open_stepping
#define GW_KEY_FOR_ROW                                                                             \
    GW_RANK_MINOR, 'X', 0, "X", "the row: multiply by x to walk", "X row",                         \
        .act_on = gw_host_open_stepping
#define GW_KEY_FOR_COMPONENTS                                                                      \
    GW_RANK_MINOR, 'C', 0, "C", "the labels as a sum of short registers", "C components",          \
        .act_on = gw_host_open_stepping
#define GW_KEY_FOR_MASSEY                                                                          \
    GW_RANK_MINOR, 'B', 0, "B", "Berlekamp-Massey, a bit at a time", "B Massey",                   \
        .act_on = gw_host_open_stepping

#endif
