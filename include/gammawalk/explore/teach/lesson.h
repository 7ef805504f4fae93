/* Lessons: scripts of commands with narration, built in or from a file. A lesson is a row of pages,
 * and turning to a page sets the state that the page speaks of. */
#ifndef GAMMAWALK_EXPLORE_TEACH_LESSON_H
#define GAMMAWALK_EXPLORE_TEACH_LESSON_H

#include "gammawalk/explore/language/staged.h"

typedef struct gw_lesson gw_lesson;

/* How a session holds the lesson that it is stepping through. */
extern const gw_attachment_kind gw_lesson_attachment;

/* The built-in lessons, in the order in which to offer them. */
size_t gw_lesson_count(void);
const char *gw_lesson_name(size_t index);
void gw_lesson_write_title(gw_buffer *out, size_t index);

/* All the names of one, separated by spaces: Example 2 and Table 2 are one lesson. */
const char *gw_lesson_names(size_t index);
const char *gw_lesson_text(size_t index);

/* The columns of a page's report. */
enum { GW_LESSON_WIDTH = 78 };

/* All text is safe to print. */
typedef struct {
    const char *title;
    size_t number; /* from 1 */
    size_t count;
    const char *narration; /* not wrapped; a newline ends a paragraph */
    const char *commands;  /* those of this page, on one line; may be empty */
    const char *report;    /* of the last of them, within 78 columns; may be empty */
    gw_shown view;         /* what stands beside the narration */
    const gw_state *state;
    const char *transcript;  /* narration, commands and reports in the order written, laid out */
    const gw_census *census; /* the one that the page shows, or NULL */
} gw_lesson_page;

/* Reads a lesson and runs none of it. `name` is safe to print, and `path` is that of its file, or
 * NULL. Its commands will run in a scratch session under `parent`, from a fixed seed, and with
 * `full` their reports leave nothing out. NULL on failure. */
gw_lesson *gw_lesson_new(const char *text, const char *name, const char *path, bool full,
                         const gw_session *parent, gw_error *error);

size_t gw_lesson_page_count(const gw_lesson *lesson);

/* Runs the pages up to this one, counted from 1, that have not run yet. An error names the line.
 * After an interruption it can be called again. */
bool gw_lesson_run_to(gw_lesson *lesson, size_t number, const gw_job *job, gw_error *error);

/* Both take a page that has run. A page without commands keeps the report, view and census of the
 * one before it. */
gw_lesson_page gw_lesson_page_at(const gw_lesson *lesson, size_t number);
void gw_lesson_stage_turn(gw_staged *staged, gw_lesson *lesson, size_t number);

/* The lesson that the session is stepping through, or NULL. */
static inline gw_lesson *gw_lesson_of(const gw_session *session)
{
    return gw_session_attached(session, &gw_lesson_attachment);
}

/* The page at which the lesson is open. Valid until the next command. */
gw_lesson_page gw_lesson_current(const gw_lesson *lesson);

/* NULL is allowed. */
void gw_lesson_free(gw_lesson *lesson);

#endif
