/* Inputs that could be taken for something else: each is read rightly, refused with its remedy, or
 * answered with a word on how it was read. */
#include "gammawalk/core/base/memory.h"
#include "support/run.h"

#include <locale.h>
#include <string.h>

static const char *refused(const char *line)
{
    return refusal(NULL, line, GW_REFUSED);
}

static const char *on_file(const char *command, const char *text)
{
    return format("%s --file %s", command, scratch_file("input", text));
}

static void assert_begins(const char *text, const char *beginning)
{
    if (gw_begins(text, beginning) == 0) {
        fail_msg("wanted \"%s\" at the beginning of:\n%s", beginning, text);
    }
}

TEST(a_product_of_variables_is_no_polynomial)
{
    static const char *const commands[] = {"psi --lfsr", "construct lfsr", "generator"};
    static const char *const rules[] = {"x0 + x1 + x2 + x1*x2",
                                        "x0+x1x2",
                                        "x1 x2 + x3",
                                        "x3 ⊕ x1·x2",
                                        "y_0 + y_1 y_2",
                                        "x_{1}x_{2} + 1",
                                        "x[0] + x[1]*x[2]",
                                        "x0 + x1*(x2 + x3)",
                                        "(x1 + 1)(x2 + 1)",
                                        "x0 ^ (x1 & x2)",
                                        "x₀ + x₁x₂",
                                        "s[i] = s[i-3] + s[i-4]",
                                        "x2*x2 + x",
                                        "x 2 * x 3 + x 1"};
    for (size_t i = 0; i < GW_COUNT(rules); i++) {
        for (size_t k = 0; k < GW_COUNT(commands); k++) {
            assert_contains(refused(format("%s '%s'", commands[k], rules[i])), "'register'");
        }
    }
    assert_contains(refused("psi --lfsr 0,1,2,(1,2)"), "'register'");
}

TEST(wide_names_keep_their_rows_in_line)
{
    if (setlocale(LC_CTYPE, "C.UTF-8") == NULL) {
        skip();
    }
    const char *const path = scratch_file("wide.csv", "\u65e5\u672c,0010111\nabcd,0011101\n");
    const char *const report = run(NULL, format("sequence --each --file %s", path));
    assert_non_null(setlocale(LC_CTYPE, "C"));
    assert_contains(report, "\u65e5\u672c  modified");
    assert_contains(report, "abcd  modified");
}

TEST(lowered_powers_stay_a_polynomial)
{
    assert_string_equal(value(NULL, "psi --lfsr x4+x3+x2+x+1", "trees"), "8");
    assert_lacks(run(NULL, "psi --lfsr x4+x3+x2+x+1"), "register");
    assert_lacks(run(NULL, "psi --lfsr (x2+x+1)(x3+x+1)"), "register");
    assert_string_equal(value(NULL, "construct lfsr x4+x1+x0", "minpoly"), "10011");
    assert_contains(run(NULL, "construct lfsr x4+x1+x0"), "'register'");
    assert_contains(run(NULL, "psi --lfsr (x3+x2+1)(x2+1)"), "'register'");
}

TEST(a_linear_register_has_other_notations)
{
    static const char *const ways[] = {"--taps 5,3", "--taps=3,5", "--octal 45", "--koopman 0x14",
                                       "--taps '1 + z^-3 + z^-5'"};
    for (size_t i = 0; i < GW_COUNT(ways); i++) {
        assert_string_equal(value(NULL, format("construct lfsr %s", ways[i]), "minpoly"), "100101");
        assert_string_equal(value(NULL, format("psi --lfsr %s", ways[i]), "minpoly"), "100101");
        assert_string_equal(value(NULL, format("psi %s", ways[i]), "minpoly"), "100101");
    }
    assert_contains(refusal(NULL, "construct lfsr --taps --octal 45", GW_USAGE), "not both");
}

TEST(a_refusal_shows_what_was_understood_and_the_other_convention)
{
    const char *error = refused("construct lfsr 'x(-7) + x(-4) + 1'");
    assert_contains(error, "read as x + 1");
    assert_contains(error, "(--taps) it is the register of x^7 + x^3 + 1");
    error = refused("construct lfsr 0xb354");
    assert_contains(error, "Read the hexadecimal as x^15 + ");
    assert_contains(error, "(--koopman) it is the register of x^16 + ");
    assert_contains(refused("construct lfsr [5,4,3,2]"), "--taps");
    assert_contains(refused("psi --lfsr '1 + z^-4 + z^-7'"), "--taps");
    assert_contains(refused("construct lfsr 45"), "(--octal) it is the register of x^5 + x^2 + 1");
    assert_contains(refused("register 7,4"), "--taps");
    assert_contains(refused("construct lfsr --taps 4,2"), "read as x^4 + x^2 + 1");
    assert_contains(refused("construct lfsr 11, 111"), "Joined 2 groups");
    assert_contains(refused(on_file("series", "Key stream\n0010110\n")), "Skipped line 1");
    assert_contains(run(NULL, "register 0xb354"), "--koopman");
}

