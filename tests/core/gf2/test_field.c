#include "support/check.h"

#include "gammawalk/core/base/memory.h"
#include "core/gf2/cosets.h"

static uint32_t random_element(gw_rng *rng, uint32_t order)
{
    return 1 + (uint32_t)gw_rng_below(rng, gw_order_size(order));
}

TEST(each_modulus_is_irreducible)
{
    gw_poly modulus = {0};
    gw_factors factors = {0};
    for (uint32_t n = GW_ORDER_MIN; n <= GW_ORDER_MAX; n++) {
        gw_poly_set_word(&modulus, gw_field_modulus(gw_field_of(n)));
        gw_poly_factor(&factors, &modulus);
        assert_int_equal(factors.count, 1);
        assert_int_equal(gw_poly_degree(&factors.factors[0]), n);
    }
    gw_factors_clear(&factors);
    gw_bits_clear(&modulus);
}

/* The AES standard, FIPS 197, works in the same GF(2^8). */
TEST(published_product)
{
    assert_int_equal(gw_field_mul(gw_field_of(8), 0x57, 0x83), 0xc1);
}

static uint32_t plain_product(const gw_field *field, uint32_t a, uint32_t b)
{
    gw_poly product = {0};
    gw_poly other = {0};
    gw_poly_set_word(&product, a);
    gw_poly_set_word(&other, b);
    gw_poly_mul(&product, &product, &other);
    gw_poly_set_word(&other, gw_field_modulus(field));
    gw_poly_divrem(NULL, &product, &product, &other);
    const uint32_t element = (uint32_t)gw_bits_word_at(&product, 0);
    gw_bits_clear(&product);
    gw_bits_clear(&other);
    return element;
}

TEST(products_and_inverses)
{
    gw_rng rng = gw_rng_seeded(1);
    for (uint32_t n = GW_ORDER_MIN; n <= GW_ORDER_MAX; n++) {
        const gw_field *const field = gw_field_of(n);
        for (uint32_t round = 0; round < 200; round++) {
            const uint32_t a = round == 0 ? 1 : random_element(&rng, n);
            const uint32_t b = random_element(&rng, n);
            assert_int_equal(gw_field_mul(field, a, b), plain_product(field, a, b));
            assert_int_equal(gw_field_mul(field, a, gw_field_inverse(field, a)), 1);
        }
    }
}

TEST(conjugates_are_a_basis)
{
    for (uint32_t n = GW_ORDER_MIN; n <= GW_ORDER_MAX; n++) {
        gw_cosets cosets;
        gw_cosets_init(&cosets, n);
        uint32_t reduced[GW_ORDER_MAX];
        for (uint32_t i = 0; i < n; i++) {
            reduced[i] = gw_cosets_element(&cosets, 1U << i);
            for (uint32_t j = 0; j < i; j++) {
                reduced[i] = GW_MIN(reduced[i], reduced[i] ^ reduced[j]);
            }
            assert_int_not_equal(reduced[i], 0);
        }
        gw_cosets_clear(&cosets);
    }
}

TEST(orbits_of_cosets_fill_the_field_and_v_vanishes_on_the_first)
{
    for (uint32_t n = GW_ORDER_MIN; n <= GW_ORDER_MAX; n++) {
        gw_cosets cosets;
        gw_cosets_init(&cosets, n);
        size_t covered = 0;
        for (size_t c = 0; c < cosets.count; c++) {
            covered += (size_t)cosets.chosen[c].orbit << cosets.dimension;
            const size_t last = ((c + 1) << cosets.dimension) - 1;
            assert_int_equal(gw_cosets_v(&cosets, gw_cosets_name(&cosets, last)) == 0, c == 0);
        }
        assert_int_equal(covered, (size_t)1 << n);
        gw_cosets_clear(&cosets);
    }
}

/* There is one class of conjugates for each binary necklace: OEIS A000031. */
TEST(one_leader_for_each_necklace)
{
    static const size_t necklaces[] = {4,   6,   8,   14,   20,   36,   60,   108,
                                       188, 352, 632, 1182, 2192, 4116, 7712, 14602};
    for (uint32_t i = 0; i < GW_COUNT(necklaces); i++) {
        gw_cosets cosets;
        gw_cosets_init(&cosets, GW_ORDER_MIN + i);
        size_t leaders = 0;
        for (size_t point = 0; point < cosets.count << cosets.dimension; point++) {
            leaders += gw_cosets_is_leader(&cosets, point);
        }
        assert_int_equal(leaders, necklaces[i]);
        gw_cosets_clear(&cosets);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_modulus_is_irreducible),
        cmocka_unit_test(published_product),
        cmocka_unit_test(products_and_inverses),
        cmocka_unit_test(conjugates_are_a_basis),
        cmocka_unit_test(orbits_of_cosets_fill_the_field_and_v_vanishes_on_the_first),
        cmocka_unit_test(one_leader_for_each_necklace),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
