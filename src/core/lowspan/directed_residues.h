/* A goal as a condition on residues, for the directed search.
 *
 * The residues of some labels modulo several factors of F stand side by side in a record of one or
 * two blocks. First come those that must be zero. Then come the lanes: residues of n bits, of which
 * a given number must be zero, no matter which.
 */
#ifndef GAMMAWALK_CORE_LOWSPAN_DIRECTED_RESIDUES_H
#define GAMMAWALK_CORE_LOWSPAN_DIRECTED_RESIDUES_H

#include "gammawalk/core/base/numbers.h"
#include "gammawalk/core/base/rng.h"
#include "gammawalk/core/gf2/factor_table.h"
#include "gammawalk/core/lowspan/goal.h"

enum { GW_BLOCK_BITS = 128, GW_BLOCKS_MAX = 2, GW_RANGE_BITS_MAX = 57 };

/* Bit i is bit i % 8 of byte i / 8. */
typedef uint8_t gw_block __attribute__((vector_size(GW_BLOCK_BITS / 8), aligned(8)));

typedef struct {
    uint32_t from;
    uint32_t width; /* at most GW_RANGE_BITS_MAX */
} gw_bit_range;

/* Reads eight bytes, of which compilers make one load. So some room must follow the record. */
static inline uint64_t gw_record_bits(const gw_block *record, gw_bit_range range)
{
    const uint8_t *const b = (const uint8_t *)record + range.from / 8;
    const uint64_t word = (uint64_t)b[0] | (uint64_t)b[1] << 8 | (uint64_t)b[2] << 16 |
                          (uint64_t)b[3] << 24 | (uint64_t)b[4] << 32 | (uint64_t)b[5] << 40 |
                          (uint64_t)b[6] << 48 | (uint64_t)b[7] << 56;
    return word >> range.from % 8 & ((UINT64_C(1) << range.width) - 1);
}

typedef struct {
    uint32_t order;
    uint32_t blocks;
    uint32_t zeros; /* the bits that are zero when the goal is met: N - 1 less the span */
    uint32_t fixed; /* of those, the ones before the lanes */
    uint32_t lanes;
} gw_target;

/* The bits of a record that are used. */
static inline uint32_t gw_target_end(const gw_target *target)
{
    return target->fixed + target->lanes * target->order;
}

/* Returns false if the zeros do not fit in a record. */
bool gw_target_init(gw_target *out, const gw_goal *goal);

/* The factors whose residues a record may hold. */
typedef struct {
    gw_factor_table table;
    gw_numbers fixed; /* indices in the table */
} gw_target_factors;

void gw_target_factors_init(gw_target_factors *out, const gw_target *target, const gw_goal *goal);
void gw_target_factors_clear(gw_target_factors *factors);

/* Draws a factor for each lane, and gives the N records of a single one at each place. */
void gw_target_draw_units(gw_block *units, const gw_target *target,
                          const gw_target_factors *factors, gw_rng *rng);

#endif
