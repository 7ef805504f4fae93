/* Taking a census. Each thread counts cycles under a key that is quick to find, and only at the end
 * do the keys become spans and polynomials. */
#include "gammawalk/core/search/census.h"

#include "residues.h"
#include "tally.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/core/registers/sequence.h"

#include <stdlib.h>
#include <string.h>

enum { ONE_WORD_ORDER_MAX = 6 };

typedef enum {
    BY_SPAN,
    BY_RESIDUES,  /* the key of residues.h */
    BY_POLYNOMIAL /* 1 more than its index among those that the thread has met */
} key_kind;

/* A cycle that may be listed. */
typedef struct {
    uint32_t span;
    uint64_t part; /* of the work that met it, */
    size_t turn;   /* and its place there */
    gw_bits labels;
} exhibit;

/* What one thread has found. */
typedef struct {
    gw_tally by_key[2]; /* of the plain batches and of the mirrored ones */
    gw_poly *polys;
    size_t poly_count, poly_capacity;
    gw_tally key_by_hash;
    exhibit *exhibits;
    size_t exhibit_count, exhibit_capacity;
    gw_tally exhibits_by_span;
    gw_bits labels; /* these three are for the cycle in hand */
    gw_walk cycle;
    gw_poly minpoly;
} ledger;

typedef struct {
    uint32_t order;
    bool plain;
    key_kind keys;
    uint64_t listed; /* for each span, at most */
    gw_residues residues;
    ledger *ledgers;
    uint32_t threads;
} counter;

/* The span of the de Bruijn sequence, for labels that fit one word. A zero goes into their longest
 * run of zeros, and then the period is halved as by Games and Chan (gf2/period.h). */
static inline uint64_t plain_span_of_word(uint64_t labels, uint32_t order)
{
    const uint32_t size = gw_gamma_size(order);
    const uint64_t zeros = labels ^ ((UINT64_C(1) << size) - 1);
    uint64_t run = zeros; /* in the end, one bit: where the n - 1 zeros begin */
#pragma GCC unroll 4
    for (uint32_t i = 1; i + 1 < order; i++) {
        run &= zeros >> i | zeros << (size - i);
    }
    uint64_t rest = labels + (labels & -run); /* the bits from there on move up one place */
    uint64_t span = 1;
#pragma GCC unroll 6
    for (uint32_t half = gw_gamma_half(order); half > 0; half /= 2) {
        const uint64_t upper = rest >> half;
        const uint64_t sum = (rest & ((UINT64_C(1) << half) - 1)) ^ upper;
        const uint64_t differ = -(uint64_t)(sum != 0);
        span += half & differ;
        rest = sum | (upper & ~differ);
    }
    return span;
}

static uint64_t key_of_minpoly(ledger *l)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < gw_words_for(l->minpoly.length); i++) {
        hash = (hash ^ hash >> 29 ^ l->minpoly.words[i]) * UINT64_C(0x9e3779b97f4a7c15);
    }
    for (hash |= 1;; hash += 2) {
        uint64_t *const key = gw_tally_at(&l->key_by_hash, hash);
        if (*key == 0) {
            l->polys = gw_reserve(l->polys, &l->poly_capacity, l->poly_count + 1, sizeof *l->polys);
            l->polys[l->poly_count] = (gw_poly){0};
            gw_bits_copy(&l->polys[l->poly_count], &l->minpoly);
            *key = ++l->poly_count;
        }
        if (gw_bits_equal(&l->polys[*key - 1], &l->minpoly)) {
            return *key;
        }
    }
}

static void copy_labels(gw_bits *out, const counter *c, const gw_batch *batch, size_t index)
{
    gw_bits_resize(out, gw_gamma_size(c->order));
    memcpy(out->words, &batch->labels[index * c->residues.words],
           c->residues.words * sizeof *out->words);
}

/* The key of the labels in hand, the general way; 0 if stopped. */
static uint64_t find_key(const counter *c, ledger *l, const gw_job *job)
{
    size_t span = 0;
    if (c->keys == BY_POLYNOMIAL) {
        return gw_period_minpoly(&l->minpoly, &l->labels, job, NULL) ? key_of_minpoly(l) : 0;
    }
    if (!c->plain) {
        return gw_residues_span(&span, &c->residues, &l->labels, job, NULL) ? span : 0;
    }
    gw_cycle_from_labels(&l->cycle, c->order, &l->labels);
    gw_sequence_de_bruijn(&l->labels, &l->cycle);
    return gw_period_span(&span, &l->labels, job, NULL) ? span : 0;
}

