/* What may stand between tokens and means nothing: spaces of every width, line ends, quotes,
 * comments, and the spacing and delimiters of LaTeX.
 */
#ifndef GAMMAWALK_TEXT_READ_BLANK_H
#define GAMMAWALK_TEXT_READ_BLANK_H

#include "token.h"

/* The length of the one blank that begins where the scanner stands, or 0. `new_line` says that no
 * token comes before it on its line. */
size_t gw_blank_length(gw_scanner *scanner, bool new_line);

/* Moves to the next token. Returns whether that is the first on its line. */
bool gw_skip_blank(gw_scanner *scanner);

#endif
