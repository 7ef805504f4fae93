/* Keys as terminals send them, pastes, and the : prompt. */
#include "support/user.h"

static bool has_empty_prompt(terminal *t, const void *unused)
{
    (void)unused;
    const VTermPos cursor = terminal_cursor(t);
    return t->cursor_visible && cursor.col == 1 && terminal_row(t, cursor.row)[0] == ':';
}

TEST(esc_and_ctrl_c_cancel_the_prompt_and_a_menu)
{
    explore("gammawalk");
    for (const view *v = views; v < views + GW_COUNT(views); v++) {
        go_to(v);
        remember_screen();
        for (size_t i = 0; i < 2; i++) {
            press(":order 5");
            see_line(":order 5");
            press(i == 0 ? ESC : CTRL_C);
            see_same_screen();
            press("n5");
            see("typed: 5");
            press(i == 0 ? ESC : CTRL_C);
            see_same_screen();
        }
        press(":b"); /* after an Esc, readline would take this for Alt-b */
        see_line(":b");
        press(ESC);
        see_same_screen();
    }
    quit();
}

/* With a delay longer than any test, the rest of a key counts however late it comes. */
TEST(the_users_escdelay_is_kept)
{
    explore("ESCDELAY=600000 gammawalk");
    press(":ac" ESC);
    await(terminal_input_is_read, NULL, "the Esc to be read");
    terminal_listen(&tty, 100);
    while (terminal_listen(&tty, 100)) {
    }
    press("ODb");
    see_line(":abc");
    press(CTRL_C);
    see_at_rest("1 of 15");
    quit();
}

TEST(editing_keys_work_however_they_are_sent)
{
    static const char *const homes[] = {HOME, "\033[H", "\033[1~", "\033[7~", "\001"};
    static const char *const ends[] = {END, "\033[F", "\033[4~", "\033[8~", "\005"};
    static const char *const lines[] = {"gammawalk", "TERM=screen gammawalk",
                                        "TERM=vt100 gammawalk"};
    for (size_t t = 0; t < GW_COUNT(lines); t++) {
        explore(lines[t]);
        press(":xy\b\177-");
        for (size_t i = 0; i < GW_COUNT(homes); i++) {
            press(format("%s%zu%s%zu", homes[i], i, ends[i], i));
        }
        see_line(":43210-01234");
        press(LEFT "\033[D" DELETE RIGHT " one two\033b\033d\033\177three");
        see_line(":43210-0124 three");
        press(CTRL_U "random" ENTER "\033[1~");
        see_at_rest(" 1 of 15");
        press("\033[4~\b\177");
        see_at_rest("13 of 15");
        quit();
    }
}

TEST(other_keys_and_junk_are_dropped_whole)
{
    static const char junk[] = "\033OQ\033OS\033[15~\033[24~\033[15;2~\033[[A\033[2~\033[1;5C"
                               "\033[1;3A\033[23$\033[I\033[O\033[<0;12;5M\033[97;5u\033[?1;2c"
                               "\033[201~\xff\x80\xc3\xe2\x82\023\021";
    static const char *const lines[] = {"gammawalk", "TERM=vt100 gammawalk"};
    for (size_t t = 0; t < GW_COUNT(lines); t++) {
        explore(lines[t]);
        for (const view *v = views; v < views + GW_COUNT(views); v++) {
            go_to(v);
            remember_screen();
            press(format("%s:a%sb", junk, junk));
            see_line(":ab");
            press(ESC);
            see_same_screen();
        }
        quit();
    }
}

TEST(ctrl_s_does_not_freeze_the_screen)
{
    explore("gammawalk");
    press("\023r");
    see(" 2 of 15");
    quit();
}

