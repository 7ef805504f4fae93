/* The period of any polynomial, from its irreducible factors. It is the least e for which the
 * polynomial divides x^e + 1, once any factors x are taken out. */
#ifndef GAMMAWALK_CORE_GF2_POLY_PERIOD_H
#define GAMMAWALK_CORE_GF2_POLY_PERIOD_H

#include "gammawalk/core/gf2/poly.h"

/* The period of an irreducible polynomial of degree k divides 2^k - 1, and is found from the primes
 * of that number. So it is known if k is at most GW_PERIOD_DEGREE_MAX, if 2^k - 1 is a prime below
 * 2^4096, or if the period is short enough to be found by counting. */
enum { GW_PERIOD_DEGREE_MAX = 64, GW_PERIOD_COUNTED_MAX = 1 << 16 };

typedef struct {
    char *digits;      /* in decimal; NULL if the period of some factor is not known */
    uint64_t number;   /* the same modulo 2^64 */
    uint32_t tail;     /* the number of factors x */
    bool is_primitive; /* the polynomial has a degree k, and the period 2^k - 1 */
} gw_poly_period;

/* Release the digits with gw_free. */
gw_poly_period gw_period_of_factors(const gw_factors *factors);

#endif
