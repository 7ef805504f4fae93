/* A lesson's text, read but not yet run. docs/lessons.md gives the format. */
#ifndef GAMMAWALK_EXPLORE_TEACH_LESSON_PLAN_H
#define GAMMAWALK_EXPLORE_TEACH_LESSON_PLAN_H

#include "gammawalk/text/buffer.h"

/* Each page keeps a state, which at a large order takes megabytes. */
enum { GW_LESSON_PAGES_MAX = 500 };

typedef enum {
    GW_LINE_COMMAND,
    GW_LINE_PARAGRAPH, /* narration that begins a paragraph */
    GW_LINE_MORE       /* narration that carries on from the line before */
} gw_line_kind;

typedef struct {
    gw_line_kind kind;
    size_t number; /* in the file */
    size_t page;   /* from 0 */
    char *text;    /* as written, without the narration's mark: not yet safe to print */
} gw_lesson_line;

/* A zeroed struct is empty. */
typedef struct {
    gw_buffer title; /* safe to print */
    gw_lesson_line *lines;
    size_t count;
    size_t capacity;
    size_t page_count; /* at least 1, and no page is without lines */
} gw_lesson_plan;

/* `name`, which is safe to print, stands in errors, and for the title if the text has none. */
bool gw_lesson_plan_read(gw_lesson_plan *out, const char *text, const char *name, gw_error *error);

void gw_lesson_plan_clear(gw_lesson_plan *plan);

/* Writes text of the lesson so that it is safe to print. */
void gw_lesson_put_text(gw_buffer *out, const char *text, size_t length);

#endif
