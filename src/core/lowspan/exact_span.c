/* The exact search for a span. It lists the sequences of that span only up to rotation and
 * decimation: one divisor of each class (exact_divisors.h), and for it the sums of one component
 * for each factor (exact_components.h). A sum must have 2^(n-1) ones. Its shifts then rule out
 * nearly all of its decimations (exact_decimations.h), and the windows of the others are looked at
 * one by one. */
#include "exact_methods.h"

#include "exact_balance.h"
#include "exact_components.h"
#include "exact_decimations.h"
#include "exact_divisors.h"
#include "step_meter.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/base/parallel.h"

#include <math.h>

/* This many free rows are added in every way side by side, and the others in turn. */
enum { SIDE_ROWS = 6, CACHE_LINE = 64 };

typedef struct {
    gw_harvest *harvest;
    uint32_t order;
    uint32_t size;
    uint32_t words; /* of a row, and columns of a batch */
    gw_balance_test *test;
    gw_factor_table table;
    gw_divisor_classes classes;
    gw_decimations decimations;
} search;

typedef struct {
    gw_column *columns;
    uint32_t count; /* of sums */
} batch;

/* One thread at work on one divisor. */
typedef struct {
    const search *search;
    uint32_t thread;
    gw_meter meter;
    uint64_t *rows;     /* of all the factors */
    uint32_t pair_rows; /* those of the first two */
    uint32_t free_rows; /* those of the others, which are added in every way */
    batch sums;
    batch balanced; /* sums with the right number of ones, until there are 64 */
    /* For each decimation, a bit for each balanced sum for which no shift has ruled it out. */
    uint64_t *hopeful;
    gw_bits sum;
    gw_bits labels;
    gw_bits spare;
} worker;

static uint64_t all_of(const batch *b)
{
    return b->count > 0 ? UINT64_MAX >> (GW_SIDE_BY_SIDE - b->count) : 0;
}

/* Looks at the decimation by k of one balanced sum. Its reverse is the decimation by N - k. */
static void try_windows(worker *w, uint32_t which, uint32_t k)
{
    const search *const s = w->search;
    for (uint32_t i = 0; i < s->words; i++) {
        w->sum.words[i] = w->balanced.columns[i].of[which];
    }
    gw_meter_add(&w->meter, 16 * s->words);
    if (gw_decimate(&w->labels, &w->spare, s->order, w->sum.words, k)) {
        gw_harvest_offer(s->harvest, w->thread, &w->labels, w->meter.job);
        gw_bits_reverse(&w->spare, &w->labels);
        gw_harvest_offer(s->harvest, w->thread, &w->spare, w->meter.job);
        gw_meter_add(&w->meter, 64 * s->size);
    }
}

/* Tests a shift on those sums that have a hopeful decimation which needs it. */
static void try_shift(worker *w, uint32_t shift)
{
    const search *const s = w->search;
    const gw_numbers users = s->decimations.users[shift];
    uint64_t needed = 0;
    for (size_t i = 0; i < users.count; i++) {
        needed |= w->hopeful[users.items[i]];
    }
    if (needed != 0) {
        const uint64_t even = s->test(w->balanced.columns, s->size, shift, needed);
        for (size_t i = 0; i < users.count; i++) {
            w->hopeful[users.items[i]] &= even;
        }
        gw_meter_add(&w->meter, 16 * s->words);
    }
}

static void try_balanced(worker *w)
{
    const gw_decimations *const d = &w->search->decimations;
    const uint64_t all = all_of(&w->balanced);
    for (size_t i = 0; i < d->steps.count; i++) {
        w->hopeful[i] = all;
    }
    for (size_t i = 0; i < d->shifts.count && !w->meter.stopped; i++) {
        try_shift(w, d->shifts.items[i]);
    }
    for (size_t i = 0; i < d->steps.count; i++) {
        for (uint64_t left = w->hopeful[i]; left != 0 && !w->meter.stopped; left &= left - 1) {
            try_windows(w, (uint32_t)__builtin_ctzll(left), d->steps.items[i]);
        }
    }
    w->balanced.count = 0;
}

static void take_balanced(worker *w)
{
    const search *const s = w->search;
    const uint32_t words = s->words;
    for (uint64_t left = s->test(w->sums.columns, s->size, 0, all_of(&w->sums)); left != 0;
         left &= left - 1) {
        const uint32_t from = (uint32_t)__builtin_ctzll(left);
        const uint32_t to = w->balanced.count++;
        for (uint32_t i = 0; i < words; i++) {
            w->balanced.columns[i].of[to] = w->sums.columns[i].of[from];
        }
        if (w->balanced.count == GW_SIDE_BY_SIDE) {
            try_balanced(w);
        }
    }
}

/* Adds the rows from `first` on to all the sums in every way, one row at a time in the order of a
 * Gray code. */
static void try_sums(worker *w, uint32_t first)
{
    const uint32_t words = w->search->words;
    const uint64_t ways = UINT64_C(1) << (w->pair_rows + w->free_rows - first);
    take_balanced(w);
    for (uint64_t way = 1; way < ways && gw_meter_add(&w->meter, 64 * words); way++) {
        const uint64_t *const row = &w->rows[words * (first + (uint32_t)__builtin_ctzll(way))];
        for (uint32_t i = 0; i < words; i++) {
            const uint64_t word = row[i];
            for (uint32_t k = 0; k < GW_SIDE_BY_SIDE; k++) {
                w->sums.columns[i].of[k] ^= word;
            }
        }
        take_balanced(w);
    }
    w->sums.count = 0;
}

