/* Joining cycles (Section 4.2): two at a complementary pair (Lemma 11), and so all of them into a
 * Hamiltonian cycle (Theorem 12). pairs.h lists the pairs, and trees.h counts the ways to join. */
#ifndef GAMMAWALK_CORE_PAPER_JOIN_H
#define GAMMAWALK_CORE_PAPER_JOIN_H

#include "gammawalk/core/paper/cover.h"

/* Lemma 11: two cycles can be joined if one holds r and the other its complement N - r. Here and
 * below, r is not N. */
bool gw_join_is_possible(const gw_cover *cover, uint32_t r);

/* Makes that join, by exchanging the predecessors of r and N - r. If they lie on one cycle, returns
 * false and changes nothing. Where that is known already, gw_cover_flip saves the walk round. */
bool gw_join_pair(gw_cover *cover, uint32_t r);

/* Theorem 12: joining wherever it is possible leaves a single cycle. `tree` gets the lesser vertex
 * of each pair used; the pairs are a spanning tree of G_Psi. The time is quadratic in N. */
void gw_join_all(gw_vertices *tree, gw_cover *cover);

/* The cycles of `cover`, as gw_cover_cycles numbers them, found from those of `earlier` without
 * walking. That works, and returns true, only if `cover` came from `earlier` by joins alone. */
bool gw_cycles_after_joins(gw_cycles *out, const gw_cover *cover, const gw_cover *earlier,
                           const gw_cycles *earlier_cycles);

#endif