TEST(a_paste_is_text_at_the_prompt_and_no_keys_elsewhere)
{
    explore("gammawalk");
    /* The last view is an exercise, whose answer field takes a paste. */
    for (const view *v = views; v + 1 < views + GW_COUNT(views); v++) {
        go_to(v);
        paste("rrq\n:order 5\r\n2q");
        press("n");
        paste("7\nq");
        press("q:");
        paste("one\ntwo\tthree");
        see_line(":one↵two three");
        press(ESC);
        see_view(v);
        see_gone("n=7");
    }
    press(ESC);
    see_view(&views[4]);
    press("1");
    paste("rrr");
    see("Pasted");
    press(":sequence ");
    paste("00010\r\n01101\r\n01111\r\n");
    press(ENTER);
    see("x^4 + x + 1");
    press(":sequence --only length ");
    paste("00010011 # first half\r0101111\r1011");
    press(ENTER);
    see("19");
    press(ESC ":");
    paste("x\u03041");
    see_line(":x\u03041");
    press(CTRL_C);
    see_gone(":x");
    press(CTRL_C);
    see_exit(0);
}

TEST(a_resize_does_not_cut_a_paste_short)
{
    explore("gammawalk");
    press(":\033[200~one\n");
    for (int32_t columns = 81; columns < 120; columns++) {
        await(terminal_input_is_read, NULL, "the paste so far to be read");
        terminal_resize(&tty, columns, 24);
        terminal_listen(&tty, 1);
    }
    press("two\n\033[201~three");
    see_line(":one↵two↵three");
    press(ESC);
    see_at_rest("1 of 15");
    quit();
}

TEST(a_long_paste_arrives_whole)
{
    explore("gammawalk");
    press(":sequence ");
    paste(value(NULL, "construct lfsr x^14+x^10+x^6+x+1", "labels"));
    press(ENTER);
    see("x^14 + x^10 + x^6 + x + 1");
    press(CTRL_C);
    see_exit(0);
}

static bool cursor_follows(terminal *t, const void *code)
{
    const VTermPos cursor = terminal_cursor(t);
    return t->cursor_visible && cursor.row == t->rows - 1 &&
           terminal_cell(t, cursor.col - 1, cursor.row).chars[0] == *(const uint32_t *)code;
}

TEST(a_long_line_scrolls_by_columns)
{
    explore("gammawalk");
    for (const view *v = views; v < views + GW_COUNT(views); v++) {
        go_to(v);
        remember_screen();
        press(":first");
        for (size_t i = 0; i < 30; i++) {
            press("é漢Δ");
        }
        press("last!");
        see("é漢Δlast!");
        await(cursor_follows, &(uint32_t){'!'}, "the cursor after the last character");
        assert_lacks(terminal_text(&tty), ":first");
        press("\b\b\b\b\b\b\b");
        await(cursor_follows, &(uint32_t){L'é'}, "whole characters to be rubbed out");
        press(HOME);
        see(":firsté漢Δ");
        press(ESC);
        see_same_screen();
    }
    quit();
}

TEST(tab_completes_and_curses_draws_the_matches)
{
    explore("gammawalk");
    home_file("my walk.gw", run(NULL, "step rrrb; save -"));
    for (const view *v = views; v < views + GW_COUNT(views); v++) {
        go_to(v);
        remember_screen();
        press(":gree" TAB "c" TAB);
        see_line(":greedy complement ");
        press(CTRL_U "s" TAB TAB);
        see("save sequence series");
        see_line(":s");
        press(ESC);
        see_same_screen();
    }
    press(TAB "omy" TAB ENTER);
    see("5 of 15 vertices");
    press(CTRL_C);
    see_exit(0);
}

TEST(an_inputrc_cannot_take_the_prompt_over)
{
    new_home();
    home_file("inputrc", "set editing-mode vi\nset show-mode-in-prompt on\n"
                         "set completion-query-items 1\nset keymap emacs\n"
                         "\"\\C-t\": accept-line\n\"\\C-y\": \"\\e[200~\"\n");
    launch("INPUTRC=inputrc gammawalk");
    for (const view *v = views; v < views + GW_COUNT(views); v++) {
        see("? help");
        go_to(v);
        remember_screen();
        press(":s" TAB TAB);
        see("save sequence series");
        press("\024ow" LEFT LEFT "h" END);
        see_line(":show");
        press("\031" ESC);
        see_same_screen();
    }
    quit();
}

