/* Practice, as a student meets it: each exercise is solved from its question's text alone, by the
 * other commands in a session of their own. */
#include "support/run.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/practice/practice.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    char text[700];
} phrase;

static phrase keep(const char *text)
{
    phrase kept;
    assert_between(snprintf(kept.text, sizeof kept.text, "%s", text), 0, sizeof kept.text - 1);
    return kept;
}

static const gw_task *task(const gw_session *session)
{
    assert_non_null(gw_practice_of(session));
    return &gw_practice_of(session)->task;
}

/* On one line. */
static phrase question(const gw_session *session)
{
    phrase text = keep(gw_buffer_text(&task(session)->question));
    for (char *at = text.text; (at = strchr(at, '\n')) != NULL;) {
        *at = ' ';
    }
    return text;
}

static phrase between(const char *text, const char *before, const char *after)
{
    assert_contains(text, before);
    phrase part = keep(strstr(text, before) + strlen(before));
    assert_contains(part.text, after);
    *strstr(part.text, after) = '\0';
    return part;
}

static void begin(gw_session *session, uint32_t order, uint64_t seed, const char *kind)
{
    gw_session_init(session, seed);
    run(session, format("order %u; practice %s", order, kind));
    assert_int_equal(session->request, GW_WANT_REPLY);
}

/* Runs a line on the exercise that the seed gives, and returns one value of its report. */
static phrase attempt(uint32_t order, uint64_t seed, const char *kind, const char *answer,
                      const char *key)
{
    gw_session session;
    const phrase line = keep(format("answer %s", answer));
    begin(&session, order, seed, kind);
    const phrase result = keep(value(&session, line.text, key));
    gw_session_clear(&session);
    return result;
}

static phrase asked(uint32_t order, uint64_t seed, const char *kind)
{
    gw_session session;
    begin(&session, order, seed, kind);
    const phrase text = question(&session);
    gw_session_clear(&session);
    return text;
}

#define assert_right(order, seed, kind, answer)                                                    \
    assert_string_equal(attempt(order, seed, kind, answer, "correct").text, "true")
#define assert_slip(order, seed, kind, answer, slip)                                               \
    assert_string_equal(attempt(order, seed, kind, answer, "slip").text, slip)

TEST(greedy_arcs_follow_the_rule)
{
    size_t stuck = 0;
    size_t thwarted = 0;
    for (uint64_t seed = 0; seed < 120; seed++) {
        const uint32_t order = seed < 110 ? 3 + seed % 4 : 16;
        const uint32_t size = gw_gamma_size(order);
        const phrase text = asked(order, seed, "greedy");
        const phrase walk = keep(format(" %s ", between(text.text, "has walked", "Where").text));
        const uint32_t at = (uint32_t)atoi(between(text.text, "go from ", "?").text);
        const bool red_first = strstr(text.text, "Prefer Complement") != NULL;
        const uint32_t first = red_first ? size - 2 * at % (size + 1) : 2 * at % (size + 1);
        const bool first_new = first != 0 && strstr(walk.text, format(" %u ", first)) == NULL;
        const uint32_t to = first_new ? first : size - first;
        if (to == 0 || strstr(walk.text, format(" %u ", to)) != NULL) {
            assert_right(order, seed, "greedy", "stuck");
            stuck++;
            continue;
        }
        thwarted += !first_new;
        assert_right(order, seed, "greedy", format("%u", to));
        assert_right(order, seed, "greedy", format("%u -> %u", at, to));
        assert_right(order, seed, "greedy", to % 2 == 1 ? "Red" : "b");
        assert_string_equal(attempt(order, seed, "greedy", "stuck", "correct").text, "false");
        if (!first_new) {
            assert_slip(order, seed, "greedy", red_first ? "red" : "blue",
                        first == 0 ? "no-arc" : "visited");
        }
    }
    assert_true(stuck >= 3 && thwarted >= 30);
}

/* The command that sets the question's Psi. */
static phrase psi_of(const char *text)
{
    phrase line = keep("psi ");
    for (const char *at = text; (at = strstr(at + 1, "= (")) != NULL;) {
        line = keep(format("%s(%s)", line.text, between(at, "(", ")").text));
    }
    return line;
}

static bool is_on_cycle(const char *text, const char *name, uint32_t vertex)
{
    const phrase cycle = between(text, format("%s = (", name), ")");
    return strstr(format(" %s ", cycle.text), format(" %u ", vertex)) != NULL;
}

