/* Numbers as tokens: their spellings and their values. */
#ifndef GAMMAWALK_TEXT_READ_NUMERAL_H
#define GAMMAWALK_TEXT_READ_NUMERAL_H

#include "token.h"
#include "gammawalk/core/base/bits.h"

/* Completes a token whose text begins with a digit. */
void gw_scan_numeral(gw_token *token, const gw_scanner *scanner);

/* The length of the superscript digit that begins here, or 0. */
size_t gw_raised_digit(uint32_t *digit, const char *text);

/* 0 to 15, or 16 for a character that is not a hexadecimal digit. */
uint32_t gw_digit_value(char c);

/* Whether a text begins like bytes in hexadecimal: with two groups of two characters, of which at
 * most one is not a digit. */
bool gw_begins_as_bytes(const char *text);

/* The value of a number of any kind; UINT64_MAX if it is as large or larger. False for a token that
 * is not a number, or not a whole one. */
bool gw_token_value(uint64_t *value, const gw_token *token);

/* The length of the run of 0s and 1s that begins at `text` and stops by `end`. */
size_t gw_bit_run_length(const char *text, const char *end);

/* Appends such a run. */
void gw_bit_run_pack(gw_bits *out, const char *text, size_t length);

#endif
