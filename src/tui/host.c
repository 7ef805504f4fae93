/* The host of the views: it runs their commands, and tells them what has changed. */
#include "ui.h"

#include "busy.h"
#include "frame.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/dispatch.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/explore/teach/lesson.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/tui/views/stepping.h"

#include <ctype.h>
#include <string.h>

/* Enough for every value of the state in full at n = 20. */
#define REPORT_MAX ((size_t)64 << 20)

void gw_host_say(gw_host *host, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    gw_buffer_reset(&host->status);
    gw_vputf(&host->status, format, arguments);
    va_end(arguments);
    host->status_is_error = host->status_is_of_goal = false;
}

void gw_host_complain(gw_host *host, const gw_error *error)
{
    const char last = error->text[GW_MAX(strlen(error->text), 1) - 1];
    gw_host_say(host, "%s%s", error->text, last == '?' || last == '.' ? "" : ".");
    /* A message that begins with a file's name must keep it as it is. */
    const size_t word = strspn(error->text, "abcdefghijklmnopqrstuvwxyz");
    if (word > 1 && error->text[word] == ' ') {
        host->status.data[0] = (char)toupper((uint8_t)error->text[0]);
    }
    host->status_is_error = true;
}

void gw_host_clear_status(gw_host *host)
{
    gw_host_say(host, "%s", "");
}

static size_t index_of(const gw_view_kind *kind)
{
    size_t index = 0;
    while (index + 1 < GW_VIEWS && gw_view_kind_at(index) != kind) {
        index++;
    }
    return index;
}

gw_view *gw_host_front_view(gw_host *host)
{
    const gw_ui *const ui = gw_ui_of(host);
    return ui->over != NULL ? ui->over : ui->views[ui->front];
}

gw_view *gw_host_view(gw_host *host, const gw_view_kind *kind)
{
    const gw_ui *const ui = gw_ui_of(host);
    for (size_t i = 0; i < GW_SHOWN_COUNT; i++) {
        if (ui->stepping[i] != NULL && ui->stepping[i]->kind == kind) {
            return ui->stepping[i];
        }
    }
    return ui->views[index_of(kind)];
}

void gw_host_go_to(gw_host *host, const gw_view_kind *kind)
{
    gw_ui_of(host)->front = index_of(kind);
    gw_ui_of(host)->over = NULL;
    gw_host_clear_status(host);
    if (kind->enter != NULL && !host->busy) {
        kind->enter(gw_host_front_view(host));
    }
}

void gw_host_open_stepping(gw_view *view, uint32_t code)
{
    static const struct {
        uint32_t key;
        gw_shown shown;
        const char *check; /* for a view that hides nothing: a command that a task may refuse */
    } openers[] = {{'W', GW_SHOW_CIRCLE, "window"},
                   {'L', GW_SHOW_REGISTER, "tick 0"},
                   {'X', GW_SHOW_ROW, NULL},
                   {'C', GW_SHOW_COMPONENTS, NULL},
                   {'B', GW_SHOW_MASSEY, NULL}};
    size_t i = 0;
    while (i + 1 < GW_COUNT(openers) && openers[i].key != code) {
        i++;
    }
    gw_ui *const ui = gw_ui_of(view->host);
    const gw_display display = gw_host_display(view->host);
    if (openers[i].check != NULL && gw_display_withholds_stepping(&display) &&
        !gw_host_run(view->host, "%s", openers[i].check)) {
        return; /* the command has said why */
    }
    ui->over = ui->stepping[openers[i].shown];
    gw_host_clear_status(view->host);
}

/* Whether the view that covers the top row's view shows changes to the walk itself. */
static bool cover_follows_walk(const gw_ui *ui)
{
    for (gw_shown shown = 0; shown < GW_SHOWN_COUNT; shown++) {
        if (ui->over != NULL && ui->over == ui->stepping[shown]) {
            return gw_shown_follows_walk(shown);
        }
    }
    return false;
}

/* Opens a view of stepping.h if the last command is best shown there, and leaves it for a command
 * that is best shown in a view of the top row. A lesson chooses its own picture. */
