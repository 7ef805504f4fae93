/* A lesson's text, read but not yet run. docs/lessons.md gives the format. */
#ifndef GAMMAWALK_EXPLORE_TEACH_LESSON_PLAN_H
#define GAMMAWALK_EXPLORE_TEACH_LESSON_PLAN_H

#include "gammawalk/explore/tasks/progress.h"

/* Each page keeps a state, which at a large order takes megabytes. */
enum { GW_LESSON_PAGES_MAX = 500 };

typedef enum {
    GW_LINE_COMMAND,
    GW_LINE_PARAGRAPH, /* narration that begins a paragraph */
    GW_LINE_MORE,      /* narration that carries on from the line before */

    /* The directives, each of which begins with its word. */
    GW_LINE_ASK,
    GW_LINE_EXPECT,
    GW_LINE_RIGHT_CHOICE,
    GW_LINE_CHOICE,
    GW_LINE_GOAL,
    GW_LINE_HINT,
    GW_LINE_SOLUTION,
    GW_LINE_THEN,
    GW_LINE_WRONG,
    GW_LINE_MARK,
    GW_LINE_OWN,
    GW_LINE_WAS,
    GW_LINE_PICTURE, /* from here on they make no page by themselves */
    GW_LINE_HIDE,
    GW_LINE_REVEAL,
    GW_LINE_EDITION,
    GW_LINE_NAME
} gw_line_kind;

typedef struct {
    gw_line_kind kind;
    size_t number; /* in the file */
    size_t page;   /* from 0 */
    char *text;    /* as written, without its mark or its word: not yet safe to print */
} gw_lesson_line;

/* It has at least one line. */
typedef struct {
    const gw_lesson_line *lines;
    size_t count;
    uint32_t landmark; /* by which version 1.1.0 kept a place on this page */
} gw_page_plan;

/* A zeroed struct is empty. */
typedef struct {
    gw_buffer title; /* safe to print */
    gw_lesson_line *lines;
    size_t count;
    size_t capacity;
    gw_page_plan *pages;
    gw_fingerprint *prints; /* one for each page */
    size_t page_count;      /* at least 1 */
} gw_lesson_plan;

/* `name`, which is safe to print, stands in errors, and for the title if the text has none. */
bool gw_lesson_plan_read(gw_lesson_plan *out, const char *text, const char *name, gw_error *error);

void gw_lesson_plan_clear(gw_lesson_plan *plan);

/* The page's first line of this kind, or NULL. */
const gw_lesson_line *gw_page_line(const gw_page_plan *page, gw_line_kind kind);

static inline bool gw_line_is_narration(const gw_lesson_line *line)
{
    return line->kind == GW_LINE_PARAGRAPH || line->kind == GW_LINE_MORE;
}

static inline bool gw_line_is_task(const gw_lesson_line *line)
{
    return line->kind >= GW_LINE_ASK && line->kind <= GW_LINE_GOAL;
}

static inline bool gw_line_is_choice(const gw_lesson_line *line)
{
    return line->kind == GW_LINE_RIGHT_CHOICE || line->kind == GW_LINE_CHOICE;
}

/* The page's first line that sets a task, or NULL. */
const gw_lesson_line *gw_page_task_line(const gw_page_plan *page);

/* Whether there is one, unless it asks for a key that cannot be asked for. */
bool gw_page_has_task(const gw_page_plan *page);

/* lesson_prints.c: fills in the fingerprints and the landmarks. */
void gw_lesson_plan_take_prints(gw_lesson_plan *plan);

static inline gw_lesson_prints gw_lesson_plan_prints(const gw_lesson_plan *plan, const char *name)
{
    return (gw_lesson_prints){name, plan->prints, plan->page_count};
}

/* Whether the reader has all the ticks that an `edition` line names. */
bool gw_lesson_plan_was_finished(const gw_lesson_plan *plan, const gw_session *session,
                                 const char *name);

/* A place on this page, which is counted from 1. */
gw_bookmark gw_lesson_plan_place(const gw_lesson_plan *plan, size_t number);

/* The page of a place, or if that is gone the nearest by number. 0 for no place. `is_gone` may be
 * NULL. */
size_t gw_lesson_plan_find(const gw_lesson_plan *plan, gw_bookmark place, bool *is_gone);

/* The first page from `first` to `last` with something left to do, or 0. That is a task that is not
 * done, if another there is done; or any new page, if the reader has finished an old edition. */
size_t gw_lesson_plan_page_to_do(const gw_lesson_plan *plan, const bool *is_done, bool was_finished,
                                 size_t first, size_t last);

/* The page, from 1, that a `name` line gives this name; or 0. */
size_t gw_lesson_plan_named(const gw_lesson_plan *plan, const char *name);

/* The last page before the next that has a name. */
size_t gw_lesson_plan_section_end(const gw_lesson_plan *plan, size_t first);

/* Writes text of the lesson so that it is safe to print. */
void gw_lesson_put_text(gw_buffer *out, const char *text, size_t length);

#endif
