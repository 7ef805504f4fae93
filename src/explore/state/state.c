#include "gammawalk/explore/state/state.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/paper/generator.h"

#include <string.h>

void gw_state_reset(gw_state *state, uint32_t order)
{
    gw_state_clear(state);
    state->route = (gw_route){.order = order, .start = gw_gamma_size(order)};
    gw_bits_zeros(&state->arcs, gw_gamma_size(order) - 1);
}

void gw_state_copy(gw_state *out, const gw_state *state)
{
    out->route = state->route;
    gw_bits_copy(&out->arcs, &state->arcs);
    gw_bits_copy(&out->given, &state->given);
    gw_psi_copy(&out->psi, &state->psi);
    gw_cover_copy(&out->cover, &state->cover);
    gw_psi_copy(&out->kept, &state->kept);
}

void gw_state_swap(gw_state *a, gw_state *b)
{
    const gw_state kept = *a;
    *a = *b;
    *b = kept;
}

bool gw_state_equal(const gw_state *a, const gw_state *b)
{
    gw_walk first = {0};
    gw_walk second = {0};
    gw_state_route(&first, a);
    gw_state_route(&second, b);
    const bool same_route = gw_walk_equal(&first, &second);
    gw_walk_clear(&first);
    gw_walk_clear(&second);
    return same_route && gw_bits_equal(&a->given, &b->given) &&
           a->route.position == b->route.position && a->route.greedy == b->route.greedy &&
           (!a->route.greedy || a->route.rule == b->route.rule) && gw_psi_equal(&a->psi, &b->psi) &&
           gw_cover_equal(&a->cover, &b->cover) && gw_psi_equal(&a->kept, &b->kept);
}

void gw_state_clear(gw_state *state)
{
    gw_bits_clear(&state->arcs);
    gw_bits_clear(&state->given);
    gw_psi_clear(&state->psi);
    gw_cover_clear(&state->cover);
    gw_psi_clear(&state->kept);
}

void gw_state_kept_vertices(gw_bits *out, const gw_state *state)
{
    gw_none_visited(out, state->route.order);
    gw_psi_mark(out, &state->kept);
}

static void walk_of_length(gw_walk *out, const gw_state *state, uint32_t arcs)
{
    gw_walk_begin(out, state->route.order, state->route.start);
    gw_bits_append(&out->labels, &state->arcs, 0, arcs);
    gw_walk_close(out);
}

void gw_state_walk(gw_walk *out, const gw_state *state)
{
    walk_of_length(out, state, state->route.position);
}

void gw_state_route(gw_walk *out, const gw_state *state)
{
    walk_of_length(out, state, state->route.length);
}

static bool meets_kept(const gw_state *state, const gw_walk *walk)
{
    gw_bits kept = {0};
    gw_state_kept_vertices(&kept, state);
    uint32_t at = walk->start;
    for (size_t i = 0; i < walk->labels.length && !gw_bits_get(&kept, at); i++) {
        at = gw_gamma_next(walk->order, at, gw_bits_get(&walk->labels, i));
    }
    const bool met = gw_bits_get(&kept, at);
    gw_bits_clear(&kept);
    return met;
}

void gw_state_set_route(gw_state *state, const gw_walk *walk)
{
    if (gw_state_has_kept(state) && meets_kept(state, walk)) {
        gw_psi_clear(&state->kept);
    }
    const uint32_t arcs = gw_walk_size(walk) - 1;
    gw_bits_clear(&state->given);
    state->route =
        (gw_route){.order = walk->order, .start = walk->start, .length = arcs, .position = arcs};
    if (arcs >= 64) {
        memcpy(state->arcs.words, walk->labels.words, arcs / 64 * sizeof(uint64_t));
    }
    for (uint32_t i = arcs - arcs % 64; i < arcs; i++) {
        gw_bits_set(&state->arcs, i, gw_bits_get(&walk->labels, i));
    }
}

void gw_state_set_generated(gw_state *state, const gw_walk *walk, const gw_poly *g)
{
    gw_state_set_route(state, walk);
    if (!gw_walk_is_hamiltonian(walk)) {
        gw_generator_shift(&state->given, walk->order, g, 0);
    }
}

void gw_state_run_greedy(gw_state *state, gw_greedy_rule rule, uint32_t start)
{
    gw_bits visited = {0};
    gw_walk walk = {0};
    gw_state_kept_vertices(&visited, state);
    if (gw_bits_get(&visited, start)) {
        gw_none_visited(&visited, state->route.order);
    }
    gw_greedy_walk_on(&walk, &visited, state->route.order, rule, start);
    gw_state_set_route(state, &walk);
    state->route.greedy = true;
    state->route.rule = rule;
    gw_bits_clear(&visited);
    gw_walk_clear(&walk);
}

void gw_state_advance(gw_state *state, bool label)
{
    gw_route *const route = &state->route;
    if (route->position == route->length || gw_bits_get(&state->arcs, route->position) != label) {
        gw_bits_set(&state->arcs, route->position, label);
        route->length = route->position + 1;
        route->greedy = false;
        gw_bits_clear(&state->given);
    }
    route->position++;
}

void gw_state_set_psi(gw_state *state, const gw_psi *psi)
{
    /* A greedy route went round the kept cycles. Without them, the rule would walk another way. */
    state->route.greedy &= !gw_state_has_kept(state);
    gw_psi_copy(&state->psi, psi);
    gw_cover_copy(&state->cover, &psi->cover);
    gw_psi_clear(&state->kept);
}

bool gw_state_follow_cover(bool *whole, gw_state *state, const gw_job *job, gw_error *error)
{
    gw_walk cycle = {0};
    const bool ok = gw_cover_path(&cycle, &state->cover, state->psi.starts.items[0], job, error);
    *whole = ok && gw_walk_is_hamiltonian(&cycle);
    if (*whole) {
        gw_state_set_route(state, &cycle);
    }
    gw_walk_clear(&cycle);
    return ok;
}
