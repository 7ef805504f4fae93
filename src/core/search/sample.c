/* An Euler trail is fixed by the arc on which it leaves each node for the last time, and those
 * arcs may be any tree that leads to the trail's end. Here the nodes are the switches and the arcs
 * are the unvisited vertices (see completion.h). */
#include "gammawalk/core/search/sample.h"

#include "gammawalk/core/base/memory.h"

enum { STEPS_PER_TICK = 1 << 20 };

/* The state of a switch is one byte, so a step touches one line of the cache. The two bits of
 * OPEN say whether its blue and its red successor are unvisited. */
enum { OPEN = 3, IN_TREE = 4, LAST_EXIT_RED = 8 };

typedef struct {
    uint32_t order;
    uint8_t *switches;
    gw_rng *rng;
    uint64_t coins;
    uint64_t steps;
    const gw_job *job;
    gw_error *error;
} sampler;

static bool is_open(uint8_t flags, bool label)
{
    return flags & (1U << label);
}

/* Whatever the next six labels are, they lead into one of two runs of 64 switches. Fetching both
 * now hides most of the wait for memory at large orders. */
static uint32_t follow(const uint8_t *switches, uint32_t order, uint32_t at, bool label)
{
    const uint32_t next = gw_gamma_switch_after(order, gw_gamma_next(order, at, label));
    __builtin_prefetch(switches + gw_gamma_switch_after(order, next << 6));
    __builtin_prefetch(switches + gw_gamma_switch_after(order, ~(next << 6)));
    return next;
}

/* Wanders from `from` until it meets the tree, then adds the way there. Overwriting a switch's
 * exit erases the loops. */
static bool add_branch(sampler *s, uint32_t from)
{
    uint8_t *const switches = s->switches;
    const uint32_t order = s->order;
    uint64_t coins = s->coins;
    uint64_t steps = s->steps;
    for (uint32_t at = from; !(switches[at] & IN_TREE); steps++) {
        coins = steps % 64 == 0 ? gw_rng_next(s->rng) : coins >> 1;
        const bool coin = coins & 1U;
        const bool label = coin == is_open(switches[at], coin);
        switches[at] = (uint8_t)((switches[at] & OPEN) | label * LAST_EXIT_RED);
        at = follow(switches, order, at, label);
        if (steps % STEPS_PER_TICK == STEPS_PER_TICK - 1 &&
            !gw_job_tick(s->job, "drawing a random cycle", from, gw_gamma_half(order), s->error)) {
            return false;
        }
    }
    for (uint32_t at = from; !(switches[at] & IN_TREE);
         at = follow(switches, order, at, switches[at] & LAST_EXIT_RED)) {
        switches[at] |= IN_TREE;
    }
    s->coins = coins;
    s->steps = steps;
    return true;
}

/* Finishes the walk, leaving each switch by its last exit only when the other exit is used
 * up. */
static bool walk_the_rest(const sampler *s, gw_walk *walk)
{
    uint8_t *const switches = s->switches;
    const uint32_t order = s->order;
    const uint32_t arcs = gw_gamma_size(order) - 1;
    uint32_t at = gw_gamma_switch_after(order, gw_walk_end(walk));
    for (uint32_t done = (uint32_t)walk->labels.length; done < arcs; done += 64) {
        const uint32_t count = GW_MIN(arcs - done, 64);
        uint64_t labels = 0;
        for (uint32_t i = 0; i < count; i++) {
            const bool last = switches[at] & LAST_EXIT_RED;
            const bool label = last != is_open(switches[at], !last);
            switches[at] ^= (uint8_t)(1U << label);
            labels |= (uint64_t)label << i;
            at = follow(switches, order, at, label);
        }
        gw_bits_push_word(&walk->labels, labels, count);
        if ((done + 64) % STEPS_PER_TICK < 64 &&
            !gw_job_tick(s->job, "walking the random cycle", done, arcs, s->error)) {
            return false;
        }
    }
    gw_walk_close(walk);
    return true;
}

bool gw_sample_finish(gw_walk *walk, gw_rng *rng, const gw_job *job, gw_error *error)
{
    if (gw_walk_is_hamiltonian(walk)) {
        return true;
    }
    const uint32_t order = walk->order;
    const uint32_t count = gw_gamma_half(order);
    sampler s = {
        .order = order, .switches = gw_alloc(count, 1), .rng = rng, .job = job, .error = error};
    gw_bits visited = {0};
    gw_walk_visited(&visited, walk);
    for (uint32_t at = 0; at < count; at++) {
        s.switches[at] = (uint8_t)(!gw_bits_get(&visited, gw_gamma_next(order, at, GW_BLUE)) +
                                   2 * !gw_bits_get(&visited, gw_gamma_next(order, at, GW_RED)));
    }
    gw_bits_clear(&visited);
    s.switches[gw_gamma_switch_before(order, walk->start)] |= IN_TREE;
    bool ok = true;
    for (uint32_t at = 0; ok && at < count; at++) {
        if ((s.switches[at] & OPEN) && !(s.switches[at] & IN_TREE)) {
            ok = add_branch(&s, at);
        }
    }
    ok = ok && walk_the_rest(&s, walk);
    gw_free(s.switches);
    return ok;
}
