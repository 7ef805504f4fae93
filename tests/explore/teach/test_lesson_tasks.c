/* The tasks of a lesson file, and the lines on what a page shows. */
#include "support/run.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/teach/lesson_list.h"
#include "gammawalk/explore/teach/lesson_report.h"

#include <string.h>

static gw_session session;

static int begin(void **unused)
{
    (void)unused;
    gw_session_init(&session, 1);
    return 0;
}

static int end(void **unused)
{
    (void)unused;
    gw_session_clear(&session);
    return 0;
}

static const char *lesson_of(const char *text)
{
    return format("lesson %s", scratch_file("tasks.lesson", text));
}

static const char *open_lesson(const char *text)
{
    return run(&session, format("%s --step", lesson_of(text)));
}

static gw_lesson_page page_now(void)
{
    return gw_lesson_current(gw_lesson_of(&session));
}

static const char asking[] = "# Here is a cycle.\n#\n# Which f has it?\n"
                             "psi --starts 6 4 14; join b c\n"
                             "ask minpoly\n"
                             "hint Its degree is {span}.\n"
                             "hint It is\n  primitive.\n"
                             "then So it is an m-sequence.\n";

static const char reaching[] = "# Walk a cycle of span 12.\n"
                               "goal span = 12\n"
                               "solution find --span 12\n"
                               "then It begins at {walk}.\n"
                               "\n"
                               "# Its labels are {labels}. Which span?\n"
                               "own\n"
                               "ask span\n";

TEST(a_wrong_answer_gets_a_diagnosis_and_no_solution)
{
    const char *const page = open_lesson(asking);
    assert_contains(page, "Task: Which f has it?");
    assert_lacks(page, "x^4 + x + 1");
    assert_lacks(run(&session, "show"), "x^4 + x + 1");
    const char *const reply = run(&session, "answer x^4+x^3+1 --json");
    assert_contains(reply, "\"correct\": false, \"expected\": null, \"slip\": \"reciprocal\"");
    assert_contains(reply, "Not right: x^4 + x^3 + 1.");
    assert_contains(reply, "\"working\": null, \"wrong_at\": 3");
    refusal(&session, "answer x^^", GW_REFUSED);
    assert_contains(run(&session, "task --json"),
                    "\"task\": {\"kind\": \"ask\", \"question\": \"Which f has it?\", "
                    "\"done\": false, \"tries\": 1}");
    assert_contains(run(&session, "answer 10011"), "Right.\nSo it is an m-sequence.\n");
    assert_string_equal(value(&session, "task", "task.done"), "true");
    assert_contains(run(&session, "show"), "x^4 + x + 1");
    assert_contains(refusal(&session, "answer 1", GW_REFUSED), "this task is over");
}

TEST(hints_come_in_turn_and_the_solution_on_request)
{
    open_lesson(asking);
    assert_string_equal(value(&session, "hint", "hint"), "Its degree is 4.");
    assert_contains(run(&session, "lesson --again; hint"), "Hint 2 of 2: It is primitive.");
    assert_string_equal(value(&session, "hint", "hint"), "null");
    assert_string_equal(value(&session, "answer ?", "expected"), "10011");
    assert_string_equal(value(&session, "task", "task.done"), "false");
    assert_contains(run(&session, "lesson --again; answer ?"), "The answer is x^4 + x + 1.");
    assert_contains(run(&session, "lesson --again; task --skip"), "Skipped.");
    assert_string_equal(value(&session, "lesson --stop; task", "task"), "null");
}

TEST(a_foreseen_answer_gets_the_lessons_own_reply)
{
    open_lesson("# f?\nsequence 0010111\nask minpoly\nwrong {connection}: Backwards.\nwrong *: "
                "Look again.\n");
    assert_contains(run(&session, "answer 1101"), ". Backwards.\n");
    assert_contains(run(&session, "answer x"), ". Look again.\n");
    assert_contains(run(&session, "answer 1011"), "Right.\n");
    open_lesson("# Closed?\nask hamiltonian\nwrong yes: Count.\n");
    assert_contains(run(&session, "answer yes"), ". Count.\n");
}

TEST(a_goal_replies_to_a_move_that_it_foresees)
{
    open_lesson("# Red.\ngoal walk = 15 1 13 5\nwrong *: Take red.\nwrong order = 3: Too small.\n");
    assert_lacks(run(&session, "step r"), "Not right");
    assert_contains(run(&session, "step b"), "Not right: 1 -> 2. Take red.");
    run(&session, "step b");
    assert_string_equal(value(&session, "task", "task.tries"), "1");
    run(&session, "undo; undo");
    assert_int_equal(gw_task_of(&session)->reply.verdict.length, 0);
    assert_contains(run(&session, "order 3"), "Not right. Too small.");
    assert_contains(run(&session, "order 4; step r r r"), "reaches the lesson's goal");
}

