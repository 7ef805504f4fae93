/* Everything that is built on the kernels, against a plain version, once for each set of kernels
 * that this processor runs. */
#include "support/check.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/period.h"
#include "core/gf2/divsteps.h"
#include "core/gf2/fft.h"
#include "core/gf2/product.h"
#include "core/gf2/roots_poly.h"

#include <string.h>

static gw_calculation work_with(void **kernels)
{
    gw_calculation calc = gw_calculation_begin("testing", NULL, NULL);
    calc.kernels = *kernels;
    return calc;
}

static void fill(uint32_t *elements, size_t count, uint32_t order, gw_rng *rng)
{
    for (size_t i = 0; i < count; i++) {
        elements[i] = (uint32_t)gw_rng_next(rng) & gw_order_size(order);
    }
}

static void field_products(void **kernels)
{
    enum { COUNT = 20 * GW_LANES };
    gw_rng rng = gw_rng_seeded(1);
    for (uint32_t n = GW_ORDER_MIN; n <= GW_ORDER_MAX; n++) {
        uint32_t a[COUNT];
        uint32_t b[COUNT];
        uint32_t expected[COUNT];
        fill(a, COUNT, n, &rng);
        fill(b, COUNT, n, &rng);
        for (size_t i = 0; i < COUNT; i++) {
            expected[i] = gw_field_mul(gw_field_of(n), a[i], b[i]);
        }
        work_with(kernels).kernels->multiply(gw_field_of(n), a, COUNT, b);
        assert_memory_equal(a, expected, sizeof a);
    }
}

static void polynomial_products(void **kernels)
{
    static const size_t lengths[] = {0, 1, 63, 64, 65, 500, 1025, 4095, 4097, 8300, 21000};
    gw_rng rng = gw_rng_seeded(2);
    gw_calculation calc = work_with(kernels);
    gw_poly expected = {0};
    for (size_t i = 0; i < GW_COUNT(lengths) * GW_COUNT(lengths); i++) {
        gw_poly a = random_bits(&rng, lengths[i / GW_COUNT(lengths)]);
        gw_poly b = random_bits(&rng, lengths[i % GW_COUNT(lengths)]);
        for (size_t k = 0; i % 3 == 1 && k < b.length / 3; k++) {
            gw_bits_set(&b, k, false);
        }
        gw_poly_trim(&a);
        gw_poly_trim(&b);
        gw_poly_mul(&expected, &a, &b);
        gw_product(&a, &a, &b, &calc);
        assert_true(gw_bits_equal(&a, &expected));
        gw_bits_clear(&a);
        gw_bits_clear(&b);
    }
    gw_bits_clear(&expected);
}

enum { MOST_DIMENSION = 11, MOST_VALUES = GW_LANES << MOST_DIMENSION };

/* Compares some of the transform's values with Horner's rule. */
static void check_transform(uint32_t order, uint32_t dimension, size_t lanes, gw_rng *rng,
                            gw_calculation *calc)
{
    static uint32_t coefficients[MOST_VALUES];
    static uint32_t values[MOST_VALUES];
    const gw_field *const field = gw_field_of(order);
    const size_t terms = (size_t)1 << dimension;
    uint32_t offsets[GW_LANES];
    uint32_t basis[MOST_DIMENSION];
    fill(offsets, lanes, order, rng);
    for (uint32_t k = 0; k < dimension; k++) {
        basis[k] = 2U << k; /* so the bits of j pick the point 2j */
    }
    fill(coefficients, lanes * terms, order, rng);
    memcpy(values, coefficients, lanes * terms * sizeof *values);
    gw_fft fft;
    gw_fft_init(&fft, field, basis, dimension, calc->kernels);
    gw_fft_evaluate(values, lanes, offsets, &fft, calc);
    gw_fft_clear(&fft);
    for (uint32_t round = 0; round < 12; round++) {
        const size_t lane = gw_rng_below(rng, lanes);
        const size_t j = gw_rng_below(rng, terms);
        uint32_t value = 0;
        for (size_t k = terms; k-- > 0;) {
            value = gw_field_mul(field, value, offsets[lane] ^ (uint32_t)(2 * j)) ^
                    coefficients[k * lanes + lane];
        }
        assert_int_equal(values[j * lanes + lane], value);
    }
}

