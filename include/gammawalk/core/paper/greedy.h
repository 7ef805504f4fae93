/* The two greedy algorithms (Section 4.1). Each takes its preferred arc when that leads to a new
 * vertex, otherwise the other arc, and stops when neither does. */
#ifndef GAMMAWALK_CORE_PAPER_GREEDY_H
#define GAMMAWALK_CORE_PAPER_GREEDY_H

#include "gammawalk/core/paper/walk.h"

typedef enum {
    GW_PREFER_COMPLEMENT, /* Algorithm 1: red first */
    GW_PREFER_DOUBLE      /* Algorithm 2: blue first */
} gw_greedy_rule;

/* The paper's name for the rule. */
const char *gw_greedy_name(gw_greedy_rule rule);

/* The label that the rule tries first. */
static inline bool gw_greedy_preference(gw_greedy_rule rule)
{
    return rule == GW_PREFER_COMPLEMENT ? GW_RED : GW_BLUE;
}

/* The rule's next vertex after `vertex`, or 0 if it is stuck. `visited` is as in gw_walk_visited.
 */
uint32_t gw_greedy_next(uint32_t order, gw_greedy_rule rule, uint32_t vertex,
                        const gw_bits *visited);

/* Algorithms 1 and 2: runs the rule from `start` until it is stuck or has closed a Hamiltonian
 * cycle. */
void gw_greedy_walk(gw_walk *out, uint32_t order, gw_greedy_rule rule, uint32_t start);

/* The same among the vertices that are not yet `visited`, to which it adds its own. */
void gw_greedy_walk_on(gw_walk *out, gw_bits *visited, uint32_t order, gw_greedy_rule rule,
                       uint32_t start);

/* Whether an open walk has no arc to a vertex that is not `visited`. If the other visited vertices
 * make up whole cycles, one of its arcs then leads back to its start (Definition 2). */
bool gw_greedy_is_stuck(const gw_walk *walk, const gw_bits *visited);

/* Theorem 9: from vertex 1, Prefer Complement visits every vertex and ends at N. So every Gamma_n
 * has a Hamiltonian cycle (Corollary 10), and this is one. */
void gw_greedy_hamiltonian(gw_walk *out, uint32_t order);

/* The starts from which the rule gives a Hamiltonian cycle (Table 3), in increasing order. */
void gw_greedy_starts(gw_vertices *out, uint32_t order, gw_greedy_rule rule);

#endif
