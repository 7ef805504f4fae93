/* The spanning trees of G_Psi (Section 4.2). Joining at the pairs of one gives a Hamiltonian cycle
 * (join.h). Theorem 13 counts them, and Table 4 lists them. */
#ifndef GAMMAWALK_CORE_PAPER_TREES_H
#define GAMMAWALK_CORE_PAPER_TREES_H

#include "gammawalk/core/base/job.h"
#include "gammawalk/core/base/matrix.h"
#include "gammawalk/core/base/rng.h"
#include "gammawalk/core/paper/join.h"
#include "gammawalk/core/paper/pairs.h"

enum { GW_TREE_COUNT_CYCLES_MAX = 500, GW_TREES_LISTED_MAX = 100000 };

/* Theorem 13 (BEST): the number of spanning trees is any cofactor of M. It comes in decimal;
 * release it with gw_free. */
char *gw_trees_count(const gw_matrix *m);

/* M as Theorem 13 defines it: entry (i, i) counts the edges at C_i, and entry (i, k) is minus the
 * number of edges between C_i and C_k. For at most GW_TREE_COUNT_CYCLES_MAX cycles. */
void gw_trees_matrix_by_edges(gw_matrix *out, uint32_t order, const gw_cycles *cycles);

/* The same M, faster. */
void gw_trees_matrix(gw_matrix *out, uint32_t order, const gw_cycles *cycles);

/* Fails with GW_LIMIT unless the count, which is NULL for more cycles than that, is small enough to
 * list. */
bool gw_trees_check_listable(const char *count, gw_error *error);

/* One spanning tree: the indices of its pairs, increasing, and the cycle that it gives, from the
 * first vertex of C_1. Returns false to end the listing. */
typedef bool gw_tree_visitor(void *data, const gw_numbers *tree, const gw_walk *cycle);

/* Visits every spanning tree, in dictionary order of their pairs. False if the visitor ended it. */
bool gw_trees_each(const gw_cover *cover, const gw_cycles *cycles, const gw_pairs *pairs,
                   gw_tree_visitor *visit, void *data);

#endif
