/* The grammar of a polynomial written as a formula.
 *
 *     equation = { name "=" } sum { "=" sum }
 *     sum      = [sign] term { sign term | [sign] dots [sign] term }
 *     term     = power { [ "*" | "/" | "//" | "div" ] power }
 *     power    = primary [ "^" exponent | superscript | number ]
 *     primary  = [ ring "!" ] ( number | element | variable | "F" | [call] open sum close
 *                              | \frac | \sum | degrees )
 *
 * A bare number is an exponent where a PDF has lost its raising: in x10 and in (x+1)2.
 */
#ifndef GAMMAWALK_TEXT_READ_EXPRESSION_H
#define GAMMAWALK_TEXT_READ_EXPRESSION_H

#include "parser.h"

/* Reads the rest of the text. `formula` tells whether the text showed itself to be one, even when
 * reading fails. If it did not, as with 10O11, it is not a polynomial but damaged bits. */
bool gw_parse_expression(gw_poly *out, bool *formula, gw_parser *parser);

#endif
