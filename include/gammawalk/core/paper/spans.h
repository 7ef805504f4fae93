/* What the factors of F say about the spans of cycles. F is the product of the irreducible
 * polynomials whose degree divides n and exceeds 1. */
#ifndef GAMMAWALK_CORE_PAPER_SPANS_H
#define GAMMAWALK_CORE_PAPER_SPANS_H

#include "gammawalk/core/paper/gamma.h"

/* 2^n - 2, the degree of F. */
static inline uint32_t gw_span_greatest(uint32_t order)
{
    return gw_gamma_size(order) - 1;
}

/* How many irreducible factors of this degree F has: the paper's I(degree), or 0. */
uint32_t gw_span_factor_count(uint32_t order, uint32_t degree);

/* Whether a divisor of F has this degree. This is Theorem 3, with its sum over d > 1 only. */
bool gw_span_is_sum(uint32_t order, uint64_t span);

/* A heuristic, and no theorem: the share of the cycles that would have the greatest span if each
 * factor of F, of degree k, divided c_H independently with chance 2^-k. */
double gw_span_heuristic(uint32_t order);

#endif
