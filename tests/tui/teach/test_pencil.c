/* The pencil and practice at the real terminal, with planted slips. */
#include "support/user.h"

static void type(const char *answer)
{
    press(format("%s" ENTER, answer));
}

/* Whether a row that holds the text has a ^ under its character of this index. */
static bool points_at(const char *text, size_t index)
{
    for (int32_t y = 0; y + 1 < tty.rows; y++) {
        const char *const row = terminal_row(&tty, y);
        const char *const at = strstr(row, text);
        const size_t column = at != NULL ? (size_t)(at - row) + index : 0;
        if (at != NULL && strcspn(terminal_row(&tty, y + 1), "^") == column) {
            return true;
        }
    }
    return false;
}

static void take_pencil(const char *commands)
{
    explore(format("gammawalk -i -c '%s'", commands));
    press("y");
}

TEST(a_cycle_is_worked_to_its_span)
{
    take_pencil("greedy complement 1");
    see_at_rest("What are the labels of H?");
    see_gone("110110010100011");
    type("110110110100011");
    see("the label of the arc from 2 to 4");
    type("110110010100011");
    see("What is c_H");
    type("x^10+x^8+x^5+x+1");
    type("111110100");
    type("11101011");
    see_at_rest("r_2 11101011 not yet: the first difference is at x^2");
    assert_true(points_at("11101011", 5));
    see_gone("11101111");
    type("11101111, 101010");
    see("What is r_4");
    press(ENTER);
    type("d = 1");
    see("What is f = F / d");
    type("F");
    type("14");
    see_at_rest("The working is complete");
    press(ENTER);
    see_gone("The working is complete");
    quit();
}

TEST(a_division_is_done_row_by_row)
{
    take_pencil("greedy complement 1");
    type("10100100011");
    see("What is r_1");
    press("!");
    see("+ x^4 c_H 10100100011");
    type("10110111001011");
    see_at_rest("not yet");
    assert_true(points_at("10110111001011", 11));
    type("10110111001111");
    type("10011010111");
    type("111110100");
    see_at_rest("What is r_2");
    press("d");
    see("+ x^2 r_1 111110100");
    press("d");
    see("F divided by c_H");
    press("1" ENTER);
    see("+ x^4 c_H 10100100011");
    press("s");
    see("What is m_1");
    press("g");
    see("The answer is 1.");
    quit();
}

TEST(a_division_stopped_early_is_not_taken_for_d)
{
    explore("gammawalk -i -c 'order 3; walk 7 6 3 1 5 2 4; pencil gcd'");
    see_at_rest("What is r_1");
    type("1101");
    see("go on dividing");
    press("d");
    see("+ x^3 c_H 1101");
    quit();
}

TEST(practice_begins_gently_and_lends_its_cycle_to_the_pencil)
{
    explore("gammawalk -n 8");
    press("5p");
    see_at_rest("Exercise 1: greedy");
    see("( ? ) red");
    quit();
    explore("gammawalk -i practice");
    see_at_rest("Exercise 1: greedy");
    press(RIGHT);
    see("Exercise 1: pair");
    quit();
    explore("gammawalk --seed 2 -i practice minpoly");
    press("y");
    see_at_rest("c_H 10100111001");
    press("s");
    see_at_rest("What is m_1");
    see("c_H 10100111001");
    press(ESC);
    see("Exercise 1: minpoly");
    quit();
}

TEST(no_other_view_shows_the_answers)
{
    take_pencil("walk 6 3 9 13 5 10 4 8 15 14 12 7 1 2 11");
    see_at_rest("What are the labels of H?");
    for (size_t i = 0; i < 4; i++) {
        press(TAB);
        see_gone("pencil: labels");
        see_gone("111100010011010");
        see_gone("11101100101");
        see_gone("x^10 + x^9 + x^8");
        see_gone("x^4 + x + 1");
    }
    press(TAB);
    type("111100010011010");
    see_at_rest("What is c_H");
    press(ESC);
    see("put away");
    press("1");
    see("x^4 + x + 1");
    press("y");
    see("What is c_H");
    quit();
}

TEST(trees_are_counted_by_the_rows_of_m)
{
    explore("gammawalk -i -c 'psi --starts 6 4 14'");
    press("5y");
    see_at_rest("Which pairs");
    type("(13,2) (11,4) (7,8) (1,14) (3,12)");
    type("3 -2 -1");
    see_at_rest("for C2");
    type("-2 4 -2");
    see_at_rest("for C3");
    type("24");
    see("once for each root");
    type("8");
    see("The working is complete");
    quit();
}

