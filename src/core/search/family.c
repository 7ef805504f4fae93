#include "gammawalk/core/search/family.h"

#include "enumerate_order6.h"
#include "neighbours.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/base/parallel.h"
#include "gammawalk/core/paper/trees.h"
#include "gammawalk/core/search/completion.h"
#include "gammawalk/core/search/sample.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A part of a sample, or the work between two ticks, has cycles with about this many vertices in
 * all, or one longer cycle. */
enum { VERTICES_PER_PART = 1 << 16 };

/* A thread takes about a byte for each vertex of its cycle, and four to draw a tree. This bounds a
 * sample's memory. */
enum { BYTES_AT_ONCE = 1 << 28 };

const char gw_family_names[] = "completions trees neighbours";

void gw_family_copy(gw_family *out, const gw_family *family)
{
    out->kind = family->kind;
    out->cycles = NULL;
    gw_walk_copy(&out->walk, &family->walk);
    gw_cover_copy(&out->cover, &family->cover);
}

bool gw_family_equal(const gw_family *a, const gw_family *b)
{
    return a->kind == b->kind && gw_walk_equal(&a->walk, &b->walk) &&
           gw_cover_equal(&a->cover, &b->cover);
}

void gw_family_clear(gw_family *family)
{
    gw_walk_clear(&family->walk);
    gw_cover_clear(&family->cover);
    *family = (gw_family){0};
}

static char *count_trees(const gw_family *family)
{
    if (family->cycles->starts.count > GW_TREE_COUNT_CYCLES_MAX) {
        return NULL;
    }
    gw_matrix m = {0};
    gw_trees_matrix(&m, family->walk.order, family->cycles);
    char *const count = gw_trees_count(&m);
    gw_matrix_clear(&m);
    return count;
}

static bool count_neighbours(char **count, const gw_walk *cycle, const gw_job *job, gw_error *error)
{
    gw_chords chords = {0};
    uint64_t number = 0;
    const bool ok = gw_chords_init(&chords, cycle, job, error) &&
                    gw_neighbours_count(&number, &chords, job, error);
    gw_chords_clear(&chords);
    char text[24];
    snprintf(text, sizeof text, "%" PRIu64, number);
    *count = ok ? gw_duplicate(text, strlen(text)) : NULL;
    return ok;
}

/* The number of cycles in decimal, or NULL if that is out of reach. */
static bool find_size(char **size, const gw_family *family, const gw_job *job, gw_error *error)
{
    if (family->kind == GW_FAMILY_NEIGHBOURS) {
        return count_neighbours(size, &family->walk, job, error);
    }
    if (family->kind == GW_FAMILY_TREES) {
        *size = count_trees(family);
        return true;
    }
    return gw_completion_find_count(size, &family->walk, job, error);
}

static bool is_empty(const gw_family *family)
{
    return family->kind == GW_FAMILY_COMPLETIONS && !gw_enumerate_any(&family->walk);
}

bool gw_family_check(const gw_family *family, const gw_job *job, gw_error *error)
{
    static const char *const members[] = {"completions", "ways to finish joining", "neighbours"};
    const uint32_t order = family->walk.order;
    if (family->kind == GW_FAMILY_ALL || order <= GW_ENUMERATE_ANY_ORDER_MAX) {
        return gw_enumerate_check(&family->walk, error);
    }
    if (is_empty(family)) {
        return true;
    }
    char *size = NULL;
    if (!find_size(&size, family, job, error)) {
        return false;
    }
    /* A count too large for strtoull reads as ULLONG_MAX. */
    const bool few = size != NULL && strtoull(size, NULL, 10) <= gw_family_limit(order);
    char many[32] = "too many";
    if (size != NULL && strlen(size) > 20) {
        snprintf(many, sizeof many, "over 10^%zu", strlen(size) - 1);
    } else if (size != NULL) {
        snprintf(many, sizeof many, "%s", size);
    }
    gw_free(size);
    return few || GW_FAIL(error, GW_LIMIT,
                          "there are %s %s, and at n = %u the limit for going through them all "
                          "is %" PRIu64,
                          many, members[family->kind], order, gw_family_limit(order));
}

typedef struct {
    gw_batch_visitor *visit;
    void *data;
    const gw_job *job;
    gw_error *error;
    uint64_t done;
    uint64_t total;
    bool stopped;
} tree_lister;

static bool visit_tree(void *data, const gw_numbers *tree, const gw_walk *cycle)
{
    (void)tree;
    tree_lister *const l = data;
    l->stopped = (l->done << cycle->order) % VERTICES_PER_PART == 0 &&
                 !gw_job_tick(l->job, "going through the trees", l->done, l->total, l->error);
    l->done++;
    return !l->stopped && l->visit(l->data, &(gw_batch){.labels = cycle->labels.words, .count = 1});
}

