/* Lessons: scripts of commands with narration, built in or from a file. A lesson is a row of pages,
 * and turning to a page sets the state that the page speaks of. */
#ifndef GAMMAWALK_EXPLORE_LESSON_H
#define GAMMAWALK_EXPLORE_LESSON_H

#include "gammawalk/explore/session.h"

/* The built-in lessons, in the order in which to offer them. */
size_t gw_lesson_count(void);
const char *gw_lesson_name(size_t index);
void gw_lesson_write_title(gw_buffer *out, size_t index);

/* What stands beside a page's narration. */
typedef enum {
    GW_SHOW_WALK,   /* the live Walk view */
    GW_SHOW_JOIN,   /* the live Join view */
    GW_SHOW_CENSUS, /* the live Census view */
    GW_SHOW_REPORT  /* the page's report */
} gw_lesson_view;

/* All text is safe to print. */
typedef struct {
    const char *title;
    size_t number; /* from 1 */
    size_t count;
    const char *narration; /* not wrapped; a newline ends a paragraph */
    const char *commands;  /* those of this page, on one line; may be empty */
    const char *report;    /* of the last of them, within 78 columns; may be empty */
    gw_lesson_view view;
    const gw_state *state;
} gw_lesson_page;

/* The page at which the lesson is open. Valid until the next command. */
gw_lesson_page gw_lesson_current(const gw_lesson *lesson);

/* NULL is allowed. */
void gw_lesson_free(gw_lesson *lesson);

#endif
