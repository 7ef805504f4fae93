#include "lesson_plan.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/files/script.h"
#include "gammawalk/text/escape.h"

#include <string.h>

typedef struct {
    gw_lesson_plan *plan;
    gw_script script;
    bool in_page;
    bool in_paragraph;
    bool past_header;
} reader;

void gw_lesson_put_text(gw_buffer *out, const char *text, size_t length)
{
    for (size_t at = 0; at < length; at++) {
        const char *const tab = memchr(text + at, '\t', length - at);
        const size_t run = tab != NULL ? (size_t)(tab - text) - at : length - at;
        gw_put_escaped(out, text + at, run);
        gw_put(out, tab != NULL ? " " : "");
        at += run;
    }
}

static size_t without_last(const char *text, size_t length, const char *unwanted)
{
    while (length > 0 && strchr(unwanted, text[length - 1]) != NULL) {
        length--;
    }
    return length;
}

static void add_line(reader *r, gw_line_kind kind, const char *text, size_t length)
{
    gw_lesson_plan *const plan = r->plan;
    plan->page_count += !r->in_page;
    r->in_page = true;
    plan->lines = gw_reserve(plan->lines, &plan->capacity, plan->count + 1, sizeof *plan->lines);
    plan->lines[plan->count++] = (gw_lesson_line){.kind = kind,
                                                  .number = r->script.began,
                                                  .page = plan->page_count - 1,
                                                  .text = gw_duplicate(text, length)};
}

static void read_narration(reader *r, const char *mark)
{
    const char *text = mark + strspn(mark, *mark == '#' ? "#" : ">");
    text += *text == ' ' || *text == '\t';
    const size_t length = without_last(text, strcspn(text, "\r\n"), " \t");
    const bool stands_alone = *text == ' ' || *text == '\t';
    r->script.began = r->script.line;
    if (length > 0) {
        add_line(r, r->in_paragraph && !stands_alone ? GW_LINE_MORE : GW_LINE_PARAGRAPH, text,
                 length);
    }
    r->in_paragraph = length > 0 && !stands_alone;
    gw_script_skip_line(&r->script);
}

static bool read_command(reader *r, gw_error *error)
{
    gw_script_next_command(&r->script);
    const uint64_t version = r->past_header ? 0 : gw_script_version(&r->script);
    r->past_header = true;
    r->in_paragraph = false;
    if (version == 0 && !gw_script_take_frame(&r->script)) {
        const char *text = gw_buffer_text(&r->script.command);
        text += strspn(text, " \t");
        add_line(r, GW_LINE_COMMAND, text, without_last(text, strlen(text), " \t;"));
    }
    return gw_script_check_version(version, error);
}

static bool read_lines(reader *r, gw_error *error)
{
    while (*r->script.at != '\0') {
        const char *const first = gw_script_peek(&r->script);
        if (*first == '#' || *first == '>') {
            read_narration(r, first);
        } else if (gw_script_is_idle(&r->script)) {
            r->in_page = r->in_paragraph = false;
            gw_script_skip_line(&r->script);
        } else if (!read_command(r, error)) {
            return false;
        }
        if (r->plan->page_count > GW_LESSON_PAGES_MAX) {
            return GW_REFUSE(error, "a lesson has at most %d pages: divide this one into several",
                             GW_LESSON_PAGES_MAX);
        }
    }
    return gw_script_check_end(&r->script, error) &&
           (r->plan->count > 0 ||
            GW_REFUSE(error, "this lesson is empty: write commands, and narration after '#'"));
}

/* One line of narration that has the first page to itself is the title. */
static void take_title(gw_lesson_plan *plan, const char *name)
{
    gw_lesson_line *const lines = plan->lines;
    if (plan->count < 2 || lines[0].kind == GW_LINE_COMMAND || lines[1].page == 0) {
        gw_put(&plan->title, name);
        return;
    }
    gw_lesson_put_text(&plan->title, lines[0].text, strlen(lines[0].text));
    gw_free(lines[0].text);
    plan->count--;
    plan->page_count--;
    for (size_t i = 0; i < plan->count; i++) {
        lines[i] = lines[i + 1];
        lines[i].page--;
    }
}

bool gw_lesson_plan_read(gw_lesson_plan *out, const char *text, const char *name, gw_error *error)
{
    reader r = {.plan = out, .script = gw_script_of(text)};
    gw_error why = {0};
    const bool ok = read_lines(&r, &why) || gw_script_fail(error, &why, name, r.script.began);
    if (ok) {
        take_title(out, name);
    }
    gw_script_clear(&r.script);
    return ok;
}

void gw_lesson_plan_clear(gw_lesson_plan *plan)
{
    for (size_t i = 0; i < plan->count; i++) {
        gw_free(plan->lines[i].text);
    }
    gw_free(plan->lines);
    gw_buffer_clear(&plan->title);
    *plan = (gw_lesson_plan){0};
}
