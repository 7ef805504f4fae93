/* What the keys do in each view. */
#include "support/user.h"

TEST(first_screen_says_what_to_press)
{
    explore("gammawalk");
    see("1 of 15");
    see("Press r");
    see("<15>");
    press("z");
    see("? lists the keys");
    quit();
}

TEST(keys_close_the_cycle_of_figure_2)
{
    static const char keys[] = "rrrbrrbbrbrbbb";
    static const char coefficients[] = "10100100011";
    explore("gammawalk");
    for (size_t arcs = 1; arcs < strlen(keys); arcs++) {
        /* The first and the last are always 1, and each arc fixes the next from the top. */
        char known[sizeof coefficients];
        memcpy(known, coefficients, sizeof known);
        for (size_t i = arcs + 1; i + 1 < strlen(known); i++) {
            known[i] = '?';
        }
        press(format("%c", keys[arcs - 1]));
        see_at_rest(format(" %zu of 15", arcs + 1));
        see(format(" %s ", known));
    }
    press("b");
    see("15 1 13 5 10 11 9 2 4 7 14 3 6 12 8");
    see("x^10 + x^8 + x^5 + x + 1");
    see("span 14");
    quit();
}

TEST(offers_and_spans_are_live)
{
    explore("gammawalk");
    press("rrrb");
    see("─0─> 4 1 cycle");
    see("═1═> 11 3 cycles");
    see("x^3 + x^2 + 1, span 3");
    see("4 (1) 12 (1) 14 (2)");
    quit();
}

TEST(a_visited_vertex_is_refused_and_a_dead_end_allowed)
{
    explore("gammawalk");
    press("rr");
    see("─0─> 10 dead end");
    press("b");
    see("Dead end: 5 ");
    see("15 1 13 10");
    press(BACKSPACE "rr");
    see("5 -> 5");
    see_at_rest(" 4 of 15");
    assert_true(cell_of(L"5 -> 5").attrs.bold);
    command("walk 15 1 7");
    see("1 -> 7");
    see(" 4 of 15");
    command("ordr 5");
    see("'order'");
    command("order 21");
    see("20");
    see_at_rest("15 1 13 5");
    quit();
}

TEST(undo_and_redo_reach_across_orders)
{
    explore("gammawalk");
    press("rrn5" ENTER);
    see("1 of 31");
    press("u");
    see(" 3 of 15");
    press("uu");
    see(" 1 of 15");
    press("U");
    see(" 2 of 15");
    press(CTRL_R CTRL_R);
    see("1 of 31");
    quit();
}

TEST(a_route_is_stepped_through)
{
    explore("gammawalk");
    press("g" ENTER);
    see("111011001010001");
    press(HOME);
    see(" 1 of 15");
    press(" " RIGHT RIGHT);
    see(" 4 of 15");
    press(" ");
    see("5 -> 10");
    press(LEFT);
    see(" 4 of 15");
    press(END);
    see("15 of 15");
    quit();
}

TEST(play_runs_to_the_end_or_pauses)
{
    explore("gammawalk -n 8 -i -c 'random; back 4'");
    press("p");
    see_at_rest("255 of 255");
    command("order 12; random");
    see_at_rest("4095 of 4095");
    press("p");
    see("pause");
    press("p");
    see_at_rest("of 4095");
    see_gone("4095 of 4095");
    quit();
}

TEST(menus_take_arrows_or_numbers)
{
    explore("gammawalk");
    press("n" DOWN DOWN UP ENTER);
    see("1 of 31");
    press("s19" BACKSPACE "7" ENTER);
    see_at_rest("at 17 ");
    press("s99" ENTER);
    see("1 to 31");
    press("n3" ESC);
    see_at_rest("at 17 ");
    press("c" ENTER);
    see("31 of 31");
    press("c" END UP UP ENTER);
    see_line(":construct lfsr ");
    press("x^4+x+1" ENTER);
    see("span 4 of 14");
    quit();
}

TEST(help_belongs_to_the_view)
{
    explore("gammawalk");
    for (const view *v = views; v < views + GW_COUNT(views); v++) {
        go_to(v);
        press(v == views ? F1 : "?");
        see("Keys in this view");
        press(END);
        see(":help");
        press(ESC);
        see_view(v);
    }
    press(TAB "?"); /* a digit would begin an answer */
    see("blue arc");
    press("2?");
    see("spanning trees");
    press("q" TAB);
    see_view(&views[2]);
    press(BACK_TAB BACK_TAB);
    see_view(&views[0]);
    quit();
}

TEST(v_opens_an_elided_value_whole)
{
    explore("gammawalk -n 7 -i greedy complement 1");
    see("[...]");
    press("v" END HOME);
    see_gone("[...]");
    see(value(NULL, "order 7; greedy complement 1", "walk"));
    press("q");
    quit();
}

TEST(x_computes_what_is_not_live)
{
    explore("gammawalk -n 9 -i -c 'greedy complement 1; back 12'");
    see("press x");
    press("x");
    see_gone("press x");
    see(format(" %s (", value(NULL, "order 9; greedy complement 1", "span")));
    quit();
}

