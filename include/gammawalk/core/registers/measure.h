/* The relatives of a Hamiltonian cycle, and measures of its labels. */
#ifndef GAMMAWALK_CORE_REGISTERS_MEASURE_H
#define GAMMAWALK_CORE_REGISTERS_MEASURE_H

#include "gammawalk/core/base/job.h"
#include "gammawalk/core/gf2/poly.h"
#include "gammawalk/core/paper/walk.h"

enum { GW_AUTOCORRELATION_ORDER_MAX = 16 };

/* Makes a cycle from another, which must be another object. It begins at vertex N. */
typedef void gw_relative(gw_walk *out, const gw_walk *cycle);

/* The labels backwards. */
gw_relative gw_cycle_reverse;

/* The de Bruijn sequence with every bit flipped, less one zero of its longest run. */
gw_relative gw_cycle_complement;

/* The m-sequence of the least primitive polynomial of this order, to compare with. Fails with
 * GW_STOPPED. */
bool gw_measure_yardstick(gw_walk *out, gw_poly *primitive, uint32_t order, const gw_job *job,
                          gw_error *error);

/* How many runs of zeros, [0], and of ones, [1], have each length, round the circle. */
typedef struct {
    uint32_t count[2][GW_ORDER_MAX + 1];
} gw_runs;

gw_runs gw_measure_runs(const gw_walk *cycle);

/* At each t < N, the agreements less the disagreements between the labels and their shift by t.
 * Release the array with gw_free. */
int32_t *gw_measure_autocorrelation(const gw_walk *cycle);

/* The greatest difference between ones and zeros in any stretch of the de Bruijn sequence. */
uint32_t gw_measure_discrepancy(const gw_walk *cycle);

/* The span of the de Bruijn sequence. Fails with GW_STOPPED. */
bool gw_measure_de_bruijn_span(size_t *span, const gw_walk *cycle, const gw_job *job,
                               gw_error *error);

#endif
