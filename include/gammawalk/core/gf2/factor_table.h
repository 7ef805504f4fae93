/* The irreducible factors of F, each with a root, for small orders; and arithmetic modulo one of
 * them. A polynomial is a word here, as for gw_poly_set_word. */
#ifndef GAMMAWALK_CORE_GF2_FACTOR_TABLE_H
#define GAMMAWALK_CORE_GF2_FACTOR_TABLE_H

#include "gammawalk/core/gf2/poly.h"

enum { GW_FACTORS_ORDER_MAX = 16 };

typedef struct {
    uint32_t poly;
    uint32_t degree;
    uint32_t exponent; /* the least k for which a^k is a root, where a generates GF(2^n) */
} gw_factor;

typedef struct {
    uint32_t order;
    uint32_t count;
    gw_factor *items;      /* by falling degree, and then by rising exponent */
    uint32_t *of_exponent; /* for k from 1 to N - 1, the index of the factor with the root a^k */
} gw_factor_table;

void gw_factor_table_init(gw_factor_table *out, uint32_t order);
void gw_factor_table_clear(gw_factor_table *table);

/* Products of polynomials of lower degree than the modulus, modulo it. */
static inline uint32_t gw_factor_times_x(const gw_factor *modulus, uint32_t a)
{
    return 2 * a ^ (modulus->poly & (0U - (2 * a >> modulus->degree)));
}

uint32_t gw_factor_mul(const gw_factor *modulus, uint32_t a, uint32_t b);

/* p modulo the factor. */
uint32_t gw_factor_residue(const gw_factor *factor, const gw_poly *p);

static inline bool gw_factor_divides(const gw_factor *factor, const gw_poly *p)
{
    return gw_factor_residue(factor, p) == 0;
}

#endif
