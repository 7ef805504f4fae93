#include "exact_methods.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/period.h"

static const double USUAL_BUDGET = 2e10;

void gw_harvest_offer(gw_harvest *harvest, uint32_t thread, const gw_bits *labels,
                      const gw_job *job)
{
    gw_poly minpoly = {0};
    if (gw_period_minpoly(&minpoly, labels, job, NULL) && gw_goal_is_met(harvest->goal, &minpoly)) {
        gw_cycle_set_add(&harvest->found[thread], harvest->goal->order, labels);
    }
    gw_bits_clear(&minpoly);
}

uint64_t gw_exact_effort(const gw_goal *goal)
{
    const double work =
        goal->minpoly != NULL ? gw_exact_polynomial_work(goal) : gw_exact_span_work(goal);
    const double effort = work / USUAL_BUDGET;
    return effort < (double)INT64_MAX ? (uint64_t)effort + 1 : UINT64_MAX;
}

bool gw_exact_search(gw_cycle_set *out, uint64_t *polynomials, const gw_goal *goal,
                     const gw_job *job, gw_error *error)
{
    gw_harvest harvest = {.goal = goal,
                          .threads = GW_MIN(gw_job_threads(job), GW_EXACT_THREADS_MAX)};
    *polynomials = 1;
    const bool ok = goal->minpoly != NULL ? gw_exact_polynomial_search(&harvest, job, error)
                                          : gw_exact_span_search(&harvest, polynomials, job, error);
    gw_cycle_set_clear(out);
    for (uint32_t thread = 0; thread < harvest.threads; thread++) {
        gw_cycle_set *const found = &harvest.found[thread];
        for (size_t i = 0; i < found->count; i++) {
            gw_cycle_set_add(out, goal->order, &found->cycles[i].labels);
        }
        gw_cycle_set_clear(found);
    }
    return ok;
}
