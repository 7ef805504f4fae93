/* An author's own questions, by `expect` and `choice`; a value that cannot be asked for; the goal
 * of a working by pencil; and finding the way back to a task. */
#include "support/run.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/tasks/task.h"

#include <string.h>

static gw_session session;

static int end(void **unused)
{
    (void)unused;
    gw_session_clear(&session);
    return 0;
}

static const char *begin(const char *line)
{
    gw_session_clear(&session);
    gw_session_init(&session, 1);
    return run(&session, line);
}

static const char *lesson_of(const char *text)
{
    return format("lesson %s", scratch_file("own.lesson", text));
}

static const char *open_lesson(const char *text)
{
    return begin(format("%s --step", lesson_of(text)));
}

static const char *is_right(const char *answer)
{
    return value(&session, format("answer %s", answer), "correct");
}

TEST(expect_takes_each_type_in_any_spelling)
{
    static const char *const cases[][3] = {
        {"number 8", "There are eight", "7"},
        {"bits 0010111", "0,0,1,0,1,1,1", "010111"},
        {"polynomial x^4+x+1", "f = 10011", "x^4+x^3+1"},
        {"word primitive", "It is Primitive.", "irreducible"},
        {"word de Bruijn", "de  bruijn", "Euler"},
        {"number {span}", "14", "4"},
        {"polynomial {generator}", "x^10+x^8+x^5+x+1", "x^10+1"}};
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        open_lesson(format("# Well?\ngreedy complement 1\nexpect %s\n", cases[i][0]));
        assert_string_equal(is_right(cases[i][2]), "false");
        refusal(&session, format("answer not %s", cases[i][1]), GW_REFUSED);
        assert_string_equal(is_right(cases[i][1]), "true");
    }
}

TEST(expect_has_replies_and_a_solution)
{
    open_lesson("# How many?\nexpect number 8\nwrong 7: Count the zeros too.\nthen Just so.\n");
    assert_contains(run(&session, "answer seven"), "Count the zeros too.");
    assert_contains(run(&session, "answer ?"), "The answer is 8.");
}

static const char choosing[] = "# Why does it stop?\n"
                               "greedy complement 6\n"
                               "choice It is back at {walk}.\n"
                               "choice* Both arcs lead to visited vertices.\n"
                               "choice It has reached 1.\n"
                               "wrong c: It never came to 1.\n";

TEST(a_choice_is_answered_by_its_letter)
{
    const char *const page = open_lesson(choosing);
    assert_contains(page, "a) It is back at 6 3 9 13 5 10 11.\n  b) Both arcs");
    assert_lacks(page, "*");
    assert_contains(run(&session, "answer C"), "It never came to 1.");
    assert_lacks(run(&session, "answer a"), "never");
    assert_string_equal(is_right("a or b"), "false");
    assert_contains(refusal(&session, "answer d", GW_REFUSED), "from a to c");
    refusal(&session, "answer not a", GW_REFUSED);
    assert_string_equal(value(&session, "task", "task.tries"), "3");
    assert_string_equal(is_right("The answer is (b)."), "true");
}

TEST(a_faulty_question_is_refused_with_its_line)
{
    static const char *const cases[][2] = {
        {"expect colour red", "line 2: unknown type of answer"},
        {"expect number", "line 2: write the answer after its type"},
        {"expect number many", "line 2: 'many' cannot be read"},
        {"choice* Only this.", "from 2 to 9 choices"},
        {"choice One.\nchoice Two.", "exactly one choice"},
        {"choice* One.\nchoice* Two.", "exactly one choice"},
        {"ask span\nexpect number 4", "line 3"}};
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        const char *const text = format("# Well?\n%s\n", cases[i][0]);
        assert_contains(refusal(NULL, lesson_of(text), GW_REFUSED), cases[i][1]);
    }
}

TEST(a_value_that_nobody_could_type_leaves_a_note_and_no_task)
{
    const char *const page = open_lesson("# Trees?\npsi --starts 6 4 14\nask list of trees\n");
    assert_lacks(page, "0->0");
    assert_false(gw_task_is_open(gw_task_of(&session)));
    assert_contains(format("%s%s", page, gw_buffer_text(&session.warnings)),
                    "line 3: this page has no task");
}

static bool is_done(void)
{
    return strcmp(value(&session, "task", "task.done"), "true") == 0;
}

TEST(the_goal_of_a_pencil_needs_the_readers_own_results)
{
    static const char goal[] = "# Work it.\ngreedy complement 1\ngoal pencil\n";
    static const struct {
        const char *work;
        bool is_enough;
    } cases[] = {{"pencil; answer 14", false},
                 {"pencil minpoly; answer d = 1; answer F", false},
                 {"pencil; answer c_H = 10100100011; answer f = F; answer 14", false},
                 {"pencil; answer c_H = 10100100011; answer d = 1; answer F; answer 14", true}};
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        open_lesson(goal);
        run(&session, format("%s; pencil --stop", cases[i].work));
        assert_int_equal(is_done(), cases[i].is_enough);
    }
    begin("lesson byhand --page 2; pencil; answer 3; pencil --stop");
    assert_false(is_done());
}

TEST(undoing_past_the_start_of_a_page_says_how_to_return)
{
    open_lesson("# First.\nstart 6\n\n# Walk on.\nstart 15\ngoal walk = 15 1 13\n");
    assert_lacks(run(&session, "lesson --next; step r; undo"), "left");
    assert_contains(run(&session, "undo"), "You have left this page's start");
    assert_string_equal(value(&session, "lesson --again; show", "walk"), "15");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(expect_takes_each_type_in_any_spelling),
        cmocka_unit_test(expect_has_replies_and_a_solution),
        cmocka_unit_test(a_choice_is_answered_by_its_letter),
        cmocka_unit_test(a_faulty_question_is_refused_with_its_line),
        cmocka_unit_test(a_value_that_nobody_could_type_leaves_a_note_and_no_task),
        cmocka_unit_test(the_goal_of_a_pencil_needs_the_readers_own_results),
        cmocka_unit_test(undoing_past_the_start_of_a_page_says_how_to_return),
    };
    return cmocka_run_group_tests(tests, NULL, end);
}
