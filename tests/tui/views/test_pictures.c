/* The row, the components and Berlekamp-Massey in the explorer, alone and on a lesson's page. */
#include "support/user.h"

#define CYCLE "walk 15 1 2 11 9 13 5 10 4 7 14 3 6 12 8"

TEST(the_row_lights_up_with_its_vertex)
{
    explore("NO_COLOR=1 gammawalk --ascii -i -c '" CYCLE "; back 12; row'");
    press("]");
    see("shift 1 <- 0 1 0 0 0 1 1 0 0 0 | 0 1 0 0");
    see_at_rest("x^3 g 1 0 1 1 1 0 0 1 1 1 | 1 0 1 1 vertex 11");
    assert_true(cell_of(L"<11>").attrs.reverse);
    assert_true(cell_of(L"1 0 1 1   vertex").attrs.reverse);
    press("]]]]]]]]");
    see("It is called c_H");
    press(END);
    see("< 8>");
    command("start 15");
    see("g ? ? ? ? ? ? ? ? ? ? | 1 1 1 1");
    quit();
}

TEST(factors_silence_their_components)
{
    explore("gammawalk -i " CYCLE);
    press("C");
    see("x^2 + x + 1 has the roots alpha^j for j = 5, 10");
    press(DOWN ENTER DOWN ENTER);
    see("1 component is not silent");
    press(DOWN ENTER);
    see("no shorter rule works");
    press(HOME ENTER);
    see("a shorter rule works too");
    press(END ENTER);
    see("rule fails");
    press(BACKSPACE);
    see("1 0 1 1 1 1 0 0 1 0 1 0 0 0 1 the labels");
    quit();
}

TEST(the_last_join_says_which_components_it_would_silence)
{
    explore_sized("gammawalk -i -c 'psi --starts 6 4 14; join b'", 132, 43);
    press("c");
    see("silent the components of x^2 + x + 1, x^4 + x^3 + 1, x^4 + x^3 + x^2 + x + 1");
    quit();
}

TEST(massey_reads_a_bit_at_a_time)
{
    explore("gammawalk");
    press("Be100111" ENTER);
    see_at_rest("No bit has been read");
    press("]]]]]");
    see("Bit 5 is 1, but the rule predicted 0");
    see("x, which failed at bit 4");
    see("rule x^3 + x^2 + 1");
    press("]]");
    see("Every bit has been read");
    quit();
}

TEST(algebra_opens_on_the_pictures)
{
    explore("gammawalk -i " CYCLE);
    press("3" DOWN ENTER "[");
    see("silenced");
    see("x^12 g");
    press("t");
    see_gone("silenced");
    press(LEFT LEFT LEFT LEFT LEFT LEFT LEFT);
    see("The linear complexity profile");
    command("massey 100111");
    see("predicted");
    press("3");
    see("bits: 100111");
    press("t");
    see("silenced");
    quit();
}

TEST(a_page_keeps_its_picture_while_the_reader_works)
{
    new_home();
    home_file("two.lesson", "# Step.\n" CYCLE "\nback 14\nrow\ngoal vertex of row = 2\n\n"
                            "# Build.\ncomponents\ngoal obeys of components = true\n"
                            "solution components --apply x^15+1\n");
    launch_sized("gammawalk -i lesson two.lesson", 80, 24);
    see_at_rest("Step.");
    press("]]");
    see("Done.");
    see("fell off 10");
    press(" " DOWN ENTER DOWN ENTER DOWN ENTER);
    see("rule works");
    see("Done.");
    quit();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_row_lights_up_with_its_vertex),
        cmocka_unit_test(factors_silence_their_components),
        cmocka_unit_test(the_last_join_says_which_components_it_would_silence),
        cmocka_unit_test(massey_reads_a_bit_at_a_time),
        cmocka_unit_test(algebra_opens_on_the_pictures),
        cmocka_unit_test(a_page_keeps_its_picture_while_the_reader_works),
    };
    return cmocka_run_group_tests(tests, NULL, leave_terminal);
}
