/* Building Psi a cycle at a time, and what the Psi report says of a join. */
#include "gammawalk/core/base/memory.h"
#include "support/run.h"

#define EXAMPLE_5 "psi --starts 6 4 14"
#define TWO_KEPT "greedy complement 6; keep 4; keep 14"

static void assert_same_psi(const gw_session *session, const char *line)
{
    gw_session other;
    gw_session_init(&other, 1);
    run(&other, line);
    assert_true(gw_psi_equal(&session->state.psi, &other.state.psi));
    assert_false(gw_state_has_kept(&session->state));
    gw_session_clear(&other);
}

TEST(starts_6_4_14_give_example_5_by_rule_and_by_hand)
{
    static const char *const lines[] = {
        TWO_KEPT "; keep", "psi --random; " TWO_KEPT "; greedy complement; keep",
        "walk 6 3 9 13 5 10 11; keep 4; step r r b; keep; start 14; step b b r; keep"};
    for (size_t i = 0; i < GW_COUNT(lines); i++) {
        gw_session session;
        gw_session_init(&session, 1);
        run(&session, lines[i]);
        assert_same_psi(&session, EXAMPLE_5);
        gw_session_clear(&session);
    }
}

TEST(a_stuck_walk_has_closed_a_short_cycle)
{
    assert_contains(run(NULL, "greedy complement 2"), "closes a short cycle");
    assert_contains(run(NULL, "walk 6 3 9 13 5 10 11; keep 4; step r r b; show"),
                    "2 -> 4 closes a short");
    assert_contains(run(NULL, TWO_KEPT), "C1 (6 3 9 13 5 10 11) C2 (4 7 1 2)");
    assert_string_equal(value(NULL, TWO_KEPT, "completions"), "0");
    assert_contains(value(NULL, TWO_KEPT, "kept"), "7");
    assert_lacks(run(NULL, "greedy complement 6 --json"), "kept");
}

TEST(refusals_say_what_would_do)
{
    assert_contains(refusal(NULL, "walk 15 1 13; keep", GW_REFUSED), "no arc leads from 13 back");
    assert_contains(refusal(NULL, "greedy complement 6; keep 3", GW_REFUSED),
                    "1, 2, 4, 7, 8, 12, 14 and 15");
    assert_contains(refusal(NULL, TWO_KEPT "; keep 1", GW_REFUSED), "this cycle is the last");
    assert_contains(refusal(NULL, TWO_KEPT "; back 3; step r", GW_REFUSED), "take blue");
    assert_contains(refusal(NULL, TWO_KEPT "; finish", GW_REFUSED), "kept cycles");
}

TEST(a_route_through_a_kept_cycle_gives_them_up_until_undo)
{
    gw_session session;
    gw_session_init(&session, 1);
    run(&session, TWO_KEPT "; start 8");
    assert_int_equal(session.state.kept.starts.count, 2);
    run(&session, "start 3");
    assert_contains(gw_buffer_text(&session.note), "given up");
    assert_false(gw_state_has_kept(&session.state));
    run(&session, "undo; undo; keep");
    assert_same_psi(&session, EXAMPLE_5);
    gw_session_clear(&session);
}

static void assert_survives_undo_and_saving(gw_session *session)
{
    gw_session other;
    gw_session_init(&other, 1);
    run(session, format("save %s; undo; redo", scratch_path("kept.gw")));
    run(&other, format("load %s", scratch_path("kept.gw")));
    assert_true(gw_state_equal(&other.state, &session->state));
    gw_session_clear(&other);
}

/* Saved files change their form past order 8. */
TEST(keeping_from_any_start_is_theorem_6)
{
    gw_rng rng = gw_rng_seeded(5);
    for (uint32_t trial = 0; trial < 24; trial++) {
        const uint32_t order = 3 + trial % 8;
        const uint32_t start = 1 + (uint32_t)gw_rng_below(&rng, gw_gamma_size(order));
        gw_session session;
        gw_session_init(&session, 1);
        run(&session, format("order %u; greedy complement %u", order, start));
        while (!gw_state_has_psi(&session.state)) {
            run(&session, "keep");
            assert_survives_undo_and_saving(&session);
        }
        assert_same_psi(&session, format("order %u; psi --starts %u", order, start));
        gw_session_clear(&session);
    }
}

TEST(the_report_says_why_a_trade_joins_and_obeys_the_display)
{
    gw_session session;
    gw_session_init(&session, 1);
    assert_contains(run(&session, EXAMPLE_5 "; join b"), "span 4");
    assert_contains(gw_buffer_text(&session.note),
                    "from 11 to 10 no longer closes, but runs on into the path from 4 to 2");
    session.hides_answers = true;
    const char *const hidden = run(&session, "show");
    assert_contains(hidden, "labels 0010");
    assert_lacks(hidden, "span");
    assert_lacks(hidden, "minpoly");
    run(&session, "split b");
    assert_contains(gw_buffer_text(&session.note), "from 11 to 10 now closes on itself");
    gw_session_clear(&session);
}

TEST(show_takes_a_part_of_psi)
{
    const char *const report = run(NULL, EXAMPLE_5 "; join b; show --cycles 2 --pairs b-d");
    assert_string_equal(report, "C3      minpoly of the labels x^4 + 1\nb (11,4) splits a cycle\n"
                                "c (7,8) gives span 4\nd (1,14) gives span 14\n");
    assert_contains(refusal(NULL, EXAMPLE_5 "; show --cycles 1,4", GW_REFUSED), "from 1 to 3");
    assert_contains(refusal(NULL, EXAMPLE_5 "; show --pairs c-h", GW_REFUSED), "within a-g");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(starts_6_4_14_give_example_5_by_rule_and_by_hand),
        cmocka_unit_test(a_stuck_walk_has_closed_a_short_cycle),
        cmocka_unit_test(refusals_say_what_would_do),
        cmocka_unit_test(a_route_through_a_kept_cycle_gives_them_up_until_undo),
        cmocka_unit_test(keeping_from_any_start_is_theorem_6),
        cmocka_unit_test(the_report_says_why_a_trade_joins_and_obeys_the_display),
        cmocka_unit_test(show_takes_a_part_of_psi),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