static void transforms(void **kernels)
{
    gw_rng rng = gw_rng_seeded(3);
    gw_calculation calc = work_with(kernels);
    for (uint32_t dimension = 1; dimension <= MOST_DIMENSION; dimension++) {
        for (size_t lanes = 1; lanes <= GW_LANES; lanes *= 2) {
            const uint32_t order = GW_ORDER_MAX - (uint32_t)gw_rng_below(&rng, 15);
            check_transform(order, dimension, lanes, &rng, &calc);
        }
    }
}

/* A polynomial that equals its square modulo x^N + 1, so that it is 0 or 1 at each point. */
static gw_poly random_idempotent(size_t size, gw_rng *rng)
{
    gw_poly p = random_bits(rng, size);
    for (size_t i = 1; i < size; i++) {
        for (size_t k = 2 * i % size; k > i; k = 2 * k % size) {
            gw_bits_set(&p, k, gw_bits_get(&p, i));
        }
    }
    gw_poly_trim(&p);
    return p;
}

/* A random period, in which each of `halvings` makes roots of about half the other points. */
static gw_bits period_with_roots(size_t size, uint32_t halvings, gw_rng *rng)
{
    gw_bits period = random_bits(rng, size);
    gw_bits wrapped = {0};
    for (uint32_t i = 0; i < halvings; i++) {
        gw_poly idempotent = random_idempotent(size, rng);
        gw_poly_trim(&period);
        gw_poly_mul(&period, &period, &idempotent);
        gw_bits_slice(&wrapped, &period, size, size);
        gw_poly_add_shifted(&period, &wrapped, 0);
        gw_bits_resize(&period, size);
        gw_bits_clear(&idempotent);
    }
    gw_bits_clear(&wrapped);
    return period;
}

static void check_roots(const gw_bits *period, gw_calculation *calc)
{
    gw_poly expected = {0};
    gw_poly common = {0};
    gw_poly minpoly = {0};
    gw_roots roots;
    gw_period_minpoly_gcd(&expected, period);
    gw_roots_find(&roots, period, calc);
    gw_roots_split(&common, &minpoly, &roots, calc);
    assert_true(gw_bits_equal(&minpoly, &expected));
    assert_int_equal(roots.count, gw_poly_degree(&common));

    gw_poly_mul(&common, &common, &minpoly);
    gw_poly_add_term(&common, period->length);
    assert_poly(&common, "1");
    gw_roots_clear(&roots);
    gw_bits_clear(&expected);
    gw_bits_clear(&common);
    gw_bits_clear(&minpoly);
}

static void roots_of_any_number(void **kernels)
{
    gw_rng rng = gw_rng_seeded(4);
    gw_calculation calc = work_with(kernels);
    for (uint32_t n = GW_ORDER_MIN; n <= 13; n++) {
        for (uint32_t round = 0; round < (n <= 8 ? 25 : 5); round++) {
            gw_bits period = period_with_roots(gw_order_size(n), round % 5, &rng);
            check_roots(&period, &calc);
            gw_bits_clear(&period);
        }
    }
}

static void half_gcd(void **kernels)
{
    static const size_t lengths[] = {1, 2, 31, 32, 63, 64, 65, 94, 95, 126, 1000, 4097, 9000};
    gw_rng rng = gw_rng_seeded(5);
    gw_calculation calc = work_with(kernels);
    gw_poly expected = {0};
    gw_poly found = {0};
    for (size_t i = 0; i < GW_COUNT(lengths); i++) {
        gw_bits period = random_bits(&rng, lengths[i]);
        gw_period_minpoly_gcd(&expected, &period);
        gw_divsteps_period(&found, &period, &calc);
        gw_poly_reciprocal(&found, &found);
        assert_true(gw_bits_equal(&found, &expected));
        gw_bits_clear(&period);
    }
    gw_bits_clear(&expected);
    gw_bits_clear(&found);
}

int main(void)
{
    const gw_kernels *sets[GW_KERNEL_SETS];
    const size_t count = gw_kernels_available(sets);
    int failures = 0;
    for (size_t i = 0; i < count; i++) {
        void *const set = (void *)sets[i];
        const struct CMUnitTest tests[] = {
            cmocka_unit_test_prestate(field_products, set),
            cmocka_unit_test_prestate(polynomial_products, set),
            cmocka_unit_test_prestate(transforms, set),
            cmocka_unit_test_prestate(roots_of_any_number, set),
            cmocka_unit_test_prestate(half_gcd, set),
        };
        print_message("kernels: %s\n", sets[i]->name);
        failures += cmocka_run_group_tests_name(sets[i]->name, tests, NULL, NULL);
    }
    return failures;
}
