/* Every view in windows of any size, and on terminals of any kind. */
#include "support/user.h"

#include <math.h>

static bool has_drawn(terminal *t, const void *unused)
{
    return t->transcript.length > 0 && terminal_has_whole_frame(t, unused);
}

static void resize(int32_t columns, int32_t rows)
{
    gw_buffer_reset(&tty.transcript);
    terminal_resize(&tty, columns, rows);
}

TEST(every_view_follows_the_window)
{
    explore("gammawalk");
    for (const view *v = views; v < views + GW_COUNT(views); v++) {
        go_to(v);
        remember_screen();
        resize(132, 43);
        await(has_drawn, NULL, "a frame of the new size");
        see_view(v);
        resize(80, 24);
        see_same_screen();
    }
    quit();
}

TEST(a_prompt_a_menu_and_help_follow_the_window)
{
    explore("gammawalk");
    for (const view *v = views; v < views + GW_COUNT(views); v++) {
        go_to(v);
        press(":gra");
        see_line(":gra");
        resize(100, 30);
        see_line_at_bottom(":gra");
        press("ph 3" ENTER);
        see("Esc close");
        resize(120, 36);
        await(has_drawn, NULL, "the report at the new size");
        press("qn");
        see("1048575");
        resize(80, 18);
        see_gone("1048575");
        see("Esc cancel");
        press("q");
        resize(80, 24);
        see_view(v);
    }
    quit();
}

/* As much of it as fits, which may be only the dots that say that there is more. */
static bool has_notice(terminal *t, const void *unused)
{
    (void)unused;
    const char first = terminal_row(t, 0)[0];
    return t->transcript.length > 0 && (first == 'T' || first == '.');
}

TEST(a_tiny_window_gets_a_notice_and_recovers)
{
    static const int32_t sizes[][2] = {{1, 1}, {2, 50}, {200, 2}, {30, 8}};
    explore("gammawalk");
    for (const view *v = views; v < views + GW_COUNT(views); v++) {
        go_to(v);
        remember_screen();
        for (size_t i = 0; i < GW_COUNT(sizes); i++) {
            resize(sizes[i][0], sizes[i][1]);
            await(has_notice, NULL, "a notice");
        }
        see("Too small");
        see("30x8");
        resize(80, 24);
        see_same_screen();
    }
    quit();
}

TEST(it_starts_in_one_cell_and_with_a_stale_size_in_the_environment)
{
    new_home();
    launch_sized("LINES=10 COLUMNS=20 gammawalk", 1, 1);
    await(has_notice, NULL, "a notice");
    resize(80, 24);
    see_view(&views[0]);
    quit();
}

static bool has_begun(terminal *t, const void *unused)
{
    (void)unused;
    return t->alternate_screen;
}

TEST(it_copes_with_a_size_that_is_unknown_or_absurd)
{
    explore_sized("stty cols 0 rows 0; LINES=30 COLUMNS=100 gammawalk", 100, 30);
    quit();
    launch("stty cols 65535; gammawalk");
    await(has_begun, NULL, "the explorer to start");
    resize(100, 30);
    see_view(&views[0]);
    quit();
}

TEST(ctrl_l_repaints_and_is_no_key)
{
    explore("gammawalk");
    for (const view *v = views; v < views + GW_COUNT(views); v++) {
        go_to(v);
        remember_screen();
        terminal_scribble(&tty, "\033[2;9r\033[5;5HText and margins from elsewhere");
        press(CTRL_L);
        see_same_screen();
        press(":sh");
        see_line(":sh");
        terminal_scribble(&tty, "\033[2J");
        press(CTRL_L);
        see_line(":sh");
        press(ESC);
        see_same_screen();
    }
    quit();
}

/* Runs a check on each cell of each view, and of a menu with an error under it. */
static void check_cells(const char *line, void (*check)(VTermScreenCell cell))
{
    explore(line);
    for (size_t i = 0; i <= GW_COUNT(views); i++) {
        if (i < GW_COUNT(views)) {
            go_to(&views[i]);
        } else {
            press(TAB "2b" ENTER ":nonsense" ENTER "n");
            see("Esc cancel");
        }
        for (int32_t at = 0; at < tty.columns * tty.rows; at++) {
            check(terminal_cell(&tty, at % tty.columns, at / tty.columns));
        }
        expect(!tty.mouse_captured, "the mouse to be left alone");
    }
    press("q1:order 4" ENTER);
    see_at_rest("A fresh walk");
}

static void check_ascii(VTermScreenCell cell)
{
    expect(cell.chars[0] < 0x7f, "ASCII");
}

TEST(without_utf8_the_glyphs_are_ascii)
{
    static const char *const lines[] = {"LANG=C gammawalk", "LANG=xx_XX.UTF-8 gammawalk",
                                        "LC_ALL=POSIX gammawalk", "gammawalk --ascii"};
    for (size_t i = 0; i < GW_COUNT(lines); i++) {
        /* Here ncurses would use xterm's code to repeat a character, which libvterm gets wrong. */
        check_cells(format("TERM=screen-256color %s", lines[i]), check_ascii);
        see("-0->");
        see("=1=>");
        see("==>");
        quit();
    }
}

