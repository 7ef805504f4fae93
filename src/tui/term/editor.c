#include "gammawalk/tui/term/editor.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/files/state_folder.h"
#include "gammawalk/explore/language/complete.h"
#include "gammawalk/explore/language/paste.h"
#include "gammawalk/tui/term/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <readline/history.h>
#include <readline/readline.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { HISTORY_LINES = 1000, HISTORY_LINE_MAX = 4096, NO_BYTE = -1 };

static struct {
    gw_session *session;
    gw_words candidates;
    size_t next_candidate;
    bool files_too;
    gw_words matches;
    int fed; /* the one byte that readline may read, or NO_BYTE */
    size_t bytes_made_up;
    uint8_t last_typed;
    bool done;
    char *line;
    bool owns_terminal;
    FILE *nowhere;
    char editing_mode[8]; /* the user's, for the shell */
} editor;

static void on_line(char *line)
{
    editor.line = line;
    editor.done = true;
    rl_callback_handler_remove(); /* or readline would prompt again */
}

static bool keeps_history(void)
{
    return !history_is_stifled() || history_max_entries > 0;
}

static void remember(const char *line)
{
    const HIST_ENTRY *const last = history_get(history_base + history_length - 1);
    if (!keeps_history() || line[strspn(line, " \t")] == '\0' || strlen(line) > HISTORY_LINE_MAX ||
        strchr(line, '\n') != NULL || (last != NULL && strcmp(last->line, line) == 0)) {
        return;
    }
    add_history(line);
    /* Appending keeps the lines of other runs that are open at the same time. */
    gw_buffer path = {0};
    const int file = gw_state_folder_path(&path, "history", true)
                         ? open(path.data, O_WRONLY | O_CREAT, 0600)
                         : -1;
    if (file >= 0) {
        close(file);
        append_history(1, path.data);
    }
    gw_buffer_clear(&path);
}

/* Takes a finished line, and returns the line to run. Pasted lines that are not input for a command
 * are further commands in the shell, but the prompt takes only one. */
static char *settle(char *line, bool one_command)
{
    gw_buffer quoted = {0};
    if (gw_put_with_paste_quoted(&quoted, line, editor.session)) {
        free(line);
        line = strdup(quoted.data);
    } else {
        for (char *at = strchr(line, '\n'); one_command && at != NULL; at = strchr(at, '\n')) {
            *at = ' ';
        }
        remember(line);
    }
    gw_buffer_clear(&quoted);
    return line;
}

/* Readline frees each word with free. */
static char *next_match(const char *partial, int state)
{
    (void)state;
    if (editor.next_candidate < editor.candidates.count) {
        return strdup(editor.candidates.items[editor.next_candidate++]);
    }
    const bool first_file = editor.next_candidate++ == editor.candidates.count;
    return editor.files_too ? rl_filename_completion_function(partial, !first_file) : NULL;
}

static char **complete(const char *partial, int start, int end)
{
    (void)end;
    char *const before = gw_duplicate(rl_line_buffer, (size_t)start);
    gw_words_clear(&editor.candidates);
    editor.next_candidate = 0;
    editor.files_too = gw_complete(&editor.candidates, editor.session, before, partial);
    gw_free(before);
    rl_attempted_completion_over = 1; /* no falling back on file names */
    return rl_completion_matches(partial, next_match);
}

void gw_editor_init(gw_session *session)
{
    if (editor.session != NULL) {
        return;
    }
    editor.session = session;
    rl_readline_name = "gammawalk";
    rl_catch_signals = 0;
    rl_catch_sigwinch = 0;
    rl_change_environment = 0; /* LINES and COLUMNS would pin the size for ncurses */
    rl_attempted_completion_function = complete;
    rl_basic_word_break_characters = " \t\n;";
    rl_completer_quote_characters = "\"'";
    rl_filename_quote_characters = " ;#";
    editor.nowhere = fopen("/dev/null", "w");
    rl_outstream = editor.nowhere;
    using_history();
    stifle_history(HISTORY_LINES); /* first, so that history-size in the user's inputrc prevails */
    rl_initialize();
    rl_variable_bind("revert-all-at-newline", "on"); /* history is what was run, not later edits */
    snprintf(editor.editing_mode, sizeof editor.editing_mode, "%s",
             rl_variable_value("editing-mode"));

    gw_buffer path = {0};
    if (keeps_history() && gw_state_folder_path(&path, "history", false)) {
        if (history_is_stifled()) {
            history_truncate_file(path.data, history_max_entries);
        }
        read_history(path.data);
    }
    gw_buffer_clear(&path);
}

