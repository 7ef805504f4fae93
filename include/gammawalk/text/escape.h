/* Making the user's text safe to show. */
#ifndef GAMMAWALK_TEXT_ESCAPE_H
#define GAMMAWALK_TEXT_ESCAPE_H

#include "gammawalk/text/buffer.h"
#include "gammawalk/text/utf8.h"

/* Writes `length` bytes so that a terminal shows them and obeys none: control characters (newline
 * too), invisible and direction-changing characters and invalid bytes appear as \x1b or \u202e.
 * If the text has a word that greek.h would turn into a letter, `out` becomes verbatim. */
void gw_put_escaped(gw_buffer *out, const char *text, size_t length);

/* The start of a text, escaped and shortened for use within a message. */
typedef struct {
    char text[128];
} gw_excerpt;

gw_excerpt gw_excerpt_of(const char *text);
gw_excerpt gw_excerpt_of_bytes(const char *text, size_t length);

/* Likewise for a file's name, of which the end is kept. */
gw_excerpt gw_excerpt_of_path(const char *path);

#endif
