/* The spanning trees of G_Psi. Flipping the pairs of one joins all cycles into a Hamiltonian cycle
 * (Theorem 12), and Theorem 13 counts them. */
#ifndef GAMMAWALK_CORE_PAPER_TREES_H
#define GAMMAWALK_CORE_PAPER_TREES_H

#include "gammawalk/core/base/job.h"
#include "gammawalk/core/base/rng.h"
#include "gammawalk/core/paper/matrix.h"
#include "gammawalk/core/paper/pairs.h"

enum { GW_TREE_COUNT_CYCLES_MAX = 500, GW_TREES_LISTED_MAX = 100000 };

/* The matrix M of Theorem 13, for at most GW_TREE_COUNT_CYCLES_MAX cycles. Its gw_matrix_cofactor
 * is the number of spanning trees. */
void gw_trees_matrix(gw_matrix *out, uint32_t order, const gw_cycles *cycles);

/* Fails with GW_LIMIT unless that number, which is NULL past the limit, is small enough to list. */
bool gw_trees_check_listable(const char *count, gw_error *error);

/* One spanning tree: the indices of its pairs, increasing, and the cycle that it gives, from the
 * first vertex of C_1. Returns false to end the listing. */
typedef bool gw_tree_visitor(void *data, const gw_numbers *tree, const gw_walk *cycle);

/* Visits every spanning tree, in dictionary order of their pairs. False if the visitor ended it. */
bool gw_trees_each(const gw_cover *cover, const gw_cycles *cycles, const gw_pairs *pairs,
                   gw_tree_visitor *visit, void *data);

/* A uniform spanning tree, as one vertex of each of its pairs. Fails with GW_STOPPED. */
bool gw_trees_random(gw_vertices *out, uint32_t order, const gw_cycles *cycles, gw_rng *rng,
                     const gw_job *job, gw_error *error);

#endif