static void abandon_line(void)
{
    rl_free_line_state();
    rl_callback_sigcleanup();
    rl_replace_line("", 1);
    rl_callback_handler_remove();
}

static void obey_signals(const char *prompt)
{
    if (gw_signals_take(GW_SIGNAL_INTERRUPT)) {
        rl_callback_sigcleanup(); /* first, since the end of a search draws the line anew */
        rl_point = rl_end;
        rl_redisplay();
        fputs("^C\n", stdout);
        abandon_line();
        rl_callback_handler_install(prompt, on_line);
    }
    if (gw_signals_take(GW_SIGNAL_SUSPEND)) {
        rl_cleanup_after_signal();
        gw_signals_stop();
        if (!gw_signals_await_foreground()) {
            return;
        }
        rl_reset_after_signal();
        rl_reset_screen_size(); /* a stopped job is not told of a resize */
        rl_forced_update_display();
    }
    if (gw_signals_take(GW_SIGNAL_RESIZE)) {
        rl_resize_terminal();
    }
}

/* The bytes that make readline give up: Ctrl-G, and for a paste its end mark. EOF will not do: it
 * accepts the line, and within a paste it makes readline 8.2 read past its buffer. */
static int no_more_input(void)
{
    static const char bytes[] = "\a\033[201~";
    return bytes[editor.bytes_made_up++ % strlen(bytes)];
}

static void let_readline_read(void)
{
    editor.bytes_made_up = 0;
    rl_callback_read_char();
}

/* Readline echoes U+0080 to U+009F as they are, and terminals obey them. They become U+00BF. */
static uint8_t without_c1_controls(uint8_t byte)
{
    const bool control = editor.last_typed == 0xc2 && byte >= 0x80 && byte < 0xa0;
    editor.last_typed = byte;
    return control ? 0xbf : byte;
}

/* Some of readline's commands read on by themselves, as that for a paste does. Its own reader would
 * wait through our signals. */
static int read_typed_byte(FILE *stream)
{
    while (gw_signals_ending() == 0 && !gw_signals_pending(GW_SIGNAL_INTERRUPT)) {
        uint8_t byte = 0;
        if (gw_signals_wait(-1) == GW_WAIT_NOTHING) {
            continue;
        }
        const ssize_t got = read(fileno(stream), &byte, 1);
        if (got > 0) {
            return without_c1_controls(byte);
        }
        if (got == 0 || (errno != EINTR && errno != EAGAIN)) {
            gw_signals_hang_up();
        }
    }
    return no_more_input();
}

char *gw_editor_read_line(const char *prompt)
{
    if (!gw_signals_await_foreground()) {
        return NULL;
    }
    rl_outstream = stdout;
    rl_getc_function = read_typed_byte;
    rl_input_available_hook = NULL;
    rl_redisplay_function = rl_redisplay;
    rl_prep_term_function = rl_prep_terminal;
    rl_deprep_term_function = rl_deprep_terminal;
    rl_completion_display_matches_hook = NULL;
    rl_variable_bind("editing-mode", editor.editing_mode);
    rl_reset_screen_size();
    editor.done = false;
    editor.owns_terminal = true;
    rl_callback_handler_install(prompt, on_line);
    obey_signals(prompt);
    while (!editor.done && gw_signals_ending() == 0) {
        const gw_wait_result result = gw_signals_wait(-1);
        if (result == GW_WAIT_CLOSED) {
            gw_signals_hang_up();
        } else if (result == GW_WAIT_INPUT) {
            let_readline_read();
        }
        if (!editor.done) {
            obey_signals(prompt);
        }
    }
    editor.owns_terminal = false;
    if (!editor.done) {
        abandon_line();
        return NULL;
    }
    return editor.line != NULL ? settle(editor.line, false) : NULL;
}

