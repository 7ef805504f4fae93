/* From the bytes of a text file to UTF-8. */
#ifndef GAMMAWALK_TEXT_READ_ENCODING_H
#define GAMMAWALK_TEXT_READ_ENCODING_H

#include "gammawalk/text/read/source.h"

/* Replaces the bytes in `source`, which has a name, by their text. They may be UTF-8, UTF-16 or
 * UTF-32, with or without a byte-order mark (UTF-32 only with one). A byte that is not valid UTF-8
 * is taken for Windows-1252. A final Ctrl-Z is dropped. Binary data is refused. */
bool gw_source_decode(gw_source *source, gw_error *error);

#endif
