/* The commands xor and poly. */
#include "gammawalk/core/base/memory.h"
#include "support/run.h"

#include <stdlib.h>
#include <string.h>

TEST(xor_agrees_with_adding_digit_by_digit)
{
    enum { LONGEST = 130 };
    gw_rng rng = gw_rng_seeded(20);
    for (size_t length = 1; length <= LONGEST; length++) {
        gw_bits first = random_bits(&rng, length);
        gw_bits second = random_bits(&rng, 1 + gw_rng_below(&rng, LONGEST));
        char *const a = text_of_bits(&first);
        char *const b = text_of_bits(&second);
        char sum[LONGEST + 1] = "";
        for (size_t i = 0; a[i] != '\0' && b[i] != '\0'; i++) {
            sum[i] = "01"[a[i] != b[i]];
        }
        assert_string_equal(value(NULL, format("xor %s %s", a, b), "bits"), sum);
        free(a);
        free(b);
        gw_bits_clear(&first);
        gw_bits_clear(&second);
    }
}

TEST(xor_writes_the_sum_under_its_terms)
{
    assert_string_equal(run(NULL, "hide; xor '00100 11000' 1011001110"),
                        "first   0010011000\nsecond  1011001110\nxor     1001010110\n");
    assert_contains(run(NULL, "xor 0011 01"), "The lengths differ (4 and 2)");
}

TEST(xor_names_the_sequence_that_it_cannot_read)
{
    assert_contains(refusal(NULL, "xor 0011 0121", GW_REFUSED), "in the second sequence: ");
    assert_contains(refusal(NULL, "xor 00 11 01 10", GW_USAGE), "needs quotes");
    assert_contains(refusal(NULL, "xor 0011", GW_USAGE), "an argument is missing");
}

/* The plain versions below hold a polynomial in a word. */
static uint64_t plain_product(uint64_t a, uint64_t b)
{
    return b == 0 ? 0 : (b % 2 * a) ^ plain_product(2 * a, b / 2);
}

static uint64_t plain_remainder(uint64_t a, uint64_t b)
{
    while (a != 0 && __builtin_clzll(a) <= __builtin_clzll(b)) {
        a ^= b << (__builtin_clzll(b) - __builtin_clzll(a));
    }
    return a;
}

static bool plain_is_irreducible(uint64_t p)
{
    uint64_t divisor = 2;
    while (divisor < p && plain_remainder(p, divisor) != 0) {
        divisor++;
    }
    return divisor == p;
}

/* For a polynomial whose constant term is 1. */
static uint64_t plain_period(uint64_t p)
{
    uint64_t period = 1;
    for (uint64_t power = 2; plain_remainder(power ^ 1, p) != 0; period++) {
        power = 2 * plain_remainder(power, p);
    }
    return period;
}

static uint64_t word_of(const json_t *bits)
{
    return strtoull(json_string_value(bits), NULL, 2);
}

static void check_factors(const json_t *factors, uint64_t p)
{
    uint64_t product = 1;
    uint64_t previous = 0;
    for (size_t i = 0; i < json_array_size(factors); i++) {
        const json_t *const item = json_array_get(factors, i);
        const uint64_t factor = word_of(json_object_get(item, "factor"));
        assert_true(factor > previous && plain_is_irreducible(factor));
        for (json_int_t k = json_integer_value(json_object_get(item, "power")); k > 0; k--) {
            product = plain_product(product, factor);
        }
        previous = factor;
    }
    assert_int_equal(product, p);
}

TEST(poly_agrees_with_trial_division_up_to_degree_9)
{
    for (uint32_t p = 1; p < 1 << 10; p++) {
        json_t *const report = json_report(NULL, format("poly 0x%x", p));
        const uint32_t degree = gw_poly_word_degree(p);
        const uint64_t period = p % 2 == 1 ? plain_period(p) : 0;
        const char *const digits = json_string_value(json_object_get(report, "period"));
        uint64_t reciprocal = 0;
        for (uint32_t i = 0; i <= degree; i++) {
            reciprocal = 2 * reciprocal + (p >> i & 1);
        }
        assert_int_equal(word_of(json_object_get(report, "value")), p);
        assert_int_equal(word_of(json_object_get(report, "reciprocal")), reciprocal);
        assert_int_equal(json_integer_value(json_object_get(report, "degree")), degree);
        check_factors(json_object_get(report, "factors"), p);
        assert_int_equal(json_is_true(json_object_get(report, "irreducible")),
                         plain_is_irreducible(p));
        assert_int_equal(json_is_true(json_object_get(report, "primitive")),
                         degree > 0 && period == (1U << degree) - 1);
        assert_int_equal(digits != NULL ? strtoull(digits, NULL, 10) : 0, period);
        json_decref(report);
    }
}