TEST(the_adjacency_list_follows_scrolls_and_jumps)
{
    explore("gammawalk -n 8");
    press("rrr");
    see("> 5 00000101 10 245");
    press("/200" ENTER);
    see("200 11001000 144 111");
    press(DOWN DOWN DOWN DOWN DOWN DOWN DOWN DOWN DOWN DOWN);
    see("210 11010010 164 91");
    press("/128" ENTER);
    see("128 10000000 - [255]");
    press("b");
    see("> 10 00001010 20 235");
    quit();
}

TEST(a_large_order_shows_the_neighbourhood)
{
    explore("gammawalk -n 8");
    press("rrr");
    see_at_rest("< 5>");
    see("─>( 10)─");
    see("─>( 20)─");
    see("═>(245)─");
    see("═>(235)─");
    see("visited");
    press("n20" ENTER "r");
    see("2 of 1048575");
    see("═>(1048573)");
    quit();
}

TEST(joining_b_and_c_gives_the_m_sequence)
{
    explore("gammawalk");
    press("2");
    see("a cycle of 7 vertices");
    see("8 spanning trees");
    press(DOWN ENTER);
    see("*b (11,4)");
    see("━ b (11,4) ━");
    press(DOWN);
    see("span 4");
    press("p");
    see("with c 6 3 9 13 5 10 4 8 15 14 12 7 1 2 11");
    press("ppp" ENTER);
    see_at_rest("*c (7,8)");
    see("x^4 + x + 1");
    see("x^10 + x^9 + x^8 + x^6 + x^5 + x^2 + 1");
    press("1");
    see("15 of 15");
    see("111100010011010");
    press("2" ENTER);
    see("2 cycles");
    press("t");
    see("a,d 6 3 9 2 4 7 14 12 8 15 1 13 5 10 11");
    press("q");
    quit();
}

TEST(a_large_join_view_lists_the_ways_to_finish)
{
    explore_sized("gammawalk", 200, 60);
    press("2");
    see_at_rest("Ways to finish: 8");
    see("> a d 4 x^4 + x^3 + 1");
    see("b c 4 x^4 + x + 1");
    see("d e 14 x^14 + x^13 + ... + 1");
    see_gone("> b c");
    press(DOWN ENTER DOWN);
    see_at_rest("Ways to finish: 3");
    see("> c 4 x^4 + x + 1");
    press(ENTER);
    see_gone("Ways to finish");
    command("psi --random -n 6 --seed 3");
    see("Ways to finish: the first");
    see("of 56");
    quit();
}

TEST(algebra_follows_the_walk)
{
    explore_sized("gammawalk", 100, 60);
    press("3rrrbrrbbrbrbbb");
    see_at_rest("15 of 15");
    press(RIGHT RIGHT RIGHT RIGHT);
    see("Theorem 19");
    press(END);
    see("x^10 + x^8 + x^5 + x + 1");
    quit();
}

TEST(a_bar_of_the_census_loads_a_cycle)
{
    explore("gammawalk");
    press("4");
    see("4 2 12.5");
    see("12 4 25.0");
    see("14 10 62.5");
    press(HOME ENTER);
    see("span 4");
    see("█ < this cycle");
    press("1");
    see("span 4 of 14");
    press("n7" ENTER "4");
    see("95% interval");
    quit();
}

TEST(a_lesson_lets_the_user_wander_and_come_back)
{
    explore("gammawalk");
    home_file("two.lesson", "# We stand at 15.\norder 4\n\n# Blue doubles.\nstep blue\n");
    command("lesson two.lesson");
    see("page 1 of");
    press(" ");
    see_at_rest("page 2 of");
    remember_screen();
    press("r");
    see("15 14 3");
    press("3");
    see_view(&views[2]);
    press("5.");
    see_same_screen();
    press(LEFT);
    see("page 1 of");
    press(ESC);
    see_view(&views[4]);
    quit();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(first_screen_says_what_to_press),
        cmocka_unit_test(keys_close_the_cycle_of_figure_2),
        cmocka_unit_test(offers_and_spans_are_live),
        cmocka_unit_test(a_visited_vertex_is_refused_and_a_dead_end_allowed),
        cmocka_unit_test(undo_and_redo_reach_across_orders),
        cmocka_unit_test(a_route_is_stepped_through),
        cmocka_unit_test(play_runs_to_the_end_or_pauses),
        cmocka_unit_test(menus_take_arrows_or_numbers),
        cmocka_unit_test(help_belongs_to_the_view),
        cmocka_unit_test(v_opens_an_elided_value_whole),
        cmocka_unit_test(x_computes_what_is_not_live),
        cmocka_unit_test(the_adjacency_list_follows_scrolls_and_jumps),
        cmocka_unit_test(a_large_order_shows_the_neighbourhood),
        cmocka_unit_test(joining_b_and_c_gives_the_m_sequence),
        cmocka_unit_test(a_large_join_view_lists_the_ways_to_finish),
        cmocka_unit_test(algebra_follows_the_walk),
        cmocka_unit_test(a_bar_of_the_census_loads_a_cycle),
        cmocka_unit_test(a_lesson_lets_the_user_wander_and_come_back),
    };
    return cmocka_run_group_tests(tests, NULL, leave_terminal);
}
