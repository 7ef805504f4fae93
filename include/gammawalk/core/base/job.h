/* How long work reports its progress, learns that it should stop, and how many threads it may use.
 * Wherever a function takes a gw_job, NULL means: silent, never stopped, one thread.
 */
#ifndef GAMMAWALK_CORE_BASE_JOB_H
#define GAMMAWALK_CORE_BASE_JOB_H

#include "gammawalk/core/base/error.h"

#include <stdint.h>

typedef struct {
    /* Returns false to stop the work. `total` is 0 when unknown. May be NULL. */
    bool (*tick)(void *data, const char *what, uint64_t done, uint64_t total);
    void *data;
    uint32_t threads; /* 0 for one thread per processor */
} gw_job;

/* Long work calls this about every 1 to 50 ms, and only from the thread that began the work.
 * `what` is a short phrase such as "counting cycles". Fails with GW_STOPPED. */
bool gw_job_tick(const gw_job *job, const char *what, uint64_t done, uint64_t total,
                 gw_error *error);

enum { GW_JOB_STRIDE = 1 << 20 };

/* For a pass over Gamma_n to call at every step: it ticks once in GW_JOB_STRIDE steps, so a pass
 * over fewer vertices than that never ticks. */
static inline bool gw_job_step(const gw_job *job, const char *what, uint64_t done, uint64_t total,
                               gw_error *error)
{
    return done % GW_JOB_STRIDE != 0 || done == 0 || gw_job_tick(job, what, done, total, error);
}

/* The threads to use: at least 1, and exactly 1 in a build without OpenMP. */
uint32_t gw_job_threads(const gw_job *job);

#endif
