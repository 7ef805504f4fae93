/* `gammawalk find` beyond order 6: the exact searches against a plain search by prefixes on one
 * thread, and the directed search against random cycles.
 *
 * Usage: bench_find PATH_TO_GAMMAWALK [--long]
 *
 * --long adds spans 35 and 63 at n = 7, which take up to a quarter of an hour.
 *
 * The plain search shares no code with the product. For each divisor of F of the right degree it
 * lists the prefixes that begin with n - 1 zeros and a one and repeat no window, and extends each
 * until a window repeats. */
#include "bench/timing.h"

#include <jansson.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ORDER_MAX = 11, FACTORS_MAX = 186, TARGET = 10, GOAL = 100, SEEDS = 10, SEEDS_NEEDED = 9 };

typedef struct {
    uint32_t order;
    uint32_t size;
    uint32_t factors[FACTORS_MAX];
    uint32_t factor_count;
    uint32_t chosen[FACTORS_MAX]; /* the factors of f */
    uint32_t chosen_count;
    uint32_t span;
    uint64_t taps; /* bit k is f's coefficient for the bit k + 1 places back */
    /* A window has been seen if its stamp is at least that of the extension in hand. */
    uint64_t stamps[1 << ORDER_MAX];
    uint64_t stamp;
    uint64_t cycles;
} peer;

static uint32_t degree_of(uint64_t poly)
{
    return 63U - (uint32_t)__builtin_clzll(poly);
}

static uint64_t modulo(uint64_t poly, uint64_t modulus)
{
    while (poly >> degree_of(modulus) != 0) {
        poly ^= modulus << (degree_of(poly) - degree_of(modulus));
    }
    return poly;
}

/* The taps of the product of the chosen factors, without number `left_out`. */
static uint64_t taps_of(const peer *p, uint32_t left_out)
{
    uint64_t product = 1;
    for (uint32_t i = 0; i < p->chosen_count; i++) {
        const uint64_t before = product;
        for (uint32_t power = 1; i != left_out && p->chosen[i] >> power != 0; power++) {
            product ^= (p->chosen[i] >> power & 1U) != 0 ? before << power : 0;
        }
    }
    uint64_t taps = 0;
    for (uint32_t power = 0; power < degree_of(product); power++) {
        taps = 2 * taps + (product >> power & 1U);
    }
    return taps;
}

/* The latest bit is the lowest. */
static uint64_t next_bits(uint64_t bits, uint64_t taps)
{
    return 2 * bits + (uint64_t)__builtin_parityll(bits & taps);
}

static bool obeys_a_factor(const peer *p, uint64_t prefix)
{
    for (uint32_t i = 0; i < p->chosen_count; i++) {
        const uint64_t fewer = taps_of(p, i);
        uint64_t bits = prefix;
        uint32_t step = 0;
        for (; step < p->size && next_bits(bits, fewer) == next_bits(bits, p->taps); step++) {
            bits = next_bits(bits, fewer);
        }
        if (step == p->size) {
            return true;
        }
    }
    return false;
}

static void extend(peer *p, uint64_t prefix)
{
    const uint64_t stamp = ++p->stamp;
    const uint64_t taps = p->taps;
    uint32_t windows = p->span - p->order + 1;
    for (uint64_t bits = next_bits(prefix, taps); p->stamps[bits & p->size] < stamp;
         bits = next_bits(bits, taps)) {
        p->stamps[bits & p->size] = stamp;
        windows++;
    }
    p->cycles += windows == p->size && !obeys_a_factor(p, prefix);
}

static void lengthen(peer *p, uint64_t prefix, uint32_t length)
{
    uint64_t *const stamp = &p->stamps[prefix & p->size];
    if (*stamp == UINT64_MAX) {
        return;
    }
    *stamp = UINT64_MAX;
    if (length == p->span) {
        extend(p, prefix);
    } else {
        lengthen(p, 2 * prefix, length + 1);
        lengthen(p, 2 * prefix + 1, length + 1);
    }
    *stamp = 0;
}

