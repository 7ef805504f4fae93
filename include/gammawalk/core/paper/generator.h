/* Generators of walks (Definition 1) and the canonical generator c_H (Theorem 19).
 *
 * In the walk W_g, the arc leaving x^i g mod F is red exactly when multiplying by x needs a
 * reduction by F. So the labels are the digits of g / F, and since (x + 1) F = x^N + 1, the labels
 * read as a polynomial, first label highest, are (x + 1) g. Everything here follows from that.
 */
#ifndef GAMMAWALK_CORE_PAPER_GENERATOR_H
#define GAMMAWALK_CORE_PAPER_GENERATOR_H

#include "gammawalk/core/gf2/poly.h"
#include "gammawalk/core/paper/walk.h"

/* The degree of every canonical generator: 2^n - n - 2 (Theorem 17). */
static inline uint32_t gw_generator_degree(uint32_t order)
{
    return gw_gamma_size(order) - order - 1;
}

/* A polynomial of which only some coefficients are fixed: the `top` highest and the `bottom`
 * lowest. Bit i of `values` is the coefficient of x^i, or zero where that is not fixed. The
 * highest coefficient is a one or is open. */
typedef struct {
    gw_bits values;
    size_t top;
    size_t bottom;
} gw_partial_poly;

static inline bool gw_partial_fixed(const gw_partial_poly *p, size_t power)
{
    return power < p->bottom || power + p->top >= p->values.length;
}

/* The number of coefficients that are not fixed. With none, `values` is a gw_poly. */
static inline size_t gw_partial_open(const gw_partial_poly *p)
{
    return p->top + p->bottom >= p->values.length ? 0 : p->values.length - p->top - p->bottom;
}

/* What every completion of the walk shares of g, the generator from the walk's own start. */
void gw_walk_generator(gw_partial_poly *out, const gw_walk *walk);

/* What every completion shares of c_H. Each arc after vertex N fixes one coefficient from the top,
 * and each arc before it one from the bottom. Until the walk meets N only the two ends are fixed.
 */
void gw_walk_canonical(gw_partial_poly *out, const gw_walk *walk);

/* c_H of a Hamiltonian cycle. */
void gw_cycle_generator(gw_poly *out, const gw_walk *cycle);

/* One period of the power series c_H / F (Table 2): the labels reversed, up to rotation. */
void gw_cycle_series(gw_bits *out, const gw_walk *cycle);

/* W_g up to its first repeat or zero. `*stop` is the vertex that would repeat, or 0.
 * Fails if W_g begins at zero. */
bool gw_walk_from_generator(gw_walk *out, uint32_t *stop, uint32_t order, const gw_poly *g,
                            gw_error *error);

#endif
