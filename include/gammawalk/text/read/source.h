/* Text to be read: typed by the user, or taken from a file. A zeroed struct is empty. */
#ifndef GAMMAWALK_TEXT_READ_SOURCE_H
#define GAMMAWALK_TEXT_READ_SOURCE_H

#include "gammawalk/core/base/bits.h"
#include "gammawalk/core/base/job.h"
#include "gammawalk/core/base/order.h"

#define GW_FILE_MAX ((size_t)256 << 20)

/* The longest sequence: a de Bruijn sequence of the highest order, unwrapped. */
#define GW_BITS_MAX (((size_t)1 << GW_ORDER_MAX) + GW_ORDER_MAX - 1)

typedef struct {
    char *text; /* UTF-8, with a NUL after `length` bytes */
    size_t length;
    char *name;     /* the file's name for messages, escaped; NULL for typed text */
    void *block;    /* the memory that holds the text */
    bool guessed;   /* it was not Unicode, and has been taken for Windows-1252 */
    bool binary;    /* it was refused as no text at all */
    char separator; /* of its cells, if the text was made from a workbook; otherwise 0 */
} gw_source;

/* What a message calls it. */
static inline const char *gw_source_name(const gw_source *source)
{
    return source->name != NULL ? source->name : "the text";
}

void gw_source_from_text(gw_source *out, const char *text);

/* Reads a file, or standard input for "-", and decodes it to UTF-8 without a byte-order mark.
 * Lines may still end in LF, CRLF or CR. An empty file is refused, and so is a binary one.
 * A zip of one file gives that file, and a workbook gives its first sheet with data, as CSV. */
bool gw_source_from_file(gw_source *out, const char *path, const gw_job *job, gw_error *error);

/* The same for the contents of a file that are already in memory. */
bool gw_source_from_bytes(gw_source *out, const char *name, const char *bytes, size_t length,
                          gw_error *error);

void gw_source_clear(gw_source *source);

/* Reads a raw file, or standard input for "-", as bits: the top bit of each byte first. */
bool gw_read_raw_file(gw_bits *out, const char *path, const gw_job *job, gw_error *error);

#endif
