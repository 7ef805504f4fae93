/* Feedback rules, as papers, data sheets and programs write them. */
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/read/read.h"
#include "support/check.h"

#include <string.h>

typedef struct {
    const char *text;
    const char *expected;
} sample;

/* "4: 0 1 1*2" for x0 + x1 + x1*x2 on four stages, with "one" for the constant. */
static void put_rule(gw_buffer *out, const gw_rule *rule)
{
    gw_putf(out, "%u:", rule->stages);
    for (size_t i = 0; i < rule->terms.count; i++) {
        const char *before = " ";
        gw_put(out, rule->terms.items[i] == 0 ? " one" : "");
        for (uint64_t left = rule->terms.items[i]; left != 0; left &= left - 1, before = "*") {
            gw_putf(out, "%s%d", before, __builtin_ctzll(left));
        }
    }
}

/* Reads the text at order 4, typed and from a file. A refusal must contain `expected`. */
static void check(gw_rule_form form, const char *text, const char *expected, bool accepted)
{
    for (size_t from_file = 0; from_file < 2; from_file++) {
        gw_source source = {0};
        gw_rule rule = {0};
        gw_buffer result = {0};
        gw_error error = {0};
        gw_putf(&result, "%s\r\n", text);
        if (from_file) {
            assert_true(gw_source_from_bytes(&source, "f", result.data, result.length, NULL));
        } else {
            gw_source_from_text(&source, text);
        }
        gw_buffer_reset(&result);
        const bool done = gw_read_rule(&rule, &source, form,
                                       &(gw_reading){.order = 4, .greatest_order = 26}, &error);
        if (done) {
            put_rule(&result, &rule);
        }
        const char *const got = done ? gw_buffer_text(&result) : error.text;
        if (done != accepted ||
            (done ? strcmp(got, expected) != 0 : strstr(got, expected) == NULL)) {
            fail_msg("%s gave \"%s\", not \"%s\"", text, got, expected);
        }
        gw_source_clear(&source);
        gw_rule_clear(&rule);
        gw_buffer_clear(&result);
    }
}

static void check_spellings(gw_rule_form form, const char *expected, const char *const *texts)
{
    for (; *texts != NULL; texts++) {
        check(form, *texts, expected, true);
    }
}

#define SPELLINGS(form, expected, ...)                                                             \
    check_spellings(form, expected, (const char *const[]){__VA_ARGS__, NULL})

