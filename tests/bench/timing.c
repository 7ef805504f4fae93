#include "bench/timing.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static void give_up(const char *program)
{
    fprintf(stderr, "%s failed\n", program);
    exit(1);
}

static process_run run_once(const char *const *argv)
{
    int ends[2];
    if (pipe(ends) != 0) {
        give_up(argv[0]);
    }
    fflush(stdout);
    const double began = seconds_now();
    const pid_t child = fork();
    if (child == 0) {
        dup2(ends[1], STDOUT_FILENO);
        close(ends[0]);
        execv(argv[0], (char *const *)argv);
        _exit(127);
    }
    close(ends[1]);

    process_run run = {0};
    size_t length = 0;
    FILE *kept = open_memstream(&run.output, &length);
    char piece[4096];
    for (ssize_t got; (got = read(ends[0], piece, sizeof piece)) > 0;) {
        fwrite(piece, 1, (size_t)got, kept);
    }
    fclose(kept);
    close(ends[0]);

    int status = 0;
    struct rusage usage;
    if (child < 0 || wait4(child, &status, 0, &usage) < 0 || status != 0) {
        give_up(argv[0]);
    }
    run.seconds = seconds_now() - began;
    run.peak_mib = (double)usage.ru_maxrss / 1024;
    return run;
}

process_run run_process(const char *const *argv, int times)
{
    process_run best = run_once(argv);
    for (int i = 1; i < times; i++) {
        const process_run run = run_once(argv);
        best.seconds = run.seconds < best.seconds ? run.seconds : best.seconds;
        free(run.output);
    }
    return best;
}
