/* Counts the steps of one part of a search, and ticks its job, which is one that gw_parallel_run
 * gave. A step takes about a nanosecond. */
#ifndef GAMMAWALK_CORE_LOWSPAN_STEP_METER_H
#define GAMMAWALK_CORE_LOWSPAN_STEP_METER_H

#include "gammawalk/core/base/job.h"

#include <stddef.h>

enum { GW_METER_TICK_BITS = 22 };

typedef struct {
    const gw_job *job;
    uint64_t steps;
    uint64_t limit;
    bool stopped; /* by the job or the limit; the work in hand is then worthless */
} gw_meter;

/* Returns whether to go on. */
static inline bool gw_meter_add(gw_meter *meter, uint64_t steps)
{
    const uint64_t before = meter->steps;
    meter->steps += steps;
    if ((before ^ meter->steps) >> GW_METER_TICK_BITS != 0 && !meter->stopped) {
        meter->stopped = meter->steps > meter->limit || !gw_job_tick(meter->job, "", 0, 0, NULL);
    }
    return !meter->stopped;
}

#endif
