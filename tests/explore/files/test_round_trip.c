/* What is saved is what is loaded, after any run of commands from the table of commands. */
#include "support/commands.h"
#include "support/run.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/resume.h"
#include "gammawalk/explore/tasks/task.h"

#include <stdlib.h>
#include <string.h>

#define EXAMPLE_5 "psi --starts 6 4 14"

static gw_session first, second;
static gw_buffer done; /* the commands that succeeded, for the message of a failure */

static int end(void **unused)
{
    (void)unused;
    gw_session_clear(&first);
    gw_session_clear(&second);
    gw_buffer_clear(&done);
    return 0;
}

static void begin(gw_session *session, uint64_t seed)
{
    gw_session_clear(session);
    gw_session_init(session, seed);
    session->may_write = false;
    session->may_read_stdin = false;
    session->greatest_order = 5;
}

static void begin_first(uint64_t seed, const char *line)
{
    begin(&first, seed);
    gw_buffer_reset(&done);
    gw_putf(&done, "--seed %u: %s", (unsigned)seed, line);
    run(&first, line);
}

static bool try_command(const char *line)
{
    gw_buffer out = {0};
    char *const copy = strdup(line);
    const bool ok = gw_dispatch_line(&first, copy, &(gw_output){.out = &out}, NULL);
    gw_putf(&done, "%s%s", ok ? "; " : "", ok ? copy : "");
    free(copy);
    gw_buffer_clear(&out);
    return ok;
}

/* The seed is named only by a session that has drawn something. */
static char *report_of(gw_session *session, const char *line)
{
    gw_buffer out = {0};
    gw_error error = {0};
    const gw_chance chance = session->chance;
    session->chance.used = false;
    gw_dispatch_line(session, line, &(gw_output){.out = &out}, &error);
    session->chance = chance;
    char *const text = strdup(format("%s%s", gw_buffer_text(&out), error.text));
    gw_buffer_clear(&out);
    return text;
}

static void assert_same_report(const char *line)
{
    char *const before = report_of(&first, line);
    char *const after = report_of(&second, line);
    if (strcmp(before, after) != 0) {
        fprintf(stderr, "After %s\n'%s' gave\n%s\nand then\n%s\n", done.data, line, before, after);
        fail();
    }
    free(before);
    free(after);
}

static void assert_same_state(void)
{
    assert_same_report("save -");
    assert_same_report("show --json");
    if (!gw_state_equal(&first.state, &second.state)) {
        fail_msg("another state after %s", done.data);
    }
}

/* All but the last wrong answer, which is not kept. */
static void assert_same_task(void)
{
    assert_same_report("task --only task.question");
    assert_same_report("task --only lines");
    assert_same_report("task --only page");
    assert_same_report("show");
}

static void save_and_load(void)
{
    begin(&second, 99);
    run(&second, format("load %s", scratch_file("work.gw", run(&first, "save -"))));
    assert_same_state();
}

static void leave_and_resume(void)
{
    gw_error error = {0};
    char *const path = strdup(scratch_path("resume.gw"));
    begin(&second, 99);
    if (!gw_resume_store_in(&first, path, &error) ||
        !gw_resume_load_from(&second, path, true, &error) || second.warnings.length > 0) {
        fail_msg("after %s: %s%s", done.data, error.text, gw_buffer_text(&second.warnings));
    }
    free(path);
    assert_same_state();
}

TEST(a_kept_cycle_does_not_change_the_walk_that_is_loaded)
{
    begin_first(1, "greedy complement 6; keep 1; " EXAMPLE_5);
    save_and_load();
    leave_and_resume();
}

TEST(a_given_polynomial_belongs_to_its_state)
{
    begin(&second, 1);
    run(&second, "walk 9 2 4 8");
    begin_first(1, "generator x^9+x^3+1; undo; walk 9 2 4 8");
    assert_same_report("show");
    begin_first(1, "generator x^9+x^3+1; step r; undo");
    assert_contains(run(&first, "show"), "x^9 + x^3 + 1");
    save_and_load();
    assert_same_report("show");
}

TEST(every_line_of_every_command_is_saved)
{
    static const char *const starts[] = {"step r r", "greedy complement 6; keep 1",
                                         "greedy double 3; back 4", (EXAMPLE_5 "; join b; step r"),
                                         "generator x^9+x^3+1"};
    for (size_t i = 0; i < GW_COUNT(starts) * gw_command_count(); i++) {
        gw_words lines = {0};
        begin_first(1, starts[i % GW_COUNT(starts)]);
        command_lines(&lines, gw_command_at(i / GW_COUNT(starts)), &first);
        for (size_t k = 0; k < lines.count; k++) {
            const size_t changes = first.history.done;
            if (try_command(lines.items[k]) && first.history.done != changes) {
                save_and_load();
            }
            begin_first(1, starts[i % GW_COUNT(starts)]);
        }
        gw_words_clear(&lines);
    }
}

TEST(any_run_of_commands_is_saved)
{
    size_t saves = 0;
    for (uint64_t seed = 0; seed < 60; seed++) {
        gw_rng rng = gw_rng_seeded(seed);
        begin_first(seed, "order 4");
        for (size_t i = 0; i < 100; i++) {
            const size_t changes = first.history.done;
            if (try_command(random_command(&rng, &first)) && first.history.done != changes) {
                save_and_load();
                saves++;
            }
        }
    }
    assert_true(saves > 1000);
}

/* What a reader does about a task, which the table's own lines would seldom get right. */
static const char *random_reply(gw_rng *rng)
{
    static const char *const replies[] = {
        "answer ?",      "answer 1",      "answer 10",     "answer 111", "task --skip",
        "hint",          "lesson --next", "lesson --next", "pencil",     "pencil gcd --factors",
        "pencil --open", "lesson --back"};
    return replies[gw_rng_below(rng, GW_COUNT(replies))];
}

TEST(any_run_of_commands_is_resumed_with_its_lesson_and_its_pencil)
{
    static const char *const starts[] = {"greedy complement 1; pencil", "lesson byhand --step",
                                         (EXAMPLE_5 "; pencil trees"),  "lesson joining --step",
                                         "lesson graph --step",         "lesson windows --step",
                                         "lesson cipher --step",        "lesson minpoly --step"};
    size_t tasks = 0;
    for (uint64_t seed = 0; seed < 64; seed++) {
        gw_rng rng = gw_rng_seeded(seed);
        begin_first(seed, starts[seed % GW_COUNT(starts)]);
        for (size_t i = 0; i < 25; i++) {
            const char *const line =
                gw_rng_below(&rng, 2) == 0 ? random_reply(&rng) : random_command(&rng, &first);
            /* Practice draws new exercises in each run. */
            if (gw_begins(line, "practice") == 0 && try_command(line)) {
                leave_and_resume();
                if (gw_task_is_open(gw_task_of(&first))) {
                    assert_same_task();
                    tasks++;
                }
            }
        }
    }
    assert_true(tasks > 300);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_kept_cycle_does_not_change_the_walk_that_is_loaded),
        cmocka_unit_test(a_given_polynomial_belongs_to_its_state),
        cmocka_unit_test(every_line_of_every_command_is_saved),
        cmocka_unit_test(any_run_of_commands_is_saved),
        cmocka_unit_test(any_run_of_commands_is_resumed_with_its_lesson_and_its_pencil),
    };
    return cmocka_run_group_tests(tests, NULL, end);
}
