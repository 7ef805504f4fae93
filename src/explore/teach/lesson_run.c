/* Running one page: its commands, and then its narration. */
#include "lesson_page.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/files/script.h"
#include "gammawalk/text/wrap.h"

#include <string.h>

/* What one line of the page gave. */
typedef struct {
    gw_buffer text;
    gw_value peeked; /* see gw_page_peek */
} entry;

static bool run_command_line(gw_page_run *run, entry *out)
{
    const gw_page_plan *const plan = run->page->plan;
    const bool ok = gw_page_run_commands(run->page, run, run->line->text);
    bool is_last = true;
    for (const gw_lesson_line *line = run->line + 1; line < plan->lines + plan->count; line++) {
        is_last &= line->kind != GW_LINE_COMMAND;
    }
    gw_put(&out->text, gw_buffer_text(&run->page->rerun.report));
    if (ok && !is_last) {
        gw_page_peek(&out->peeked, run->page, run->lesson);
    }
    return ok;
}

/* Each of `entries` comes to hold what the page's line of that index gave. All commands go first,
 * since narration speaks of the state at the end of its page. */
static bool run_lines(gw_page_run *run, entry *entries)
{
    gw_page *const page = run->page;
    const gw_lesson_line *const lines = page->plan->lines;
    for (size_t i = 0; i < page->plan->count; i++) {
        if (lines[i].kind == GW_LINE_COMMAND &&
            !(gw_page_begin_line(run, &lines[i]) && run_command_line(run, &entries[i]))) {
            return false;
        }
    }
    gw_snapshot_take(&page->snapshot, run->session);
    const gw_context context = gw_page_context(page, run->lesson);
    for (size_t i = 0; i < page->plan->count; i++) {
        if (gw_line_is_narration(&lines[i]) &&
            !(gw_page_begin_line(run, &lines[i]) &&
              gw_lesson_fill(&entries[i].text, lines[i].text, &context, run->error))) {
            return false;
        }
    }
    return true;
}

/* A report is made again if the page hides other parts than it did. */
static bool find_reports(gw_page_run *run)
{
    gw_page *const page = run->page;
    for (size_t i = 0; i < GW_COUNT(page->reports); i++) {
        gw_context context = gw_page_context(page, run->lesson);
        context.hidden = page->hidden | (i == 0 ? page->task_hides : 0);
        page->reports[i] = &page->redone[i];
        if (i > 0 && (page->task_hides & ~page->hidden) == 0) {
            page->reports[i] = page->reports[0];
        } else if (page->last != NULL && page->last->hidden == context.hidden) {
            page->reports[i] = &page->last->report;
        } else if (page->last != NULL) {
            context.now = &page->last->before;
            if (!gw_page_capture(&page->redone[i], page->last->line, &context, run->lesson->full,
                                 run->error)) {
                return false;
            }
        }
    }
    return true;
}

/* The index of the line with which the question begins: the last paragraph, with any indented lines
 * after it. The number of lines if there is no such. */
static size_t find_question(const gw_page *page)
{
    const gw_page_plan *const plan = page->plan;
    size_t found = plan->count;
    for (size_t i = 0; page->has_task && i < plan->count; i++) {
        const gw_lesson_line *const line = &plan->lines[i];
        if (line->kind == GW_LINE_PARAGRAPH &&
            (found == plan->count || strchr(" \t", line->text[0]) == NULL)) {
            found = i;
        }
    }
    return found;
}

void gw_lesson_put_spaced(gw_buffer *out, const char *narration)
{
    for (const char *at = narration; *at != '\0';) {
        const char *const end = at + strcspn(at, "\n");
        const char *const next = end + (*end != '\0');
        gw_put_bytes(out, at, (size_t)(next - at));
        gw_put(out, *next != '\0' && (*at != ' ' || *next != ' ') ? "\n" : "");
        at = next;
    }
}

static void add_to_transcript(gw_page *page, const char *text)
{
    gw_buffer spaced = {0};
    gw_lesson_put_spaced(&spaced, text);
    if (*text != '\0') {
        gw_put(&page->transcript, page->transcript.length > 0 ? "\n" : "");
        gw_put_wrapped(&page->transcript, page->is_bare ? gw_buffer_text(&spaced) : text, 0,
                       GW_LESSON_WIDTH);
    }
    gw_buffer_clear(&spaced);
}

static void add_command(gw_page *page, const char *line, const entry *gave)
{
    static const char prompt[] = "gammawalk> ";
    gw_buffer *const out = &page->transcript;
    gw_buffer safe = {0};
    gw_lesson_put_text(&safe, line, strlen(line));
    gw_putf(out, "%s%s", out->length > 0 ? "\n" : "", prompt);
    gw_put_wrapped(out, gw_buffer_text(&safe), strlen(prompt), GW_LESSON_WIDTH + 1);
    const bool tells = page->has_task && gave->peeked.type != GW_TYPE_NONE &&
                       gw_value_equal(&gave->peeked, &page->found.value, true);
    const char *const report = (line == page->rerun.line ? page->withholds_report : tells)
                                   ? GW_LESSON_WITHHELD
                                   : gw_buffer_text(&gave->text);
    if (*report != '\0') {
        gw_put(out, "  ");
        gw_put_wrapped(out, report, 2, GW_LESSON_WIDTH + 2);
    }
    gw_buffer_clear(&safe);
}

