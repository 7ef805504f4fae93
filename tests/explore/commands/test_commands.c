/* Walking, joining, options and refusals. */
#include "gammawalk/explore/language/command.h"
#include "gammawalk/explore/language/complete.h"
#include "support/run.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/teach/lesson.h"

#include <jansson.h>
#include <string.h>

#define EXAMPLE_5 "psi --starts 6 4 14"

TEST(an_open_walk_reports_what_is_fixed_and_what_is_left)
{
    assert_string_equal(
        run(NULL, "step r red 1,b --json"),
        "{\"order\": 4, \"walk\": [15, 1, 13, 5, 10], \"labels\": \"1110\", \"hamiltonian\": "
        "false, "
        "\"generator\": \"10100?????1\", \"g\": \"1011??????1111\", \"dead_end\": false, "
        "\"completions\": \"4\", \"ahead\": 0}\n");
    const char *report = run(NULL, "step 1110");
    assert_contains(report, "x^3 + x^2 + 1, span 3");
    assert_contains(report, "4 (1)  12 (1)  14 (2)");
    assert_contains(report, "to 11: 3 cycles");
    assert_contains(report, "2*5 mod 16 = 10. Label 0 fixed the coefficient of x^6.");
    assert_contains(run(NULL, "walk 3 9"), "waits for vertex 15");
}

TEST(a_dead_end_is_allowed_and_says_what_it_cut_off)
{
    assert_contains(run(NULL, "walk 15 1 13; step b"), "Dead end: 5 can no longer be reached.");
    assert_string_equal(value(NULL, "step b b b", "dead_end"), "true");
    assert_contains(run(NULL, "step r r b b b"), "go back 3 arcs, to 13");
    assert_string_equal(value(NULL, "order 12; step 00000000000", "completions"), "0");
    assert_string_equal(value(NULL, "order 12; step 0", "completions"), "null");
    assert_contains(refusal(NULL, "walk 15 1 13 10; finish", GW_REFUSED),
                    "5 can no longer be reached");
}

TEST(the_closing_arc_may_be_named_or_not)
{
    assert_string_equal(value(NULL, "step rrrbrrbbrbrbbb", "labels"), "111011001010001");
    assert_string_equal(value(NULL, "step 111011001010001", "span"), "14");
    assert_contains(refusal(NULL, "step 111011001010000", GW_REFUSED), "closed");
}

TEST(the_route_ahead_stays_until_a_step_leaves_it)
{
    assert_string_equal(value(NULL, "greedy complement 1; back 12", "walk"), "1 13 5");
    assert_string_equal(value(NULL, "greedy complement 1; back 99; step r; next 2", "walk"),
                        "1 13 5 10");
    assert_string_equal(value(NULL, "greedy complement 1; back 99; step b", "ahead"), "0");
    assert_string_equal(value(NULL, "greedy complement 1; back 99; step b; undo; next 99", "span"),
                        "14");
    assert_contains(run(NULL, "greedy complement 1; back 11"), "would take red, but 5 is visited");
}

TEST(a_cycle_can_be_cut_and_rejoined)
{
    assert_string_equal(value(NULL, "greedy complement 1; split 5", "cycles"),
                        "[[1, 13, 10, 11, 9, 2, 4, 7, 14, 3, 6, 12, 8, 15], [5]]");
    assert_string_equal(value(NULL, "greedy complement 1; split (5,10); join 10", "generator"),
                        "10100100011");
    assert_string_equal(value(NULL, EXAMPLE_5 "; join b,c; split c; join d", "labels"),
                        "111100100011010");
    assert_string_equal(value(NULL, EXAMPLE_5 "; join 4; join --random", "hamiltonian"), "true");
}

TEST(arcs_pairs_and_numbers_have_several_spellings)
{
    assert_string_equal(value(NULL, "step (1, 1) complement double", "walk"), "15 1 13 5 10");
    assert_string_equal(value(NULL, EXAMPLE_5 "; join $b,c$", "span"), "4");
    assert_string_equal(value(NULL, EXAMPLE_5 "; join 11,4 (8,7)", "span"), "4");
    assert_string_equal(value(NULL, "start 0b0101; start 0x5; start $5$; start 5.", "walk"), "5");
    assert_string_equal(value(NULL, "sequence 1;1;0", "minpoly"), "111");
    assert_string_equal(value(NULL, "psi (1 2 3); (4 7 6); (5); trees", "trees"), "2");
    assert_string_equal(value(NULL, "lesson 'Example 8'", "span"), "12");
    assert_contains(run(NULL, "sequence 000100110101111000"), "The first 15 bits are a modified");
    assert_contains(run(NULL, "sequence 0001011100010111"), "The first 8 bits are a de Bruijn");
    assert_contains(run(NULL, "find --minpoly x^5+x^2+1"), "search was at n = 4");
    assert_contains(run(NULL, "order 9"), "too many cycles lie beyond it to count them");
}

