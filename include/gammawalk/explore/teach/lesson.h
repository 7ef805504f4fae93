/* Lessons: scripts of commands with narration and tasks, built in or from a file. A lesson is a row
 * of pages, and turning to a page sets the state that the page speaks of. docs/lessons.md gives the
 * format. */
#ifndef GAMMAWALK_EXPLORE_TEACH_LESSON_H
#define GAMMAWALK_EXPLORE_TEACH_LESSON_H

#include "gammawalk/explore/language/resume.h"
#include "gammawalk/explore/tasks/task.h"

typedef struct gw_lesson gw_lesson;

/* How a session holds the lesson that it is stepping through. */
extern const gw_attachment_kind gw_lesson_attachment;
extern const gw_restorer gw_lesson_task_restorer;

/* The built-in lessons, in the order of their files. */
size_t gw_lesson_count(void);
const char *gw_lesson_name(size_t index);

/* The names in its file's name, separated by spaces: Example 2 and Table 2 are one lesson. */
const char *gw_lesson_names(size_t index);
const char *gw_lesson_text(size_t index);

/* The columns of a page's report. */
enum { GW_LESSON_WIDTH = 78 };

/* All text is safe to print. */
typedef struct {
    const char *title;
    size_t number; /* from 1 */
    size_t count;
    bool is_new; /* the reader finished an earlier edition of the lesson, which lacked this page */
    const char *narration; /* not wrapped; a newline ends a paragraph */
    const char *question;  /* the end of the narration; empty if the page has no task */
    const char *commands;  /* those of this page, on one line; may be empty */
    const char *report;    /* of the last of them, within 78 columns; may be empty */
    gw_shown view;         /* what stands beside the narration */
    bool is_bare;          /* nothing does */
    const gw_state *state;
    const char *transcript;  /* narration, commands and reports in the order written, laid out */
    const gw_census *census; /* the one that the page shows, or NULL */
    const gw_display *marks;
    const gw_words *quotes; /* texts to mark in the report */

    bool is_goal;
    const gw_words *hints;
    const gw_words *replies; /* to wrong answers that the lesson foresees */
    const char *answer; /* the value asked for, or the commands of the solution; may be empty */
    const char *then;   /* for when the task is done; may be empty */
} gw_lesson_page;

/* Writes narration with a blank line between its paragraphs, but none within a run of indented
 * lines. */
void gw_lesson_put_spaced(gw_buffer *out, const char *narration);

/* Reads a lesson and runs none of it. `name` is safe to print, and `path` is that of its file, or
 * NULL. Its commands will run in a scratch session under `parent`, from a fixed seed, and with
 * `full` their reports leave nothing out. NULL on failure. */
gw_lesson *gw_lesson_new(const char *text, const char *name, const char *path, bool full,
                         const gw_session *parent, gw_error *error);

/* Sentences on the tasks that the pages run so far have left out: a line each. */
const char *gw_lesson_notes(const gw_lesson *lesson);

size_t gw_lesson_page_count(const gw_lesson *lesson);

/* The page that a `name` line gives this name, or 0. */
size_t gw_lesson_page_named(const gw_lesson *lesson, const char *name);

/* The page for a word of its bookmark, such as 3@84696351@..., or 0 if it is not such a word. If an
 * edit has taken that page away, it is the nearest. */
size_t gw_lesson_page_marked(const gw_lesson *lesson, const char *mark, bool *is_gone);

/* Where the user left off, if that is within the part that begins on page `named`, or anywhere if
 * `named` is 0. Otherwise 0. */
size_t gw_lesson_page_left(const gw_lesson *lesson, size_t named, const gw_session *session);

/* Likewise the first task that is not done, if the user has done another. */
size_t gw_lesson_task_left(const gw_lesson *lesson, size_t named, const gw_session *session);

/* Runs the pages up to this one, counted from 1, that have not run yet. An error names the line.
 * After an interruption it can be called again. */
bool gw_lesson_run_to(gw_lesson *lesson, size_t number, const gw_job *job, gw_error *error);

/* A page that has run, as it opens on the lesson's own state. A page without commands keeps the
 * report, view and census of the one before it. */
gw_lesson_page gw_lesson_page_at(const gw_lesson *lesson, size_t number);

/* Makes a page's state the call's draft, and stages the turn to it. Gives the page, and its task or
 * NULL; both last until the command ends. A lesson that is not the session's must be staged next.
 */
bool gw_lesson_turn(gw_lesson_page *page, const gw_task **task, gw_lesson *lesson, size_t number,
                    gw_call *call);

/* Stages forgetting the user's place, so that the lesson next opens at its beginning. */
void gw_lesson_stage_finish(gw_staged *staged);

/* The lesson that the session is stepping through, or NULL. */
static inline gw_lesson *gw_lesson_of(const gw_session *session)
{
    return gw_session_attached(session, &gw_lesson_attachment);
}

/* Whether there is one, and neither practice nor the pencil has been begun on top of it. */
static inline bool gw_lesson_is_in_front(const gw_session *session)
{
    const gw_attachment *const source = gw_session_task_source(session);
    return source != NULL && source->kind == &gw_lesson_attachment;
}

/* The page at which the lesson is open, as it stands now: its view follows what the reader has
 * changed. Valid until the next command. */
gw_lesson_page gw_lesson_current(const gw_lesson *lesson);

/* Whether the last command reached the goal of the open page. */
bool gw_lesson_has_reached(const gw_lesson *lesson);

/* Whether undo has taken the state back to before the open page, which speaks of another. */
bool gw_lesson_has_left_start(const gw_lesson *lesson);

/* Whether the task of the open page has ever been done. */
bool gw_lesson_was_done(const gw_lesson *lesson, const gw_session *session);

/* NULL is allowed. */
void gw_lesson_free(gw_lesson *lesson);

#endif
