#include "gammawalk/core/paper/psi.h"

#include "gammawalk/core/paper/greedy.h"

#include <stdio.h>
#include <string.h>

static void begin(gw_psi *out, gw_bits *visited, uint32_t order)
{
    gw_cover_begin(&out->cover, order);
    out->starts.count = 0;
    gw_none_visited(visited, order);
}

/* One cycle of Theorem 6, unless `start` is visited. Two vertices share each pair of successors
 * (Lemma 8), so the rule finds both successors visited only if one of them is `start`. */
static bool add_greedy_cycle(gw_psi *out, gw_bits *visited, uint32_t *done, uint32_t start,
                             const gw_job *job, gw_error *error)
{
    if (gw_bits_get(visited, start)) {
        return true;
    }
    gw_numbers_push(&out->starts, start);
    for (uint32_t at = start; at != 0;) {
        gw_bits_set(visited, at, true);
        const uint32_t next = gw_greedy_next(out->cover.order, GW_PREFER_COMPLEMENT, at, visited);
        gw_cover_set(&out->cover, at, gw_gamma_label_into(next != 0 ? next : start));
        at = next;
        if (!gw_job_step(job, "building Psi", ++*done, visited->length, error)) {
            return false;
        }
    }
    return true;
}

bool gw_psi_from_starts(gw_psi *out, uint32_t order, const gw_vertices *starts, const gw_job *job,
                        gw_error *error)
{
    gw_bits visited = {0};
    begin(out, &visited, order);
    uint32_t done = 0;
    bool ok = true;
    for (size_t i = 0; ok && i < starts->count; i++) {
        ok = add_greedy_cycle(out, &visited, &done, starts->items[i], job, error);
    }
    for (size_t least = gw_bits_find(&visited, 0, false); ok && least < visited.length;
         least = gw_bits_find(&visited, least, false)) {
        ok = add_greedy_cycle(out, &visited, &done, (uint32_t)least, job, error);
    }
    gw_bits_clear(&visited);
    return ok;
}

void gw_psi_copy(gw_psi *out, const gw_psi *psi)
{
    gw_cover_copy(&out->cover, &psi->cover);
    out->starts.count = 0;
    for (size_t i = 0; i < psi->starts.count; i++) {
        gw_numbers_push(&out->starts, psi->starts.items[i]);
    }
}

bool gw_psi_equal(const gw_psi *a, const gw_psi *b)
{
    return gw_cover_equal(&a->cover, &b->cover) && a->starts.count == b->starts.count &&
           (a->starts.count == 0 || memcmp(a->starts.items, b->starts.items,
                                           a->starts.count * sizeof *a->starts.items) == 0);
}

void gw_psi_clear(gw_psi *psi)
{
    gw_cover_clear(&psi->cover);
    gw_numbers_clear(&psi->starts);
}

static bool add_written_cycle(gw_psi *out, gw_bits *visited, const uint32_t *cycle, size_t length,
                              gw_error *error)
{
    const uint32_t order = out->cover.order;
    length -= length > 1 && cycle[length - 1] == cycle[0];
    for (size_t i = 0; i < length; i++) {
        if (!gw_gamma_check_vertex(order, cycle[i], error)) {
            return false;
        }
        if (gw_bits_get(visited, cycle[i])) {
            return GW_REFUSE(error, "vertex %u is repeated: Psi holds each vertex once", cycle[i]);
        }
        gw_bits_set(visited, cycle[i], true);
    }
    for (size_t i = 0; i < length; i++) {
        const uint32_t next = cycle[(i + 1) % length];
        if (!gw_gamma_check_arc(order, cycle[i], next, error)) {
            gw_error_prefix(error, "%s", i + 1 == length ? "it does not close, since " : "");
            return false;
        }
        gw_cover_set(&out->cover, cycle[i], gw_gamma_label_into(next));
    }
    gw_numbers_push(&out->starts, cycle[0]);
    return true;
}

static bool check_none_missing(uint32_t order, const gw_bits *visited, gw_error *error)
{
    enum { NAMED = 12 };
    const size_t missing = visited->length - gw_bits_weight(visited);
    char names[NAMED * 12] = "";
    size_t used = 0;
    size_t vertex = 0;
    for (size_t i = 0; i < missing && i < NAMED; i++) {
        vertex = gw_bits_find(visited, vertex + 1, false);
        used += (size_t)snprintf(names + used, sizeof names - used, "%s%zu", i ? ", " : "", vertex);
    }
    return missing == 0 ||
           GW_REFUSE(error,
                     "Psi leaves out %zu of the %u vertices of Gamma_%u (%s%s): its cycles "
                     "must hold them all",
                     missing, gw_gamma_size(order), order, names, missing > NAMED ? ", ..." : "");
}

bool gw_psi_from_cycles(gw_psi *out, uint32_t order, const gw_cycle_list *list, gw_error *error)
{
    gw_bits visited = {0};
    begin(out, &visited, order);
    const uint32_t *cycle = list->vertices.items;
    bool ok = true;
    for (size_t i = 0; ok && i < list->lengths.count; i++) {
        ok = add_written_cycle(out, &visited, cycle, list->lengths.items[i], error);
        if (!ok) {
            gw_error_prefix(error, "cycle %zu: ", i + 1);
        }
        cycle += list->lengths.items[i];
    }
    ok = ok && check_none_missing(order, &visited, error);
    gw_bits_clear(&visited);
    return ok;
}

void gw_psi_from_walk(gw_psi *out, const gw_walk *cycle)
{
    out->starts.count = 0;
    gw_psi_add(out, cycle);
}

bool gw_psi_can_add(const gw_walk *walk)
{
    return gw_walk_is_hamiltonian(walk) ||
           gw_gamma_next(walk->order, gw_walk_end(walk), gw_gamma_label_into(walk->start)) ==
               walk->start;
}

void gw_psi_add(gw_psi *psi, const gw_walk *walk)
{
    if (psi->starts.count == 0) {
        gw_cover_begin(&psi->cover, walk->order);
    }
    gw_numbers_push(&psi->starts, walk->start);
    uint32_t at = walk->start;
    for (size_t i = 0; i + 1 < gw_walk_size(walk); i++) {
        gw_cover_set(&psi->cover, at, gw_bits_get(&walk->labels, i));
        at = gw_gamma_next(walk->order, at, gw_bits_get(&walk->labels, i));
    }
    gw_cover_set(&psi->cover, at, gw_gamma_label_into(walk->start));
}

void gw_psi_mark(gw_bits *visited, const gw_psi *psi)
{
    for (size_t i = 0; i < psi->starts.count; i++) {
        uint32_t at = psi->starts.items[i];
        do {
            gw_bits_set(visited, at, true);
            at = gw_cover_next(&psi->cover, at);
        } while (at != psi->starts.items[i]);
    }
}

void gw_psi_free_vertices(gw_bits *out, const gw_bits *visited)
{
    gw_bits_zeros(out, visited->length);
    for (size_t vertex = 1; vertex < visited->length; vertex++) {
        gw_bits_set(out, vertex, !gw_bits_get(visited, vertex));
    }
}
