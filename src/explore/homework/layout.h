/* Finding where the names and the answers stand in a table. */
#ifndef GAMMAWALK_EXPLORE_HOMEWORK_LAYOUT_H
#define GAMMAWALK_EXPLORE_HOMEWORK_LAYOUT_H

#include "cells.h"
#include "gammawalk/explore/homework/worksheet.h"

#define GW_NO_QUESTION SIZE_MAX

typedef struct {
    const gw_csv_row *header; /* NULL if the table has none */
    size_t first_row;         /* of answers */
    gw_name_columns name;
    /* With a row for each answer, its columns. Otherwise both are GW_NO_COLUMN. */
    size_t question;
    size_t answer;
    /* With a row for each student, the column of each question, which may be GW_NO_COLUMN. */
    size_t answers[GW_QUESTIONS_MAX];
} gw_answer_layout;

bool gw_find_answer_layout(gw_answer_layout *out, const gw_csv *table,
                           const gw_worksheet *worksheet, const gw_name_index *names,
                           gw_error *error);

/* The question, from 0, that a cell names: as in 2, Q2, "Question 2: ...", or by its kind. It may
 * be GW_NO_QUESTION. */
size_t gw_question_named(const char *text, const gw_worksheet *worksheet);

#endif
