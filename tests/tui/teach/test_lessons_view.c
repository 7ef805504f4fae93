/* The Lessons view, its answer field, and coming back to a lesson or to earlier work. */
#include "support/user.h"

static const char text[] =
    "# Three pages\n\n"
    "# The arcs.\ngraph\n\n"
    "# Take red twice.\norder 4\ngoal walk = 15 1 13\nsolution step r r\n\n"
    "# Which span has 000100110101111?\nask span of sequence 000100110101111\n"
    "hint Try four cells.\nthen That is the least.\n";

static void open_at(uint32_t page)
{
    new_home();
    home_file("my lesson", text);
    launch(format("gammawalk -i lesson 'my lesson' --page %u", page));
    see_at_rest(format("page %u of 3", page));
}

TEST(a_digit_begins_the_answer_and_tab_changes_the_view)
{
    open_at(3);
    press("3");
    see_line(" Answer: 3");
    see("Enter check ! hint Esc leave the field");
    press("!");
    see("Try four cells.");
    see_line(" Answer: 3");
    press(ENTER);
    see_at_rest("Not right: 3.");
    press("x^" ENTER);
    see_line(" Answer: x^");
    press(TAB);
    see_view(&views[0]);
    see("5 goes back to it): Which span has");
    press("5");
    paste("4");
    press(ENTER);
    see_at_rest("Right. That is the least.");
    press("3");
    see_view(&views[2]);
    quit();
}

TEST(the_solution_comes_only_when_it_has_been_offered)
{
    open_at(3);
    press("!!");
    see_at_rest("no more hints");
    assert_false(shows_words(&tty, "answer is"));
    press("!");
    see_at_rest("The answer is 4. That is the least.");
    quit();
}

TEST(a_typed_command_leaves_no_stale_report)
{
    open_at(1);
    see("blue (0)");
    command("greedy complement 3");
    see_at_rest("Hamiltonian");
    see_gone("blue (0)");
    press(".");
    see_at_rest("blue (0)");
    quit();
}

TEST(another_view_says_why_values_are_missing)
{
    new_home();
    home_file("hiding", "# Look.\nhide generator\n");
    launch("gammawalk -i lesson ./hiding");
    see_at_rest("Look.");
    press(TAB);
    see_at_rest("A lesson hides what it has not taught yet. 5 goes back");
    press("5" ESC);
    see_at_rest("The lesson is closed");
    press("1");
    see_gone("A lesson hides");
    quit();
}

TEST(a_long_census_opens_on_its_greatest_span)
{
    new_home();
    home_file("chart", "# Look.\norder 12; census --sample 200\n");
    launch("gammawalk -i lesson ./chart");
    see_at_rest("> 4094");
    quit();
}

TEST(a_small_window_keeps_the_question)
{
    new_home();
    home_file("long",
              "#  a\n#  b\n#  c\n#  d\n#  e\n#  f\n#  g\n#  h\n#  the end\n# Order?\nask order\n");
    launch_sized("gammawalk -i lesson ./long", 56, 15);
    see_at_rest("Order? Answer:");
    see("T: all the text");
    press("T");
    see("the end");
    press(ENTER);
    see_at_rest("Answer:");
    quit();
}

TEST(a_choice_is_made_by_its_letter)
{
    new_home();
    home_file("why", "# Why?\nstep r\nchoice No.\nchoice* Yes.\nwrong a: Think again.\n");
    launch("gammawalk -i lesson why");
    see_at_rest("a) No. b) Yes.");
    press("a" ENTER);
    see_at_rest("Think again.");
    press("b" ENTER);
    see_at_rest("Right.");
    quit();
}

TEST(in_a_tall_window_the_text_stays_next_to_its_picture)
{
    static const char *const pages[] = {"graph", "joining --page 2", "cipher --page 3", "windows"};
    for (size_t i = 0; i < GW_COUNT(pages); i++) {
        explore_sized(format("gammawalk -i lesson %s", pages[i]), 130, 42);
        int32_t blank = 0;
        for (int32_t y = 1; y < tty.rows - 1; y++) {
            const bool is_blank = *terminal_row(&tty, y) == '\0';
            expect(is_blank || blank <= 2, "no gap of more than two rows");
            blank = is_blank ? blank + 1 : 0;
        }
        quit();
    }
}

TEST(enter_opens_the_task_that_is_left)
{
    open_at(2);
    press("rr  ");
    see_at_rest("Enter opens page 3, which is not done");
    press(ENTER);
    see_at_rest("page 3 of 3");
    quit();
}

TEST(the_place_is_kept)
{
    open_at(1);
    press(" r" ESC);
    see_at_rest("Enter goes on at page 2");
    press(ENTER);
    see_at_rest("page 2 of 3");
    press("r");
    see_at_rest("15 1");
    quit();
    launch("gammawalk");
    see_at_rest("press 5 and then Enter: Three pages, page 2 of 3.");
    press("b");
    quit();
    launch("gammawalk --resume");
    see_at_rest("page 2 of 3");
    press("r");
    see_at_rest("Done.");
    quit();
    home_file("my lesson", "ask\n");
    launch("gammawalk --resume");
    see_at_rest("did not open again");
    quit();
    see_kept("15 1 13");
}

