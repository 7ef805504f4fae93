/* A search for one cycle whose span is too low for random cycles and too high for exact.h.
 *
 * The span falls by deg p for each factor p of F that divides the labels, and the residue modulo p
 * is linear in the labels. So the search cuts a cycle into pieces that can each be walked in many
 * orders, lists the residues of each piece's orderings, and looks for one from each list such that
 * enough of the sums are zero. Two lists of a million cover 10^12 cycles.
 */
#ifndef GAMMAWALK_CORE_LOWSPAN_DIRECTED_H
#define GAMMAWALK_CORE_LOWSPAN_DIRECTED_H

#include "gammawalk/core/lowspan/goal.h"

enum { GW_DIRECTED_ORDER_MIN = 7, GW_DIRECTED_ORDER_MAX = 16 };

/* Every goal here must be one that Theorems 1 and 3 allow. */

/* Whether a search with `effort` times the usual budget has any real chance. The usual budget is
 * about ten seconds on two cores. */
bool gw_directed_is_worth_trying(const gw_goal *goal, uint64_t effort);

/* The least span that the usual budget is likely to find, or 0 outside the search's orders. */
uint64_t gw_directed_reach(uint32_t order);

/* For a goal that is worth trying. `labels` comes as those of any cycle, to start from. It is left
 * as those of a cycle that meets the goal, or empty. The result does not depend on the threads, and
 * more effort only turns a failure into a success. Fails with GW_STOPPED. */
bool gw_directed_search(gw_bits *labels, const gw_goal *goal, uint64_t seed, uint64_t effort,
                        const gw_job *job, gw_error *error);

#endif
