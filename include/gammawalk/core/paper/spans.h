/* Which spans are possible (Section 2): Theorem 2 for de Bruijn sequences, and Theorem 3 for
 * modified ones. F is the product of the irreducible polynomials whose degree divides n and
 * exceeds 1. */
#ifndef GAMMAWALK_CORE_PAPER_SPANS_H
#define GAMMAWALK_CORE_PAPER_SPANS_H

#include "gammawalk/core/paper/gamma.h"

/* Theorem 2: a de Bruijn sequence has the minimal polynomial (x + 1)^span, and this holds of its
 * span. gf2/period.h finds it. */
static inline bool gw_span_fits_de_bruijn(uint32_t order, uint64_t span)
{
    return span > gw_gamma_half(order) && span <= UINT64_C(1) << order;
}

/* 2^n - 2, the degree of F. */
static inline uint32_t gw_span_greatest(uint32_t order)
{
    return gw_gamma_size(order) - 1;
}

/* How many irreducible factors of this degree F has: the paper's I(degree), or 0. */
uint32_t gw_span_factor_count(uint32_t order, uint32_t degree);

/* Theorem 3: whether the span is a sum of a_d d over the divisors d of n, with a_d at most I(d).
 * We leave out d = 1, which never contributes, so these are the degrees of the divisors of F. */
bool gw_span_is_sum(uint32_t order, uint64_t span);

#endif
