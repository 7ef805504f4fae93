/* Every Hamiltonian cycle that meets a goal of low span. These searches go through the sequences
 * that have the span, which are far fewer than the cycles, so finding none is a proof. */
#ifndef GAMMAWALK_CORE_LOWSPAN_EXACT_H
#define GAMMAWALK_CORE_LOWSPAN_EXACT_H

#include "gammawalk/core/lowspan/goal.h"

/* Different cycles from vertex N, in the order of their labels. A zeroed struct is empty. */
typedef struct {
    gw_walk *cycles;
    size_t count;
    size_t capacity;
} gw_cycle_set;

/* Adds the cycle with these labels, unless it is there already. */
void gw_cycle_set_add(gw_cycle_set *set, uint32_t order, const gw_bits *labels);
void gw_cycle_set_clear(gw_cycle_set *set);

/* How many times the usual budget the search needs: at least 1, and UINT64_MAX if it cannot be run.
 * This is worked out from the goal alone. The usual budget is about ten seconds on two cores. */
uint64_t gw_exact_effort(const gw_goal *goal);

/* For a goal that has such an effort, and whose polynomial, if it has one, divides F. `polynomials`
 * gets the number of minimal polynomials that were covered: the divisors of F that meet the goal
 * and have the period N. Fails with GW_STOPPED. */
bool gw_exact_search(gw_cycle_set *out, uint64_t *polynomials, const gw_goal *goal,
                     const gw_job *job, gw_error *error);

#endif
