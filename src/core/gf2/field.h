/* The field GF(2^n), where the roots of the paper's F lie, for n from 3 to 26.
 *
 * An element is a polynomial of degree below n, packed into a uint32_t and taken modulo a fixed
 * irreducible one. Addition is xor. These functions take one element at a time; kernels.h has the
 * versions for many.
 */
#ifndef GAMMAWALK_CORE_GF2_FIELD_H
#define GAMMAWALK_CORE_GF2_FIELD_H

#include <stdint.h>

typedef struct {
    uint32_t order; /* n */
    /* The modulus is x^n + 1 plus these three powers of x. A trinomial repeats its one. They are
     * low enough that folding a product's top down twice reduces it. */
    uint32_t taps[3];
    uint32_t normal; /* an element whose n conjugates are a basis */
} gw_field;

const gw_field *gw_field_of(uint32_t order);

uint32_t gw_field_modulus(const gw_field *field);

uint32_t gw_field_mul(const gw_field *field, uint32_t a, uint32_t b);

/* 1 / a, for a other than zero. */
uint32_t gw_field_inverse(const gw_field *field, uint32_t a);

/* The sum of those elements that the bits of `choice` pick. */
uint32_t gw_field_combination(const uint32_t *elements, uint32_t choice);

#endif
