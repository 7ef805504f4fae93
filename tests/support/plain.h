/* The mathematics done the slow and literal way, on arrays of bytes, to hold the core to. */
#ifndef GAMMAWALK_TESTS_PLAIN_H
#define GAMMAWALK_TESTS_PLAIN_H

#include "gammawalk/core/paper/walk.h"
#include "support/check.h"

/* Calls `visit`, unless it is NULL, on each Hamiltonian cycle that extends the walk. Returns their
 * number. A depth-first search. */
size_t plain_completions(const gw_walk *walk, void (*visit)(const gw_walk *cycle, void *data),
                         void *data);

/* The first `count` vertices of W_g, by (x^i g mod F) mod x^n. Release them with free. */
uint32_t *plain_walk_of(const gw_poly *g, uint32_t order, size_t count);

/* Berlekamp-Massey on `length` bits of the period, repeated as need be. */
gw_poly plain_minpoly(const gw_bits *period, size_t length);

/* A walk of up to `arcs` random arcs from a random vertex; it may well be a dead end. */
gw_walk random_walk(gw_rng *rng, uint32_t order, size_t arcs);

#endif
