/* The commands row, components and massey, and what lessons can do with them. */
#include "support/run.h"

#include "gammawalk/explore/language/resume.h"

#define CYCLE "walk 15 1 2 11 9 13 5 10 4 7 14 3 6 12 8"
#define TWO_FACTORS "(x^4+x+1)(x^4+x^3+1)"

TEST(the_row_moves_with_the_walk)
{
    assert_string_equal(value(NULL, CYCLE "; back 12; row", "row"), "10100011000010");
    assert_string_equal(value(NULL, CYCLE "; back 12; next; row", "row"), "10111001111011");
    assert_string_equal(value(NULL, CYCLE "; row", "vertex"), "8");
    assert_string_equal(value(NULL, CYCLE "; row", "label"), "1");
    assert_contains(run(NULL, CYCLE "; back 3; row"), "It is called c_H");
    assert_lacks(run(NULL, CYCLE "; back 4; row"), "c_H");
}

TEST(an_open_walk_fixes_the_ends_of_the_row)
{
    assert_string_equal(value(NULL, "row", "row"), "??????????1111");
    assert_string_equal(value(NULL, "step r b; row", "row"), "????????000010");
    assert_string_equal(value(NULL, "step r b; row", "label"), "null");
    assert_string_equal(value(NULL, "step r b; back 2; row", "row"), "11????????1111");
    assert_string_equal(value(NULL, "generator x+1; back 3; row", "row"), "00000000000011");
}

TEST(a_rule_stays_until_it_is_changed)
{
    const char *const tried = CYCLE "; components --apply " TWO_FACTORS "; back 3; components";
    assert_string_equal(value(NULL, tried, "applied"), "100011000110001");
    assert_string_equal(value(NULL, tried, "obeys"), "false");
    assert_string_equal(
        value(NULL, CYCLE "; components --apply x^12 + x^9 + x^6 + x^3 + 1", "obeys"), "true");
    assert_contains(run(NULL, CYCLE "; components --apply x^15+1"), "shorter");
    assert_lacks(run(NULL, CYCLE "; components --json"), "applied");
    assert_lacks(run(NULL, CYCLE "; components --apply x+1; order 5; random; components --json"),
                 "applied");
}

TEST(refusals_name_their_cause)
{
    assert_contains(refusal(NULL, "components", GW_REFUSED), "Hamiltonian");
    assert_contains(refusal(NULL, "order 13; random; components", GW_LIMIT), "n = 12");
    assert_contains(refusal(NULL, CYCLE "; components x+1", GW_USAGE), "--apply");
    assert_contains(refusal(NULL, CYCLE "; components --apply 0", GW_REFUSED), "0");
    assert_contains(refusal(NULL, "massey", GW_REFUSED), "no bits");
    assert_contains(refusal(NULL, "massey 101 --at 4", GW_REFUSED), "0 to 3");
    gw_buffer line = {0};
    gw_put(&line, "massey ");
    gw_put_repeated(&line, "1", 4097);
    assert_contains(refusal(NULL, line.data, GW_LIMIT), "4096");
    gw_buffer_clear(&line);
}

TEST(massey_keeps_its_bits_and_its_place)
{
    assert_string_equal(value(NULL, "massey 110101", "profile"), "1 1 2 2 3 3");
    assert_string_equal(value(NULL, "massey 100111 --at 4; step r; massey", "minpoly"), "1001");
    assert_string_equal(value(NULL, "massey 100111; massey --at 0", "span"), "0");
    assert_string_equal(value(NULL, "massey 100111; " CYCLE "; massey", "at"), "30");
    assert_string_equal(value(NULL, CYCLE "; massey 10; massey --cycle", "minpoly"),
                        "1001001001001");
    assert_string_equal(value(NULL, "order 13; random; massey", "at"), "4096");
}

TEST(the_profile_follows_the_bits_last_given)
{
    assert_contains(run(NULL, CYCLE "; sequence --prefix 110101; explain profile"),
                    "bits: 110101\n");
    assert_contains(run(NULL, "sequence 110; explain profile"), "bits: 110110\n");
    assert_contains(run(NULL, "massey 100111; explain profile"), "bits: 100111\n");
    assert_contains(run(NULL, CYCLE "; massey 10; sequence 101111001010001; explain profile"),
                    "Theorem 20");
    assert_lacks(run(NULL, "step r b r; explain profile"), "Hamiltonian");
}

