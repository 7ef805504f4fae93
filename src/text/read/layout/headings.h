/* The rows above the data of a table: titles, the header that names the columns, and units. */
#ifndef GAMMAWALK_TEXT_READ_LAYOUT_HEADINGS_H
#define GAMMAWALK_TEXT_READ_LAYOUT_HEADINGS_H

#include "table.h"

/* Moves the table's data on past those rows, and lists them. `name` is that of the wanted column,
 * or NULL. */
void gw_pass_headings(gw_table *table, const char *name);

#endif
