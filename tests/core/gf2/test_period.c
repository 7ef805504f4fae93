#include "support/check.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/core/paper/gamma.h"
#include "core/gf2/divsteps.h"

static void check_minpoly(const gw_bits *period, const gw_poly *expected)
{
    gw_poly minpoly = poly_of("1011"); /* an output's old value must not matter */
    size_t span = 0;
    assert_true(gw_period_minpoly(&minpoly, period, NULL, NULL));
    assert_true(gw_bits_equal(&minpoly, expected));
    assert_true(gw_period_span(&span, period, NULL, NULL));
    assert_int_equal(span, gw_poly_degree(expected));
    gw_bits_clear(&minpoly);
}

/* Releases the period. */
static void check_against_plain(gw_bits period)
{
    gw_poly expected = {0};
    gw_period_minpoly_gcd(&expected, &period);
    check_minpoly(&period, &expected);
    gw_bits_clear(&expected);
    gw_bits_clear(&period);
}

/* Releases the period. */
static void check_known(gw_bits period, const char *minpoly)
{
    gw_poly expected = poly_of(minpoly);
    check_minpoly(&period, &expected);
    gw_bits_clear(&expected);
    gw_bits_clear(&period);
}

static gw_bits repeated(const gw_bits *block, size_t length)
{
    gw_bits period = {0};
    while (period.length < length) {
        gw_bits_append(&period, block, 0, block->length);
    }
    return period;
}

/* The sequence from 0...01 that has this characteristic polynomial, irreducible and of degree n.
 * Its square and so its 64th power hold too, and give a word at a time. */
static gw_bits recurrence(uint32_t polynomial, uint32_t n)
{
    gw_bits bits = {0};
    gw_bits_zeros(&bits, 64 * GW_MAX(gw_words_for(gw_gamma_size(n)), n));
    uint32_t state = 1U << (n - 1);
    for (size_t i = 0; i < 64 * (size_t)n; i++) {
        gw_bits_set(&bits, i, state & 1U);
        state = state >> 1 | (uint32_t)__builtin_parity(state & polynomial) << (n - 1);
    }
    for (size_t i = n; i < bits.length / 64; i++) {
        for (uint32_t taps = polynomial ^ 1U << n; taps != 0; taps &= taps - 1) {
            bits.words[i] ^= bits.words[i - n + (size_t)__builtin_ctz(taps)];
        }
    }
    gw_bits_resize(&bits, gw_gamma_size(n));
    return bits;
}

TEST(characteristic_polynomials_by_hand)
{
    check_known(bits_of("000100110101111"), "10011"); /* s[i+4] = s[i+1] + s[i] */
    check_known(bits_of("110010001111010"), "11001"); /* Table 4's tree a,d */
    check_known(bits_of("011011011011011"), "111");
    check_known(bits_of("0101"), "101");
    check_known(bits_of("00010111"), "11111111");
    check_known(bits_of("00001"), "100001");
}

TEST(every_short_period)
{
    for (uint32_t length = 1; length <= 9; length++) {
        for (uint64_t word = 0; word < UINT64_C(1) << length; word++) {
            gw_bits period = {0};
            gw_bits_push_word(&period, word, length);
            check_against_plain(period);
        }
    }
}

TEST(random_periods_and_their_repeats)
{
    gw_rng rng = gw_rng_seeded(1);
    for (size_t length = 10; length <= 260; length++) {
        for (size_t part = 1; part <= length; part++) {
            if (length % part == 0) {
                gw_bits block = random_bits(&rng, part);
                check_against_plain(repeated(&block, length));
                gw_bits_clear(&block);
            }
        }
    }
}

TEST(constant_periods_and_lone_ones)
{
    static const size_t lengths[] = {127, 128, 129, 4095, 4096, 5000, 65535, 65536};
    for (size_t i = 0; i < GW_COUNT(lengths); i++) {
        gw_bits period = {0};
        gw_poly whole = {0};
        gw_poly_add_term(&whole, lengths[i]);
        gw_poly_add_term(&whole, 0);
        gw_bits_zeros(&period, lengths[i]);
        for (size_t at = 0; at < lengths[i]; at += lengths[i] - 1) {
            gw_bits_flip(&period, at);
            check_minpoly(&period, &whole);
            gw_bits_flip(&period, at);
        }
        check_known(period, "1");
        gw_poly_all_ones(&whole, lengths[i]);
        check_known(whole, "11");
    }
}

