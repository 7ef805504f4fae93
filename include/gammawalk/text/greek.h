/* Greek letters for a terminal that has them. All text is written with "Gamma" and "Psi", and this
 * is the last step before it is shown. */
#ifndef GAMMAWALK_TEXT_GREEK_H
#define GAMMAWALK_TEXT_GREEK_H

#include "gammawalk/text/buffer.h"

/* Writes `length` bytes of text with those two names as letters, in UTF-8.
 *
 * Tables stay aligned: the columns saved are put back at the next gap of two spaces in the line,
 * and a heading's underline is shortened with it. A word is left as it is if it looks like a file's
 * name, stands within quotes, or is among the words of `typed`, which is what the user wrote. */
void gw_put_greek(gw_buffer *out, const char *text, size_t length, const char *typed);

/* Whether gw_put_greek could change a text. */
bool gw_names_greek_letter(const char *text, size_t length);

#endif