static void follow_stepping(gw_ui *ui)
{
    const gw_shown shown = ui->host.session->shown;
    if (shown != GW_SHOW_REPORT && ui->views[ui->front]->kind != &gw_view_lessons &&
        (shown != GW_SHOW_WALK || !cover_follows_walk(ui))) {
        ui->over = ui->stepping[shown];
    }
}

void gw_host_play(gw_view *view, bool (*step)(gw_view *view), int32_t milliseconds)
{
    gw_ui *const ui = gw_ui_of(view->host);
    ui->play.view = view;
    ui->play.step = step;
    ui->play.interval = milliseconds;
}

void gw_host_draw_frame(gw_host *host)
{
    gw_frame_draw(gw_ui_of(host));
}

static void notice_change(gw_ui *ui)
{
    if (gw_state_equal(&ui->seen, &ui->host.session->state)) {
        return;
    }
    ui->host.revision++;
    for (size_t i = 0; i < GW_VIEWS; i++) {
        if (ui->views[i]->kind->changed != NULL) {
            ui->views[i]->kind->changed(ui->views[i], &ui->seen);
        }
    }
    gw_state_copy(&ui->seen, &ui->host.session->state);
}

/* Takes up what the last command did: its note, the new state and its request. Returns whether a
 * view came forward to show what it asked for. */
static bool absorb(gw_ui *ui)
{
    gw_session *const session = ui->host.session;
    gw_host_say(&ui->host, "%s", gw_buffer_text(&session->note));
    for (const char *at = gw_buffer_text(&session->warnings); *at != '\0'; at += *at != '\0') {
        gw_note_add(&ui->host.status, "%.*s", (int32_t)strcspn(at, "\n"), at);
        at += strcspn(at, "\n");
    }
    ui->host.status_is_of_goal =
        gw_lesson_of(session) != NULL && gw_lesson_has_reached(gw_lesson_of(session));
    notice_change(ui);
    gw_view *const front = ui->views[ui->front];
    bool shown = false;
    for (size_t i = 0; i < GW_VIEWS && !shown; i++) {
        gw_view *const view = ui->views[i];
        shown =
            view->kind->take_request != NULL && view->kind->take_request(view, session->request);
        const bool is_held = front->kind->held != NULL && front->kind->held(front) == view;
        ui->front = shown && !is_held ? i : ui->front;
        ui->over = shown ? NULL : ui->over;
    }
    if (session->request != GW_WANT_QUIT && session->request != GW_WANT_SHELL) {
        session->request = GW_CARRY_ON;
    }
    return shown;
}

static bool dispatch(gw_ui *ui, const char *line, gw_output output)
{
    gw_error error = {0};
    gw_buffer_reset(&ui->host.session->note);
    output.out->limit = REPORT_MAX;
    gw_busy_begin(ui);
    const bool ok = gw_dispatch_line(ui->host.session, line, &output, &error);
    gw_busy_end(ui);
    if (!ok) {
        notice_change(ui); /* by the commands before the one that failed */
        gw_host_complain(&ui->host, &error);
        ui->play.view = NULL;
    } else if (output.out->failure != 0) {
        output.out->limit = 0;
        output.out->failure = 0;
        gw_put(output.out,
               "\n[...] The explorer keeps 64 MiB of a report; the command line prints all.\n");
    }
    return ok;
}

static gw_output beside_views(gw_buffer *report)
{
    return (gw_output){
        .out = report, .brief = true, .width = (size_t)GW_MAX(gw_terminal_width() - 2, 38)};
}

bool gw_host_run(gw_host *host, const char *format, ...)
{
    gw_ui *const ui = gw_ui_of(host);
    gw_buffer line = {0};
    gw_buffer report = {0};
    va_list arguments;
    va_start(arguments, format);
    gw_vputf(&line, format, arguments);
    va_end(arguments);
    gw_buffer_reset(&ui->typed);
    const bool ok = dispatch(ui, gw_buffer_text(&line), beside_views(&report));
    if (ok) {
        absorb(ui);
    }
    gw_buffer_clear(&line);
    gw_buffer_clear(&report);
    return ok;
}