TEST(an_input_sets_the_order_unless_n_is_contrary)
{
    assert_string_equal(value(NULL, "walk 7 1 5 2 3 6 4", "order"), "3");
    assert_string_equal(value(NULL, "sequence 0x077CB531", "order"), "5");
    assert_string_equal(value(NULL, "order 7; psi (1 2 3)(4 7 6)(5)", "order"), "3");
    assert_string_equal(value(NULL, "construct lfsr x^6+x+1", "order"), "6");
    assert_contains(refusal(NULL, "sequence 0010111 -n 4", GW_REFUSED),
                    "has order 3, but -n says 4");
    assert_contains(refusal(NULL, "-n5 psi --lfsr x^4+1", GW_REFUSED),
                    "has order 4, but -n says 5");
}

TEST(bad_input_gets_its_cause_and_changes_nothing)
{
    static const struct {
        const char *line;
        gw_fault fault;
        const char *says;
    } cases[] = {
        {"walk 3 7", GW_REFUSED, "3 -> 7 is not an arc of Gamma_4: 3 goes to 6 (blue) or 9 (red)"},
        {"walk 8 0", GW_REFUSED, "0 is not a vertex"},
        {"step r r r r", GW_REFUSED,
         "arc 3 of 4: 5 -> 5 (red) would visit 5 again: take blue, to 10"},
        {"step green", GW_REFUSED, "'green' is not an arc"},
        {"start 16", GW_REFUSED, "its vertices are 1 to 15"},
        {"order 2", GW_REFUSED, "from 3 to 26"},
        {"order 4294967300", GW_REFUSED, "from 3 to 26"},
        {"order 99999999999999999999", GW_REFUSED, "too large"},
        {"order -5", GW_REFUSED, "whole number"},
        {"next", GW_REFUSED, "the route ends here"},
        {"redo", GW_REFUSED, "nothing to redo"},
        {"join a", GW_REFUSED,
         "within one cycle, which it would split: the pairs that join now are c, d, e"},
        {"join c d", GW_REFUSED, "pair d (1,14) lies within one cycle"},
        {"join z", GW_REFUSED, "no pair 'z'"},
        {"join 15", GW_REFUSED, "in no pair"},
        {"join (7,9)", GW_REFUSED, "must add up to 15"},
        {"split c", GW_REFUSED, "on two cycles"},
        {"psi (6 3 9 13 5 10)(11 4 7 1 2)(14 12 8 15)", GW_REFUSED, "cycle 1: it does not close"},
        {"psi --starts 99", GW_REFUSED, "99 is not a vertex"},
        {"psi --route", GW_REFUSED, "not a Hamiltonian cycle yet"},
        {"generator x^4", GW_REFUSED, "begins at"},
        {"greedy dubble", GW_REFUSED, "did you mean 'double'?"},
        {"construct nothing", GW_REFUSED, "granddaddy, grandmama"},
        {"step r --only span", GW_REFUSED, "no key 'span'"},
        {"show --poly octal", GW_REFUSED, "terms, bits, hex or latex"},
        {"jion b", GW_USAGE, "did you mean 'join'?"},
        {"\033[2Jx", GW_USAGE, "'\\x1b[2Jx'"},
        {"order", GW_USAGE, "write 'order N'"},
        {"undo twice", GW_USAGE, "'twice' is one argument too many"},
        {"greedy double --al", GW_USAGE, "did you mean --all?"},
        {"walk --file", GW_USAGE, "needs a value"},
        {"psi --random --route", GW_USAGE, "not both"}};
    gw_session session;
    gw_session_init(&session, 1);
    run(&session, EXAMPLE_5 "; join b; step r");
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        assert_contains(refusal(&session, cases[i].line, cases[i].fault), cases[i].says);
    }
    gw_session_clear(&session);
}

TEST(a_stop_during_a_long_pass_keeps_the_state)
{
    gw_session session;
    gw_session_init(&session, 1);
    session.job.tick = stop_at_once;
    assert_contains(refusal(&session, "greedy complement -n 21", GW_STOPPED),
                    "nothing was changed");
    assert_contains(refusal(&session, "psi --random -n 21", GW_STOPPED), "nothing was changed");
    gw_session_clear(&session);
}

