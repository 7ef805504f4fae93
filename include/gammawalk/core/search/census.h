/* How many Hamiltonian cycles have each span: the counts behind Table 1, and behind the paper's
 * closing question of how many have the greatest span. The same for any family of cycles. */
#ifndef GAMMAWALK_CORE_SEARCH_CENSUS_H
#define GAMMAWALK_CORE_SEARCH_CENSUS_H

#include "gammawalk/core/gf2/poly.h"
#include "gammawalk/core/paper/spans.h"
#include "gammawalk/core/search/family.h"

typedef struct {
    uint32_t span;
    uint64_t count;
} gw_span_count;

typedef struct {
    gw_poly minpoly; /* of the labels, or in a plain census of the de Bruijn sequence */
    uint64_t count;
} gw_minpoly_count;

/* A zeroed struct stands for no census. No count in its lists is zero. */
typedef struct {
    uint32_t order;
    bool exact; /* or else a sample */
    bool plain; /* the spans are those of the de Bruijn sequences, not of the labels */
    gw_family family;
    uint64_t total;       /* the cycles counted or drawn */
    gw_span_count *spans; /* by increasing span */
    size_t span_count;
    gw_minpoly_count *minpolys; /* in the order of gw_poly_compare; none in a sample */
    size_t minpoly_count;
    gw_bits *listed; /* for each span, the labels of its first cycles, end to end */
} gw_census;

typedef struct {
    uint64_t draws; /* 0 to count every cycle */
    uint64_t seed;
    bool plain;
    bool lists; /* keeps the first cycles of each span, up to gw_census_listed_max */
} gw_census_plan;

/* The result does not depend on the threads. Fails with GW_STOPPED, or with GW_LIMIT (see
 * gw_family_check), and then leaves `out` as it was. */
bool gw_census_take(gw_census *out, const gw_family *family, gw_census_plan plan, const gw_job *job,
                    gw_error *error);

/* Counts every Hamiltonian cycle that extends the walk: all of them for a walk of no arcs, and none
 * for a dead end. Fails with GW_STOPPED, or at once with GW_LIMIT (see gw_enumerate_check), and
 * then leaves `out` as it was. */
bool gw_census_exact(gw_census *out, const gw_walk *walk, const gw_job *job, gw_error *error);

/* Draws k > 0 completions of the walk, uniformly and independently; none of a dead end. The result
 * does not depend on the threads. Fails with GW_STOPPED, and then leaves `out` as it was. */
bool gw_census_sample(gw_census *out, const gw_walk *walk, uint64_t k, uint64_t seed,
                      const gw_job *job, gw_error *error);

void gw_census_copy(gw_census *out, const gw_census *census);
void gw_census_clear(gw_census *census);

/* The number of cycles with this span. */
uint64_t gw_census_count(const gw_census *census, uint32_t span);

/* The index of this span in `spans`, or span_count if no cycle has it. */
size_t gw_census_row_of(const gw_census *census, uint32_t span);

/* 2048 up to n = 7, which takes in every cycle of Gamma_5; fewer as cycles grow longer. */
size_t gw_census_listed_max(uint32_t order);

/* How many cycles are listed for the span at this index, and one, from the family's start. */
size_t gw_census_listed(const gw_census *census, size_t row);
void gw_census_cycle(gw_walk *out, const gw_census *census, size_t row, size_t index);

/* 2^n - 2, or in a plain census 2^n - 1. */
static inline uint32_t gw_census_greatest_span(const gw_census *census)
{
    return gw_span_greatest(census->order) + census->plain;
}

/* The number of cycles with that span. */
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
