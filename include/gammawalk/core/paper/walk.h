/* A walk through Gamma_n that repeats no vertex: its first vertex and the labels of its arcs.
 *
 * A walk that reaches all N vertices always has an arc back to its start, and is closed at once.
 * So a walk has at most N - 2 labels, or exactly N, and then it is a Hamiltonian cycle.
 */
#ifndef GAMMAWALK_CORE_PAPER_WALK_H
#define GAMMAWALK_CORE_PAPER_WALK_H

#include "gammawalk/core/base/bits.h"
#include "gammawalk/core/base/vertices.h"
#include "gammawalk/core/paper/gamma.h"

/* The index of a vertex that is not on the walk. */
#define GW_NOWHERE UINT32_MAX

typedef struct {
    uint32_t order;
    uint32_t start;
    gw_bits labels;
} gw_walk;

/* The walk of no arcs at `start`. */
void gw_walk_begin(gw_walk *out, uint32_t order, uint32_t start);
void gw_walk_copy(gw_walk *out, const gw_walk *walk);
bool gw_walk_equal(const gw_walk *a, const gw_walk *b);
void gw_walk_clear(gw_walk *walk);

static inline bool gw_walk_is_hamiltonian(const gw_walk *walk)
{
    return walk->labels.length == gw_gamma_size(walk->order);
}

/* The number of vertices on the walk. */
static inline uint32_t gw_walk_size(const gw_walk *walk)
{
    return (uint32_t)walk->labels.length + !gw_walk_is_hamiltonian(walk);
}

/* The vertex reached after `arcs` arcs, in O(n) time. */
uint32_t gw_walk_vertex(const gw_walk *walk, size_t arcs);

/* Where the last arc leads: for a Hamiltonian cycle, the start. */
uint32_t gw_walk_end(const gw_walk *walk);

/* The number of arcs before `vertex`, or GW_NOWHERE. */
uint32_t gw_walk_index(const gw_walk *walk, uint32_t vertex);

/* 2^n bits: bit A is set if A is on the walk. Bit 0 is set too, since no arc may go there. */
void gw_walk_visited(gw_bits *out, const gw_walk *walk);

/* The same before any vertex has been visited. */
void gw_none_visited(gw_bits *out, uint32_t order);

/* Adds the closing arc if the walk has just reached its Nth vertex. */
void gw_walk_close(gw_walk *walk);

/* Takes one arc and marks it in `visited`, or says why it cannot be taken. */
bool gw_walk_step(gw_walk *walk, gw_bits *visited, bool label, gw_error *error);

/* The walk through at least one vertex. A whole cycle may repeat its first vertex at the end. */
bool gw_walk_from_vertices(gw_walk *out, uint32_t order, const gw_vertices *list, gw_error *error);

/* Theorem 14: the labels of a Hamiltonian cycle are a modified de Bruijn sequence. This is the way
 * back, from such a sequence to its cycle. */
void gw_cycle_from_labels(gw_walk *out, uint32_t order, const gw_bits *labels);

/* Makes a Hamiltonian cycle begin at `start`. */
void gw_cycle_restart(gw_walk *cycle, uint32_t start);

/* The cycle whose labels are some rotation of these, from vertex N. */
void gw_cycle_from_n(gw_walk *out, uint32_t order, const gw_bits *labels);

/* The last n labels of any walk that ends at `vertex`, the latest lowest. This map makes Gamma_n
 * the de Bruijn graph without its zero vertex. */
static inline uint32_t gw_walk_window(uint32_t order, uint32_t vertex)
{
    return (vertex ^ (vertex << 1)) & gw_gamma_size(order);
}

#endif
