/* The divisors of F that have a given degree and the period N: by Theorem 1, the polynomials that
 * a cycle of that span can have.
 *
 * Decimating a sequence, which is taking every kth bit for a k prime to N, raises the roots of its
 * minimal polynomial to the power k. So the divisors fall into classes, and the sequences of one
 * divisor give those of its whole class.
 */
#ifndef GAMMAWALK_CORE_LOWSPAN_EXACT_DIVISORS_H
#define GAMMAWALK_CORE_LOWSPAN_EXACT_DIVISORS_H

#include "gammawalk/core/base/job.h"
#include "gammawalk/core/gf2/factor_table.h"

/* Factors of low degree are few, so that a divisor within the first limit is within the second. */
enum { GW_DIVISOR_DEGREE_MAX = 64, GW_DIVISOR_FACTORS_MAX = 16 };

typedef struct {
    uint32_t count;
    uint16_t factors[GW_DIVISOR_FACTORS_MAX]; /* rising indices in the table */
} gw_divisor;

typedef struct {
    gw_divisor *items; /* one of each class */
    size_t count;
    size_t capacity;
    uint64_t divisors; /* in all the classes */
} gw_divisor_classes;

/* Fails with GW_STOPPED. */
bool gw_divisor_classes_init(gw_divisor_classes *out, const gw_factor_table *table, uint32_t degree,
                             const gw_job *job, gw_error *error);
void gw_divisor_classes_clear(gw_divisor_classes *classes);

/* Roughly how many divisors of this degree F has, of any period. */
double gw_divisor_count(uint32_t order, uint32_t degree);

#endif
