/* Work in independent parts, shared among a job's threads. */
#ifndef GAMMAWALK_CORE_BASE_PARALLEL_H
#define GAMMAWALK_CORE_BASE_PARALLEL_H

#include "gammawalk/core/base/job.h"

/* Does one part on thread number `thread`. A long part ticks `job`, and gives up when that fails.
 * Returns false to say that no more parts are needed. */
typedef bool gw_part_doer(void *data, uint32_t thread, uint64_t part, const gw_job *job);

typedef struct {
    const char *what; /* for gw_job_tick */
    uint64_t parts;
    uint32_t threads; /* from 1 to gw_job_threads; one thread takes the parts in order */
    gw_part_doer *do_part;
    void *data;
} gw_parallel_work;

/* Only the calling thread ticks the job, but a stop reaches them all. Fails with GW_STOPPED. */
bool gw_parallel_run(const gw_parallel_work *work, const gw_job *job, gw_error *error);

#endif
