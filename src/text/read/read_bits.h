/* The grammar of gw_read_bits, for the reader that takes a sequence from each line. */
#ifndef GAMMAWALK_TEXT_READ_READ_BITS_H
#define GAMMAWALK_TEXT_READ_READ_BITS_H

#include "parser.h"

/* Reads the rest of the text into `out`, which is a gw_bits. */
bool gw_parse_bits(void *out, gw_parser *parser);

#endif