static bool find_keys(uint64_t *keys, const counter *c, ledger *l, const gw_batch *batch)
{
    if (c->keys == BY_RESIDUES) {
        gw_residues_keys(keys, &c->residues, batch->labels, batch->count);
        return true;
    }
    for (size_t i = 0; i < batch->count; i++) {
        if (c->plain && c->order == ONE_WORD_ORDER_MAX) {
            keys[i] = plain_span_of_word(batch->labels[i], ONE_WORD_ORDER_MAX);
            continue;
        }
        copy_labels(&l->labels, c, batch, i);
        keys[i] = find_key(c, l, batch->job);
        if (keys[i] == 0) {
            return false;
        }
    }
    return true;
}

static uint32_t span_of_key(const counter *c, const ledger *l, uint64_t key)
{
    return c->keys == BY_RESIDUES ? gw_residues_degree(&c->residues, key)
           : c->keys == BY_SPAN   ? (uint32_t)key
                                  : (uint32_t)gw_poly_degree(&l->polys[key - 1]);
}

/* Keeps a cycle and its mirror image, if it has one, while their span has room. */
static void keep_cycle(const counter *c, ledger *l, const gw_batch *batch, size_t index,
                       uint32_t span)
{
    for (uint32_t image = 0;
         image <= batch->mirrored && ++*gw_tally_at(&l->exhibits_by_span, span) <= c->listed;
         image++) {
        exhibit next = {.span = span, .part = batch->part, .turn = l->exhibit_count};
        copy_labels(&l->labels, c, batch, index);
        (image ? gw_bits_reverse : gw_bits_copy)(&next.labels, &l->labels);
        l->exhibits =
            gw_reserve(l->exhibits, &l->exhibit_capacity, l->exhibit_count + 1, sizeof next);
        l->exhibits[l->exhibit_count++] = next;
    }
}

static bool count_batch(void *data, const gw_batch *batch)
{
    const counter *const c = data;
    ledger *const l = &c->ledgers[batch->thread];
    gw_tally *const tally = &l->by_key[batch->mirrored];
    uint64_t keys[GW_BATCH_MAX];
    if (!find_keys(keys, c, l, batch)) {
        return false;
    }
    /* The first cycles of a span are among the first of their keys. */
    for (size_t i = 0; i < batch->count; i++) {
        i += gw_tally_add(tally, keys + i, batch->count - i, c->listed);
        if (i < batch->count) {
            keep_cycle(c, l, batch, i, span_of_key(c, l, keys[i]));
        }
    }
    return true;
}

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

static int compare_exhibits(const void *left, const void *right)
{
    const exhibit *const a = left;
    const exhibit *const b = right;
    return a->part != b->part ? (a->part > b->part) - (a->part < b->part)
                              : (a->turn > b->turn) - (a->turn < b->turn);
}

static void poly_of_key(gw_poly *out, const counter *c, const ledger *l, uint64_t key)
{
    if (c->keys == BY_RESIDUES) {
        gw_residues_poly(out, &c->residues, key);
    } else if (c->keys == BY_POLYNOMIAL) {
        gw_bits_copy(out, &l->polys[key - 1]);
    } else { /* (x + 1)^span, by Theorem 2; Lucas's theorem tells which binomials are odd */
        gw_bits_zeros(out, (size_t)key + 1);
        for (size_t power = 0; power <= key; power++) {
            gw_bits_set(out, power, (power & key) == power);
        }
    }
}

/* Enters a thread's counts. A mirror image has the same span, and the reciprocal polynomial. */
static void enter_tally(gw_census *census, gw_tally *by_span, const counter *c, const ledger *l,
                        bool mirrored)
{
    const gw_tally *const tally = &l->by_key[mirrored];
    const size_t images = 1 + (size_t)mirrored;
    if (census->exact && tally->used > 0) {
        census->minpolys = gw_resize(census->minpolys, census->minpoly_count + images * tally->used,
                                     sizeof *census->minpolys);
    }
    for (size_t i = 0; i < tally->size; i++) {
        const gw_tally_slot slot = tally->slots[i];
        if (slot.key == 0) {
            continue;
        }
        *gw_tally_at(by_span, span_of_key(c, l, slot.key)) += images * slot.count;
        for (size_t image = 0; census->exact && image < images; image++) {
            gw_minpoly_count *const next = &census->minpolys[census->minpoly_count++];
            *next = (gw_minpoly_count){.count = slot.count};
            if (image) {
                gw_bits_reverse(&next->minpoly, &next[-1].minpoly);
            } else {
                poly_of_key(&next->minpoly, c, l, slot.key);
            }
        }
    }
}