static void choose_factors(peer *p, uint32_t from, uint32_t missing)
{
    if (missing == 0) {
        p->taps = taps_of(p, FACTORS_MAX);
        lengthen(p, 1, p->order);
        return;
    }
    for (uint32_t i = from; i < p->factor_count; i++) {
        if (degree_of(p->factors[i]) <= missing) {
            p->chosen[p->chosen_count++] = p->factors[i];
            choose_factors(p, i + 1, missing - degree_of(p->factors[i]));
            p->chosen_count--;
        }
    }
}

static uint64_t count_plainly(uint32_t order, uint32_t span)
{
    peer p = {.order = order, .size = (1U << order) - 1, .span = span, .stamps = {UINT64_MAX}};
    for (uint32_t poly = 4; poly < 2U << order; poly++) {
        uint32_t divisor = 2;
        while (modulo(poly, divisor) != 0) {
            divisor++;
        }
        if (divisor == poly && order % degree_of(poly) == 0) {
            p.factors[p.factor_count++] = poly;
        }
    }
    choose_factors(&p, 0, span);
    return p.cycles;
}

typedef struct {
    json_t *report;
    double seconds;
    double peak_mib;
} result;

/* Runs one command line, in JSON. */
static result run_line(const char *program, const char *threads, const char *line)
{
    const char *const all[] = {program, "--json", "-c", line, NULL};
    const char *const some[] = {program, "--json", "--threads", threads, "-c", line, NULL};
    const process_run run = run_process(threads != NULL ? some : all, 1);
    const result out = {json_loads(run.output, 0, NULL), run.seconds, run.peak_mib};
    free(run.output);
    return out;
}

static result run_find(const char *program, uint32_t order, uint32_t span, uint32_t seed,
                       uint32_t effort)
{
    char line[128];
    snprintf(line, sizeof line, "find -n %u --span %u --seed %u --effort %u", order, span, seed,
             effort);
    return run_line(program, NULL, line);
}

static json_int_t number(result r, const char *key)
{
    return json_integer_value(json_object_get(r.report, key));
}

static bool is_disproved(result r)
{
    return json_is_false(json_object_get(r.report, "found")) &&
           json_is_true(json_object_get(r.report, "exhaustive"));
}

/* Each function from here on prints rows, and is false if the answers differ or a target is missed.
 */
static bool list_span_28(const char *program)
{
    printf("%-40s %10s %7s %7s %6s\n", "Span 28 at n = 7", "time", "faster", "target", "goal");
    const double began = seconds_now();
    const uint64_t cycles = count_plainly(7, 28);
    const double plain = seconds_now() - began;
    printf("%-40s %8.3f s\n", "plain search by prefixes, 1 thread", plain);
    bool ok = true;
    for (uint32_t alone = 0; alone < 2; alone++) {
        const result r = run_line(program, alone ? "1" : NULL, "find -n 7 --span 28 --all");
        const bool same = cycles == 8 && number(r, "count") == 8;
        const double ratio = plain / r.seconds;
        const char *const verdict = ratio >= GOAL ? "goal met" : ratio >= TARGET ? "met" : "MISSED";
        printf("%-40s %8.3f s %6.0fx %6dx %5dx  %s\n",
               alone ? "the same with --threads 1" : "gammawalk -n 7 find --span 28 --all",
               r.seconds, ratio, TARGET, GOAL, same ? verdict : "ANSWERS DIFFER");
        ok = ok && same && ratio >= TARGET;
        json_decref(r.report);
    }
    return ok;
}

static bool rule_out_spans(const char *program, uint32_t order)
{
    double plain = 0;
    double seconds = 0;
    bool ok = true;
    for (uint32_t span = order + 1; span < 3 * order; span++) {
        const double began = seconds_now();
        const uint64_t cycles = count_plainly(order, span);
        plain += seconds_now() - began;
        const result r = run_find(program, order, span, 1, 1);
        seconds += r.seconds;
        ok = ok && cycles == 0 && is_disproved(r);
        json_decref(r.report);
    }
    printf("n = %-2u spans %2u to %-21u %8.3f s %8.3f s  %s\n", order, order + 1, 3 * order - 1,
           seconds, plain, ok ? "none, proved" : "MISSED");
    return ok;
}