TEST(no_key_is_given_away_by_its_own_page)
{
    static const char *const cases[][3] = {
        {"sequence 0010111", "length", "7 bits"},
        {"sequence 0010111", "length of sequence 0010111", "7 bits"},
        {"step r r b", "hamiltonian", "of 15"},
        {"census", "total", "16"},
        {"census", "spans.12", "25.00"},
        {"register x^4+x+1", "period", "15"},
        {"order 3; poly x^6+1 --gcd x^4+1", "gcd", "x^2 + 1"},
        {"xor 0011 0101", "bits", "0110"},
        {"find --span 12; measure", "de_bruijn", "0000110100101111"},
    };
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        const char *const *const c = cases[i];
        assert_lacks(open_lesson(format("# Well?\n%s\nask %s\n", c[0], c[1])), c[2]);
        assert_int_equal(page_now().view, GW_SHOW_REPORT);
        assert_lacks(page_now().report, c[2]);
        assert_contains(run(&session, "answer ?"), c[2]);
        assert_contains(page_now().report, c[2]);
    }
    assert_contains(open_lesson("# Well?\ncensus\npicture report\nask total\n"), "16");
    assert_lacks(open_lesson("# Well?\nconstruct granddaddy\nask generator\n"), "x^10");
    assert_int_equal(page_now().view, GW_SHOW_WALK);
}

TEST(a_lesson_of_format_version_1_opens_whole)
{
    const char *const line =
        format("lesson '%s'", source_path("tests/fixtures/version1-tasks.lesson"));
    assert_string_equal(value(NULL, line, "page_count"), "5");
    assert_contains(run(&session, format("%s --step; answer 10", line)), "every choice of two");
    assert_string_equal(value(&session, "hint", "hint"), "A tree here has two edges.");
    assert_contains(run(&session, "answer 8"), "So Psi gives 8 cycles.");
    assert_contains(run(&session, "lesson --page twelve; greedy complement 1"),
                    "the greatest span.");
    assert_contains(run(&session, "sequence 011110010100011; lesson --next"),
                    "are 011110010100011.");
    assert_string_equal(value(&session, "answer 2", "correct"), "true");
    assert_string_equal(value(&session, "lesson --next", "task.kind"), "goal");
}

TEST(the_working_follows_the_verdict)
{
    open_lesson("# d?\ngreedy complement 1\nask gcd\nsolution explain gcd\n");
    const char *const text = run(&session, "answer ?");
    assert_ptr_equal(strstr(text, "The answer is 1."), text);
    assert_contains(text, "Euclid");
}

TEST(a_goal_is_noticed_after_any_command)
{
    open_lesson(reaching);
    assert_contains(refusal(&session, "answer 12", GW_REFUSED), "wants no answer");
    assert_lacks(run(&session, "greedy complement 1"), "goal");
    assert_contains(run(&session, "sequence 011110010100011"), "reaches the lesson's goal");
    assert_contains(page_now().then, value(&session, "show", "walk"));
    assert_string_equal(value(&session, "undo; task", "task.done"), "true");
    assert_contains(run(&session, "lesson --again; answer ?"), "One way is 'find --span 12'");
    assert_string_equal(value(&session, "show", "span"), "12");
    assert_string_equal(value(&session, "task", "task.done"), "false");
}

TEST(turning_back_finds_a_half_done_goal_as_it_was)
{
    open_lesson(reaching);
    assert_string_equal(value(&session, "step r r; lesson --next; lesson --back", "walk"),
                        "15 1 13");
    assert_string_equal(value(&session, "lesson --again", "walk"), "15");
}

TEST(all_goals_must_hold)
{
    open_lesson("goal completions < 8\ngoal dead_end != yes\nsolution step r r r b\n");
    assert_string_equal(value(&session, "step b b b; task", "task.done"), "false");
    assert_string_equal(value(&session, "order 4; step b r; task", "task.done"), "true");
}

TEST(a_page_goes_on_from_the_readers_own_state)
{
    open_lesson(reaching);
    assert_contains(run(&session, "greedy complement 1; lesson --next"), "are 110110010100011.");
    assert_string_equal(value(&session, "answer 14", "correct"), "true");
    assert_contains(run(&session, "lesson --back; lesson --next"), "are 110110010100011.");
    static const char *const unsuited[] = {"step r", "order 3; finish"};
    for (size_t i = 0; i < GW_COUNT(unsuited); i++) {
        open_lesson(reaching);
        run(&session, format("%s; lesson --next", unsuited[i]));
        assert_string_equal(value(&session, "answer 12", "correct"), "true");
    }
}

