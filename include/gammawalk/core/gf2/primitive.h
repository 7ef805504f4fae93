/* The order of a polynomial f, which is the least e for which f divides x^e + 1, and so the period
 * of the sequences with that minimal polynomial. With degree n and order 2^n - 1, f is primitive.
 */
#ifndef GAMMAWALK_CORE_GF2_PRIMITIVE_H
#define GAMMAWALK_CORE_GF2_PRIMITIVE_H

#include "gammawalk/core/base/job.h"
#include "gammawalk/core/gf2/poly.h"

/* The order of f if it divides `multiple`, and otherwise 0. Both `multiple` and the degree of f are
 * at least 1. Fails with GW_STOPPED. */
bool gw_poly_order(uint64_t *order, const gw_poly *f, uint64_t multiple, const gw_job *job,
                   gw_error *error);

/* As a word for gw_poly_set_word. The degree is from 2 to GW_ORDER_MAX. */
uint32_t gw_poly_least_primitive(uint32_t degree);

#endif
