#include "gammawalk/core/search/find.h"

#include "residues.h"
#include "shuffle.h"
#include "tally.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/core/registers/lfsr.h"
#include "gammawalk/core/search/enumerate.h"

/* The random search gives up after cycles with this many vertices in all, but never before
 * TRIES_MIN cycles: the greatest span, which about one cycle in three has at n = 24 and more at
 * every other order, is then missed by fewer than one seed in 10^9. */
enum { VERTICES_MAX = 1 << 28, TRIES_MIN = 64, TRIES_PER_TICK = 64 };

static const char TRYING[] = "trying random cycles";

static uint64_t span_of(const gw_goal *goal)
{
    return goal->minpoly != NULL ? goal->minpoly->length - 1 : goal->span;
}

static void cycle_from_n(gw_walk *out, uint32_t order, const gw_bits *labels)
{
    gw_cycle_from_labels(out, order, labels);
    gw_cycle_restart(out, gw_gamma_size(order));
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

/* A verdict on a minimal polynomial: whether it meets the goal, and whether its reciprocal does.
 * JUDGED tells a verdict from none. */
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
static bool take_cycle(sieve *s, uint64_t word, bool reversed)
{
    if (s->finding->count++ > 0 && s->visit == NULL) {
        return true;
    }
    gw_bits labels = {0};
    gw_bits_push_word(&labels, word, gw_gamma_size(s->goal->order));
    if (reversed) {
        gw_bits_reverse(&s->cycle.labels, &labels);
        gw_bits_swap(&s->cycle.labels, &labels);
    }
    cycle_from_n(&s->cycle, s->goal->order, &labels);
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
        if (((verdict & FITS) && !take_cycle(s, batch->labels[i], false)) ||
            ((verdict & MIRROR_FITS) && batch->mirrored &&
             !take_cycle(s, batch->labels[i], true))) {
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

/* The m-sequence of a primitive polynomial; given NULL, that of the least one. */
static void m_sequence(gw_walk *out, uint32_t order, const gw_poly *primitive)
{
    gw_poly least = {0};
    if (primitive == NULL) {
        least_primitive(&least, order);
    }
    gw_lfsr_cycle(out, primitive != NULL ? primitive : &least, NULL);
    gw_bits_clear(&least);
}

static bool try_labels(bool *met, const gw_bits *labels, const gw_goal *goal,
                       const gw_residues *residues, const gw_job *job, gw_error *error)
{
    size_t span = 0;
    bool ok = gw_residues_span(&span, residues, labels, job, error);
    *met = ok && span == span_of(goal);
    if (*met && goal->minpoly != NULL) {
        gw_poly minpoly = {0};
        ok = gw_period_minpoly(&minpoly, labels, job, error);
        *met = ok && gw_bits_equal(&minpoly, goal->minpoly);
        gw_bits_clear(&minpoly);
    }
    return ok;
}

typedef struct {
    const gw_job *job;
    uint64_t tried;
    uint64_t budget;
} progress;

/* A tick that reports the cycles tried so far, in place of the progress with one span. */
static bool report_tries(void *data, const char *what, uint64_t done, uint64_t total)
{
    const progress *const p = data;
    (void)what, (void)done, (void)total;
    return gw_job_tick(p->job, TRYING, p->tried, p->budget, NULL);
}

/* Goes from cycle to cycle by gw_shuffle_labels. It begins with an m-sequence, which is the
 * cheapest cycle to make; after a single split and join its span is much like that of a random
 * cycle. */
static bool search_at_random(gw_finding *out, const gw_goal *goal, uint64_t seed, const gw_job *job,
                             gw_error *error)
{
    const uint64_t budget = GW_MAX((uint64_t)VERTICES_MAX >> goal->order, TRIES_MIN);
    gw_rng rng = gw_rng_seeded(seed);
    gw_residues residues;
    gw_walk source = {0};
    gw_residues_init(&residues, goal->order);
    m_sequence(&source, goal->order, NULL);
    progress p = {job, 0, budget};
    const gw_job inner = {report_tries, &p, 1};
    bool ok = true;
    bool met = false;
    for (; ok && !met && p.tried < budget; p.tried++) {
        gw_shuffle_labels(&source.labels, goal->order, &rng);
        ok = (p.tried % TRIES_PER_TICK != 0 || gw_job_tick(&inner, TRYING, 0, 0, error)) &&
             try_labels(&met, &source.labels, goal, &residues, &inner, error);
    }
    *out = (gw_finding){.method = GW_FIND_RANDOM, .count = met, .tried = p.tried};
    if (met) {
        cycle_from_n(&out->cycle, goal->order, &source.labels);
    }
    gw_walk_clear(&source);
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
    if (span_of(goal) > goal->order) {
        return search_at_random(out, goal, seed, job, error);
    }
    *out = (gw_finding){.method = GW_FIND_REGISTER, .count = 1};
    m_sequence(&out->cycle, goal->order, goal->minpoly);
    return true;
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