TEST(a_function_has_many_spellings)
{
    SPELLINGS(
        GW_RULE_AS_WRITTEN, "4: 0 1 2 1*2", "x0 + x1 + x2 + x1*x2", "x0+x1+x2+x1x2",
        "x0 ⊕ x1 ⊕ x2 ⊕ x1·x2", "x₀ ⊕ x₁ ⊕ x₂ ⊕ x₁x₂", "y_0 + y_1 + y_2 + y_1 y_2",
        "x0 ^ x1 ^ x2 ^ (x1 & x2)", "x0^x1^x2^x1&x2", "x[0] ^ x[1] ^ x[2] ^ (x[1] && x[2]);",
        "$f(x_0, x_1, x_2, x_3) = x_0 \\oplus x_1 \\oplus x_2 \\oplus x_1 \\cdot x_2$",
        "f = x_{0} + x_{1} + x_{2} + x_{1}x_{2}.", "f_3 = x_0 + x_1 + x_2 + x_1x_2",
        "h(x_0,\\ldots,x_{n-1}) &= x_0 + x_1 + x_2 + x_1x_2 \\\\", "x0 + (x1 | x2)",
        "x0 XOR x1 XOR x2 XOR (x1 AND x2)", "x0 xor (x1 or x2)", "x0 + x1 + x2 + x1.x2",
        "x0 + x1*(x2 + 1) + x2", "x0 + x1*~x2 + x2", "x0 + x1 x2' + x2", "1 + x0 + !x1 & !x2",
        "x_0 \\oplus x_1 \\overline{x_2} \\oplus x_2", "~x0 ^ (~x1 & ~x2)",
        "x_0~\\oplus~x_1~\\oplus~x_2~\\oplus~x_1x_2", "x0 ⊕ x1 ⊕ x2 ⊕ (x1 ∧ x2)",
        "fb = (state[0] + state[1] + state[2] + state[1]*state[2]) % 2",
        "x2x1 + x2 + x1 + x0 (mod 2)", "x0 + x1 + x2 + x1*x2 + x3 + x3", "X0+X1+X2+X1*X2",
        "x4 = x0 + x1 + x2 + x1*x2", "x 0 ⊕ x 1 ⊕ x 2 ⊕ x 1 x 2",
        "return s[0] ^ s[1] ^ s[2] ^ (s[1] & s[2]);",
        "g(x_1,x_2,x_3,x_4) = x_1 + x_2 + x_3 + x_2 x_3",
        "f(x_1, \\dots, x_n) = x_1 + x_2 + x_3 + x_2 x_3", "f(x3,x2,x1,x0) = x0 + x1 + x2 + x1x2",
        "sage: x0 + x1*x2 + x1 + x2", "x0 + x1 +\nx2 + x1*x2", "x0 + x1 + x2 + x1*x2  # a comment",
        "x(0) + x(1) + x(2) + x(1)*x(2)", "s[i+4] = s[i] + s[i+1] + s[i+2] + s[i+1]*s[i+2]",
        "0,1,2,(1,2)", "0, 1, 2, (1, 2)", "[0,1,2,[1,2]]", "(1,2),0,1,2", "f = {0, 1, 2, (1, 2)}");
    SPELLINGS(GW_RULE_AS_WRITTEN, "4: 0 1*2 1*3", "0,(1,2),(1,3)", "x0+x1(x2+x3)");
    SPELLINGS(GW_RULE_AS_WRITTEN, "4: 0*1", "x0x1", "x_0x_1");
    SPELLINGS(GW_RULE_AS_WRITTEN, "4: one 0", "x0 + 1", "x0 ^ 1", "¬x0", "1 ⊕ x_0");
    SPELLINGS(GW_RULE_AS_WRITTEN, "4: 1 2*3", "x1 + x2*x3");
    SPELLINGS(GW_RULE_AS_WRITTEN, "6: 0 1*5", "f(x0, x1, x2, x3, x4, x5) = x0 + x1*x5",
              "f(x_0, \\ldots, x_5) = x_0 + x_1 x_5");
}

TEST(a_recurrence_shows_its_stages)
{
    SPELLINGS(GW_RULE_AS_WRITTEN, "4: 0 1", "z_{i+4} = z_{i+1} + z_i", "s[i] = s[i-3] + s[i-4]",
              "s[i] = s[i - 3] ^ s[i - 4];", "a_n = a_{n-3} + a_{n-4}", "s(t+4) = s(t+1) ⊕ s(t)",
              "z_{i+4} = (z_{i+1} + z_i) \\bmod 2", "s_{n+4} \\equiv s_{n+1} + s_n \\pmod{2}",
              "s[i+4] + s[i+1] + s[i] = 0", "s[i+1] + s[i] = s[i+4]", "s[n+1] = s[n-2] + s[n-3]",
              "s[i] = (s[i-3] + s[i-4]) % 2", "s(k) = mod(s(k-3) + s(k-4), 2);", "s[-3] ^ s[-4]",
              "s[i-3] ^ s[i-4]", "sₙ₊₄ = sₙ₊₁ + sₙ", "sᵢ = sᵢ₋₃ + sᵢ₋₄", "si+4 = si+1 + si",
              "si ≡ si−3 + si−4 mod 2", "a_{k} = a_{k−3} + a_{k−4}, k ≥ 4", "s4 = s1 + s0",
              "s[4+i] = s[1+i] + s[i]", "s_{i+4} = s_{i+1} + s_i \\text{ for } i = 0, 1, \\ldots",
              "s_{j+4} = s_{j+1} + s_j \\pmod 2, \\quad j \\geq 0.",
              "bits[i] = bits[i-3] xor bits[i-4]", "s_{i+4} &= s_{i+1} + s_i",
              "s[i] <= s[i-3] ^ s[i-4];", "s[i] := s[i-3] + s[i-4]", "s[i] = (s[i-3] + s[i-4]) & 1",
              "s_(n+4) = s_(n+1) + s_n for all n >= 0", "x(n+4)=(x(n+1)+x(n))mod2", "0,1",
              "x_0 + x_1", "s_{i+4} - s_{i+1} - s_i = 0");
    SPELLINGS(GW_RULE_AS_WRITTEN, "31: 0 3", "x1(n+31) = (x1(n+3) + x1(n)) mod 2",
              "x_1(n+31) = \\left(x_1(n+3) + x_1(n)\\right) \\bmod 2");
    SPELLINGS(GW_RULE_AS_WRITTEN, "64: 0 63", "s[i] = s[i-1] + s[i-64]");
    SPELLINGS(GW_RULE_AS_WRITTEN, "3: one 0 1", "s[i] = s[i-2] + s[i-3] + 1");
}

