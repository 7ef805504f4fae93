/* How a text names GF(2), and the polynomials and vectors over it. Each gw_take_ function passes
 * its form if that comes next and says whether it did. */
#ifndef GAMMAWALK_TEXT_READ_RING_H
#define GAMMAWALK_TEXT_READ_RING_H

#include "parser.h"

/* GF(2), \mathbb{F}_2[x], PolynomialRing(GF(2)), ZZ, or a name that the text gave to one. */
bool gw_take_ring(gw_parser *parser);

/* Magma's GF(2)! or P!, which moves the next value into a ring. */
bool gw_take_coercion(gw_parser *parser);

/* Whether the current token begins a name that the text gave to a ring. */
bool gw_at_ring_name(const gw_parser *parser);

/* Takes the unknown name that comes next for a ring's, with a note, if it is used as one: R(x + 1),
 * P!(x + 1), or `within_list` F(1). It passes nothing, but gw_take_ring knows the name after it. */
bool gw_adopt_ring_name(gw_parser *parser, bool within_list);

/* Fails if a field other than GF(2) comes next. */
bool gw_check_field(const gw_parser *parser);

#endif
