/* Exponents: a number, or in brackets a formula in the order n and the period N = 2^n - 1, such as
 * {2^n - n - 2} or (N - 1). */
#ifndef GAMMAWALK_TEXT_READ_EXPONENT_H
#define GAMMAWALK_TEXT_READ_EXPONENT_H

#include "parser.h"

/* Reads one that is not negative, within `depth` open brackets. */
bool gw_parse_exponent(uint64_t *out, gw_parser *parser, uint32_t depth);

/* Fails, naming the current token, if the reading has no order to give that token a meaning. */
bool gw_check_has_order(const gw_parser *parser);

#endif
