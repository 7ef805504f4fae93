#include "shell.h"

#include "gammawalk/explore/language/command.h"
#include "gammawalk/explore/tasks/task.h"
#include "gammawalk/tui/term/editor.h"
#include "gammawalk/tui/term/signals.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Standard input without readline. */
typedef struct {
    char bytes[4096];
    size_t at;
    size_t end;
    bool ended;
    int32_t failure; /* errno */
} plain_input;

static void refill(plain_input *input)
{
    if (gw_signals_wait(-1) != GW_WAIT_NOTHING) {
        const ssize_t got = read(STDIN_FILENO, input->bytes, sizeof input->bytes);
        input->at = 0;
        input->end = got > 0 ? (size_t)got : 0;
        input->failure = got < 0 && errno != EINTR && errno != EAGAIN ? errno : 0;
        input->ended = got == 0 || input->failure != 0;
    }
    if (gw_signals_take(GW_SIGNAL_SUSPEND)) {
        gw_signals_stop();
    }
    input->ended |= gw_signals_ending() != 0;
}

/* False at the end of input. A line past the limit on input sets `line->failure`. */
static bool read_plain_line(gw_buffer *line, plain_input *input)
{
    while (line->failure == 0 && (input->at < input->end || !input->ended)) {
        if (input->at == input->end) {
            refill(input);
            if (gw_signals_take(GW_SIGNAL_INTERRUPT)) { /* the terminal has dropped the line */
                gw_buffer_reset(line);
                fputc('\n', stderr);
                return gw_signals_ending() == 0;
            }
            continue;
        }
        const char *const from = input->bytes + input->at;
        const char *const newline = memchr(from, '\n', input->end - input->at);
        const size_t length = newline != NULL ? (size_t)(newline - from) : input->end - input->at;
        gw_put_bytes(line, from, length);
        input->at += length + (newline != NULL);
        if (newline != NULL) {
            return true;
        }
    }
    /* A line that was cut off may well be another command than was meant. */
    return line->length > 0 && input->failure == 0 && gw_signals_ending() == 0;
}

static bool read_edited_line(gw_buffer *line, const char *prompt)
{
    char *const typed = gw_editor_read_line(prompt);
    gw_put(line, typed != NULL ? typed : "");
    if (typed == NULL) {
        fputc('\n', stdout);
    }
    free(typed);
    return typed != NULL;
}

static bool awaits_answer(const gw_session *session)
{
    return gw_task_wants_answer(gw_task_of(session));
}

/* While a value is asked for, whatever is not a command is the answer. */
static bool is_answer(const gw_session *session, const char *line)
{
    gw_words words = {0};
    gw_words_split(&words, line);
    const bool answer =
        awaits_answer(session) && words.count > 0 && gw_command_named(words.items[0]) == NULL;
    gw_words_clear(&words);
    return answer;
}

static int32_t run_line(gw_console *console, const gw_buffer *line)
{
    static const char byte_order_mark[] = "\xef\xbb\xbf";
    const char *text = gw_buffer_text(line);
    if (line->failure != 0 || strlen(text) < line->length) {
        gw_error error;
        gw_error_set(&error, GW_REFUSED, "%s",
                     line->failure != 0
                         ? "a line is longer than 256 MiB, the limit for input"
                         : "a line holds a zero byte: commands are plain UTF-8 text");
        return gw_console_complain(&error);
    }
    text += strncmp(text, byte_order_mark, 3) == 0 ? 3 : 0;
    gw_buffer command = {0};
    gw_putf(&command, "%s%s", is_answer(console->session, text) ? "answer " : "", text);
    const int32_t status = gw_console_run_line(console, gw_buffer_text(&command));
    gw_buffer_clear(&command);
    return status;
}

int32_t gw_shell_run(gw_console *console)
{
    gw_session *const session = console->session;
    const bool typed = isatty(STDIN_FILENO);
    const bool edited = typed && isatty(STDOUT_FILENO);
    plain_input input = {0};
    gw_buffer line = {.limit = GW_FILE_MAX};
    int32_t status = GW_EXIT_ANSWERED;
    gw_signals_install();
    if (edited) {
        gw_editor_init(session);
    }
    if (!typed) {
        gw_signals_end_on_interrupt(); /* the lines to come count on the one that was stopped */
    }
    if (typed && !awaits_answer(session)) {
        fprintf(stderr, "'help' lists the commands, %sand 'quit' leaves.\n",
                edited ? "Tab completes them, " : "");
    }
    session->may_read_stdin = false;
    session->is_interactive = typed;
    session->request = GW_CARRY_ON;
    while (session->request != GW_WANT_QUIT && gw_signals_ending() == 0 && line.failure == 0) {
        const char *const prompt = awaits_answer(session) ? "answer> " : "gammawalk> ";
        gw_buffer_reset(&line);
        fputs(typed && !edited ? prompt : "", stderr);
        if (!(edited ? read_edited_line(&line, prompt) : read_plain_line(&line, &input))) {
            break;
        }
        const int32_t result = run_line(console, &line);
        const bool output_lost = console->out.failure != 0;
        status = status == GW_EXIT_ANSWERED && (!typed || output_lost) ? result : status;
        if (output_lost) {
            break;
        }
    }
    gw_buffer_clear(&line);
    if (input.failure != 0 && gw_signals_ending() == 0) {
        gw_error error;
        gw_error_set(&error, GW_REFUSED, "cannot read standard input: %s", strerror(input.failure));
        return gw_console_complain(&error);
    }
    return status;
}
