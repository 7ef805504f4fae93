#include "gammawalk/core/base/job.h"

#include <stddef.h>
#ifdef _OPENMP
#include <omp.h>
#endif

bool gw_job_tick(const gw_job *job, const char *what, uint64_t done, uint64_t total,
                 gw_error *error)
{
    if (job == NULL || job->tick == NULL || job->tick(job->data, what, done, total)) {
        return true;
    }
    return GW_FAIL(error, GW_STOPPED, "stopped while %s; nothing was changed", what);
}

uint32_t gw_job_threads(const gw_job *job)
{
#ifdef _OPENMP
    if (job != NULL) {
        /* Each thread takes megabytes of address space for its stack. */
        enum { THREADS_MAX = 64 };
        const uint32_t wanted = job->threads > 0 ? job->threads : (uint32_t)omp_get_max_threads();
        return wanted < THREADS_MAX ? wanted : THREADS_MAX;
    }
#endif
    (void)job;
    return 1;
}
