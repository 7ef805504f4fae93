/* The exact search for a polynomial f. Its sequences are fixed by their first deg f bits, and a
 * modified de Bruijn sequence can be read from the one place where it has a one, n - 1 zeros and a
 * one. So the search lists the prefixes that begin like that and repeat no window, and extends each
 * by f until a window repeats or all N have come. */
#include "exact_methods.h"

#include "step_meter.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/base/parallel.h"

#include <math.h>
#include <string.h>

enum {
    DEGREE_MAX = 64,
    PART_BITS_MAX = 12,
    COPIED_WORDS = 4,
    SPARE_WORDS = 16, /* after a set of windows, so that no two threads share a cache line */
    WINDOWS_PER_COUNT = 1 << 16
};

/* The end of some bits. Bit k of `sums` is what they add, by f, to the bit k + 1 places on. */
typedef struct {
    uint64_t sums;
    uint32_t window;
} position;

typedef struct {
    gw_harvest *harvest;
    uint32_t order;
    uint32_t size;
    uint32_t degree;
    uint32_t part_bits; /* a part's number gives this many of the free bits */
    uint64_t taps;      /* bit k is the coefficient of x^(deg f - 1 - k) */
    gw_bits seen[GW_EXACT_THREADS_MAX];
} search;

/* One thread at work on one part. */
typedef struct {
    const search *search;
    uint32_t thread;
    uint64_t part;
    uint64_t *seen; /* a bit for each window */
    gw_meter meter;
} worker;

static inline position after(position at, uint64_t bit, uint64_t taps, uint32_t size)
{
    return (position){at.sums >> 1 ^ (taps & -bit), (2 * at.window + (uint32_t)bit) & size};
}

static inline bool is_seen(const uint64_t *seen, uint32_t window)
{
    return (seen[window / 64] >> window % 64 & 1U) != 0;
}

static inline void toggle(uint64_t *seen, uint32_t window)
{
    seen[window / 64] ^= UINT64_C(1) << window % 64;
}

/* Offers the N bits that f makes from here on. */
static void offer(const worker *w, position at)
{
    const search *const s = w->search;
    gw_bits labels = {0};
    while (labels.length < s->size) {
        gw_bits_push(&labels, at.sums & 1U);
        at = after(at, at.sums & 1U, s->taps, s->size);
    }
    gw_harvest_offer(s->harvest, w->thread, &labels, w->meter.job);
    gw_bits_clear(&labels);
}

/* Follows f from a whole prefix, marking the windows in `seen`. Returns how many were new. */
static inline uint32_t follow(worker *w, uint64_t *seen, position at)
{
    const uint64_t taps = w->search->taps;
    const uint32_t size = w->search->size;
    for (uint32_t added = 0;; added++) {
        at = after(at, at.sums & 1U, taps, size);
        if (is_seen(seen, at.window) ||
            ((added + 1) % WINDOWS_PER_COUNT == 0 && !gw_meter_add(&w->meter, WINDOWS_PER_COUNT))) {
            return added;
        }
        toggle(seen, at.window);
    }
}

/* Follows f from a prefix, and leaves the worker's windows as they were: a small set is copied
 * first, and a large one is put right by following f again. */
static void extend(worker *w, position prefix, uint32_t length)
{
    const search *const s = w->search;
    uint32_t added = 0;
    if (s->size < 64 * COPIED_WORDS) {
        uint64_t copy[COPIED_WORDS];
        memcpy(copy, w->seen, sizeof copy);
        added = follow(w, copy, prefix);
    } else {
        added = follow(w, w->seen, prefix);
        position at = prefix;
        for (uint32_t i = 0; i < added && !w->meter.stopped; i++) {
            at = after(at, at.sums & 1U, s->taps, s->size);
            toggle(w->seen, at.window);
        }
    }
    if (gw_meter_add(&w->meter, 4 * added + 16) && length - s->order + 1 + added == s->size) {
        offer(w, prefix);
    }
}

static void lengthen(worker *w, position at, uint32_t length)
{
    const search *const s = w->search;
    if (length >= s->degree) {
        extend(w, at, length);
        return;
    }
    const uint32_t chosen = length - s->order - 1;
    for (uint64_t bit = 0; bit < 2 && !w->meter.stopped; bit++) {
        const position next = after(at, bit, s->taps, s->size);
        if ((chosen >= s->part_bits || bit == (w->part >> chosen & 1U)) &&
            !is_seen(w->seen, next.window)) {
            toggle(w->seen, next.window);
            lengthen(w, next, length + 1);
            toggle(w->seen, next.window);
        }
    }
}

static bool search_part(void *data, uint32_t thread, uint64_t part, const gw_job *job)
{
    search *const s = data;
    gw_bits *const seen = &s->seen[thread];
    if (seen->length == 0) {
        gw_none_visited(seen, s->order);
        gw_bits_resize(seen, seen->length + 64 * SPARE_WORDS);
        gw_bits_set(seen, gw_gamma_half(s->order), true);
        gw_bits_set(seen, 1, true);
    }
    position at = {0};
    for (uint32_t i = 0; i <= s->order; i++) {
        at = after(at, i == 0 || i == s->order, s->taps, s->size);
    }
    worker w = {s, thread, part, seen->words, {.job = job, .limit = UINT64_MAX}};
    lengthen(&w, at, s->order + 1);
    return !w.meter.stopped;
}

static uint32_t free_bits(const gw_goal *goal)
{
    return (uint32_t)GW_MAX(gw_goal_span(goal), goal->order + 1) - goal->order - 1;
}

/* After i windows, the next is an old one with a chance of about i / 2N. A step is slower once the
 * windows outgrow the cache, and for each primitive factor of f one prefix goes all the way. */
double gw_exact_polynomial_work(const gw_goal *goal)
{
    if (gw_goal_span(goal) > DEGREE_MAX) {
        return INFINITY;
    }
    const double size = gw_gamma_size(goal->order);
    const uint32_t bits = free_bits(goal);
    double prefixes = 1;
    for (uint32_t i = 0; i < bits; i++) {
        prefixes *= GW_MAX(2 - i / size, 1);
    }
    const double steps = GW_MIN(1.8 * sqrt(size), 2 * size / (bits + 1));
    const double step = goal->order <= 22 ? 4 : 20;
    return prefixes * (15 + step * steps) + 4 * step * size;
}

bool gw_exact_polynomial_search(gw_harvest *harvest, const gw_job *job, gw_error *error)
{
    const gw_goal *const goal = harvest->goal;
    search s = {.harvest = harvest,
                .order = goal->order,
                .size = gw_gamma_size(goal->order),
                .degree = (uint32_t)gw_goal_span(goal),
                .part_bits = GW_MIN(free_bits(goal), PART_BITS_MAX)};
    for (uint32_t power = 0; power < s.degree; power++) {
        s.taps = 2 * s.taps + gw_bits_get(goal->minpoly, power);
    }
    const gw_parallel_work work = {"extending every prefix", UINT64_C(1) << s.part_bits,
                                   harvest->threads, search_part, &s};
    const bool ok = gw_parallel_run(&work, job, error);
    for (uint32_t thread = 0; thread < harvest->threads; thread++) {
        gw_bits_clear(&s.seen[thread]);
    }
    return ok;
}