TEST(joined_lines_and_factors_are_mentioned_first)
{
    static const char *const files[] = {
        "000100110101111\n000111101100101\n", "00010111\n0000100110101111\n",
        "0000100110101111\n00010111\n", "0,0,1,0,1,1,1\n1,1,0\n", "0x09AF\n0x0F65\n"};
    for (size_t i = 0; i < GW_COUNT(files); i++) {
        const char *const report = run(NULL, on_file("sequence", files[i]));
        assert_non_null(strstr(report, "--each"));
        assert_true(strstr(report, "--each") < strstr(report, "read as one period"));
    }
    assert_string_equal(value(NULL, on_file("sequence", files[1]), "length"), "24");
    assert_begins(value(NULL, on_file("sequence", "Two\n0010111\n110\n"), "notes"), "[\"Joined 2");
    assert_lacks(run(NULL, on_file("sequence", "00010011\n0101111\n")), "--each");
    assert_lacks(run(NULL, on_file("sequence", "0\n1\n1\n")), "--each");

    assert_begins(run(NULL, "psi --lfsr '11, 1011, 11111'"), "Joined 3 groups");
    assert_contains(run(NULL, "psi --lfsr '11 1011'"), "product");
    assert_string_equal(value(NULL, "psi --lfsr '11, 1011, 11111'", "order"), "10");
    assert_lacks(run(NULL, "psi --lfsr '1 0011'"), "product");
    assert_begins(run(NULL, "psi --lfsr 'x^2+x+1 x^3+x+1'"), "Took the 1 at column 7");
    assert_lacks(run(NULL, "psi --lfsr '1 x^3 + 1 x + 1'"), "product");
    assert_contains(refused("psi --lfsr 'x+1, x^3+x+1'"), "product");
}

TEST(a_capture_is_told_from_a_period)
{
    const char *const capture =
        "sequence 101100111010100111110100001110001001001101101011011110110001";
    assert_begins(run(NULL, capture), "A register of span 7 fits these 60 bits as a prefix");
    assert_string_equal(value(NULL, capture, "span"), "60");
    gw_session session;
    gw_session_init(&session, 1);
    value(&session, capture, "span");
    assert_contains(gw_buffer_text(&session.warnings), "span 7");
    gw_session_clear(&session);
    assert_lacks(run(NULL, format("%s --prefix", capture)), "capture");
    assert_lacks(run(NULL, "sequence 000100110101111000100110101111"), "capture");
    assert_lacks(run(NULL, "sequence 100000000000000000000"), "capture");
}

TEST(an_option_without_effect_is_mentioned)
{
    assert_contains(run(NULL, "construct lfsr x^4+x+1 --seed 15"), "--state");
    assert_contains(run(NULL, "psi --lfsr x^4+x^2+1 --seed 15"), "--state");
    assert_contains(run(NULL, "register x^4+x+1 --seed 15"), "--state");
    assert_lacks(run(NULL, "construct lfsr x^4+x+1"), "effect");
    assert_lacks(run(NULL, "psi --random --seed 15"), "effect");
    assert_contains(run(NULL, "construct granddaddy --file F"), "--file has no effect");
    assert_contains(run(NULL, "sequence --lsb-first 0010111"), "--lsb-first has no effect");
    assert_lacks(run(NULL, "sequence --brief --json 011"), "effect");
}

TEST(bytes_go_either_way)
{
    assert_string_equal(value(NULL, "sequence --prefix FF 48 0E C0 9A 0D 70 BC", "minpoly"),
                        "110101001");
    assert_string_equal(
        value(NULL, "sequence --prefix --lsb-first '{0xFF, 0xE1, 0x1D, 0x9A, 0xED, 0x85}'",
              "minpoly"),
        "1000100001");
    assert_string_equal(
        value(NULL, on_file("sequence --prefix --bytes --lsb-first", "\xff\xe1\x1d\x9a\xed\x85"),
              "minpoly"),
        "1000100001");
    assert_string_equal(value(NULL, "sequence --signs [1, 1, -1, 1, -1, -1, -1]", "minpoly"),
                        "1011");
    assert_contains(refusal(NULL, "sequence --each --bytes F", GW_USAGE), "not both");
}

