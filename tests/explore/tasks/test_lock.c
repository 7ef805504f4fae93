/* The lock on the state folder, when another program keeps it and when the file system has none. */
#include "support/run.h"

#include "gammawalk/explore/tasks/progress.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static int lock_fault; /* the errno of every attempt to lock */
static uint32_t attempts;

/* This takes the place of the C library's function. */
int lockf(int file, int command, off_t length) // NOLINT(readability-inconsistent-declaration-*)
{
    (void)file;
    (void)command;
    (void)length;
    attempts++;
    errno = lock_fault;
    return -1;
}

static gw_session session;

static void new_run(void)
{
    gw_session_clear(&session);
    gw_session_init(&session, 1);
    gw_progress_begin(&session);
}

static void use_folder(const char *name)
{
    assert_int_equal(mkdir(scratch_path(name), 0700), 0);
    assert_int_equal(setenv("XDG_STATE_HOME", scratch_path(name), 1), 0);
}

static int end(void **unused)
{
    (void)unused;
    gw_session_clear(&session);
    return 0;
}

static void score(void)
{
    gw_call call = {0};
    gw_progress_stage_score(&call, "trees", true);
    gw_staged_apply_changes(&call.staged, &session);
}

static uint32_t kept_scores(void)
{
    new_run();
    return gw_progress_score(&session, "trees").answered;
}

TEST(a_lock_that_is_kept_is_waited_for_once_and_told)
{
    use_folder("busy");
    lock_fault = EAGAIN;
    new_run();
    score();
    assert_contains(gw_buffer_text(&session.warnings), "Another copy of gammawalk has locked");
    gw_buffer_reset(&session.warnings);
    attempts = 0;
    score();
    assert_int_equal(attempts, 1);
    assert_int_equal(session.warnings.length, 0);
    lock_fault = ENOLCK;
    assert_int_equal(kept_scores(), 2);
}

TEST(without_locks_copies_that_race_lose_nothing)
{
    enum { COPIES = 30 };
    use_folder("network");
    lock_fault = ENOLCK;
    for (uint32_t copy = 0; copy < COPIES; copy++) {
        if (fork() == 0) {
            new_run();
            score();
            _exit(0);
        }
    }
    while (wait(NULL) > 0) {
    }
    assert_int_equal(kept_scores(), COPIES);
}

TEST(the_marker_of_a_killed_program_is_cleared_away)
{
    use_folder("killed");
    lock_fault = ENOLCK;
    new_run();
    score();
    scratch_file("killed/gammawalk/lock.held", "");
    score();
    assert_int_not_equal(access(scratch_path("killed/gammawalk/lock.held"), F_OK), 0);
    assert_int_equal(kept_scores(), 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_lock_that_is_kept_is_waited_for_once_and_told),
        cmocka_unit_test(without_locks_copies_that_race_lose_nothing),
        cmocka_unit_test(the_marker_of_a_killed_program_is_cleared_away),
    };
    return cmocka_run_group_tests(tests, NULL, end);
}
