#include "support/check.h"

#include "gammawalk/text/json.h"

static void put_element(gw_json *json, int64_t span, const char *name)
{
    gw_json_open_object(json);
    gw_json_put_integer(json, "span", span);
    if (name != NULL) {
        gw_json_put_text(json, "name", name);
        gw_json_put_real(json, "share", 0.5);
    }
    gw_json_put_text(json, "note", NULL);
    if (gw_json_key(json, "walk")) {
        gw_json_open_numbers(json);
        gw_json_number(json, 1);
        gw_json_integer(json, span);
        gw_json_close_array(json);
    }
    if (gw_json_key(json, "task")) {
        gw_json_open_object(json);
        gw_json_put_bool(json, "done", span > 0);
        gw_json_close_object(json);
    }
    gw_json_close_object(json);
}

static void put_report(gw_json *json)
{
    gw_json_put_integer(json, "least", INT64_MIN);
    gw_json_put_number(json, "most", UINT64_MAX);
    if (gw_json_key(json, "list")) {
        gw_json_open_array(json);
        put_element(json, 14, NULL);
        put_element(json, -1, "b");
        put_element(json, 4, NULL);
        gw_json_close_array(json);
    }
    if (gw_json_key(json, "empty")) {
        gw_json_open_array(json);
        gw_json_close_array(json);
    }
    if (gw_json_key(json, "words")) {
        gw_json_open_array(json);
        gw_json_text(json, "span");
        gw_json_close_array(json);
    }
    gw_json_put_integer(json, "span", -1);
}

static void check_picked(const char *only, bool bare, const char *expected)
{
    gw_buffer out = {0};
    gw_error error = {0};
    gw_json json;
    gw_json_begin(&json, &out, GW_POLY_BITS, only, bare);
    put_report(&json);
    assert_true(gw_json_end(&json, &error));
    assert_string_equal(gw_buffer_text(&out), expected);
    gw_buffer_clear(&out);
}

static void check_refused(const char *only, const char *message)
{
    gw_buffer out = {0};
    gw_error error = {0};
    gw_json json;
    gw_json_begin(&json, &out, GW_POLY_BITS, only, true);
    put_report(&json);
    assert_false(gw_json_end(&json, &error));
    assert_contains(error.text, message);
    assert_int_equal(out.length, 0);
    gw_buffer_clear(&out);
}

TEST(integers_keep_their_sign)
{
    check_picked("span", true, "-1\n");
    check_picked("least", false, "-9223372036854775808\n");
    check_picked("most", false, "18446744073709551615\n");
}

TEST(a_path_picks_from_every_element)
{
    check_picked("list.span", true, "14 -1 4\n");
    check_picked("list.span", false, "[14, -1, 4]\n");
    check_picked("list.walk", true, "[[1, 14], [1, -1], [1, 4]]\n");
    check_picked("list.task.done", true, "[true, false, true]\n");
    check_picked("list.task", false, "[{\"done\": true}, {\"done\": false}, {\"done\": true}]\n");
}

TEST(an_element_without_the_value_keeps_its_place)
{
    check_picked("list.name", true, "[null, \"b\", null]\n");
    check_picked("list.share", true, "null 0.5 null\n");
    check_picked("list.note", false, "[null, null, null]\n");
}

TEST(an_empty_array_gives_an_empty_list)
{
    check_picked("empty.span", true, "\n");
    check_picked("empty.span", false, "[]\n");
}

TEST(a_key_that_no_element_has_is_refused)
{
    check_refused("list.spam", "no key 'list.spam': it has span, note, walk, task");
    check_refused("list.span.x", "no key 'list.span.x'");
    check_refused("list.walk.x", "no key 'list.walk.x'");
    check_refused("words.span", "no key 'words.span'");
}

TEST(a_long_list_of_keys_ends_in_dots_after_a_whole_key)
{
    gw_buffer out = {0};
    gw_error error = {0};
    gw_json json;
    gw_json_begin(&json, &out, GW_POLY_BITS, "absent", true);
    for (uint32_t i = 0; i < 1000; i++) {
        gw_json_put_number(&json, "present", i);
    }
    assert_false(gw_json_end(&json, &error));
    assert_contains(error.text, "it has present, present, ");
    assert_contains(error.text, ", present, ...");
    gw_buffer_clear(&out);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(integers_keep_their_sign),
        cmocka_unit_test(a_path_picks_from_every_element),
        cmocka_unit_test(an_element_without_the_value_keeps_its_place),
        cmocka_unit_test(an_empty_array_gives_an_empty_list),
        cmocka_unit_test(a_key_that_no_element_has_is_refused),
        cmocka_unit_test(a_long_list_of_keys_ends_in_dots_after_a_whole_key),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
