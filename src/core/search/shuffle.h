/* From one Hamiltonian cycle to another, by a split and a join (Lemma 11). */
#ifndef GAMMAWALK_CORE_SEARCH_SHUFFLE_H
#define GAMMAWALK_CORE_SEARCH_SHUFFLE_H

#include "gammawalk/core/base/bits.h"
#include "gammawalk/core/base/rng.h"

/* Given a cycle's labels, for an order of at least 5, flips two random switches so that one cycle
 * results. That exchanges two stretches of the labels, and rotates them. The new cycle is not
 * uniform, but it costs far less than one that is, and its span depends little on the old span. */
void gw_shuffle_labels(gw_bits *labels, uint32_t order, gw_rng *rng);

#endif
