/* The cells of a spreadsheet: writing text that stays text, and noticing what a spreadsheet has
 * done to an answer. */
#ifndef GAMMAWALK_EXPLORE_HOMEWORK_CELLS_H
#define GAMMAWALK_EXPLORE_HOMEWORK_CELLS_H

#include "gammawalk/explore/homework/class.h"
#include "gammawalk/text/read/csv.h"

/* Begins a table of these students. Excel reads UTF-8 only after a byte-order mark, so there is one
 * if a name needs it. */
void gw_cells_begin(gw_buffer *out, const gw_class *students);

/* Writes a cell of CSV. One that would be taken for a formula gets an apostrophe before it. */
void gw_put_text_cell(gw_buffer *out, const char *text);

/* The same for a table that may be printed on a terminal, so with its text escaped. */
void gw_put_shown_cell(gw_buffer *out, const char *text);

/* A cell without that apostrophe. A lone -, which Moodle writes for a blank, is "". */
const char *gw_cell_text(const gw_csv_row *row, size_t column);

/* Writes an answer without what a spreadsheet adds to a whole number: 5.00, or if it is binary
 * 10,011. Wide characters become plain ones. */
void gw_put_unformatted(gw_buffer *out, const char *cell, bool is_binary);

/* Whether a cell is a number such as 1.2E+11, whose last digits are lost. */
bool gw_is_rounded(const char *text);

/* What a spreadsheet has turned such an answer into, as in "a date"; NULL if it looks whole.
 * `vertices` is the N of an answer that is a vertex or a pair, and otherwise 0. */
const char *gw_cell_damage(const char *text, bool is_poly, uint32_t vertices);

#endif
