#include "gammawalk/core/registers/capture.h"

#include "gammawalk/core/gf2/berlekamp.h"
#include "gammawalk/core/gf2/period.h"
#include "support/check.h"

static size_t capture_span(const gw_bits *bits)
{
    size_t span = 0;
    assert_true(gw_capture_span(&span, bits, NULL, NULL));
    return span;
}

/* The output of s[i] = s[i - stages] + s[i - tap], from a random state with a one in it. */
static gw_bits output(gw_rng *rng, size_t stages, size_t tap, size_t length)
{
    gw_bits bits = random_bits(rng, stages);
    gw_bits_set(&bits, 0, true);
    for (size_t i = stages; i < length; i++) {
        gw_bits_push(&bits, gw_bits_get(&bits, i - stages) != gw_bits_get(&bits, i - tap));
    }
    return bits;
}

TEST(a_stretch_of_output_shows_its_register)
{
    static const size_t primitive[][2] = {{7, 6}, {31, 28}, {63, 62}, {65, 47}, {521, 489}};
    gw_rng rng = gw_rng_seeded(1);
    for (size_t i = 0; i < sizeof primitive / sizeof *primitive; i++) {
        const size_t stages = primitive[i][0];
        for (size_t length = 2 * stages + 10; length < 100000; length = 3 * length + 1) {
            gw_bits bits = output(&rng, stages, primitive[i][1], length);
            assert_int_equal(capture_span(&bits), stages);
            gw_bits_flip(&bits, length - 1);
            assert_int_equal(capture_span(&bits), 0);
            gw_bits_clear(&bits);
        }
    }
}

TEST(whole_periods_are_no_capture)
{
    gw_rng rng = gw_rng_seeded(2);
    for (size_t periods = 1; periods < 40; periods += 19) {
        gw_bits bits = output(&rng, 7, 6, 127 * periods);
        assert_int_equal(capture_span(&bits), 0);
        gw_bits_clear(&bits);
    }
}

TEST(chance_seldom_passes_for_a_capture)
{
    gw_rng rng = gw_rng_seeded(3);
    size_t alarms = 0;
    for (size_t trial = 0; trial < 20000; trial++) {
        gw_bits bits = random_bits(&rng, 1 + trial % 80);
        const size_t span = capture_span(&bits);
        if (span > 0) {
            gw_poly shortest = {0};
            size_t as_period = 0;
            assert_true(gw_berlekamp_massey(&shortest, NULL, &bits, NULL, NULL));
            assert_true(gw_period_span(&as_period, &bits, NULL, NULL));
            assert_true(span == shortest.length - 1 && span < as_period);
            gw_bits_clear(&shortest);
            alarms++;
        }
        gw_bits_clear(&bits);
    }
    assert_true(alarms < 20);
}

TEST(a_long_check_can_be_stopped)
{
    gw_rng rng = gw_rng_seeded(4);
    gw_bits bits = output(&rng, 31, 28, 200000);
    gw_error error = {0};
    size_t span = 0;
    assert_false(gw_capture_span(&span, &bits, &(gw_job){.tick = stop_at_once}, &error));
    assert_int_equal(error.fault, GW_STOPPED);
    gw_bits_clear(&bits);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_stretch_of_output_shows_its_register),
        cmocka_unit_test(whole_periods_are_no_capture),
        cmocka_unit_test(chance_seldom_passes_for_a_capture),
        cmocka_unit_test(a_long_check_can_be_stopped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
