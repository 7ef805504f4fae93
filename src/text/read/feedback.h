/* A feedback rule that is written with the formulas of logic.h.
 *
 *     rule = { name "=" } logic [ "=" logic ]
 *
 * An equation is solved for its latest bit. Without one the formula is the new bit itself: of a
 * register of the current order if the indices count up from 0, and bit 0 if they count back.
 */
#ifndef GAMMAWALK_TEXT_READ_FEEDBACK_H
#define GAMMAWALK_TEXT_READ_FEEDBACK_H

#include "parser.h"

/* Reads the rest of the text, with any names before the formula. */
bool gw_parse_feedback(gw_rule *out, gw_parser *parser);

/* Whether a name comes next that has bits for its arguments, as f(x1, x2, x3) = does. */
bool gw_names_its_bits(gw_parser parser);

#endif
