/* Tables of text, as spreadsheets, forms and programs save them.
 *
 * Commas, semicolons, tabs or bars part the cells: whichever a first line "sep=;" declares, or else
 * whichever gives the most rows the same number of cells. A cell in double quotes may hold
 * anything, with "" for a quote. Cells are trimmed, and rows with nothing in them are left out. The
 * encoding is the business of source.h.
 */
#ifndef GAMMAWALK_TEXT_READ_CSV_H
#define GAMMAWALK_TEXT_READ_CSV_H

#include "gammawalk/text/read/source.h"
#include "gammawalk/text/words.h"

/* The most cells in a table that is read whole. */
enum { GW_CSV_CELLS_MAX = 1 << 22 };

typedef struct {
    size_t line; /* on which it begins, from 1 */
    gw_words cells;
} gw_csv_row;

/* A zeroed struct is empty. */
typedef struct {
    gw_csv_row *rows;
    size_t count;
    size_t capacity;
    char separator;
} gw_csv;

/* Every row, titles and header included. Fails at a quote that is never closed, with GW_LIMIT, or
 * with GW_STOPPED. */
bool gw_read_csv(gw_csv *out, const gw_source *source, const gw_job *job, gw_error *error);
void gw_csv_clear(gw_csv *table);

/* The text of a cell, counted from 0; "" past the end of its row. */
static inline const char *gw_csv_cell(const gw_csv_row *row, size_t column)
{
    return column < row->cells.count ? row->cells.items[column] : "";
}

#endif
