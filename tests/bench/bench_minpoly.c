/* The minimal polynomial of a million bits and more, as a period and as a prefix, beside NTL and
 * FLINT.
 *
 * Exits with 1 if any two answers differ. A missed target is printed but is not a failure, since it
 * depends on the machine and on what else is running.
 */
#include "bench/timing.h"

#include "gammawalk/core/gf2/berlekamp.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/core/registers/lfsr.h"
#include "gammawalk/core/search/sample.h"
#include "core/gf2/divsteps.h"
#include "core/gf2/roots_poly.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { FLINT_ORDER = 20, MAIN_ORDER = 22, REPEATS = 7, SEED = 1 };

#define PRIMITIVE_22 0x400003 /* x^22 + x + 1 */

/* The file that the processes read. A global, so that any exit can remove it. */
static char path[4096];

static void remove_file(void)
{
    unlink(path);
}

static void require(bool holds, const char *complaint)
{
    if (!holds) {
        fprintf(stderr, "bench_minpoly: %s\n", complaint);
        exit(1);
    }
}

static void make_file(void)
{
    const char *const folder = getenv("TMPDIR");
    snprintf(path, sizeof path, "%s/gammawalk-bench-XXXXXX", folder != NULL ? folder : "/tmp");
    const int descriptor = mkstemp(path);
    require(descriptor >= 0, "cannot create a temporary file");
    close(descriptor);
    atexit(remove_file);
}

static void write_file(const gw_bits *bits)
{
    FILE *const file = fopen(path, "w");
    require(file != NULL, "cannot open the temporary file");
    for (size_t i = 0; i < bits->length; i++) {
        putc_unlocked(gw_bits_get(bits, i) ? '1' : '0', file);
    }
    putc('\n', file);
    require(!ferror(file) && fclose(file) == 0, "cannot write the temporary file");
}

static gw_bits random_cycle(uint32_t order)
{
    gw_rng rng = gw_rng_seeded(SEED);
    gw_walk walk = {0};
    gw_walk_begin(&walk, order, gw_gamma_size(order));
    require(gw_sample_finish(&walk, &rng, NULL, NULL), "cannot draw a cycle");
    return walk.labels;
}

static gw_bits m_sequence(uint64_t primitive)
{
    gw_poly p = {0};
    gw_walk walk = {0};
    gw_poly_set_word(&p, primitive);
    require(gw_lfsr_cycle(&walk, &p, NULL), "cannot build the m-sequence");
    gw_bits_clear(&p);
    return walk.labels;
}

static void print_time(const char *name, uint32_t order, double seconds, size_t span)
{
    printf("%-44s %2u %11.2f %9zu", name, order, 1000 * seconds, span);
}

/* A row with no figure for memory. */
static void print_row(const char *name, uint32_t order, double seconds, size_t span)
{
    print_time(name, order, seconds, span);
    putchar('\n');
}

/* By the roots, with each set of kernels that this processor runs. All must give `minpoly`. */
static void time_kernels(const gw_poly *minpoly, const gw_bits *labels)
{
    const gw_kernels *sets[GW_KERNEL_SETS];
    const size_t count = gw_kernels_available(sets);
    gw_poly found = {0};
    for (size_t i = 0; i < count; i++) {
        gw_calculation calc = {.kernels = sets[i]};
        double best = INFINITY;
        for (uint32_t round = 0; round < REPEATS; round++) {
            gw_roots roots;
            const double began = seconds_now();
            gw_roots_find(&roots, labels, &calc);
            gw_roots_split(NULL, &found, &roots, &calc);
            gw_roots_clear(&roots);
            best = fmin(best, seconds_now() - began);
        }
        require(gw_bits_equal(&found, minpoly), "the roots and a gcd give different polynomials");
        char name[64];
        snprintf(name, sizeof name, "f by roots, %s kernels", sets[i]->name);
        print_row(name, gw_order_of_size(labels->length), best, found.length - 1);
    }
    gw_bits_clear(&found);
}

static void minpoly_by_half_gcd(gw_poly *minpoly, const gw_bits *period)
{
    gw_calculation calc = {.kernels = gw_kernels_best()};
    gw_divsteps_period(minpoly, period, &calc);
    gw_poly_reciprocal(minpoly, minpoly);
}

/* Times a gcd and then the roots on the same labels, and returns the span. */
static size_t time_beside_gcd(const char *name, void (*by_gcd)(gw_poly *, const gw_bits *),
                              const gw_bits *labels)
{
    gw_poly minpoly = {0};
    const double began = seconds_now();
    by_gcd(&minpoly, labels);
    const double seconds = seconds_now() - began;
    const size_t span = minpoly.length - 1;
    print_row(name, gw_order_of_size(labels->length), seconds, span);
    time_kernels(&minpoly, labels);
    gw_bits_clear(&minpoly);
    return span;
}

/* Releases the labels before the run, as a child's peak memory starts from its parent's. */
static process_run time_program(const char *program, const char *name, gw_bits labels, size_t span)
{
    const uint32_t order = gw_order_of_size(labels.length);
    write_file(&labels);
    gw_bits_clear(&labels);
    const char *const argv[] = {program, "--only", "span", "sequence", "--file", path, NULL};
    process_run run = run_process(argv, REPEATS);
    require(strtoull(run.output, NULL, 10) == span, "gammawalk prints another span");
    free(run.output);
    run.output = NULL;
    print_time(name, order, run.seconds, span);
    printf(" %9.1f\n", run.peak_mib);
    return run;
}

