/* The two exact searches behind exact.h. Work is counted in steps of about a nanosecond, and is
 * infinite for a goal that the method cannot take. */
#ifndef GAMMAWALK_CORE_LOWSPAN_EXACT_METHODS_H
#define GAMMAWALK_CORE_LOWSPAN_EXACT_METHODS_H

#include "gammawalk/core/lowspan/exact.h"

/* Each thread has up to 8 MiB of tables, which this keeps small beside the rest. */
enum { GW_EXACT_THREADS_MAX = 32 };

/* Where each thread puts the cycles that it finds. */
typedef struct {
    const gw_goal *goal;
    uint32_t threads;
    gw_cycle_set found[GW_EXACT_THREADS_MAX];
} gw_harvest;

/* Takes the labels of a Hamiltonian cycle if they meet the goal. A search also comes upon those
 * whose minimal polynomial is only a factor of the one that it is trying. */
void gw_harvest_offer(gw_harvest *harvest, uint32_t thread, const gw_bits *labels,
                      const gw_job *job);

/* For a polynomial (exact_polynomial.c). */
double gw_exact_polynomial_work(const gw_goal *goal);
bool gw_exact_polynomial_search(gw_harvest *harvest, const gw_job *job, gw_error *error);

/* For a span (exact_span.c). */
double gw_exact_span_work(const gw_goal *goal);
bool gw_exact_span_search(gw_harvest *harvest, uint64_t *polynomials, const gw_job *job,
                          gw_error *error);

#endif