TEST(a_half_done_task_is_resumed)
{
    static const char page[] = "# Tick.\nregister x^3+x+1; tick 1\ngoal ticks of tick 0 = 4\n"
                               "hint First.\nhint Second.\nsolution tick 3\n";
    new_home();
    home_file("ticks", page);
    launch("gammawalk -i lesson ./ticks");
    see_at_rest("] tick");
    press("]]!");
    see_at_rest("First.");
    quit();
    home_file("ticks", format("# A new page.\norder 4\n\n%s", page));
    launch("gammawalk --resume");
    see_at_rest("page 2 of 2");
    press("!");
    see_at_rest("Second.");
    press("]");
    see_at_rest("Done.");
    quit();
    home_file("ticks", "# All new.\norder 3\n");
    launch("gammawalk --resume");
    see_at_rest("has been changed or taken out");
    quit();
}

TEST(going_on_brings_back_the_readers_cycle_and_working)
{
    new_home();
    launch("gammawalk -i lesson byhand --page 3");
    see_at_rest("page 3 of");
    command("walk 15 1 13 5 10 11 9 2 4 7 14 3 6 12 8");
    see_at_rest("Done.");
    press(" y111011001010001" ENTER "10100100011" ENTER "d10110111001111" ENTER);
    see_at_rest("+ x^3 c_H");
    quit();
    launch("gammawalk");
    see_at_rest("press 5");
    press("5" ENTER);
    see_at_rest("10110111001111 + x^3 c_H");
    see("111011001010001 right");
    press(ESC);
    see_at_rest("put away");
    quit();
    launch("gammawalk --resume");
    see_at_rest("page 4 of");
    press("y");
    see_at_rest("10100100011 right");
    quit();
}

TEST(damage_is_told_where_it_can_be_seen)
{
    static const char *const launches[] = {"gammawalk -i lesson 'my lesson'", "gammawalk --resume"};
    open_at(3);
    quit();
    for (size_t i = 0; i < GW_COUNT(launches); i++) {
        home_file("state/gammawalk/progress.json", "{");
        launch(launches[i]);
        see_at_rest("progress was damaged");
        quit();
    }
    home_file("state/gammawalk/last.gw", "walk");
    launch("gammawalk --resume");
    see_exit(1);
    assert_true(shows_words(&tty, "before it"));
}

static void assert_file_has(const char *name, const char *walk)
{
    launch(format("gammawalk load state/gammawalk/%s --only walk", name));
    see_exit(0);
    assert_string_equal(terminal_row(&tty, 0), walk);
}

static void pipe_in(const char *lines)
{
    home_file("lines", lines);
    launch("gammawalk shell < lines");
    see_exit(0);
}

static void press_and_quit(const char *keys)
{
    launch("gammawalk");
    see_at_rest("n=");
    press(keys);
    quit();
}

TEST(slight_work_never_replaces_weightier_work)
{
    new_home();
    press_and_quit("b");
    see_kept("15 14");
    pipe_in("step r\nstep b\n");
    see_kept("15 1 2");
    pipe_in("start 9\n");
    see_kept("15 1 2");
    press_and_quit("rr");
    see_kept("15 1 13");
    press_and_quit("b");
    press_and_quit("bu");
    pipe_in("start 3\nstep r\n");
    assert_file_has("piped.gw", "3 9");
    assert_file_has("earlier-1.gw", "15 1 2");
    assert_file_has("earlier-2.gw", "15 14");
    launch("gammawalk --resume");
    see_at_rest("A piped shell has ended since");
    press("r");
    see_at_rest("15 1 13 5");
    quit();
    press_and_quit(":start 7" ENTER);
    see_kept("7");
    assert_file_has("earlier-1.gw", "15 1 13 5");
}

TEST(the_file_of_version_1_resumes)
{
    new_home();
    assert_int_equal(mkdir(scratch_path(format("%s/state", home)), 0700), 0);
    assert_int_equal(mkdir(scratch_path(format("%s/state/gammawalk", home)), 0700), 0);
    home_file("state/gammawalk/last.gw", "gammawalk 1\nbegin\norder 4\nwalk  15 1 2\nend\n");
    pipe_in("step b\nstep b\n");
    see_kept("15 1 2");
}

TEST(practice_gives_another_try)
{
    explore("gammawalk -n 3 --seed 1 -i practice minpoly");
    see("Exercise 1: minpoly");
    press("x+1" ENTER);
    see_at_rest("Not right: x + 1.");
    assert_false(shows_words(&tty, "answer is"));
    press("g");
    see_at_rest("The answer is x^3");
    see("0 of 1 right");
    press(ENTER);
    see_at_rest("Exercise 2: minpoly");
    press(RIGHT);
    see_at_rest("Skipped. Next:");
    press(ESC);
    see_at_rest("The course");
    quit();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_digit_begins_the_answer_and_tab_changes_the_view),
        cmocka_unit_test(the_solution_comes_only_when_it_has_been_offered),
        cmocka_unit_test(a_typed_command_leaves_no_stale_report),
        cmocka_unit_test(another_view_says_why_values_are_missing),
        cmocka_unit_test(a_long_census_opens_on_its_greatest_span),
        cmocka_unit_test(a_small_window_keeps_the_question),
        cmocka_unit_test(a_choice_is_made_by_its_letter),
        cmocka_unit_test(in_a_tall_window_the_text_stays_next_to_its_picture),
        cmocka_unit_test(enter_opens_the_task_that_is_left),
        cmocka_unit_test(the_place_is_kept),
        cmocka_unit_test(a_half_done_task_is_resumed),
        cmocka_unit_test(going_on_brings_back_the_readers_cycle_and_working),
        cmocka_unit_test(damage_is_told_where_it_can_be_seen),
        cmocka_unit_test(slight_work_never_replaces_weightier_work),
        cmocka_unit_test(the_file_of_version_1_resumes),
        cmocka_unit_test(practice_gives_another_try),
    };
    return cmocka_run_group_tests(tests, NULL, leave_terminal);
}
