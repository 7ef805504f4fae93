#include "gammawalk/core/paper/trees.h"

#include "gammawalk/core/base/memory.h"

#include <stdlib.h>
#include <string.h>

void gw_trees_matrix(gw_matrix *out, uint32_t order, const gw_cycles *cycles)
{
    const uint32_t size = gw_gamma_size(order);
    const size_t count = cycles->starts.count;
    gw_matrix_zeros(out, count);
    int32_t *const m = out->entries;
    for (uint32_t r = 1; r <= size / 2 && count > 1; r++) {
        m[cycles->of[r] * count + cycles->of[size - r]]++;
    }
    /* From counts of pairs by the cycle of their lesser vertex to the symmetric M. */
    for (size_t i = 0; i < count; i++) {
        m[i * count + i] = 0;
        for (size_t k = 0; k < i; k++) {
            const int32_t edges = m[i * count + k] + m[k * count + i];
            m[i * count + k] = m[k * count + i] = -edges;
            m[i * count + i] += edges;
            m[k * count + k] += edges;
        }
    }
}

bool gw_trees_check_listable(const char *count, gw_error *error)
{
    static const char advice[] = "'join --random' draws one";
    if (count == NULL) {
        return GW_FAIL(error, GW_LIMIT, "trees are counted and listed for at most %d cycles: %s",
                       GW_TREE_COUNT_CYCLES_MAX, advice);
    }
    if (strlen(count) > 20) {
        return GW_FAIL(error, GW_LIMIT,
                       "G_Psi has over 10^%zu spanning trees, and at most %d are "
                       "listed: %s",
                       strlen(count) - 1, GW_TREES_LISTED_MAX, advice);
    }
    return strtoull(count, NULL, 10) <= GW_TREES_LISTED_MAX ||
           GW_FAIL(error, GW_LIMIT, "G_Psi has %s spanning trees, and at most %d are listed: %s",
                   count, GW_TREES_LISTED_MAX, advice);
}

typedef struct {
    const gw_cycles *cycles;
    const gw_pairs *pairs;
    gw_cover cover; /* with the pairs of `tree` flipped */
    gw_numbers tree;
    gw_walk cycle;
    gw_tree_visitor *visit;
    void *data;
} lister;

/* A forest on the cycles holds each one's parent; a root is its own. */
static uint32_t root_of(const uint32_t *forest, uint32_t node)
{
    while (forest[node] != node) {
        node = forest[node];
    }
    return node;
}

/* Unites the trees at the ends of an edge. Returns the root that gave way, or GW_NOWHERE. */
static uint32_t unite(const lister *l, uint32_t *forest, uint32_t edge)
{
    const uint32_t r = l->pairs->r[edge];
    const uint32_t a = root_of(forest, l->cycles->of[r]);
    const uint32_t b = root_of(forest, l->cycles->of[gw_gamma_size(l->cover.order) - r]);
    forest[b] = a;
    return a == b ? GW_NOWHERE : b;
}

/* The last edge from which on the edges still connect the forest. Choosing the next edge no later
 * than that means that no branch of the search is barren. */
static uint32_t last_choice(const lister *l, const uint32_t *forest)
{
    const size_t count = l->cycles->starts.count;
    uint32_t *const trial = gw_alloc(count, sizeof *trial);
    memcpy(trial, forest, count * sizeof *trial);
    uint32_t edge = l->pairs->edges;
    for (size_t parts = count - l->tree.count; parts > 1;) {
        parts -= unite(l, trial, --edge) != GW_NOWHERE;
    }
    gw_free(trial);
    return edge;
}

static bool list_from(lister *l, uint32_t *forest, uint32_t first)
{
    if (l->tree.count + 1 == l->cycles->starts.count) {
        gw_cover_walk(&l->cycle, &l->cover, l->cycles->starts.items[0]);
        return l->visit(l->data, &l->tree, &l->cycle);
    }
    const uint32_t last = last_choice(l, forest);
    bool going = true;
    for (uint32_t edge = first; going && edge <= last; edge++) {
        const uint32_t gave_way = unite(l, forest, edge);
        if (gave_way != GW_NOWHERE) {
            gw_numbers_push(&l->tree, edge);
            gw_cover_flip(&l->cover, l->pairs->r[edge]);
            going = list_from(l, forest, edge + 1);
            gw_cover_flip(&l->cover, l->pairs->r[edge]);
            l->tree.count--;
            forest[gave_way] = gave_way;
        }
    }
    return going;
}

