/* A table in which some column holds bits: where its data begins, and which column that is. */
#ifndef GAMMAWALK_TEXT_READ_LAYOUT_BIT_TABLE_H
#define GAMMAWALK_TEXT_READ_LAYOUT_BIT_TABLE_H

#include "rows.h"
#include "../layout.h"

#define GW_NO_COLUMN SIZE_MAX

/* The columns in which most of the first rows have a certain kind of cell. */
typedef struct {
    size_t count;
    size_t first;
    size_t second;
} gw_columns;

typedef struct {
    gw_rows header;    /* the row that names the columns; it has no cells if there is none */
    bool has_units;    /* a row of them stands between the header and the data */
    gw_rows data;      /* stands before the first row of data */
    gw_buffer skipped; /* a note for each row before that */
    size_t chosen;     /* by the reading's `column`, from 0; or GW_NO_COLUMN */

    /* What the first rows of data show. */
    size_t rows;
    bool regular;  /* all have the same number of cells, and none is part of a list */
    bool numbered; /* two cells with no frame or units, of which the first counts from 0 or 1 */
    size_t filled; /* the number of columns that hold anything */
    gw_columns with_bits;
    gw_columns strings; /* those of them with several bits in a cell */
} gw_bit_table;

/* Fails if the reading names a column that is not there. Clear the table either way. */
bool gw_bit_table_open(gw_bit_table *out, const gw_source *source, const gw_reading *how,
                       gw_error *error);
void gw_bit_table_clear(gw_bit_table *table);

/* "column 2 ('bit')" */
gw_mention gw_mention_column(const gw_bit_table *table, size_t column);

/* Fails, asking for --column, since several of `columns` could be meant. */
bool gw_refuse_columns(const gw_bit_table *table, const gw_columns *columns,
                       const gw_source *source, gw_error *error);

#endif
