/* The roots in GF(2^n) of a period of N = 2^n - 1 bits, read as a polynomial S(x) with its first
 * bit lowest.
 *
 * x^N + 1 has every nonzero element as a root, once, so a gcd with it is known from the roots
 * alone. For a cycle's labels those other than 1 are the inverses of the roots of d = gcd(c_H, F)
 * (Theorem 20); and 1 is a root exactly when the weight is even.
 */
#ifndef GAMMAWALK_CORE_GF2_ROOTS_H
#define GAMMAWALK_CORE_GF2_ROOTS_H

#include "calculation.h"
#include "cosets.h"
#include "gammawalk/core/base/bits.h"

typedef struct {
    gw_cosets cosets;
    gw_bits is_root; /* for each of the cosets' points */
    size_t count;    /* of nonzero roots in the whole field: N minus the span */
} gw_roots;

/* For n from 3 to 26. Overwrites `roots` without releasing it. */
void gw_roots_find(gw_roots *roots, const gw_bits *period, gw_calculation *calc);
void gw_roots_clear(gw_roots *roots);

#endif
