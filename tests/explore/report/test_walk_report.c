/* What the walk report and its notes hide and mark, and what they say of a walk that cannot close.
 */
#include "gammawalk/core/base/memory.h"
#include "support/run.h"

static void add_display(const void *data, gw_display *display)
{
    *display = *(const gw_display *)data;
}

static void keep_display(void *unused)
{
    (void)unused;
}

static const char *run_with(gw_display display, const char *line)
{
    static const gw_attachment_kind kind = {.release = keep_display, .display = add_display};
    gw_session session;
    gw_session_init(&session, 1);
    gw_session_attach(&session, &kind, &display);
    const char *const text = run(&session, line);
    gw_session_clear(&session);
    return text;
}

static const char OPEN[] = "step rr";
static const char DEAD_END[] = "step rrb";
static const char CLOSED[] = "step rrrbrrbbrbrbbb";

TEST(a_hidden_part_leaves_no_trace)
{
    static const struct {
        gw_part part;
        const char *line;
        const char *trace;
    } cases[] = {{GW_PART_WALK, OPEN, "15 1 13"},
                 {GW_PART_LABELS, OPEN, "abel"},
                 {GW_PART_LABELS, CLOSED, "abel"},
                 {GW_PART_ARCS, OPEN, "to 10"},
                 {GW_PART_ARCS, OPEN, "mod 16"},
                 {GW_PART_BINARY, OPEN, "1101"},
                 {GW_PART_POLYNOMIAL, OPEN, "x^3 + x^2 + 1"},
                 {GW_PART_COUNTS, OPEN, "cycles"},
                 {GW_PART_DEAD_ENDS, OPEN, "ead end"},
                 {GW_PART_DEAD_ENDS, DEAD_END, "ead end"},
                 {GW_PART_GENERATOR, OPEN, "c_H"},
                 {GW_PART_GENERATOR, OPEN, "coefficient"},
                 {GW_PART_GENERATOR, CLOSED, "c_H"},
                 {GW_PART_GCD, CLOSED, "F"},
                 {GW_PART_GCD, CLOSED, "d ="},
                 {GW_PART_MINPOLY, OPEN, "minpoly"},
                 {GW_PART_MINPOLY, CLOSED, " f ="},
                 {GW_PART_SERIES, CLOSED, "series"},
                 {GW_PART_SERIES, CLOSED, "f*"},
                 {GW_PART_SPANS, OPEN, "span"},
                 {GW_PART_SPANS, CLOSED, "span"}};
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        assert_contains(run(NULL, cases[i].line), cases[i].trace);
        assert_lacks(run_with((gw_display){.hidden = cases[i].part}, cases[i].line),
                     cases[i].trace);
    }
    assert_string_equal(run_with((gw_display){.hidden = GW_PARTS_ALL}, OPEN),
                        "Gamma_4: 3 of 15 vertices, at 13\n1 -> 13 is red.\n");
    assert_contains(run_with((gw_display){.hidden = GW_PART_MINPOLY}, CLOSED), "span    14 of 14");
}

TEST(marks_are_put_in_words)
{
    const gw_display display = {
        .marked_parts = GW_PART_LABELS, .marks = {{3, 0}, {3, 6}}, .mark_count = 2};
    assert_contains(run_with(display, OPEN), "labels  11   <--\n");
    assert_contains(run_with(display, OPEN), "look at vertex 3, arc 3 -> 6\n");
}

TEST(hide_hides_the_text_but_not_json)
{
    assert_lacks(run(NULL, "hide; random"), "span");
    assert_lacks(run(NULL, "hide; step rr; explain arc"), "dead end");
    assert_lacks(run(NULL, "hide; step rr; explain arc"), "cycles");
    assert_lacks(run(NULL, "hide; step rrb; explain walk"), "ead end");
    assert_contains(run(NULL, "random; hide"), "The answers are hidden");
    assert_contains(run(NULL, "random; hide; hide"), "c_H");
    assert_string_equal(value(NULL, "hide on; hide on", "hidden"), "true");
    assert_string_equal(value(NULL, "hide off", "hidden"), "false");
    assert_string_equal(value(NULL, format("hide; %s", CLOSED), "span"), "14");
    assert_contains(refusal(NULL, "hide all", GW_REFUSED), "off");
}

TEST(a_dead_end_has_no_canonical_generator)
{
    assert_lacks(run(NULL, DEAD_END), "c_H");
    assert_lacks(run(NULL, "step rrb; explain generator"), "from the top");
    assert_contains(run(NULL, "step rrb; explain series"), "no c_H");
    assert_string_equal(value(NULL, DEAD_END, "generator"), "1011??????1");
}

TEST(a_generator_that_was_given_keeps_its_coefficients)
{
    assert_lacks(run(NULL, "generator x^10+x^9+x+1"), "c_H");
    const char *const working = run(NULL, "generator x^10+x^9+x+1; explain walk");
    assert_contains(working, "0001100000 0011");
    assert_contains(working, "0000001100 0011      3  stops");
    assert_lacks(working, "?");
    assert_contains(run(NULL, "generator x^10+x^9+x+1; start 3; explain walk"), "?");
}

TEST(a_stuck_walk_has_closed_a_short_cycle)
{
    assert_contains(run(NULL, "walk 6 3 9 13 5 10 11"), "11 -> 6 closes a short cycle");
    const char *const next = run(NULL, "walk 6 3 9 13 5 10 11; keep; start 4; step rr");
    assert_contains(next, "C1 (6 3 9 13 5 10 11)");
    assert_contains(next, "to 13: on C1");
    assert_lacks(next, "ead end");
}

TEST(graph_names_the_predecessors)
{
    for (uint32_t to = 1; to <= 31; to++) {
        gw_buffer expected = {0};
        for (uint32_t from = 1; from <= 31; from++) {
            if (2 * from % 32 == to || 31 - 2 * from % 32 == to) {
                gw_putf(&expected, "%s%u", expected.length > 0 ? " " : "", from);
            }
        }
        assert_string_equal(value(NULL, format("order 5; graph %u", to), "predecessors"),
                            gw_buffer_text(&expected));
        gw_buffer_clear(&expected);
    }
    assert_contains(run(NULL, "graph 10"), "are 5 and 13, by blue arcs");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_hidden_part_leaves_no_trace),
        cmocka_unit_test(marks_are_put_in_words),
        cmocka_unit_test(hide_hides_the_text_but_not_json),
        cmocka_unit_test(a_dead_end_has_no_canonical_generator),
        cmocka_unit_test(a_generator_that_was_given_keeps_its_coefficients),
        cmocka_unit_test(a_stuck_walk_has_closed_a_short_cycle),
        cmocka_unit_test(graph_names_the_predecessors),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