TEST(each_line_gets_a_row)
{
    const char *const line =
        on_file("sequence --each", "00010111\n0000100110101111\n000100110101111");
    assert_string_equal(value(NULL, line, "list.span"), "7 15 4");
    assert_string_equal(value(NULL, "sequence --each 00010111 0010111 110", "list.kind"),
                        "[\"de-bruijn\", \"modified\", \"other\"]");
    assert_string_equal(value(NULL, "sequence --each --prefix 011101", "list.minpoly"),
                        "[\"1101\"]");
    assert_string_equal(run(NULL, on_file("sequence --each", "first,0010111\n\x1b[1m],110\n")),
                        "  line  name      kind       length    span  minimal polynomial\n"
                        "     1  first     modified        7       3  x^3 + x + 1\n"
                        "     2  \\x1b[1m]  other           3       2  x^2 + x + 1\n");
    assert_contains(run(NULL, "sequence --each 110 00010011010111100010"), "span 4 fits line 2");
}

TEST(a_bad_line_is_named_and_the_rest_are_reported)
{
    gw_session session;
    gw_buffer out = {0};
    gw_error error = {0};
    gw_session_init(&session, 1);
    const char *const line = on_file("sequence --each --json", "0010111\n0120\n110\nabc\n");
    assert_false(gw_dispatch_line(&session, line, &(gw_output){.out = &out}, &error));
    assert_int_equal(error.fault, GW_REFUSED);
    assert_contains(error.text, "read 2 of 4 sequences");
    assert_contains(error.text, "line 2, column 3: '2' is not a bit");
    assert_contains(error.text, "line 4");
    assert_contains(out.data, "{\"line\": 3, \"kind\": \"other\", \"length\": 3, \"span\": 2");
    assert_contains(out.data, "\"errors\": [{\"line\": 2, ");
    assert_contains(out.data, "}]}\n");
    gw_buffer_clear(&out);
    gw_session_clear(&session);
}

TEST(delays_may_have_lost_their_raising)
{
    static const char *const delays[] = {"'1 + z−4 + z−7'", "'1 + z − 4 + z − 7'", "1+z-4+z-7",
                                         "'G(D) = D−7 + D−4 + 1'", "--taps '1 + z−4 + z−7'"};
    for (size_t i = 0; i < GW_COUNT(delays); i++) {
        assert_string_equal(value(NULL, format("register %s", delays[i]), "polynomial"),
                            "10001001");
    }
    assert_contains(refused("construct lfsr '1 + z−4 + z−7'"),
                    "(--taps) it is the register of x^7 + x^3 + 1");
    assert_string_equal(value(NULL, "register x^4-x-3", "polynomial"), "10011");
    assert_string_equal(value(NULL, "register x4+x-3", "polynomial"), "10011");
    assert_string_equal(value(NULL, "register (x-1)(x^3+x-1)", "polynomial"), "11101");
    assert_lacks(run(NULL, "construct lfsr x^4-x-3"), "delay");
    assert_contains(refused("register x0+x1+x-3"), "not written like");
}

TEST(a_complement_has_the_spellings_of_logic)
{
    static const char *const rules[][2] = {{"x0 + x\u03041x2", "x0 + x2 + x1*x2"},
                                           {"x_0 + \\bar{x}_1 x_2", "x0 + x2 + x1*x2"},
                                           {"{x}_{0} + {x}_{1}{x}_{2}", "x0 + x1*x2"},
                                           {"x0 XNOR x1 xnor x2", "x0 + x1 + x2"},
                                           {"x0 ~^ x1 + 1", "x0 + x1"}};
    for (size_t i = 0; i < GW_COUNT(rules); i++) {
        assert_string_equal(value(NULL, on_file("register", rules[i][0]), "feedback"), rules[i][1]);
    }
    assert_string_equal(value(NULL, "register 'b[i] = b[i-3] XNOR b[i-4]' --state 0000", "bits"),
                        "000011101100101");
    assert_contains(run(NULL, "register 'x0 + x1 ⊙ x2'"), "xnor");
    assert_contains(refused("register 'y[n] = x[n] ^ y[n-4] ^ y[n-7]'"), "input of a scrambler");
}

