/* Telling a title or a header from data. To skip damaged data would change the result unseen, while
 * to refuse a title costs the user one edit, so in doubt a line is data. */
#ifndef GAMMAWALK_TEXT_READ_LAYOUT_TITLE_H
#define GAMMAWALK_TEXT_READ_LAYOUT_TITLE_H

#include "rows.h"
#include "../parser.h"

typedef enum {
    GW_ROW_DATA,
    GW_ROW_TITLE,  /* it holds words, and nothing like data; but it may be a name, such as "s =" */
    GW_ROW_SETTING /* a title such as "n = 4", which a grammar would take for a named value */
} gw_row_kind;

/* Judges a row, at whose beginning the parser stands. `next` has no cells if there is none. With
 * `named_rows`, as under --each, a name with bits after it is data. */
gw_row_kind gw_judge_row(const gw_rows *row, const gw_rows *next, gw_parser parser,
                         bool named_rows);

#endif
