#include "support/run.h"

#include "gammawalk/core/base/memory.h"

#include <stdlib.h>
#include <string.h>

#define assert_value(line, key, expected) assert_string_equal(value(NULL, line, key), expected)

TEST(a_feedback_function_runs_at_the_current_order_and_loads_its_cycle)
{
    assert_value("register x0 + x1 + x2 + x1*x2 --length 15", "bits", "000101101001111");
    assert_value("register x0 ⊕ x1 ⊕ x2 ⊕ x1·x2", "span", "14");
    assert_value("register 0,1,2,(1,2)", "maximal", "true");
    assert_value("register 0,1,2,(1,2)", "linear", "false");
    assert_value("register 0,1,2,(1,2); show", "hamiltonian", "true");
    assert_value("order 10; register x0 + x1 + x4 + x3*x7", "period", "1023");
    assert_contains(run(NULL, "register x0+x1+x2+x1*x2"),
                    "s[i+4] = s[i+2] + s[i+1] + s[i] + s[i+1]*s[i+2]\n");
}

TEST(each_convention_for_a_linear_rule_gives_its_published_bits)
{
    assert_value("register x^8+x^7+x^5+x^3+1 --state 11111111 --length 32", "bits",
                 "11111111010010000000111011000000");
    assert_value("register --taps 7,4 --state 1111111 --length 23", "bits",
                 "11111110000111011110010");
    assert_value("register 1 + z^-4 + z^-7 --state 0x7f --length 23", "bits",
                 "11111110000111011110010");
    assert_value("register --koopman 0x12 --length 31", "bits", "0000101011101100011111001101001");
    assert_value("register --koopman 0x12", "recurrence", "s[i+5] = s[i+3] + s[i]");
    assert_value("register --taps [5,4,3,2]", "minpoly", "101111");
    assert_value("register --octal 45", "minpoly", "100101");
    assert_value("register 'z_{i+4} = (z_{i+3} + z_{i+2} + z_{i+1} + z_i) \\bmod 2'", "period",
                 "5");
}

TEST(long_registers_have_a_period_but_load_nothing)
{
    assert_value("register --koopman 0xb354", "maximal", "true");
    assert_value("register --koopman 0xa3000000", "maximal", "true");
    assert_value("register --koopman 0xa3000000; show", "order", "4");
    assert_value("register --koopman 0x8000000000000046", "maximal", "false");
    assert_contains(run(NULL, "register --taps 64,63,61,60 --json"),
                    "\"period\": \"18446744073709551615\"");
    assert_int_equal(strlen(value(NULL, "register --taps 64,63,61,60", "bits")), 256);
    assert_contains(run(NULL, "register --taps 31,28"),
                    "No cycle was loaded: it would lie in Gamma_31");
    assert_contains(run(NULL, "register s[i+27] = s[i] + s[i+1]*s[i+2]"), "at most 26");
    assert_value("register s[i+27] = s[i] + s[i+1]*s[i+2]", "period", "null");
}

TEST(several_cycles_are_loaded_as_psi)
{
    char *const cycles = strdup(value(NULL, "psi --lfsr x^6+x^5+x^4+x^3+x^2+x+1", "cycles"));
    assert_value("register x^6+x^5+x^4+x^3+x^2+x+1", "cycles", cycles);
    assert_value("register x^6+x^5+x^4+x^3+x^2+x+1", "trees", "393216");
    assert_value("register x0 + x1*x2; join --random", "hamiltonian", "true");
    assert_value("register x^4+1 --state 0101", "period", "2");
    assert_value("register x^4+1 --state 0101", "minpoly", "101");
    assert_contains(refusal(NULL, "register x^5+x^2+1 -n 4", GW_REFUSED), "-n says 4");
    free(cycles);
}

TEST(a_rule_without_cycles_in_gamma_still_gives_its_bits)
{
    assert_value("register x^4+x^2 --state 1101 --length 8", "bits", "11010101");
    assert_value("register x^4+x^2 --state 1101", "tail", "1");
    assert_contains(run(NULL, "register x0*x1 + x2"), "the rule is singular");
    assert_value("register x0 + x1 + 1 --state 0000", "bits", "000011101100101");
    assert_value("register x0 + x1 + 1", "loaded", "null");
    assert_contains(run(NULL, "register x0 + x1 + 1"), "moves the zero state");
    assert_contains(run(NULL, "order 3; register 1 + x0 + x2 + x1*x2"),
                    "One period is a de Bruijn");
    assert_value("register s[i] = s[i-31] + s[i-28] + 1", "period", "2147483647");
}

TEST(a_state_must_fill_the_register)
{
    assert_contains(refusal(NULL, "register x^4+x+1 --state 101", GW_REFUSED),
                    "4 stages, but --state has 3");
    assert_contains(refusal(NULL, "register x^4+x+1 --state 0x1f", GW_REFUSED), "4 stages");
    assert_contains(refusal(NULL, "register x^4+x+1 --state 15", GW_REFUSED), "--state takes");
    assert_contains(refusal(NULL, "register x^4+x+1 --length 0", GW_REFUSED),
                    "--length goes from 1");
    assert_contains(run(NULL, "register x^4+x+1 --seed 15"), "--state");
    assert_contains(run(NULL, "register x^4+x+1 --state 0000"), "1 from this state");
    assert_value("register x^5+x^2+1 --state 0x3", "state", "00011");
}

