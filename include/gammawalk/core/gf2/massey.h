/* Berlekamp-Massey as Massey gives it, a bit at a time. berlekamp.h has the result alone, faster.
 *
 * The algorithm holds the shortest recurrence for the bits that it has read, and predicts the next
 * bit with it. When the prediction is wrong, it adds a shifted copy of an earlier recurrence, whose
 * own wrong prediction cancels the error. Every polynomial handed out is a characteristic one.
 */
#ifndef GAMMAWALK_CORE_GF2_MASSEY_H
#define GAMMAWALK_CORE_GF2_MASSEY_H

#include "gammawalk/core/base/numbers.h"
#include "gammawalk/core/gf2/poly.h"

/* A run part of the way through its bits. A zeroed struct is ready for gw_massey_begin. */
typedef struct {
    gw_bits bits;       /* all of them */
    gw_bits predicted;  /* for each bit that has been read */
    gw_numbers profile; /* the span after each bit that has been read */

    /* The algorithm's own variables. */
    gw_bits reversed;
    gw_poly connection;
    gw_poly earlier; /* the connection polynomial before the span last grew */
    size_t earlier_span;
    size_t grew_at; /* the number of the bit, from 1, at which it did so; or 0 */
} gw_massey;

/* How a wrong prediction was put right: the new recurrence is
 * x^failed_shift * failed + x^earlier_shift * earlier. */
typedef struct {
    gw_poly failed;
    size_t failed_shift; /* by which the span grew */
    gw_poly earlier;
    size_t earlier_shift;
    size_t earlier_failed_at; /* the number of a bit, from 1; or 0 if this is the first failure */
} gw_correction;

/* Begins with no bit read. */
void gw_massey_begin(gw_massey *out, const gw_bits *bits);

/* Reads the next bit, which must exist. If the prediction was wrong, it fills `correction`, unless
 * that is NULL. */
void gw_massey_step(gw_massey *massey, gw_correction *correction);

/* Begins, and reads `count` bits. `correction` is as for the last of those steps. */
void gw_massey_run(gw_massey *out, gw_correction *correction, const gw_bits *bits, size_t count);

/* The number of bits that have been read. */
static inline size_t gw_massey_at(const gw_massey *massey)
{
    return massey->profile.count;
}

static inline size_t gw_massey_span(const gw_massey *massey)
{
    return gw_massey_at(massey) == 0 ? 0 : massey->profile.items[gw_massey_at(massey) - 1];
}

/* Whether the prediction of a bit that has been read, counted from 0, was wrong. */
static inline bool gw_massey_missed(const gw_massey *massey, size_t i)
{
    return gw_bits_get(&massey->predicted, i) != gw_bits_get(&massey->bits, i);
}

/* The present recurrence. Its degree is the span. */
void gw_massey_minpoly(gw_poly *out, const gw_massey *massey);

void gw_massey_clear(gw_massey *massey);
void gw_correction_clear(gw_correction *correction);

#endif
