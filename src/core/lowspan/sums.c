/* The exact search for a span. It lists the sequences of that span only up to rotation and
 * decimation: one divisor of each class (divisors.h), and for it the sums of one component for each
 * factor (components.h). A sum must have 2^(n-1) ones. Its shifts then rule out nearly all of its
 * decimations (decimations.h), and the windows of the others are looked at one by one. */
#include "exact_methods.h"

#include "components.h"
#include "decimations.h"
#include "divisors.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/base/parallel.h"

#include <math.h>
#include <string.h>

/* The inner loops are compiled for each way in which they are called. */
#define INLINE static inline __attribute__((always_inline))

enum { BATCH = 64, WORDS_PER_TICK = 1 << 21 };

static const char LISTING[] = "trying every sequence of that span";

typedef struct {
    gw_harvest *harvest;
    uint32_t order;
    uint32_t size;
    uint32_t words; /* that hold N bits; a row has twice as many, so that it can be shifted */
    gw_factor_table table;
    gw_divisor_classes classes;
    gw_decimations decimations;
} search;

/* One thread at work on one divisor. */
typedef struct {
    const search *search;
    uint32_t thread;
    const gw_job *job;
    uint64_t work;      /* words looked at since the last tick */
    uint64_t *rows;     /* of all the factors */
    uint32_t pair_rows; /* those of the first two */
    uint32_t free_rows; /* those of the others, which are added in every way */
    uint64_t *batch;    /* sums with the right number of ones, and then the sum in hand */
    uint32_t waiting;   /* in the batch */
    uint64_t *hopeful;  /* for each decimation, a bit for each sum that no shift has ruled out */
    gw_bits labels;
    gw_bits spare;
} worker;

INLINE void add_rows(uint64_t *sum, const uint64_t *a, const uint64_t *b, uint32_t words)
{
    for (uint32_t i = 0; i < 2 * words; i++) {
        sum[i] = a[i] ^ b[i];
    }
}

/* The bits of word i that lie within one period. */
INLINE uint64_t in_period(uint64_t word, uint32_t i, uint32_t words, uint32_t size)
{
    return i + 1 < words ? word : word & ((UINT64_C(1) << size % 64) - 1);
}

INLINE bool is_balanced(const uint64_t *sum, uint32_t words, uint32_t size)
{
    uint32_t ones = 0;
    for (uint32_t i = 0; i < words; i++) {
        ones += (uint32_t)__builtin_popcountll(in_period(sum[i], i, words, size));
    }
    return ones == size / 2 + 1;
}

INLINE bool is_even(const uint64_t *sum, uint32_t shift, uint32_t words, uint32_t size)
{
    const uint64_t *const from = &sum[words > 2 ? shift / 64 : 0];
    uint32_t differences = 0;
    for (uint32_t i = 0; i < words; i++) {
        const uint64_t shifted = from[i] >> shift % 64 | from[i + 1] << 1 << (63 - shift % 64);
        differences += (uint32_t)__builtin_popcountll(in_period(sum[i] ^ shifted, i, words, size));
    }
    return differences == size / 2 + 1;
}

/* Returns false if the job was stopped, as do the functions below. */
INLINE bool add_work(worker *w, uint64_t words)
{
    w->work += words;
    if (w->work < WORDS_PER_TICK) {
        return true;
    }
    w->work = 0;
    return gw_job_tick(w->job, LISTING, 0, 0, NULL);
}

static bool try_windows(worker *w, const uint64_t *sum, uint32_t k)
{
    const search *const s = w->search;
    if (!gw_decimate(&w->labels, &w->spare, s->order, sum, k)) {
        return add_work(w, s->words);
    }
    gw_harvest_offer(s->harvest, w->thread, &w->labels);
    gw_bits_reverse(&w->spare, &w->labels);
    gw_harvest_offer(s->harvest, w->thread, &w->spare);
    return add_work(w, 64 * s->size);
}

/* Tests a shift on those sums of the batch that have a hopeful decimation which needs it. */
INLINE bool try_shift(worker *w, uint32_t shift, uint32_t words, uint32_t size)
{
    const gw_numbers users = w->search->decimations.users[shift];
    uint64_t needed = 0;
    for (size_t i = 0; i < users.count; i++) {
        needed |= w->hopeful[users.items[i]];
    }
    uint64_t even = 0;
    for (uint64_t left = needed; left != 0; left &= left - 1) {
        const uint64_t *const sum = &w->batch[2 * words * (size_t)__builtin_ctzll(left)];
        even |= left & -left & -(uint64_t)is_even(sum, shift, words, size);
    }
    for (size_t i = 0; i < users.count; i++) {
        w->hopeful[users.items[i]] &= even;
    }
    return add_work(w, words * (uint64_t)__builtin_popcountll(needed));
}

INLINE bool try_batch(worker *w, uint32_t words, uint32_t size)
{
    const gw_decimations *const d = &w->search->decimations;
    for (size_t i = 0; i < d->steps.count; i++) {
        w->hopeful[i] = UINT64_MAX >> (BATCH - w->waiting);
    }
    bool ok = true;
    for (size_t i = 0; ok && i < d->shifts.count; i++) {
        ok = try_shift(w, d->shifts.items[i], words, size);
    }
    for (size_t i = 0; i < d->steps.count; i++) {
        for (uint64_t left = w->hopeful[i]; ok && left != 0; left &= left - 1) {
            ok = try_windows(w, &w->batch[2 * words * (size_t)__builtin_ctzll(left)],
                             d->steps.items[i]);
        }
    }
    w->waiting = 0;
    return ok;
}

