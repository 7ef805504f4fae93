#include "support/user.h"

/* The labels in the row of the list that has the cursor. */
static void chosen_labels(char *out)
{
    for (int32_t y = 0; y < tty.rows; y++) {
        if (sscanf(terminal_row(&tty, y), " > %*[0-9] %15[01]", out) == 1 && strlen(out) == 15) {
            return;
        }
    }
    expect(false, "a chosen cycle");
}

TEST(all_16_cycles_are_drawn_in_turn)
{
    static const uint32_t spans[][2] = {{4, 2}, {12, 4}, {14, 10}};
    gw_buffer seen = {0};
    explore("gammawalk");
    press("4" HOME);
    for (size_t row = 0; row < 3; row++) {
        for (uint32_t i = 1; i <= spans[row][1]; i++) {
            char labels[16];
            see_at_rest(format("Span %u: cycle %u of %u", spans[row][0], i, spans[row][1]));
            chosen_labels(labels);
            assert_lacks(gw_buffer_text(&seen), labels);
            gw_putf(&seen, "%s ", labels);
            for (uint32_t vertex = 1; vertex < 15; vertex++) {
                assert_contains(terminal_text(&tty), format("[%2u]", vertex));
            }
            press(i % 2 ? RIGHT : "]");
        }
    }
    see("Span 4: cycle 1 of 2");
    press(LEFT "[");
    see_at_rest("Span 14: cycle 9 of 10");
    char labels[16];
    chosen_labels(labels);
    press(ENTER);
    see(format("%s <", labels));
    press("1");
    see("span 14 of 14");
    see(labels);
    gw_buffer_clear(&seen);
    quit();
}

TEST(a_family_says_when_it_is_of_an_earlier_state)
{
    explore("gammawalk");
    press("br4f2" ENTER);
    see("all 6 completions of this walk");
    press(ENTER);
    see("all 6 completions of an earlier walk: 15 14 3");
    press("u");
    see("all 6 completions of this walk");
    press("s1" ENTER);
    see("a sample of 100 completions of this walk");
    press("f5" ENTER);
    see("The de Bruijn spans of all 6 completions");
    see_gone("heuristic");
    press("f4" ENTER);
    see("Only a Hamiltonian cycle has neighbours");
    quit();
}

TEST(hidden_answers_take_the_list_and_a_family_with_them)
{
    explore("gammawalk");
    press("4" ENTER);
    see("labels from 15");
    press("H");
    see_gone("labels from 15");
    see_gone("< this cycle");
    press("f4" ENTER);
    see("hidden answer");
    press("H");
    see("neighbours of this cycle");
    quit();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(all_16_cycles_are_drawn_in_turn, leave_terminal),
        cmocka_unit_test_teardown(a_family_says_when_it_is_of_an_earlier_state, leave_terminal),
        cmocka_unit_test_teardown(hidden_answers_take_the_list_and_a_family_with_them,
                                  leave_terminal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
