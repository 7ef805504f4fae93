/* Generators of walks (Definition 1) and the canonical generator c_H (Section 5).
 *
 * In the walk W_g, the arc leaving x^i g mod F is red exactly when multiplying by x needs a
 * reduction by F. So the labels are the digits of g / F, and since (x + 1) F = x^N + 1, the labels
 * read as a polynomial, first label highest, are (x + 1) g. The fast functions use that;
 * those marked "plain" follow the paper's words, and are meant for small orders.
 */
#ifndef GAMMAWALK_CORE_PAPER_GENERATOR_H
#define GAMMAWALK_CORE_PAPER_GENERATOR_H

#include "gammawalk/core/gf2/poly.h"
#include "gammawalk/core/paper/walk.h"

/* Definition 1, plain: vertex i of the walk W_g is (x^i g mod F) mod x^n. */
uint32_t gw_generator_vertex(uint32_t order, const gw_poly *g, size_t i);

/* Definition 1, fast: W_g up to its first repeat or zero. `*stop` is the vertex that would repeat,
 * or 0. Fails if W_g begins at zero. */
bool gw_walk_from_generator(gw_walk *out, uint32_t *stop, uint32_t order, const gw_poly *g,
                            gw_error *error);

/* g mod F, in linear time. */
void gw_generator_reduce(gw_poly *out, uint32_t order, const gw_poly *g);

/* Lemma 16, plain: h = x^k g mod F. For k < N these are all the generators of g's cycle. */
void gw_generator_shift(gw_poly *h, uint32_t order, const gw_poly *g, size_t k);

/* Definition 3, plain: c_H is the one of least degree among them. The output must not be g. */
void gw_generator_least(gw_poly *out, uint32_t order, const gw_poly *g);

/* Theorem 17: every c_H has the degree 2^n - n - 2. */
static inline uint32_t gw_generator_degree(uint32_t order)
{
    return gw_gamma_size(order) - order - 1;
}

/* Theorem 19, plain: c_H of a Hamiltonian cycle, one coefficient for each arc after vertex N. Its k
 * runs from 1 to 2^n - n - 3, where the preprint has 0 to 2^n - 2. */
void gw_generator_by_congruences(gw_poly *out, const gw_walk *cycle);

/* Theorem 19, fast. */
void gw_cycle_generator(gw_poly *out, const gw_walk *cycle);

/* One period of the power series c_H / F (Table 2): the labels reversed, up to rotation. */
void gw_cycle_series(gw_bits *out, const gw_walk *cycle);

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

/* Corollary 15: a Hamiltonian cycle is W_g for a g that depends on its start. This gives that g or,
 * for a shorter walk, the coefficients that all its completions share. */
void gw_walk_generator(gw_partial_poly *out, const gw_walk *walk);

/* Theorem 19, part of the way: the coefficients of c_H that all completions share. Each arc after
 * vertex N fixes one coefficient from the top, and each arc before it one from the bottom. Until
 * the walk meets N only the two ends are fixed.
 */
void gw_walk_canonical(gw_partial_poly *out, const gw_walk *walk);

#endif
