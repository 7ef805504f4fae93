/* The project's own random generator (SplitMix64, by Steele, Lea and Flood), so that a seed gives
 * the same result on every machine. Changing it would change what every published seed means.
 */
#ifndef GAMMAWALK_CORE_BASE_RNG_H
#define GAMMAWALK_CORE_BASE_RNG_H

#include <stdint.h>

typedef struct {
    uint64_t state;
} gw_rng;

gw_rng gw_rng_seeded(uint64_t seed);

/* Generator number `index` of a family. Work that is split by index and draws from these gives
 * the same result with any number of threads. */
gw_rng gw_rng_stream(uint64_t seed, uint64_t index);

uint64_t gw_rng_next(gw_rng *rng);

/* Uniform in 0 .. bound - 1, for a bound of at least 1. */
uint64_t gw_rng_below(gw_rng *rng, uint64_t bound);

#endif
