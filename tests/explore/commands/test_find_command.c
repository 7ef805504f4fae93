#include "support/run.h"

#include "gammawalk/core/base/memory.h"

TEST(a_found_cycle_becomes_the_route_from_vertex_n)
{
    gw_session session;
    gw_session_init(&session, 1);
    assert_string_equal(value(&session, "start 3; find --minpoly x^4 + x + 1", "found"), "true");
    assert_string_equal(value(&session, "show", "walk"), "15 14 12 7 1 2 11 6 3 9 13 5 10 4 8");
    assert_string_equal(value(&session, "find --span 12", "minpoly"), "1001001001001");
    assert_string_equal(value(&session, "undo", "span"), "4");
    assert_lacks(run(&session, "find --span 14"), "seed");
    gw_session_clear(&session);
}

TEST(the_witness_is_the_reciprocal_of_the_generator_over_the_gcd)
{
    assert_string_equal(value(NULL, "find --minpoly x^4+x^3+1", "witness"), "1");
    /* (x^2 + x + 1)(x^8 + x^7 + x^4 + x^2 + x + 1) is this generator. */
    assert_string_equal(value(NULL, "find --span 12", "generator"), "10011100101");
    assert_contains(run(NULL, "find --span 12"), "(c_H/d)* = x^8 + x^7 + x^6 + x^4 + x + 1\n");
}

TEST(none_comes_with_its_reason_and_changes_nothing)
{
    static const char *const cases[][2] = {
        {"--span 3", "at least n = 5"},
        {"--span 31", "at most 30"},
        {"--span 29", "F has only 6 of degree 5."},
        {"--span 10", "all 2048 cycles"},
        {"--minpoly (x^5+x^2+1)(x^5+x^3+1)", "this is a proof"},
        {"--minpoly (x+1)(x^5+x^2+1)", "the factor x + 1, but"},
        {"--minpoly x^4+x+1", "the factor x^4 + x + 1, but"},
        {"--minpoly (x^5+x^2+1)^2 --all", "x^5 + x^2 + 1 more than once"},
    };
    gw_session session;
    gw_session_init(&session, 1);
    run(&session, "order 5; step 01");
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        const char *const line = format("find %s", cases[i][0]);
        assert_string_equal(value(&session, line, "found"), "false");
        assert_string_equal(value(&session, line, "exhaustive"), "true");
        assert_contains(value(&session, line, "reason"), cases[i][1]);
        assert_contains(run(&session, line), "None: no Hamiltonian cycle of Gamma_5");
    }
    assert_string_equal(value(&session, "show", "labels"), "01");
    assert_contains(value(NULL, "find --minpoly 11111", "reason"), "of f is 5, and Theorem 1");
    assert_contains(value(NULL, "find -n 12 --span 4093", "reason"),
                    "1 of degree 2, 2 of degree 3, 3 of degree 4, 9 of degree 6 and 335 of");
    assert_contains(value(NULL, "find -n 20 --minpoly x^1000+x+1", "reason"), "remainder");
    gw_session_clear(&session);
}

TEST(a_random_search_says_not_found_and_never_none)
{
    json_t *const report = json_report(NULL, "find -n 7 --span 35");
    assert_true(json_is_false(json_object_get(report, "found")));
    assert_true(json_is_false(json_object_get(report, "exhaustive")));
    assert_true(json_is_null(json_object_get(report, "witness")));
    assert_int_equal(json_integer_value(json_object_get(report, "seed")), 1);
    const char *const reason = json_string_value(json_object_get(report, "reason"));
    assert_contains(reason, "Not found");
    assert_lacks(reason, "None");
    assert_lacks(reason, "none");
    const json_int_t effort = json_integer_value(json_object_get(report, "exact_effort"));
    assert_contains(reason, format("--effort %d,", (int)effort));
    assert_contains(reason, "from about 70 up");
    assert_string_equal(json_string_value(json_object_get(report, "method")), "sampling");
    json_decref(report);
}

TEST(above_order_6_the_search_is_random_or_takes_a_register)
{
    assert_string_equal(value(NULL, "find -n 14 --span 16382", "span"), "16382");
    assert_contains(run(NULL, "find -n 7 --span 119"), "seed    1\n");
    assert_string_equal(value(NULL, "find -n 9 --minpoly x^9+x^4+1", "minpoly"), "1000010001");
    assert_lacks(run(NULL, "find -n 9 --span 9"), "seed");
}

TEST(each_method_is_named_and_says_whether_it_is_exhaustive)
{
    static const char *const cases[][4] = {
        {"-n 8 --span 10", "theorem", "true", "5n/4"},
        {"-n 8 --minpoly (x^8+x^4+x^3+x^2+1)(x^2+x+1)", "theorem", "true", "5n/4"},
        {"-n 4 --span 12", "enumeration", "true", "in turn"},
        {"-n 7 --span 21", "decimation", "true", "816"},
        {"-n 7 --minpoly (x^7+x+1)(x^7+x^3+1)", "prefixes", "true", "proof"},
        {"-n 7 --span 7", "register", "false", "m-sequence"},
        {"-n 7 --span 119", "sampling", "false", "random"},
    };
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        const char *const line = format("find %s", cases[i][0]);
        assert_string_equal(value(NULL, line, "method"), cases[i][1]);
        assert_string_equal(value(NULL, line, "exhaustive"), cases[i][2]);
        assert_contains(run(NULL, line), cases[i][3]);
    }
    assert_lacks(run(NULL, "find -n 7 --span 14"), "seed");
    assert_string_equal(value(NULL, "find -n 7 --span 14", "seed"), "1");
}

