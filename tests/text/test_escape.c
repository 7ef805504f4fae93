#include "support/check.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

#include <string.h>

TEST(decodes_only_valid_utf8)
{
    static const struct {
        const char *text;
        size_t size;
        uint32_t code;
    } valid[] = {
        {"a", 1, 'a'}, {"Ψ", 2, 0x3a8}, {"→", 3, 0x2192}, {"\xf4\x8f\xbf\xbf", 4, 0x10ffff}};
    static const char *const invalid[] = {"\x80",         "\xc0\xaf",        "\xe0\x9f\xbf",
                                          "\xed\xa0\x80", "\xe2\x86",        "\xe2\x28\xa1",
                                          "\xff",         "\xf4\x90\x80\x80"};
    uint32_t code = 0;
    for (size_t i = 0; i < GW_COUNT(valid); i++) {
        assert_int_equal(gw_utf8_decode(&code, valid[i].text, valid[i].size), valid[i].size);
        char bytes[GW_UTF8_MAX];
        assert_int_equal(gw_utf8_encode(bytes, code), valid[i].size);
        assert_memory_equal(bytes, valid[i].text, valid[i].size);
        assert_int_equal(gw_utf8_count(bytes, valid[i].size), 1);
        assert_int_equal(code, valid[i].code);
    }
    for (size_t i = 0; i < GW_COUNT(invalid); i++) {
        assert_int_equal(gw_utf8_decode(&code, invalid[i], strlen(invalid[i])), 0);
    }
}

TEST(shows_what_a_terminal_would_obey)
{
    static const char text[] = "Ψ\x1b[2J\n\0\x7f\xc2\x9b\x9b\xe2\x80\xae\xe2\x80\xac\U000e0041 x²";
    gw_buffer out = {0};
    gw_put_escaped(&out, text, sizeof text - 1);
    assert_string_equal(gw_buffer_text(&out),
                        "Ψ\\x1b[2J\\x0a\\x00\\x7f\\u009b\\x9b\\u202e\\u202c\\U000e0041 x²");
    gw_buffer_clear(&out);
}

TEST(a_users_name_for_a_greek_letter_makes_the_text_verbatim)
{
    gw_buffer out = {0};
    gw_put_escaped(&out, "Gammage", strlen("Gammage"));
    assert_false(out.verbatim);
    gw_put_escaped(&out, "Ann Psi", strlen("Ann Psi"));
    assert_true(out.verbatim);
    gw_buffer_clear(&out);
}

TEST(an_excerpt_is_cut_between_characters)
{
    assert_string_equal(gw_excerpt_of("").text, "");
    assert_string_equal(gw_excerpt_of("a\tb").text, "a\\x09b");
    static const char *const cases[][2] = {{"a", "a"}, {"→", "→"}, {"\x1b", "\\x1b"}};
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        gw_buffer text = {0};
        gw_put_repeated(&text, cases[i][0], 200);
        const gw_excerpt excerpt = gw_excerpt_of(gw_buffer_text(&text));
        gw_buffer_reset(&text);
        gw_put_repeated(&text, cases[i][1], i < 2 ? 40 : 31);
        gw_put(&text, "...");
        assert_string_equal(excerpt.text, gw_buffer_text(&text));
        gw_buffer_clear(&text);
    }
}

TEST(a_long_path_keeps_its_end)
{
    gw_buffer path = {0};
    gw_put_repeated(&path, "/ΨΨΨ", 50);
    gw_put(&path, "/bits.txt");
    const gw_excerpt excerpt = gw_excerpt_of_path(gw_buffer_text(&path));
    assert_memory_equal(excerpt.text, "...", 3);
    assert_contains(excerpt.text, "Ψ/bits.txt");
    assert_lacks(excerpt.text, "\\x");
    gw_buffer_clear(&path);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(decodes_only_valid_utf8),
        cmocka_unit_test(shows_what_a_terminal_would_obey),
        cmocka_unit_test(a_users_name_for_a_greek_letter_makes_the_text_verbatim),
        cmocka_unit_test(an_excerpt_is_cut_between_characters),
        cmocka_unit_test(a_long_path_keeps_its_end),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
