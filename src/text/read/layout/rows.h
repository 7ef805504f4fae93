/* Going through a table of csv.h a row at a time, without copying it. */
#ifndef GAMMAWALK_TEXT_READ_LAYOUT_ROWS_H
#define GAMMAWALK_TEXT_READ_LAYOUT_ROWS_H

#include "gammawalk/text/read/csv.h"

#define GW_NO_COLUMN SIZE_MAX

enum { GW_CELLS_IN_ROW_MAX = 1 << 14 };

/* A stretch of the source. For a cell it leaves out the quotes and the blanks around it. */
typedef struct {
    const char *text;
    size_t length;
    bool quoted;
} gw_table_cell;

typedef struct {
    const char *at;  /* where the next row begins */
    const char *end; /* of the text */
    size_t next_line;
    /* Of data, as opposed to any text: spaces or & may part the cells, comments are left out, and
     * a quote that is not soon closed is an ordinary character. */
    bool of_data;
    bool signed_values; /* so a line of dashes is data too */
    const char
        *name; /* of the wanted column, or NULL; it tells a header "#<tab>name" from a comment */
    char separator;
    bool declared;             /* by a first line such as sep=; */
    size_t width;              /* the number of cells in most of the first rows */
    uint8_t unclosed_comments; /* as in gw_scanner */
    size_t doubtful_line; /* the first comment so far that begins like data, as #01 does; or 0 */

    /* The row in hand. */
    size_t line;
    gw_table_cell whole;
    gw_table_cell *cells; /* without the empty ones at its end */
    size_t count;
    size_t capacity;
    size_t written;       /* the number of cells with those empty ones */
    size_t mark;          /* the length of a comment's mark that it begins with, as in #1,0; or 0 */
    const char *unclosed; /* a quote, or NULL */
} gw_rows;

/* Settles the separator, and stands before the first row. */
void gw_rows_begin(gw_rows *rows, const gw_source *source, bool of_data);

/* False after the last row. */
bool gw_rows_next(gw_rows *rows);

/* Whether a comment's mark stands anywhere in a text with no space after it. If not, no row of the
 * text has a `mark`, and no line is doubtful. */
bool gw_has_tight_mark(const char *text);

/* Another cursor that stands before the same next row. */
gw_rows gw_rows_fork(const gw_rows *rows);
void gw_rows_clear(gw_rows *rows);

/* An empty one past the end of the row. */
static inline gw_table_cell gw_rows_cell(const gw_rows *rows, size_t column)
{
    const char *const end = rows->whole.text != NULL ? rows->whole.text + rows->whole.length : "";
    return column < rows->count ? rows->cells[column] : (gw_table_cell){.text = end};
}

/* The text from `begin` to `end` as a cell: trimmed, and out of any quotes around all of it. */
gw_table_cell gw_cell_between(const char *begin, const char *end);

/* Writes a cell's text, in which "" stands for a quote if the cell was quoted. */
void gw_put_cell(gw_buffer *out, gw_table_cell cell);

/* The characters of the row that stand before one of its cells. */
size_t gw_rows_indent_of(const gw_rows *row, gw_table_cell cell);

#endif
