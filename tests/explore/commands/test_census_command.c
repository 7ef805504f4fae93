#include "support/run.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>

TEST(an_exact_census_counts_spans_and_polynomials)
{
    assert_string_equal(value(NULL, "census", "exact"), "true");
    assert_string_equal(value(NULL, "census", "total"), "16");
    assert_string_equal(value(NULL, "census", "spans"), "{\"4\": 2, \"12\": 4, \"14\": 10}");
    assert_string_equal(
        value(NULL, "census", "minpolys"),
        "{\"10011\": 1, \"11001\": 1, \"1001001001001\": 4, \"111111111111111\": 10}");
    assert_contains(value(NULL, "census --poly terms", "minpolys"), "\"x^4 + x^3 + 1\": 1");
    assert_string_equal(value(NULL, "census", "greatest_share"), "0.625");
    assert_contains(value(NULL, "census", "heuristic_share"), "0.6179");
    assert_string_equal(value(NULL, "order 5; step 0110; census", "spans.25"), "306");
}

TEST(the_text_gives_shares_and_names_the_heuristic)
{
    const char *const text = run(NULL, "census");
    assert_contains(text, "  12       4   25.00%  ################\n");
    assert_contains(text, "  12       4  F/(x^2 + x + 1)\n");
    assert_contains(text, "   4       1  x^4 + x + 1\n");
    assert_contains(text, "occurs in 10 of the 16 cycles: 62.50%");
    assert_contains(text, "not a theorem, gives 61.80%");
    assert_lacks(text, "--full");
    assert_lacks(text, "seed");
    assert_contains(run(NULL, "census --poly hex"), "  12       4  0x1249\n");
}

TEST(of_many_polynomials_the_commonest_come_with_the_way_to_the_rest)
{
    const char *const text = run(NULL, "census -n 6");
    assert_contains(text, "   6         6   <0.01%  .\n");
    assert_contains(text, "1239 minimal polynomials");
    assert_contains(text, "--full lists them all");
    assert_in_range(occurrences(text, "\n"), 24 + 10, 50);
    assert_in_range(occurrences(run(NULL, "census -n 6 --full"), "\n"), 24 + 1239, 1300);
}

TEST(a_sample_has_an_interval_round_each_share)
{
    json_t *const report = json_loads(run(NULL, "census -n 9 --sample 400 --json"), 0, NULL);
    assert_true(json_is_false(json_object_get(report, "exact")));
    assert_null(json_object_get(report, "minpolys"));
    assert_int_equal(json_integer_value(json_object_get(report, "seed")), 1);
    const json_t *const intervals = json_object_get(report, "intervals");
    const char *span = NULL;
    json_t *count = NULL;
    json_int_t total = 0;
    json_object_foreach(json_object_get(report, "spans"), span, count)
    {
        const json_t *const interval = json_object_get(intervals, span);
        const double share = json_number_value(count) / 400;
        assert_true(json_real_value(json_array_get(interval, 0)) < share);
        assert_true(json_real_value(json_array_get(interval, 1)) > share);
        total += json_integer_value(count);
    }
    assert_int_equal(total, 400);
    assert_true(json_equal(json_object_get(report, "greatest_interval"),
                           json_object_get(intervals, "510")));
    json_decref(report);
    assert_contains(run(NULL, "census -n 3 --sample 4"),
                    "   3       4  100.00%   51.01% to 100.00%");
}

TEST(a_seed_fixes_the_sample)
{
    char *const first = strdup(value(NULL, "census -n 8 --sample 300 --seed 5", "spans"));
    assert_string_equal(value(NULL, "census -n 8 --sample 300 --seed 5", "spans"), first);
    assert_string_not_equal(value(NULL, "census -n 8 --sample 300 --seed 6", "spans"), first);
    free(first);
}

TEST(the_session_keeps_the_last_census_that_succeeded)
{
    gw_session session;
    gw_session_init(&session, 1);
    run(&session, "census");
    assert_int_equal(session.request, GW_WANT_CENSUS);
    assert_contains(refusal(&session, "census -n 7", GW_LIMIT), "--sample");
    assert_contains(refusal(&session, "census --sample 0", GW_REFUSED), "from 1 to");
    assert_contains(refusal(&session, "census --sample many", GW_REFUSED), "'many'");
    refusal(&session, "census --sample 1000000000001", GW_LIMIT);
    refusal(&session, "census 5", GW_USAGE);
    session.job.tick = stop_at_once;
    refusal(&session, "census -n 6", GW_STOPPED);
    refusal(&session, "census --sample 10", GW_STOPPED);
    assert_int_equal(session.census.order, 4);
    assert_int_equal(session.census.total, 16);
    gw_session_clear(&session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_exact_census_counts_spans_and_polynomials),
        cmocka_unit_test(the_text_gives_shares_and_names_the_heuristic),
        cmocka_unit_test(of_many_polynomials_the_commonest_come_with_the_way_to_the_rest),
        cmocka_unit_test(a_sample_has_an_interval_round_each_share),
        cmocka_unit_test(a_seed_fixes_the_sample),
        cmocka_unit_test(the_session_keeps_the_last_census_that_succeeded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