/* Adds the free rows to a pair's sum in every way, one at a time in the order of a Gray code. Each
 * sum is written after those that wait, and stays there if it has the right number of ones. */
INLINE bool try_pair(worker *w, uint32_t pair, uint32_t words, uint32_t size)
{
    uint64_t *sum = &w->batch[2 * words * w->waiting];
    memset(sum, 0, 2 * words * sizeof *sum);
    for (; pair != 0; pair &= pair - 1) {
        add_rows(sum, sum, &w->rows[2 * words * (uint32_t)__builtin_ctz(pair)], words);
    }
    const uint64_t *const rows = &w->rows[2 * words * w->pair_rows];
    const uint64_t last = UINT64_C(1) << w->free_rows;
    for (uint64_t count = 1;; count++) {
        w->waiting += is_balanced(sum, words, size);
        if (!add_work(w, words) || (w->waiting == BATCH && !try_batch(w, words, size))) {
            return false;
        }
        if (count == last) {
            return true;
        }
        uint64_t *const next = &w->batch[2 * words * w->waiting];
        add_rows(next, sum, &rows[2 * words * (uint32_t)__builtin_ctzll(count)], words);
        sum = next;
    }
}

INLINE bool try_pairs_of_size(worker *w, const gw_numbers *pairs, uint32_t words, uint32_t size)
{
    bool ok = true;
    for (size_t i = 0; ok && i < pairs->count; i++) {
        ok = try_pair(w, pairs->items[i], words, size);
    }
    return ok && (w->waiting == 0 || try_batch(w, words, size));
}

/* Order 7 has the most to gain from loops of a known length. */
INLINE bool try_pairs(worker *w, const gw_numbers *pairs)
{
    const search *const s = w->search;
    return s->order == 7 ? try_pairs_of_size(w, pairs, 2, 127)
                         : try_pairs_of_size(w, pairs, s->words, s->size);
}

#ifdef __x86_64__
__attribute__((target("popcnt"))) static bool try_pairs_with_popcnt(worker *w,
                                                                    const gw_numbers *pairs)
{
    return try_pairs(w, pairs);
}
#endif

static bool try_pairs_fastest(worker *w, const gw_numbers *pairs)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("popcnt")) {
        return try_pairs_with_popcnt(w, pairs);
    }
#endif
    return try_pairs(w, pairs);
}

static bool search_divisor(void *data, uint32_t thread, uint64_t part, const gw_job *job)
{
    const search *const s = data;
    const gw_divisor *const divisor = &s->classes.items[part];
    const size_t row_words = 2 * s->words;
    worker w = {.search = s,
                .thread = thread,
                .job = job,
                .rows = gw_alloc(row_words * s->harvest->goal->span, sizeof *w.rows),
                .batch = gw_alloc(row_words * BATCH, sizeof *w.batch),
                .hopeful = gw_alloc(s->decimations.steps.count, sizeof *w.hopeful)};
    const gw_factor *pair[2] = {0};
    for (uint32_t i = 0; i < divisor->count; i++) {
        const gw_factor *const factor = &s->table.items[divisor->factors[i]];
        gw_component_rows(&w.rows[row_words * (w.pair_rows + w.free_rows)], row_words, factor);
        if (i < 2) {
            pair[i] = factor;
            w.pair_rows += factor->degree;
        } else {
            w.free_rows += factor->degree;
        }
    }
    gw_numbers pairs = {0};
    gw_component_pairs(&pairs, s->order, pair[0], pair[1]);
    const bool ok = try_pairs_fastest(&w, &pairs);
    gw_numbers_clear(&pairs);
    gw_bits_clear(&w.labels);
    gw_bits_clear(&w.spare);
    gw_free(w.rows);
    gw_free(w.batch);
    gw_free(w.hopeful);
    return ok;
}

double gw_sums_work(const gw_goal *goal)
{
    if (goal->order > GW_FACTORS_ORDER_MAX || goal->span >= GW_DIVISOR_DEGREE_MAX) {
        return INFINITY;
    }
    const double size = gw_gamma_size(goal->order);
    const double sequences =
        ldexp(gw_divisor_count(goal->order, (uint32_t)goal->span), (int32_t)goal->span) / size;
    return sequences * sqrt(size) / 8 / goal->order * 5;
}

bool gw_sums_search(gw_harvest *harvest, uint64_t *polynomials, const gw_job *job, gw_error *error)
{
    const gw_goal *const goal = harvest->goal;
    search s = {.harvest = harvest, .order = goal->order, .size = gw_gamma_size(goal->order)};
    s.words = (uint32_t)gw_words_for(s.size);
    gw_factor_table_init(&s.table, s.order);
    gw_decimations_init(&s.decimations, s.order);
    const bool ok =
        gw_divisor_classes_init(&s.classes, &s.table, (uint32_t)goal->span, job, error) &&
        gw_parallel_run(
            &(gw_parallel_work){LISTING, s.classes.count, harvest->threads, search_divisor, &s},
            job, error);
    *polynomials = s.classes.divisors;
    gw_divisor_classes_clear(&s.classes);
    gw_decimations_clear(&s.decimations);
    gw_factor_table_clear(&s.table);
    return ok;
}
