/* The cells of a spreadsheet: writing text that stays text, knowing a heading by its words, and
 * noticing what a spreadsheet has done to an answer. */
#ifndef GAMMAWALK_EXPLORE_HOMEWORK_CELLS_H
#define GAMMAWALK_EXPLORE_HOMEWORK_CELLS_H

#include "names.h"
#include "gammawalk/text/read/csv.h"

#define GW_NO_COLUMN SIZE_MAX

/* Begins a table of these students. Excel reads UTF-8 only after a byte-order mark, so there is one
 * if a name needs it. */
void gw_cells_begin(gw_buffer *out, const gw_words *students);

/* Writes a cell of CSV. One that would be taken for a formula gets an apostrophe before it. */
void gw_put_text_cell(gw_buffer *out, const char *text);

/* A cell without that apostrophe. */
const char *gw_cell_text(const gw_csv_row *row, size_t column);

/* Whether a heading is one of `phrases`, which are in lower case and each between bars. */
bool gw_heading_is(const char *heading, const char *phrases);

/* The first column with such a heading, or GW_NO_COLUMN. */
size_t gw_column_headed(const gw_csv_row *header, const char *phrases);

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

/* Writes an answer without what a spreadsheet adds to a whole number: 5.00, or 10,011. Wide
 * characters become plain ones. */
void gw_put_unformatted(gw_buffer *out, const char *cell, bool is_poly);

/* What a spreadsheet has turned such an answer into, as in "a date"; NULL if it looks whole.
 * `vertices` is the N of an answer that is a vertex or a pair, and otherwise 0. */
const char *gw_cell_damage(const char *text, bool is_poly, uint32_t vertices);

#endif