TEST(a_state_is_read_as_programs_write_it)
{
    assert_string_equal(value(NULL, "register --taps 7,4 --state \"7'h5D\"", "state"), "1011101");
    assert_string_equal(value(NULL, "register --taps 7,4 --state \"7'b1\"", "state"), "0000001");
    assert_contains(refused("register --taps 7,4 --state \"7'hFF\""), "--state has 8");
    assert_contains(refused("register --taps 4,3 --state 1 0 1 1"), "put quotes");
    assert_contains(refused("register x^4+x+1 --state 1"), "0x before");
}

TEST(units_below_a_header_are_skipped_but_damaged_rows_are_not)
{
    static const char *const tables[] = {
        "time,bit\ns,1\n0,0\n5,1\n10,1\n",       "time;bit\n[ms];1\n0;0\n5;1\n10;1\n",
        "time,bit\ns,-\n0,0\n5,1\n10,1\n",       "t,bit\n(s),(V)\n0,0\n1,1\n2,1\n",
        "t;bit\n[s];[1]\n0,5;0\n1,5;1\n2,5;1\n", "t\tbit\nµs\t\n-5\t0\n0\t1\n5\t1\n"};
    static const char *const commands[] = {"sequence", "sequence --column bit",
                                           "sequence --column 2"};
    for (size_t i = 0; i < GW_COUNT(tables); i++) {
        for (size_t k = 0; k < GW_COUNT(commands); k++) {
            assert_string_equal(value(NULL, on_file(commands[k], tables[i]), "minpoly"), "111");
            assert_contains(run(NULL, on_file(commands[k], tables[i])), "line 2, the units");
        }
    }
    static const char *const data[] = {"name,bit\ns,1\nt,0\nu,1\n", "t,bit\nstart,1\n5,0\n10,1\n"};
    for (size_t i = 0; i < GW_COUNT(data); i++) {
        const char *const line = on_file("sequence --column bit", data[i]);
        assert_string_equal(value(NULL, line, "minpoly"), "111");
        assert_lacks(run(NULL, on_file("sequence --column bit", data[i])), "the units");
    }
    assert_contains(refused(on_file("sequence", "t,bit\n0,x\n5,0\n10,1\n15,1\n")), "line 2");
    assert_contains(refused(on_file("sequence", "bit,note\nx,ok\n0,ok\n1,ok\n1,ok\n")), "line 2");
    assert_contains(refused(on_file("sequence", "t,bit\nNA,NA\n5,0\n10,1\n15,1\n")), "line 2");
}

TEST(tables_and_bytes_come_as_they_were_printed)
{
    assert_string_equal(
        value(NULL, on_file("sequence", "| t | s |\n|---|---|\n| 0 | 0 |\n| 1 | 1 |\n| 2 | 1 |\n"),
              "minpoly"),
        "111");
    assert_string_equal(
        value(NULL, on_file("sequence --each", "[[0,1,1],\n [1,1,1],\n [1,0,0]]\n"), "list.span"),
        "2 1 3");
    assert_string_equal(
        value(NULL, on_file("sequence --prefix", "\\xff\\x48\\x0e\\xc0"), "minpoly"), "110101001");
    assert_string_equal(value(NULL, "sequence --prefix FFh 48h 0Eh C0h", "minpoly"), "110101001");
    assert_contains(refused(on_file("sequence", "b'\\xff \\x0e'")), "just the bytes");
    assert_contains(refused(on_file("sequence", "00000000: ff48 0ec0  .H..")), "--bytes");
    assert_contains(refused("sequence 1.00111E+14"), "spreadsheet");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_product_of_variables_is_no_polynomial),
        cmocka_unit_test(wide_names_keep_their_rows_in_line),
        cmocka_unit_test(lowered_powers_stay_a_polynomial),
        cmocka_unit_test(a_linear_register_has_other_notations),
        cmocka_unit_test(a_refusal_shows_what_was_understood_and_the_other_convention),
        cmocka_unit_test(joined_lines_and_factors_are_mentioned_first),
        cmocka_unit_test(a_capture_is_told_from_a_period),
        cmocka_unit_test(an_option_without_effect_is_mentioned),
        cmocka_unit_test(bytes_go_either_way),
        cmocka_unit_test(each_line_gets_a_row),
        cmocka_unit_test(a_bad_line_is_named_and_the_rest_are_reported),
        cmocka_unit_test(delays_may_have_lost_their_raising),
        cmocka_unit_test(a_complement_has_the_spellings_of_logic),
        cmocka_unit_test(a_state_is_read_as_programs_write_it),
        cmocka_unit_test(units_below_a_header_are_skipped_but_damaged_rows_are_not),
        cmocka_unit_test(tables_and_bytes_come_as_they_were_printed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
