/* The digraph Gamma_n (Section 3). Its vertices are 1 .. N, where N = 2^n - 1. The blue arc
 * (label 0) goes from A to 2A mod 2^n, and the red arc (label 1) to N minus that.
 *
 * Vertices A and A + 2^(n-1) share their two successors, a complementary pair r + s = N
 * (Lemma 8). We call this crossing a switch, a word that the paper does not use, and number it
 * A mod 2^(n-1). Switch 0 is the odd one out: it has only the red arc from 2^(n-1) to N.
 */
#ifndef GAMMAWALK_CORE_PAPER_GAMMA_H
#define GAMMAWALK_CORE_PAPER_GAMMA_H

#include "gammawalk/core/base/error.h"
#include "gammawalk/core/base/order.h"

/* Labels, as values of type bool. */
#define GW_BLUE false
#define GW_RED true

/* N: the number of vertices, and the last of them. */
static inline uint32_t gw_gamma_size(uint32_t order)
{
    return gw_order_size(order);
}

/* 2^(n-1): the number of switches, and the vertex that has no blue arc. */
static inline uint32_t gw_gamma_half(uint32_t order)
{
    return (UINT32_C(1) << order) / 2;
}

/* Corollary 18: Gamma_n has 2 to this power Hamiltonian cycles, one for each modified de Bruijn
 * sequence up to rotation. */
static inline uint32_t gw_gamma_cycles_exponent(uint32_t order)
{
    return gw_gamma_half(order) - order;
}

/* Where the arc with this label leads; 0 for the blue arc that 2^(n-1) lacks. */
static inline uint32_t gw_gamma_next(uint32_t order, uint32_t vertex, bool label)
{
    return ((vertex << 1) ^ (0U - (uint32_t)label)) & gw_gamma_size(order);
}

/* The label of both arcs into a vertex: red arcs end at odd vertices. */
static inline bool gw_gamma_label_into(uint32_t vertex)
{
    return vertex & 1U;
}

/* The switch that a vertex's arcs pass through. */
static inline uint32_t gw_gamma_switch_after(uint32_t order, uint32_t vertex)
{
    return vertex & (gw_gamma_half(order) - 1);
}

/* The switch that the arcs into a vertex pass through. */
static inline uint32_t gw_gamma_switch_before(uint32_t order, uint32_t vertex)
{
    return ((vertex ^ (0U - (vertex & 1U))) & gw_gamma_size(order)) >> 1;
}

/* "blue" or "red". */
const char *gw_gamma_colour(bool label);

bool gw_gamma_check_order(uint64_t order, gw_error *error);
bool gw_gamma_check_vertex(uint32_t order, uint64_t vertex, gw_error *error);

/* Fails, naming the arcs that exist, unless from -> to is an arc. */
bool gw_gamma_check_arc(uint32_t order, uint32_t from, uint32_t to, gw_error *error);

#endif
