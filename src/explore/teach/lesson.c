/* Running a lesson's pages, each once, and keeping what they show. */
#include "gammawalk/explore/teach/lesson.h"

#include "lesson_fill.h"
#include "lesson_plan.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/files/script.h"
#include "gammawalk/explore/language/dispatch.h"
#include "gammawalk/text/wrap.h"

#include <string.h>

enum { SEED = 1, REPORT_MIB = 4 };

typedef struct page {
    gw_buffer narration;
    gw_buffer commands;
    gw_buffer transcript;
    gw_state state;
    gw_chance chance;
    size_t end; /* the index of the first line after the page */

    /* The latest page with commands, or else the first. The fields below are read from it. */
    const struct page *shown;
    gw_buffer report;
    gw_shown view;
    gw_census census;
} page;

struct gw_lesson {
    gw_lesson_plan plan;
    char *name;
    char *folder;
    bool full;
    gw_session scratch;
    gw_rerun last;
    page *pages; /* pages[0] is how things stand before the first */
    size_t run;  /* how many have run */
    size_t open;
};

gw_lesson *gw_lesson_new(const char *text, const char *name, const char *path, bool full,
                         const gw_session *parent, gw_error *error)
{
    gw_lesson *const lesson = gw_alloc(1, sizeof *lesson);
    if (!gw_session_init_scratch(&lesson->scratch, parent, error) ||
        !gw_lesson_plan_read(&lesson->plan, text, name, error)) {
        gw_lesson_free(lesson);
        return NULL;
    }
    lesson->name = gw_duplicate(name, strlen(name));
    lesson->folder = path != NULL ? gw_script_folder(path) : NULL;
    lesson->scratch.folder = lesson->folder;
    lesson->full = full;
    lesson->pages = gw_alloc(lesson->plan.page_count + 1, sizeof *lesson->pages);
    lesson->pages[0] =
        (page){.chance = gw_chance_seeded(SEED), .shown = lesson->pages, .view = GW_SHOW_WALK};
    gw_state_copy(&lesson->pages[0].state, &lesson->scratch.state);
    return lesson;
}

static void clear_page(page *p)
{
    gw_buffer_clear(&p->narration);
    gw_buffer_clear(&p->commands);
    gw_buffer_clear(&p->transcript);
    gw_buffer_clear(&p->report);
    gw_state_clear(&p->state);
    gw_census_clear(&p->census);
    *p = (page){0};
}

void gw_lesson_free(gw_lesson *lesson)
{
    if (lesson == NULL) {
        return;
    }
    for (size_t i = 0; lesson->pages != NULL && i <= lesson->run; i++) {
        clear_page(&lesson->pages[i]);
    }
    gw_free(lesson->pages);
    gw_state_clear(&lesson->last.state);
    gw_session_clear(&lesson->scratch);
    gw_lesson_plan_clear(&lesson->plan);
    gw_free(lesson->folder);
    gw_free(lesson->name);
    gw_free(lesson);
}

static void release(void *lesson)
{
    gw_lesson_free(lesson);
}

const gw_attachment_kind gw_lesson_attachment = {.release = release};

/* Runs a line of commands, and writes it with its report to `entry`. */
static bool run_commands(gw_lesson *lesson, page *p, gw_buffer *entry, const char *line,
                         gw_error *error)
{
    static const char prompt[] = "gammawalk> ";
    gw_session *const scratch = &lesson->scratch;
    const gw_output output = {
        .out = &p->report, .options = {.full = lesson->full}, .width = GW_LESSON_WIDTH};
    lesson->last.line = line;
    lesson->last.chance = scratch->chance;
    gw_state_copy(&lesson->last.state, &scratch->state);
    gw_buffer_reset(&p->report);
    p->report.limit = (size_t)REPORT_MIB << 20;
    if (!gw_dispatch_line(scratch, line, &output, error)) {
        return false;
    }
    if (p->report.failure != 0) {
        return GW_REFUSE(error, "a report in a lesson has at most %d MiB, and this one has more",
                         REPORT_MIB);
    }
    p->shown = p;
    p->view = scratch->shown;
    if (scratch->request == GW_WANT_CENSUS) {
        gw_census_copy(&p->census, &scratch->census);
    }
    gw_put(&p->commands, p->commands.length > 0 ? "; " : "");
    const size_t from = p->commands.length;
    gw_lesson_put_text(&p->commands, line, strlen(line));
    gw_put(entry, prompt);
    gw_put_wrapped(entry, gw_buffer_text(&p->commands) + from, strlen(prompt), GW_LESSON_WIDTH + 1);
    if (p->report.length > 0) {
        gw_put(entry, "  ");
        gw_put_wrapped(entry, gw_buffer_text(&p->report), 2, GW_LESSON_WIDTH + 2);
    }
    return true;
}

