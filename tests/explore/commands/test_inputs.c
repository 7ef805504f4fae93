/* Inputs as people write them, through the commands that read them. */
#include "support/run.h"

#include <string.h>

static const struct {
    const char *command;
    const char *text;
    const char *key; /* NULL for a refusal, which must then contain `expected` */
    const char *expected;
} rows[] = {
    {"sequence", "000100110101111", "minpoly", "10011"},
    {"sequence", "(0,0,0,1,0,0,1,1,0,1,0,1,1,1,1)", "minpoly", "10011"},
    {"sequence", "$\\mathbf{s}=(0,0,0,\\,1,0,0,1,1,0,1,0,1,1,1,1)$", "minpoly", "10011"},
    {"sequence", "[0 0 0 1 0 0 1 1 0 1 0 1 1 1 1]", "minpoly", "10011"},
    {"sequence", "array([0, 0, 0, 1, 0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 1], dtype=uint8)", "minpoly",
     "10011"},
    {"sequence", "[GF(2)(0), 1, 1, 1, 0, 1]", "minpoly", "111111"},
    {"sequence", "[GF(2)| 1,1,1,0,1,0,0]", "minpoly", "1101"},
    {"sequence", "[ Z(2)^0, 0*Z(2), Z(2)^0, Z(2)^0, Z(2)^0, 0*Z(2), 0*Z(2) ]", "minpoly", "1011"},
    {"sequence", "[Mod(1, 2), Mod(1, 2), Mod(0, 2)]", "minpoly", "111"},
    {"sequence", "GF([1, 1, 1, 0, 1, 0, 0], order=2)", "minpoly", "1101"},
    {"sequence", "0 00001 00101 00011 01011 00111 01111 1", "minpoly",
     "11111111111111111111111111111111"},
    {"sequence", "0x077CB531U", "minpoly", "11000000110000001100000011"},
    {"sequence", "0x03f79d71b4ca8b09", "modified.span", "59"},
    {"sequence", "0000100110101111000", "modified.span", "4"},
    {"sequence", "1010111011000111110011010010000", "connection", "100101"},
    {"sequence", "0000000", "minpoly", "1"},
    {"sequence", "1", "minpoly", "11"},
    {"sequence", "110110110", "minpoly", "111"},
    {"sequence --prefix", "011101", "minpoly", "1101"},
    {"sequence --prefix", "0000010001", "span", "6"},
    {"sequence --prefix", "0110010101101", "span", "7"},
    {"sequence --prefix", "001010010111001100001011010100011110", "span", "19"},
    {"sequence", "[1 0 1 ... 0 1 1]", NULL, "left out"},
    {"sequence", "0102011", NULL, "column 4: '2'"},
    {"sequence", "01O1", NULL, "letter 'O'"},
    {"sequence", "", NULL, "empty"},
    {"generator", "x^10+x^8+x^5+x+1", "generator", "10100100011"},
    {"generator", "10100100011", "generator", "10100100011"},
    {"generator", "1 + x + x^5 + x^8 + x^{10}", "generator", "10100100011"},
    {"generator", "x**10 + x**8 + x**5 + x + 1", "generator", "10100100011"},
    {"generator", "D^10+D^8+D^5+D^1+1", "generator", "10100100011"},
    {"generator", "x¹⁰ + x⁸ + x⁵ + x + 1", "generator", "10100100011"},
    {"generator", "x10 + x8 + x5 + x + 1", "generator", "10100100011"},
    {"generator", "x^10 - x^8 − x^5 + x - 1", "generator", "10100100011"},
    {"generator", "x^10+x^8+x^5+x^2+x^2+x+1", "generator", "10100100011"},
    {"generator", "Mod(1, 2)*x^10 + Mod(1, 2)*x^8 + Mod(1, 2)*x^5 + Mod(1, 2)*x + Mod(1, 2)",
     "generator", "10100100011"},
    {"generator", "x^10+x^8+x^5+x+Z(2)^0", "generator", "10100100011"},
    {"generator", "Poly(x^10 + x^8 + x^5 + x + 1, GF(2))", "generator", "10100100011"},
    {"generator", "0x523", "generator", "10100100011"},
    {"generator", "(x^2+x+1)(x^8+x^7+x^3+x^2+1)", "generator", "10010100011"},
    {"generator", "[1 1 0 0 0 1 0 0 1 0 1]", NULL, "--ascending"},
    {"generator", "x^10+y^8+1", NULL, "two variables"},
    {"generator", "x^99999999999999999999+1", NULL, "limit"},
    {"walk", "(1, 13, 5, 10, 11, 9, 2, 4, 7, 14, 3, 6, 12, 8, 15)", "generator", "10100100011"},
    {"walk", "1 -> 13 -> 5 -> 10 -> 11 -> 9 -> 2 -> 4 -> 7 -> 14 -> 3 -> 6 -> 12 -> 8 -> 15 -> 1",
     "generator", "10100100011"},
    {"walk",
     "(1,13), \\, (13,5), \\, (5,10), \\, (10,11), \\, (11,9), \\, (9,2), \\, (2,4), \\, (4,7), "
     "\\, (7,14), \\, (14,3), \\, (3,6), \\, (6,12), \\, (12,8), \\, (8,15)",
     "generator", "10100100011"},
    {"walk", "1 13 5 11", NULL, "5 goes to 10 (blue) or 5 (red)"},
    {"walk", "3 6 3 9", NULL, "vertex 3 is repeated"},
    {"psi", "(6, 3, 9, 13, 5, 10, 11) \\circ (4, 7, 1, 2) ∘ (14, 12, 8, 15)", "trees", "8"},
    {"psi", "(6,3,9,13,5,10,11)(4,7,1,2)", NULL, "8, 12, 14, 15"},
};

