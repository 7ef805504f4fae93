/* What the steps of one fast calculation share: the kernels to use, and the job to tick.
 *
 * Recursive steps cannot tell how long they take, so they declare their effort and the job is
 * ticked whenever enough has gathered. Once it says stop, `stopped` stays set and every step
 * returns soon, leaving outputs that mean nothing but are safe to use and to clear.
 */
#ifndef GAMMAWALK_CORE_GF2_CALCULATION_H
#define GAMMAWALK_CORE_GF2_CALCULATION_H

#include "kernels.h"
#include "gammawalk/core/base/job.h"

typedef struct {
    const gw_kernels *kernels;
    const gw_job *job;
    gw_error *error;
    const char *what; /* these three are the progress that a tick reports */
    uint64_t done;
    uint64_t total;
    uint64_t effort; /* since the last tick */
    bool stopped;
} gw_calculation;

/* Takes the best kernels, and ticks once. */
gw_calculation gw_calculation_begin(const char *what, const gw_job *job, gw_error *error);

/* Starts counting progress afresh. */
void gw_calculation_stage(gw_calculation *calc, const char *what, uint64_t total);

/* This much effort takes about 1 ms with the fastest kernels, and 20 ms with the portable
 * ones. */
enum { GW_EFFORT_PER_TICK = 1 << 22 };

/* Ticks the job now, unless it has stopped. */
void gw_calculation_tick(gw_calculation *calc);

/* Declares effort, in units of about one product of words or elements. False once stopped. */
static inline bool gw_calculation_spend(gw_calculation *calc, uint64_t effort)
{
    calc->effort += effort;
    if (calc->effort >= GW_EFFORT_PER_TICK) {
        gw_calculation_tick(calc);
    }
    return !calc->stopped;
}

#endif
