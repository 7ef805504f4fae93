#include "gammawalk/core/lowspan/goal.h"

#include "gammawalk/core/paper/minpoly.h"
#include "gammawalk/core/registers/sequence.h"

enum { PLAIN_GCD_ORDER_MAX = 16 };

bool gw_goal_is_met(const gw_goal *goal, const gw_poly *minpoly)
{
    return goal->any || (goal->minpoly != NULL ? gw_bits_equal(minpoly, goal->minpoly)
                                               : goal->span == minpoly->length - 1);
}

static bool is_hamiltonian(const gw_walk *cycle)
{
    gw_sequence sequence = {0};
    gw_sequence_recognise(&sequence, &cycle->labels);
    const bool is = sequence.kind == GW_KIND_MODIFIED && gw_walk_equal(&sequence.cycle, cycle);
    gw_sequence_clear(&sequence);
    return is;
}

bool gw_goal_check(gw_poly *minpoly, const gw_goal *goal, const gw_walk *cycle, const gw_job *job,
                   gw_error *error)
{
    const bool is_cycle = cycle->order == goal->order && is_hamiltonian(cycle);
    gw_poly d = {0};
    bool ok = true;
    if (is_cycle && cycle->order <= PLAIN_GCD_ORDER_MAX) {
        gw_minpoly_by_gcd(&d, minpoly, cycle);
    } else if (is_cycle) {
        ok = gw_minpoly_of_cycle(&d, minpoly, cycle, job, error);
    }
    gw_bits_clear(&d);
    return ok && ((is_cycle && gw_goal_is_met(goal, minpoly)) ||
                  GW_REFUSE(error, "the search gave a cycle that fails its check, which is a fault "
                                   "in gammawalk; nothing was changed"));
}
