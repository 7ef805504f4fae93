/* Registers in the conventions of other books, and finding the convention from the output. */
#include "support/run.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/base/rng.h"

#include <stdlib.h>
#include <string.h>

#define assert_value(line, key, expected) assert_string_equal(value(NULL, line, key), expected)

static void put_word(gw_buffer *out, uint32_t word, uint32_t width)
{
    for (uint32_t i = width; i-- > 0;) {
        gw_put_number(out, (word >> i) & 1U);
    }
}

TEST(both_forms_give_their_published_states)
{
    const char *const common = "register --taps 16,14,13,11 --state 0xACE1 --output-right";
    assert_value(format("%s --length 32", common), "bits", "10000111001101010100010011100010");
    assert_value(format("%s --states --length 2", common), "states_hex",
                 "[\"0xACE1\", \"0x5670\"]");
    assert_value(format("%s --galois --states --length 2", common), "states",
                 "[\"1010110011100001\", \"1110001001110000\"]");
    assert_contains(run(NULL, format("%s --galois --states --length 2 --brief", common)),
                    "   1    0  1110001001110000  0xE270\n");
    assert_value(format("%s --galois; tick", common), "state", "1110001001110000");
    assert_value("register x^3+x+1 --galois --state 001 --length 7", "bits", "0010111");
    assert_contains(run(NULL, "register x^3+x+1 --galois --state 100; tick"), "each tap added 1");
}

/* A tick multiplies the state by x modulo the polynomial. */
TEST(the_galois_form_agrees_with_a_plain_one)
{
    gw_rng rng = gw_rng_seeded(3);
    for (uint32_t round = 0; round < 60; round++) {
        const uint32_t n = 1 + (uint32_t)gw_rng_below(&rng, 9);
        const uint32_t p = 1U << n | (uint32_t)gw_rng_below(&rng, 1U << n);
        uint32_t state = (uint32_t)gw_rng_below(&rng, 1U << n);
        gw_buffer line = {0};
        gw_buffer states = {0};
        gw_putf(&line, "register 0x%x --galois --states --skip 2 --length 9 --state 0x%x", p,
                state);
        for (uint32_t tick = 0; tick < 11; tick++) {
            if (tick >= 2) {
                gw_put(&states, tick == 2 ? "[\"" : "\", \"");
                put_word(&states, state, n);
            }
            state = 2 * state ^ ((state >> (n - 1)) * p);
        }
        gw_put(&states, "\"]");
        assert_value(line.data, "states", states.data);
        gw_buffer_clear(&line);
        gw_buffer_clear(&states);
    }
}

TEST(skip_and_brief_leave_things_out)
{
    assert_value("register x^4+x+1 --skip 4 --length 6", "bits", "001101");
    assert_value("register x^4+x+1 --skip 4", "state", "0001");
    assert_value("register x^4+x+1 --skip 4; tick 3", "output", "001");
    assert_lacks(run(NULL, "register x^4+x+1 --brief"), "c_H");
    assert_value("register x^4+x+1 --brief; show", "hamiltonian", "true");
}

TEST(a_bare_polynomial_shows_the_other_reading)
{
    assert_contains(run(NULL, "register x^4+x+1"), "with --taps    000111101011001000111101...");
    assert_lacks(run(NULL, "register x^4+x^3+x^2+x+1"), "--taps");
    assert_lacks(run(NULL, "register --taps x^4+x+1"), "--taps");
}

/* Every reading that is listed must give the bits. */
static void check_readings(const char *arguments, const char *bits, const char *meaning)
{
    json_t *const report = json_report(NULL, format("register %s --expect %s", arguments, bits));
    const json_t *const readings = json_object_get(report, "readings");
    assert_true(json_array_size(readings) > 0);
    assert_memory_equal(json_string_value(json_object_get(report, "bits")), bits, strlen(bits));
    assert_contains(json_string_value(json_object_get(json_array_get(readings, 0), "meaning")),
                    meaning);
    for (size_t i = 0; i < json_array_size(readings); i++) {
        const json_t *const command = json_object_get(json_array_get(readings, i), "command");
        assert_value(json_string_value(command), "bits", bits);
    }
    json_decref(report);
}

