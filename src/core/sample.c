/* An Euler trail is fixed by the arc on which it leaves each node for the last time, and those
 * arcs may be any tree that leads to the trail's end. Here the nodes are the switches and the arcs
 * are the unvisited vertices (see completion.h). */
#include "gammawalk/core/sample.h"

enum { STEPS_PER_TICK = 1 << 20 };

typedef struct {
    uint32_t order;
    gw_bits visited;
    gw_bits in_tree;   /* by switch */
    gw_bits last_exit; /* by switch: a label */
    gw_rng *rng;
    uint64_t coins;
    uint64_t steps;
    const gw_job *job;
    gw_error *error;
} sampler;

static bool is_open(const sampler *s, uint32_t at, bool label)
{
    return !gw_bits_get(&s->visited, gw_gamma_next(s->order, at, label));
}

static uint32_t follow(const sampler *s, uint32_t at, bool label)
{
    return gw_gamma_switch_after(s->order, gw_gamma_next(s->order, at, label));
}

/* Wanders from `from` until it meets the tree, then adds the way there. Overwriting a switch's
 * exit erases the loops. */
static bool add_branch(sampler *s, uint32_t from)
{
    for (uint32_t at = from; !gw_bits_get(&s->in_tree, at); s->steps++) {
        s->coins = s->steps % 64 == 0 ? gw_rng_next(s->rng) : s->coins >> 1;
        const bool coin = s->coins & 1U;
        const bool label = is_open(s, at, coin) ? coin : !coin;
        gw_bits_set(&s->last_exit, at, label);
        at = follow(s, at, label);
        if (s->steps % STEPS_PER_TICK == STEPS_PER_TICK - 1 &&
            !gw_job_tick(s->job, "drawing a random cycle", from, s->in_tree.length, s->error)) {
            return false;
        }
    }
    for (uint32_t at = from; !gw_bits_get(&s->in_tree, at);
         at = follow(s, at, gw_bits_get(&s->last_exit, at))) {
        gw_bits_set(&s->in_tree, at, true);
    }
    return true;
}

/* Walks on, keeping each switch's last exit until the other is used. */
static bool walk_the_rest(sampler *s, gw_walk *walk)
{
    const uint32_t arcs = gw_gamma_size(s->order) - 1;
    uint32_t at = gw_gamma_switch_after(s->order, gw_walk_end(walk));
    uint32_t done = (uint32_t)walk->labels.length;
    gw_bits_resize(&walk->labels, arcs);
    for (; done < arcs; done++) {
        const bool last = gw_bits_get(&s->last_exit, at);
        const bool label = last != is_open(s, at, !last);
        gw_bits_set(&s->visited, gw_gamma_next(s->order, at, label), true);
        gw_bits_set(&walk->labels, done, label);
        at = follow(s, at, label);
        if (done % STEPS_PER_TICK == STEPS_PER_TICK - 1 &&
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
    const uint32_t switches = gw_gamma_half(walk->order);
    sampler s = {.order = walk->order, .rng = rng, .job = job, .error = error};
    gw_walk_visited(&s.visited, walk);
    gw_bits_zeros(&s.in_tree, switches);
    gw_bits_zeros(&s.last_exit, switches);
    gw_bits_set(&s.in_tree, gw_gamma_switch_before(walk->order, walk->start), true);
    bool ok = true;
    for (uint32_t at = 0; ok && at < switches; at++) {
        if (is_open(&s, at, GW_BLUE) || is_open(&s, at, GW_RED)) {
            ok = add_branch(&s, at);
        }
    }
    ok = ok && walk_the_rest(&s, walk);
    gw_bits_clear(&s.visited);
    gw_bits_clear(&s.in_tree);
    gw_bits_clear(&s.last_exit);
    return ok;
}