static void merge_minpolys(gw_census *census)
{
    gw_minpoly_count *const list = census->minpolys;
    if (list == NULL) {
        return;
    }
    qsort(list, census->minpoly_count, sizeof *list, compare_minpolys);
    size_t count = 0;
    for (size_t i = 0; i < census->minpoly_count; i++) {
        if (count > 0 && gw_bits_equal(&list[count - 1].minpoly, &list[i].minpoly)) {
            list[count - 1].count += list[i].count;
            gw_bits_clear(&list[i].minpoly);
        } else {
            list[count++] = list[i];
        }
    }
    census->minpoly_count = count;
}

static void list_counts(gw_census *census, const counter *c)
{
    gw_tally by_span = {0};
    for (uint32_t i = 0; i < c->threads; i++) {
        enter_tally(census, &by_span, c, &c->ledgers[i], false);
        enter_tally(census, &by_span, c, &c->ledgers[i], true);
    }
    merge_minpolys(census);
    census->spans = gw_alloc(by_span.used, sizeof *census->spans);
    for (size_t i = 0; i < by_span.size; i++) {
        const gw_tally_slot slot = by_span.slots[i];
        if (slot.key != 0) {
            census->spans[census->span_count++] = (gw_span_count){(uint32_t)slot.key, slot.count};
            census->total += slot.count;
        }
    }
    qsort(census->spans, census->span_count, sizeof *census->spans, compare_spans);
    gw_tally_clear(&by_span);
}

/* Each thread has kept the first cycles that it met, so the first of all are among those. */
static void list_cycles(gw_census *census, const counter *c)
{
    size_t count = 0;
    for (uint32_t i = 0; i < c->threads; i++) {
        count += c->ledgers[i].exhibit_count;
    }
    exhibit *const all = gw_alloc(count, sizeof *all);
    for (size_t i = 0, at = 0; i < c->threads; i++) {
        for (size_t k = 0; k < c->ledgers[i].exhibit_count; k++) {
            all[at++] = c->ledgers[i].exhibits[k];
        }
    }
    qsort(all, count, sizeof *all, compare_exhibits);
    gw_walk cycle = {0};
    census->listed = gw_alloc(census->span_count, sizeof *census->listed);
    for (size_t i = 0; i < count; i++) {
        const size_t row = gw_census_row_of(census, all[i].span);
        if (gw_census_listed(census, row) < c->listed) {
            gw_cycle_from_labels(&cycle, c->order, &all[i].labels);
            gw_cycle_restart(&cycle, census->family.walk.start);
            gw_bits_append(&census->listed[row], &cycle.labels, 0, cycle.labels.length);
        }
    }
    gw_walk_clear(&cycle);
    gw_free(all);
}

static void clear_ledger(ledger *l)
{
    gw_tally_clear(&l->by_key[false]);
    gw_tally_clear(&l->by_key[true]);
    gw_tally_clear(&l->key_by_hash);
    gw_tally_clear(&l->exhibits_by_span);
    for (size_t i = 0; i < l->poly_count; i++) {
        gw_bits_clear(&l->polys[i]);
    }
    for (size_t i = 0; i < l->exhibit_count; i++) {
        gw_bits_clear(&l->exhibits[i].labels);
    }
    gw_free(l->polys);
    gw_free(l->exhibits);
    gw_bits_clear(&l->labels);
    gw_walk_clear(&l->cycle);
    gw_bits_clear(&l->minpoly);
}

bool gw_census_take(gw_census *out, const gw_family *family, gw_census_plan plan, const gw_job *job,
                    gw_error *error)
{
    const uint32_t order = family->walk.order;
    const bool exact = plan.draws == 0;
    if (exact && !gw_family_check(family, job, error)) {
        return false;
    }
    counter c = {.order = order,
                 .plain = plan.plain,
                 .keys = plan.plain || !exact             ? BY_SPAN
                         : order <= GW_RESIDUES_ORDER_MAX ? BY_RESIDUES
                                                          : BY_POLYNOMIAL,
                 .listed = plan.lists ? gw_census_listed_max(order) : 0,
                 .ledgers = gw_alloc(gw_job_threads(job), sizeof(ledger)),
                 .threads = gw_job_threads(job)};
    gw_residues_init(&c.residues, order);
    const bool ok =
        exact ? gw_family_each(family, count_batch, &c, job, error)
              : gw_family_draw(family, plan.draws, plan.seed, count_batch, &c, job, error);
    if (ok) {
        gw_census_clear(out);
        *out = (gw_census){.order = order, .exact = exact, .plain = plan.plain};
        gw_family_copy(&out->family, family);
        list_counts(out, &c);
        list_cycles(out, &c);
    }
    for (uint32_t i = 0; i < c.threads; i++) {
        clear_ledger(&c.ledgers[i]);
    }
    gw_free(c.ledgers);
    gw_residues_clear(&c.residues);
    return ok;
}
