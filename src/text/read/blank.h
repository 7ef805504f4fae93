/* What may stand between tokens: spaces of every width, line ends, quotes, comments, and the
 * spacing and delimiters of LaTeX. marks.h accounts for those of them that could carry meaning. */
#ifndef GAMMAWALK_TEXT_READ_BLANK_H
#define GAMMAWALK_TEXT_READ_BLANK_H

#include "token.h"

typedef enum { GW_NO_QUOTE, GW_SINGLE_QUOTE, GW_DOUBLE_QUOTE, GW_BACKQUOTE, GW_DOLLAR } gw_quote;

/* The kind of quote that begins a text, be it typographic or plain. */
gw_quote gw_quote_at(const char *text);

/* The length of the one blank that begins where the scanner stands, or 0. `new_line` says that no
 * token comes before it on its line. */
size_t gw_blank_length(gw_scanner *scanner, bool new_line);

/* Moves to the next token. Returns whether that is the first on its line. */
bool gw_skip_blank(gw_scanner *scanner);

#endif
