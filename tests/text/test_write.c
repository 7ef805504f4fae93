/* Fitting values to a width, wrapping, splitting words, and picking from JSON. */
#include "gammawalk/text/json.h"
#include "gammawalk/text/words.h"
#include "gammawalk/text/wrap.h"
#include "gammawalk/text/write_walk.h"
#include "support/plain.h"

#include <string.h>

static void assert_fits(gw_buffer *out, bool whole, size_t width)
{
    assert_true(out->length <= width);
    assert_int_equal(strstr(gw_buffer_text(out), "[...]") == NULL, whole);
    gw_buffer_reset(out);
}

TEST(a_value_fits_its_width_and_marks_any_gap)
{
    gw_rng rng = gw_rng_seeded(14);
    gw_buffer out = {0};
    for (size_t round = 0; round < 2000; round++) {
        const size_t width = 34 + gw_rng_below(&rng, 100);
        gw_walk walk = random_walk(&rng, 3 + round % 8, gw_rng_below(&rng, 300));
        gw_poly p = random_bits(&rng, gw_rng_below(&rng, 200));
        gw_partial_poly g = {0};
        gw_poly_trim(&p);
        gw_walk_generator(&g, &walk);
        assert_fits(&out, gw_write_poly_within(&out, &p, width), width);
        assert_fits(&out, gw_write_bits_within(&out, &p, width), width);
        assert_fits(&out, gw_write_vertices(&out, &walk, gw_walk_size(&walk), width), width);
        assert_fits(&out, gw_write_partial_bits(&out, &g, width), width);
        gw_walk_clear(&walk);
        gw_bits_clear(&p);
        gw_bits_clear(&g.values);
    }
    gw_buffer_clear(&out);
}

TEST(a_run_of_powers_gets_dots_and_a_count_is_rounded)
{
    gw_buffer out = {0};
    gw_poly all = {0};
    gw_poly_all_ones(&all, 1048575);
    assert_true(gw_write_poly_within(&out, &all, 34));
    assert_string_equal(out.data, "x^1048574 + x^1048573 + ... + 1");
    gw_buffer_reset(&out);
    gw_write_count(&out, "12345678", 8);
    gw_write_count(&out, "166153499473", 8);
    gw_write_count(&out, "996000000", 8);
    assert_string_equal(out.data, "123456781.7e111.0e9");
    gw_bits_clear(&all);
    gw_buffer_clear(&out);
}

TEST(wrapping_breaks_at_spaces_or_else_within_a_word)
{
    gw_buffer out = {0};
    gw_put_wrapped(&out, "one two three four\n\n0123456789012345", 2, 14);
    assert_string_equal(out.data, "one two\n  three four\n\n  012345678901\n  2345\n");
    gw_buffer_clear(&out);
}

TEST(words_end_at_a_semicolon_outside_brackets_and_quotes)
{
    static const char *const cases[][3] = {
        {"a  b; c", "a|b|", " c"},
        {"save 'my file; 2' # note", "save|my file; 2|", ""},
        {"s [0; 1] \\; ['0', '1']\nnext", "s|[0;|1]|\\;|['0',|'1']|", "next"},
        {"a\xc2\xa0"
         "b \"\"",
         "a|b||", ""}};
    for (size_t i = 0; i < 4; i++) {
        gw_words words = {0};
        gw_buffer out = {0};
        assert_string_equal(gw_words_split(&words, cases[i][0]), cases[i][2]);
        for (size_t k = 0; k < words.count; k++) {
            gw_putf(&out, "%s|", words.items[k]);
        }
        assert_string_equal(gw_buffer_text(&out), cases[i][1]);
        gw_words_clear(&words);
        gw_buffer_clear(&out);
    }
}

static void assert_picks(const char *only, bool bare, const char *expected)
{
    gw_buffer out = {0};
    gw_json json;
    gw_error error;
    gw_json_begin(&json, &out, GW_POLY_BITS, only, bare);
    gw_json_put_text(&json, "name", "a \"b\"");
    for (size_t i = 0; i < 2; i++) {
        if (gw_json_key(&json, i == 0 ? "in" : "other")) {
            gw_json_open_object(&json);
            if (gw_json_key(&json, i == 0 ? "list" : "late")) {
                gw_json_open_numbers(&json);
                gw_json_number(&json, 1);
                gw_json_number(&json, 2);
                gw_json_close_array(&json);
            }
            gw_json_close_object(&json);
        }
    }
    assert_string_equal(gw_json_end(&json, &error) ? out.data : error.text, expected);
    gw_buffer_clear(&out);
}

TEST(json_is_whole_or_one_value)
{
    assert_picks(
        NULL, false,
        "{\"name\": \"a \\\"b\\\"\", \"in\": {\"list\": [1, 2]}, \"other\": {\"late\": [1, 2]}}\n");
    assert_picks("name", true, "a \"b\"\n");
    assert_picks("name", false, "\"a \\\"b\\\"\"\n");
    assert_picks("in", true, "{\"list\": [1, 2]}\n");
    assert_picks("in.list", true, "1 2\n");
    assert_picks("in.list", false, "[1, 2]\n");
    assert_picks("list", true, "this report has no key 'list': it has name, in, other");
    assert_picks("in.late", true, "this report has no key 'in.late': it has list");
    assert_picks("name.x", true, "this report has no key 'name.x'");
}

TEST(a_narrow_width_reads_nothing_past_the_value)
{
    gw_buffer out = {0};
    gw_partial_poly p = {.top = 11};
    gw_poly_set_word(&p.values, 0x523);
    assert_true(gw_write_partial_bits(&out, &p, 8));
    assert_string_equal(gw_buffer_text(&out), "10100100011");

    gw_walk path = {.order = 20, .start = 349525};
    gw_bits_zeros(&path.labels, 64);
    gw_buffer_reset(&out);
    assert_false(gw_write_vertices(&out, &path, 65, 5));
    assert_string_equal(gw_buffer_text(&out), "[...] ");
    gw_walk_clear(&path);
    gw_bits_clear(&p.values);
    gw_buffer_clear(&out);
}

TEST(json_keeps_text_that_is_not_utf8)
{
    gw_buffer out = {0};
    gw_json json;
    gw_json_begin(&json, &out, GW_POLY_BITS, NULL, false);
    gw_json_put_text(&json, "file", "caf\xe9");
    assert_true(gw_json_end(&json, NULL));
    assert_string_equal(gw_buffer_text(&out), "{\"file\": \"caf\\\\xe9\"}\n");
    gw_buffer_clear(&out);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_value_fits_its_width_and_marks_any_gap),
        cmocka_unit_test(a_run_of_powers_gets_dots_and_a_count_is_rounded),
        cmocka_unit_test(wrapping_breaks_at_spaces_or_else_within_a_word),
        cmocka_unit_test(words_end_at_a_semicolon_outside_brackets_and_quotes),
        cmocka_unit_test(json_is_whole_or_one_value),
        cmocka_unit_test(a_narrow_width_reads_nothing_past_the_value),
        cmocka_unit_test(json_keeps_text_that_is_not_utf8),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
