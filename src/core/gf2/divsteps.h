/* The connection polynomial of a sequence, by the division steps of Bernstein and Yang ("Fast
 * constant-time gcd computation and modular inversion", 2019): a half-gcd that works from the low
 * end of its polynomials and so never divides.
 *
 * A sequence, read as a power series with its first bit lowest, is a fraction. In lowest terms its
 * denominator is the connection polynomial: the reciprocal of the minimal polynomial.
 */
#ifndef GAMMAWALK_CORE_GF2_DIVSTEPS_H
#define GAMMAWALK_CORE_GF2_DIVSTEPS_H

#include "calculation.h"
#include "gammawalk/core/gf2/poly.h"

/* For one period S of any length L: (x^L + 1) / gcd(x^L + 1, S). */
void gw_divsteps_period(gw_poly *connection, const gw_bits *period, gw_calculation *calc);

/* The very polynomial that Berlekamp-Massey finds for a finite string. Returns the span, which may
 * exceed its degree. */
size_t gw_divsteps_prefix(gw_poly *connection, const gw_bits *bits, gw_calculation *calc);

/* For a periodic sequence of span at most `span`, below 32, from its first 2 * span bits. */
uint32_t gw_divsteps_word(uint64_t bits, uint32_t span);

#endif
