/* Text being written: kept in memory, or passed on to a stream as it grows.
 *
 * A zeroed struct is an empty buffer in memory. With `stream` set, the buffer hands its text over
 * whenever it holds enough, so that a report of any length takes little memory.
 */
#ifndef GAMMAWALK_TEXT_BUFFER_H
#define GAMMAWALK_TEXT_BUFFER_H

#include "gammawalk/core/base/error.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>

typedef struct {
    char *data;
    size_t length;
    size_t capacity;
    FILE *stream; /* NULL to keep the text */
    /* Asked now and then during a long text for the stream; true drops the rest. May be NULL. */
    bool (*interrupted)(void);
    /* Hands text to the stream, and says whether that worked. NULL for fwrite. */
    bool (*write)(FILE *stream, const char *bytes, size_t count);
    size_t limit; /* the most bytes to keep in memory; 0 for no limit */
    /* The errno of the first failed write, EFBIG at the limit, or ECANCELED once interrupted.
     * Later text is dropped, so a long loop should stop once this is set. */
    int32_t failure;
    bool mid_line; /* the stream has had the beginning of a line, but not its end */
    bool verbatim; /* it holds a user's text that must be shown as it is, without `write` */
} gw_buffer;

void gw_put(gw_buffer *out, const char *text);
void gw_put_bytes(gw_buffer *out, const char *bytes, size_t count);
void gw_put_char(gw_buffer *out, char c);
void gw_put_number(gw_buffer *out, uint64_t number);
void gw_put_repeated(gw_buffer *out, const char *text, size_t times);
void gw_putf(gw_buffer *out, const char *format, ...) GW_PRINTF(2, 3);
void gw_vputf(gw_buffer *out, const char *format, va_list arguments) GW_PRINTF(2, 0);

/* "1 cycle", "2 cycles": the noun takes an s unless the count is 1. */
void gw_put_counted(gw_buffer *out, uint64_t count, const char *noun);

/* The text kept so far, ending in a NUL. Valid until the next write. */
const char *gw_buffer_text(const gw_buffer *buffer);

/* Forgets the text but keeps the memory. */
void gw_buffer_reset(gw_buffer *buffer);

/* Hands all text to the stream, if there is one, and flushes it. False if any write failed. */
bool gw_buffer_flush(gw_buffer *buffer);

/* Releases the memory, without flushing. */
void gw_buffer_clear(gw_buffer *buffer);

#endif