TEST(relatives_change_the_polynomial_and_the_span)
{
    assert_value("construct lfsr x^4+x+1; reverse", "minpoly", "11001");
    assert_value("sequence 000100110101111; complement; measure", "de_bruijn", "0000111101100101");
    assert_contains(run(NULL, "sequence 000100110101111; complement"), "from 4 to 14");
    assert_value("sequence 000100110101111; complement; complement", "span", "4");
    assert_value("construct lfsr x^4+x+1; back 5; reverse", "minpoly", "11001");
    assert_contains(refusal(NULL, "reverse", GW_REFUSED), "needs a Hamiltonian cycle");
    assert_contains(refusal(NULL, "measure", GW_REFUSED), "needs a Hamiltonian cycle");
}

TEST(the_measures_have_their_known_values)
{
    assert_value("order 5; construct prefer-one; measure", "de_bruijn",
                 "00000111110111001101011000101001");
    assert_value("order 6; construct prefer-one; measure", "discrepancy", "12");
    assert_value("construct lfsr x^3+x+1; measure", "autocorrelation", "7 -1 -1 -1 -1 -1 -1");
    assert_value("construct lfsr x^4+x+1; measure", "feedback", "x0 + x1");
    assert_value("register 0,1,2,(1,2); measure", "feedback", "x0 + x1 + x2 + x1*x2");
    assert_value("register 0,1,2,(1,2); measure", "feedback_degree", "2");
    assert_value("random; measure", "runs.ones", "2 1 0 1");
    assert_value("random; back 3; measure; show", "ahead", "3");
    assert_contains(refusal(NULL, "order 17; random; measure --only autocorrelation", GW_LIMIT),
                    "n = 16");
    const char *const text = run(NULL, "order 5; construct prefer-one; measure");
    assert_contains(text, "that of\nx^5 + x^2 + 1");
    assert_contains(text, "t = 13, with 11 agreements and 20 disagreements");
}

TEST(the_de_bruijn_sequences_of_order_4_have_their_published_spans)
{
    size_t counts[16] = {0};
    char *const list = strdup(value(NULL, "find --all", "list.labels"));
    for (const char *at = strpbrk(list, "01"); at != NULL; at = strpbrk(at + 15, "01")) {
        counts[strtoul(value(NULL, format("sequence %.15s; measure", at), "de_bruijn_span"), NULL,
                       10)]++;
    }
    assert_memory_equal(counts, ((size_t[16]){[12] = 4, [14] = 4, [15] = 8}), sizeof counts);
    free(list);
}

TEST(the_feedback_reads_back_to_the_same_cycle)
{
    for (uint32_t order = 3; order <= 13; order++) {
        gw_session session;
        gw_buffer line = {0};
        gw_session_init(&session, order);
        char *const labels = strdup(value(&session, format("order %u; random", order), "labels"));
        gw_putf(&line, "random; register %s", value(&session, "measure", "feedback"));
        run(&session, line.data);
        assert_string_equal(value(&session, "show", "labels"), labels);
        gw_buffer_reset(&line);
        gw_putf(&line, "random; register %s", value(&session, "register x0 + x1*x2", "recurrence"));
        run(&session, line.data);
        assert_string_equal(value(&session, "tick 0", "stages"), format("%u", order));
        free(labels);
        gw_buffer_clear(&line);
        gw_session_clear(&session);
    }
}

TEST(hidden_answers_stay_out_of_the_working_but_not_out_of_json)
{
    static const char *const lines[] = {"explain",         "explain walk",     "explain generator",
                                        "explain gcd",     "explain minpoly",  "explain series",
                                        "explain factors", "explain register", "explain profile",
                                        "measure",         "reverse",          "tick"};
    gw_session session;
    gw_session_init(&session, 1);
    run(&session, "find --span 12");
    session.hides_answers = true;
    for (size_t i = 0; i < GW_COUNT(lines); i++) {
        const char *const text = run(&session, lines[i]);
        assert_true(strlen(text) > 40);
        if (strcmp(lines[i], "reverse") != 0) {
            assert_lacks(text, "x^10");
            assert_lacks(text, "x^12");
        }
        assert_lacks(text, "12 cells");
        assert_lacks(text, "span of the");
        assert_lacks(text, "span stays");
    }
    assert_contains(value(&session, "explain minpoly", "text"), "x^12");
    assert_string_equal(value(&session, "tick", "stages"), "12");
    gw_session_clear(&session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_feedback_function_runs_at_the_current_order_and_loads_its_cycle),
        cmocka_unit_test(each_convention_for_a_linear_rule_gives_its_published_bits),
        cmocka_unit_test(long_registers_have_a_period_but_load_nothing),
        cmocka_unit_test(several_cycles_are_loaded_as_psi),
        cmocka_unit_test(a_rule_without_cycles_in_gamma_still_gives_its_bits),
        cmocka_unit_test(a_state_must_fill_the_register),
        cmocka_unit_test(relatives_change_the_polynomial_and_the_span),
        cmocka_unit_test(the_measures_have_their_known_values),
        cmocka_unit_test(the_de_bruijn_sequences_of_order_4_have_their_published_spans),
        cmocka_unit_test(the_feedback_reads_back_to_the_same_cycle),
        cmocka_unit_test(hidden_answers_stay_out_of_the_working_but_not_out_of_json),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
