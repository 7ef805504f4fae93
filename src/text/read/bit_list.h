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

/* Fails, naming the place `at`, if `length` bits are more than can be read. */
bool gw_check_bit_count(const gw_parser *parser, size_t length, const char *at);

#endif
