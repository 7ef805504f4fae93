/* Uniform random Hamiltonian cycles, from a uniform tree of last exits (Wilson's algorithm). */
#ifndef GAMMAWALK_CORE_SEARCH_SAMPLE_H
#define GAMMAWALK_CORE_SEARCH_SAMPLE_H

#include "gammawalk/core/base/job.h"
#include "gammawalk/core/base/rng.h"
#include "gammawalk/core/paper/walk.h"

/* Extends the walk to a Hamiltonian cycle, each of its completions with the same chance. The walk
 * must not be a dead end. A walk of no arcs gives a uniform cycle. Fails with GW_STOPPED. */
bool gw_sample_finish(gw_walk *walk, gw_rng *rng, const gw_job *job, gw_error *error);

#endif
