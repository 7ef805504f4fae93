/* Bits in a row: a sequence, or the coefficients of a polynomial. */
#ifndef GAMMAWALK_TEXT_READ_BIT_LIST_H
#define GAMMAWALK_TEXT_READ_BIT_LIST_H

#include "parser.h"

typedef enum {
    GW_AS_STRING, /* 0101, perhaps in groups */
    GW_AS_LIST,   /* 0, 1, 0, 1 */
    GW_AS_HEX
} gw_bit_form;

/* Reads the rest of the text, and tells which form it had. */
bool gw_parse_bit_list(gw_bits *out, gw_bit_form *form, gw_parser *parser);

/* The grammar of a sequence, with all that may stand around it. `out` is a gw_bits. */
bool gw_parse_bits(void *out, gw_parser *parser);

#endif
