#include "gammawalk/core/find.h"

#include "gammawalk/core/enumerate.h"
#include "gammawalk/core/generator.h"
#include "gammawalk/core/lfsr.h"
#include "gammawalk/core/memory.h"
#include "gammawalk/core/period.h"
#include "gammawalk/core/residues.h"
#include "gammawalk/core/sample.h"
#include "gammawalk/core/tally.h"

/* The random search gives up after cycles with this many vertices in all, but never before
 * TRIES_MIN cycles: the greatest span, which about one cycle in three has at n = 24 and more at
 * every other order, is then missed by fewer than one seed in 10^9. */
enum { VERTICES_MAX = 1 << 26, TRIES_MIN = 64, VERTICES_PER_TICK = 1 << 16 };

static uint64_t span_of(const gw_goal *goal)
{
    return goal->minpoly != NULL ? goal->minpoly->length - 1 : goal->span;
}

static bool rule_out(gw_finding *out, const gw_goal *goal, const gw_job *job, gw_error *error)
{
    gw_finding_clear(out);
    if (goal->minpoly != NULL) {
        return gw_obstacle_of_minpoly(&out->obstacle, goal->order, goal->minpoly, job, error);
    }
    gw_obstacle_of_span(&out->obstacle, goal->order, goal->span);
    return true;
}

/* What is known of a minimal polynomial's key: flags. */
enum { JUDGED = 1, FITS = 2, MIRROR_FITS = 4 };

typedef struct {
    const gw_goal *goal;
    gw_residues residues;
    uint64_t wanted; /* the key of the goal's polynomial */
    gw_tally verdicts;
    gw_finding *finding;
    gw_find_visitor *visit;
    void *data;
    gw_walk cycle;
    gw_poly minpoly;
} sieve;

static bool fits(const sieve *s, uint64_t key)
{
    return s->goal->minpoly != NULL ? key == s->wanted
                                    : gw_residues_degree(&s->residues, key) == s->goal->span;
}

static uint64_t verdict_on(sieve *s, uint64_t key)
{
    uint64_t *const verdict = gw_tally_at(&s->verdicts, key);
    if (*verdict == 0) {
        const uint64_t image = gw_residues_reciprocal(&s->residues, key);
        *verdict = JUDGED | (fits(s, key) ? FITS : 0) | (fits(s, image) ? MIRROR_FITS : 0);
    }
    return *verdict;
}

/* Takes the cycle with these labels, or with their reverse. */
static bool take(sieve *s, uint64_t word, bool reversed)
{
    if (s->finding->count++ > 0 && s->visit == NULL) {
        return true;
    }
    const uint32_t size = gw_gamma_size(s->goal->order);
    gw_bits labels = {0};
    gw_bits_push_word(&labels, word, size);
    if (reversed) {
        gw_bits_reverse(&s->cycle.labels, &labels);
        gw_bits_swap(&s->cycle.labels, &labels);
    }
    gw_cycle_from_labels(&s->cycle, s->goal->order, &labels);
    gw_cycle_restart(&s->cycle, size);
    gw_bits_clear(&labels);
    if (s->finding->count == 1) {
        gw_walk_copy(&s->finding->cycle, &s->cycle);
    }
    uint64_t key = 0;
    gw_residues_keys(&key, &s->residues, s->cycle.labels.words, 1);
    gw_residues_poly(&s->minpoly, &s->residues, key);
    return s->visit == NULL || s->visit(s->data, &s->cycle, &s->minpoly);
}

static bool sift(void *data, const gw_batch *batch)
{
    sieve *const s = data;
    uint64_t keys[GW_BATCH_MAX];
    gw_residues_keys(keys, &s->residues, batch->labels, batch->count);
    for (size_t i = 0; i < batch->count; i++) {
        const uint64_t verdict = verdict_on(s, keys[i]);
        if (((verdict & FITS) && !take(s, batch->labels[i], false)) ||
            ((verdict & MIRROR_FITS) && batch->mirrored && !take(s, batch->labels[i], true))) {
            return false;
        }
    }
    return true;
}

