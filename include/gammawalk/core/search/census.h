/* How many Hamiltonian cycles have each span: the counts behind Table 1, and behind the paper's
 * closing question of how many have the greatest span. */
#ifndef GAMMAWALK_CORE_SEARCH_CENSUS_H
#define GAMMAWALK_CORE_SEARCH_CENSUS_H

#include "gammawalk/core/gf2/poly.h"
#include "gammawalk/core/paper/spans.h"
#include "gammawalk/core/search/enumerate.h"

typedef struct {
    uint32_t span;
    uint64_t count;
} gw_span_count;

typedef struct {
    gw_poly minpoly; /* of the labels */
    uint64_t count;
} gw_minpoly_count;

/* A zeroed struct is no census. No count in its lists is zero. */
typedef struct {
    uint32_t order;
    bool exact;           /* or else a sample */
    uint64_t total;       /* the cycles counted or drawn */
    gw_span_count *spans; /* by increasing span */
    size_t span_count;
    gw_minpoly_count *minpolys; /* in the order of gw_poly_compare; none in a sample */
    size_t minpoly_count;
} gw_census;

/* Counts every Hamiltonian cycle that extends the walk: all of them for a walk of no arcs, and none
 * for a dead end. Fails with GW_STOPPED, or at once with GW_LIMIT (see gw_enumerate_check), and
 * then leaves `out` as it was. */
bool gw_census_exact(gw_census *out, const gw_walk *walk, const gw_job *job, gw_error *error);

/* Draws k completions of the walk, uniformly and independently; none of a dead end. The result
 * does not depend on the threads. Fails with GW_STOPPED, and then leaves `out` as it was. */
bool gw_census_sample(gw_census *out, const gw_walk *walk, uint64_t k, uint64_t seed,
                      const gw_job *job, gw_error *error);

void gw_census_copy(gw_census *out, const gw_census *census);
void gw_census_clear(gw_census *census);

/* The number of cycles with this span. */
uint64_t gw_census_count(const gw_census *census, uint32_t span);

/* The number of cycles with the greatest span, 2^n - 2. */
uint64_t gw_census_greatest(const gw_census *census);

/* `count` cycles as a share of the total, which is not 0. */
static inline double gw_census_share(const gw_census *census, uint64_t count)
{
    return (double)count / (double)census->total;
}

/* Two shares, from 0 to 1. */
typedef struct {
    double low;
    double high;
} gw_interval;

/* Wilson's 95% interval for a share that came up `count` times in `total` > 0 draws. */
gw_interval gw_census_interval(uint64_t count, uint64_t total);

/* A heuristic, and no theorem: the share of the cycles that would have the greatest span if each
 * factor of F, of degree k, divided c_H independently with chance 2^-k. */
double gw_span_heuristic(uint32_t order);

#endif
