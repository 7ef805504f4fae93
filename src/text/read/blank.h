/* What may stand between tokens and means nothing: spaces of every width, line ends, quotes,
 * comments, and the spacing and delimiters of LaTeX.
 */
#ifndef GAMMAWALK_TEXT_READ_BLANK_H
#define GAMMAWALK_TEXT_READ_BLANK_H

#include "token.h"

/* Moves to the next token. Returns whether that is the first on its line. */
bool gw_skip_blank(gw_scanner *scanner);

#endif