/* A half-filled cache would give the next try a wrong answer. */
TEST(a_pass_stopped_midway_spoils_nothing)
{
    static const struct {
        const char *setting, *line, *pass;
    } cases[] = {{"order 21", "psi --random", "building Psi"},
                 {"order 21", "psi --lfsr x^21+x^20+x^19+1", "tracing cycles"},
                 {"order 21; psi --starts 5 6 7", "join a", "listing pairs"},
                 {"order 21; psi --starts 5 6 7", "join --random", "gathering the edges"},
                 {"order 21; construct lfsr x^21+x^2+1", "psi --route", "following a cycle"},
                 {"order 21; construct lfsr x^21+x^2+1", "back 9000", "counting completions"},
                 {"order 22", "step r", "looking for a dead end"}};
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        char *const expected = strdup(run(NULL, format("%s; %s", cases[i].setting, cases[i].line)));
        gw_session session;
        gw_session_init(&session, 1);
        assert_true(gw_dispatch_line(&session, cases[i].setting, &(gw_output){0}, NULL));
        gw_buffer report = {0};
        gw_error error = {0};
        int64_t ticks_left = 0;
        session.job = (gw_job){.tick = count_down, .data = &ticks_left, .threads = 1};
        bool met = false;
        for (int64_t allowed = 1; !met; allowed++) {
            ticks_left = allowed;
            assert_false(
                gw_dispatch_line(&session, cases[i].line, &(gw_output){.out = &report}, &error));
            assert_int_equal(error.fault, GW_STOPPED);
            met = strstr(error.text, cases[i].pass) != NULL;
        }
        session.job.tick = NULL;
        assert_string_equal(run(&session, cases[i].line), expected);
        gw_buffer_clear(&report);
        gw_session_clear(&session);
        free(expected);
    }
}

TEST(limits_are_named)
{
    assert_contains(refusal(NULL, "psi --lfsr x^7+1; trees", GW_LIMIT), "at most 100000");
    assert_string_equal(value(NULL, "psi --lfsr x^13+1", "trees"), "null");
    assert_contains(refusal(NULL, "psi --lfsr x^13+1; trees", GW_LIMIT), "500 cycles");
    assert_string_equal(value(NULL, "psi --lfsr x^13+1; join --random", "hamiltonian"), "true");
    assert_contains(run(NULL, "order 6"), "show --extras");
    assert_contains(run(NULL, "order 6; step 1110110; show --extras"), "  62 (");
    assert_contains(run(NULL, "order 9; show --extras"), "in a sample of 1000");
}

TEST(polynomials_come_in_four_styles_and_long_values_are_marked)
{
    const char *line = "greedy complement 1 --poly";
    assert_string_equal(value(NULL, format("%s terms", line), "generator"),
                        "x^10 + x^8 + x^5 + x + 1");
    assert_string_equal(value(NULL, format("%s hex", line), "generator"), "0x523");
    assert_string_equal(value(NULL, format("%s latex", line), "generator"),
                        "x^{10} + x^8 + x^5 + x + 1");
    assert_contains(run(NULL, format("%s bits", line)), "f = F = 111111111111111;");
    assert_contains(run(NULL, "random -n 12"), "--full prints everything");
    assert_lacks(run(NULL, "random -n 12 --full"), "...");
}

TEST(a_seed_fixes_every_random_choice)
{
    /* Published seeds must keep their meaning. */
    assert_string_equal(value(NULL, "random -n 5 --seed 1", "labels"),
                        "0101101000110010011111011100001");
    assert_string_equal(value(NULL, "psi --random -n 5 --seed 2; join --random", "labels"),
                        "1111010100100001011001110001101");
    assert_string_equal(value(NULL, "random --seed 77", "seed"), "77");
    assert_lacks(run(NULL, "greedy double --json"), "seed");
}

TEST(every_example_in_the_table_gives_json_without_a_repeated_key)
{
    size_t answered = 0;
    for (size_t i = 0; i < gw_command_count(); i++) {
        const gw_command *command = gw_command_at(i);
        gw_session session;
        gw_buffer out = {0};
        gw_session_init(&session, 1);
        session.may_write = false;
        run(&session,
            "practice minpoly; " EXAMPLE_5 "; greedy complement; back 14; next 4; step r; undo");
        if (gw_dispatch_line(&session, command->example,
                             &(gw_output){.out = &out, .options.json = true}, NULL)) {
            json_t *report = json_loads(gw_buffer_text(&out), JSON_REJECT_DUPLICATES, NULL);
            assert_true(command->flags & GW_HAS_NO_REPORT ? out.length == 0
                                                          : json_is_object(report));
            json_decref(report);
            answered++;
        } else {
            assert_contains("step keep export save load progress worksheet mark", command->name);
        }
        assert_true(strlen(command->summary) <= 42);
        assert_contains(run(&session, format("help %s", command->name)), command->example);
        gw_buffer_clear(&out);
        gw_session_clear(&session);
    }
    assert_int_equal(answered, gw_command_count() - 8);
}

