#include "support/run.h"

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
    assert_between(occurrences(text, "\n"), 24 + 10, 50);
    assert_between(occurrences(run(NULL, "census -n 6 --full"), "\n"), 24 + 1239, 1300);
}

TEST(a_sample_has_an_interval_round_each_share)
{
    json_t *const report = json_report(NULL, "census -n 9 --sample 400");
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

TEST(a_plain_census_has_the_spans_of_the_de_bruijn_sequences)
{
    assert_string_equal(value(NULL, "census --plain", "spans"),
                        "{\"12\": 4, \"14\": 4, \"15\": 8}");
    assert_string_equal(value(NULL, "census --plain -n 5", "spans"),
                        "{\"21\": 8, \"23\": 12, \"24\": 20, \"25\": 32, \"26\": 36, \"27\": 64, "
                        "\"28\": 180, \"29\": 224, \"30\": 448, \"31\": 1024}");
    assert_string_equal(value(NULL, "census --plain", "greatest_span"), "15");
    assert_string_equal(value(NULL, "census --plain", "greatest_share"), "0.5");
    assert_lacks(run(NULL, "census --plain --json"), "heuristic");
    assert_lacks(run(NULL, "census --plain -n 9 --sample 20"), "heuristic");
    assert_lacks(run(NULL, "census --plain; export svg census -"), "heuristic");
    assert_contains(run(NULL, "census --plain; export csv census -"),
                    "span,count,share\n12,4,0.25");
}

TEST(the_families_have_their_known_sizes)
{
    assert_string_equal(value(NULL, "find -n 5 --span 5; census --of neighbours", "total"), "35");
    assert_string_equal(value(NULL, "psi --lfsr x^6+x+1; census --of neighbours", "total"), "155");
    assert_string_equal(value(NULL, "find -n 7 --span 7; census --of neighbours", "total"), "651");
    assert_string_equal(value(NULL, "psi --lfsr 1111111; census --of trees", "total"), "393216");
    assert_string_equal(value(NULL, "step 01; census --of completions", "total"), "6");
    assert_contains(run(NULL, "step 01; census --of completions; export svg census -"),
                    "The walk: 15 14 3");
}

TEST(a_family_that_cannot_be_counted_says_what_to_do)
{
    assert_contains(refusal(NULL, "census --of trees", GW_REFUSED), "psi --random");
    assert_contains(refusal(NULL, "census --of neighbours", GW_REFUSED), "1 of the 15");
    assert_contains(refusal(NULL, "census --of tree", GW_REFUSED), "'trees'");
    assert_contains(refusal(NULL, "census -n 7 --of completions --plain", GW_LIMIT),
                    "'census --of completions --plain --sample 100'");
    assert_contains(run(NULL, "step 000; census --of completions"), "dead end");
    assert_string_equal(value(NULL, "step 000; census --of completions --sample 5", "total"), "0");
    assert_lacks(run(NULL, "step 01; hide; census --of completions"), "14");
}

TEST(a_span_lists_its_cycles_as_find_does)
{
    char *const found = strdup(value(NULL, "find -n 5 --span 25 --all", "list.labels"));
    assert_string_equal(value(NULL, "census -n 5 --span 25", "list.labels"), found);
    free(found);
    assert_string_equal(value(NULL, "census --span 13", "count"), "0");
    assert_contains(run(NULL, "step 01; census --of completions --span 14"), "Cycle 5 of 5");
}

TEST(the_trees_left_finish_from_the_cycles_as_they_are_now)
{
    static const char *const states[] = {"psi --starts 6 4 14", "psi --starts 6 4 14; join b",
                                         "psi --starts 6 4 14; join b c", "find --span 4; split 3",
                                         "psi --starts 6 4 14; flip g"};
    for (size_t i = 0; i < sizeof states / sizeof *states; i++) {
        gw_session session;
        gw_session_init(&session, 1);
        run(&session, states[i]);
        json_t *const report = json_report(&session, "trees --left");
        const json_t *const list = json_object_get(report, "list");
        assert_string_equal(format("%zu", json_array_size(list)),
                            value(NULL, states[i], "trees_left"));
        assert_string_equal(json_string_value(json_object_get(report, "trees")),
                            value(&session, "census --of trees", "total"));
        for (size_t k = 0; k < json_array_size(list); k++) {
            const json_t *const pairs = json_object_get(json_array_get(list, k), "pairs");
            gw_buffer line = {0};
            gw_put(&line, states[i]);
            for (size_t p = 0; p < json_array_size(pairs); p++) {
                gw_putf(&line, "; join %s", json_string_value(json_array_get(pairs, p)));
            }
            assert_string_equal(
                value(NULL, line.data, "labels"),
                json_string_value(json_object_get(json_array_get(list, k), "labels")));
            gw_buffer_clear(&line);
        }
        json_decref(report);
        gw_session_clear(&session);
    }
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
        cmocka_unit_test(a_plain_census_has_the_spans_of_the_de_bruijn_sequences),
        cmocka_unit_test(the_families_have_their_known_sizes),
        cmocka_unit_test(a_family_that_cannot_be_counted_says_what_to_do),
        cmocka_unit_test(a_span_lists_its_cycles_as_find_does),
        cmocka_unit_test(the_trees_left_finish_from_the_cycles_as_they_are_now),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
