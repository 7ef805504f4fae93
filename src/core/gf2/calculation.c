#include "calculation.h"

gw_work gw_work_begin(const char *what, const gw_job *job, gw_error *error)
{
    gw_work work = {.kernels = gw_kernels_best(), .job = job, .error = error, .what = what};
    gw_work_tick(&work);
    return work;
}

void gw_work_stage(gw_work *work, const char *what, uint64_t total)
{
    work->what = what;
    work->done = 0;
    work->total = total;
}

void gw_work_tick(gw_work *work)
{
    work->effort = 0;
    work->stopped =
        work->stopped || !gw_job_tick(work->job, work->what, work->done, work->total, work->error);
}