static void sample_least_span(const char *program, uint32_t order)
{
    char line[128];
    snprintf(line, sizeof line, "census -n %u --sample %u --seed 1", order, 1U << (28 - order));
    const result r = run_line(program, NULL, line);
    long least = 1L << order;
    const char *span = NULL;
    const json_t *count = NULL;
    json_object_foreach(json_object_get(r.report, "spans"), span, count)
    {
        least = atol(span) < least ? atol(span) : least;
    }
    printf("n = %u, least of 2^%u random cycles: %-4ld %8.3f s\n", order, 28 - order, least,
           r.seconds);
    json_decref(r.report);
}

typedef struct {
    uint32_t tried;
    uint32_t found;
    double seconds;
    double longest;
    double peak_mib;
} score;

static void try_span(score *s, const char *program, uint32_t order, uint32_t span, uint32_t seed,
                     uint32_t effort)
{
    const result r = run_find(program, order, span, seed, effort);
    s->tried++;
    s->found += number(r, "span") == span;
    s->seconds += r.seconds;
    s->longest = r.seconds > s->longest ? r.seconds : s->longest;
    s->peak_mib = r.peak_mib > s->peak_mib ? r.peak_mib : s->peak_mib;
    json_decref(r.report);
}

static bool print_score(const char *name, const score *s, uint32_t needed, bool is_goal)
{
    const bool met = s->found >= needed;
    const char *const verdicts[2][2] = {{"MISSED", "met"}, {"goal not met", "goal met"}};
    printf("%-40s %8.3f s %8.3f s %3u of %-3u %4.0f MiB  %s\n", name, s->seconds / s->tried,
           s->longest, s->found, s->tried, s->peak_mib, verdicts[is_goal][met]);
    return met || is_goal;
}

static bool try_seeds(const char *program, uint32_t order, uint32_t span, uint32_t effort,
                      bool is_goal)
{
    score s = {0};
    for (uint32_t seed = 1; seed <= SEEDS; seed++) {
        try_span(&s, program, order, span, seed, effort);
    }
    char name[64];
    snprintf(name, sizeof name, "n = %u, span %u, effort %u, each seed", order, span, effort);
    return print_score(name, &s, SEEDS_NEEDED, is_goal);
}

static bool try_spans(const char *program, uint32_t order, uint32_t least, uint32_t step)
{
    score s = {0};
    for (uint32_t span = least; span <= (1U << order) - 2; span += step) {
        try_span(&s, program, order, span, 1, 1);
    }
    char name[64];
    snprintf(name, sizeof name, "n = %u, each span from %u up", order, least);
    return print_score(name, &s, s.tried, false);
}

/* A first try says which effort the exact search needs. */
static bool settle_span_35(const char *program)
{
    const result first = run_find(program, 7, 35, 1, 1);
    const uint32_t effort = (uint32_t)number(first, "exact_effort");
    const result r = run_find(program, 7, 35, 1, effort);
    const bool ok = is_disproved(r);
    printf("\nSpan 35 at n = 7, --effort %-13u %8.3f s  %s\n", effort, r.seconds,
           ok ? "none, proved" : "NOT PROVED");
    json_decref(first.report);
    json_decref(r.report);
    return ok;
}

int main(int argc, char **argv)
{
    const bool is_long = argc == 3 && strcmp(argv[2], "--long") == 0;
    if (argc != 2 && !is_long) {
        fprintf(stderr, "usage: bench_find PATH_TO_GAMMAWALK [--long]\n");
        return 2;
    }
    const char *const program = argv[1];
    bool ok = list_span_28(program);

    printf("\n%-40s %10s %10s\n", "Spans from n + 1 to 3n - 1", "time", "plain");
    static const uint32_t orders[] = {7, 8, 9, 11};
    for (size_t i = 0; i < sizeof orders / sizeof *orders; i++) {
        ok &= rule_out_spans(program, orders[i]);
    }

    printf("\n%-40s %10s %10s %10s %8s\n", "The directed search", "mean", "longest", "found",
           "peak");
    sample_least_span(program, 7);
    ok &= try_seeds(program, 7, 70, 1, false);
    ok &= try_spans(program, 7, 77, 7);
    sample_least_span(program, 8);
    ok &= try_seeds(program, 8, 192, 1, false);
    ok &= try_seeds(program, 8, 184, 1, true);
    ok &= try_spans(program, 8, 186, 2);
    if (is_long) {
        ok &= try_seeds(program, 7, 63, 6, true);
        ok &= settle_span_35(program);
    }
    return ok ? 0 : 1;
}
