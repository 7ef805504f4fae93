#include "gammawalk/core/search/census.h"

#include "residues.h"
#include "tally.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/base/parallel.h"
#include "gammawalk/core/search/sample.h"

#include <math.h>
#include <stdlib.h>

/* A part of a sample has cycles with about this many vertices in all, or one longer cycle. */
enum { VERTICES_PER_PART = 1 << 16 };

/* A thread takes about a byte for each vertex of its cycle, so this bounds a sample's memory. */
enum { VERTICES_AT_ONCE = 1 << 28 };

static int compare_spans(const void *left, const void *right)
{
    const gw_span_count *const a = left;
    const gw_span_count *const b = right;
    return (a->span > b->span) - (a->span < b->span);
}

static int compare_minpolys(const void *left, const void *right)
{
    const gw_minpoly_count *const a = left;
    const gw_minpoly_count *const b = right;
    return gw_poly_compare(&a->minpoly, &b->minpoly);
}

static void list_spans(gw_census *census, const gw_tally *by_span)
{
    census->spans = gw_alloc(by_span->used, sizeof *census->spans);
    for (size_t i = 0; i < by_span->size; i++) {
        const gw_tally_slot slot = by_span->slots[i];
        if (slot.key != 0) {
            census->spans[census->span_count++] = (gw_span_count){(uint32_t)slot.key, slot.count};
            census->total += slot.count;
        }
    }
    qsort(census->spans, census->span_count, sizeof *census->spans, compare_spans);
}

static void list_minpolys(gw_census *census, const gw_residues *residues, const gw_tally *by_key)
{
    gw_tally by_span = {0};
    census->minpolys = gw_alloc(by_key->used, sizeof *census->minpolys);
    for (size_t i = 0; i < by_key->size; i++) {
        const gw_tally_slot slot = by_key->slots[i];
        if (slot.key != 0) {
            gw_minpoly_count *const next = &census->minpolys[census->minpoly_count++];
            gw_residues_poly(&next->minpoly, residues, slot.key);
            next->count = slot.count;
            *gw_tally_at(&by_span, (uint64_t)gw_poly_degree(&next->minpoly)) += slot.count;
        }
    }
    qsort(census->minpolys, census->minpoly_count, sizeof *census->minpolys, compare_minpolys);
    list_spans(census, &by_span);
    gw_tally_clear(&by_span);
}

/* Adds up the threads' tallies, and releases them. */
static void gather(gw_tally *sum, gw_tally *tallies, uint32_t threads)
{
    for (uint32_t i = 0; i < threads; i++) {
        gw_tally_merge(sum, &tallies[i]);
        gw_tally_clear(&tallies[i]);
    }
    gw_free(tallies);
}

typedef struct {
    gw_residues residues;
    gw_tally *by_key[2]; /* for each thread, of the plain batches and of the mirrored ones */
} counter;

static bool count_batch(void *data, const gw_batch *batch)
{
    const counter *const c = data;
    uint64_t keys[GW_BATCH_MAX];
    gw_residues_keys(keys, &c->residues, batch->labels, batch->count);
    gw_tally_add(&c->by_key[batch->mirrored][batch->thread], keys, batch->count);
    return true;
}

/* Counts the mirrored cycles, and their mirror images, whose polynomials are the reciprocals. */
static void add_mirrored(gw_tally *sum, const gw_residues *residues, const gw_tally *mirrored)
{
    for (size_t i = 0; i < mirrored->size; i++) {
        const gw_tally_slot slot = mirrored->slots[i];
        if (slot.key != 0) {
            *gw_tally_at(sum, slot.key) += slot.count;
            *gw_tally_at(sum, gw_residues_reciprocal(residues, slot.key)) += slot.count;
        }
    }
}

bool gw_census_exact(gw_census *out, const gw_walk *walk, const gw_job *job, gw_error *error)
{
    if (!gw_enumerate_check(walk, error)) {
        return false;
    }
    const uint32_t threads = gw_job_threads(job);
    counter c = {
        .by_key = {gw_alloc(threads, sizeof(gw_tally)), gw_alloc(threads, sizeof(gw_tally))}};
    gw_residues_init(&c.residues, walk->order);
    const bool ok = gw_enumerate(walk, count_batch, &c, job, error);
    gw_tally all = {0};
    gw_tally mirrored = {0};
    gather(&all, c.by_key[false], threads);
    gather(&mirrored, c.by_key[true], threads);
    if (ok) {
        add_mirrored(&all, &c.residues, &mirrored);
        gw_census_clear(out);
        *out = (gw_census){.order = walk->order, .exact = true};
        list_minpolys(out, &c.residues, &all);
    }
    gw_tally_clear(&all);
    gw_tally_clear(&mirrored);
    gw_residues_clear(&c.residues);
    return ok;
}