bool gw_trees_each(const gw_cover *cover, const gw_cycles *cycles, const gw_pairs *pairs,
                   gw_tree_visitor *visit, void *data)
{
    lister l = {.cycles = cycles, .pairs = pairs, .visit = visit, .data = data};
    uint32_t *const forest = gw_alloc(cycles->starts.count, sizeof *forest);
    for (uint32_t i = 0; i < cycles->starts.count; i++) {
        forest[i] = i;
    }
    gw_cover_copy(&l.cover, cover);
    const bool finished = list_from(&l, forest, 0);
    gw_free(forest);
    gw_cover_clear(&l.cover);
    gw_numbers_clear(&l.tree);
    gw_walk_clear(&l.cycle);
    return finished;
}

/* The vertices whose complement lies on another cycle, grouped by cycle: those of cycle i are at
 * first[i] .. first[i + 1] - 1. NULL if stopped. */
static uint32_t *edge_ends(uint32_t *first, uint32_t size, const gw_cycles *cycles,
                           const gw_job *job, gw_error *error)
{
    static const char what[] = "gathering the edges of G_Psi";
    const uint32_t *const of = cycles->of;
    for (uint32_t r = 1; r < size; r++) {
        first[of[r]] += of[r] != of[size - r];
        if (!gw_job_step(job, what, r, 2 * (uint64_t)size, error)) {
            return NULL;
        }
    }
    for (size_t i = 1; i <= cycles->starts.count; i++) {
        first[i] += first[i - 1];
    }
    uint32_t *const ends = gw_alloc(first[cycles->starts.count], sizeof *ends);
    for (uint32_t r = 1; r < size; r++) {
        if (of[r] != of[size - r]) {
            ends[--first[of[r]]] = r;
        }
        if (!gw_job_step(job, what, (uint64_t)size + r, 2 * (uint64_t)size, error)) {
            gw_free(ends);
            return NULL;
        }
    }
    return ends;
}

/* Wilson's algorithm. The root is the cycle with the most edges, which a random walk meets soon. */
bool gw_trees_random(gw_vertices *out, uint32_t order, const gw_cycles *cycles, gw_rng *rng,
                     const gw_job *job, gw_error *error)
{
    const uint32_t size = gw_gamma_size(order);
    const size_t count = cycles->starts.count;
    uint32_t *const first = gw_alloc(count + 1, sizeof *first);
    uint32_t *const ends = edge_ends(first, size, cycles, job, error);
    if (ends == NULL) {
        gw_free(first);
        return false;
    }
    uint32_t *const exits = gw_alloc(count, sizeof *exits);
    bool *const in_tree = gw_alloc(count, sizeof *in_tree);
    size_t root = 0;
    for (size_t i = 1; i < count; i++) {
        root = first[i + 1] - first[i] > first[root + 1] - first[root] ? i : root;
    }
    in_tree[root] = true;
    out->count = 0;
    uint64_t steps = 0;
    bool ok = true;
    for (size_t from = 0; ok && from < count; from++) {
        for (size_t at = from; ok && !in_tree[at]; at = cycles->of[size - exits[at]]) {
            exits[at] = ends[first[at] + gw_rng_below(rng, first[at + 1] - first[at])];
            ok = gw_job_step(job, "drawing a tree", ++steps, 0, error);
        }
        for (size_t at = from; ok && !in_tree[at]; at = cycles->of[size - exits[at]]) {
            in_tree[at] = true;
            gw_numbers_push(out, exits[at]);
        }
    }
    gw_free(first);
    gw_free(ends);
    gw_free(exits);
    gw_free(in_tree);
    return ok;
}
