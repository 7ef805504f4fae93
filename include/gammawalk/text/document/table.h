/* A document's tables. One that is too wide first wraps the columns that allow it, closes up, and
 * then comes in several parts, each of which repeats the first column. Nothing is ever cut off. */
#ifndef GAMMAWALK_TEXT_DOCUMENT_TABLE_H
#define GAMMAWALK_TEXT_DOCUMENT_TABLE_H

#include "gammawalk/text/document/document.h"
#include "gammawalk/text/words.h"

/* Set `columns` and zero the rest. */
typedef struct {
    /* A letter a column: l or r for its side, or w for a left column that may wrap. The last
     * letter holds for any further columns. */
    const char *columns;
    gw_words rows;
} gw_table;

/* Adds a row of markup, with a tab between its cells. The first row is the header. A later row
 * without a tab is a remark across all columns. */
void gw_table_row(gw_table *table, const char *format, ...) GW_PRINTF(2, 3);

/* Writes the table, which has at least two columns, and clears it. */
void gw_document_table(gw_document *document, gw_table *table);

#endif