static bool search_all(gw_finding *out, const gw_goal *goal, gw_find_visitor *visit, void *data,
                       const gw_job *job, gw_error *error)
{
    gw_walk empty = {0};
    gw_walk_begin(&empty, goal->order, gw_gamma_size(goal->order));
    bool ok = gw_enumerate_check(&empty, error);
    if (ok) {
        gw_job alone = job != NULL ? *job : (gw_job){0};
        alone.threads = 1; /* which keeps the order of the cycles */
        sieve s = {.goal = goal, .finding = out, .visit = visit, .data = data};
        gw_residues_init(&s.residues, goal->order);
        s.wanted = goal->minpoly != NULL ? gw_residues_key_of(&s.residues, goal->minpoly) : 0;
        out->method = GW_FIND_EXHAUSTIVE;
        ok = gw_enumerate(&empty, sift, &s, &alone, error);
        gw_residues_clear(&s.residues);
        gw_tally_clear(&s.verdicts);
        gw_walk_clear(&s.cycle);
        gw_bits_clear(&s.minpoly);
    }
    gw_walk_clear(&empty);
    return ok;
}

static bool one_is_enough(void *data, const gw_walk *cycle, const gw_poly *minpoly)
{
    (void)data, (void)cycle, (void)minpoly;
    return false;
}

/* A polynomial of degree n meets no obstacle exactly when it is primitive. */
static void least_primitive(gw_poly *out, uint32_t order)
{
    gw_obstacle obstacle = {0};
    uint64_t word = gw_gamma_size(order);
    do {
        word += 2;
        gw_poly_set_word(out, word);
        gw_obstacle_of_minpoly(&obstacle, order, out, NULL, NULL);
    } while (obstacle.kind != GW_OBSTACLE_NONE);
}

static bool run_register(gw_finding *out, const gw_goal *goal, gw_error *error)
{
    gw_poly any = {0};
    if (goal->minpoly == NULL) {
        least_primitive(&any, goal->order);
    }
    out->method = GW_FIND_REGISTER;
    out->count = gw_lfsr_cycle(&out->cycle, goal->minpoly != NULL ? goal->minpoly : &any, error);
    gw_bits_clear(&any);
    return out->count > 0;
}

/* The two places, in increasing order, from which a cycle enters a random switch other than 0. */
static void draw_chord(uint32_t chord[2], const gw_walk *cycle, gw_rng *rng)
{
    const uint32_t half = gw_gamma_half(cycle->order);
    const uint32_t at = 1 + (uint32_t)gw_rng_below(rng, half - 1);
    const uint32_t one = gw_walk_index(cycle, at);
    const uint32_t other = gw_walk_index(cycle, at + half);
    chord[0] = GW_MIN(one, other);
    chord[1] = GW_MAX(one, other);
}

/* Splits the cycle at one switch and joins it at another, which exchanges two stretches of its
 * labels. That changes its residues as much as a fresh cycle would, for far less work. */
static void split_and_join(gw_walk *cycle, gw_rng *rng)
{
    uint32_t p[2];
    uint32_t q[2];
    do {
        draw_chord(p, cycle, rng);
        draw_chord(q, cycle, rng);
    } while (!(p[0] < q[0] && q[0] < p[1] && p[1] < q[1]));
    gw_bits labels = {0};
    gw_bits_append(&labels, &cycle->labels, 0, p[0]);
    gw_bits_append(&labels, &cycle->labels, p[1], q[1] - p[1]);
    gw_bits_append(&labels, &cycle->labels, q[0], p[1] - q[0]);
    gw_bits_append(&labels, &cycle->labels, p[0], q[0] - p[0]);
    gw_bits_append(&labels, &cycle->labels, q[1], cycle->labels.length - q[1]);
    gw_bits_swap(&cycle->labels, &labels);
    gw_bits_clear(&labels);
}

