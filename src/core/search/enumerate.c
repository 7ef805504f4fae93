/* A search with no dead ends. It holds one completion, and takes its free switches in the order in
 * which the cycle first meets them. Draw a switch as a chord between the two places where the cycle
 * passes it. It can be set the other way exactly when a later chord crosses it, and flipping both
 * (a split, then a join) gives such a completion by exchanging two stretches of the cycle.
 *
 * Past GW_ENUMERATE_ORDER_MAX, each stretch that leads into a free switch stands for one vertex of
 * a smaller graph, and the search runs there. */
#include "gammawalk/core/search/enumerate.h"

#include "enumerate_order6.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/search/completion.h"
#include "gammawalk/core/search/sample.h"

#include <stdlib.h>

enum { PLACES = 1 << GW_ENUMERATE_ORDER_MAX, WORDS_MAX = PLACES / 64 };

typedef struct {
    uint8_t vertex[PLACES]; /* at each place; 0 past the last */
    uint8_t place[PLACES];  /* of each vertex; 0 for the missing vertex 0 */
} tour;

typedef struct {
    uint32_t size;
    uint32_t half;
    uint64_t labels[GW_BATCH_MAX * WORDS_MAX];
    size_t count;
    const gw_bits *stretches; /* NULL, or the labels of each, and then those after the last */
    gw_bits joined;
    uint64_t done;
    uint64_t total;
    gw_batch_visitor *visit;
    void *data;
    const gw_job *job;
    gw_error *error;
    bool stopped;
} search;

static bool flush(search *s)
{
    const gw_batch batch = {.labels = s->stretches != NULL ? s->joined.words : s->labels,
                            .count = s->count};
    s->done += s->count;
    s->count = 0;
    s->stopped = !gw_job_tick(s->job, "going through the cycles", s->done, s->total, s->error);
    return !s->stopped && s->visit(s->data, &batch);
}

/* The labels into eight vertices, which are their lowest bits, gathered by one multiplication. */
static uint64_t eight_labels(const uint8_t *v)
{
    const uint64_t bytes = v[0] | (uint64_t)v[1] << 8 | (uint64_t)v[2] << 16 |
                           (uint64_t)v[3] << 24 | (uint64_t)v[4] << 32 | (uint64_t)v[5] << 40 |
                           (uint64_t)v[6] << 48 | (uint64_t)v[7] << 56;
    return (bytes & UINT64_C(0x0101010101010101)) * UINT64_C(0x0102040810204080) >> 56;
}

static bool add_to_batch(search *s, const tour *t)
{
    if (s->stretches != NULL) {
        gw_bits_resize(&s->joined, 0);
        for (uint32_t i = 0; i <= s->size; i++) {
            const gw_bits *const stretch = &s->stretches[i < s->size ? t->vertex[i] : PLACES];
            gw_bits_append(&s->joined, stretch, 0, stretch->length);
        }
        s->count = 1;
        return flush(s);
    }
    const size_t words = gw_words_for(s->size);
    for (size_t i = 0; i < words; i++) {
        uint64_t word = 0;
        for (size_t bit = 0; bit < 64; bit += 8) {
            word |= eight_labels(&t->vertex[64 * i + bit]) << bit;
        }
        s->labels[s->count * words + i] = word;
    }
    return ++s->count < GW_BATCH_MAX || flush(s);
}

/* The other place from which the cycle enters the switch after this place. */
static uint32_t partner(const search *s, const tour *t, uint32_t place)
{
    return t->place[t->vertex[place] ^ s->half];
}

/* Copies the places after `from`, up to `to`, to those after `at`. Returns the last of these. */
static uint32_t copy_stretch(tour *out, uint32_t at, const tour *t, uint32_t from, uint32_t to)
{
    while (from < to) {
        out->vertex[++at] = t->vertex[++from];
        out->place[t->vertex[from]] = (uint8_t)at;
    }
    return at;
}

/* Visits the cycles that agree with `t` up to place `first`. */
static bool visit_from(search *s, const tour *t, uint32_t first)
{
    if (!add_to_batch(s, t)) {
        return false;
    }
    for (uint32_t a = first; a < s->size; a++) {
        const uint32_t c = partner(s, t, a);
        uint32_t b = a + 1;
        while (b < c && partner(s, t, b) < c) {
            b++;
        }
        if (b < c) {
            tour other = *t;
            const uint32_t d = partner(s, t, b);
            /* The three stretches between a < b < c < d come in the opposite order. */
            uint32_t at = copy_stretch(&other, a, t, c, d);
            at = copy_stretch(&other, at, t, b, c);
            copy_stretch(&other, at, t, a, b);
            if (!visit_from(s, &other, a + 1)) {
                return false;
            }
        }
    }
    return true;
}

static tour tour_of_vertices(const gw_walk *cycle)
{
    tour t = {0};
    for (size_t i = 0; i < cycle->labels.length; i++) {
        t.vertex[i] = (uint8_t)gw_walk_vertex(cycle, i);
        t.place[t.vertex[i]] = (uint8_t)i;
    }
    return t;
}

/* Cuts a completion of the walk wherever it enters a free switch. The two stretches that lead into
 * one switch get numbers PLACES / 2 apart. Returns how many there are. */