TEST(just_the_pairs_between_the_two_cycles_are_right)
{
    for (uint64_t seed = 0; seed < 12; seed++) {
        const uint32_t order = 3 + seed % 3;
        const uint32_t size = gw_gamma_size(order);
        const phrase text = asked(order, seed, "pair");
        const phrase one = between(text.text, "joins ", " and");
        const phrase other = between(strstr(text.text, "joins "), "and ", "?");
        size_t by_vertex = 0;
        size_t by_letter = 0;
        for (uint32_t r = 1; r < size; r++) {
            const bool joins = (is_on_cycle(text.text, one.text, r) &&
                                is_on_cycle(text.text, other.text, size - r)) ||
                               (is_on_cycle(text.text, other.text, r) &&
                                is_on_cycle(text.text, one.text, size - r));
            const char *const answer =
                r % 2 == 0 ? format("%u", r) : format("(%u,%u)", r, size - r);
            assert_string_equal(attempt(order, seed, "pair", answer, "correct").text,
                                joins ? "true" : "false");
            by_vertex += joins;
        }
        for (uint32_t i = 0; i < size / 2; i++) {
            by_letter +=
                *attempt(order, seed, "pair", format("%c", 'A' + i), "correct").text == 't';
        }
        assert_true(by_letter > 0);
        assert_int_equal(by_vertex, 2 * by_letter);
        assert_slip(order, seed, "pair", "(1,2)", "no-pair");
        assert_slip(order, seed, "pair", format("%u", size), "no-pair");
    }
}

TEST(tree_counts_are_those_of_psi)
{
    for (uint64_t seed = 0; seed < 24; seed++) {
        const uint32_t order = 3 + seed % 4;
        const phrase line = psi_of(asked(order, seed, "trees").text);
        const phrase trees = keep(value(NULL, line.text, "trees"));
        assert_right(order, seed, "trees", trees.text);
        assert_slip(order, seed, "trees", "0", "determinant");
    }
}

static phrase of_cycle(const char *text, const char *key)
{
    return keep(value(NULL, format("walk %s", between(text, "H = (", ")").text), key));
}

static phrase reversed(phrase bits)
{
    phrase back = bits;
    for (size_t i = 0, length = strlen(bits.text); i < length; i++) {
        back.text[i] = bits.text[length - 1 - i];
    }
    return back;
}

TEST(generators_are_marked)
{
    for (uint64_t seed = 0; seed < 24; seed++) {
        const uint32_t order = 3 + seed % 4;
        const phrase c = of_cycle(asked(order, seed, "generator").text, "generator");
        assert_right(order, seed, "generator", c.text);
        assert_slip(order, seed, "generator", format("%s00", c.text), "not-least");
        assert_slip(order, seed, "generator", "x", "degree");
        if (strcmp(c.text, reversed(c).text) != 0) {
            assert_slip(order, seed, "generator", reversed(c).text, "reversed");
            assert_right(order, seed, "generator", format("%s --ascending", reversed(c).text));
        }
    }
}

TEST(the_reciprocal_is_recognised)
{
    size_t differing = 0;
    size_t of_series = 0;
    for (uint64_t seed = 0; seed < 60; seed++) {
        const uint32_t order = 4 + seed % 2;
        const phrase text = asked(order, seed, "minpoly");
        const bool series = strstr(text.text, "of its series") != NULL;
        const phrase f = of_cycle(text.text, series ? "series_minpoly" : "minpoly");
        const phrase d = of_cycle(text.text, "gcd");
        assert_contains(text.text, of_cycle(text.text, series ? "series" : "labels").text);
        assert_right(order, seed, "minpoly", f.text);
        if (strcmp(d.text, "1") == 0) {
            assert_right(order, seed, "minpoly", "F");
        } else {
            assert_slip(order, seed, "minpoly", "F", "multiple");
        }
        if (strcmp(f.text, reversed(f).text) != 0) {
            assert_slip(order, seed, "minpoly", reversed(f).text, "reciprocal");
            differing++;
        } else {
            assert_slip(order, seed, "minpoly", d.text, "gcd");
        }
        of_series += series;
    }
    assert_between(differing, 20, 45);
    assert_between(of_series, 20, 40);
}

static void assert_fits_a_page(const char *text)
{
    for (const char *at = text; *at != '\0'; at += strcspn(at, "\n") + 1) {
        assert_between(strcspn(at, "\n"), 0, 78);
    }
    assert_null(strpbrk(text, "$#`"));
}

