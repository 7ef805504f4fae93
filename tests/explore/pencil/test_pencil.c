/* The pencil through its commands, as a student who works with FLINT's arithmetic and now and then
 * slips. */
#include "support/run.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/pencil/pencil.h"
#include "gammawalk/explore/practice/practice.h"

#include <stdlib.h>
#include <string.h>

/* Figure 1's cycle, whose d is 1, and Table 4's cycle b,c, whose f is x^4 + x + 1. */
#define FIGURE_1 "greedy complement 1"
#define SPAN_4 "walk 6 3 9 13 5 10 4 8 15 14 12 7 1 2 11"
#define EXAMPLE_5 "psi --starts 6 4 14"

static gw_session session;

static void begin(const char *line)
{
    gw_session_clear(&session);
    gw_session_init(&session, 1);
    run(&session, line);
}

static int end_session(void **unused)
{
    (void)unused;
    gw_session_clear(&session);
    return 0;
}

static const char *in_hand(void)
{
    const char *const name = gw_pencil_in_hand(gw_pencil_of(&session));
    return name != NULL ? name : "nothing";
}

static bool is_own_work(void)
{
    return gw_pencil_outcome_for(&session, &session.state) == GW_PENCIL_OWN_WORK;
}

static const char *answer(const char *text, const char *key)
{
    return value(&session, format("answer %s", text), key);
}

static void right(const char *text)
{
    assert_string_equal(answer(text, "correct"), "true");
}

static const char *verdict(const char *text)
{
    assert_string_equal(answer(text, "correct"), "false");
    return gw_buffer_text(&gw_task_of(&session)->reply.verdict);
}

static const char *sheet(void)
{
    return value(&session, "task", "sheet");
}

static gw_poly poly_at(const char *key)
{
    return poly_of(value(&session, "show", key));
}

static const char *bits_text(const gw_poly *p)
{
    char *const text = text_of_poly(p);
    const char *const kept = format("%s", p->length > 0 ? text : "0");
    free(text);
    return kept;
}

/* The ^ stands under the coefficient of this power, in a value that ends as `text` does. */
static void assert_points_at(const char *text, size_t power)
{
    const char *const all = sheet();
    const char *const caret = strstr(all, " ^");
    assert_non_null(caret);
    const char *row = caret;
    while (*row != '\n') {
        row--;
    }
    const char *above = row - 1;
    while (*above != '\n') {
        above--;
    }
    assert_memory_equal(above + (caret + 2 - row) + power - strlen(text), text, strlen(text));
}

/* Gives the value with one coefficient wrong, and then as it should be. */
static void slip_and_mend(const gw_poly *p, gw_rng *rng)
{
    if (p->length > 3) {
        gw_poly wrong = {0};
        char text[80];
        const size_t power = gw_rng_below(rng, p->length - 1);
        gw_bits_copy(&wrong, p);
        gw_bits_flip(&wrong, power);
        (void)snprintf(text, sizeof text, "%s", bits_text(&wrong));
        gw_bits_clear(&wrong);
        assert_int_equal(strtoull(answer(text, "wrong_at"), NULL, 10), power);
        assert_points_at(text, power);
    }
    right(bits_text(p));
}

static void divide_by_rows(gw_poly *rest, const gw_poly *divisor, gw_rng *rng)
{
    assert_contains(run(&session, "hint"), "long division");
    while (rest->length >= divisor->length) {
        gw_poly_add_shifted(rest, divisor, rest->length - divisor->length);
        slip_and_mend(rest, rng);
    }
}

static void work_euclid(bool by_rows, gw_rng *rng)
{
    gw_poly a = {0};
    gw_poly b = poly_at("generator");
    gw_poly_all_ones(&a, gw_gamma_size(session.state.route.order));
    for (size_t k = 1; b.length > 0; k++) {
        assert_string_equal(in_hand(), format("r_%zu", k));
        if (by_rows) {
            divide_by_rows(&a, &b, rng);
        } else {
            gw_poly_divrem(NULL, &a, &a, &b);
            slip_and_mend(&a, rng);
        }
        gw_bits_swap(&a, &b);
    }
    assert_string_equal(in_hand(), "d");
    right(bits_text(&a));
    gw_bits_clear(&a);
    gw_bits_clear(&b);
}

TEST(every_slip_is_found_on_the_way_to_the_span)
{
    for (uint64_t seed = 0; seed < 16; seed++) {
        gw_rng rng = gw_chance_seeded(seed).rng;
        begin(format("order %u; random --seed %u; pencil", 3 + (uint32_t)seed % 4, (uint32_t)seed));
        right(format("%s", value(&session, "show", "labels")));
        gw_poly c = poly_at("generator");
        gw_poly f = poly_at("minpoly");
        slip_and_mend(&c, &rng);
        work_euclid(seed >= 10, &rng);
        slip_and_mend(&f, &rng);
        assert_false(is_own_work());
        assert_string_equal(answer(format("%zu", f.length - 1), "task.done"), "true");
        assert_true(is_own_work());
        assert_contains(run(&session, "task"), "every line of it is yours");
        gw_bits_clear(&c);
        gw_bits_clear(&f);
    }
}

