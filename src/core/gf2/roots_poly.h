/* From a period's roots to its polynomials. */
#ifndef GAMMAWALK_CORE_GF2_ROOTS_POLY_H
#define GAMMAWALK_CORE_GF2_ROOTS_POLY_H

#include "roots.h"
#include "gammawalk/core/gf2/poly.h"

/* The two factors of x^N + 1: `common` = gcd(x^N + 1, E), with E as in period.h, and the minimal
 * polynomial. `common` may be NULL. Linear time when either factor is small. */
void gw_roots_split(gw_poly *common, gw_poly *minpoly, const gw_roots *roots, gw_calculation *calc);

#endif
