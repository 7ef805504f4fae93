/* The neighbours of a Hamiltonian cycle: the cycles one split and one join away.
 *
 * Draw each switch as a chord between the two places where the cycle passes it. Flipping one splits
 * the cycle, and another joins the halves again exactly when their chords cross. So there is one
 * neighbour for every two chords that cross, whichever of them is flipped first.
 */
#ifndef GAMMAWALK_CORE_SEARCH_NEIGHBOURS_H
#define GAMMAWALK_CORE_SEARCH_NEIGHBOURS_H

#include "gammawalk/core/base/rng.h"
#include "gammawalk/core/search/enumerate.h"

/* A zeroed struct is empty. */
typedef struct {
    const gw_walk *cycle;
    uint32_t *place; /* of each vertex: the number of arcs before it */
} gw_chords;

/* These three fail with GW_STOPPED. The chords must be cleared either way. */
bool gw_chords_init(gw_chords *out, const gw_walk *cycle, const gw_job *job, gw_error *error);
bool gw_neighbours_count(uint64_t *count, const gw_chords *chords, const gw_job *job,
                         gw_error *error);
bool gw_neighbours_each(const gw_chords *chords, gw_batch_visitor *visit, void *data,
                        const gw_job *job, gw_error *error);

/* The labels of a uniform neighbour. Every cycle has one. */
void gw_neighbours_draw(gw_bits *out, const gw_chords *chords, gw_rng *rng);

void gw_chords_clear(gw_chords *chords);

#endif