static uint32_t cut_into_stretches(tour *t, gw_bits *stretches, const gw_walk *cycle,
                                   const gw_walk *walk)
{
    const uint32_t half = gw_gamma_half(walk->order);
    gw_bits left = {0}; /* the vertices that the walk has left, and vertex 0 */
    gw_walk_visited(&left, walk);
    uint32_t vertex = gw_walk_end(walk);
    gw_bits_set(&left, vertex, false);
    uint32_t switches[GW_FREE_SWITCHES_MAX] = {0};
    uint32_t count = 0;
    size_t from = 0;
    for (size_t i = walk->labels.length; i < cycle->labels.length; i++) {
        if (!gw_bits_get(&left, vertex ^ half)) {
            const uint32_t at = gw_gamma_switch_after(walk->order, vertex);
            uint32_t number = 0;
            while (switches[number] != at && switches[number] != 0) {
                number++;
            }
            t->vertex[count] = (uint8_t)(switches[number] == at ? number + PLACES / 2 : number);
            t->place[t->vertex[count]] = (uint8_t)count;
            switches[number] = at;
            gw_bits_slice(&stretches[t->vertex[count++]], &cycle->labels, from, i - from);
            from = i;
        }
        vertex = gw_gamma_next(walk->order, vertex, gw_bits_get(&cycle->labels, i));
    }
    gw_bits_slice(&stretches[PLACES], &cycle->labels, from, cycle->labels.length - from);
    gw_bits_clear(&left);
    return count;
}

/* Visits the completions of the walk, of which `cycle` is one. */
static void visit_all(search *s, const gw_walk *cycle, const gw_walk *walk)
{
    if (walk->order <= GW_ENUMERATE_ORDER_MAX) {
        const tour first = tour_of_vertices(cycle);
        s->size = gw_gamma_size(walk->order);
        s->half = gw_gamma_half(walk->order);
        if (visit_from(s, &first, (uint32_t)walk->labels.length) && s->count > 0) {
            flush(s);
        }
        return;
    }
    tour first = {0};
    gw_bits *const stretches = gw_alloc(PLACES + 1, sizeof *stretches);
    s->stretches = stretches;
    s->size = cut_into_stretches(&first, stretches, cycle, walk);
    s->half = PLACES / 2;
    visit_from(s, &first, 0);
    for (size_t i = 0; i <= PLACES; i++) {
        gw_bits_clear(&stretches[i]);
    }
    gw_free(stretches);
    gw_bits_clear(&s->joined);
}

bool gw_enumerate_any(const gw_walk *walk)
{
    if (walk->labels.length == 0) {
        return true;
    }
    gw_bits visited = {0};
    gw_walk_visited(&visited, walk);
    const bool dead = gw_completion_dead_end(walk->order, gw_walk_end(walk), &visited);
    gw_bits_clear(&visited);
    return !dead;
}

static uint64_t count_completions(const gw_walk *walk)
{
    char *const text = gw_completion_count(walk);
    const uint64_t count = strtoull(text, NULL, 10); /* ULLONG_MAX if it is too large */
    gw_free(text);
    return count;
}

bool gw_enumerate_check(const gw_walk *walk, gw_error *error)
{
    if (walk->order <= GW_ENUMERATE_ANY_ORDER_MAX ||
        (walk->order <= GW_ENUMERATE_ORDER_MAX &&
         count_completions(walk) <= GW_ENUMERATE_FEW_MAX)) {
        return true;
    }
    if (walk->labels.length > 0) {
        return GW_FAIL(error, GW_LIMIT,
                       "past n = %d, going through every completion needs n <= %d and a walk "
                       "with at most %d of them",
                       GW_ENUMERATE_ANY_ORDER_MAX, GW_ENUMERATE_ORDER_MAX, GW_ENUMERATE_FEW_MAX);
    }
    return GW_FAIL(error, GW_LIMIT,
                   "Gamma_%u has 2^%u Hamiltonian cycles, and the limit for going through them "
                   "all is n = %d",
                   walk->order, gw_gamma_cycles_exponent(walk->order), GW_ENUMERATE_ANY_ORDER_MAX);
}

bool gw_enumerate(const gw_walk *walk, gw_batch_visitor *visit, void *data, const gw_job *job,
                  gw_error *error)
{
    /* Meeting in the middle takes as long to prepare as finding this many cycles here. */
    enum { FEW_AT_ORDER_6 = 1 << 13 };
    if (!gw_enumerate_any(walk)) {
        return true;
    }
    search s = {
        .total = count_completions(walk), .visit = visit, .data = data, .job = job, .error = error};
    if (walk->order == GW_MEET_IN_MIDDLE_ORDER && s.total > FEW_AT_ORDER_6) {
        return gw_enumerate_order6(walk, visit, data, job, error);
    }
    gw_walk cycle = {0};
    gw_rng rng = gw_rng_seeded(0);
    gw_walk_copy(&cycle, walk);
    const bool ok = gw_sample_finish(&cycle, &rng, job, error);
    if (ok) {
        visit_all(&s, &cycle, walk);
    }
    gw_walk_clear(&cycle);
    return ok && !s.stopped;
}