/* Adds the sum of the rows that the bits of `choice` pick to the batch. */
static void add_sum(worker *w, uint64_t choice)
{
    const uint32_t words = w->search->words;
    const uint32_t to = w->sums.count++;
    for (uint32_t i = 0; i < words; i++) {
        uint64_t word = 0;
        for (uint64_t left = choice; left != 0; left &= left - 1) {
            word ^= w->rows[words * (uint32_t)__builtin_ctzll(left) + i];
        }
        w->sums.columns[i].of[to] = word;
    }
    gw_meter_add(&w->meter, 16 * words);
}

static void try_pairs(worker *w, const gw_numbers *pairs)
{
    const uint32_t side_rows = GW_MIN(w->free_rows, SIDE_ROWS);
    const uint64_t count = (uint64_t)pairs->count << side_rows;
    for (uint64_t i = 0; i < count && !w->meter.stopped; i++) {
        add_sum(w, pairs->items[i >> side_rows] | i % (1U << side_rows) << w->pair_rows);
        if (w->sums.count == GW_SIDE_BY_SIDE || i + 1 == count) {
            try_sums(w, w->pair_rows + side_rows);
        }
    }
    try_balanced(w);
}

/* Rotation and decimation bring the components of the first two factors to one of a few pairs.
 * Those of the other factors are taken in every way, zero included, so nothing is missed. */
static void try_divisor(worker *w, const gw_divisor *divisor)
{
    const search *const s = w->search;
    const gw_factor *pair[2] = {0};
    for (uint32_t i = 0; i < divisor->count; i++) {
        const gw_factor *const factor = &s->table.items[divisor->factors[i]];
        gw_component_rows(&w->rows[s->words * (w->pair_rows + w->free_rows)], s->words, factor);
        if (i < 2) {
            pair[i] = factor;
            w->pair_rows += factor->degree;
        } else {
            w->free_rows += factor->degree;
        }
    }
    gw_numbers pairs = {0};
    gw_component_pairs(&pairs, s->order, pair[0], pair[1]);
    try_pairs(w, &pairs);
    gw_numbers_clear(&pairs);
}

static bool search_class(void *data, uint32_t thread, uint64_t part, const gw_job *job)
{
    const search *const s = data;
    /* Vectors load faster from the start of a cache line. */
    uint8_t *const room = gw_alloc(2 * s->words + 1, sizeof(gw_column));
    gw_column *const columns = (void *)(room + -(uintptr_t)room % CACHE_LINE);
    worker w = {.search = s,
                .thread = thread,
                .meter = {.job = job, .limit = UINT64_MAX},
                .rows = gw_alloc(s->words * (size_t)s->harvest->goal->span, sizeof *w.rows),
                .sums.columns = columns,
                .balanced.columns = &columns[s->words],
                .hopeful = gw_alloc(s->decimations.steps.count, sizeof *w.hopeful)};
    gw_bits_zeros(&w.sum, 64 * s->words);
    try_divisor(&w, &s->classes.items[part]);
    gw_bits_clear(&w.sum);
    gw_bits_clear(&w.labels);
    gw_bits_clear(&w.spare);
    gw_free(w.rows);
    gw_free(w.hopeful);
    gw_free(room);
    return !w.meter.stopped;
}

/* The work for each sequence, up to rotation, is a fit to measured times. For span n every
 * decimation is a cycle, and the work lies in taking them. */
double gw_exact_span_work(const gw_goal *goal)
{
    if (goal->order > GW_FACTORS_ORDER_MAX || goal->span >= GW_DIVISOR_DEGREE_MAX) {
        return INFINITY;
    }
    const double size = gw_gamma_size(goal->order);
    const double sequences =
        ldexp(gw_divisor_count(goal->order, (uint32_t)goal->span), (int32_t)goal->span) / size;
    const double each = sqrt(size * sqrt(size)) / goal->order / (goal->order == 7 ? 40 : 14);
    return goal->span == goal->order ? 8 * size * size : sequences * each;
}

bool gw_exact_span_search(gw_harvest *harvest, uint64_t *polynomials, const gw_job *job,
                          gw_error *error)
{
    const gw_goal *const goal = harvest->goal;
    search s = {.harvest = harvest, .order = goal->order, .size = gw_gamma_size(goal->order)};
    s.words = gw_columns_for(s.size);
    s.test = gw_balanced_fastest();
    gw_factor_table_init(&s.table, s.order);
    gw_decimations_init(&s.decimations, s.order);
    const bool ok =
        gw_divisor_classes_init(&s.classes, &s.table, (uint32_t)goal->span, job, error) &&
        gw_parallel_run(&(gw_parallel_work){"trying every sequence of that span", s.classes.count,
                                            harvest->threads, search_class, &s},
                        job, error);
    *polynomials = s.classes.divisors;
    gw_divisor_classes_clear(&s.classes);
    gw_decimations_clear(&s.decimations);
    gw_factor_table_clear(&s.table);
    return ok;
}