TEST(taps_and_delays_count_back_from_the_new_bit)
{
    SPELLINGS(GW_RULE_AS_WRITTEN, "7: 0 3", "1 + z^-4 + z^-7", "1 + z^{-4} + z^{-7}", "1+z⁻⁴+z⁻⁷",
              "1 + z ^ -4 + z^ -7", "p(z) = 1 + z^(-4) + z^(-7)", "x(-7) + x(-4) + 1",
              "z**-7 + z**-4 + 1", "1 + z^−4 + z^−7", "x^7 + x^3 + 1", "x7 + x3 + 1",
              "p0 = x^7 + x^3 + 1", "f(x) = x^7 + x^3 + 1", "p(t) = t^7 + t^3 + 1", "10001001",
              "0x89", "x_1^7 + x_1^3 + 1", "x^7 + x^3 + Z(2)^0");
    SPELLINGS(GW_RULE_TAPS, "7: 0 3", "7,4", "4 7", "[7, 4]", "[7 4 0]", "taps = (7, 4)", "{7,4}",
              "x^7 + x^4 + 1", "1 + D^4 + D^7", "1 + z^-4 + z^-7", "x(-7) + x(-4) + 1", "7;4");
    SPELLINGS(GW_RULE_TAPS, "64: 0 1 3 4", "64,63,61,60");
    SPELLINGS(GW_RULE_TAPS, "1: 0", "1");
}

TEST(one_number_codes_a_polynomial)
{
    SPELLINGS(GW_RULE_OCTAL, "5: 0 2", "45", "045", "0o45", "(45)_8", "45_8", "[45]", "45E",
              "g = 45");
    SPELLINGS(GW_RULE_OCTAL, "64: 0 1 3 4", "2000000000000000000033");
    SPELLINGS(GW_RULE_KOOPMAN, "5: 0 3", "0x12", "12", "0X12u", "0x0012");
    SPELLINGS(GW_RULE_KOOPMAN, "16: 0 2 3 5", "0xB400", "b400", "B400", "mask = 0xB400u;");
    SPELLINGS(GW_RULE_KOOPMAN, "64: 0 60 61 63", "0x800000000000000D");
    SPELLINGS(GW_RULE_KOOPMAN, "8: 0 4 5 6", "8E");
}

