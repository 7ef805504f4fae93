/* The last step of the directed search: a record from each of two lists, whose sum meets the goal.
 */
#ifndef GAMMAWALK_CORE_LOWSPAN_DIRECTED_MATCH_H
#define GAMMAWALK_CORE_LOWSPAN_DIRECTED_MATCH_H

#include "directed_lists.h"
#include "step_meter.h"

/* Gets the indices of two records. Returns false to end the matching. */
typedef bool gw_match_visitor(void *data, uint32_t first, uint32_t second);

/* Room for gw_records_match to work in. */
typedef struct {
    gw_records sorted[2];
    uint32_t *table;
    uint32_t *hits;
} gw_matcher;

void gw_matcher_init(gw_matcher *out, uint32_t blocks, uint32_t limit);
void gw_matcher_clear(gw_matcher *matcher);

/* Looks for a record of each list whose sum meets the target, given that the first `done` bits of
 * every sum are zero. It finds many of those pairs, but not all. */
void gw_records_match(gw_matcher *matcher, const gw_records lists[2], const gw_target *target,
                      uint32_t done, gw_match_visitor *visit, void *data, gw_meter *meter);

#endif