TEST(where_sampling_fails_the_search_goes_by_direction)
{
    json_t *const report = json_report(NULL, "find -n 8 --span 200");
    assert_string_equal(json_string_value(json_object_get(report, "method")), "directed");
    assert_int_equal(json_integer_value(json_object_get(report, "span")), 200);
    assert_int_equal(json_integer_value(json_object_get(report, "tried")), 1 << 20);
    json_decref(report);
}

/* What version 1.0.0 gives. */
TEST(a_seed_keeps_its_cycle_and_the_draws_after_it)
{
    static const char *const cases[][3] = {
        {"-n 7 --span 105 --seed 2", "2701", "0001001010010011100001011111110100001101"},
        {"-n 8 --span 230 --seed 3", "4252", "0000010100001001001110001000111010010000"},
        {"-n 9 --span 492 --seed 4 --effort 9", "527", "1011001010100011100101000101100000011110"},
    };
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        const char *const line = format("find %s", cases[i][0]);
        assert_string_equal(value(NULL, line, "tried"), cases[i][1]);
        assert_contains(value(NULL, line, "labels"), cases[i][2]);
    }
    for (uint32_t span = 10; span <= 16; span += 6) {
        assert_contains(value(NULL, format("order 8; find --span %u; random", span), "labels"),
                        "100010100110011110010011111111001110100000010010101000011111");
    }
}

TEST(all_lists_a_low_span_beyond_order_6_and_alone_every_cycle)
{
    assert_string_equal(value(NULL, "find -n 7 --span 7 --all", "count"), "18");
    assert_contains(run(NULL, "find -n 7 --minpoly 0x124dbf93 --all"), "Cycle 1 of 1\n");
    assert_string_equal(value(NULL, "find -n 9 --span 18 --all", "list"), "[]");
    assert_string_equal(value(NULL, "find -n 3 --all", "count"), "2");
    assert_int_equal(occurrences(run(NULL, "find --all"), " of 16\n"), 16);
    assert_string_equal(value(NULL, "find -n 5 --all", "count"), "2048");
}

TEST(all_lists_every_cycle)
{
    json_t *const report = json_report(NULL, "find -n 5 --span 15 --all");
    const json_t *const list = json_object_get(report, "list");
    assert_int_equal(json_integer_value(json_object_get(report, "count")), 10);
    assert_int_equal(json_array_size(list), 10);
    static const char *const keys[] = {"walk", "labels", "generator", "minpoly", "span", "witness"};
    for (size_t i = 0; i < GW_COUNT(keys); i++) {
        assert_true(json_equal(json_object_get(json_array_get(list, 0), keys[i]),
                               json_object_get(report, keys[i])));
    }
    json_decref(report);
    assert_string_equal(value(NULL, "find --span 8 --all", "list"), "[]");
    const char *const text = run(NULL, "find --minpoly F --all");
    assert_contains(text, "Cycle 10 of 10\n");
    assert_contains(text, "c_H     x^10 + x^8 + x^5 + x + 1\n"); /* of Table 2 */
}

TEST(hidden_answers_stay_out_of_the_text)
{
    assert_lacks(run(NULL, "hide; find --span 12"), "witness");
    const char *const text = run(NULL, "hide; find --all");
    assert_contains(text, "labels");
    assert_lacks(text, "x^");
}

static bool stop_listing(void *data, const char *what, uint64_t done, uint64_t total)
{
    (void)data, (void)done, (void)total;
    return what[0] != 'l';
}

TEST(a_bad_question_or_a_stop_is_refused)
{
    gw_session session;
    gw_session_init(&session, 1);
    refusal(&session, "find", GW_USAGE);
    refusal(&session, "find --minpoly", GW_USAGE);
    refusal(&session, "find --span 12 14", GW_USAGE);
    refusal(&session, "find --span 12 --file f", GW_USAGE);
    assert_contains(refusal(&session, "find --span 4 --minpoly 10011", GW_USAGE), "not both");
    assert_contains(refusal(&session, "find --span wide", GW_REFUSED), "'wide'");
    assert_contains(refusal(&session, "find --minpoly 0", GW_REFUSED), "zero polynomial");
    assert_contains(refusal(&session, "find -n 7 --span 126 --all", GW_LIMIT), "n = 6");
    assert_contains(refusal(&session, "find -n 7 --span 35 --all", GW_LIMIT), "add --effort");
    assert_contains(refusal(&session, "find -n 6 --all", GW_LIMIT), "up to n = 5");
    assert_contains(refusal(&session, "find --span 4 --effort 0", GW_REFUSED), "from 1 to");
    assert_contains(refusal(&session, "find --span 4 --effort much", GW_REFUSED), "'much'");
    session.job.tick = stop_listing;
    assert_contains(refusal(&session, "find -n 5 --span 30 --all", GW_STOPPED), "listing");
    gw_session_clear(&session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_found_cycle_becomes_the_route_from_vertex_n),
        cmocka_unit_test(the_witness_is_the_reciprocal_of_the_generator_over_the_gcd),
        cmocka_unit_test(none_comes_with_its_reason_and_changes_nothing),
        cmocka_unit_test(a_random_search_says_not_found_and_never_none),
        cmocka_unit_test(above_order_6_the_search_is_random_or_takes_a_register),
        cmocka_unit_test(each_method_is_named_and_says_whether_it_is_exhaustive),
        cmocka_unit_test(where_sampling_fails_the_search_goes_by_direction),
        cmocka_unit_test(a_seed_keeps_its_cycle_and_the_draws_after_it),
        cmocka_unit_test(all_lists_a_low_span_beyond_order_6_and_alone_every_cycle),
        cmocka_unit_test(all_lists_every_cycle),
        cmocka_unit_test(hidden_answers_stay_out_of_the_text),
        cmocka_unit_test(a_bad_question_or_a_stop_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
