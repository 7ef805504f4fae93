/* Lessons in words and in JSON, and whether their pages fit the explorer. */
#ifndef GAMMAWALK_EXPLORE_TEACH_LESSON_REPORT_H
#define GAMMAWALK_EXPLORE_TEACH_LESSON_REPORT_H

#include "gammawalk/explore/teach/lesson.h"

void gw_lesson_report_list(gw_call *call);

/* `task` is NULL if the page has none. */
void gw_lesson_report_page(gw_call *call, const gw_lesson_page *page, const gw_task *task);

/* These take a lesson that has run to its end. The text of the first begins at page `first`, and
 * ends with the answers. */
void gw_lesson_report_whole(gw_call *call, const gw_lesson *lesson, size_t first);
void gw_lesson_report_fit(gw_call *call, const gw_lesson *lesson);

/* The rows that the explorer keeps for a page's picture or report, before its text gets any. */
int32_t gw_lesson_picture_rows(const gw_lesson_page *page);

/* The line of a page's report on which the first of its marked texts stands, and that of the last,
 * counted from 0. False if it has none. */
bool gw_lesson_marked_lines(size_t *first, size_t *last, const gw_lesson_page *page);

/* Whether a window of 80x24 shows the page's narration, each hint under the question, what follows
 * the task, and all marked texts at once. If not, it writes a sentence for each thing that it does
 * not. */
bool gw_lesson_page_fits(gw_buffer *why_not, const gw_lesson_page *page);

#endif
