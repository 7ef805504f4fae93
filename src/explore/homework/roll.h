/* Finding the student to whom a row of a table belongs: by ID, then by email, and then by name. */
#ifndef GAMMAWALK_EXPLORE_HOMEWORK_ROLL_H
#define GAMMAWALK_EXPLORE_HOMEWORK_ROLL_H

#include "headings.h"
#include "names.h"

/* A class, with an index for each field that finds a student. */
typedef struct {
    const gw_class *students; /* not owned */
    gw_name_index indexes[GW_FIELD_NAME + 1];
} gw_roll;

void gw_roll_init(gw_roll *roll, const gw_class *students);
void gw_roll_clear(gw_roll *roll);

/* The columns that say who a student is. Any of them may be GW_NO_COLUMN. */
typedef struct {
    size_t of[GW_FIELD_NAME]; /* for each field of the class, the column that is compared with it */
    gw_name_columns name;
} gw_student_columns;

/* Just this column, which may hold any one field. */
gw_student_columns gw_student_column(size_t column);

bool gw_student_columns_have(const gw_student_columns *columns, size_t column);

/* Finds the columns by their headings, and by the students whom they name in `count` rows. Those
 * among the `answers` are left out. False if there is none. */
bool gw_roll_find_columns(gw_student_columns *out, const gw_roll *roll, const gw_csv_row *header,
                          const gw_csv_row *rows, size_t count, const size_t *answers,
                          size_t answer_count);

typedef struct {
    size_t student;    /* or GW_NOBODY */
    size_t rival;      /* another student whom a later field of the row names; or GW_NOBODY */
    bool is_loose;     /* nothing in the row is spelt as in the class list */
    bool has_other_id; /* the row has an ID, and it is not this student's */
} gw_match;

gw_match gw_roll_match(const gw_roll *roll, const gw_csv_row *row,
                       const gw_student_columns *columns);

/* Replaces the text by what a row calls its student: the name, or else an email or an ID. */
void gw_student_in_row(gw_buffer *out, const gw_csv_row *row, const gw_student_columns *columns);

#endif
