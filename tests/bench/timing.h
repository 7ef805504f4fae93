/* What the benchmarks share: a clock, and timing a whole process. */
#ifndef GAMMAWALK_BENCH_TIMING_H
#define GAMMAWALK_BENCH_TIMING_H

#include <stddef.h>

/* Seconds on a clock that never jumps. */
double seconds_now(void);

typedef struct {
    double seconds;  /* from fork to exit */
    double peak_mib; /* resident */
    char *output;    /* all of standard output; release it with free */
} process_run;

/* Runs argv, which ends in NULL, `times` times and keeps the quickest run. Ends the benchmark if
 * the process fails. */
process_run run_process(const char *const *argv, int times);

#endif
