/* The grammar of gw_read_poly, for the readers that take a polynomial among other forms. */
#ifndef GAMMAWALK_TEXT_READ_READ_POLY_H
#define GAMMAWALK_TEXT_READ_READ_POLY_H

#include "parser.h"

/* Reads the rest of the text. */
bool gw_parse_poly(gw_poly *out, gw_parser *parser);

#endif