static void check_monochrome(VTermScreenCell cell)
{
    expect(VTERM_COLOR_IS_DEFAULT_FG(&cell.fg) && VTERM_COLOR_IS_DEFAULT_BG(&cell.bg), "no colour");
}

TEST(monochrome_is_complete)
{
    static const char *const lines[] = {"TERM=vt100 gammawalk", "NO_COLOR=1 gammawalk",
                                        "gammawalk --color never"};
    for (size_t i = 0; i < GW_COUNT(lines); i++) {
        check_cells(lines[i], check_monochrome);
        command("start 15; step rrrb");
        see_at_rest("<10>");
        see("─0─> 4");
        see("═1═> 11");
        assert_true(cell_of(L">[ 1]").attrs.bold);
        assert_false(cell_of(L">( 2)").attrs.bold);
        quit();
    }
}

static double linear(int32_t level)
{
    return level <= 10 ? level / 3294.6 : pow((level / 255.0 + 0.055) / 1.055, 2.4);
}

/* A contrast of 3 against both black and white, by WCAG's formula. */
static void check_contrast(VTermScreenCell cell)
{
    expect(VTERM_COLOR_IS_DEFAULT_BG(&cell.bg), "the user's background");
    if (!VTERM_COLOR_IS_DEFAULT_FG(&cell.fg)) {
        const colour c = colour_of(cell);
        const double light =
            0.05 + 0.2126 * linear(c.red) + 0.7152 * linear(c.green) + 0.0722 * linear(c.blue);
        expect(light / 0.05 >= 3 && 1.05 / light >= 3,
               format("colour %u to read on dark and light", cell.fg.indexed.idx));
    }
}

TEST(colours_read_on_dark_and_light)
{
    check_cells("gammawalk", check_contrast);
    assert_true(colour_of(cell_of(L"─0─>")).blue > colour_of(cell_of(L"─0─>")).red);
    assert_true(colour_of(cell_of(L"═1═>")).red > colour_of(cell_of(L"═1═>")).blue);
    quit();
}

static void check_no_ansi_blue(VTermScreenCell cell)
{
    enum { ANSI_BLUE = 4 };
    expect(VTERM_COLOR_IS_DEFAULT_BG(&cell.bg), "the user's background");
    expect(!VTERM_COLOR_IS_INDEXED(&cell.fg) || cell.fg.indexed.idx != ANSI_BLUE, "no ANSI blue");
}

TEST(eight_colours_do_without_ansi_blue)
{
    check_cells("TERM=xterm gammawalk", check_no_ansi_blue);
    assert_int_not_equal(cell_of(L"─0─>").fg.indexed.idx, cell_of(L"═1═>").fg.indexed.idx);
    quit();
}

static void check_narrow(VTermScreenCell cell)
{
    const uint32_t code = cell.chars[0];
    expect(code < 0x7f || wcschr(L"·ΓΨ", (wchar_t)code) != NULL ||
               (code >= 0x2500 && code < 0x25a0),
           "only ASCII, two Greek letters, box drawing and blocks: no superscripts");
}

TEST(powers_are_written_with_a_caret)
{
    check_cells("TERM=screen-256color gammawalk", check_narrow);
    see("x^10");
    quit();
}

TEST(a_terminal_that_cannot_show_it_gets_the_shell)
{
    static const char *const cases[][2] = {{"TERM=dumb gammawalk", "TERM=dumb"},
                                           {"TERM=no-such-type gammawalk", "unknown"},
                                           {"unset TERM; gammawalk", "TERM"},
                                           {"gammawalk | cat", "not a terminal"},
                                           {"cat | NO_COLOR=1 gammawalk", "not a terminal"}};
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        new_home();
        launch(cases[i][0]);
        see(cases[i][1]);
        press("step rrrb\n");
        see("15 1 13 5 10");
        press("quit\n" CTRL_D); /* the latter for cat */
        see_exit(0);
        assert_lacks(gw_buffer_text(&tty.transcript), ESC);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_view_follows_the_window),
        cmocka_unit_test(a_prompt_a_menu_and_help_follow_the_window),
        cmocka_unit_test(a_tiny_window_gets_a_notice_and_recovers),
        cmocka_unit_test(it_starts_in_one_cell_and_with_a_stale_size_in_the_environment),
        cmocka_unit_test(it_copes_with_a_size_that_is_unknown_or_absurd),
        cmocka_unit_test(ctrl_l_repaints_and_is_no_key),
        cmocka_unit_test(without_utf8_the_glyphs_are_ascii),
        cmocka_unit_test(monochrome_is_complete),
        cmocka_unit_test(colours_read_on_dark_and_light),
        cmocka_unit_test(eight_colours_do_without_ansi_blue),
        cmocka_unit_test(powers_are_written_with_a_caret),
        cmocka_unit_test(a_terminal_that_cannot_show_it_gets_the_shell),
    };
    return cmocka_run_group_tests(tests, NULL, leave_terminal);
}
