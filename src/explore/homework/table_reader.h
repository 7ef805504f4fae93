/* What the files that mark a table of answers share. rows.c gathers the attempts, attempts.c marks
 * the one that counts, and scores.c runs both and sums up. */
#ifndef GAMMAWALK_EXPLORE_HOMEWORK_TABLE_READER_H
#define GAMMAWALK_EXPLORE_HOMEWORK_TABLE_READER_H

#include "layout.h"
#include "gammawalk/text/escape.h"

/* The answers in one row, which are those to the questions from `question` on. */
typedef struct {
    const gw_csv_row *row;
    size_t student;
    size_t question;
    gw_words answers;
} gw_attempt;

typedef struct {
    gw_scores *scores;
    const gw_marking_options *options;
    const char *file;
    gw_csv table;
    gw_roll roll;
    gw_answer_layout layout;
    gw_words told; /* the spellings of names that have been remarked on */
    gw_attempt *attempts;
    size_t attempt_count;
    size_t attempt_capacity;
} gw_table_reader;

/* Adds a sentence about a row to a list, or for NULL about the whole table. */
void gw_table_tell(const gw_table_reader *in, gw_words *list, const gw_csv_row *row,
                   const char *format, ...) GW_PRINTF(4, 5);

static inline gw_excerpt gw_table_name(const gw_table_reader *in, size_t student)
{
    return gw_excerpt_of(gw_class_name(&in->scores->students, student));
}

/* Both fail only with GW_STOPPED. */
bool gw_table_gather_attempts(gw_table_reader *in, const gw_job *job, gw_error *error);
bool gw_table_mark_attempts(gw_table_reader *in, const gw_job *job, gw_error *error);

#endif
