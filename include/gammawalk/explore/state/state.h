/* Everything that undo restores and `save` keeps: an order, a route through Gamma_n with a position
 * on it, and perhaps a Psi with some of its pairs flipped, or else the cycles kept so far towards
 * one. A zeroed struct is ready for gw_state_reset or gw_state_copy. */
#ifndef GAMMAWALK_EXPLORE_STATE_STATE_H
#define GAMMAWALK_EXPLORE_STATE_STATE_H

#include "gammawalk/core/gf2/poly.h"
#include "gammawalk/core/paper/greedy.h"
#include "gammawalk/core/paper/psi.h"

enum { GW_FIRST_ORDER = 4 };

typedef struct {
    uint32_t order;
    uint32_t start;
    uint32_t length;   /* the route's arcs, without the closing one: at most N - 1 */
    uint32_t position; /* how many of them have been walked */
    bool greedy;       /* whether the route is that of `rule` from `start` */
    gw_greedy_rule rule;
} gw_route;

typedef struct {
    gw_route route;
    /* N - 1 labels. Those past the route's length are leftovers that nothing reads: a step that
     * leaves a long route then changes one bit, and costs the undo history only that. */
    gw_bits arcs;
    /* An open walk fixes only part of g. If the route is the W_g of a g that the user gave, and
     * stops short, this is that g mod F. Otherwise it is empty. */
    gw_poly given;
    gw_psi psi;     /* as it was set; without cycles if there is none */
    gw_cover cover; /* Psi with the pairs flipped so far */
    gw_psi kept;    /* fewer cycles than make a Psi; the route avoids them, and `psi` is empty */
} gw_state;

/* Starts afresh at vertex N, with no Psi. */
void gw_state_reset(gw_state *state, uint32_t order);
void gw_state_copy(gw_state *out, const gw_state *state);
void gw_state_swap(gw_state *a, gw_state *b);
bool gw_state_equal(const gw_state *a, const gw_state *b);
void gw_state_clear(gw_state *state);

static inline bool gw_state_has_psi(const gw_state *state)
{
    return state->psi.starts.count > 0;
}

static inline bool gw_state_has_kept(const gw_state *state)
{
    return state->kept.starts.count > 0;
}

/* The vertices of the kept cycles, in a set like that of gw_walk_visited. */
void gw_state_kept_vertices(gw_bits *out, const gw_state *state);

/* The route up to the position. */
void gw_state_walk(gw_walk *out, const gw_state *state);

/* The whole route. */
void gw_state_route(gw_walk *out, const gw_state *state);

/* Makes a walk of the state's order the route, and goes to its end. If it runs through a kept
 * cycle, they are all given up. */
void gw_state_set_route(gw_state *state, const gw_walk *walk);

/* The same for `walk`, which is W_g. */
void gw_state_set_generated(gw_state *state, const gw_walk *walk, const gw_poly *g);

/* Makes the rule's walk from `start` the route. From a free start it avoids the kept cycles. */
void gw_state_run_greedy(gw_state *state, gw_greedy_rule rule, uint32_t start);

/* Takes an arc that gw_walk_step allows. The route ahead is kept if this is its next arc. */
void gw_state_advance(gw_state *state, bool label);

/* Sets a Psi of the state's order, with no pair flipped, in place of any kept cycles. */
void gw_state_set_psi(gw_state *state, const gw_psi *psi);

/* Finds whether the cover is one cycle. If so, that becomes the route, from the first vertex of
 * C_1. Fails with GW_STOPPED. */
bool gw_state_follow_cover(bool *whole, gw_state *state, const gw_job *job, gw_error *error);

#endif
