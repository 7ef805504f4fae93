/* What a search looks for (Theorem 1): a Hamiltonian cycle with a given span, or whose labels have
 * a given minimal polynomial. */
#ifndef GAMMAWALK_CORE_LOWSPAN_GOAL_H
#define GAMMAWALK_CORE_LOWSPAN_GOAL_H

#include "gammawalk/core/base/job.h"
#include "gammawalk/core/gf2/poly.h"
#include "gammawalk/core/paper/walk.h"

typedef struct {
    uint32_t order;
    uint64_t span;          /* not used if there is a polynomial */
    const gw_poly *minpoly; /* of the labels, and not zero; or NULL */
    bool any;               /* every cycle meets the goal, and the two above are not used */
} gw_goal;

static inline uint64_t gw_goal_span(const gw_goal *goal)
{
    return goal->minpoly != NULL ? goal->minpoly->length - 1 : goal->span;
}

/* Whether labels with this minimal polynomial meet the goal. */
bool gw_goal_is_met(const gw_goal *goal, const gw_poly *minpoly);

/* Checks a search's result by code that no search uses: that the windows of the labels differ, and
 * that the f of Theorem 20, which it gives, meets the goal. Above order 16 the plain gcd would take
 * seconds, so f comes from the roots. Fails if the check does, or with GW_STOPPED. */
bool gw_goal_check(gw_poly *minpoly, const gw_goal *goal, const gw_walk *cycle, const gw_job *job,
                   gw_error *error);

#endif
