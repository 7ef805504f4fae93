#include "gammawalk/core/paper/greedy.h"

const char *gw_greedy_name(gw_greedy_rule rule)
{
    return rule == GW_PREFER_COMPLEMENT ? "Prefer Complement" : "Modified Prefer Double";
}

uint32_t gw_greedy_next(uint32_t order, gw_greedy_rule rule, uint32_t vertex,
                        const gw_bits *visited)
{
    const uint32_t preferred = gw_gamma_next(order, vertex, gw_greedy_preference(rule));
    const uint32_t other = gw_gamma_size(order) - preferred;
    const uint32_t chosen = gw_bits_get(visited, preferred) ? other : preferred;
    return gw_bits_get(visited, chosen) ? 0 : chosen;
}

void gw_greedy_walk_on(gw_walk *out, gw_bits *visited, uint32_t order, gw_greedy_rule rule,
                       uint32_t start)
{
    gw_walk_begin(out, order, start);
    gw_bits_set(visited, start, true);
    for (uint32_t at = gw_greedy_next(order, rule, start, visited); at != 0;
         at = gw_greedy_next(order, rule, at, visited)) {
        gw_bits_set(visited, at, true);
        gw_bits_push(&out->labels, gw_gamma_label_into(at));
    }
    gw_walk_close(out);
}

void gw_greedy_walk(gw_walk *out, uint32_t order, gw_greedy_rule rule, uint32_t start)
{
    gw_bits visited = {0};
    gw_none_visited(&visited, order);
    gw_greedy_walk_on(out, &visited, order, rule, start);
    gw_bits_clear(&visited);
}

bool gw_greedy_is_stuck(const gw_walk *walk, const gw_bits *visited)
{
    return !gw_walk_is_hamiltonian(walk) &&
           gw_greedy_next(walk->order, GW_PREFER_COMPLEMENT, gw_walk_end(walk), visited) == 0;
}

void gw_greedy_hamiltonian(gw_walk *out, uint32_t order)
{
    gw_greedy_walk(out, order, GW_PREFER_COMPLEMENT, 1);
}

/* The switch that the rule reaches when it leaves this one for the last time. */
static uint32_t after_last_exit(uint32_t order, gw_greedy_rule rule, uint32_t at)
{
    const bool label = at == 0 ? GW_RED : !gw_greedy_preference(rule);
    return gw_gamma_switch_after(order, gw_gamma_next(order, at, label));
}

/* Trying all N starts would take quadratic time. But as in the proof of the BEST theorem, a walk
 * reaches every vertex exactly when the last exits of all switches lead to the switch before its
 * start. The last exits do not depend on the start, and within n steps they lead from anywhere
 * into one loop. So the good starts are the vertices that follow a switch on that loop. */
void gw_greedy_starts(gw_vertices *out, uint32_t order, gw_greedy_rule rule)
{
    uint32_t entry = 0;
    for (uint32_t i = 0; i < order; i++) {
        entry = after_last_exit(order, rule, entry);
    }
    out->count = 0;
    uint32_t at = entry;
    do {
        if (at != 0) {
            gw_numbers_push(out, gw_gamma_next(order, at, GW_BLUE));
        }
        gw_numbers_push(out, gw_gamma_next(order, at, GW_RED));
        at = after_last_exit(order, rule, at);
    } while (at != entry);
    gw_numbers_sort(out);
}
