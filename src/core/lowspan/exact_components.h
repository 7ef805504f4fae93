/* The sequences of one irreducible factor p of F. Each is Tr(c x^t) modulo p for one coefficient c,
 * a polynomial of lower degree than p. A sequence whose minimal polynomial divides F is a sum of
 * such components, one for each of its factors.
 *
 * Rotating a sequence by one place multiplies every coefficient by x, and squaring every
 * coefficient decimates it by (N + 1) / 2. Neither changes its minimal polynomial.
 */
#ifndef GAMMAWALK_CORE_LOWSPAN_EXACT_COMPONENTS_H
#define GAMMAWALK_CORE_LOWSPAN_EXACT_COMPONENTS_H

#include "gammawalk/core/base/numbers.h"
#include "gammawalk/core/gf2/factor_table.h"

/* The components with the coefficients 1, x, x^2, ..., in as many rows as p has degree. A row is
 * the first 64 * `words` bits. */
void gw_component_rows(uint64_t *rows, size_t words, const gw_factor *p);

/* Pairs of coefficients other than zero, for p and for q, from which rotating and squaring give all
 * the others. Each pair is one number, with the coefficient for q above the deg p bits of that for
 * p. If q is NULL these are coefficients for p alone. */
void gw_component_pairs(gw_numbers *out, uint32_t order, const gw_factor *p, const gw_factor *q);

#endif
