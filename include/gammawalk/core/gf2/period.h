/* The minimal polynomial of a periodic sequence, given one period of L >= 1 bits.
 *
 * "Minimal polynomial" always means the characteristic one: x^4 + x + 1 stands for
 * s[i+4] = s[i+1] + s[i]. It is (x^L + 1) / gcd(x^L + 1, E), where E has the bits as its
 * coefficients, the first one highest. Its degree is the span, or linear complexity.
 *
 * A length 2^n - 1 takes the roots of E in GF(2^n) (roots.h), a length 2^n the algorithm of Games
 * and Chan, and any other a half-gcd (divsteps.h). Each runs on the calling thread alone.
 */
#ifndef GAMMAWALK_CORE_GF2_PERIOD_H
#define GAMMAWALK_CORE_GF2_PERIOD_H

#include "gammawalk/core/base/job.h"
#include "gammawalk/core/gf2/poly.h"

/* The longest period whose length is neither 2^n nor 2^n - 1. Those two go up to n = 26. */
#define GW_PERIOD_GENERAL_MAX ((size_t)1 << 22)

/* These two, and gw_period_split, fail with GW_LIMIT or GW_STOPPED. */
bool gw_period_span(size_t *span, const gw_bits *period, const gw_job *job, gw_error *error);
bool gw_period_minpoly(gw_poly *minpoly, const gw_bits *period, const gw_job *job, gw_error *error);

/* For 2^n - 1 bits of even weight, splits F = (x^L + 1) / (x + 1) into d = gcd(E, F) and their
 * minimal polynomial f = F / d. This is the fast way to Theorem 20 (paper/minpoly.h).
 * Refuses a length that is not that of an order from 3 to 26. */
bool gw_period_split(gw_poly *d, gw_poly *f, const gw_bits *labels, const gw_job *job,
                     gw_error *error);

/* The plain version of gw_period_minpoly, by FLINT's gcd. */
void gw_period_minpoly_gcd(gw_poly *minpoly, const gw_bits *period);

#endif