TEST(each_goal_ends_at_its_own_line)
{
    static const char *const goals[][3] = {{"generator", "labels", "11101100101"},
                                           {"gcd", "r_1", "11101100101"},
                                           {"minpoly", "r_1", "x^4+x+1"},
                                           {"trees", "pairs", "8"},
                                           {"", "labels", "4"}};
    for (size_t i = 0; i < GW_COUNT(goals); i++) {
        begin(format(EXAMPLE_5 "; join b; join c; pencil %s", goals[i][0]));
        assert_string_equal(in_hand(), goals[i][1]);
        assert_string_equal(answer(goals[i][2], "task.done"), "true");
        assert_contains(sheet(), "shown");
        assert_contains(refusal(&session, "answer 1", GW_REFUSED), "over");
    }
}

TEST(a_wrong_line_keeps_its_value_back)
{
    begin(FIGURE_1 "; pencil gcd; answer 111110100");
    const char *const report = run(&session, "answer 11101011 --json");
    assert_contains(report, "\"expected\": null");
    assert_contains(report, "\"wrong_at\": 2");
    assert_contains(report, "r_2         11101011   not yet: the first difference is at x^2");
    assert_lacks(report, "11101111");
    while (gw_task_of(&session)->hints_given < gw_task_of(&session)->hint_count) {
        assert_lacks(run(&session, "hint"), "11101111");
    }
    assert_contains(run(&session, "hint"), "no more hints");
    assert_contains(run(&session, "answer ?"), "The answer is x^7 + x^6 + x^5 + x^3 + x^2 + x + 1");
    assert_string_equal(in_hand(), "r_3");
    run(&session, "task --skip");
    assert_string_equal(value(&session, "task", "lines.status"),
                        "[\"given\", \"given\", \"right\", \"shown\", \"shown\"]");
}

TEST(slips_are_diagnosed)
{
    begin(FIGURE_1 "; pencil");
    assert_contains(verdict("110110110100011"), "the label of the arc from 2 to 4");
    assert_contains(verdict("001001101011100"), "complement");
    right("labels = 110110010100011");
    assert_contains(verdict("10100110011"), "comes from the arc from 11 to 9");
    right("x^10+x^8+x^5+x+1");
    assert_string_equal(answer("11001", "slip"), "quotient");
    assert_string_equal(answer("10011010111", "slip"), "unfinished");
    assert_contains(verdict("10011010110"), "shorter than its divisor");
    assert_contains(verdict("11010111"), "under x^10, would give just this");
    assert_contains(verdict("0"), "x^8");
    run(&session, "hint");
    assert_contains(verdict("1011011100"), "bring down");

    begin(SPAN_4 "; pencil");
    assert_string_equal(answer("x^4+x^3+1", "slip"), "reciprocal");
    assert_contains(verdict("f = 11101100101"), "That is d");
    assert_contains(verdict("span = 10"), "The slip may be earlier: go on with labels");
    assert_string_equal(in_hand(), "labels");
}

TEST(several_lines_are_marked_as_far_as_the_first_wrong_one)
{
    begin(FIGURE_1 "; pencil gcd");
    assert_contains(verdict("111110100, x^7+x^6+x^5+x^3+x^2+x+1, 101110, 10011"),
                    "The first wrong line is r_3. From the top, the first difference is at x^2.");
    assert_string_equal(in_hand(), "r_3");
    refusal(&session, "answer r_3 = 101010, r_4 = what?", GW_REFUSED);
    assert_string_equal(in_hand(), "r_3");
    right("r_2 = 11101111, r_{3}(x) = r_1 mod r_2 = 101010, R4 = 10011");
    right("1,1,0,0 --descending");
    right("r_9 = 0");
    assert_string_equal(in_hand(), "d");
}

TEST(the_shorter_way_takes_each_factor)
{
    begin(SPAN_4 "; pencil; answer 11101100101; pencil --factors");
    assert_contains(run(&session, "task"), "p_1              111   given   x^2 + x + 1");
    right("0");
    assert_contains(verdict("1"), "first difference");
    assert_string_equal(in_hand(), "m_2");
    run(&session, "answer ?");
    right("0");
    right("0");
    assert_string_equal(answer("x^2+x+1", "slip"), "divisor");
    right("(x^2+x+1)(x^4+x^3+1)(x^4+x^3+x^2+x+1)");
    run(&session, "pencil --euclid");
    assert_string_equal(in_hand(), "r_1");
}