static void assert_completes(const char *before, const char *partial, const char *expected,
                             bool files)
{
    gw_session session;
    gw_words matches = {0};
    gw_buffer text = {0};
    gw_session_init(&session, 1);
    run(&session, EXAMPLE_5 "; join b");
    assert_int_equal(gw_complete(&matches, &session, before, partial), files);
    gw_words_join(&text, &matches, 0);
    assert_string_equal(gw_buffer_text(&text), expected);
    gw_buffer_clear(&text);
    gw_words_clear(&matches);
    gw_session_clear(&session);
}

TEST(tab_completes_commands_options_and_arguments)
{
    assert_completes("", "gr", "graph greedy", false);
    assert_completes("order 5; ", "fi", "finish find", false);
    assert_completes("greedy ", "", "complement double", false);
    assert_completes("join ", "", "c d e", false);
    assert_completes("split ", "", "a b f g", false);
    assert_completes("psi ", "--r", "--random --route", false);
    assert_completes("construct ", "prefer-o", "prefer-one prefer-opposite", false);
    assert_completes("show --poly ", "l", "latex", false);
    assert_completes("sequence --file ", "", "", true);
    assert_completes("load ", "x", "", true);
}

TEST(a_key_that_is_refused_changes_neither_session_nor_files)
{
    gw_session session;
    gw_session_init(&session, 1);
    run(&session, "census");
    refusal(&session, "census --sample 5 --only nothing", GW_REFUSED);
    assert_true(session.census.exact);

    run(&session, "lesson example5 --step");
    refusal(&session, "lesson --stop --only nothing", GW_REFUSED);
    assert_non_null(gw_lesson_of(&session));

    static const char *const writers[] = {"save", "export dot"};
    for (size_t i = 0; i < sizeof writers / sizeof *writers; i++) {
        const char *const path = scratch_file("precious", "as it was");
        assert_contains(
            refusal(&session, format("%s %s --only nothing", writers[i], path), GW_REFUSED),
            "file");
        char *const text = read_file(path);
        assert_string_equal(text, "as it was");
        free(text);
        assert_contains(value(&session, format("%s %s", writers[i], path), "file"), "precious");
    }
    gw_session_clear(&session);
}

TEST(the_sample_of_the_extras_is_that_of_the_seed_reported)
{
    char *const fresh = strdup(run(NULL, "order 7; show --extras --seed 2"));
    assert_contains(fresh, "in a sample of");
    assert_string_equal(run(NULL, "order 7; show --extras --seed 1; show --extras --seed 2"),
                        fresh);
    free(fresh);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_open_walk_reports_what_is_fixed_and_what_is_left),
        cmocka_unit_test(a_dead_end_is_allowed_and_says_what_it_cut_off),
        cmocka_unit_test(the_closing_arc_may_be_named_or_not),
        cmocka_unit_test(the_route_ahead_stays_until_a_step_leaves_it),
        cmocka_unit_test(a_cycle_can_be_cut_and_rejoined),
        cmocka_unit_test(arcs_pairs_and_numbers_have_several_spellings),
        cmocka_unit_test(an_input_sets_the_order_unless_n_is_contrary),
        cmocka_unit_test(bad_input_gets_its_cause_and_changes_nothing),
        cmocka_unit_test(a_stop_during_a_long_pass_keeps_the_state),
        cmocka_unit_test(a_pass_stopped_midway_spoils_nothing),
        cmocka_unit_test(limits_are_named),
        cmocka_unit_test(polynomials_come_in_four_styles_and_long_values_are_marked),
        cmocka_unit_test(a_seed_fixes_every_random_choice),
        cmocka_unit_test(every_example_in_the_table_gives_json_without_a_repeated_key),
        cmocka_unit_test(tab_completes_commands_options_and_arguments),
        cmocka_unit_test(a_key_that_is_refused_changes_neither_session_nor_files),
        cmocka_unit_test(the_sample_of_the_extras_is_that_of_the_seed_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