void gw_editor_restore(void)
{
    if (editor.owns_terminal) {
        rl_deprep_terminal();
    }
}

/* Never the same byte twice: a command of readline's that reads on until some end mark would loop
 * for ever. */
static int take_fed_byte(FILE *stream)
{
    (void)stream;
    const int byte = editor.fed;
    editor.fed = NO_BYTE;
    return byte != NO_BYTE ? byte : no_more_input();
}

static int has_fed_byte(void)
{
    return editor.fed != NO_BYTE;
}

static void draw_nothing(void)
{
}

static void keep_matches(char **matches, int count, int longest)
{
    (void)longest;
    for (int i = 1; i <= count; i++) { /* the first is their common beginning */
        const char *const slash = rl_filename_completion_desired ? strrchr(matches[i], '/') : NULL;
        const char *const name = slash != NULL ? slash + 1 : matches[i];
        gw_words_push(&editor.matches, name, strlen(name));
    }
}

void gw_editor_open(const char *text)
{
    rl_outstream = editor.nowhere;
    rl_getc_function = take_fed_byte;
    rl_input_available_hook = has_fed_byte;
    rl_redisplay_function = draw_nothing;
    rl_prep_term_function = NULL;
    rl_deprep_term_function = NULL;
    rl_completion_display_matches_hook = keep_matches;
    /* Esc cancels the prompt, so vi's command mode could never be reached. */
    rl_variable_bind("editing-mode", "emacs");
    rl_variable_bind("show-all-if-ambiguous", "on");
    editor.fed = NO_BYTE;
    editor.done = false;
    rl_callback_handler_install(":", on_line);
    gw_editor_insert(text);
}

static void feed(int byte)
{
    editor.fed = byte;
    let_readline_read();
    if (editor.done) { /* an inputrc may bind any key to accept-line: keep editing */
        char *const line = editor.line;
        editor.done = false;
        rl_callback_handler_install(":", on_line);
        rl_insert_text(line != NULL ? line : "");
        free(line);
    }
}

static bool is_searching(void)
{
    return RL_ISSTATE(RL_STATE_ISEARCH | RL_STATE_NSEARCH);
}

void gw_editor_insert(const char *text)
{
    gw_words_clear(&editor.matches);
    if (!is_searching()) {
        rl_insert_text(text);
        rl_last_func = NULL; /* a second Tab, or Ctrl-Y, looks at the command before it */
    }
    for (const char *at = text; *at != '\0' && is_searching(); at++) {
        if ((uint8_t)*at < 0x80) {
            feed(*at);
        }
    }
}

void gw_editor_control(char letter)
{
    gw_words_clear(&editor.matches);
    /* On an empty line Ctrl-D would be the end of input. */
    if (strchr("ABEFGHIKNPRTUWY_", letter) != NULL || (letter == 'D' && rl_end > 0)) {
        feed(CTRL(letter));
    }
}

bool gw_editor_alt(uint32_t code)
{
    rl_command_func_t *const command = code == 'b'      ? rl_backward_word
                                       : code == 'f'    ? rl_forward_word
                                       : code == 'd'    ? rl_kill_word
                                       : code == RUBOUT ? rl_backward_kill_word
                                                        : NULL;
    if (command != NULL && !is_searching()) {
        command(1, (int)code);
    }
    return command != NULL;
}

/* Also for a line that is not wanted: only readline's accept-line puts back the history entries
 * that were edited on the way. */
static char *finish_line(void)
{
    gw_words_clear(&editor.matches);
    if (is_searching()) {
        feed(CTRL('E')); /* ends the search on the line found */
    }
    rl_bind_key('\r', rl_newline);
    editor.fed = '\r';
    let_readline_read();
    if (!editor.done) {
        abandon_line();
        return NULL;
    }
    return editor.line;
}

void gw_editor_close(void)
{
    free(finish_line());
}

char *gw_editor_accept(void)
{
    char *const line = finish_line();
    return line != NULL ? settle(line, true) : NULL;
}

gw_editor_view gw_editor_look(void)
{
    return (gw_editor_view){.prompt = is_searching() ? rl_display_prompt : ":",
                            .line = rl_line_buffer,
                            .point = (size_t)rl_point,
                            .matches = &editor.matches};
}