/* Goes to the view that shows what a typed command changed, if this one does not. */
static void follow_change(gw_ui *ui)
{
    const gw_state *const now = &ui->host.session->state;
    const gw_view_kind *const front = ui->views[ui->front]->kind;
    if (gw_state_equal(now, &ui->seen) || (front != &gw_view_walk && front != &gw_view_join)) {
        return;
    }
    const bool same_psi =
        gw_psi_equal(&now->psi, &ui->seen.psi) && gw_cover_equal(&now->cover, &ui->seen.cover);
    ui->front = index_of(gw_state_has_psi(now) && !same_psi ? &gw_view_join : &gw_view_walk);
}

bool gw_host_run_typed(gw_host *host, const char *line)
{
    gw_ui *const ui = gw_ui_of(host);
    gw_buffer report = {0};
    gw_output output = beside_views(&report);
    output.options = ui->settings.options;
    gw_buffer_reset(&ui->typed);
    gw_put(&ui->typed, line);
    const bool ok = dispatch(ui, line, output);
    if (ok) {
        const bool census = host->session->request == GW_WANT_CENSUS;
        follow_change(ui);
        follow_stepping(ui);
        const bool charted = absorb(ui) && census;
        if (report.length > 0 && !charted) {
            gw_host_open_report(host, gw_excerpt_of(line).text, &report);
        }
    } else if (host->session->fell_short && report.length > 0) {
        gw_host_open_report(host, gw_excerpt_of(line).text, &report);
    }
    for (size_t i = 0; i < GW_VIEWS && !ok; i++) {
        if (ui->views[i]->kind->refused != NULL) {
            ui->views[i]->kind->refused(ui->views[i], line);
        }
    }
    gw_buffer_clear(&report);
    return ok;
}

bool gw_host_capture(gw_host *host, gw_buffer *out, const char *line, int32_t width)
{
    gw_ui *const ui = gw_ui_of(host);
    return dispatch(ui, line, (gw_output){.out = out, .width = (size_t)GW_MAX(width, 38)});
}

gw_walk_facts *gw_host_walk_facts(gw_host *host)
{
    gw_walk_facts *const facts =
        host->busy ? &gw_ui_of(host)->busy.walk_facts : &host->session->walk_facts;
    gw_walk_facts_update(facts, gw_host_state(host));
    return facts;
}

gw_psi_facts *gw_host_psi_facts(gw_host *host)
{
    gw_psi_facts *const facts =
        host->busy ? &gw_ui_of(host)->busy.psi_facts : &host->session->psi_facts;
    gw_psi_facts_update(facts, gw_host_state(host));
    return gw_state_has_psi(gw_host_state(host)) ? facts : NULL;
}

gw_ui *gw_ui_create(gw_session *session, const gw_explorer_settings *settings)
{
    gw_ui *const ui = gw_alloc(1, sizeof *ui);
    *ui = (gw_ui){.host = {.session = session, .revision = 1}, .settings = *settings};
    for (size_t i = 0; i < GW_VIEWS; i++) {
        ui->views[i] = gw_view_create(gw_view_kind_at(i), &ui->host);
    }
    ui->front = index_of(gw_state_has_psi(&session->state) ? &gw_view_join : &gw_view_walk);
    for (gw_shown shown = GW_SHOW_CIRCLE; shown < GW_SHOWN_COUNT; shown++) {
        ui->stepping[shown] = gw_view_create(gw_view_showing(shown), &ui->host);
    }
    follow_stepping(ui);
    gw_put(&ui->typed, settings->typed != NULL ? settings->typed : "");
    gw_draw_spare(&ui->typed);
    gw_state_copy(&ui->seen, &session->state);
    absorb(ui);
    return ui;
}

void gw_ui_destroy(gw_ui *ui)
{
    for (size_t i = 0; i < GW_VIEWS; i++) {
        gw_view_destroy(ui->views[i]);
    }
    for (gw_shown shown = GW_SHOW_CIRCLE; shown < GW_SHOWN_COUNT; shown++) {
        gw_view_destroy(ui->stepping[shown]);
    }
    gw_busy_forget_keys(ui);
    gw_buffer_clear(&ui->host.status);
    gw_buffer_clear(&ui->host.progress);
    gw_draw_spare(NULL);
    gw_buffer_clear(&ui->typed);
    gw_state_clear(&ui->seen);
    gw_pager_clear(&ui->report.text);
    gw_buffer_clear(&ui->report.title);
    gw_free(ui);
}
