/* Which decimations of a sequence of period N can be modified de Bruijn sequences.
 *
 * In such a sequence two bits that lie from 1 to n - 1 places apart differ at exactly 2^(n-1) of
 * the N places. We then call that shift even. The decimation by k needs the shifts k, 2k, ...,
 * (n - 1) k of the original to be even, so one shift that is not rules out several decimations.
 *
 * The decimation by N - k is the reverse of that by k, and the shifts j and N - j are the same
 * test, so both numbers stay below N / 2.
 */
#ifndef GAMMAWALK_CORE_LOWSPAN_EXACT_DECIMATIONS_H
#define GAMMAWALK_CORE_LOWSPAN_EXACT_DECIMATIONS_H

#include "gammawalk/core/base/bits.h"
#include "gammawalk/core/base/numbers.h"

typedef struct {
    gw_numbers steps;  /* every k prime to N */
    gw_numbers shifts; /* those that some k needs, in a good order to test them */
    gw_numbers *users; /* for each shift, the indices in `steps` of the k that need it */
    uint32_t shift_max;
} gw_decimations;

void gw_decimations_init(gw_decimations *out, uint32_t order);
void gw_decimations_clear(gw_decimations *decimations);

/* Puts every kth of the N bits in `words` into `out`, as long as the windows differ and are not
 * zero. Returns whether they all do. `seen` is room to work in. */
bool gw_decimate(gw_bits *out, gw_bits *seen, uint32_t order, const uint64_t *words, uint32_t k);

#endif
