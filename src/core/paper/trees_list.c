/* The spanning trees one by one, as in Table 4. */
#include "gammawalk/core/paper/trees.h"

#include "gammawalk/core/base/memory.h"

#include <stdlib.h>
#include <string.h>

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

/* Unites the trees at the ends of an edge. Returns the root that now has a parent, or GW_NOWHERE if
 * they were one tree already. */
static uint32_t unite(const lister *l, uint32_t *forest, uint32_t edge)
{
    const uint32_t r = l->pairs->r[edge];
    const uint32_t a = root_of(forest, l->cycles->of[r]);
    const uint32_t b = root_of(forest, l->cycles->of[gw_gamma_size(l->cover.order) - r]);
    forest[b] = a;
    return a == b ? GW_NOWHERE : b;
}

/* The last edge that, with those after it, can still connect the forest. The next edge is chosen no
 * later than that, so every branch of the search ends in a tree. */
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
        const uint32_t old_root = unite(l, forest, edge);
        if (old_root != GW_NOWHERE) {
            gw_numbers_push(&l->tree, edge);
            gw_cover_flip(&l->cover, l->pairs->r[edge]);
            going = list_from(l, forest, edge + 1);
            gw_cover_flip(&l->cover, l->pairs->r[edge]);
            l->tree.count--;
            forest[old_root] = old_root;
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
