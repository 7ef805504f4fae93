/* The format of lessons, and the command that runs them. */
#include "support/run.h"

#include "gammawalk/explore/teach/lesson.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char three_pages[] = "# Three pages\n"
                                  "\n"
                                  "# At {walk},\n"
                                  "> with {completions} to go.\n"
                                  "step red # not shown\n"
                                  "\n"
                                  "\n"
                                  "# Still at {walk}.\n"
                                  "\n"
                                  "order 3; census\n";

static const char *lesson_of(const char *text)
{
    return format("lesson %s", scratch_file("my.lesson", text));
}

static const char *narration_of(const char *text)
{
    return value(NULL, format("%s --step", lesson_of(text)), "narration");
}

static void assert_refused(const char *text, const char *message)
{
    gw_session session;
    gw_session_init(&session, 1);
    run(&session, "step b r");
    assert_contains(refusal(&session, lesson_of(text), GW_REFUSED), message);
    assert_contains(refusal(&session, format("%s --step", lesson_of(text)), GW_REFUSED), message);
    assert_null(gw_lesson_of(&session));
    assert_int_equal(session.census.order, 0);
    gw_session_clear(&session);
}

TEST(a_whole_lesson_is_printed_in_order_and_leaves_its_state)
{
    gw_session session;
    gw_session_init(&session, 1);
    assert_string_equal(run(&session, lesson_of("# Title\n\n# Before.\nstep r --only walk\n"
                                                "# After {labels}.\n\nstep b --only walk\n")),
                        "Title\n\n--- 1 of 2 ---\nBefore.\n\ngammawalk> step r --only walk\n"
                        "  15 1\n\nAfter 1.\n\n--- 2 of 2 ---\ngammawalk> step b --only walk\n"
                        "  15 1 2\n");
    assert_null(gw_lesson_of(&session));
    assert_int_equal(session.request, GW_CARRY_ON);
    assert_string_equal(value(&session, "show", "walk"), "15 1 2");
    assert_string_equal(value(&session, "undo", "walk"), "15");
    gw_session_clear(&session);
}

TEST(pages_turn_and_bring_their_state_back)
{
    gw_session session;
    gw_session_init(&session, 1);
    assert_contains(run(&session, format("%s --step", lesson_of(three_pages))),
                    "Three pages (page 1 of 3)\n\nAt 15 1, with 8 to go.\n");
    assert_int_equal(session.request, GW_WANT_REPLY);
    assert_string_equal(gw_lesson_current(gw_lesson_of(&session)).commands, "step red");
    assert_contains(run(&session, "lesson --back"), "first page");
    assert_string_equal(value(&session, "step r r; lesson --again", "walk"), "15 1");
    assert_string_equal(value(&session, "undo", "walk"), "15 1 13 5");

    assert_string_equal(value(&session, "lesson --next", "narration"), "Still at 15 1.");
    assert_string_equal(gw_lesson_current(gw_lesson_of(&session)).commands, "");
    assert_contains(gw_lesson_current(gw_lesson_of(&session)).report, "walk    15 1\n");
    refusal(&session, "lesson --next --only nothing", GW_REFUSED);
    assert_int_equal(gw_lesson_current(gw_lesson_of(&session)).number, 2);
    assert_int_equal(session.census.order, 0);

    assert_string_equal(value(&session, "lesson --next", "order"), "3");
    assert_int_equal(gw_census_count(&session.census, 3), 2);
    assert_contains(run(&session, "lesson --next"), "last page");
    assert_string_equal(value(&session, "lesson --back", "page"), "2");
    assert_string_equal(value(&session, "step b; lesson --stop", "walk"), "15 1 2");
    assert_null(gw_lesson_of(&session));
    assert_contains(refusal(&session, "lesson --next", GW_REFUSED), "no lesson is open");
    gw_session_clear(&session);
}

TEST(the_explorer_goes_by_pages_and_prints_nothing)
{
    static const char text[] =
        "# Views\n\n# none\n\nstep r\n\ngraph\n\n# same\n\n-n 4 PSI --starts 6\n\n"
        "census\n\ngreedy double --all\n\ngraph; random\n";
    static const gw_shown views[] = {GW_SHOW_WALK, GW_SHOW_WALK,   GW_SHOW_REPORT, GW_SHOW_REPORT,
                                     GW_SHOW_JOIN, GW_SHOW_CENSUS, GW_SHOW_REPORT, GW_SHOW_WALK};
    gw_session session;
    gw_buffer out = {0};
    gw_error error = {0};
    gw_session_init(&session, 1);
    session.in_explorer = true;
    for (size_t i = 0; i < sizeof views / sizeof *views; i++) {
        assert_true(gw_dispatch_line(&session, i == 0 ? lesson_of(text) : "lesson --next",
                                     &(gw_output){.out = &out, .brief = true}, &error));
        assert_int_equal(gw_lesson_current(gw_lesson_of(&session)).view, views[i]);
        assert_true(
            gw_state_equal(gw_lesson_current(gw_lesson_of(&session)).state, &session.state));
    }
    assert_int_equal(out.length, 0);
    assert_contains(refusal(&session, lesson_of("order 21\n"), GW_REFUSED), "the explorer has");
    assert_int_equal(gw_lesson_current(gw_lesson_of(&session)).number, 8);
    gw_session_clear(&session);
}

