/* Being the user of the program named by $GAMMAWALK, at one terminal. Every check waits for what it
 * expects, and shows the screen if that never comes. */
#ifndef GAMMAWALK_TESTS_USER_H
#define GAMMAWALK_TESTS_USER_H

#include "gammawalk/core/base/memory.h"
#include "support/run.h"
#include "support/terminal.h"

#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <wchar.h>

static terminal tty;
static char home[32]; /* within the scratch folder */

static inline void expect(bool ok, const char *what)
{
    if (!ok) {
        const char *const all = gw_buffer_text(&tty.transcript);
        const char *const report = strstr(all, "==ERROR");
        fprintf(stderr, "Expected %s\nThe screen:\n%s%s\n", what, terminal_text(&tty),
                report != NULL ? report : "");
        fail();
    }
}

static inline void await(terminal_condition *holds, const void *data, const char *what)
{
    expect(terminal_wait(&tty, holds, data), what);
}

/* For cmocka to run after a group of tests. */
static inline int leave_terminal(void **unused)
{
    (void)unused;
    terminal_clear(&tty);
    return 0;
}

static inline void new_home(void)
{
    static uint32_t homes;
    snprintf(home, sizeof home, "home%u", ++homes);
    assert_int_equal(mkdir(scratch_path(home), 0700), 0);
}

static inline const char *home_file(const char *name, const char *text)
{
    return scratch_file(format("%s/%s", home, name), text);
}

/* Runs a line of sh, as terminal_start describes it, in the home that is there. */
static inline void launch_sized(const char *line, int32_t columns, int32_t rows)
{
    const char *const program = getenv("GAMMAWALK");
    if (program == NULL) {
        fail_msg("set GAMMAWALK to the path of the program");
    }
    terminal_clear(&tty);
    assert_true(terminal_start(&tty, program, line, scratch_path(home), columns, rows));
}

static inline void press(const char *keys)
{
    expect(terminal_send(&tty, keys, strlen(keys)), "the keys to be taken");
}

static inline void paste(const char *text)
{
    expect(terminal_paste(&tty, text), "the paste to be taken");
}

static inline void command(const char *line)
{
    press(format(":%s" ENTER, line));
}

/* Any run of spaces and line ends matches any other, so that layout does not matter. */
static inline bool has_words(const char *text, const char *words)
{
    for (; *text != '\0'; text++) {
        const char *a = text;
        const char *b = words;
        while (*b != '\0' && (*a == *b || (*a == '\n' && *b == ' '))) {
            a += *b == ' ' ? strspn(a, " \n") : 1;
            b += *b == ' ' ? strspn(b, " ") : 1;
        }
        if (*b == '\0') {
            return true;
        }
    }
    return false;
}

static inline bool shows_words(terminal *t, const void *words)
{
    return has_words(terminal_text(t), words);
}

static inline bool frame_lacks(terminal *t, const void *words)
{
    return terminal_has_whole_frame(t, NULL) && !shows_words(t, words);
}

static inline void see(const char *words)
{
    await(shows_words, words, format("to see \"%s\"", words));
}

static inline void see_gone(const char *words)
{
    await(frame_lacks, words, format("\"%s\" to go", words));
}

/* Whether a view is whole on the screen, with these words and with nothing on top or under way. */
static inline bool rests_on(terminal *t, const void *words)
{
    return terminal_has_whole_frame(t, NULL) && shows_words(t, words) &&
           strstr(terminal_row(t, t->rows - 1), "? help") != NULL;
}

static inline void see_at_rest(const char *words)
{
    await(rests_on, words, format("a view at rest with \"%s\"", words));
}

static inline void launch(const char *line)
{
    launch_sized(line, 80, 24);
}

/* The explorer, in a new home. */
static inline void explore_sized(const char *line, int32_t columns, int32_t rows)
{
    new_home();
    launch_sized(line, columns, rows);
    see_at_rest("n=");
}

static inline void explore(const char *line)
{
    explore_sized(line, 80, 24);
}

/* The line that is being edited, prompt and all, with the cursor at its end. */
static inline bool is_editing(terminal *t, const void *line)
{
    const VTermPos cursor = terminal_cursor(t);
    const size_t length = strlen(line);
    const char *const row = terminal_row(t, cursor.row);
    const size_t shown = length - (length > 0 && ((const char *)line)[length - 1] == ' ');
    return t->cursor_visible && strlen(row) == shown && strncmp(row, line, shown) == 0;
}

static inline void see_line(const char *line)
{
    await(is_editing, line, format("the line \"%s\"", line));
}

