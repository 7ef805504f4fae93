#include "gammawalk/core/base/parallel.h"

#include <stdatomic.h>
#include <time.h>
#ifdef _OPENMP
#include <omp.h>
#endif

enum { WAIT_NANOSECONDS = 200000 };

typedef struct {
    const gw_parallel_work *work;
    const gw_job *job;
    gw_error *error;
    _Atomic uint64_t begun;
    _Atomic uint64_t done;
    _Atomic uint32_t busy; /* how many threads are still taking parts */
    atomic_bool ended;
    bool stopped;
} crew;

/* The tick of the thread that began the work. It reports how many parts are done, and ignores
 * the progress within a part. */
static bool caller_tick(void *data, const char *what, uint64_t done, uint64_t total)
{
    crew *const c = data;
    (void)what, (void)done, (void)total;
    if (!c->stopped && !gw_job_tick(c->job, c->work->what, c->done, c->work->parts, c->error)) {
        c->stopped = true;
        c->ended = true;
    }
    return !c->ended;
}

/* The other threads may not tick the job, and only ask whether to go on. */
static bool other_tick(void *data, const char *what, uint64_t done, uint64_t total)
{
    const crew *const c = data;
    (void)what, (void)done, (void)total;
    return !c->ended;
}

static void take_parts(crew *c, uint32_t thread)
{
    const gw_job job = {thread == 0 ? caller_tick : other_tick, c, 1};
    c->busy++;
    for (uint64_t part = c->begun++; part < c->work->parts && job.tick(c, NULL, 0, 0);
         part = c->begun++) {
        if (!c->work->do_part(c->work->data, thread, part, &job)) {
            c->ended = true;
        }
        c->done++;
    }
    c->busy--;
    /* The first thread goes on ticking until the others are done. If it waited at OpenMP's
     * barrier instead, the user could not stop the last long parts. */
    while (thread == 0 && c->busy > 0 && job.tick(c, NULL, 0, 0)) {
        nanosleep(&(struct timespec){.tv_nsec = WAIT_NANOSECONDS}, NULL);
    }
}

bool gw_parallel_run(const gw_parallel_work *work, const gw_job *job, gw_error *error)
{
    crew c = {.work = work, .job = job, .error = error};
#ifdef _OPENMP
#pragma omp parallel num_threads(work->threads)
    take_parts(&c, (uint32_t)omp_get_thread_num());
#else
    take_parts(&c, 0);
#endif
    return !c.stopped;
}
