/* The line shell, on a terminal and between pipes. */
#include "support/user.h"

#include <unistd.h>

#define PROMPT "gammawalk> "
#define LONG_WORK "census --sample 100000000"

static void open_shell(const char *line)
{
    new_home();
    launch(line);
    see_line(PROMPT);
}

static void leave(void)
{
    see_line(PROMPT);
    press(CTRL_D);
    see_exit(0);
}

TEST(lines_are_edited_and_completed)
{
    open_shell("gammawalk shell");
    press("tep rrx\br" HOME "s" END "b" ENTER);
    see("15 1 13 5 10");
    press("s" TAB TAB);
    see("sequence");
    press(CTRL_U "gree" TAB "c" TAB);
    see_line(PROMPT "greedy complement ");
    press(ENTER);
    see("x^10 + x^8 + x^5 + x + 1");
    press("step blue" ENTER); /* refused, which on a terminal does not change the exit status */
    see("gammawalk: ");
    leave();
}

TEST(the_explorer_hands_over_to_the_shell)
{
    explore("gammawalk");
    press("rr:shell" ENTER);
    see_line(PROMPT);
    assert_false(tty.alternate_screen);
    press(UP);
    see_line(PROMPT "shell");
    terminal_resize(&tty, 100, 30);
    press(CTRL_U "step r" ENTER);
    see("15 1 13 5");
    leave();
}

TEST(a_vi_mode_inputrc_is_obeyed)
{
    new_home();
    home_file("inputrc", "set editing-mode vi\n");
    launch("INPUTRC=inputrc gammawalk shell");
    see_line(PROMPT);
    press("xstep rr" ESC "0xAr" ENTER);
    see("15 1 13 5");
    leave();
}

TEST(a_pasted_script_waits_for_enter)
{
    open_shell("gammawalk shell");
    paste("start 15\nstep rr\n");
    press("step r" ENTER);
    see("15 1 13 5");
    leave();
}

TEST(ctrl_c_drops_the_line_whatever_readline_is_doing)
{
    static const char *const doing[] = {"", HOME, "\022st", "\026", "\0333", "\033[200~open"};
    open_shell("gammawalk shell");
    press("start 15; start 15" ENTER);
    see("1 of 15");
    see_line(PROMPT);
    for (size_t i = 0; i < GW_COUNT(doing); i++) {
        press("order 5");
        see_line(PROMPT "order 5");
        press(doing[i]);
        await(terminal_input_is_read, NULL, "the keys to be read");
        press(CTRL_C);
        see_line(PROMPT);
    }
    see(PROMPT "order 5^C");
    press("step rr" ENTER);
    see("15 1 13");
    leave();
}

static bool has_had_a_flood(terminal *t, const void *unused)
{
    (void)unused;
    return t->transcript.length > 50000;
}

TEST(ctrl_c_stops_long_work)
{
    open_shell("gammawalk -n 8 shell");
    press("step r; " LONG_WORK ENTER);
    see("%");
    press(CTRL_C);
    see("stopped");
    press("step r" ENTER);
    see("255 1 253");
    leave();
}

TEST(ctrl_c_stops_a_flood_of_output)
{
    static const char *const floods[] = {"show --full", "show --json", "show --only walk", "graph"};
    for (size_t i = 0; i < GW_COUNT(floods); i++) {
        open_shell("gammawalk shell");
        press("construct lfsr x^20+x^3+1 --only span" ENTER);
        see("\n20\n");
        press(format("%s" ENTER, floods[i]));
        await(has_had_a_flood, NULL, "a flood of output");
        gw_buffer_reset(&tty.transcript);
        press(CTRL_C);
        see("\ngammawalk: stopped");
        assert_true(tty.transcript.length < 500000); /* of 7 MB or more */
        press("show --only hamiltonian" ENTER);
        see("\ntrue\n");
        leave();
    }
}

TEST(ctrl_z_gives_the_terminal_back_and_fg_the_line)
{
    open_shell("gammawalk shell");
    press("step r");
    see_line(PROMPT "step r");
    press(CTRL_Z);
    await_state(JOB_STOPPED);
    see_restored();
    terminal_scribble(&tty, "\033[2J\033[H");
    terminal_continue(&tty, true);
    see_line(PROMPT "step r");
    press(LEFT "r" ENTER);
    see("15 1 13");
    see_line(PROMPT);
    press(CTRL_Z);
    await_state(JOB_STOPPED);
    kill(tty.job, SIGTERM);
    terminal_continue(&tty, false);
    see_death_by(SIGTERM);
    see_restored();
}

TEST(lines_and_reports_follow_the_window)
{
    static const char line[] = "walk 15 1 13 5 10 11 9 2 4 7 14 3 6 12 8; show --full; show --full";
    open_shell("gammawalk shell");
    terminal_resize(&tty, 120, 30);
    press(format("%s --poly terms" HOME " " END "X", line));
    see_line(format(PROMPT " %s --poly termsX", line));
    press(BACKSPACE ENTER);
    await(terminal_shows, "x^9 + x^8 + x^7 + x^6 + x^5 + x^4", "a report as wide as the window");
    leave();
}