static bool each_tree(const gw_family *family, tree_lister *lister)
{
    const uint32_t size = gw_gamma_size(family->walk.order);
    gw_numbers edges = {0};
    for (uint32_t r = 1; r <= size / 2; r++) {
        if (family->cycles->of[r] != family->cycles->of[size - r]) {
            gw_numbers_push(&edges, r);
        }
    }
    char *const count = count_trees(family);
    lister->total = strtoull(count, NULL, 10);
    gw_free(count);
    const gw_pairs pairs = {edges.items, (uint32_t)edges.count, (uint32_t)edges.count};
    gw_trees_each(&family->cover, family->cycles, &pairs, visit_tree, lister);
    gw_numbers_clear(&edges);
    return !lister->stopped;
}

bool gw_family_each(const gw_family *family, gw_batch_visitor *visit, void *data, const gw_job *job,
                    gw_error *error)
{
    if (family->kind == GW_FAMILY_NEIGHBOURS) {
        gw_chords chords = {0};
        const bool ok = gw_chords_init(&chords, &family->walk, job, error) &&
                        gw_neighbours_each(&chords, visit, data, job, error);
        gw_chords_clear(&chords);
        return ok;
    }
    if (family->kind != GW_FAMILY_TREES) {
        return gw_enumerate(&family->walk, visit, data, job, error);
    }
    if (family->walk.order == GW_MEET_IN_MIDDLE_ORDER) {
        /* Where k - 1 flips make one cycle of k, each of them is a join. */
        return gw_enumerate_order6_near(&family->cover, (uint32_t)family->cycles->starts.count - 1,
                                        visit, data, job, error);
    }
    return each_tree(family,
                     &(tree_lister){.visit = visit, .data = data, .job = job, .error = error});
}

typedef struct {
    const gw_family *family;
    gw_chords chords; /* for neighbours */
    uint64_t draws;
    uint64_t draws_per_part;
    uint64_t seed;
    gw_batch_visitor *visit;
    void *data;
} sampler;

static bool draw_joining(gw_walk *cycle, const gw_family *family, gw_rng *rng, const gw_job *job)
{
    gw_vertices tree = {0};
    gw_cover cover = {0};
    bool ok = gw_sample_tree(&tree, family->walk.order, family->cycles, rng, job, NULL);
    gw_cover_copy(&cover, &family->cover);
    for (size_t i = 0; i < tree.count; i++) {
        gw_cover_flip(&cover, tree.items[i]);
    }
    ok = ok && gw_cover_path(cycle, &cover, family->walk.start, job, NULL);
    gw_cover_clear(&cover);
    gw_numbers_clear(&tree);
    return ok;
}

static bool draw_cycle(gw_walk *cycle, const sampler *s, gw_rng *rng, const gw_job *job)
{
    if (s->family->kind == GW_FAMILY_NEIGHBOURS) {
        gw_neighbours_draw(&cycle->labels, &s->chords, rng);
        return true;
    }
    if (s->family->kind == GW_FAMILY_TREES) {
        return draw_joining(cycle, s->family, rng, job);
    }
    gw_walk_copy(cycle, &s->family->walk);
    return gw_sample_finish(cycle, rng, job, NULL);
}

static bool draw_part(void *data, uint32_t thread, uint64_t part, const gw_job *job)
{
    const sampler *const s = data;
    const uint64_t first = part * s->draws_per_part;
    gw_walk cycle = {0};
    bool ok = true;
    for (uint64_t i = first; ok && i < GW_MIN(first + s->draws_per_part, s->draws); i++) {
        gw_rng rng = gw_rng_stream(s->seed, i);
        gw_batch batch = {.count = 1, .thread = thread, .part = i, .job = job};
        ok = draw_cycle(&cycle, s, &rng, job);
        batch.labels = cycle.labels.words;
        ok = ok && s->visit(s->data, &batch);
    }
    gw_walk_clear(&cycle);
    return ok;
}

bool gw_family_draw(const gw_family *family, uint64_t k, uint64_t seed, gw_batch_visitor *visit,
                    void *data, const gw_job *job, gw_error *error)
{
    const uint32_t order = family->walk.order;
    const uint32_t threads_max =
        (uint32_t)BYTES_AT_ONCE / (family->kind == GW_FAMILY_TREES ? 4 : 1) >> order;
    sampler s = {.family = family,
                 .draws = is_empty(family) ? 0 : k,
                 .draws_per_part = GW_MAX((uint64_t)VERTICES_PER_PART >> order, 1),
                 .seed = seed,
                 .visit = visit,
                 .data = data};
    const uint64_t parts = s.draws / s.draws_per_part + (s.draws % s.draws_per_part != 0);
    const gw_parallel_work work = {"drawing random cycles", parts,
                                   GW_MIN(gw_job_threads(job), threads_max), draw_part, &s};
    const bool ok = (family->kind != GW_FAMILY_NEIGHBOURS ||
                     gw_chords_init(&s.chords, &family->walk, job, error)) &&
                    gw_parallel_run(&work, job, error);
    gw_chords_clear(&s.chords);
    return ok;
}