static void make_up_question(gw_page *page)
{
    const gw_lesson_line *const ask = gw_page_line(page->plan, GW_LINE_ASK);
    if (ask != NULL) {
        gw_put(&page->narration, "Find ");
        gw_lesson_put_text(&page->narration, ask->text, strlen(ask->text));
    } else {
        gw_put(&page->narration, page->goals.count > 0     ? "Reach this goal: "
                                 : page->choices.count > 0 ? "Choose the right one"
                                                           : "Give the answer");
    }
    for (size_t i = 0; i < page->goals.count; i++) {
        gw_putf(&page->narration, "%s%s", i > 0 ? " and " : "", page->goals.items[i]);
    }
    gw_put_char(&page->narration, '.');
}

/* The transcript has narration and commands in the order written, but the question last. */
static void lay_out(gw_page *page, const entry *entries)
{
    const gw_lesson_line *const lines = page->plan->lines;
    const size_t question = find_question(page);
    gw_buffer *const narration = &page->narration;
    gw_buffer pending = {0};
    for (size_t i = 0; i < page->plan->count; i++) {
        const char *const text = gw_buffer_text(&entries[i].text);
        const char *const gap = lines[i].kind == GW_LINE_MORE ? " " : "\n";
        if (lines[i].kind == GW_LINE_COMMAND && !page->is_bare) {
            add_to_transcript(page, gw_buffer_text(&pending));
            gw_buffer_reset(&pending);
            add_command(page, lines[i].text, &entries[i]);
        } else if (gw_line_is_narration(&lines[i])) {
            gw_put(narration, narration->length > 0 ? gap : "");
            page->question_at = i == question ? narration->length : page->question_at;
            gw_put(narration, text);
            if (i < question) {
                gw_putf(&pending, "%s%s", pending.length > 0 ? gap : "", text);
            }
        }
    }
    add_to_transcript(page, gw_buffer_text(&pending));
    gw_buffer_reset(&pending);
    if (!page->has_task) {
        page->question_at = narration->length;
    } else {
        if (narration->length == 0) {
            make_up_question(page);
        }
        for (size_t i = 0; i < page->choices.count; i++) {
            gw_putf(narration, "\n%s", page->choices.items[i]);
        }
        gw_putf(&pending, "Task: %s", gw_buffer_text(narration) + page->question_at);
        add_to_transcript(page, gw_buffer_text(&pending));
    }
    gw_buffer_clear(&pending);
}

/* The commands before spoke of the lesson's state and not the reader's, so only a report that is
 * still on show is kept, and made again. */
static bool carry_over_report(gw_page_run *run)
{
    gw_page *const page = run->page;
    const gw_rerun *const last = page->last;
    page->last = NULL;
    if (last == NULL || page->view != GW_SHOW_REPORT ||
        gw_page_line(page->plan, GW_LINE_COMMAND) != NULL) {
        return true;
    }
    gw_snapshot reader = {0};
    gw_snapshot_take(&reader, run->session);
    const bool ok = gw_page_run_commands(page, run, last->line) &&
                    (gw_state_equal(&reader.state, &run->session->state) ||
                     GW_REFUSE(run->error, "the report is not about the reader's state"));
    gw_snapshot_clear(&reader);
    return ok;
}

bool gw_page_run_in(gw_page *out, const gw_page *before, gw_session *session, gw_lesson *lesson,
                    gw_error *error)
{
    gw_error why = {0};
    gw_page_run run = {.lesson = lesson,
                       .page = out,
                       .before = before,
                       .session = session,
                       .line = out->plan->lines,
                       .error = &why};
    out->last = before->last;
    out->census = before->census;
    out->view = before->view;
    out->hidden = before->hidden;
    out->has_task = gw_page_task_line(out->plan) != NULL;
    const size_t count = out->plan->count;
    entry *const entries = gw_alloc(count, sizeof *entries);
    const bool ok = gw_page_choose_hidden(&run) && (!out->is_own || carry_over_report(&run)) &&
                    run_lines(&run, entries) && find_reports(&run) &&
                    gw_page_choose_picture(&run) && gw_page_prepare_task(&run);
    if (ok) {
        gw_page_choose_withheld(out);
        lay_out(out, entries);
    }
    for (size_t i = 0; i < count; i++) {
        gw_buffer_clear(&entries[i].text);
        gw_value_clear(&entries[i].peeked);
    }
    gw_free(entries);
    return ok || gw_script_fail(error, &why, lesson->name, run.line->number);
}
