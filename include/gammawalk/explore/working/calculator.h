/* Reports for checking arithmetic that was done by hand. They do not depend on the state, so
 * nothing in them is ever hidden. */
#ifndef GAMMAWALK_EXPLORE_WORKING_CALCULATOR_H
#define GAMMAWALK_EXPLORE_WORKING_CALCULATOR_H

#include "gammawalk/explore/report/report.h"

/* The sum of two sequences, as far as the shorter one goes. Neither is empty. */
void gw_report_xor(gw_report *report, const gw_bits *first, const gw_bits *second);

/* FLINT cannot be interrupted, so these limits keep each of its calls to about a second. */
enum {
    GW_FACTORING_DEGREE_MAX = 1 << 12, /* for factors, the period, and Euclid's remainders */
    GW_DIVIDING_DEGREE_MAX = 1 << 17   /* for a division or a gcd */
};

static inline bool gw_poly_is_within_limit(const gw_poly *p)
{
    return gw_poly_degree(p) <= GW_FACTORING_DEGREE_MAX;
}

/* The polynomial multiplied out, with its reciprocal, its factors and its period. */
void gw_report_poly(gw_report *report, const gw_poly *p);

/* These go on from that report. The divisor q of a division is not zero. */
void gw_report_division(gw_report *report, const gw_poly *p, const gw_poly *q);
void gw_report_gcd(gw_report *report, const gw_poly *p, const gw_poly *q);

#endif
