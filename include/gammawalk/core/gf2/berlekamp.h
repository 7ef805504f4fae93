/* Berlekamp-Massey: the shortest linear recurrence that produces a finite string of bits.
 *
 * FLINT's version assumes at least twice as many terms as the span, which a short walk lacks.
 */
#ifndef GAMMAWALK_CORE_GF2_BERLEKAMP_H
#define GAMMAWALK_CORE_GF2_BERLEKAMP_H

#include "gammawalk/core/gf2/period.h"

/* The longest string. */
#define GW_PREFIX_MAX GW_PERIOD_GENERAL_MAX

/* `minpoly` is the characteristic polynomial, whose degree is the span; it is divisible by x when
 * the first bits lie outside the recurrence. It is the only one of its degree exactly when twice
 * the span is at most the length. `profile`, unless NULL, gets the span of the first i + 1 bits at
 * index i; that takes quadratic time, and without it the time is that of a half-gcd. Fails with
 * GW_LIMIT or GW_STOPPED. */
bool gw_berlekamp_massey(gw_poly *minpoly, uint32_t *profile, const gw_bits *bits,
                         const gw_job *job, gw_error *error);

#endif