TEST(values_are_computed)
{
    static const char *const cases[][2] = {
        {"# {minpoly}, {span}\nsequence 110\n", "x^2 + x + 1, 2"},
        {"sequence 0000100110101111;\n# {span} {modified.span}\n", "15 4"},
        {"# {span of sequence 110} at {walk}\n", "2 at 15"},
        {"# {walk of step r} {walk of step b}\n", "15 1 15 14"},
        {"# {span of generator x^{10}+x^{7}+x^5+x+1}\n", "12"},
        {"# {gcd of show --poly bits}\ngenerator x^10+x^7+x^5+x+1\n", "111"},
        {"# {spans.12} of {total}, seed {seed of random}, at {walk}\ncensus\n",
         "4 of 16, seed 1, at 15"},
        {"# {walk}\nstep r; step r\n", "15 1 13"},
        {"# {walk}\nstep r r\ngraph\n", "15 1 13"},
        {"# {walk}\nstep r\nstep r\nundo\n", "15 1"},
        {"# x^{10} {1, 2} {a, b} {{span} {} {span of { {\n",
         "x^{10} {1, 2} {a, b} {span} {} {span of { {"},
        {"# a\n## b\n#\n# c\n#   d\n# e\n", "a b\nc\n  d\ne"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_string_equal(narration_of(cases[i][0]), cases[i][1]);
    }
}

TEST(random_choices_are_fixed_and_narration_names_the_one_made)
{
    gw_session session;
    gw_session_init(&session, 99);
    char *const said = strdup(narration_of("# {labels}\norder 6; random\n"));
    assert_string_equal(value(&session, lesson_of("order 6; random\n"), "labels"), said);
    assert_string_not_equal(value(NULL, lesson_of("order 6; random --seed 2\n"), "labels"), said);
    free(said);
    gw_session_clear(&session);
}

TEST(saved_work_with_comments_is_a_lesson)
{
    gw_session saved;
    gw_session taught;
    gw_session_init(&saved, 1);
    gw_session_init(&taught, 1);
    run(&saved, format("order 9; psi --random; join --random; back 5; save %s", scratch_path("a")));
    char *const script = read_file(scratch_path("a"));
    const char *const command = lesson_of(format("# Order {order}\n%s# The end\n", script));
    assert_contains(run(&taught, command), "\nOrder 9\n");
    assert_true(gw_state_equal(&saved.state, &taught.state));
    free(script);
    gw_session_clear(&saved);
    gw_session_clear(&taught);
}

TEST(encodings_and_line_endings_do_not_matter)
{
    static const char crlf[] = "# T\r\n\r\n# At {walk}\r\nwalk 15 1\r\n  13 5\r\n";
    assert_string_equal(narration_of(crlf), "At 15 1 13 5");
    assert_string_equal(narration_of(format("\xef\xbb\xbf%s", crlf)), "At 15 1 13 5");
    assert_string_equal(narration_of("# T\r \r\t# At {walk}\rstep r"), "At 15 1");
    FILE *const file = fopen(scratch_path("wide.txt"), "w");
    assert_non_null(file);
    fputs("\xff\xfe", file);
    for (const char *at = crlf; *at != '\0'; at++) {
        fprintf(file, "%c%c", *at, 0);
    }
    assert_int_equal(fclose(file), 0);
    assert_string_equal(
        value(NULL, format("lesson --step %s", scratch_path("wide.txt")), "narration"),
        "At 15 1 13 5");
}

TEST(control_characters_are_shown_and_not_obeyed)
{
    const char *const report =
        run(NULL, lesson_of("# A\033[2Jtitle\n\n# red\033[31m\tand \xe2\x80\xae caf\xc3\xa9\n"));
    assert_contains(report, "A\\x1b[2Jtitle\n");
    assert_contains(report, "red\\x1b[31m and \\u202e caf\xc3\xa9\n");
    assert_refused("# {span of \033[2J}\n", "\\x1b[2J");
    assert_refused("\033[2J\n", "\\x1b[2J");
}

TEST(a_bad_file_is_refused_with_its_line)
{
    assert_refused("census\n\n# text\nstepp r\n", "my.lesson, line 4: unknown command 'stepp'");
    assert_refused("walk 15 1\n  3\n", "line 1: ");
    assert_refused("step r\n\n# fine\n# {spam}\n", "line 4: cannot fill in {spam}: this report");
    assert_refused("# {span of sequence 12x}\n", "line 1: cannot fill in");
    assert_refused("# T\ngammawalk 2\norder 3\n", "line 2: this file has format version 2");
    assert_refused("gammawalk 1\nbegin\norder 3\n", "line 3: the file stops here, without its");
    assert_refused("gammawalk 1\n\n#\n", "this lesson is empty");
    assert_refused("lesson graph\n", "'lesson' cannot stand in a file or a lesson");
    assert_refused("quit\n", "'quit' cannot stand");
    assert_refused("sequence --file -\n", "standard input");
    assert_refused("# {labels}\norder 13; random\n", "no value of more than 4000 characters");
    assert_refused("order 17; graph\n", "at most 4 MiB");

    gw_buffer pages = {0};
    gw_put_repeated(&pages, "show\n\n", 501);
    assert_refused(gw_buffer_text(&pages), "line 1001: a lesson has at most 500 pages");
    gw_buffer_clear(&pages);
}

TEST(a_lesson_reads_beside_itself_and_writes_nothing)
{
    static const char *const attempts[] = {"save %s\n", "export svg %s\n", "# {walk of save %s}\n"};
    scratch_file("bits.txt", "110\n");
    assert_string_equal(narration_of("# {span}\nsequence --file bits.txt\n"), "2");
    for (size_t i = 0; i < sizeof attempts / sizeof *attempts; i++) {
        assert_refused(format(attempts[i], scratch_path("written")), "cannot write files");
    }
    scratch_file("inner.gw", format("gammawalk 1\nsave %s\n", scratch_path("written")));
    assert_refused("load inner.gw\n", "cannot write files");
    assert_int_not_equal(access(scratch_path("written"), F_OK), 0);
}

TEST(misuse_is_explained)
{
    assert_contains(refusal(NULL, "lesson grahp", GW_REFUSED), "did you mean 'graph'?");
    assert_contains(refusal(NULL, "lesson cookery", GW_REFUSED), "'lesson' lists the lessons");
    assert_contains(refusal(NULL, "lesson no/such.txt", GW_REFUSED), "no/such.txt");
    assert_contains(refusal(NULL, "lesson example 9", GW_REFUSED), "no lesson or file 'example9'");
    assert_contains(refusal(NULL, "lesson --step", GW_USAGE), "missing");
    assert_contains(refusal(NULL, "lesson --next --back", GW_USAGE), "not both");
    assert_contains(refusal(NULL, "lesson graph --next", GW_USAGE), "give it no name");
}

TEST(an_interrupted_page_can_be_turned_to_again)
{
    gw_session session;
    gw_error error = {0};
    int64_t ticks = 3;
    const gw_job job = {.tick = count_down, .data = &ticks, .threads = 1};
    gw_session_init(&session, 1);
    gw_lesson *const lesson = gw_lesson_new("step r\n\n# {walk}\nstep r\nstep r\n", "test", NULL,
                                            false, &session, &error);
    assert_false(gw_lesson_run_to(lesson, 2, &job, &error));
    assert_int_equal(error.fault, GW_STOPPED);
    ticks = INT64_MAX;
    assert_true(gw_lesson_run_to(lesson, 2, &job, &error));
    assert_string_equal(gw_lesson_page_at(lesson, 2).narration, "15 1 13 5");
    gw_lesson_free(lesson);
    gw_session_clear(&session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_whole_lesson_is_printed_in_order_and_leaves_its_state),
        cmocka_unit_test(pages_turn_and_bring_their_state_back),
        cmocka_unit_test(the_explorer_goes_by_pages_and_prints_nothing),
        cmocka_unit_test(values_are_computed),
        cmocka_unit_test(random_choices_are_fixed_and_narration_names_the_one_made),
        cmocka_unit_test(saved_work_with_comments_is_a_lesson),
        cmocka_unit_test(encodings_and_line_endings_do_not_matter),
        cmocka_unit_test(control_characters_are_shown_and_not_obeyed),
        cmocka_unit_test(a_bad_file_is_refused_with_its_line),
        cmocka_unit_test(a_lesson_reads_beside_itself_and_writes_nothing),
        cmocka_unit_test(misuse_is_explained),
        cmocka_unit_test(an_interrupted_page_can_be_turned_to_again),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
