/* One round of the directed search: from a cycle in pieces to the lists of their orderings, and
 * from those to a cycle that meets the goal.
 *
 * With more than two pieces, the lists are first merged in pairs, as in Wagner's generalised
 * birthday algorithm. Each level of merges keeps the sums in which some more bits are zero, and
 * leaves lists about as long as before.
 */
#ifndef GAMMAWALK_CORE_LOWSPAN_DIRECTED_ROUND_H
#define GAMMAWALK_CORE_LOWSPAN_DIRECTED_ROUND_H

#include "directed_match.h"
#include "directed_orderings.h"

typedef struct {
    const gw_goal *goal;
    gw_target target;
    gw_target_factors factors;
    uint32_t pieces;    /* a power of two */
    uint32_t list_bits; /* a list has at most 2 to this power records */
} gw_round_plan;

/* Room for one thread's rounds. The lists form a tree: list i is merged from lists 2i and 2i + 1,
 * the pieces' own come last, and lists 2 and 3 are matched. */
typedef struct {
    const gw_round_plan *plan;
    gw_block *units;
    gw_orderings *orderings;
    gw_records lists[2 * GW_PIECES_MAX];
    gw_numbers parents[GW_PIECES_MAX];
    gw_matcher matcher;
} gw_round;

void gw_round_init(gw_round *out, const gw_round_plan *plan);
void gw_round_clear(gw_round *round);

/* Leaves `labels` as those of a cycle that meets the goal, or empty. */
void gw_round_run(gw_bits *labels, gw_round *round, const gw_pieces *pieces, gw_rng *rng,
                  gw_meter *meter);

#endif
