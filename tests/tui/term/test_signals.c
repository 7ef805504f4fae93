/* Stopping, going on and ending, at rest and in the middle of long work. */
#include "support/user.h"

#if defined(__SANITIZE_ADDRESS__)
#define HAS_ASAN 1
#elif defined(__has_feature)
#define HAS_ASAN __has_feature(address_sanitizer)
#else
#define HAS_ASAN 0
#endif

static void suspend(void)
{
    press(CTRL_Z);
    await_state(JOB_STOPPED);
    see_restored();
}

static void begin_long_work(void)
{
    command("census --sample 100000000");
    see("Working");
    see("%");
}

TEST(ctrl_z_and_fg_repaint_with_no_stray_key)
{
    explore("gammawalk");
    for (const view *v = views; v < views + GW_COUNT(views); v++) {
        go_to(v);
        remember_screen();
        suspend();
        terminal_scribble(&tty, "$ fg\r\n");
        terminal_continue(&tty, true);
        see_same_screen();
        press(":ab");
        see_line(":ab");
        suspend();
        terminal_resize(&tty, 90, 30);
        terminal_continue(&tty, true);
        see_line_at_bottom(":ab");
        press(LEFT);
        paste("\n");
        see_line(":a↵b");
        press(ESC);
        terminal_resize(&tty, 80, 24);
        see_same_screen();
    }
    quit();
}

TEST(in_the_background_it_waits_and_can_be_killed)
{
    explore("gammawalk");
    press("rr");
    see_at_rest("15 1 13");
    suspend();
    terminal_continue(&tty, false);
    await_state(JOB_STOPPED);
    see_restored();
    terminal_continue(&tty, true);
    see_at_rest("15 1 13");
    suspend();
    kill(tty.job, SIGTERM);
    terminal_continue(&tty, false);
    see_death_by(SIGTERM);
    see_restored();
    see_kept("15 1 13");
}

TEST(modes_set_while_it_is_stopped_are_the_ones_restored)
{
    explore("gammawalk");
    suspend();
    tty.first_modes.c_cc[VERASE] = '\b';
    assert_int_equal(tcsetattr(tty.slave, TCSANOW, &tty.first_modes), 0);
    terminal_continue(&tty, true);
    see_at_rest("1 of 15");
    quit();
}

TEST(ctrl_c_quits_every_view_cleanly)
{
    for (const view *v = views; v < views + GW_COUNT(views); v++) {
        explore("gammawalk");
        go_to(v);
        press(CTRL_C);
        see_exit(0);
    }
}

static void terminate(void)
{
    kill(tty.job, SIGTERM);
    see_death_by(SIGTERM);
    see_restored();
}

static void close_silently(void)
{
    terminal_hang_up(&tty);
    see_death_by(SIGHUP);
}

static void close_with_sighup(void)
{
    terminal_hang_up(&tty);
    kill(tty.job, SIGHUP);
    see_death_by(SIGHUP);
}

static void (*const endings[])(void) = {terminate, close_silently, close_with_sighup};

TEST(a_closed_terminal_and_sigterm_end_every_view)
{
    for (size_t i = 0; i < GW_COUNT(endings); i++) {
        for (const view *v = views; v < views + GW_COUNT(views); v++) {
            explore("gammawalk");
            go_to(v);
            endings[i]();
        }
    }
}

/* Only an orderly end keeps the state, so this also shows that none had to be forced. */
TEST(the_state_is_kept_however_and_wherever_it_ends)
{
    static const char *const places[][2] = {{"", "? help"},
                                            {":order 5", ":order 5"},
                                            {"n", "Esc cancel"},
                                            {":census --sample 100000000" ENTER, "Working"}};
    for (size_t i = 0; i < GW_COUNT(endings); i++) {
        for (size_t p = 0; p < GW_COUNT(places); p++) {
            explore("gammawalk -n 8 -i step rrr");
            press(places[p][0]);
            see(places[p][1]);
            endings[i]();
            see_kept("255 1 253 5");
        }
    }
}

TEST(under_nohup_a_closed_terminal_still_ends_it)
{
    explore("trap '' HUP; gammawalk -i step rr");
    close_with_sighup();
    see_kept("15 1 13");
}

TEST(resume_comes_back_after_quit)
{
    explore("gammawalk");
    press("2b" ENTER);
    see("*b");
    quit();
    launch("gammawalk --resume");
    see_at_rest("*b");
    press("c" ENTER);
    see("x^4 + x + 1");
    quit();
}

TEST(long_work_stops_on_esc_and_ctrl_c_in_every_view)
{
    explore("gammawalk --seed 1");
    for (const view *v = views; v < views + GW_COUNT(views); v++) {
        go_to(v);
        for (size_t i = 0; i < 2; i++) {
            begin_long_work();
            press(i == 0 ? ESC : CTRL_C);
            see_at_rest("topped");
            see_view(v);
        }
    }
    quit();
}

TEST(long_work_keeps_the_screen_alive)
{
    explore("gammawalk -n 8 -i step rrr");
    begin_long_work();
    terminal_resize(&tty, 120, 40);
    see(" 14 00001110"); /* further down the list than 24 rows go */
    terminal_scribble(&tty, "\033[2J");
    press(CTRL_L);
    see("255 1 253 5");
    suspend();
    terminal_resize(&tty, 100, 30);
    terminal_continue(&tty, true);
    see("Working");
    press("5");
    see("The course");
    press("1");
    see("255 1 253 5");
    see("Working");
    for (size_t i = 0; i < 1000; i++) {
        press("b");
    }
    press(ESC);
    see_at_rest(" 4 of 255");
    begin_long_work();
    quit();
    see_kept("255 1 253 5");
}

static void expect_out_of_memory(const char *line, const char *work)
{
    if (HAS_ASAN) {
        skip(); /* its shadow memory does not fit under any limit */
    }
    explore(format("ulimit -v 200000; %s -i step rrr", line));
    command(work);
    see_exit(1);
    see("out of memory");
    see_kept("15 1 13 5");
}

TEST(running_out_of_memory_gives_a_message_and_a_restored_terminal)
{
    expect_out_of_memory("mkfifo endless; yes 1 > endless & gammawalk --threads 1",
                         "sequence --file endless");
}

TEST(so_does_running_out_within_openmp)
{
#ifndef _OPENMP
    skip();
#endif
    expect_out_of_memory("OMP_STACKSIZE=1G gammawalk --threads 2", "census --sample 100000");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ctrl_z_and_fg_repaint_with_no_stray_key),
        cmocka_unit_test(in_the_background_it_waits_and_can_be_killed),
        cmocka_unit_test(modes_set_while_it_is_stopped_are_the_ones_restored),
        cmocka_unit_test(ctrl_c_quits_every_view_cleanly),
        cmocka_unit_test(a_closed_terminal_and_sigterm_end_every_view),
        cmocka_unit_test(the_state_is_kept_however_and_wherever_it_ends),
        cmocka_unit_test(under_nohup_a_closed_terminal_still_ends_it),
        cmocka_unit_test(resume_comes_back_after_quit),
        cmocka_unit_test(long_work_stops_on_esc_and_ctrl_c_in_every_view),
        cmocka_unit_test(long_work_keeps_the_screen_alive),
        cmocka_unit_test(running_out_of_memory_gives_a_message_and_a_restored_terminal),
        cmocka_unit_test(so_does_running_out_within_openmp),
    };
    return cmocka_run_group_tests(tests, NULL, leave_terminal);
}