TEST(the_line_in_hand_stays_in_a_small_window)
{
    explore_sized("gammawalk -n 5 --seed 1 -i -c 'random; pencil gcd; task --skip; task --skip; "
                  "task --skip; task --skip; task --skip; task --skip'",
                  56, 15);
    see("r_7 ?");
    see("Up shows");
    press(PAGE_UP PAGE_UP PAGE_UP);
    see("Euclid for your cycle");
    quit();
}

TEST(practice_has_a_menu_a_picture_and_another_try)
{
    explore("gammawalk --seed 1");
    press("5m");
    see("the number of spanning trees");
    press("4" ENTER);
    see_at_rest("How many spanning trees");
    see("{");
    type("0");
    see("Not right: 0. The determinant of all of M is always 0");
    see("0 of 0 right");
    press("!");
    see("Hint 1 of 3");
    press("g");
    see("The answer is");
    press(ENTER "m");
    see("0 of 1 unaided");
    press("7" ENTER);
    see("In Gamma_3");
    quit();
}

TEST(practice_repeats_a_right_answer_above_the_next_question)
{
    explore("gammawalk --seed 1 -i practice pair");
    see_at_rest("joins C1 and C2?");
    see("C2 = (8 15 14 3 6 12)");
    press("1" ENTER);
    see_at_rest("Previous question: Right: 1. Next:");
    quit();
}

TEST(the_menu_adds_no_option_that_draws_a_warning)
{
    explore("gammawalk");
    press("5p");
    see_at_rest("Exercise 1: greedy");
    press("m6" ENTER);
    see_at_rest("Exercise 1: minpoly");
    see_gone("no effect");
    quit();
}

TEST(the_menu_has_the_kinds_about_bits_after_the_orders)
{
    explore("gammawalk");
    press("5m8" ENTER);
    see_at_rest("Exercise 1: greedy");
    press("m13" ENTER);
    see_at_rest("What are the 6 missing bits");
    quit();
}

TEST(progress_has_a_key_in_the_list)
{
    explore("gammawalk");
    press("5s1" ENTER);
    see("To hand this in");
    press("q");
    see_at_rest("The course");
    quit();
}

TEST(a_students_name_never_becomes_a_greek_letter)
{
    new_home();
    home_file("class.txt", "Psi Gamma\n");
    home_file("form.csv", "name,Q1\nPsi Gamma,no idea\n");
    launch("gammawalk -c 'worksheet w --names class.txt --kinds trees; mark w form.csv --csv'");
    see("Psi Gamma,0,1,0");
    see("To review: Q1 of 'Psi Gamma'");
    assert_null(strstr(gw_buffer_text(&tty.transcript), "Ψ"));
}

TEST(a_kind_that_went_wrong_comes_back_in_the_next_run)
{
    explore("gammawalk -i practice generator");
    press("g");
    see("The answer is");
    quit();
    for (size_t i = 0; i < 3; i++) {
        launch("gammawalk -i practice");
        see_at_rest("canonical generator");
        quit();
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cycle_is_worked_to_its_span),
        cmocka_unit_test(a_division_is_done_row_by_row),
        cmocka_unit_test(a_division_stopped_early_is_not_taken_for_d),
        cmocka_unit_test(practice_begins_gently_and_lends_its_cycle_to_the_pencil),
        cmocka_unit_test(no_other_view_shows_the_answers),
        cmocka_unit_test(trees_are_counted_by_the_rows_of_m),
        cmocka_unit_test(the_line_in_hand_stays_in_a_small_window),
        cmocka_unit_test(practice_has_a_menu_a_picture_and_another_try),
        cmocka_unit_test(practice_repeats_a_right_answer_above_the_next_question),
        cmocka_unit_test(the_menu_adds_no_option_that_draws_a_warning),
        cmocka_unit_test(the_menu_has_the_kinds_about_bits_after_the_orders),
        cmocka_unit_test(progress_has_a_key_in_the_list),
        cmocka_unit_test(a_students_name_never_becomes_a_greek_letter),
        cmocka_unit_test(a_kind_that_went_wrong_comes_back_in_the_next_run),
    };
    return cmocka_run_group_tests(tests, NULL, leave_terminal);
}
