/* Exponents: a number, or in brackets a formula in the order n and the period N = 2^n - 1, such as
 * {2^n - n - 2} or (N - 1). Also a polynomial given as the list of its exponents, as by
 * Poly.Degrees([4, 1, 0]) in Python's galois. */
#ifndef GAMMAWALK_TEXT_READ_EXPONENT_H
#define GAMMAWALK_TEXT_READ_EXPONENT_H

#include "operand.h"

/* Reads one that is not negative, within `depth` open brackets. */
bool gw_parse_exponent(uint64_t *out, gw_parser *parser, uint32_t depth);

/* Fails, naming the current token, if the reading has no order to give that token a meaning. */
bool gw_check_has_order(const gw_parser *parser);

/* Passes the name Poly.Degrees if it comes next, and says whether it did. */
bool gw_take_degrees_name(gw_parser *parser);

/* Reads the brackets after it, within `depth` open ones, and adds each power to `out`. */
bool gw_parse_degrees(gw_operand *out, gw_budget *budget, uint32_t depth);

#endif
