/* Marking a class's answers, from a table as a spreadsheet or a form saves it. The table has a row
 * for each answer, or a row for each student and a column for each question. */
#ifndef GAMMAWALK_EXPLORE_HOMEWORK_SCORES_H
#define GAMMAWALK_EXPLORE_HOMEWORK_SCORES_H

#include "gammawalk/explore/homework/worksheet.h"
#include "gammawalk/explore/report/report.h"

/* Only the last is worth a point. */
typedef enum {
    GW_ANSWER_BLANK,
    GW_ANSWER_UNMARKED, /* the table is at fault, and not the student */
    GW_ANSWER_UNREADABLE,
    GW_ANSWER_WRONG,
    GW_ANSWER_RIGHT
} gw_verdict;

typedef struct {
    size_t line; /* in the table; 0 if it has no row */
    char *text;  /* as it stands there, so not yet safe to show; NULL without a row */
    gw_verdict verdict;
    gw_mark mark;
} gw_marked_answer;

/* A zeroed struct is empty. */
typedef struct {
    const gw_worksheet *worksheet;
    gw_marked_answer *answers; /* in the order of its exercises */
    gw_words problems;         /* sentences on what must be put right in the table */
    gw_words notes;            /* and on what was assumed, or is missing */
} gw_scores;

/* Fails if the source is no table of answers at all, or with GW_STOPPED. */
bool gw_scores_read(gw_scores *out, const gw_worksheet *worksheet, const gw_source *source,
                    const gw_job *job, gw_error *error);
void gw_scores_clear(gw_scores *scores);

static inline gw_marked_answer *gw_scores_answer(const gw_scores *scores, size_t student,
                                                 size_t question)
{
    return &scores->answers[student * scores->worksheet->questions + question];
}

/* Each student's score and slips, as text or JSON. */
void gw_report_scores(gw_report *report, const gw_scores *scores);

/* The same with a row for each student. */
void gw_scores_write_csv(gw_buffer *out, const gw_scores *scores);

#endif
