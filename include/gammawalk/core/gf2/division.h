/* Long division and Euclid's algorithm, one step at a time, as they are done by hand. For their
 * results alone, gw_poly_divrem and gw_poly_gcd are faster. */
#ifndef GAMMAWALK_CORE_GF2_DIVISION_H
#define GAMMAWALK_CORE_GF2_DIVISION_H

#include "gammawalk/core/gf2/poly.h"

/* After every step, the dividend is quotient * divisor + left. */
typedef struct {
    const gw_poly *divisor;
    gw_poly quotient;
    gw_poly left;
    size_t shift; /* the latest step added x^shift times the divisor */
    size_t steps;
} gw_division;

/* The divisor must outlast the division. A division by zero has no steps. */
gw_division gw_division_begin(const gw_poly *dividend, const gw_poly *divisor);

/* Cancels the leading term of what is left. False if what is left is already the remainder. */
bool gw_division_step(gw_division *division);

void gw_division_clear(gw_division *division);

/* The two polynomials of the next division. Once `divisor` is zero, `dividend` is the gcd. */
typedef struct {
    gw_poly dividend;
    gw_poly divisor;  /* after a step, the remainder of that step */
    gw_poly quotient; /* of the latest step */
    size_t steps;
} gw_euclid;

gw_euclid gw_euclid_begin(const gw_poly *dividend, const gw_poly *divisor);

/* Makes the next division. False if the algorithm has already ended. */
bool gw_euclid_step(gw_euclid *euclid);

void gw_euclid_clear(gw_euclid *euclid);

#endif
