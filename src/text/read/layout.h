/* How a file lays its data out: title lines, a header, an index column, decimal commas, the
 * columns of a table. The sources are in layout/. */
#ifndef GAMMAWALK_TEXT_READ_LAYOUT_H
#define GAMMAWALK_TEXT_READ_LAYOUT_H

#include "parser.h"

/* Reads the rest of the text into `out`. It may be called again, from a later line. */
typedef bool gw_grammar(void *out, gw_parser *parser);

/* Finds where and how the data stands in the source, and runs the grammar on it: on all that is
 * below the titles, or on one column. */
bool gw_read_laid_out(void *out, gw_grammar *grammar, gw_subject subject, const gw_source *source,
                      const gw_reading *how, gw_error *error);

/* The same for a text that is known to be nothing but data. */
bool gw_read_as_it_stands(void *out, gw_grammar *grammar, gw_subject subject,
                          const gw_source *source, const gw_reading *how, gw_error *error);

#endif
