/* Knowing a column by its heading, in the words that people and course systems use. */
#ifndef GAMMAWALK_EXPLORE_HOMEWORK_HEADINGS_H
#define GAMMAWALK_EXPLORE_HOMEWORK_HEADINGS_H

#include "gammawalk/explore/homework/class.h"
#include "gammawalk/text/read/csv.h"

#define GW_NO_COLUMN SIZE_MAX

/* Whether a heading is one of `phrases`, which are in lower case, without accents, and each between
 * bars. */
bool gw_heading_is(const char *heading, const char *phrases);

/* The first column with such a heading, or GW_NO_COLUMN. */
size_t gw_column_headed(const gw_csv_row *header, const char *phrases);

/* The same for a single heading, in any spelling. */
size_t gw_column_titled(const gw_csv_row *header, const char *heading);

/* The columns that may name a student. `family` is GW_NO_COLUMN unless the name is in two parts. */
typedef struct {
    size_t first;
    size_t family;
    uint32_t rank; /* how surely its heading says so: from 0 to GW_HEADED_STUDENT */
} gw_name_columns;

enum { GW_HEADED_STUDENT = 3 };

/* Those that begin at this column of the header. */
gw_name_columns gw_name_columns_at(const gw_csv_row *header, size_t column);

/* Replaces the text by the name in a row. */
void gw_name_in_row(gw_buffer *out, const gw_csv_row *row, gw_name_columns columns);

/* Whether Canvas wrote the table, as a gradebook or as a report. */
bool gw_is_from_canvas(const gw_csv_row *header);

/* Whether a name is that of the test student whom Canvas adds to a course. */
bool gw_is_test_student(const char *name);

/* The column whose heading surely names a field other than the name, or GW_NO_COLUMN. */
size_t gw_field_column(const gw_csv_row *header, gw_field field);

/* The column with a heading such as "ID", which may hold any number; or GW_NO_COLUMN. */
size_t gw_number_column(const gw_csv_row *header);

/* The column of Microsoft Forms that is headed ID but counts the responses; or GW_NO_COLUMN. */
size_t gw_counter_column(const gw_csv_row *header);

/* The headings of the columns that put attempts in order, the surest first. */
enum { GW_ORDER_HEADINGS = 3 };
extern const char *const gw_order_headings[GW_ORDER_HEADINGS];

/* Whether a column is about the student or the attempt, and so holds no answers. */
bool gw_is_bookkeeping(const gw_csv_row *header, size_t column);

/* Makes a header with the titles as the lecturer typed them. Canvas's number before a question is
 * dropped. The columns of points and feedback that go with a question get no heading. */
void gw_plain_header(gw_csv_row *out, const gw_csv_row *header);

/* The length of the "48211: " before the text of a question in a report from Canvas, or 0. */
size_t gw_canvas_question_prefix(const gw_csv_row *header, size_t column);

#endif
