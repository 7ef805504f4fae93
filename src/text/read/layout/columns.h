/* Taking the data out of some columns of a table, by blanking out the others. */
#ifndef GAMMAWALK_TEXT_READ_LAYOUT_COLUMNS_H
#define GAMMAWALK_TEXT_READ_LAYOUT_COLUMNS_H

#include "table.h"

#define GW_DECIMAL_COMMAS_NOTE "Took the commas for decimal points.\n"

/* Each writes the source with only the wanted cells, in the lines and columns where they stood, so
 * that a refusal names the right place. Each fails at a row that has no value. */
bool gw_cut_column(gw_buffer *out, gw_buffer *notes, const gw_table *table, size_t column,
                   gw_error *error);

/* All that stands beside the row numbers of an indexed table. Fails if a row is missing. */
bool gw_cut_row_numbers(gw_buffer *out, gw_buffer *notes, const gw_table *table, gw_error *error);

#endif
