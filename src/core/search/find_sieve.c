#include "find_methods.h"

#include "tally.h"
#include "gammawalk/core/search/enumerate.h"

/* A verdict on a minimal polynomial: whether it meets the goal, and whether its reciprocal does.
 * JUDGED tells a verdict from none. */
enum { JUDGED = 1, FITS = 2, MIRROR_FITS = 4 };

typedef struct {
    const gw_goal *goal;
    gw_residues residues;
    uint64_t wanted; /* the key of the goal's polynomial */
    gw_tally verdicts;
    gw_labels_visitor *visit;
    void *data;
    gw_bits labels;
    gw_bits reversed;
} sieve;

static bool fits(const sieve *s, uint64_t key)
{
    return s->goal->minpoly != NULL
               ? key == s->wanted
               : s->goal->any || gw_residues_degree(&s->residues, key) == s->goal->span;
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
    gw_bits_zeros(&s->labels, gw_gamma_size(s->goal->order));
    s->labels.words[0] = word;
    if (reversed) {
        gw_bits_reverse(&s->reversed, &s->labels);
    }
    return s->visit(s->data, reversed ? &s->reversed : &s->labels);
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

bool gw_sieve(const gw_goal *goal, gw_labels_visitor *visit, void *data, const gw_job *job,
              gw_error *error)
{
    gw_walk empty = {0};
    gw_walk_begin(&empty, goal->order, gw_gamma_size(goal->order));
    gw_job alone = job != NULL ? *job : (gw_job){0};
    alone.threads = 1; /* which keeps the order of the cycles */
    sieve s = {.goal = goal, .visit = visit, .data = data};
    gw_residues_init(&s.residues, goal->order);
    s.wanted = goal->minpoly != NULL ? gw_residues_key_of(&s.residues, goal->minpoly) : 0;
    const bool ok = gw_enumerate(&empty, sift, &s, &alone, error);
    gw_residues_clear(&s.residues);
    gw_tally_clear(&s.verdicts);
    gw_bits_clear(&s.labels);
    gw_bits_clear(&s.reversed);
    gw_walk_clear(&empty);
    return ok;
}
