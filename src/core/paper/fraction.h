/* A periodic sequence as a fraction g / f (Section 2): its bits are the coefficients of that power
 * series, the first lowest. Here f(0) = 1 and deg g < deg f.
 *
 * These are the paper's statements as they stand, by long division, and are meant for small orders.
 */
#ifndef GAMMAWALK_CORE_PAPER_FRACTION_H
#define GAMMAWALK_CORE_PAPER_FRACTION_H

#include "gammawalk/core/gf2/poly.h"

/* x^i g mod f. The output may be g. */
void gw_fraction_times_x(gw_poly *out, const gw_poly *g, size_t i, const gw_poly *f);

/* (x^i g mod f) mod x^n, as a number. With f = F it is a vertex of the walk W_g. */
uint32_t gw_fraction_vertex(uint32_t order, const gw_poly *g, size_t i, const gw_poly *f);

/* Lemma 4: without its first k bits, where k < period, the sequence g / f is g_k / f. */
void gw_fraction_shift(gw_poly *g_k, const gw_poly *g, const gw_poly *f, size_t period, size_t k);

/* Lemma 5: g / f, of period N, is a modified de Bruijn sequence exactly when those numbers for
 * i < N are Omega, the numbers from 1 to N. */
bool gw_fraction_is_modified(uint32_t order, const gw_poly *g, const gw_poly *f);

#endif
