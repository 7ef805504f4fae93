#include "gammawalk/core/base/rng.h"

static uint64_t scramble(uint64_t z)
{
    z = (z ^ (z >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ (z >> 27)) * UINT64_C(0x94d049bb133111eb);
    return z ^ (z >> 31);
}

gw_rng gw_rng_seeded(uint64_t seed)
{
    return (gw_rng){seed};
}

gw_rng gw_rng_stream(uint64_t seed, uint64_t index)
{
    return (gw_rng){scramble(scramble(seed) + index)};
}

uint64_t gw_rng_next(gw_rng *rng)
{
    rng->state += UINT64_C(0x9e3779b97f4a7c15);
    return scramble(rng->state);
}

uint64_t gw_rng_below(gw_rng *rng, uint64_t bound)
{
    /* The lowest 2^64 mod bound values would favour small results. */
    const uint64_t unfair = (0 - bound) % bound;
    uint64_t drawn = gw_rng_next(rng);
    while (drawn < unfair) {
        drawn = gw_rng_next(rng);
    }
    return drawn % bound;
}