static inline bool is_editing_last_row(terminal *t, const void *line)
{
    return terminal_cursor(t).row == t->rows - 1 && is_editing(t, line);
}

static inline void see_line_at_bottom(const char *line)
{
    await(is_editing_last_row, line, format("the line \"%s\" in the last row", line));
}

/* The first cell of the first place where the text is. It is empty if there is none. */
static inline VTermScreenCell cell_of(const wchar_t *text)
{
    for (int32_t at = 0; at < tty.rows * tty.columns; at++) {
        const int32_t x = at % tty.columns;
        const int32_t y = at / tty.columns;
        int32_t i = 0;
        while (text[i] != 0 &&
               GW_MAX(terminal_cell(&tty, x + i, y).chars[0], ' ') == (uint32_t)text[i]) {
            i++;
        }
        if (text[i] == 0) {
            return terminal_cell(&tty, x, y);
        }
    }
    return (VTermScreenCell){0};
}

typedef struct {
    int32_t red, green, blue;
} colour;

/* A cell's colour in xterm's palette of 256. The first 16 vary with the theme, and are refused. */
static inline colour colour_of(VTermScreenCell cell)
{
    static const int32_t levels[] = {0, 95, 135, 175, 215, 255};
    expect(VTERM_COLOR_IS_INDEXED(&cell.fg) && cell.fg.indexed.idx >= 16, "a colour of the cube");
    const int32_t index = GW_MAX(cell.fg.indexed.idx - 16, 0);
    const int32_t grey = 8 + 10 * (index - 216);
    return index < 216 ? (colour){levels[index / 36], levels[index / 6 % 6], levels[index % 6]}
                       : (colour){grey, grey, grey};
}

static inline void await_state(job_state state)
{
    await(terminal_job_is, &state, state == JOB_ENDED ? "the program to end" : "it to stop");
    const char *const all = gw_buffer_text(&tty.transcript);
    expect(strstr(all, "Sanitizer") == NULL && strstr(all, "runtime error") == NULL,
           "no sanitizer report");
}

static inline void see_restored(void)
{
    expect(terminal_is_restored(&tty), "the terminal to be restored");
}

static inline void see_exit(int32_t status)
{
    await_state(JOB_ENDED);
    expect(WIFEXITED(tty.status) && WEXITSTATUS(tty.status) == status,
           format("exit status %d, not wait status %#x", status, (uint32_t)tty.status));
    see_restored();
}

static inline void see_death_by(int32_t signal)
{
    await_state(JOB_ENDED);
    expect(WIFSIGNALED(tty.status) && WTERMSIG(tty.status) == signal,
           format("death by signal %d, not wait status %#x", signal, (uint32_t)tty.status));
}

/* The walk that --resume finds, after the program has ended. */
static inline void see_kept(const char *walk)
{
    launch("gammawalk --resume --only walk");
    see_exit(0);
    assert_string_equal(terminal_row(&tty, 0), walk);
}

static inline void quit(void)
{
    press("q");
    see_exit(0);
}

/* Every kind of view. Each can be reached from the first screen, and from the one before it.
 * None asks for a value, since a digit would then begin the answer. */
typedef struct {
    const char *keys;
    const wchar_t *tab;
    const char *words;
} view;

static const view views[] = {
    {"1", L"1 Walk", " vertices"},
    {"2", L"2 Join", "(13,2)"},
    {"3", L"3 Algebra", "overview"},
    {"4", L"4 Census", "62.5"},
    {"5", L"5 Lessons", "Up/Down choose"},
    {":practice greedy; answer ?" ENTER, L"5 Lessons", "The working"},
    {":practice --stop; save page; lesson page" ENTER, L"5 Lessons", "page 1 of"}};

static inline bool rests_in_view(terminal *t, const void *data)
{
    const view *const v = data;
    const bool chosen = cell_of(v->tab).attrs.reverse;
    return chosen && rests_on(t, v->words);
}

static inline void see_view(const view *v)
{
    await(rests_in_view, v, format("the view with \"%s\"", v->words));
}

static inline void go_to(const view *v)
{
    press(v->keys);
    see_view(v);
}

/* Remembers the screen, for see_same_screen. */
static gw_buffer remembered;

static inline void remember_screen(void)
{
    gw_buffer_reset(&remembered);
    gw_put(&remembered, terminal_text(&tty));
}

static inline bool shows_only(terminal *t, const void *text)
{
    return strcmp(terminal_text(t), text) == 0;
}

static inline void see_same_screen(void)
{
    await(shows_only, remembered.data, format("this screen again:\n%s", remembered.data));
}

#endif
