#include "gammawalk/core/work.h"

/* About 1 ms with the fastest kernels, and 20 ms with the portable ones. */
enum { EFFORT_PER_TICK = 1 << 22 };

gw_work gw_work_begin(const char *what, const gw_job *job, gw_error *error)
{
    gw_work work = {.kernels = gw_kernels_best(), .job = job, .error = error, .what = what};
    gw_work_spend(&work, EFFORT_PER_TICK);
    return work;
}

void gw_work_stage(gw_work *work, const char *what, uint64_t total)
{
    work->what = what;
    work->done = 0;
    work->total = total;
}

bool gw_work_spend(gw_work *work, uint64_t effort)
{
    work->effort += effort;
    if (work->effort >= EFFORT_PER_TICK && !work->stopped) {
        work->effort = 0;
        work->stopped = !gw_job_tick(work->job, work->what, work->done, work->total, work->error);
    }
    return !work->stopped;
}