TEST(the_output_settles_what_a_source_means)
{
    static const char *const cases[][3] = {
        {"'1 + x^3 + x^10' --state 1111111111", "11111111110001110001", "connection"},
        {"[1,0,0,1] --state [1,1,0,1]", "11010110010001111010", "leading 1"},
        {"--taps 1001 --state 1101", "11010110010001111010", "leading 1"},
        {"[1,1,0,0] --state 1000", "100010011010111", "oldest bit"},
        {"--taps 10,8 --state 01101000010", "011010000101100100100", "from 0"},
        {"--taps 0,2,3,5 --state 0xACE1", "10000111001101010100010011100010", "right end"},
        {"x^7+x^4+1 --state 1111111", "00001110111100101100100100000010",
         "does not count as output"},
        {"0xB400 --state 0xACE1", "10000111001000110100011011011100", "Galois"},
        {"'q[0] <= q[3] xnor q[2]' --state 0000", "000011101100101", "new bit enters"},
        {"'x1 + x2 + x3 + x2*x3' --state 0001", "000101101001111", "from 1 at the output cell"},
        {"--taps 4,3 --state 0000", "000011101100101", "XNOR"},
        {"x4+x1+x0 --state 0001", "000100110101111", "characteristic"},
        {"x^4+x+1", "110010001111010", "No state was given"}};
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        check_readings(cases[i][0], cases[i][1], cases[i][2]);
    }
}

TEST(any_mix_of_conventions_is_found)
{
    static const char *const rules[] = {"x^5+x^2+1", "x^7+x^6+1", "x^8+x^4+x^3+x^2+1"};
    static const uint32_t stages[] = {5, 7, 8};
    gw_rng rng = gw_rng_seeded(5);
    for (uint32_t mix = 0; mix < 32; mix++) {
        const size_t i = gw_rng_below(&rng, GW_COUNT(rules));
        gw_buffer given = {0};
        gw_putf(&given, "%s --state ", rules[i]);
        put_word(&given, 1 + (uint32_t)gw_rng_below(&rng, (1U << stages[i]) - 1), stages[i]);
        char *const bits =
            strdup(value(NULL,
                         format("register %s --length 30%s%s%s --skip %u", given.data,
                                mix & 1 ? " --taps" : "", mix & 2 ? " --galois" : "",
                                mix & 4 ? " --output-right" : "", mix & 8 ? stages[i] : mix / 16),
                         "bits"));
        check_readings(given.data, bits, "");
        assert_lacks(run(NULL, format("register %s --expect %s --brief", given.data, bits)),
                     "too few");
        free(bits);
        gw_buffer_clear(&given);
    }
}

TEST(too_few_bits_or_wrong_ones_are_said_to_be_so)
{
    assert_contains(run(NULL, "register x^4+x+1 --state 1001 --expect 1001"), "too few to tell");
    assert_contains(run(NULL, "register x^8+x^4+x^3+x^2+1 --expect 101"), "too few");
    assert_contains(
        refusal(NULL, "register x^4+x+1 --state 0001 --expect 0010111001011100", GW_REFUSED),
        "x^3 + x + 1");
    assert_contains(
        refusal(NULL, "register x^5+x^2+1 --state 11111 --expect 0101110110001111100", GW_REFUSED),
        "only the state differs");
    assert_contains(refusal(NULL, "register nonsense --expect 0101", GW_REFUSED), "column 1");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_forms_give_their_published_states),
        cmocka_unit_test(the_galois_form_agrees_with_a_plain_one),
        cmocka_unit_test(skip_and_brief_leave_things_out),
        cmocka_unit_test(a_bare_polynomial_shows_the_other_reading),
        cmocka_unit_test(the_output_settles_what_a_source_means),
        cmocka_unit_test(any_mix_of_conventions_is_found),
        cmocka_unit_test(too_few_bits_or_wrong_ones_are_said_to_be_so),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
