/* Recognising the tables that spreadsheets, pandas and R write. */
#ifndef GAMMAWALK_TEXT_READ_LAYOUT_COLUMNS_H
#define GAMMAWALK_TEXT_READ_LAYOUT_COLUMNS_H

#include "title.h"

/* Looks at the rows below `header`, where the parser stands, and sets it up for them. Fails if the
 * table has two readings. `semicolons` says that the file declared them as its separator. */
bool gw_settle_columns(gw_parser *parser, const gw_title *header, bool semicolons);

#endif
