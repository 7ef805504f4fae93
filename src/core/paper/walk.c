#include "gammawalk/core/paper/walk.h"

#include "gammawalk/core/base/memory.h"

void gw_walk_begin(gw_walk *out, uint32_t order, uint32_t start)
{
    out->order = order;
    out->start = start;
    gw_bits_zeros(&out->labels, 0);
}

void gw_walk_copy(gw_walk *out, const gw_walk *walk)
{
    out->order = walk->order;
    out->start = walk->start;
    gw_bits_copy(&out->labels, &walk->labels);
}

bool gw_walk_equal(const gw_walk *a, const gw_walk *b)
{
    return a->order == b->order && a->start == b->start && gw_bits_equal(&a->labels, &b->labels);
}

void gw_walk_clear(gw_walk *walk)
{
    gw_bits_clear(&walk->labels);
    *walk = (gw_walk){0};
}

uint32_t gw_walk_vertex(const gw_walk *walk, size_t arcs)
{
    /* Only the last n arcs matter: they shift out every bit of the vertex before them. */
    uint32_t vertex = walk->start;
    for (size_t i = arcs - GW_MIN(arcs, walk->order); i < arcs; i++) {
        vertex = gw_gamma_next(walk->order, vertex, gw_bits_get(&walk->labels, i));
    }
    return vertex;
}

uint32_t gw_walk_end(const gw_walk *walk)
{
    return gw_walk_vertex(walk, walk->labels.length);
}

uint32_t gw_walk_index(const gw_walk *walk, uint32_t vertex)
{
    uint32_t at = walk->start;
    for (uint32_t i = 0; i < walk->labels.length; i++) {
        if (at == vertex) {
            return i;
        }
        at = gw_gamma_next(walk->order, at, gw_bits_get(&walk->labels, i));
    }
    return at == vertex ? (uint32_t)walk->labels.length : GW_NOWHERE;
}

void gw_none_visited(gw_bits *out, uint32_t order)
{
    gw_bits_zeros(out, (size_t)gw_gamma_size(order) + 1);
    gw_bits_set(out, 0, true);
}

void gw_walk_visited(gw_bits *out, const gw_walk *walk)
{
    const gw_walk from = *walk;
    gw_none_visited(out, from.order);
    uint64_t *const words = out->words;
    uint32_t at = from.start;
    gw_bits_set(out, at, true);
    for (size_t i = 0; i < from.labels.length; i++) {
        at = gw_gamma_next(from.order, at, gw_bits_get(&from.labels, i));
        words[at / 64] |= UINT64_C(1) << (at % 64);
    }
}

void gw_walk_close(gw_walk *walk)
{
    if (walk->labels.length + 1 == gw_gamma_size(walk->order)) {
        gw_bits_push(&walk->labels, gw_gamma_label_into(walk->start));
    }
}

bool gw_walk_step(gw_walk *walk, gw_bits *visited, bool label, gw_error *error)
{
    if (gw_walk_is_hamiltonian(walk)) {
        return GW_REFUSE(error, "the cycle is closed, with all %u vertices: go back or start again",
                         gw_gamma_size(walk->order));
    }
    const uint32_t from = gw_walk_end(walk);
    const uint32_t to = gw_gamma_next(walk->order, from, label);
    const uint32_t other = gw_gamma_next(walk->order, from, !label);
    if (gw_bits_get(visited, to)) {
        if (to == 0) {
            gw_error_set(error, GW_REFUSED, "%u has no blue arc, since 0 is not a vertex", from);
        } else {
            gw_error_set(error, GW_REFUSED, "%u -> %u (%s) would visit %u again", from, to,
                         gw_gamma_colour(label), to);
        }
        const char *const cause = error != NULL ? error->text : "";
        return gw_bits_get(visited, other)
                   ? GW_REFUSE(error, "%s, and no other arc is open: go back", cause)
                   : GW_REFUSE(error, "%s: take %s, to %u", cause, gw_gamma_colour(!label), other);
    }
    gw_bits_set(visited, to, true);
    gw_bits_push(&walk->labels, label);
    gw_walk_close(walk);
    return true;
}

static bool extend_to(gw_walk *walk, gw_bits *visited, const gw_vertices *list, size_t i,
                      gw_error *error)
{
    const uint32_t to = list->items[i];
    if (!gw_gamma_check_vertex(walk->order, to, error) ||
        !gw_gamma_check_arc(walk->order, list->items[i - 1], to, error)) {
        return false;
    }
    if (gw_bits_get(visited, to)) {
        return GW_REFUSE(error,
                         "vertex %u is repeated, at places %u and %zu: a walk visits each of the "
                         "%u vertices once before it closes",
                         to, gw_walk_index(walk, to) + 1, i + 1, gw_gamma_size(walk->order));
    }
    gw_bits_set(visited, to, true);
    gw_bits_push(&walk->labels, gw_gamma_label_into(to));
    return true;
}

bool gw_walk_from_vertices(gw_walk *out, uint32_t order, const gw_vertices *list, gw_error *error)
{
    const uint32_t size = gw_gamma_size(order);
    const bool closed = list->count == (size_t)size + 1 && list->items[size] == list->items[0];
    if (!gw_gamma_check_vertex(order, list->items[0], error)) {
        return false;
    }
    gw_bits visited = {0};
    gw_walk_begin(out, order, list->items[0]);
    gw_walk_visited(&visited, out);
    bool ok = true;
    for (size_t i = 1; ok && i < list->count - closed; i++) {
        ok = extend_to(out, &visited, list, i, error);
    }
    gw_walk_close(out);
    gw_bits_clear(&visited);
    return ok;
}

void gw_cycle_from_labels(gw_walk *out, uint32_t order, const gw_bits *labels)
{
    out->order = order;
    gw_bits_copy(&out->labels, labels);
    out->start = gw_walk_end(out); /* which depends on the last n labels alone */
}

void gw_cycle_restart(gw_walk *cycle, uint32_t start)
{
    gw_bits rotated = {0};
    gw_bits_rotate(&rotated, &cycle->labels, gw_walk_index(cycle, start));
    gw_bits_swap(&cycle->labels, &rotated);
    gw_bits_clear(&rotated);
    cycle->start = start;
}

void gw_cycle_from_n(gw_walk *out, uint32_t order, const gw_bits *labels)
{
    gw_cycle_from_labels(out, order, labels);
    gw_cycle_restart(out, gw_gamma_size(order));
}