TEST(an_ending_keeps_the_state_and_runs_no_half_line)
{
    for (size_t i = 0; i < 3; i++) {
        open_shell("gammawalk shell");
        press("step rr" ENTER "order 5");
        see_line(PROMPT "order 5");
        press(i == 2 ? "\033[200~" : ""); /* within a paste, readline reads on by itself */
        await(terminal_input_is_read, NULL, "the keys to be read");
        if (i == 0) {
            terminal_hang_up(&tty);
            see_death_by(SIGHUP);
        } else {
            kill(tty.job, SIGTERM);
            see_death_by(SIGTERM);
            see_restored();
        }
        see_kept("15 1 13");
    }
}

TEST(ctrl_c_drops_only_the_line_when_output_is_a_file)
{
    open_shell("gammawalk shell > log");
    press("order 5" CTRL_C);
    see_line(PROMPT);
    press("step rr\nquit\n");
    see_exit(0);
    char *const log = read_file(scratch_path(format("%s/log", home)));
    assert_contains(log, "15 1 13");
    assert_lacks(log, ESC);
    free(log);
}

/* Returns all that reached the terminal. */
static const char *run_script(const char *line, int32_t status)
{
    new_home();
    launch(line);
    see_exit(status);
    return gw_buffer_text(&tty.transcript);
}

TEST(a_pipe_gets_no_escape_codes_and_no_prompt)
{
    const char *const out = run_script("printf 'step rrrb\\npsi --starts 6 4 14\\njoin b c\\n"
                                       "explain\\ncensus\\nlesson graph\\nhelp\\npractice\\n' |"
                                       " gammawalk shell 2>&1 | cat",
                                       0);
    assert_contains(out, "x^4 + x + 1");
    assert_lacks(out, ESC);
    assert_lacks(run_script("echo show | gammawalk shell", 0), PROMPT);
}

TEST(a_closed_pipe_ends_it_quietly)
{
    const char *const out =
        run_script("yes show 2>&- | { (gammawalk shell); echo status $? >&2; } | true", 0);
    assert_string_equal(out, "status 0\r\n");
}

TEST(a_failed_write_or_read_exits_1)
{
    assert_contains(run_script("gammawalk shell <&-", 1), "cannot read");
    assert_contains(run_script("gammawalk shell < .", 1), "cannot read");
    assert_contains(run_script("echo show | gammawalk shell >&-", 1), "cannot write");
    if (access("/dev/full", W_OK) == 0) {
        assert_contains(run_script("yes show 2>&- | gammawalk shell > /dev/full", 1),
                        "cannot write");
        assert_contains(run_script("gammawalk show > /dev/full", 1), "cannot write");
    }
}

TEST(ctrl_c_ends_a_script)
{
    new_home();
    home_file("script", "order 8\n" LONG_WORK "\norder 3\n");
    launch("gammawalk shell < script");
    see("%");
    press(CTRL_C);
    see_death_by(SIGINT);
    assert_lacks(gw_buffer_text(&tty.transcript), "Gamma_3");
}

TEST(sigterm_ends_it_though_its_reader_has_stalled)
{
    new_home();
    home_file("script", "order 20; graph\n");
    launch("mkfifo pipe; (exec < pipe; read -r line; echo stalled; exec sleep 600) &"
           " gammawalk shell < script > pipe 2>&-");
    see("stalled");
    while (terminal_listen(&tty, 200)) {
    }
    kill(tty.job, SIGTERM);
    await_state(JOB_ENDED);
    kill(-tty.job, SIGKILL); /* the reader */
    see_death_by(SIGTERM);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_are_edited_and_completed),
        cmocka_unit_test(the_explorer_hands_over_to_the_shell),
        cmocka_unit_test(a_vi_mode_inputrc_is_obeyed),
        cmocka_unit_test(a_pasted_script_waits_for_enter),
        cmocka_unit_test(ctrl_c_drops_the_line_whatever_readline_is_doing),
        cmocka_unit_test(ctrl_c_stops_long_work),
        cmocka_unit_test(ctrl_c_stops_a_flood_of_output),
        cmocka_unit_test(ctrl_z_gives_the_terminal_back_and_fg_the_line),
        cmocka_unit_test(lines_and_reports_follow_the_window),
        cmocka_unit_test(an_ending_keeps_the_state_and_runs_no_half_line),
        cmocka_unit_test(ctrl_c_drops_only_the_line_when_output_is_a_file),
        cmocka_unit_test(a_pipe_gets_no_escape_codes_and_no_prompt),
        cmocka_unit_test(a_closed_pipe_ends_it_quietly),
        cmocka_unit_test(a_failed_write_or_read_exits_1),
        cmocka_unit_test(ctrl_c_ends_a_script),
        cmocka_unit_test(sigterm_ends_it_though_its_reader_has_stalled),
    };
    return cmocka_run_group_tests(tests, NULL, leave_terminal);
}