TEST(a_run_keeps_score_and_leaves_the_state_alone)
{
    for (uint32_t order = 3; order <= 7; order++) {
        gw_session session;
        gw_state before = {0};
        begin(&session, order, order, "");
        run(&session, "step red");
        gw_state_copy(&before, &session.state);
        for (uint32_t i = 1; i <= 20; i++) {
            const char *const text = run(&session, "answer ?");
            assert_contains(text, format("Score: 0 of %u.\n\nExercise %u: ", i, i + 1));
            assert_lacks(text, "seed");
            assert_contains(gw_buffer_text(&task(&session)->reply.verdict), "answer is");
            assert_contains(gw_buffer_text(&task(&session)->reply.working), "=====");
            assert_lacks(gw_buffer_text(&task(&session)->reply.working), "'");
            assert_fits_a_page(gw_buffer_text(&task(&session)->question));
            assert_fits_a_page(gw_buffer_text(&task(&session)->reply.working));
            assert_int_equal(session.request, GW_WANT_REPLY);
        }
        assert_true(gw_state_equal(&before, &session.state));
        assert_contains(run(&session, "practice --stop"), "0 of 20 right");
        assert_null(gw_practice_of(&session));
        assert_int_equal(session.request, GW_CARRY_ON);
        gw_state_clear(&before);
        gw_session_clear(&session);
    }
}

TEST(the_expected_answer_is_right)
{
    for (uint64_t seed = 0; seed < 40; seed++) {
        gw_session session;
        const phrase expected = attempt(3 + seed % 3, seed, "", "?", "expected");
        begin(&session, 3 + seed % 3, seed, "");
        assert_contains(run(&session, format("answer %s", expected.text)),
                        "Right.\nScore: 1 of 1.");
        assert_int_equal(task(&session)->reply.tone, GW_REPLY_RIGHT);
        assert_string_equal(gw_buffer_text(&task(&session)->reply.working), "");
        gw_session_clear(&session);
    }
}

TEST(a_refusal_changes_nothing)
{
    static const char *const kinds[] = {"greedy", "pair", "trees", "generator", "minpoly"};
    for (size_t i = 0; i < GW_COUNT(kinds); i++) {
        gw_session session;
        begin(&session, 4, 1, kinds[i]);
        const phrase before = question(&session);
        const uint64_t chance = session.chance.rng.state;
        refusal(&session, "answer no idea!", GW_REFUSED);
        refusal(&session, "answer", GW_USAGE);
        refusal(&session, "practice sums", GW_REFUSED);
        refusal(&session, "practice pair --stop", GW_USAGE);
        const gw_output output = {.out = &(gw_buffer){0}};
        assert_false(gw_dispatch_line(&session, "answer ? --only nothing", &output, NULL));
        assert_false(gw_dispatch_line(&session, "practice --stop --only seeds", &output, NULL));
        gw_buffer_clear(output.out);
        assert_string_equal(question(&session).text, before.text);
        assert_int_equal(gw_practice_of(&session)->answered, 0);
        assert_int_equal(session.chance.rng.state, chance);
        gw_session_clear(&session);
    }
    assert_contains(refusal(NULL, "answer 3", GW_REFUSED), "no exercise");
}

TEST(large_orders_name_their_limits)
{
    gw_session session;
    assert_contains(refusal(NULL, "practice minpoly -n 6", GW_LIMIT), "up to n = 5");
    assert_contains(run(NULL, "order 12; practice"), "trees (up to n = 6)");
    assert_string_equal(value(NULL, "order 12; practice", "kind"), "greedy");
    begin(&session, 4, 1, "minpoly");
    assert_string_equal(value(&session, "order 9; answer F", "order"), "5");
    gw_session_clear(&session);
}

TEST(a_view_gets_no_text)
{
    gw_session session;
    gw_buffer text = {0};
    const gw_output output = {.out = &text, .brief = true};
    gw_session_init(&session, 1);
    assert_true(gw_dispatch_line(&session, "practice", &output, NULL));
    assert_true(gw_dispatch_line(&session, "answer ?", &output, NULL));
    assert_int_equal(gw_practice_of(&session)->answered, 1);
    assert_int_equal(text.length, 0);
    gw_session_clear(&session);
}

TEST(more_tries_keep_the_answer_back)
{
    gw_session session;
    begin(&session, 4, 1, "trees --tries 3");
    const phrase before = question(&session);
    const char *const report = run(&session, "answer 0 --json");
    assert_contains(report, "\"expected\": null, \"slip\": \"determinant\"");
    assert_contains(report, "\"working\": null");
    assert_contains(run(&session, "answer 999"), "Not right: 999.");
    assert_string_equal(question(&session).text, before.text);
    assert_contains(run(&session, "answer 0"), "The answer is");
    assert_string_equal(value(&session, "task", "answered"), "1");
    session.is_interactive = true;
    run(&session, "practice trees; answer 0; answer 0; answer 0; answer 0");
    assert_int_equal(task(&session)->tries, 4);
    refusal(&session, "practice --tries 0", GW_REFUSED);
    gw_session_clear(&session);
}

