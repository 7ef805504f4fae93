/* The columns that the lecturer names, by heading or by number, in --student and --answers. */
#ifndef GAMMAWALK_EXPLORE_HOMEWORK_COLUMN_CHOICE_H
#define GAMMAWALK_EXPLORE_HOMEWORK_COLUMN_CHOICE_H

#include "headings.h"

/* Finds a column by its number from 1, by its heading, or by the beginning of just one heading. */
bool gw_choose_column(size_t *out, const gw_csv_row *header, const char *word, gw_error *error);

/* The same for a list with commas, of at most `room` columns. A heading may hold commas itself. If
 * every number in the list is also a heading, then the headings are meant. */
bool gw_choose_columns(size_t *out, size_t *count, size_t room, const gw_csv_row *header,
                       const char *list, gw_error *error);

#endif
