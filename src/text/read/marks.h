/* The marks that the tokenizer passes over for the sake of LaTeX and of code, but that could carry
 * meaning: ~, &, $ and quotes. None of them may vanish without a word. */
#ifndef GAMMAWALK_TEXT_READ_MARKS_H
#define GAMMAWALK_TEXT_READ_MARKS_H

#include "parser.h"

/* Whether the text, from where the parser began, shows itself to be LaTeX outside its comments. */
bool gw_is_latex(const gw_parser *parser);

/* Goes through a text that the parser has read to its end, and writes a note on each kind of mark
 * that may have been meant otherwise. Fails at a tilde that can only be a complement. */
bool gw_account_for_marks(gw_parser *parser);

#endif
