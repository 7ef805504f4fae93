/* What the lines and cells of a text show: where its data begins, and what its columns hold. Every
 * reader finds its data with this. */
#ifndef GAMMAWALK_TEXT_READ_LAYOUT_TABLE_H
#define GAMMAWALK_TEXT_READ_LAYOUT_TABLE_H

#include "rows.h"
#include "../parser.h"

enum { GW_HEADINGS_MAX = 18 };

/* A row above the data. */
typedef struct {
    gw_table_cell text;
    size_t line;
    enum { GW_TITLE, GW_SETTING, GW_COLUMN_NUMBERS, GW_UNITS } kind;
} gw_heading;

/* The columns in which most of the first rows have a certain kind of cell. */
typedef struct {
    size_t count;
    size_t first;
    size_t second;
} gw_columns;

typedef struct {
    const gw_source *source;
    const gw_reading *how;
    gw_subject subject;
    bool named_rows; /* each row is a sequence, which may have a name */

    gw_source
        unquoted; /* takes the place of a source whose lines all stand in one pair of quotes */

    gw_heading headings[GW_HEADINGS_MAX];
    size_t heading_count;
    gw_rows header; /* the row that names the columns; it has no cells if there is none */
    gw_rows data;   /* stands before the first row of data */
    size_t chosen;  /* by the reading's `column`, from 0; or GW_NO_COLUMN */

    /* What the first rows of data show. */
    size_t rows;
    size_t margin; /* the number of empty columns on the left */
    bool regular;  /* all have the same number of cells, and none is part of a list */
    bool numeric;  /* every cell holds a value */
    bool arcs;     /* the second row of two vertices begins where the first ends */
    bool indexed;  /* the first column numbers the rows */
    size_t filled; /* the number of columns that hold anything */
    gw_columns with_bits;
    gw_columns strings; /* those of them with several bits in a cell */

    /* Lines that begin with a comment's mark but no space: the first of each kind, or 0. */
    size_t marked_row;
    size_t doubtful_comment;
} gw_table;

/* Set the first four members and zero the rest. Fails if the reading names a column that is not
 * there. Clear the table either way. */
bool gw_table_open(gw_table *table, gw_error *error);
void gw_table_clear(gw_table *table);

/* Writes a note for each of the first `count` headings, and those on lines that begin with a mark.
 */
void gw_table_put_notes(gw_buffer *out, const gw_table *table, size_t count);

/* "column 2 ('bit')" */
gw_mention gw_mention_column(const gw_table *table, size_t column);

/* Fails, asking for --column, since several of `columns` could be meant. */
bool gw_refuse_columns(const gw_table *table, const gw_columns *columns, gw_error *error);

#endif
