/* The methods of find.h that go from cycle to cycle. */
#ifndef GAMMAWALK_CORE_SEARCH_FIND_METHODS_H
#define GAMMAWALK_CORE_SEARCH_FIND_METHODS_H

#include "residues.h"
#include "gammawalk/core/base/rng.h"
#include "gammawalk/core/lowspan/goal.h"

/* Gets the labels of a cycle, from some vertex. Returns false to end the search. */
typedef bool gw_labels_visitor(void *data, const gw_bits *labels);

/* Visits every cycle that meets the goal, always in the same order, up to
 * GW_ENUMERATE_ANY_ORDER_MAX. Fails with GW_STOPPED. */
bool gw_sieve(const gw_goal *goal, gw_labels_visitor *visit, void *data, const gw_job *job,
              gw_error *error);

/* The m-sequence of a primitive polynomial; given NULL, that of the least one. */
void gw_m_sequence(gw_walk *out, uint32_t order, const gw_poly *primitive);

/* A search among random cycles, which can be taken up again. */
typedef struct {
    const gw_goal *goal;
    gw_rng rng;
    gw_residues residues;
    gw_bits labels; /* of the last cycle tried */
    uint64_t tried;
    bool met; /* by that cycle */
} gw_sampler;

void gw_sampler_init(gw_sampler *out, const gw_goal *goal, uint64_t seed);
void gw_sampler_clear(gw_sampler *sampler);

/* Goes on until the goal is met, or `effort` times the usual number of cycles have been tried in
 * all. Fails with GW_STOPPED. */
bool gw_sampler_run(gw_sampler *sampler, uint64_t effort, const gw_job *job, gw_error *error);

#endif
