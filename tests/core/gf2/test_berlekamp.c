/* Berlekamp-Massey, against the plain version. */
#include "gammawalk/core/gf2/berlekamp.h"
#include "support/plain.h"

#include <stdlib.h>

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

/* Random bits, sparse ones, or a short register's output with one bit spoilt. */
static gw_bits awkward_bits(gw_rng *rng, size_t length)
{
    gw_bits bits = random_bits(rng, length);
    const uint64_t kind = gw_rng_below(rng, 3);
    const size_t lag = 2 + gw_rng_below(rng, 200);
    for (size_t i = 0; i < length; i++) {
        if (kind == 1) {
            gw_bits_set(&bits, i, gw_rng_below(rng, lag) == 0);
        } else if (kind == 2 && i >= lag) {
            gw_bits_set(&bits, i, gw_bits_get(&bits, i - lag) != gw_bits_get(&bits, i - 1));
        }
    }
    if (kind == 2 && length > 0) {
        gw_bits_flip(&bits, gw_rng_below(rng, length));
    }
    return bits;
}

static void assert_same_by_halves(gw_bits bits)
{
    gw_poly fast = {0};
    gw_poly plain = {0};
    uint32_t *const profile = calloc(bits.length + 1, sizeof *profile);
    assert_true(gw_berlekamp_massey(&fast, NULL, &bits, NULL, NULL));
    assert_true(gw_berlekamp_massey(&plain, profile, &bits, NULL, NULL));
    assert_true(gw_bits_equal(&fast, &plain));
    free(profile);
    gw_bits_clear(&fast);
    gw_bits_clear(&plain);
    gw_bits_clear(&bits);
}

TEST(halving_gives_the_same_polynomial_even_where_it_is_not_unique)
{
    for (uint32_t length = 0; length <= 11; length++) {
        for (uint64_t word = 0; word < UINT64_C(1) << length; word++) {
            gw_bits bits = {0};
            gw_bits_push_word(&bits, word, length);
            assert_same_by_halves(bits);
        }
    }
    gw_rng rng = gw_rng_seeded(7);
    for (size_t length = 12; length < 20000; length += 1 + length / 130) {
        assert_same_by_halves(awkward_bits(&rng, length));
    }
}

TEST(a_long_prefix_can_be_stopped_and_has_the_limit_of_a_period)
{
    gw_rng rng = gw_rng_seeded(8);
    gw_bits bits = random_bits(&rng, GW_PERIOD_GENERAL_MAX);
    gw_poly found = {0};
    gw_error error = {0};
    assert_false(gw_berlekamp_massey(&found, NULL, &bits, &(gw_job){.tick = stop_at_once}, &error));
    assert_int_equal(error.fault, GW_STOPPED);
    gw_bits_push(&bits, true);
    assert_false(gw_berlekamp_massey(&found, NULL, &bits, NULL, &error));
    assert_contains(error.text, "at most 2^22 = 4194304 bits");
    gw_bits_clear(&found);
    gw_bits_clear(&bits);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(packed_berlekamp_massey_agrees_with_the_plain_one),
        cmocka_unit_test(halving_gives_the_same_polynomial_even_where_it_is_not_unique),
        cmocka_unit_test(a_long_prefix_can_be_stopped_and_has_the_limit_of_a_period),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
