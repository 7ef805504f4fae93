#include "roots_poly.h"

#include "divsteps.h"
#include "product.h"
#include "gammawalk/core/base/memory.h"

/* Replaces each of up to GW_LANES nonzero elements a by the minimal polynomial of 1 / a. That is
 * the connection polynomial of any one coordinate of 1, a, a^2, ... */
static void to_irreducibles(uint32_t *elements, size_t count, const gw_field *field,
                            const gw_kernels *kernels)
{
    uint32_t bases[GW_LANES] = {0};
    uint32_t powers[GW_LANES] = {0};
    uint64_t sequences[GW_LANES] = {0};
    for (size_t i = 0; i < count; i++) {
        bases[i] = elements[i];
        powers[i] = 1;
    }
    for (uint32_t k = 0; k < 2 * field->order; k++) {
        for (size_t i = 0; i < count; i++) {
            sequences[i] |= (uint64_t)(powers[i] & 1U) << k;
        }
        kernels->multiply(field, powers, GW_LANES, bases);
    }
    for (size_t i = 0; i < count; i++) {
        elements[i] = gw_divsteps_word(sequences[i], field->order);
    }
}

/* The product of x + 1 / a over the nonzero a that are roots, or over those that are not. The
 * inverses come in because E is S reversed. */
static void product_over(gw_poly *out, const gw_roots *roots, bool is_root, gw_calculation *calc)
{
    enum { POINT_EFFORT = 64, FACTOR_EFFORT = 512 };
    const gw_cosets *const cosets = &roots->cosets;
    uint32_t *factors = NULL;
    size_t count = 0;
    size_t capacity = 0;
    for (size_t point = gw_bits_find(&roots->is_root, 1, is_root);
         point < roots->is_root.length && gw_calculation_spend(calc, POINT_EFFORT);
         point = gw_bits_find(&roots->is_root, point + 1, is_root)) {
        if (gw_cosets_is_leader(cosets, point)) {
            factors = gw_reserve(factors, &capacity, count + 1, sizeof *factors);
            factors[count++] = gw_cosets_element(cosets, gw_cosets_name(cosets, point));
        }
    }
    for (size_t i = 0; i < count && gw_calculation_spend(calc, FACTOR_EFFORT * GW_LANES);
         i += GW_LANES) {
        to_irreducibles(factors + i, GW_MIN(count - i, GW_LANES), cosets->field, calc->kernels);
    }
    gw_product_of_all(out, factors, count, calc);
    gw_free(factors);
}

/* Where one factor is small, dividing by it is the quickest way to the other. */
void gw_roots_split(gw_poly *common, gw_poly *minpoly, const gw_roots *roots, gw_calculation *calc)
{
    const size_t size = gw_order_size(roots->cosets.field->order);
    const size_t small = size / 8;
    gw_calculation_stage(calc, "multiplying the factors", 0);
    if (roots->count <= small) {
        gw_poly *const divisor = common != NULL ? common : minpoly;
        product_over(divisor, roots, true, calc);
        gw_product_cofactor(minpoly, divisor, size, calc);
        return;
    }
    product_over(minpoly, roots, false, calc);
    if (common != NULL && size - roots->count <= small) {
        gw_product_cofactor(common, minpoly, size, calc);
    } else if (common != NULL) {
        product_over(common, roots, true, calc);
    }
}
