/* What the exercises on a linear register share. A rule is a characteristic polynomial. */
#ifndef GAMMAWALK_EXPLORE_PRACTICE_RECURRENCE_H
#define GAMMAWALK_EXPLORE_PRACTICE_RECURRENCE_H

#include "gammawalk/explore/practice/exercise.h"

/* Each order has registers of this many lengths, which gives a large class different questions. */
enum { GW_REGISTER_LENGTHS = 3 };

static inline size_t gw_exercise_cells(const gw_exercise *exercise)
{
    return exercise->rule.length - 1;
}

/* The bit at `place` by the rule, from the bits before it. */
bool gw_predict_bit(const gw_poly *rule, const gw_bits *bits, size_t place);

/* Makes fewer than 64 random bits. */
void gw_random_bits(gw_bits *out, size_t count, gw_rng *rng);

/* Writes the rule as mathematics, as in "s[i+4] = s[i+1] + s[i]". */
void gw_put_recurrence(gw_buffer *out, const gw_poly *rule);

#endif