typedef struct {
    const gw_walk *walk;
    uint64_t draws;
    uint64_t draws_per_part;
    uint64_t seed;
    gw_residues residues;
    gw_tally *by_span; /* for each thread */
} sampler;

static bool draw_part(void *data, uint32_t thread, uint64_t part, const gw_job *job)
{
    const sampler *const s = data;
    const uint64_t first = part * s->draws_per_part;
    gw_walk cycle = {0};
    bool ok = true;
    for (uint64_t i = 0; ok && i < GW_MIN(s->draws_per_part, s->draws - first); i++) {
        gw_rng rng = gw_rng_stream(s->seed, first + i);
        size_t span = 0;
        gw_walk_copy(&cycle, s->walk);
        ok = gw_sample_finish(&cycle, &rng, job, NULL) &&
             gw_residues_span(&span, &s->residues, &cycle.labels, job, NULL);
        if (ok) {
            ++*gw_tally_at(&s->by_span[thread], span);
        }
    }
    gw_walk_clear(&cycle);
    return ok;
}

bool gw_census_sample(gw_census *out, const gw_walk *walk, uint64_t k, uint64_t seed,
                      const gw_job *job, gw_error *error)
{
    const uint32_t threads = GW_MIN(gw_job_threads(job), (uint32_t)VERTICES_AT_ONCE >> walk->order);
    sampler s = {.walk = walk,
                 .draws = gw_enumerate_any(walk) ? k : 0,
                 .draws_per_part = GW_MAX((uint64_t)VERTICES_PER_PART >> walk->order, 1),
                 .seed = seed,
                 .by_span = gw_alloc(threads, sizeof *s.by_span)};
    gw_residues_init(&s.residues, walk->order);
    const uint64_t parts = s.draws / s.draws_per_part + (s.draws % s.draws_per_part != 0);
    const gw_parallel_work work = {"drawing random cycles", parts, threads, draw_part, &s};
    const bool ok = gw_parallel_run(&work, job, error);
    gw_tally all = {0};
    gather(&all, s.by_span, threads);
    if (ok) {
        gw_census_clear(out);
        out->order = walk->order;
        list_spans(out, &all);
    }
    gw_tally_clear(&all);
    gw_residues_clear(&s.residues);
    return ok;
}

void gw_census_copy(gw_census *out, const gw_census *census)
{
    gw_census_clear(out);
    *out = *census;
    out->spans = gw_alloc(census->span_count, sizeof *out->spans);
    out->minpolys = gw_alloc(census->minpoly_count, sizeof *out->minpolys);
    for (size_t i = 0; i < census->span_count; i++) {
        out->spans[i] = census->spans[i];
    }
    for (size_t i = 0; i < census->minpoly_count; i++) {
        out->minpolys[i].count = census->minpolys[i].count;
        gw_bits_copy(&out->minpolys[i].minpoly, &census->minpolys[i].minpoly);
    }
}

void gw_census_clear(gw_census *census)
{
    for (size_t i = 0; i < census->minpoly_count; i++) {
        gw_bits_clear(&census->minpolys[i].minpoly);
    }
    gw_free(census->minpolys);
    gw_free(census->spans);
    *census = (gw_census){0};
}

uint64_t gw_census_count(const gw_census *census, uint32_t span)
{
    for (size_t i = 0; i < census->span_count; i++) {
        if (census->spans[i].span == span) {
            return census->spans[i].count;
        }
    }
    return 0;
}

uint64_t gw_census_greatest(const gw_census *census)
{
    return gw_census_count(census, gw_span_greatest(census->order));
}

gw_interval gw_census_interval(uint64_t count, uint64_t total)
{
    const double z = 1.959963984540054; /* 2.5% of a normal distribution lies above this */
    const double hits = (double)count;
    const double draws = (double)total;
    const double centre = (hits + z * z / 2) / (draws + z * z);
    const double radius = z * sqrt(hits * (draws - hits) / draws + z * z / 4) / (draws + z * z);
    /* For a share of 0 or 1, rounding must not leave the share outside its own interval. */
    return (gw_interval){count == 0 ? 0 : centre - radius, count == total ? 1 : centre + radius};
}

double gw_span_heuristic(uint32_t order)
{
    double log_share = 0;
    for (uint32_t degree = 2; degree <= order; degree++) {
        log_share += gw_span_factor_count(order, degree) * log1p(-1.0 / (UINT32_C(1) << degree));
    }
    return exp(log_share);
}