TEST(printed_whole_it_gives_its_answers_last)
{
    const char *const text = run(NULL, lesson_of(asking));
    assert_true(strstr(text, "x^4 + x + 1") > strstr(text, "--- Answers ---\nPage 1   x^4"));
    assert_string_equal(
        value(NULL, lesson_of("# Title\n\n# Look.\n\n# Go.\ngoal span = 4\n"), "pages.task"),
        "[null, {\"kind\": \"goal\", \"question\": \"Go.\"}]");
}

TEST(hiding_lasts_and_marks_do_not)
{
    open_lesson("hide all\n\n# One.\nreveal walk\npsi --starts 6 4 14\nmark b 3->6->12 walk\n\n"
                "# Two.\nreveal labels\n");
    gw_display display = gw_session_display(&session);
    assert_int_equal(page_now().count, 2);
    assert_int_equal(display.hidden, GW_PARTS_ALL & ~GW_PART_WALK);
    assert_int_equal(display.marked_parts, GW_PART_WALK);
    assert_int_equal(display.pair, 11);
    assert_true(gw_display_marks(&display, 4, 0) && gw_display_marks(&display, 6, 12));
    run(&session, "lesson --next");
    display = gw_session_display(&session);
    assert_int_equal(display.hidden, GW_PARTS_ALL & ~(GW_PART_WALK | GW_PART_LABELS));
    assert_int_equal(display.mark_count, 0);
    run(&session, "lesson --stop");
    assert_int_equal(gw_session_display(&session).hidden, 0);
}

TEST(the_picture_follows_the_reader)
{
    open_lesson("# Arcs.\ngraph\n");
    static const struct {
        const char *line;
        gw_shown view;
    } moves[] = {{"help", GW_SHOW_REPORT},          {"random", GW_SHOW_WALK},
                 {"undo", GW_SHOW_REPORT},          {"psi --starts 6 4 14", GW_SHOW_JOIN},
                 {"census", GW_SHOW_CENSUS},        {"window 0011", GW_SHOW_CIRCLE},
                 {"lesson --again", GW_SHOW_REPORT}};
    for (size_t i = 0; i < GW_COUNT(moves); i++) {
        run(&session, moves[i].line);
        assert_int_equal(page_now().view, moves[i].view);
    }
}

TEST(a_page_hands_its_window_to_the_reader)
{
    assert_contains(
        open_lesson("# Slide.\nwindow 00010111\ngoal at of window = 2\nsolution slide 2\n"),
        "type 'slide' for ]");
    assert_string_equal(value(&session, "slide; task", "task.done"), "false");
    assert_string_equal(value(&session, "slide; task", "task.done"), "true");
}

TEST(the_task_waits_while_practice_is_open)
{
    open_lesson(asking);
    run(&session, "answer x; practice greedy; practice --stop");
    assert_string_equal(value(&session, "task", "task.tries"), "1");
}

TEST(mistakes_are_refused_with_their_line)
{
    static const char *const cases[][2] = {
        {"# Q\ngoal order = 4\n", "line 2: this goal holds already"},
        {"goal hamiltonian = yes\ngoal span = 4\nsolution greedy complement 1\n",
         "line 2: the solution does not reach this goal: span is 14"},
        {"goal span = 4\nsolution jump\n", "line 2: "},
        {"goal spam = 4\nsolution finish\n",
         "line 1: the solution does not reach this goal: this report has no key 'spam'"},
        {"goal spam = 4\n", "no key 'spam'"},
        {"# Q\ngoal span\n", "line 2: write a key, a sign and a value"},
        {"# Q\ngaol span = 4\n", "line 2: there is no command 'gaol': did you mean 'goal'?"},
        {"# Q\nask\n", "line 2: 'ask' needs more"},
        {"# Q\nask the span\n", "line 2: 'the span' names no value"},
        {"ask order\nwrong 4: No.\n", "line 2: 4 is the right answer here"},
        {"ask order\nwrong 5\n", "line 2: write the answer, a colon"},
        {"goal span = 4\nwrong *: No.\n", "line 2: 'wrong *' needs a line 'goal walk"},
        {"ask order\nask walk\n", "line 2: a page has one task"},
        {"ask order\n\nhint Count.\n", "line 3: 'hint' belongs to a task"},
        {"# Q\nask order\nhint {spam}\n", "line 3: cannot fill in {spam}"},
        {"# Q\nhide spam\n", "line 2: "},
        {"# Q\npicture join\n", "line 2: this picture needs a 'psi'"},
        {"# Q\nmark 16\n", "line 2: "},
        {"# Q\nmark 3->7\n", "line 2: 3 -> 7 is not an arc"},
        {"# Q\nmark b\n", "line 2: there is no pair 'b'"},
        {"graph\nmark \"nowhere\"\n", "line 2: no line of the page's report has \"nowhere\""},
        {"# Q\nhide labels\nmark labels\n", "line 3: 'labels' is hidden"},
    };
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        assert_contains(refusal(&session, lesson_of(cases[i][0]), GW_REFUSED), cases[i][1]);
    }
}

