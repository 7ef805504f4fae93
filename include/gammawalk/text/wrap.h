/* Breaking text into lines. */
#ifndef GAMMAWALK_TEXT_WRAP_H
#define GAMMAWALK_TEXT_WRAP_H

#include "gammawalk/text/buffer.h"

/* The columns that a terminal gives the character: 0, 1 or 2. */
uint32_t gw_columns_of(uint32_t code);

/* The columns of `length` bytes of UTF-8. */
size_t gw_text_columns(const char *text, size_t length);

/* Finds the first line of `text` within `width` (at least 1) columns. It ends at a newline, or else
 * at the last space that fits, or else within the word. Returns the line's length in bytes, and
 * sets `*rest` to where the next line begins. */
size_t gw_wrap_line(const char *text, size_t width, const char **rest);

/* Writes `text` in lines that end by column `width`, each with its newline. The caller has already
 * written `indent` columns of the first line; the others are indented as much. A width of 0 breaks
 * only at newlines. */
void gw_put_wrapped(gw_buffer *out, const char *text, size_t indent, size_t width);

#endif
