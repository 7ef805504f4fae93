/* Drawing at random: a Hamiltonian cycle, a Psi, or a spanning tree of G_Psi. The cycles and the
 * trees are uniform, by Wilson's algorithm. */
#ifndef GAMMAWALK_CORE_SEARCH_SAMPLE_H
#define GAMMAWALK_CORE_SEARCH_SAMPLE_H

#include "gammawalk/core/base/job.h"
#include "gammawalk/core/base/rng.h"
#include "gammawalk/core/paper/psi.h"

/* Extends the walk to a Hamiltonian cycle, each of its completions with the same chance. The walk
 * must not be a dead end. A walk of no arcs gives a uniform cycle. Fails with GW_STOPPED. */
bool gw_sample_finish(gw_walk *walk, gw_rng *rng, const gw_job *job, gw_error *error);

/* Psi from n random starts, drawn again until there are two cycles or more. So few starts give
 * about n cycles, which can be joined by hand; random starts throughout would give hundreds.
 * Fails with GW_STOPPED. */
bool gw_sample_psi(gw_psi *out, uint32_t order, gw_rng *rng, const gw_job *job, gw_error *error);

/* A uniform spanning tree of G_Psi, as one vertex of each of its pairs. Fails with GW_STOPPED. */
bool gw_sample_tree(gw_vertices *out, uint32_t order, const gw_cycles *cycles, gw_rng *rng,
                    const gw_job *job, gw_error *error);

#endif