TEST(any_division_can_be_opened)
{
    begin(SPAN_4 "; pencil minpoly; answer d = 11101100101; pencil --open");
    right("100110101111");
    right("11101100101");
    right("0");
    assert_contains(run(&session, "task"), "Nothing is left over");
    right("10011");
    assert_contains(run(&session, "pencil --open r_1"), "+ x^4 c_H  11101100101");
    assert_false(is_own_work());
    right("100110101111");
    right("11101100101");
    assert_string_equal(answer("0", "task.done"), "true");
    assert_contains(refusal(&session, "pencil --open d", GW_REFUSED), "no long division");
    assert_contains(refusal(&session, "pencil --open r_2", GW_REFUSED), "no line 'r_2'");
    begin(FIGURE_1 "; pencil gcd");
    refusal(&session, "pencil --open r_2", GW_REFUSED);
    assert_contains(refusal(NULL, "pencil --open", GW_REFUSED), "'pencil' begins one");
}

TEST(trees_go_by_the_rows_of_the_matrix)
{
    begin(EXAMPLE_5 "; pencil");
    assert_string_equal(answer("5", "slip"), "edges");
    assert_contains(verdict("(13,2) (6,9)"), "(6,9) lies within C1");
    assert_string_equal(answer("(13,2) (11,5)", "slip"), "no-pair");
    right("(1,14), (2,13), (3,12), (4,11), (7,8)");
    assert_string_equal(answer("3 2 1", "slip"), "signs");
    assert_string_equal(answer("-3 2 1", "slip"), "signs");
    assert_contains(verdict("3 -2"), "each of the 3 cycles");
    right("3, -2, -1");
    assert_contains(verdict("-2 4 -1"), "under C3");
    right("-2 4 -2");
    right("[-1, -2, 3]");
    assert_contains(run(&session, "hint; hint"), "has the rows (4,-2)");
    assert_contains(run(&session, "answer ?"), "det = 4*3 - (-2)*(-2) = 8");
    assert_false(is_own_work());
}

TEST(a_division_by_1_is_not_held_against_the_user)
{
    begin(FIGURE_1 "; pencil gcd");
    right("111110100, 11101111, 101010");
    while (strstr(value(&session, "task", "task.question"), "takes no work") == NULL) {
        run(&session, "task --skip");
    }
    right("1");
    assert_contains(value(&session, "task", "lines.status"), "\"given\", \"right\"]");
}

TEST(an_earlier_division_does_not_cost_the_lines_after_it)
{
    begin(FIGURE_1 "; pencil gcd");
    right("111110100, 11101111, 101010");
    run(&session, "pencil --open r_1; pencil --stop; pencil gcd");
    assert_string_equal(answer("111110100", "line"), "r_4");
}

TEST(a_remainder_that_is_not_reduced_gets_one_message)
{
    begin(FIGURE_1 "; pencil gcd");
    assert_contains(verdict("F"), "go on dividing");
    assert_contains(sheet(), "right so far, but not finished");
    assert_lacks(sheet(), "difference");
}

TEST(an_exercise_worked_with_the_pencil_is_not_unaided)
{
    gw_buffer solution = {0};
    begin("practice generator; pencil --exercise; task --skip; task --skip; pencil --stop");
    gw_exercise_write_solution(&solution, &gw_practice_of(&session)->exercise, GW_POLY_BITS);
    right(solution.data);
    assert_contains(run(&session, "practice --stop"), "1 of 1 right, 0 unaided");
    gw_buffer_clear(&solution);
}

TEST(the_working_for_a_series_points_on_to_f_star)
{
    begin("practice minpoly");
    while (!gw_practice_of(&session)->exercise.of_series) {
        run(&session, "task --skip");
    }
    run(&session, "pencil --exercise");
    while (strcmp(in_hand(), "nothing") != 0) {
        run(&session, "task --skip");
    }
    assert_contains(value(&session, "task", "task.question"), "asks for f*");
}

TEST(an_exercise_lends_its_cycle)
{
    begin("order 3; practice minpoly --order 4 --tries 2");
    const char *const question = format("%s", value(&session, "task", "task.question"));
    run(&session, "pencil --exercise");
    assert_string_equal(in_hand(), "r_1");
    assert_string_equal(value(&session, "pencil --factors", "order"), "4");
    assert_int_equal(session.state.route.length, 0);
    run(&session, "pencil --stop");
    assert_string_equal(value(&session, "task", "task.question"), question);
    assert_contains(refusal(NULL, "pencil --exercise", GW_REFUSED), "no exercise");
    assert_contains(refusal(NULL, "practice greedy; pencil --exercise", GW_REFUSED), "single step");
    refusal(&session, "pencil gcd --exercise", GW_USAGE);
}