/* Tries the finding's cycle, and counts it if it meets the goal. */
static bool try_cycle(gw_finding *out, const gw_goal *goal, const gw_residues *residues,
                      const gw_job *job, gw_error *error)
{
    size_t span = 0;
    out->tried++;
    bool ok = gw_residues_span(&span, residues, &out->cycle.labels, job, error);
    out->count = ok && span == span_of(goal);
    if (out->count > 0 && goal->minpoly != NULL) {
        gw_poly minpoly = {0};
        ok = gw_period_minpoly(&minpoly, &out->cycle.labels, job, error);
        out->count = gw_bits_equal(&minpoly, goal->minpoly);
        gw_bits_clear(&minpoly);
    }
    return ok;
}

static bool search_at_random(gw_finding *out, const gw_goal *goal, uint64_t seed, const gw_job *job,
                             gw_error *error)
{
    const uint64_t budget = GW_MAX((uint64_t)VERTICES_MAX >> goal->order, TRIES_MIN);
    const uint64_t tries_per_tick = GW_MAX((uint64_t)VERTICES_PER_TICK >> goal->order, 1);
    gw_rng rng = gw_rng_seeded(seed);
    gw_residues residues;
    gw_residues_init(&residues, goal->order);
    out->method = GW_FIND_RANDOM;
    gw_walk_begin(&out->cycle, goal->order, gw_gamma_size(goal->order));
    bool ok = gw_sample_finish(&out->cycle, &rng, job, error) &&
              try_cycle(out, goal, &residues, job, error);
    while (ok && out->count == 0 && out->tried < budget) {
        split_and_join(&out->cycle, &rng);
        ok = (out->tried % tries_per_tick != 0 ||
              gw_job_tick(job, "trying random cycles", out->tried, budget, error)) &&
             try_cycle(out, goal, &residues, job, error);
    }
    if (out->count == 0) {
        gw_walk_clear(&out->cycle);
    }
    gw_residues_clear(&residues);
    return ok;
}

bool gw_find(gw_finding *out, const gw_goal *goal, uint64_t seed, const gw_job *job,
             gw_error *error)
{
    if (goal->order <= GW_ENUMERATE_ANY_ORDER_MAX) {
        return gw_find_all(out, goal, one_is_enough, NULL, job, error);
    }
    if (!rule_out(out, goal, job, error)) {
        return false;
    }
    if (out->obstacle.kind != GW_OBSTACLE_NONE) {
        return true;
    }
    return span_of(goal) == goal->order ? run_register(out, goal, error)
                                        : search_at_random(out, goal, seed, job, error);
}

bool gw_find_all(gw_finding *out, const gw_goal *goal, gw_find_visitor *visit, void *data,
                 const gw_job *job, gw_error *error)
{
    return rule_out(out, goal, job, error) && (out->obstacle.kind != GW_OBSTACLE_NONE ||
                                               search_all(out, goal, visit, data, job, error));
}

void gw_finding_clear(gw_finding *finding)
{
    gw_walk_clear(&finding->cycle);
    gw_obstacle_clear(&finding->obstacle);
    *finding = (gw_finding){0};
}

bool gw_find_witness(gw_poly *g, const gw_walk *cycle, const gw_job *job, gw_error *error)
{
    gw_poly d = {0};
    gw_poly f = {0};
    const bool ok = gw_period_split(&d, &f, &cycle->labels, job, error);
    if (ok) {
        gw_cycle_generator(g, cycle);
        if (!gw_poly_is_one(&d)) {
            gw_poly_divrem(g, NULL, g, &d);
        }
        gw_poly_reciprocal(g, g);
    }
    gw_bits_clear(&d);
    gw_bits_clear(&f);
    return ok;
}
