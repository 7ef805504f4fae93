/* What one cell of a table holds. */
#ifndef GAMMAWALK_TEXT_READ_LAYOUT_CELL_H
#define GAMMAWALK_TEXT_READ_LAYOUT_CELL_H

#include "rows.h"

/* The value of a cell that is one whole number, such as 7, -1 or 1,0e+00, without its sign. */
bool gw_cell_number(uint64_t *value, gw_table_cell cell);

/* The same for the number of a row, which may be written 007 or #7. */
bool gw_row_number(uint64_t *value, gw_table_cell cell);

/* Whether a cell is one bit, in any spelling. */
bool gw_is_single_bit(gw_table_cell cell);

/* Whether a cell is several bits and nothing else. A long one is judged by its beginning. */
bool gw_is_bit_string(gw_table_cell cell);

/* Whether it is either of those. */
bool gw_holds_bits(gw_table_cell cell);

/* Whether a cell is bits or any number, such as -0.5. A long one is judged by its beginning. */
bool gw_holds_value(gw_table_cell cell);

/* The column with this name in any case, the same case being preferred; or GW_NO_COLUMN. */
size_t gw_column_named(const gw_rows *row, const char *name);

/* Whether a cell of a header could stand over row numbers: it is empty, or a word such as index. */
bool gw_names_index(gw_table_cell cell);

#endif
