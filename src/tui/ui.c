#include "gammawalk/tui/ui.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/dispatch.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/explore/teach/practice.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/tui/busy.h"
#include "gammawalk/tui/views/view.h"
#include "gammawalk/tui/widgets/prompt.h"

#include <ctype.h>
#include <string.h>

/* Enough for every value of the state in full at n = 20. */
#define REPORT_MAX ((size_t)64 << 20)

void gw_ui_say(gw_ui *ui, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    gw_buffer_reset(&ui->status);
    gw_vputf(&ui->status, format, arguments);
    va_end(arguments);
    ui->status_is_error = false;
}

void gw_ui_complain(gw_ui *ui, const gw_error *error)
{
    const char last = error->text[GW_MAX(strlen(error->text), 1) - 1];
    gw_ui_say(ui, "%s%s", error->text, last == '?' || last == '.' ? "" : ".");
    /* A message that begins with a file's name must keep it as it is. */
    const size_t word = strspn(error->text, "abcdefghijklmnopqrstuvwxyz");
    if (word > 1 && error->text[word] == ' ') {
        ui->status.data[0] = (char)toupper((uint8_t)error->text[0]);
    }
    ui->status_is_error = true;
}

static void notice_change(gw_ui *ui)
{
    if (gw_state_equal(&ui->seen, &ui->session->state)) {
        return;
    }
    ui->revision++;
    for (gw_view_id id = 0; id < GW_VIEWS; id++) {
        if (gw_view_at(id)->changed != NULL) {
            gw_view_at(id)->changed(ui, &ui->seen);
        }
    }
    gw_state_copy(&ui->seen, &ui->session->state);
}

void gw_ui_absorb(gw_ui *ui)
{
    gw_session *const session = ui->session;
    gw_ui_say(ui, "%s", gw_buffer_text(&session->note));
    for (const char *at = gw_buffer_text(&session->warnings); *at != '\0'; at += *at != '\0') {
        gw_note_add(&ui->status, "%.*s", (int32_t)strcspn(at, "\n"), at);
        at += strcspn(at, "\n");
    }
    notice_change(ui);
    if (session->request == GW_WANT_CENSUS && ui->view != GW_VIEW_LESSONS) {
        ui->view = GW_VIEW_CENSUS;
        ui->census.spans.cursor = SIZE_MAX;
        gw_ui_say(ui, "%s", ""); /* the chart says it */
    } else if (session->request == GW_WANT_LESSON || session->request == GW_WANT_PRACTICE) {
        ui->view = GW_VIEW_LESSONS;
        ui->lessons.practising = session->request == GW_WANT_PRACTICE;
        ui->lessons.reviewed = false;
        ui->lessons.text.top = 0;
    }
    if (session->request != GW_WANT_QUIT && session->request != GW_WANT_SHELL) {
        session->request = GW_CARRY_ON;
    }
}

static bool dispatch(gw_ui *ui, const char *line, gw_output output)
{
    gw_error error = {0};
    gw_buffer_reset(&ui->session->note);
    output.out->limit = REPORT_MAX;
    gw_busy_begin(ui);
    const bool ok = gw_dispatch_line(ui->session, line, &output, &error);
    gw_busy_end(ui);
    if (!ok) {
        notice_change(ui); /* by the commands before the one that failed */
        gw_ui_complain(ui, &error);
        ui->playing = false;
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

bool gw_ui_run(gw_ui *ui, const char *format, ...)
{
    gw_buffer line = {0};
    gw_buffer report = {0};
    va_list arguments;
    va_start(arguments, format);
    gw_vputf(&line, format, arguments);
    va_end(arguments);
    const bool ok = dispatch(ui, gw_buffer_text(&line), beside_views(&report));
    if (ok) {
        gw_ui_absorb(ui);
    }
    gw_buffer_clear(&line);
    gw_buffer_clear(&report);
    return ok;
}

/* Goes to the view that shows what a typed command changed, if this one does not. */
static void follow_change(gw_ui *ui)
{
    const gw_state *const now = &ui->session->state;
    if (gw_state_equal(now, &ui->seen) || (ui->view != GW_VIEW_WALK && ui->view != GW_VIEW_JOIN)) {
        return;
    }
    const bool same_psi =
        gw_psi_equal(&now->psi, &ui->seen.psi) && gw_cover_equal(&now->cover, &ui->seen.cover);
    ui->view = gw_state_has_psi(now) && !same_psi ? GW_VIEW_JOIN : GW_VIEW_WALK;
}

bool gw_ui_run_typed(gw_ui *ui, const char *line)
{
    gw_buffer report = {0};
    gw_output output = beside_views(&report);
    output.options = ui->settings.options;
    const bool ok = dispatch(ui, line, output);
    if (ok) {
        const bool in_view = ui->session->request == GW_WANT_CENSUS && ui->view != GW_VIEW_LESSONS;
        follow_change(ui);
        gw_ui_absorb(ui);
        if (report.length > 0 && !in_view) {
            gw_ui_show_report(ui, gw_excerpt_of(line).text, &report);
        }
    } else if (gw_practice_of(ui->session) != NULL &&
               strncmp(line, "answer ", strlen("answer ")) == 0) {
        gw_prompt_open(ui, line); /* to be mended, not typed again */
    }
    gw_buffer_clear(&report);
    return ok;
}

bool gw_ui_capture(gw_ui *ui, gw_buffer *out, const char *line, int32_t width)
{
    return dispatch(ui, line, (gw_output){.out = out, .width = (size_t)GW_MAX(width, 38)});
}

void gw_ui_show_report(gw_ui *ui, const char *title, gw_buffer *text)
{
    gw_buffer_reset(&ui->report.title);
    gw_put(&ui->report.title, title);
    gw_pager_take(&ui->report.text, text);
    ui->report.text.top = 0;
    ui->mode = GW_MODE_PAGER;
}

gw_walk_facts *gw_ui_walk_facts(gw_ui *ui)
{
    gw_walk_facts *const facts = ui->busy.active ? &ui->busy.walk_facts : &ui->session->walk_facts;
    gw_walk_facts_update(facts, &ui->session->state);
    return facts;
}

gw_psi_facts *gw_ui_psi_facts(gw_ui *ui)
{
    gw_psi_facts *const facts = ui->busy.active ? &ui->busy.psi_facts : &ui->session->psi_facts;
    gw_psi_facts_update(facts, &ui->session->state);
    return gw_state_has_psi(&ui->session->state) ? facts : NULL;
}

void gw_ui_clear(gw_ui *ui)
{
    gw_buffer_clear(&ui->status);
    gw_state_clear(&ui->seen);
    gw_pager_clear(&ui->report.text);
    gw_buffer_clear(&ui->report.title);
    gw_buffer_clear(&ui->busy.progress);
    gw_busy_forget_keys(ui);
    gw_numbers_clear(&ui->join.cycles_in_sight);
    gw_state_clear(&ui->join.previewed);
    gw_walk_facts_clear(&ui->join.preview);
    gw_join_forget_extras(&ui->join.extras);
    gw_pager_clear(&ui->algebra.text);
    gw_pager_clear(&ui->lessons.text);
}