static phrase solution(const gw_session *session, gw_poly_style style)
{
    gw_exercise *const exercise = &gw_practice_of(session)->exercise;
    gw_buffer text = {0};
    gw_exercise_write_solution(&text, exercise, style);
    const phrase kept = keep(text.data);
    gw_buffer_clear(&text);
    return kept;
}

TEST(hints_differ_and_stop_short_of_a_polynomial)
{
    for (uint64_t seed = 0; seed < 20; seed++) {
        gw_session session;
        const gw_exercise_kind *const kind = gw_exercise_kind_at(seed % gw_exercise_kind_count());
        begin(&session, GW_MIN(3 + seed % 4, kind->order_max), seed, kind->name);
        phrase last = keep("");
        for (uint32_t i = 0; i < kind->hint_count; i++) {
            const phrase hint = keep(value(&session, "hint", "hint"));
            assert_string_not_equal(hint.text, last.text);
            assert_true(strlen(hint.text) <= (size_t)3 * 78);
            if (kind == &gw_exercise_generator) {
                assert_lacks(hint.text, solution(&session, GW_POLY_BITS).text);
            } else if (kind == &gw_exercise_minpoly) {
                assert_lacks(hint.text, format("= %s.", solution(&session, GW_POLY_TERMS).text));
            }
            last = hint;
        }
        assert_string_equal(value(&session, "hint", "hint"), "null");
        gw_session_clear(&session);
    }
}

/* The number of `trees` among 20 exercises, all of them but those answered rightly. */
static size_t count_trees(const char *options)
{
    gw_session session;
    size_t count = 0;
    begin(&session, 4, 1, options);
    for (size_t i = 0; i < 20; i++) {
        const bool trees = gw_practice_of(&session)->exercise.kind == &gw_exercise_trees;
        run(&session, format("answer %s", trees ? "0" : solution(&session, GW_POLY_BITS).text));
        count += trees;
    }
    gw_session_clear(&session);
    return count;
}

TEST(a_kind_that_went_wrong_comes_back)
{
    assert_true(count_trees("") <= 6);
    assert_true(count_trees("--review") >= 8);
}

TEST(a_seed_keeps_its_exercises_whatever_is_answered)
{
    gw_session giving_up;
    gw_session trying;
    begin(&giving_up, 4, 7, "");
    begin(&trying, 4, 7, "--tries 5");
    for (size_t i = 0; i < 12; i++) {
        assert_string_equal(question(&giving_up).text, question(&trying).text);
        run(&giving_up, "answer ?");
        run(&trying, format("hint; answer %s", solution(&trying, GW_POLY_BITS).text));
    }
    gw_session_clear(&giving_up);
    gw_session_clear(&trying);
}

TEST(another_order_leaves_the_walk_alone)
{
    gw_session session;
    gw_session_init(&session, 1);
    assert_string_equal(value(&session, "step r b; practice pair --order 5; answer ?", "order"),
                        "5");
    assert_string_equal(value(&session, "show", "labels"), "10");
    refusal(&session, "practice minpoly --order 6", GW_LIMIT);
    gw_session_clear(&session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(greedy_arcs_follow_the_rule),
        cmocka_unit_test(just_the_pairs_between_the_two_cycles_are_right),
        cmocka_unit_test(tree_counts_are_those_of_psi),
        cmocka_unit_test(generators_are_marked),
        cmocka_unit_test(the_reciprocal_is_recognised),
        cmocka_unit_test(a_run_keeps_score_and_leaves_the_state_alone),
        cmocka_unit_test(the_expected_answer_is_right),
        cmocka_unit_test(a_refusal_changes_nothing),
        cmocka_unit_test(large_orders_name_their_limits),
        cmocka_unit_test(a_view_gets_no_text),
        cmocka_unit_test(more_tries_keep_the_answer_back),
        cmocka_unit_test(hints_differ_and_stop_short_of_a_polynomial),
        cmocka_unit_test(a_kind_that_went_wrong_comes_back),
        cmocka_unit_test(a_seed_keeps_its_exercises_whatever_is_answered),
        cmocka_unit_test(another_order_leaves_the_walk_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
