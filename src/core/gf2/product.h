/* Fast products of packed polynomials over GF(2): Karatsuba's method over the kernels' schoolbook
 * product, and what is built on it. An output may be the same object as an input.
 */
#ifndef GAMMAWALK_CORE_GF2_PRODUCT_H
#define GAMMAWALK_CORE_GF2_PRODUCT_H

#include "calculation.h"
#include "gammawalk/core/gf2/poly.h"

/* The operands may have zeros at the top. Words of zeros at either end cost nothing. */
void gw_product(gw_poly *out, const gw_bits *a, const gw_bits *b, gw_calculation *calc);

/* (x^length + 1) / divisor, where the division is exact. Linear time for a small divisor. */
void gw_product_cofactor(gw_poly *out, const gw_poly *divisor, size_t length, gw_calculation *calc);

/* The product of `count` polynomials of one word each, by a balanced tree. None gives 1. */
void gw_product_of_all(gw_poly *out, const uint32_t *factors, size_t count, gw_calculation *calc);

#endif