TEST(each_spelling_gives_its_value_or_its_refusal)
{
    for (size_t i = 0; i < sizeof rows / sizeof rows[0]; i++) {
        const char *file = scratch_file("input", format("%s\n", rows[i].text));
        const char *lines[] = {format("%s \"%s\"", rows[i].command, rows[i].text),
                               format("%s --file %s", rows[i].command, file),
                               format("%s %s", rows[i].command, rows[i].text)};
        for (size_t k = 0; k < (rows[i].text[0] != '\0' ? 3 : 1); k++) {
            if (rows[i].key != NULL) {
                assert_string_equal(value(NULL, lines[k], rows[i].key), rows[i].expected);
            } else {
                const bool limit = strcmp(rows[i].expected, "limit") == 0;
                assert_contains(refusal(NULL, lines[k], limit ? GW_LIMIT : GW_REFUSED),
                                rows[i].expected);
            }
        }
    }
}

TEST(the_report_says_how_the_bits_were_read)
{
    assert_contains(run(NULL, "sequence 011101"), "read as one period");
    assert_contains(run(NULL, "sequence --prefix 011101"), "read as a prefix");
    assert_lacks(run(NULL, "sequence --prefix 011101"), "not unique");
    assert_contains(run(NULL, "sequence --prefix 0000010001"), "not unique");
    assert_contains(run(NULL, "sequence --prefix 0000010001 --json"), "\"unique\": false");
    assert_contains(run(NULL, "sequence 0000100110101111000"), "unwrapped");
    assert_string_equal(value(NULL, "sequence 0000100110101111000", "span"), "15");
    assert_contains(run(NULL, "sequence 110110110"), "true period is 3");
    assert_contains(run(NULL, "generator 0x523"), "x^10 + x^8 + x^5 + x + 1");
    assert_contains(
        run(NULL, format("sequence --file %s", scratch_file("titled", "My key stream\n0010111\n"))),
        "My key stream");
}

TEST(both_polynomials_are_named_and_the_span_stands_apart)
{
    const char *report = run(NULL, "sequence --prefix 0110010101101");
    assert_contains(report, "span                  7\n");
    assert_contains(report, "minimal polynomial    x^7 ");
    assert_contains(report, "connection polynomial x^6 ");
}

TEST(a_length_that_fits_an_order_gets_its_repeated_window)
{
    assert_string_equal(value(NULL, "sequence 000100110101110", "kind"), "other");
    assert_string_equal(value(NULL, "sequence 1101101", "repeat"),
                        "{\"window\": \"110\", \"first\": 1, \"second\": 4}");
    assert_contains(run(NULL, "sequence 1101101"), "110 repeats, at bits 1 and 4");
    assert_contains(run(NULL, "sequence 0001011"), "000 stands at bit 1");
    assert_string_equal(value(NULL, "sequence 0011", "kind"), "other"); /* order 2 */
}

TEST(a_raw_file_is_read_top_bit_first)
{
    const char *line = format("sequence --bytes --file %s", scratch_file("raw", "\x09\xaf"));
    assert_string_equal(value(NULL, line, "modified.labels"), "000100110101111");
}

TEST(a_series_must_be_a_modified_sequence)
{
    assert_contains(refusal(NULL, "series 0101", GW_REFUSED), "this has 4");
    assert_contains(refusal(NULL, "series 1101101", GW_REFUSED), "110 repeats");
    assert_contains(run(NULL, "sequence 101001101111000"), "c_H = x^10 + x^8 + x^5 + x + 1;");
}

TEST(a_register_must_be_primitive_or_at_least_nonsingular)
{
    assert_string_equal(value(NULL, "construct lfsr x^5+x^2+1", "minpoly"), "100101");
    assert_contains(refusal(NULL, "construct lfsr x^4+x^2+1", GW_REFUSED), "factor x^2 + x + 1");
    assert_contains(refusal(NULL, "construct lfsr 11111", GW_REFUSED), "is 5 and not 15");
    assert_contains(refusal(NULL, "construct lfsr x^2+x+1", GW_REFUSED), "from 3 to 26");
    assert_contains(refusal(NULL, "psi --lfsr x^4+x", GW_REFUSED), "singular");
    assert_string_equal(value(NULL, "psi --lfsr=x^3+1", "cycles"), "[[1, 2, 3], [4, 7, 6], [5]]");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_spelling_gives_its_value_or_its_refusal),
        cmocka_unit_test(the_report_says_how_the_bits_were_read),
        cmocka_unit_test(both_polynomials_are_named_and_the_span_stands_apart),
        cmocka_unit_test(a_length_that_fits_an_order_gets_its_repeated_window),
        cmocka_unit_test(a_raw_file_is_read_top_bit_first),
        cmocka_unit_test(a_series_must_be_a_modified_sequence),
        cmocka_unit_test(a_register_must_be_primitive_or_at_least_nonsingular),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
