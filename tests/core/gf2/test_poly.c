/* Arithmetic with polynomials over GF(2). */
#include "support/check.h"

static gw_poly random_poly(gw_rng *rng, size_t length)
{
    gw_poly p = random_bits(rng, length);
    gw_bits_push(&p, true);
    return p;
}

TEST(division_undoes_multiplication_at_every_size)
{
    static const size_t sizes[] = {0, 1, 63, 64, 65, 300, 20000};
    gw_rng rng = gw_rng_seeded(2);
    for (size_t i = 0; i < 49; i++) {
        gw_poly a = random_poly(&rng, sizes[i % 7]);
        gw_poly b = random_poly(&rng, sizes[i / 7]);
        gw_poly rest = random_bits(&rng, sizes[i / 7]);
        gw_poly whole = {0};
        gw_poly left = {0};
        gw_poly_trim(&rest);
        gw_poly_mul(&whole, &a, &b);
        gw_poly_add_shifted(&whole, &rest, 0);
        gw_poly_divrem(&whole, &left, &whole, &b);
        assert_true(gw_bits_equal(&whole, &a));
        assert_true(gw_bits_equal(&left, &rest));
        gw_poly *all[] = {&a, &b, &rest, &whole, &left};
        for (size_t k = 0; k < 5; k++) {
            gw_bits_clear(all[k]);
        }
    }
}

TEST(f_of_order_4_has_its_known_factors)
{
    static const char *const expected[] = {"111", "10011", "11001", "11111"};
    gw_poly all = {0};
    gw_factors factors = {0};
    gw_poly_all_ones(&all, 15);
    gw_poly_factor(&factors, &all);
    assert_int_equal(factors.count, 4);
    for (size_t i = 0; i < 4; i++) {
        assert_poly(&factors.factors[i], expected[i]);
        assert_int_equal(factors.powers[i], 1);
    }
    gw_poly generator = poly_of("10010100011"); /* Example 8 */
    gw_poly_gcd(&all, &all, &generator);
    assert_poly(&all, "111");
    gw_poly_reciprocal(&all, &factors.factors[1]);
    assert_poly(&all, "11001");
    gw_bits_clear(&all);
    gw_bits_clear(&generator);
    gw_factors_clear(&factors);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(division_undoes_multiplication_at_every_size),
        cmocka_unit_test(f_of_order_4_has_its_known_factors),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
