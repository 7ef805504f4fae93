/* What one cell of a table holds. */
#ifndef GAMMAWALK_TEXT_READ_LAYOUT_CELL_H
#define GAMMAWALK_TEXT_READ_LAYOUT_CELL_H

#include "rows.h"

/* The value of a cell that is one whole number, such as 7, -1 or 1,0e+00, without its sign. */
bool gw_cell_number(uint64_t *value, gw_table_cell cell);

/* Whether a cell is one bit, in any spelling. */
bool gw_is_single_bit(gw_table_cell cell);

/* Whether a cell is several bits and nothing else. */
bool gw_is_bit_string(gw_table_cell cell);

#endif
