/* The words on the screens: the glossary explains the technical ones, and ours stay inside. */
#include "support/user.h"

#include "gammawalk/explore/report/glossary.h"

/* The keys that lead from the first screen to each kind of screen, and words to wait for. */
static const char *const screens[][2] = {{"rbrr", "still possible"},
                                         {"s2" ENTER "g" ENTER, "Stuck"},
                                         {"g" ENTER, "A Hamiltonian cycle"},
                                         {"g" ENTER "W", "on a circle"},
                                         {"g" ENTER "L", "new bit"},
                                         {"g" ENTER "3", "overview"},
                                         {"g" ENTER "M" ENTER, "discrepancy"},
                                         {"g" ENTER "y", "labels ="},
                                         {"2", "spanning trees"},
                                         {"2g" ENTER, "1 vertex"},
                                         {"4", "62.5"},
                                         {"4f", "Take a census of"},
                                         {"5", "Up/Down choose"},
                                         {":practice minpoly" ENTER, "Exercise 1"}};

static bool is_explained(const char *words)
{
    gw_buffer terms = {0};
    gw_glossary_write(&terms, words, 0);
    const bool found = terms.length > 0;
    gw_buffer_clear(&terms);
    return found;
}

/* A symbol is a word with an index, such as c_H. */
static void check_word(const char *word)
{
    static const char *const inside[] = {"switch", "switches", "live", "facts"};
    for (size_t i = 0; i < GW_COUNT(inside); i++) {
        expect(strcmp(word, inside[i]) != 0, format("no \"%s\"", word));
    }
    expect(word[0] == '_' || strchr(word, '_') == NULL || is_explained(word),
           format("\"%s\" in the glossary", word));
}

TEST(every_symbol_on_a_screen_is_in_the_glossary)
{
    static const char letters[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";
    for (size_t i = 0; i < GW_COUNT(screens); i++) {
        explore_sized("gammawalk --ascii", 132, 43);
        press(screens[i][0]);
        see(screens[i][1]);
        await(terminal_has_whole_frame, NULL, "a whole frame");
        gw_buffer text = {0};
        gw_put(&text, terminal_text(&tty));
        for (const char *at = gw_buffer_text(&text); *at != '\0'; at += strcspn(at, letters)) {
            const size_t length = strspn(at, letters);
            check_word(format("%.*s", (int)length, at));
            at += length;
        }
        gw_buffer_clear(&text);
    }
}

TEST(every_measure_is_in_the_glossary)
{
    const char *row = strstr(run(NULL, "greedy complement; measure"), "---\n");
    size_t rows = 0;
    assert_non_null(row);
    for (row = strchr(row, '\n') + 1; *row == ' '; row = strchr(row, '\n') + 1, rows++) {
        assert_true(is_explained(format("%.*s", (int)strcspn(row, "\n"), row)));
    }
    assert_true(rows >= 8);
}

TEST(the_first_arcs_bring_values_with_their_meanings)
{
    explore("gammawalk");
    press("r");
    see_at_rest("at 1 = 0001 = x^0");
    see("<- walk as a polynomial");
    see("<- their shortest rule");
    see("<- span (in how many cycles)");
    see("not yet visited");
    press(DOWN);
    see_at_rest("vertex blue red");
    quit();
}

TEST(an_arc_against_a_greedy_rule_is_remarked_on)
{
    assert_contains(run(NULL, "greedy complement; back 14; step blue"),
                    "at 15, Prefer Complement takes red");
    assert_lacks(run(NULL, "greedy complement; back 14; step red"), "breaks the rule");
}

TEST(the_circle_and_the_register_wait_for_the_pencil)
{
    explore("gammawalk -i -c 'greedy complement; pencil'");
    press(TAB "W");
    see_at_rest("would give away what the open task asks");
    assert_contains(refusal(NULL, "greedy complement; pencil; tick", GW_REFUSED), "open task");
    assert_contains(run(NULL, "greedy complement; pencil; window 00010111"), "8 bits");
    quit();
}

TEST(a_lesson_can_mark_the_window_of_a_vertex)
{
    explore("gammawalk");
    home_file("own.lesson", "# Plain.\ngreedy complement; window --cycle\npicture circle\n\n"
                            "# Marked.\npicture circle\nmark 10\n");
    command("lesson own.lesson");
    see_at_rest("vertex 10");
    const VTermScreenCell plain = cell_of(L"[1]");
    press(" ");
    see_at_rest("Marked.");
    const VTermScreenCell marked = cell_of(L"[1]");
    assert_true(marked.chars[0] == '[' && !vterm_color_is_equal(&plain.fg, &marked.fg));
    quit();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_symbol_on_a_screen_is_in_the_glossary),
        cmocka_unit_test(every_measure_is_in_the_glossary),
        cmocka_unit_test(the_first_arcs_bring_values_with_their_meanings),
        cmocka_unit_test(an_arc_against_a_greedy_rule_is_remarked_on),
        cmocka_unit_test(the_circle_and_the_register_wait_for_the_pencil),
        cmocka_unit_test(a_lesson_can_mark_the_window_of_a_vertex),
    };
    return cmocka_run_group_tests(tests, NULL, leave_terminal);
}