/* All ones have span 1, and each running xor raises the span by one. */
TEST(every_span_of_a_power_of_two)
{
    gw_poly power = poly_of("1");
    gw_poly x_plus_one = poly_of("11");
    gw_bits period = {0};
    gw_poly_all_ones(&period, 512);
    for (size_t span = 1; span <= period.length; span++) {
        gw_poly_mul(&power, &power, &x_plus_one);
        check_minpoly(&period, &power);
        gw_bits_running_xor(&period);
    }
    gw_bits_clear(&power);
    gw_bits_clear(&x_plus_one);
    gw_bits_clear(&period);
}

/* Here all but n of the field's nonzero elements are roots, so one wrong value would show. */
TEST(a_recurrence_at_every_order)
{
    gw_poly d = {0};
    gw_poly f = {0};
    gw_poly whole = {0};
    for (uint32_t n = GW_ORDER_MIN; n <= GW_ORDER_MAX; n++) {
        const uint32_t polynomial = gw_field_modulus(gw_field_of(n));
        gw_bits period = recurrence(polynomial, n);
        assert_true(gw_period_split(&d, &f, &period, NULL, NULL));
        assert_int_equal(gw_poly_degree(&f), n);
        assert_int_equal(f.words[0], polynomial);
        gw_poly_mul(&d, &d, &f);
        gw_poly_all_ones(&whole, period.length);
        assert_true(gw_bits_equal(&d, &whole));
        gw_bits_clear(&period);
    }
    gw_bits_clear(&d);
    gw_bits_clear(&f);
    gw_bits_clear(&whole);
}

/* FLINT would take too long here. */
TEST(roots_agree_with_the_half_gcd)
{
    gw_rng rng = gw_rng_seeded(2);
    gw_calculation calc = gw_calculation_begin("testing", NULL, NULL);
    gw_poly expected = {0};
    for (uint32_t n = 14; n <= 17; n++) {
        gw_bits period = random_bits(&rng, gw_gamma_size(n));
        gw_divsteps_period(&expected, &period, &calc);
        gw_poly_reciprocal(&expected, &expected);
        check_minpoly(&period, &expected);
        gw_bits_clear(&period);
    }
    gw_bits_clear(&expected);
}

TEST(limits_are_named)
{
    static const size_t lengths[] = {GW_PERIOD_GENERAL_MAX + 1, ((size_t)1 << 27) - 1, 1 << 27};
    gw_bits period = {0};
    gw_poly d = {0};
    gw_poly f = {0};
    gw_error error = {0};
    for (size_t i = 0; i < GW_COUNT(lengths); i++) {
        size_t span = 0;
        gw_bits_resize(&period, lengths[i]);
        assert_false(gw_period_span(&span, &period, NULL, &error));
        assert_false(gw_period_minpoly(&f, &period, NULL, &error));
        assert_int_equal(error.fault, GW_LIMIT);
        assert_contains(error.text, "the limit is 4194304 bits");
    }
    gw_bits_resize(&period, 16);
    assert_false(gw_period_split(&d, &f, &period, NULL, &error));
    assert_string_equal(error.text, "a cycle has 2^n - 1 labels, with n from 3 to 26, not 16");
    gw_bits_clear(&period);
}

/* Stops at tick 1, 2, 4, ... until the work ends first. Releases the period. */
static void check_stops(gw_bits period, int64_t least_ticks)
{
    gw_poly minpoly = {0};
    int64_t stop_at = 1;
    int64_t ticks_left = stop_at;
    const gw_job job = {count_down, &ticks_left, 1};
    gw_error error = {0};
    while (!gw_period_minpoly(&minpoly, &period, &job, &error)) {
        assert_int_equal(error.fault, GW_STOPPED);
        assert_int_equal(ticks_left, 0);
        stop_at *= 2;
        ticks_left = stop_at;
    }
    assert_true(stop_at - ticks_left >= least_ticks);
    gw_bits_clear(&minpoly);
    gw_bits_clear(&period);
}

TEST(long_work_ticks_and_stops)
{
    gw_rng rng = gw_rng_seeded(3);
    check_stops(random_bits(&rng, 256), 1);
    check_stops(random_bits(&rng, gw_gamma_size(22)), 3);
    check_stops(random_bits(&rng, 200000), 3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(characteristic_polynomials_by_hand),
        cmocka_unit_test(every_short_period),
        cmocka_unit_test(random_periods_and_their_repeats),
        cmocka_unit_test(constant_periods_and_lone_ones),
        cmocka_unit_test(every_span_of_a_power_of_two),
        cmocka_unit_test(a_recurrence_at_every_order),
        cmocka_unit_test(roots_agree_with_the_half_gcd),
        cmocka_unit_test(limits_are_named),
        cmocka_unit_test(long_work_ticks_and_stops),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
