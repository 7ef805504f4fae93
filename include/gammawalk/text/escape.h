/* Making the user's text safe to show. */
#ifndef GAMMAWALK_TEXT_ESCAPE_H
#define GAMMAWALK_TEXT_ESCAPE_H

#include "gammawalk/text/buffer.h"

/* Decodes the UTF-8 character at the start of `text`, which has `length` >= 1 bytes. Returns its
 * size in bytes, or 0 if the bytes are not valid UTF-8. */
size_t gw_utf8_decode(uint32_t *code, const char *text, size_t length);

/* Writes `length` bytes so that a terminal shows them and obeys none: control characters (newline
 * too), invisible and direction-changing characters and invalid bytes appear as \x1b or \u202e. */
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
