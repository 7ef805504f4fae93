#include "gammawalk/core/search/sample.h"

#include "gammawalk/core/base/memory.h"

bool gw_sample_psi(gw_psi *out, uint32_t order, gw_rng *rng, const gw_job *job, gw_error *error)
{
    gw_vertices starts = {0};
    bool ok = true;
    do {
        starts.count = 0;
        while (starts.count < order) {
            gw_numbers_push(&starts, 1 + (uint32_t)gw_rng_below(rng, gw_gamma_size(order)));
        }
        ok = gw_psi_from_starts(out, order, &starts, job, error);
    } while (ok && out->starts.count < 2);
    gw_numbers_clear(&starts);
    return ok;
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
bool gw_sample_tree(gw_vertices *out, uint32_t order, const gw_cycles *cycles, gw_rng *rng,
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
