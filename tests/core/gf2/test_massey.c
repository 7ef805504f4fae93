/* Berlekamp-Massey a bit at a time, against worked examples and the plain version. */
#include "gammawalk/core/gf2/massey.h"
#include "support/plain.h"

TEST(the_steps_of_a_worked_example)
{
    static const char *const minpolys[] = {"11", "10", "10", "1001", "1101", "1101"};
    static const uint32_t spans[] = {1, 1, 1, 3, 3, 3};
    gw_bits bits = bits_of("100111");
    gw_massey massey = {0};
    gw_poly minpoly = {0};
    gw_massey_begin(&massey, &bits);
    for (size_t i = 0; i < bits.length; i++) {
        gw_massey_step(&massey, NULL);
        gw_massey_minpoly(&minpoly, &massey);
        assert_poly(&minpoly, minpolys[i]);
    }
    assert_bits(&massey.predicted, "010001");
    assert_memory_equal(massey.profile.items, spans, sizeof spans);
    gw_massey_clear(&massey);
    gw_bits_clear(&minpoly);
    gw_bits_clear(&bits);
}

TEST(each_correction_adds_up_to_the_plain_result)
{
    gw_rng rng = gw_rng_seeded(20);
    gw_massey massey = {0};
    gw_correction correction = {0};
    for (size_t length = 1; length < 200; length++) {
        gw_bits bits = random_bits(&rng, length + 3);
        gw_poly expected = plain_minpoly(&bits, length);
        gw_poly found = {0};
        gw_massey_run(&massey, &correction, &bits, length);
        gw_massey_minpoly(&found, &massey);
        assert_true(gw_bits_equal(&found, &expected));
        if (gw_massey_missed(&massey, length - 1)) {
            gw_poly_add_shifted(&found, &correction.failed, correction.failed_shift);
            gw_poly_add_shifted(&found, &correction.earlier, correction.earlier_shift);
            assert_int_equal(found.length, 0);
            assert_true(correction.earlier_failed_at == 0 ||
                        gw_massey_missed(&massey, correction.earlier_failed_at - 1));
        }
        gw_bits_clear(&bits);
        gw_bits_clear(&expected);
        gw_bits_clear(&found);
    }
    gw_massey_clear(&massey);
    gw_correction_clear(&correction);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_steps_of_a_worked_example),
        cmocka_unit_test(each_correction_adds_up_to_the_plain_result),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