static const char *lesson_of(const char *text)
{
    return format("lesson %s --step", scratch_file("pictures.lesson", text));
}

TEST(what_gives_an_answer_away_is_hidden)
{
    static const char *const tasks[] = {"hide", "pencil", "pencil minpoly", "practice minpoly"};
    for (size_t i = 0; i < sizeof tasks / sizeof *tasks; i++) {
        assert_lacks(run(NULL, format(CYCLE "; %s; components", tasks[i])), "silent");
        assert_lacks(run(NULL, format(CYCLE "; %s; components --apply x^15+1", tasks[i])), "obey");
        assert_lacks(run(NULL, format(CYCLE "; %s; massey 100111", tasks[i])), "x^3");
    }
    assert_lacks(run(NULL, CYCLE "; pencil generator; row"), "1001010001");
    assert_contains(run(NULL, CYCLE "; row"), "1001010001");
    assert_string_equal(value(NULL, CYCLE "; pencil; massey", "span"), "12");
}

TEST(a_lesson_can_ask_for_their_values)
{
    static const char *const tasks[][2] = {
        {"step r b\nask row of row", "????????000010"},
        {CYCLE "\nask row of row", "10010100011000"},
        {CYCLE "\nask obeys of components --apply x+1", "no"},
        {CYCLE "\nask components.residue of components", "0, x^3+1, x^2+1, x^2+x+1"},
        {"ask profile of massey 110101", "1 1 2 2 3 3"},
        {"ask steps.predicted of massey 100111", "0 1 0 0 0 1"}};
    for (size_t i = 0; i < sizeof tasks / sizeof *tasks; i++) {
        const char *const lesson = lesson_of(format("# Well?\n%s\n", tasks[i][0]));
        assert_contains(run(NULL, format("%s; answer %s", lesson, tasks[i][1])), "Right");
    }
}

/* The reader makes the move, leaves, and comes back. */
static void check_resumed(const char *page, const char *move, const char *command, const char *key,
                          const char *expected)
{
    gw_session session;
    gw_session_init(&session, 1);
    run(&session, lesson_of(page));
    run(&session, move);
    assert_true(gw_resume_store_in(&session, scratch_path("left.gw"), NULL));
    gw_session_clear(&session);
    gw_session_init(&session, 1);
    assert_true(gw_resume_load_from(&session, scratch_path("left.gw"), true, NULL));
    assert_string_equal(value(&session, command, key), expected);
    gw_session_clear(&session);
}

TEST(a_page_hands_its_picture_on_and_resumes_it)
{
    const char *const massey = "# Read on.\nmassey 100111 --at 1\ngoal at of massey = 6\n";
    const char *const rule =
        "# Try.\n" CYCLE "\ncomponents --apply x+1\ngoal obeys of components = true\n";
    check_resumed(massey, "show", "massey", "at", "1");
    check_resumed(massey, "massey --at 4", "massey", "minpoly", "1001");
    check_resumed(massey, "massey 1101 --at 3", "massey", "profile", "1 1 2");
    check_resumed(rule, "show", "components", "rule", "11");
    check_resumed(rule, "components --apply " TWO_FACTORS, "components", "rule_degree", "8");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_row_moves_with_the_walk),
        cmocka_unit_test(an_open_walk_fixes_the_ends_of_the_row),
        cmocka_unit_test(a_rule_stays_until_it_is_changed),
        cmocka_unit_test(refusals_name_their_cause),
        cmocka_unit_test(massey_keeps_its_bits_and_its_place),
        cmocka_unit_test(the_profile_follows_the_bits_last_given),
        cmocka_unit_test(what_gives_an_answer_away_is_hidden),
        cmocka_unit_test(a_lesson_can_ask_for_their_values),
        cmocka_unit_test(a_page_hands_its_picture_on_and_resumes_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