/* On the file as it stands. */
static double time_ntl(const char *peer, const char *reading, size_t span)
{
    const char *const argv[] = {peer, reading, path, NULL};
    const process_run run = run_process(argv, 1);
    char *rest = NULL;
    require(strtoull(run.output, &rest, 10) == span, "NTL gives another span");
    const double seconds = strtod(rest, NULL);
    free(run.output);
    return seconds;
}

/* No gcd is quick enough at the greatest order, so the portable kernels give the second opinion. */
static size_t span_by_portable_kernels(const gw_bits *labels)
{
    const gw_kernels *sets[GW_KERNEL_SETS];
    gw_kernels_available(sets);
    gw_calculation calc = {.kernels = sets[0]};
    gw_roots roots;
    gw_roots_find(&roots, labels, &calc);
    const size_t span = labels->length - roots.count;
    gw_roots_clear(&roots);
    return span;
}

static void print_target(const char *what, const char *target, double result, bool met)
{
    printf("%-44s %-16s %7.1f  %s\n", what, target, result, met ? "met" : "MISSED");
}

static void print_targets(double ntl, process_run cycle, process_run lfsr, process_run largest)
{
    printf("\n%-44s %-16s %7s\n", "Whole process", "target", "result");
    if (ntl > 0) {
        const double speed = ntl / cycle.seconds;
        print_target("times faster than NTL's GCD, n = 22", "20, goal 60", speed, speed >= 20);
    } else {
        puts("NTL's peer was not given, so there is no comparison with it.");
    }
    const double slowdown = lfsr.seconds / cycle.seconds;
    const double growth = largest.seconds / cycle.seconds;
    print_target("time of an m-sequence over a random cycle's", "at most 2", slowdown,
                 slowdown <= 2);
    print_target("time at n = 26 over that at n = 22", "at most 32", growth, growth <= 32);
    print_target("peak MiB at n = 26", "under 1024", largest.peak_mib, largest.peak_mib < 1024);
}

/* Random bits whose span is at most half their number, which NTL takes for granted. */
static double time_prefix(size_t *span, const char *program, size_t length)
{
    gw_rng rng = gw_rng_seeded(SEED);
    gw_bits bits = {0};
    gw_poly minpoly = {0};
    do {
        gw_bits_zeros(&bits, 0);
        while (bits.length < length) {
            gw_bits_push(&bits, gw_rng_next(&rng) & 1U);
        }
        gw_berlekamp_massey(&minpoly, NULL, &bits, NULL, NULL);
        *span = minpoly.length - 1;
    } while (2 * *span > length);
    write_file(&bits);
    gw_bits_clear(&bits);
    gw_bits_clear(&minpoly);
    const char *const argv[] = {program,    "--only", "span", "sequence",
                                "--prefix", "--file", path,   NULL};
    const process_run run = run_process(argv, REPEATS);
    require(strtoull(run.output, NULL, 10) == *span, "gammawalk prints another span");
    free(run.output);
    printf("gammawalk sequence --prefix, %-18zu %11.2f %9zu\n", length, 1000 * run.seconds, *span);
    return run.seconds;
}

static void time_prefixes(const char *program, const char *peer)
{
    size_t span = 0;
    putchar('\n');
    const double tenth = time_prefix(&span, program, 100000);
    const double whole = time_prefix(&span, program, 1000000);
    if (peer != NULL) {
        const double ntl = time_ntl(peer, "prefix", span);
        printf("%-47s %11.2f %9zu\n", "NTL's bare MinPolySeq, 1000000", 1000 * ntl, span);
        print_target("times faster than NTL's MinPolySeq", "2, goal 8", ntl / whole,
                     ntl >= 2 * whole);
    }
    print_target("time of 10^6 bits over that of 10^5", "at most 30", whole / tenth,
                 whole <= 30 * tenth);
}

int main(int argc, char **argv)
{
    if (argc < 2 || argc > 3) {
        fputs("usage: bench_minpoly PATH_TO_GAMMAWALK [PATH_TO_NTL_PEER]\n", stderr);
        return 2;
    }
    const char *const program = argv[1];
    const char *const on_random = "gammawalk --only span, a random cycle";
    make_file();
    printf("%-44s %2s %11s %9s %9s\n", "Minimal polynomial", "n", "ms", "span", "peak MiB");

    gw_bits labels = random_cycle(MAIN_ORDER);
    size_t span =
        time_beside_gcd("f by the half-gcd of other lengths", minpoly_by_half_gcd, &labels);
    const process_run cycle = time_program(program, on_random, labels, span);
    const char *const peer = argc == 3 ? argv[2] : NULL;
    const double ntl = peer != NULL ? time_ntl(peer, "period", span) : 0;
    if (peer != NULL) {
        print_row("NTL's bare GCD", MAIN_ORDER, ntl, span);
    }
    const process_run lfsr = time_program(program, "gammawalk --only span, an m-sequence",
                                          m_sequence(PRIMITIVE_22), MAIN_ORDER);

    labels = random_cycle(GW_ORDER_MAX);
    span = span_by_portable_kernels(&labels);
    const process_run largest = time_program(program, on_random, labels, span);

    labels = random_cycle(FLINT_ORDER);
    time_beside_gcd("f by FLINT's gcd", gw_period_minpoly_gcd, &labels);
    gw_bits_clear(&labels);

    print_targets(ntl, cycle, lfsr, largest);
    time_prefixes(program, peer);
    return 0;
}
