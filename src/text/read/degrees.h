/* A polynomial given by the powers that it has, as in Poly.Degrees([4, 1, 0]) of Python's galois.
 */
#ifndef GAMMAWALK_TEXT_READ_DEGREES_H
#define GAMMAWALK_TEXT_READ_DEGREES_H

#include "operand.h"

/* Passes the name of that function if it comes next, and says whether it did. */
bool gw_take_degrees_name(gw_parser *parser);

/* Reads its brackets, within `depth` open ones, and adds a term to `out` for each power. */
bool gw_parse_degrees(gw_operand *out, gw_budget *budget, uint32_t depth);

#endif
