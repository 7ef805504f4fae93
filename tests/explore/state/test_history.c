/* Undo, redo and saving, after any run of commands. */
#include "support/run.h"

#include <stdlib.h>
#include <string.h>

static const char *random_command(gw_rng *rng)
{
    static const char *const forms[] = {"step b",
                                        "step r",
                                        "step r",
                                        "step b r r",
                                        "next %u",
                                        "back %u",
                                        "start %u",
                                        "order %u",
                                        "finish",
                                        "random",
                                        "greedy complement %u",
                                        "greedy double %u",
                                        "psi --random",
                                        "psi --starts %u",
                                        "psi --route",
                                        "psi --lfsr x^%u+1",
                                        "join %u",
                                        "join a",
                                        "join --random",
                                        "split %u",
                                        "flip %u c",
                                        "walk %u",
                                        "generator x^10+x^%u+x^5+x+1",
                                        "construct pcr3",
                                        "sequence 0010111",
                                        "series 0x%u",
                                        "show --only span",
                                        "random --only nothing",
                                        "trees --only trees",
                                        "find --span %u -n 4",
                                        "lesson example5",
                                        "back -n %u"};
    return format(forms[gw_rng_below(rng, sizeof forms / sizeof forms[0])],
                  (unsigned)gw_rng_below(rng, 11));
}

/* Everything about the state that a user can see. Release it with free. */
static char *picture_of(gw_session *session)
{
    const gw_chance chance = session->chance;
    session->chance.used = false;
    char *script = strdup(run(session, "save -"));
    char *picture = strdup(format("%s%s", script, run(session, "show --json")));
    session->chance = chance;
    free(script);
    return picture;
}

static void assert_looks_like(gw_session *session, const char *expected)
{
    char *now = picture_of(session);
    assert_string_equal(now, expected);
    free(now);
}

static void assert_saves_and_loads(gw_session *session, const char *picture)
{
    gw_session other;
    gw_session_init(&other, 99);
    run(&other, format("load %s", scratch_file("state.gw", run(session, "save -"))));
    assert_true(gw_state_equal(&other.state, &session->state));
    assert_looks_like(&other, picture);
    gw_session_clear(&other);
}

static void check_run(uint64_t seed)
{
    enum { COMMANDS = 60 };
    char *pictures[COMMANDS + 1];
    size_t changes = 0;
    gw_rng rng = gw_rng_seeded(seed);
    gw_session session;
    gw_session_init(&session, seed);
    pictures[0] = picture_of(&session);
    for (size_t i = 0; i < COMMANDS; i++) {
        gw_buffer out = {0};
        const gw_rng before = session.chance.rng;
        const bool ok =
            gw_dispatch_line(&session, random_command(&rng), &(gw_output){.out = &out}, NULL);
        assert_true(ok || (out.length == 0 && before.state == session.chance.rng.state &&
                           session.history.done == changes));
        if (session.history.done == changes) {
            assert_looks_like(&session, pictures[changes]);
        } else {
            pictures[++changes] = picture_of(&session);
            assert_saves_and_loads(&session, pictures[changes]);
        }
        gw_buffer_clear(&out);
    }
    assert_true(changes > 10);
    for (size_t i = changes; i-- > 0;) {
        run(&session, "undo");
        assert_looks_like(&session, pictures[i]);
    }
    refusal(&session, "undo", GW_REFUSED);
    for (size_t i = 1; i <= changes; i++) {
        run(&session, "redo");
        assert_looks_like(&session, pictures[i]);
    }
    for (size_t i = 0; i <= changes; i++) {
        free(pictures[i]);
    }
    gw_session_clear(&session);
}

TEST(undo_restores_each_state_and_a_refusal_changes_nothing)
{
    for (uint64_t seed = 1; seed <= 12; seed++) {
        check_run(seed);
    }
}

static size_t cost_of(gw_session *session, const char *line)
{
    const size_t before = session->history.bytes;
    assert_true(gw_dispatch_line(session, line, &(gw_output){0}, NULL));
    return session->history.bytes - before;
}

TEST(a_step_costs_the_same_few_bytes_at_order_20)
{
    gw_session session;
    gw_session_init(&session, 1);
    cost_of(&session, "order 20; greedy complement");
    assert_between(cost_of(&session, "back 2000000"), 1, 400);
    assert_between(cost_of(&session, "step b"), 1, 400); /* and a million arcs are dropped */
    assert_int_equal(session.state.route.length, 1);
    cost_of(&session, "undo");
    assert_int_equal(session.state.route.length, 1048574);
    gw_session_clear(&session);
}

TEST(past_the_budget_the_oldest_changes_go)
{
    gw_history history = {0};
    gw_state states[2] = {0};
    gw_state_reset(&states[0], 24);
    gw_state_reset(&states[1], 24);
    gw_poly_all_ones(&states[1].arcs, states[1].arcs.length);
    for (size_t i = 0; i < 30; i++) {
        gw_history_record(&history, &states[i % 2], &states[(i + 1) % 2]);
        assert_true(history.bytes <= GW_HISTORY_BUDGET);
    }
    assert_between(history.count, 15, 22);
    assert_true(gw_history_earlier(&states[0], &history));
    assert_true(gw_bits_equal(&states[0].arcs, &states[1].arcs));
    gw_history_clear(&history);
    gw_state_clear(&states[0]);
    gw_state_clear(&states[1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(undo_restores_each_state_and_a_refusal_changes_nothing),
        cmocka_unit_test(a_step_costs_the_same_few_bytes_at_order_20),
        cmocka_unit_test(past_the_budget_the_oldest_changes_go),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
