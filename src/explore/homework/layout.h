/* Finding where the students and the answers stand in a table. */
#ifndef GAMMAWALK_EXPLORE_HOMEWORK_LAYOUT_H
#define GAMMAWALK_EXPLORE_HOMEWORK_LAYOUT_H

#include "roll.h"
#include "gammawalk/explore/homework/scores.h"

#define GW_NO_QUESTION SIZE_MAX

typedef struct {
    const gw_csv_row *header; /* NULL if the table has none */
    size_t first_row;         /* of answers */
    gw_student_columns student;
    /* With a row for each answer, the column that names its question; otherwise GW_NO_COLUMN. */
    size_t question;
    /* The column of each question's answers, which may be GW_NO_COLUMN. With a row for each answer
     * they are all the same. */
    size_t answers[GW_QUESTIONS_MAX];
    bool is_by_order; /* the headings do not say which question each of those columns holds */
} gw_answer_layout;

bool gw_find_answer_layout(gw_answer_layout *out, const gw_csv *table,
                           const gw_worksheet *worksheet, const gw_roll *roll,
                           const gw_marking_options *options, gw_error *error);

/* Writes a column's number and heading, as in "column 9 'Response 1'". */
void gw_put_column(gw_buffer *out, const gw_answer_layout *layout, size_t column);

/* The question, from 0, that a cell names: as in 2, Q2, "Question 2: ...", or by its kind. It may
 * be GW_NO_QUESTION. */
size_t gw_question_named(const char *text, const gw_worksheet *worksheet);

#endif