TEST(history_lasts_between_runs_and_is_shared_with_the_shell)
{
    explore("gammawalk");
    command("step rrrb");
    command("order 5");
    see_at_rest("1 of 31");
    quit();

    launch("gammawalk shell");
    see_line("gammawalk> ");
    press(UP);
    see_line("gammawalk> order 5");
    press(CTRL_U "start 7" ENTER "quit" ENTER);
    see_exit(0);

    launch("gammawalk");
    see_at_rest("1 of 15");
    press(":" UP UP);
    see_line(":start 7");
    press(CTRL_U CTRL_R "rrr" ENTER);
    see_at_rest("15 1 13 5 10");
    quit();
}

TEST(a_cancelled_edit_leaves_the_history_alone)
{
    explore("gammawalk");
    command("start 1");
    command("start 2");
    press(":typed" UP "x" UP "y");
    see_line(":start 1y");
    press(ESC);
    see_at_rest("at 2 ");
    press(":" UP);
    see_line(":start 2");
    press(UP);
    see_line(":start 1");
    press(DOWN DOWN CTRL_R "2");
    see("start 2");
    press(CTRL_C);
    see_at_rest("at 2 ");
    press(":");
    await(has_empty_prompt, NULL, "an empty prompt");
    press(ENTER);
    quit();
}

#define HOSTILE "\033]0;title\a\033[5n\302\2335n\302\205"

static void expect_nothing_obeyed(void)
{
    const char *const all = gw_buffer_text(&tty.transcript);
    expect(strstr(all, "\033]") == NULL && strstr(all, "\033[5n") == NULL &&
               strstr(all, "\302\233") == NULL && strstr(all, "\302\205") == NULL,
           "no control character of the input in the output");
}

TEST(control_characters_never_reach_the_terminal)
{
    explore("gammawalk");
    home_file("file1" HOSTILE, "");
    home_file("file2", "# Title" HOSTILE "\n\n# Page" HOSTILE "\norder 3\n");
    press(":");
    paste(HOSTILE);
    see("title");
    press(ENTER);
    see_at_rest("\\x1b]0");
    press("ofile" TAB TAB);
    see("file2");
    press("1" TAB ENTER ":lesson file2" ENTER);
    see_at_rest("Page");
    quit();
    expect_nothing_obeyed();

    launch("gammawalk shell");
    see_line("gammawalk> ");
    paste(HOSTILE);
    press(ENTER);
    see("\\x1b]0");
    press("quit" ENTER);
    see_exit(0);
    expect_nothing_obeyed();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(esc_and_ctrl_c_cancel_the_prompt_and_a_menu),
        cmocka_unit_test(the_users_escdelay_is_kept),
        cmocka_unit_test(editing_keys_work_however_they_are_sent),
        cmocka_unit_test(other_keys_and_junk_are_dropped_whole),
        cmocka_unit_test(ctrl_s_does_not_freeze_the_screen),
        cmocka_unit_test(a_paste_is_text_at_the_prompt_and_no_keys_elsewhere),
        cmocka_unit_test(a_resize_does_not_cut_a_paste_short),
        cmocka_unit_test(a_long_paste_arrives_whole),
        cmocka_unit_test(a_long_line_scrolls_by_columns),
        cmocka_unit_test(tab_completes_and_curses_draws_the_matches),
        cmocka_unit_test(an_inputrc_cannot_take_the_prompt_over),
        cmocka_unit_test(history_lasts_between_runs_and_is_shared_with_the_shell),
        cmocka_unit_test(a_cancelled_edit_leaves_the_history_alone),
        cmocka_unit_test(control_characters_never_reach_the_terminal),
    };
    return cmocka_run_group_tests(tests, NULL, leave_terminal);
}
