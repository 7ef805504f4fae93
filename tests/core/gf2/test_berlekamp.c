/* Berlekamp-Massey, against the plain version. */
#include "gammawalk/core/gf2/berlekamp.h"
#include "support/plain.h"

TEST(packed_berlekamp_massey_agrees_with_the_plain_one)
{
    gw_rng rng = gw_rng_seeded(6);
    gw_poly found = {0};
    uint32_t profile[300];
    for (size_t length = 1; length < 300; length++) {
        gw_bits bits = random_bits(&rng, length);
        for (size_t i = 0; length % 3 == 0 && i < length - 2; i++) {
            gw_bits_set(&bits, i, false); /* a span near the length */
        }
        assert_true(gw_berlekamp_massey(&found, profile, &bits, NULL, NULL));
        gw_poly whole = plain_minpoly(&bits, length);
        gw_poly half = plain_minpoly(&bits, length / 2 + 1);
        assert_true(gw_bits_equal(&found, &whole));
        assert_int_equal(profile[length / 2], gw_poly_degree(&half));
        gw_bits_clear(&whole);
        gw_bits_clear(&half);
        gw_bits_clear(&bits);
    }
    gw_bits_clear(&found);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(packed_berlekamp_massey_agrees_with_the_plain_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