TEST(the_answers_are_hidden_until_the_end)
{
    begin(SPAN_4 "; pencil");
    assert_int_equal(gw_session_display(&session).hidden, GW_PARTS_ANSWERS | GW_PART_LABELS);
    right("111100010011010");
    assert_int_equal(gw_session_display(&session).hidden, GW_PARTS_ANSWERS);
    right("4");
    assert_int_equal(gw_session_display(&session).hidden, 0);
    run(&session, "pencil; pencil --stop");
    assert_int_equal(gw_session_display(&session).hidden, 0);
    assert_null(gw_task_of(&session));
    run(&session, "pencil --factors; answer 11101100101; answer 0; pencil --stop; pencil");
    assert_string_equal(in_hand(), "m_2");
}

TEST(it_takes_the_cycle_there_is_or_draws_one)
{
    begin("step r b");
    assert_contains(run(&session, "pencil"), "There was no cycle");
    assert_string_equal(value(&session, "show", "hamiltonian"), "true");
    assert_string_equal(value(&session, "undo", "labels"), "10");

    begin(FIGURE_1 "; back 5; pencil; answer 110110010100011; pencil");
    assert_string_equal(in_hand(), "c_H");
    run(&session, "order 5");
    right("F");
    right("14");
    assert_false(is_own_work());
    assert_contains(run(&session, "pencil trees --fresh"), "a fresh Psi");
    assert_string_equal(value(&session, "pencil --fresh", "line"), "pairs");
}

TEST(limits_are_named)
{
    assert_contains(refusal(NULL, "order 7; pencil", GW_LIMIT), "up to n = 6");
    assert_contains(refusal(NULL, "psi --lfsr x^6+1; pencil trees", GW_LIMIT), "up to 8 cycles");
    assert_contains(refusal(NULL, "psi --starts 1; pencil trees", GW_REFUSED), "single cycle");
    refusal(NULL, "pencil trees --factors", GW_USAGE);
    refusal(NULL, "pencil --factors --euclid", GW_USAGE);
    assert_contains(refusal(NULL, "pencil gdc", GW_REFUSED), "gcd");
}

TEST(the_sheet_fits_a_page_at_every_order)
{
    static const char *const workings[] = {"", "--factors", "trees"};
    for (uint32_t i = 0; i < 4 * GW_COUNT(workings); i++) {
        begin(format("order %u; pencil %s", 3 + i % 4, workings[i / 4]));
        while (gw_pencil_in_hand(gw_pencil_of(&session)) != NULL) {
            const char *at = run(&session, "hint; hint; answer ?");
            for (; *at != '\0'; at += strcspn(at, "\n") + 1) {
                assert_true(strcspn(at, "\n") <= 80);
            }
        }
    }
}

TEST(explain_lays_out_every_division)
{
    assert_contains(run(NULL, FIGURE_1 "; explain gcd"), "Dividing r_6 by r_7 leaves r_8:");
    assert_contains(run(NULL, FIGURE_1 "; explain gcd"),
                    "+ x^2 r_3  101010\n          =   1000111");
    assert_contains(run(NULL, "order 5; random; explain gcd"), "'explain gcd --full'");
    assert_contains(run(NULL, "order 5; random; explain gcd --full"), "Dividing r_1 by r_2");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_slip_is_found_on_the_way_to_the_span),
        cmocka_unit_test(each_goal_ends_at_its_own_line),
        cmocka_unit_test(a_wrong_line_keeps_its_value_back),
        cmocka_unit_test(slips_are_diagnosed),
        cmocka_unit_test(several_lines_are_marked_as_far_as_the_first_wrong_one),
        cmocka_unit_test(the_shorter_way_takes_each_factor),
        cmocka_unit_test(any_division_can_be_opened),
        cmocka_unit_test(trees_go_by_the_rows_of_the_matrix),
        cmocka_unit_test(a_division_by_1_is_not_held_against_the_user),
        cmocka_unit_test(an_earlier_division_does_not_cost_the_lines_after_it),
        cmocka_unit_test(a_remainder_that_is_not_reduced_gets_one_message),
        cmocka_unit_test(an_exercise_worked_with_the_pencil_is_not_unaided),
        cmocka_unit_test(the_working_for_a_series_points_on_to_f_star),
        cmocka_unit_test(an_exercise_lends_its_cycle),
        cmocka_unit_test(the_answers_are_hidden_until_the_end),
        cmocka_unit_test(it_takes_the_cycle_there_is_or_draws_one),
        cmocka_unit_test(limits_are_named),
        cmocka_unit_test(the_sheet_fits_a_page_at_every_order),
        cmocka_unit_test(explain_lays_out_every_division),
    };
    return cmocka_run_group_tests(tests, NULL, end_session);
}
