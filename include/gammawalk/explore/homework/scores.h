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

/* Which of a student's attempts counts. Without a choice, answers that differ are not marked. */
typedef enum {
    GW_ATTEMPT_UNCHOSEN,
    GW_ATTEMPT_FIRST,
    GW_ATTEMPT_LAST,
    GW_ATTEMPT_BEST
} gw_attempt_rule;

/* A zeroed struct leaves everything to the table. */
typedef struct {
    const char *student; /* the heading or the number of the students' column; or NULL */
    const char *answers; /* those of the answers' columns, with commas between them; or NULL */
    gw_attempt_rule attempt;
} gw_marking_options;

/* A zeroed struct is empty. */
typedef struct {
    const gw_worksheet *worksheet;
    gw_class students;         /* the worksheet's, with any field that only the table has */
    gw_buffer columns;         /* a sentence on which columns were taken */
    gw_marked_answer *answers; /* in the order of its exercises */
    gw_words problems;         /* sentences on what must be put right in the table */
    gw_words notes;            /* and on what was assumed, or is missing */
} gw_scores;

/* Fails if the source is not a table of answers at all, or with GW_STOPPED. */
bool gw_scores_read(gw_scores *out, const gw_worksheet *worksheet, const gw_source *source,
                    const gw_marking_options *options, const gw_job *job, gw_error *error);
void gw_scores_clear(gw_scores *scores);

static inline gw_marked_answer *gw_scores_answer(const gw_scores *scores, size_t student,
                                                 size_t question)
{
    return &scores->answers[student * scores->worksheet->questions + question];
}

/* The number of a student's answers that have this verdict. */
size_t gw_scores_count(const gw_scores *scores, size_t student, gw_verdict verdict);

/* Writes what became of each of a student's answers that is not right, on one line. */
void gw_scores_write_slips(gw_buffer *out, const gw_scores *scores, size_t student);

/* Adds a sentence for each answer that cannot be read, and so needs a person to look at it. */
void gw_scores_list_review(gw_words *out, const gw_scores *scores);

/* Those answers, and then each student's score and slips, as text or JSON. */
void gw_report_scores(gw_report *report, const gw_scores *scores);

/* The scores with a row for each student. */
void gw_scores_write_csv(gw_buffer *out, const gw_scores *scores);

typedef enum { GW_GRADEBOOK_MOODLE, GW_GRADEBOOK_CANVAS } gw_gradebook;

/* The scores as that gradebook imports them, under the heading `assignment`. A student with an
 * answer that is not marked gets no grade. Adds to `notes` a line for each thing that the lecturer
 * must know. Fails if the gradebook could find no student. */
bool gw_scores_write_gradebook(gw_buffer *out, const gw_scores *scores, gw_gradebook system,
                               const char *assignment, gw_buffer *notes, gw_error *error);

#endif