TEST(division_and_euclid_agree_with_the_plain_remainder)
{
    gw_rng rng = gw_rng_seeded(21);
    for (size_t round = 0; round < 300; round++) {
        const uint32_t p = (uint32_t)gw_rng_below(&rng, 2U << round % 24);
        const uint32_t q = 1 + (uint32_t)gw_rng_below(&rng, 2U << round % 17);
        const char *const line = format("poly 0x%x --divide 0x%x --gcd 0x%x", p, q, q);
        json_t *const report = json_report(NULL, line);
        const json_t *const remainders = json_object_get(report, "remainders");
        const uint64_t remainder = word_of(json_object_get(report, "remainder"));
        assert_int_equal(remainder, plain_remainder(p, q));
        assert_int_equal(plain_product(word_of(json_object_get(report, "quotient")), q),
                         p ^ remainder);
        uint64_t dividend = p;
        size_t steps = 0;
        for (uint64_t divisor = q; divisor != 0; steps++) {
            const uint64_t left = plain_remainder(dividend, divisor);
            assert_int_equal(word_of(json_array_get(remainders, steps)), left);
            dividend = divisor;
            divisor = left;
        }
        assert_int_equal(json_array_size(remainders), steps);
        assert_int_equal(word_of(json_object_get(report, "gcd")), dividend);
        assert_contains(run(NULL, format("poly 0x%x --divide 0x%x --gcd 0x%x", p, q, q)), "Euclid");
        json_decref(report);
    }
}

TEST(long_periods_are_exact_or_null)
{
    static const char *const periods[][2] = {
        {"x^8+x^4+x^3+x+1", "51"}, /* the polynomial of AES */
        {"x^64+x^4+x^3+x+1", "18446744073709551615"},
        {"(x^31+x^3+1)(x^63+x+1)", "19807040619342712359383728129"},
        {"x^127+x+1", "170141183460469231731687303715884105727"},
        {"x^101+1", "101"},
        {"x^202+1", "202"},
        {"x^200+x+1", "null"},
        {"x^4097+1", "null"}};
    for (size_t i = 0; i < GW_COUNT(periods); i++) {
        assert_string_equal(value(NULL, format("poly %s", periods[i][0]), "period"), periods[i][1]);
    }
    assert_string_equal(value(NULL, "poly x^127+x+1", "primitive"), "true");
    assert_string_equal(value(NULL, "poly x^200+x+1", "primitive"), "false");
    assert_string_equal(value(NULL, "poly x^153+x+1", "primitive"), "null");
    assert_string_equal(value(NULL, "poly x^4097+1", "irreducible"), "null");
    assert_contains(run(NULL, "poly x^4097+1"), "only up to degree 4096");
    assert_contains(refusal(NULL, "poly x^200000 --gcd x", GW_LIMIT), "up to degree 131072");
}

TEST(poly_shows_its_working_whatever_is_hidden)
{
    const char *const text = run(NULL, "hide; poly x^5+x+1 --divide x^2+1");
    assert_contains(text, "(x^2 + x + 1) (x^3 + x^2 + 1)\n");
    assert_contains(text, "        P  100011\n"
                          "  + x^3 Q  101\n"
                          "        =    1011\n"
                          "    + x Q    101\n"
                          "        =       1\n");
    assert_contains(run(NULL, "hide; poly x^6+1 --gcd x^4+1"), "gcd        x^2 + 1\n");
    assert_contains(run(NULL, "poly x^5+x^3+x^2"), "that of P / x^2 is 7");
}

TEST(the_second_polynomial_may_have_spaces_and_may_come_first)
{
    assert_string_equal(value(NULL, "poly x^5 + x + 1 --divide x^2 + 1", "quotient"), "1010");
    assert_string_equal(value(NULL, "poly x^4+1 --divide (x+1) (x+1)", "quotient"), "101");
    assert_string_equal(value(NULL, "poly --divide x+1 x^2+1", "quotient"), "11");
    assert_contains(refusal(NULL, "poly --divide x + 1 x^2+1", GW_USAGE), "is missing");
    assert_contains(refusal(NULL, "poly x --divide 0", GW_REFUSED), "the divisor is 0");
    assert_contains(refusal(NULL, "poly x --divide y+z", GW_REFUSED), "in the divisor: ");
}

TEST(a_lesson_can_ask_for_each_value)
{
    static const char *const answers[][2] = {
        {"period of poly x^3+x+1", "7"},
        {"period of poly x^64+x^4+x^3+x+1", "18446744073709551615"},
        {"value of poly (x+1)^2", "x^2+1"},
        {"degree of poly (x+1)^2", "2"},
        {"reciprocal of poly x^3+x+1", "x^3+x^2+1"},
        {"irreducible of poly x^2+1", "no"},
        {"primitive of poly x^3+x+1", "yes"},
        {"quotient of poly x^3 --divide x+1", "x^2+x+1"},
        {"remainder of poly x^3 --divide x+1", "1"},
        {"gcd of poly x^6+1 --gcd x^4+1", "x^2+1"},
        {"bits of xor 0011 0101", "0110"}};
    for (size_t i = 0; i < GW_COUNT(answers); i++) {
        const char *const path =
            scratch_file("ask.lesson", format("# Work it out.\nask %s\n", answers[i][0]));
        assert_string_equal(
            value(NULL, format("lesson %s --step; answer %s", path, answers[i][1]), "correct"),
            "true");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(xor_agrees_with_adding_digit_by_digit),
        cmocka_unit_test(xor_writes_the_sum_under_its_terms),
        cmocka_unit_test(xor_names_the_sequence_that_it_cannot_read),
        cmocka_unit_test(poly_agrees_with_trial_division_up_to_degree_9),
        cmocka_unit_test(division_and_euclid_agree_with_the_plain_remainder),
        cmocka_unit_test(long_periods_are_exact_or_null),
        cmocka_unit_test(poly_shows_its_working_whatever_is_hidden),
        cmocka_unit_test(the_second_polynomial_may_have_spaces_and_may_come_first),
        cmocka_unit_test(a_lesson_can_ask_for_each_value),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
