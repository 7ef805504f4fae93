/* The Walk view as a newcomer sees it, and from the back of a room. */
#include "support/user.h"

TEST(the_first_screen_has_no_unexplained_symbol)
{
    explore("gammawalk");
    see("visit all 15 numbers once");
    see("keystream for a cipher");
    see("Press 5 for the lessons");
    static const char *const later[] = {"c_H", "cycles", "span", "x^", "double"};
    for (size_t i = 0; i < GW_COUNT(later); i++) {
        see_gone(later[i]);
    }
    press("r");
    see("c_H");
    quit();
}

static void see_news(const wchar_t *text)
{
    see_at_rest(format("%ls", text));
    assert_true(cell_of(text).attrs.reverse);
}

TEST(what_has_just_happened_stands_out)
{
    explore("NO_COLOR=1 gammawalk");
    press("rr");
    see_news(L"> 13 red");
    see("from 1 and 9");
    assert_true(cell_of(L"[15]").attrs.reverse);
    assert_false(cell_of(L"( 2)").attrs.reverse);
    assert_false(cell_of(L"minpoly").attrs.bold);
    press("b");
    see_news(L"> 10: dead end");
    see_gone("c_H");
    press("s2" ENTER "g" ENTER);
    see_news(L"Stuck at 1.");
    see("closes a short cycle. k keeps it.");
    press("R");
    see_news(L"A Hamiltonian cycle");
    assert_true(cell_of(L"minpoly").attrs.bold);
    quit();
}

TEST(kept_cycles_show_on_the_graph)
{
    explore("gammawalk -i -c 'walk 6 3 9 13 5 10 11; keep; walk 4 7 1 2; keep; start 14'");
    see("<14>");
    see("(12)");
    const VTermScreenCell first = cell_of(L"{13}");
    const VTermScreenCell second = cell_of(L"{ 7}");
    assert_true(first.chars[0] == '{' && second.chars[0] == '{');
    assert_int_not_equal(first.fg.indexed.idx, second.fg.indexed.idx);
    see_gone("dead end");
    quit();
}

TEST(a_window_on_gamma_5_follows_the_walk)
{
    explore("gammawalk -n 5");
    const char *walk = format("%s", value(NULL, "order 5; greedy complement 1", "walk"));
    uint32_t vertices[30];
    for (size_t i = 0; i < GW_COUNT(vertices); i++) {
        char *end = NULL;
        vertices[i] = (uint32_t)strtoul(walk, &end, 10);
        walk = end;
    }
    command("greedy complement 1; back 30");
    for (size_t i = 0; i < GW_COUNT(vertices); i++) {
        see_at_rest(format("<%2u>", vertices[i]));
        press(" ");
    }
    see("G more of the graph");
    press("/14" ENTER);
    see("[14]");
    quit();
    explore_sized("gammawalk -n 5 -i step r", 100, 30);
    press("G");
    see("G back to the values");
    for (uint32_t vertex = 2; vertex < 31; vertex++) {
        see(format("(%2u)", vertex));
    }
    quit();
}

static bool shows_vertex(uint32_t vertex)
{
    return strstr(terminal_text(&tty), format("%2u]", vertex)) != NULL ||
           strstr(terminal_text(&tty), format("<%2u>", vertex)) != NULL ||
           strstr(terminal_text(&tty), format("(%2u)", vertex)) != NULL;
}

TEST(a_lesson_holds_the_whole_graph_with_its_marks)
{
    new_home();
    home_file("held.lesson", "# Held\n\n# a\n#\n# b\n#\n# c\n#\n# d\npicture walk\n"
                             "hide table binary polynomial counts spans\nmark 3 3->6 generator\n"
                             "order 4; step rrrb\n");
    launch(format("gammawalk -i lesson %s", scratch_path(format("%s/held.lesson", home))));
    see_at_rest("10100?????1");
    for (uint32_t vertex = 1; vertex <= 15; vertex++) {
        expect(shows_vertex(vertex), format("vertex %u", vertex));
    }
    assert_true(cell_of(L"( 3)").attrs.reverse);
    assert_false(cell_of(L"( 6)").attrs.reverse);
    assert_true(cell_of(L"10100?").attrs.reverse);
    see_gone("span");
    see_gone("cycles");
    quit();
}

TEST(one_key_hides_the_answers_in_every_view)
{
    explore("gammawalk -i construct lfsr x^4+x+1");
    see("x^4 + x + 1");
    press("H");
    for (size_t i = 0; i < 3; i++) {
        press(views[i].keys);
        await(rests_in_view, &(view){"", views[i].tab, "answers hidden: H"}, "the bar to say so");
        see_gone("x^4 + x + 1");
        see_gone("span 4");
    }
    press("H");
    see("x^4 + x + 1");
    see_gone("answers hidden");
    quit();
}

TEST(help_explains_the_words_on_the_screen)
{
    explore_sized("gammawalk", 100, 120);
    press("?");
    see("keystream The bits that");
    see_gone("c_H The canonical");
    press("qr?");
    see("c_H The canonical");
    see("span The degree");
    press("q2?");
    see("pair Two vertices");
    press("q");
    quit();
}

static void check_letters(const char *line, const char *shown, const char *lacking)
{
    launch(line);
    see_exit(0);
    assert_contains(gw_buffer_text(&tty.transcript), shown);
    assert_lacks(gw_buffer_text(&tty.transcript), lacking);
}

TEST(greek_is_for_prose_on_a_terminal)
{
    new_home();
    check_letters("gammawalk step r", "Γ_4:", "Gamma");
    check_letters("gammawalk step r | cat", "Gamma_4:", "Γ");
    check_letters("gammawalk --ascii step r", "Gamma_4:", "Γ");
    check_letters("LC_ALL=C gammawalk step r", "Gamma_4:", "Γ");
    check_letters("gammawalk -c 'explain arc --json'", "Gamma_4", "Γ");
    check_letters("gammawalk export dot -", "Gamma", "Γ_");
    check_letters("gammawalk save Psi", "Wrote Psi.", "Ψ");
    explore("gammawalk");
    command("order 4");
    see_at_rest("A fresh walk");
    assert_int_equal(cell_of(L"Γ_4").chars[0], L'Γ');
    press(":save Gamma_4");
    see_line(":save Gamma_4");
    assert_int_equal(cell_of(L":save Gamma_4").chars[0], ':');
    press(ENTER);
    see_at_rest("Wrote");
    assert_int_equal(cell_of(L"Wrote Gamma_4.").chars[0], 'W');
    quit();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_first_screen_has_no_unexplained_symbol),
        cmocka_unit_test(what_has_just_happened_stands_out),
        cmocka_unit_test(kept_cycles_show_on_the_graph),
        cmocka_unit_test(a_window_on_gamma_5_follows_the_walk),
        cmocka_unit_test(a_lesson_holds_the_whole_graph_with_its_marks),
        cmocka_unit_test(one_key_hides_the_answers_in_every_view),
        cmocka_unit_test(help_explains_the_words_on_the_screen),
        cmocka_unit_test(greek_is_for_prose_on_a_terminal),
    };
    return cmocka_run_group_tests(tests, NULL, leave_terminal);
}
