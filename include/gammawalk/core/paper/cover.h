/* A set of disjoint cycles that covers Gamma_n: one bit for each switch (gamma.h).
 *
 * Bit s is the label of the arc that leaves vertex s; vertex s + 2^(n-1) takes the other label.
 * Flipping a switch exchanges the predecessors of a complementary pair, which joins two cycles
 * (join.h) or splits one.
 */
#ifndef GAMMAWALK_CORE_PAPER_COVER_H
#define GAMMAWALK_CORE_PAPER_COVER_H

#include "gammawalk/core/base/job.h"
#include "gammawalk/core/paper/walk.h"

typedef struct {
    uint32_t order;
    gw_bits switches;
} gw_cover;

/* The cover in which every vertex below 2^(n-1) takes its blue arc. */
void gw_cover_begin(gw_cover *out, uint32_t order);
void gw_cover_copy(gw_cover *out, const gw_cover *cover);
bool gw_cover_equal(const gw_cover *a, const gw_cover *b);
void gw_cover_clear(gw_cover *cover);

static inline bool gw_cover_label(const gw_cover *cover, uint32_t vertex)
{
    return gw_bits_get(&cover->switches, gw_gamma_switch_after(cover->order, vertex)) !=
           (vertex >= gw_gamma_half(cover->order));
}

static inline uint32_t gw_cover_next(const gw_cover *cover, uint32_t vertex)
{
    return gw_gamma_next(cover->order, vertex, gw_cover_label(cover, vertex));
}

uint32_t gw_cover_previous(const gw_cover *cover, uint32_t vertex);

/* Sets the switch after `vertex` so that `vertex` takes this label. */
static inline void gw_cover_set(gw_cover *cover, uint32_t vertex, bool label)
{
    gw_bits_set(&cover->switches, gw_gamma_switch_after(cover->order, vertex),
                label != (vertex >= gw_gamma_half(cover->order)));
}

/* Exchanges the predecessors of `vertex`, which is not N, and of N - vertex. */
void gw_cover_flip(gw_cover *cover, uint32_t vertex);

/* Whether that pair is flipped in `cover`, as compared with `earlier`. */
bool gw_cover_is_flipped(const gw_cover *cover, const gw_cover *earlier, uint32_t vertex);

/* The labels once round the cycle through `start`. */
void gw_cover_labels(gw_bits *out, const gw_cover *cover, uint32_t start);

/* That cycle as a path that ends where it began. It is a true gw_walk only if it is Hamiltonian,
 * but gw_walk_vertex takes it. Fails with GW_STOPPED. */
bool gw_cover_path(gw_walk *out, const gw_cover *cover, uint32_t start, const gw_job *job,
                   gw_error *error);

/* Whether two different vertices lie on one cycle. */
bool gw_cover_together(const gw_cover *cover, uint32_t a, uint32_t b);

/* If the cover is a single cycle, makes `out` that cycle from `start` and returns true. */
bool gw_cover_walk(gw_walk *out, const gw_cover *cover, uint32_t start);

/* The cycles of a cover, numbered from 0. A zeroed struct has none. */
typedef struct {
    gw_vertices starts;
    gw_numbers lengths;
    uint32_t *of; /* the number of each vertex's cycle */
} gw_cycles;

/* Numbers the cycles in the order in which `first` names a vertex of theirs, and starts them
 * there. The other cycles follow, each from its least vertex. Fails with GW_STOPPED, leaving none.
 */
bool gw_cover_cycles(gw_cycles *out, const gw_cover *cover, const gw_vertices *first,
                     const gw_job *job, gw_error *error);

void gw_cycles_clear(gw_cycles *cycles);

#endif