TEST(a_page_that_does_not_fit_is_named)
{
    static const char seven[] = "#  1\n#  2\n#  3\n#  4\n#  5\n#  6\n#  7\n";
    assert_contains(run(NULL, format("%s --check", lesson_of(seven))), "every page fits");
    assert_contains(run(NULL, format("%s --check", lesson_of(format("%sask order\n", seven)))),
                    "Page 1: The narration takes 7 rows, and there is room for 6.");
    assert_string_equal(
        value(NULL, lesson_of("order 5; graph\nmark \"00001\" \"11111\"\n"), "pages.fits"),
        "[false]");
}

TEST(a_name_opens_its_page)
{
    const char *const line = lesson_of("# One.\norder 4\n\nname second\n# Two.\n");
    assert_string_equal(value(&session, format("%s --page second", line), "page"), "2");
    assert_string_equal(value(&session, "lesson --page 1", "page"), "1");
    assert_contains(refusal(&session, "lesson --page 3", GW_REFUSED), "its pages are 1 to 2");
}

TEST(a_number_is_never_corrected_to_another)
{
    assert_lacks(refusal(NULL, "lesson theorem21", GW_REFUSED), "did you mean");
    assert_lacks(refusal(NULL, "lesson example9", GW_REFUSED), "did you mean");
    assert_contains(refusal(NULL, "lesson lemma13", GW_REFUSED), "did you mean 'theorem13'?");
    assert_contains(refusal(NULL, "lesson exmple5", GW_REFUSED), "did you mean 'example5'?");
}

TEST(the_list_is_grouped_and_every_name_opens)
{
    gw_lesson_list list = {0};
    gw_lesson_list_make(&list, &session);
    assert_int_equal(list.entries[0].group, GW_GROUP_COURSE);
    for (size_t i = 0; i < list.count; i++) {
        const gw_lesson_entry *const entry = &list.entries[i];
        size_t index = 0;
        assert_true(gw_lesson_find(&index, entry->name));
        assert_contains(run(NULL, "lesson"), format("[ ] %s  ", entry->name));
        assert_true(i == 0 || entry[-1].group < entry->group || entry[-1].rank < entry->rank);
    }
    gw_lesson_list_clear(&list);
}

#define IN_SESSION(test) cmocka_unit_test_setup_teardown(test, begin, end)

int main(void)
{
    const struct CMUnitTest tests[] = {
        IN_SESSION(a_wrong_answer_gets_a_diagnosis_and_no_solution),
        IN_SESSION(hints_come_in_turn_and_the_solution_on_request),
        IN_SESSION(a_foreseen_answer_gets_the_lessons_own_reply),
        IN_SESSION(a_goal_replies_to_a_move_that_it_foresees),
        IN_SESSION(no_key_is_given_away_by_its_own_page),
        IN_SESSION(a_lesson_of_format_version_1_opens_whole),
        IN_SESSION(the_working_follows_the_verdict),
        IN_SESSION(a_goal_is_noticed_after_any_command),
        IN_SESSION(turning_back_finds_a_half_done_goal_as_it_was),
        IN_SESSION(all_goals_must_hold),
        IN_SESSION(a_page_goes_on_from_the_readers_own_state),
        IN_SESSION(printed_whole_it_gives_its_answers_last),
        IN_SESSION(hiding_lasts_and_marks_do_not),
        IN_SESSION(the_picture_follows_the_reader),
        IN_SESSION(a_page_hands_its_window_to_the_reader),
        IN_SESSION(the_task_waits_while_practice_is_open),
        IN_SESSION(mistakes_are_refused_with_their_line),
        IN_SESSION(a_page_that_does_not_fit_is_named),
        IN_SESSION(a_name_opens_its_page),
        IN_SESSION(a_number_is_never_corrected_to_another),
        IN_SESSION(the_list_is_grouped_and_every_name_opens),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