static void add_narration(page *p, gw_buffer *paragraph)
{
    if (paragraph->length > 0) {
        gw_putf(&p->narration, "%s%s", p->narration.length > 0 ? "\n" : "",
                gw_buffer_text(paragraph));
        gw_put(&p->transcript, p->transcript.length > 0 ? "\n" : "");
        gw_put_wrapped(&p->transcript, gw_buffer_text(paragraph), 0, GW_LESSON_WIDTH);
    }
    gw_buffer_reset(paragraph);
}

/* Each of `entries` holds what the page's line of that index came to. */
static void lay_out(page *p, const gw_lesson_line *lines, const gw_buffer *entries, size_t count)
{
    gw_buffer text = {0};
    for (size_t i = 0; i < count; i++) {
        const char *const entry = gw_buffer_text(&entries[i]);
        if (lines[i].kind == GW_LINE_COMMAND) {
            add_narration(p, &text);
            gw_putf(&p->transcript, "%s%s", p->transcript.length > 0 ? "\n" : "", entry);
        } else {
            const char *const gap = lines[i].kind == GW_LINE_MORE ? " " : "\n";
            gw_putf(&text, "%s%s", text.length > 0 ? gap : "", entry);
        }
    }
    add_narration(p, &text);
    gw_buffer_clear(&text);
}

/* Runs the page's commands, or else fills in its narration. */
static bool run_lines(gw_lesson *lesson, page *p, const gw_lesson_line *lines, gw_buffer *entries,
                      size_t count, bool commands, gw_error *error)
{
    for (size_t i = 0; i < count; i++) {
        if ((lines[i].kind == GW_LINE_COMMAND) != commands) {
            continue;
        }
        gw_error why = {0};
        if (!gw_job_tick(&lesson->scratch.job, "running the lesson", 0, 0, &why) ||
            !(commands ? run_commands(lesson, p, &entries[i], lines[i].text, &why)
                       : gw_lesson_fill(&entries[i], lines[i].text, &lesson->last, &lesson->scratch,
                                        &why))) {
            return gw_script_fail(error, &why, lesson->name, lines[i].number);
        }
    }
    return true;
}

static bool run_next_page(gw_lesson *lesson, gw_error *error)
{
    const page *const before = &lesson->pages[lesson->run];
    page *const p = &lesson->pages[lesson->run + 1];
    const gw_lesson_line *const lines = lesson->plan.lines + before->end;
    size_t count = 0;
    while (before->end + count < lesson->plan.count && lines[count].page == lesson->run) {
        count++;
    }
    *p = (page){.end = before->end + count, .shown = before->shown};
    /* An interrupted try at this page may have moved the session on. */
    gw_state_copy(&lesson->scratch.state, &before->state);
    lesson->scratch.chance = before->chance;

    gw_buffer *const entries = gw_alloc(count, sizeof *entries);
    /* All commands go first, since narration speaks of the state at the end of its page. */
    const bool ok = run_lines(lesson, p, lines, entries, count, true, error) &&
                    run_lines(lesson, p, lines, entries, count, false, error);
    if (ok) {
        lay_out(p, lines, entries, count);
        gw_state_copy(&p->state, &lesson->scratch.state);
        p->chance = lesson->scratch.chance;
        lesson->run++;
    } else {
        clear_page(p);
    }
    for (size_t i = 0; i < count; i++) {
        gw_buffer_clear(&entries[i]);
    }
    gw_free(entries);
    return ok;
}

size_t gw_lesson_page_count(const gw_lesson *lesson)
{
    return lesson->plan.page_count;
}

bool gw_lesson_run_to(gw_lesson *lesson, size_t number, const gw_job *job, gw_error *error)
{
    lesson->scratch.job = *job;
    while (lesson->run < number) {
        if (!run_next_page(lesson, error)) {
            return false;
        }
    }
    return true;
}

gw_lesson_page gw_lesson_page_at(const gw_lesson *lesson, size_t number)
{
    const page *const p = &lesson->pages[number];
    return (gw_lesson_page){.title = gw_buffer_text(&lesson->plan.title),
                            .number = number,
                            .count = lesson->plan.page_count,
                            .narration = gw_buffer_text(&p->narration),
                            .commands = gw_buffer_text(&p->commands),
                            .report = gw_buffer_text(&p->shown->report),
                            .view = p->shown->view,
                            .state = &p->state,
                            .transcript = gw_buffer_text(&p->transcript),
                            .census = p->shown->census.order != 0 ? &p->shown->census : NULL};
}

typedef struct {
    gw_lesson *lesson;
    size_t number;
} turn;

static void apply_turn(gw_session *session, void *data)
{
    const turn *const to = data;
    gw_session_attach(session, &gw_lesson_attachment, to->lesson);
    to->lesson->open = to->number;
    gw_free(data);
}

void gw_lesson_stage_turn(gw_staged *staged, gw_lesson *lesson, size_t number)
{
    turn *const to = gw_alloc(1, sizeof *to);
    *to = (turn){lesson, number};
    gw_stage_change(staged, apply_turn, gw_free, to);
}

gw_lesson_page gw_lesson_current(const gw_lesson *lesson)
{
    return gw_lesson_page_at(lesson, lesson->open);
}
