#include "gammawalk/core/gf2/poly_period.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/primitive.h"

#include <flint/fmpz.h>

/* Whether 2^k - 1 is prime, for k from 65 to 4096. */
static bool is_mersenne_exponent(size_t k)
{
    static const uint16_t exponents[] = {89, 107, 127, 521, 607, 1279, 2203, 2281, 3217};
    bool found = false;
    for (size_t i = 0; i < GW_COUNT(exponents); i++) {
        found |= exponents[i] == k;
    }
    return found;
}

/* Multiplies by x modulo p until 1 comes back. Returns 0 if that takes too long. */
static uint64_t counted_period(const gw_poly *p)
{
    gw_poly x = {0};
    gw_poly power = {0};
    uint64_t period = 0;
    gw_poly_set_word(&x, 2);
    gw_poly_set_word(&power, 1);
    for (uint64_t e = 1; period == 0 && e <= GW_PERIOD_COUNTED_MAX; e++) {
        gw_poly_mul(&power, &power, &x);
        if (power.length == p->length) {
            gw_poly_add_shifted(&power, p, 0);
        }
        period = gw_poly_is_one(&power) ? e : 0;
    }
    gw_bits_clear(&x);
    gw_bits_clear(&power);
    return period;
}

static void set_ones(fmpz_t out, size_t count)
{
    fmpz_one(out);
    fmpz_mul_2exp(out, out, (ulong)count);
    fmpz_sub_ui(out, out, 1);
}

/* For an irreducible polynomial other than x. The result is 0 if it is not known. */
static void factor_period(fmpz_t out, const gw_poly *p)
{
    const size_t degree = p->length - 1;
    uint64_t period = 0;
    if (is_mersenne_exponent(degree)) {
        set_ones(out, degree);
        return;
    }
    if (degree <= GW_PERIOD_DEGREE_MAX) {
        gw_poly_order(&period, p, UINT64_MAX >> (64 - degree), NULL, NULL);
    } else {
        period = counted_period(p);
    }
    /* In two halves, since FLINT's word has only 32 bits in a browser. */
    fmpz_set_ui(out, (uint32_t)(period >> 32));
    fmpz_mul_2exp(out, out, 32);
    fmpz_add_ui(out, out, (uint32_t)period);
}

/* The period is the least common multiple of the factors' periods, times the least power of two
 * that no factor's power exceeds. */
gw_poly_period gw_period_of_factors(const gw_factors *factors)
{
    gw_poly_period result = {0};
    fmpz_t period;
    fmpz_t part;
    uint32_t doubling = 1;
    fmpz_init_set_ui(period, 1);
    fmpz_init(part);
    for (size_t i = 0; i < factors->count && !fmpz_is_zero(period); i++) {
        if (!gw_poly_coefficient(&factors->factors[i], 0)) {
            result.tail = factors->powers[i];
            continue;
        }
        factor_period(part, &factors->factors[i]);
        fmpz_lcm(period, period, part);
        while (doubling < factors->powers[i]) {
            doubling *= 2;
        }
    }
    fmpz_mul_ui(period, period, doubling);
    if (gw_factors_are_irreducible(factors) && result.tail == 0) {
        set_ones(part, factors->factors[0].length - 1);
        result.is_primitive = fmpz_equal(period, part);
    }
    for (uint32_t bit = 0; bit < 64; bit++) {
        result.number |= (uint64_t)fmpz_tstbit(period, bit) << bit;
    }
    if (!fmpz_is_zero(period)) {
        result.digits = fmpz_get_str(gw_alloc(fmpz_sizeinbase(period, 10) + 2, 1), 10, period);
    }
    fmpz_clear(period);
    fmpz_clear(part);
    return result;
}
