/* `gammawalk -n 6 census` against a plain depth-first search on one thread, and the census of
 * a large family.
 *
 * Usage: bench_census PATH_TO_GAMMAWALK
 *
 * The peer shares no code with the product. It walks the arcs, keeps the labels' residues modulo
 * the factors of F side by side in one word, and looks at them when a cycle closes. */
#include "bench/timing.h"

#include <jansson.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { ORDER = 6, SIZE = (1 << ORDER) - 1, TARGET = 10, GOAL = 40, RUNS = 5 };

typedef struct {
    uint64_t residues[SIZE]; /* of a one at each place */
    uint64_t fields[SIZE];   /* the bits of each factor's residue */
    uint32_t degrees[SIZE];
    uint32_t factors;
    uint64_t spans[SIZE];
} peer;

static uint32_t degree_of(uint32_t poly)
{
    return 31U - (uint32_t)__builtin_clz(poly);
}

static uint32_t modulo(uint32_t poly, uint32_t modulus)
{
    while (poly >> degree_of(modulus) != 0) {
        poly ^= modulus << (degree_of(poly) - degree_of(modulus));
    }
    return poly;
}

static void find_factors(peer *p)
{
    uint32_t used = 0;
    for (uint32_t poly = 4; poly < 2U << ORDER; poly++) {
        uint32_t divisor = 2;
        while (modulo(poly, divisor) != 0) {
            divisor++;
        }
        if (divisor == poly && ORDER % degree_of(poly) == 0) {
            for (uint32_t place = SIZE, power = 1; place-- > 0; power = modulo(2 * power, poly)) {
                p->residues[place] |= (uint64_t)power << used;
            }
            p->degrees[p->factors] = degree_of(poly);
            p->fields[p->factors++] = ((UINT64_C(1) << degree_of(poly)) - 1) << used;
            used += degree_of(poly);
        }
    }
}

static void search(peer *p, uint32_t vertex, uint32_t arcs, uint64_t visited, uint64_t residues)
{
    if (arcs == SIZE - 1) {
        residues ^= p->residues[arcs]; /* the arc back to N is red */
        uint32_t span = 0;
        for (uint32_t i = 0; i < p->factors; i++) {
            span += (residues & p->fields[i]) != 0 ? p->degrees[i] : 0;
        }
        p->spans[span]++;
        return;
    }
    const uint32_t blue = 2 * vertex & SIZE;
    const uint32_t red = SIZE - blue;
    if ((visited >> blue & 1U) == 0) {
        search(p, blue, arcs + 1, visited | UINT64_C(1) << blue, residues);
    }
    if ((visited >> red & 1U) == 0) {
        search(p, red, arcs + 1, visited | UINT64_C(1) << red, residues ^ p->residues[arcs]);
    }
}

static bool agrees(const peer *p, const char *output)
{
    json_t *const report = json_loads(output, 0, NULL);
    const json_t *const spans = json_object_get(report, "spans");
    size_t matched = 0;
    bool same = spans != NULL;
    for (uint32_t span = 0; span < SIZE; span++) {
        char key[16];
        snprintf(key, sizeof key, "%u", span);
        same = same && (uint64_t)json_integer_value(json_object_get(spans, key)) == p->spans[span];
        matched += p->spans[span] > 0;
    }
    same = same && json_object_size(spans) == matched;
    json_decref(report);
    return same;
}

/* Prints one row. False if the answers differ or the target is missed. */
static bool compare(const char *name, const char *const *argv, const peer *p, double plain)
{
    const process_run run = run_process(argv, RUNS);
    const bool same = agrees(p, run.output);
    const double ratio = plain / run.seconds;
    const char *const verdict = ratio >= GOAL ? "goal met" : ratio >= TARGET ? "met" : "MISSED";
    printf("%-36s %8.3f s %6.0fx %6dx %5dx  %s\n", name, run.seconds, ratio, TARGET, GOAL,
           same ? verdict : "ANSWERS DIFFER");
    free(run.output);
    return same && ratio >= TARGET;
}

/* Prints the time of a census, and holds it to its known total. */
static bool time_family(const char *program, const char *name, const char *commands, uint64_t total)
{
    const char *const argv[] = {program, "--only", "total", "-c", commands, NULL};
    const process_run run = run_process(argv, RUNS);
    const bool same = strtoull(run.output, NULL, 10) == total;
    printf("%-36s %8.3f s%s\n", name, run.seconds, same ? "" : "  WRONG TOTAL");
    free(run.output);
    return same;
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fprintf(stderr, "usage: bench_census PATH_TO_GAMMAWALK\n");
        return 2;
    }
    static peer p;
    find_factors(&p);
    const double began = seconds_now();
    search(&p, SIZE, 0, UINT64_C(1) << SIZE | 1U, 0);
    const double plain = seconds_now() - began;
    printf("%-36s %10s %7s %7s %6s\n", "Census of order 6", "time", "faster", "target", "goal");
    printf("%-36s %8.3f s\n", "plain depth-first search, 1 thread", plain);
    const char *const all[] = {argv[1], "-n", "6", "--json", "census", NULL};
    const char *const one[] = {argv[1], "-n", "6", "--json", "--threads", "1", "census", NULL};
    const bool all_met = compare("gammawalk -n 6 census", all, &p, plain);
    const bool one_met = compare("the same with --threads 1", one, &p, plain);
    printf("\nCensus of a family\n");
    bool right = time_family(argv[1], "the 393216 joinings of x^6 + ... + 1",
                             "psi --lfsr 1111111; census --of trees", 393216);
    right &= time_family(argv[1], "2^26 de Bruijn sequences, n = 6", "order 6; census --plain",
                         UINT64_C(1) << 26);
    right &= time_family(argv[1], "an m-sequence's neighbours, n = 10",
                         "order 10; find --span 10; census --of neighbours", 511 * 510 / 6);
    return all_met && one_met && right ? 0 : 1;
}