TEST(a_refusal_names_the_remedy)
{
    static const sample written[] = {
        {"x0 + x1 + x4 + x3*x7", "'x7' is past the last of 4 stages"},
        {"0,1,(2,5)", "add -n 6"},
        {"x4 + x1 + x0", "like x^4 + x + 1"},
        {"x0 + y1", "same name"},
        {"y[n] = x[n-3] + x[n-4]", "same name"},
        {"s[i+4] = s[j+1] + s[i]", "same way"},
        {"s[i+4]*s[i+1] = s[i]", "does not fix"},
        {"s[i+4] = s[i+4] + s[i]", "does not fix"},
        {"s[i+1] = 1", "only one bit"},
        {"s[i] = s[i-65]", "at most 64"},
        {"x^65 + x + 1", "at most 64"},
        {"s_n+4 = s_n+1 + s_n", "s[i+4]"},
        {"x0 + x1 + 2*x2", "'2'"},
        {"x0 + x1 + ... + x3", "left out"},
        {"x0 + (x1", "never closed"},
        {"x0 + x1 +", "ends before"},
        {"x0 + x1\nx0 + x2", "does not belong"},
        {"(1 + z^-1)(1 + z^-2)", "one sum"},
        {"1 + z^-4 + z^7", "does not belong"},
        {"1", "constant 1"},
    };
    for (size_t i = 0; i < GW_COUNT(written); i++) {
        check(GW_RULE_AS_WRITTEN, written[i].text, written[i].expected, false);
    }
    check(GW_RULE_TAPS, "7,4,4", "twice", false);
    check(GW_RULE_TAPS, "[1 0 0 1 1]", "in place of --taps", false);
    check(GW_RULE_TAPS, "65,1", "at most 64", false);
    check(GW_RULE_TAPS, "0xB400", "--koopman", false);
    check(GW_RULE_TAPS, "0", "no register", false);
    check(GW_RULE_OCTAL, "48", "digits 0 to 7", false);
    check(GW_RULE_OCTAL, "45 75", "one number", false);
    check(GW_RULE_OCTAL, "4000000000000000000033", "at most 64", false);
    check(GW_RULE_KOOPMAN, "0b10010", "hexadecimal", false);
    check(GW_RULE_KOOPMAN, "0", "no register", false);
    check(GW_RULE_KOOPMAN, "0x1800000000000000D", "at most 64", false);
}

/* Every sum of products reads back, whatever the signs it is written with. */
TEST(a_random_function_reads_back)
{
    static const char *const pluses[] = {" + ", "^", " ⊕ ", " \\oplus "};
    static const char *const times[] = {"*", "", " ", "·", " & "};
    static const char *const marks[][2] = {{"x", ""}, {"x_", ""}, {"y_{", "}"}, {"s[", "]"}};
    gw_rng rng = gw_rng_seeded(13);
    for (uint32_t trial = 0; trial < 400; trial++) {
        gw_rule rule = {.stages = 4};
        gw_buffer text = {0};
        gw_buffer expected = {0};
        const char *const *const mark = marks[trial % GW_COUNT(marks)];
        gw_putf(&text, "%s0%s", mark[0], mark[1]);
        gw_terms_push(&rule.terms, 1);
        for (uint64_t count = gw_rng_below(&rng, 8); count > 0; count--) {
            const uint64_t term = gw_rng_below(&rng, 16);
            const char *before = pluses[gw_rng_below(&rng, GW_COUNT(pluses))];
            gw_putf(&text, "%s%s", before, term == 0 ? "1" : "");
            before = "";
            for (uint64_t left = term; left != 0; left &= left - 1) {
                gw_putf(&text, "%s%s%d%s", before, mark[0], __builtin_ctzll(left), mark[1]);
                before = times[trial % GW_COUNT(times)];
            }
            gw_terms_push(&rule.terms, term);
        }
        gw_terms_tidy(&rule.terms);
        put_rule(&expected, &rule);
        check(GW_RULE_AS_WRITTEN, gw_buffer_text(&text), gw_buffer_text(&expected), true);
        gw_rule_clear(&rule);
        gw_buffer_clear(&text);
        gw_buffer_clear(&expected);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_function_has_many_spellings),
        cmocka_unit_test(a_recurrence_shows_its_stages),
        cmocka_unit_test(taps_and_delays_count_back_from_the_new_bit),
        cmocka_unit_test(one_number_codes_a_polynomial),
        cmocka_unit_test(a_refusal_names_the_remedy),
        cmocka_unit_test(a_random_function_reads_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
