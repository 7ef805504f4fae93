/* Products, quotients, gcds and factors, by FLINT. It spends a word on each coefficient, so where
 * one operand is short or sparse, shifting and adding packed words is quicker and far smaller. */
#include "gammawalk/core/gf2/poly.h"

#include "gammawalk/core/base/memory.h"

#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <stdlib.h>

/* Up to this many passes over the packed words cost less than FLINT does. */
enum { SHIFTS_WORTH_DOING = 8192 };

static void to_flint(nmod_poly_t out, const gw_poly *p)
{
    nmod_poly_init2(out, 2, (slong)p->length);
    for (size_t i = p->length; i-- > 0;) {
        nmod_poly_set_coeff_ui(out, (slong)i, gw_bits_get(p, i));
    }
}

static void from_flint(gw_poly *out, const nmod_poly_t p)
{
    if (out == NULL) {
        return;
    }
    gw_bits_zeros(out, (size_t)nmod_poly_length(p));
    for (size_t i = 0; i < out->length; i++) {
        gw_bits_set(out, i, nmod_poly_get_coeff_ui(p, (slong)i) != 0);
    }
}

typedef void flint_operation(nmod_poly_t out, const nmod_poly_t a, const nmod_poly_t b);

static void apply(flint_operation *operation, gw_poly *out, const gw_poly *a, const gw_poly *b)
{
    nmod_poly_t left;
    nmod_poly_t right;
    to_flint(left, a);
    to_flint(right, b);
    operation(left, left, right);
    from_flint(out, left);
    nmod_poly_clear(left);
    nmod_poly_clear(right);
}

void gw_poly_mul(gw_poly *out, const gw_poly *a, const gw_poly *b)
{
    const bool a_sparser = gw_bits_weight(a) <= gw_bits_weight(b);
    const gw_poly *const sparse = a_sparser ? a : b;
    if (gw_bits_weight(sparse) > SHIFTS_WORTH_DOING) {
        apply(nmod_poly_mul, out, a, b);
        return;
    }
    gw_poly product = {0};
    for (size_t i = gw_bits_find(sparse, 0, true); i < sparse->length;
         i = gw_bits_find(sparse, i + 1, true)) {
        gw_poly_add_shifted(&product, a_sparser ? b : a, i);
    }
    gw_bits_swap(out, &product);
    gw_bits_clear(&product);
}

void gw_poly_divrem(gw_poly *quotient, gw_poly *remainder, const gw_poly *a, const gw_poly *b)
{
    gw_poly times = {0};
    gw_poly rest = {0};
    if (b->length > SHIFTS_WORTH_DOING && a->length > b->length + SHIFTS_WORTH_DOING) {
        apply(nmod_poly_div, &times, a, b);
        gw_poly_mul(&rest, &times, b);
        gw_poly_add_shifted(&rest, a, 0);
    } else {
        gw_bits_copy(&rest, a);
        while (rest.length >= b->length) {
            gw_poly_add_term(&times, rest.length - b->length);
            gw_poly_add_shifted(&rest, b, rest.length - b->length);
        }
    }
    if (quotient != NULL) {
        gw_bits_swap(quotient, &times);
    }
    if (remainder != NULL) {
        gw_bits_swap(remainder, &rest);
    }
    gw_bits_clear(&times);
    gw_bits_clear(&rest);
}

void gw_poly_gcd(gw_poly *out, const gw_poly *a, const gw_poly *b)
{
    apply(nmod_poly_gcd, out, a, b);
}

typedef struct {
    gw_poly factor;
    uint32_t power;
} factor_power;

static int by_factor(const void *a, const void *b)
{
    return gw_poly_compare(&((const factor_power *)a)->factor, &((const factor_power *)b)->factor);
}

void gw_poly_factor(gw_factors *out, const gw_poly *p)
{
    nmod_poly_t whole;
    nmod_poly_factor_t found;
    to_flint(whole, p);
    nmod_poly_factor_init(found);
    nmod_poly_factor(found, whole);

    const size_t count = (size_t)found->num;
    factor_power *const sorted = gw_alloc(count, sizeof *sorted);
    for (size_t i = 0; i < count; i++) {
        from_flint(&sorted[i].factor, found->p + i);
        sorted[i].power = (uint32_t)found->exp[i];
    }
    qsort(sorted, count, sizeof *sorted, by_factor);

    gw_factors_clear(out);
    out->factors = gw_alloc(count, sizeof *out->factors);
    out->powers = gw_alloc(count, sizeof *out->powers);
    out->count = count;
    for (size_t i = 0; i < count; i++) {
        out->factors[i] = sorted[i].factor;
        out->powers[i] = sorted[i].power;
    }
    gw_free(sorted);
    nmod_poly_factor_clear(found);
    nmod_poly_clear(whole);
}

void gw_factors_clear(gw_factors *factors)
{
    for (size_t i = 0; i < factors->count; i++) {
        gw_bits_clear(&factors->factors[i]);
    }
    gw_free(factors->factors);
    gw_free(factors->powers);
    *factors = (gw_factors){0};
}
