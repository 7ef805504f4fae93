/* The permutation Psi (Theorem 6): a cover of Gamma_n whose cycles C_1, C_2, ... have an order and
 * a first vertex each. A zeroed struct is empty. */
#ifndef GAMMAWALK_CORE_PAPER_PSI_H
#define GAMMAWALK_CORE_PAPER_PSI_H

#include "gammawalk/core/paper/cover.h"

typedef struct {
    gw_cover cover;
    gw_vertices starts; /* one for each cycle */
} gw_psi;

/* Theorem 6: follows Prefer Complement from each start that is still unvisited, then from the least
 * vertex left. Wherever the rule is stuck, its path closes into a cycle (Definition 2). Blue arcs
 * are the second choice, so an even vertex that is not a start comes after its complement
 * (Lemma 7). Fails with GW_STOPPED. */
bool gw_psi_from_starts(gw_psi *out, uint32_t order, const gw_vertices *starts, const gw_job *job,
                        gw_error *error);

void gw_psi_copy(gw_psi *out, const gw_psi *psi);
bool gw_psi_equal(const gw_psi *a, const gw_psi *b);
void gw_psi_clear(gw_psi *psi);

/* Fails unless the cycles follow arcs of Gamma_n and hold every vertex once. A cycle may repeat
 * its first vertex at its end. */
bool gw_psi_from_cycles(gw_psi *out, uint32_t order, const gw_cycle_list *list, gw_error *error);

/* A Hamiltonian cycle as a Psi of one cycle. */
void gw_psi_from_walk(gw_psi *out, const gw_walk *cycle);

/* A Psi can also be built a cycle at a time. Until it is whole, its cover says nothing of the
 * vertices that are still free. */

/* Whether the walk is closed, or has an arc from its end back to its start. */
bool gw_psi_can_add(const gw_walk *walk);

/* Adds such a walk over free vertices as the next cycle. */
void gw_psi_add(gw_psi *psi, const gw_walk *walk);

/* Sets the bit of each vertex that its cycles hold, in a set like that of gw_walk_visited. */
void gw_psi_mark(gw_bits *visited, const gw_psi *psi);

/* The vertices that are not in such a set. */
void gw_psi_free_vertices(gw_bits *out, const gw_bits *visited);

#endif
