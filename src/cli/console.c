#include "console.h"

#include "gammawalk/explore/language/dispatch.h"
#include "gammawalk/text/greek.h"
#include "gammawalk/tui/term/signals.h"

#include <errno.h>
#include <langinfo.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { PROGRESS_AFTER_MS = 700, PROGRESS_EVERY_MS = 200 };

/* The running command as the user wrote it. */
static gw_buffer typed;

static bool write_greek(FILE *stream, const char *bytes, size_t count)
{
    gw_buffer text = {0};
    gw_put_greek(&text, bytes, count, gw_buffer_text(&typed));
    const bool ok = fwrite(gw_buffer_text(&text), 1, text.length, stream) == text.length;
    gw_buffer_clear(&text);
    return ok;
}

/* Whether the running command prints prose, and not JSON or a file's contents. */
static bool prints_prose(const gw_console *console)
{
    gw_words words = {0};
    for (const char *at = gw_buffer_text(&typed); *at != '\0';) {
        at = gw_words_split(&words, at);
    }
    bool prose = !gw_options_want_json(&console->output.options);
    for (size_t i = 0; i < words.count; i++) {
        const char *const word = words.items[i];
        prose &= strcmp(word, "-") != 0 && !gw_begins(word, "--json") && !gw_begins(word, "--only");
    }
    gw_words_clear(&words);
    return prose;
}

/* Each line ends by going back to its start, so that whatever comes next overwrites it. */
static void show_progress(gw_console *console, const char *text)
{
    fprintf(stderr, "%-*s\r", console->progress_width, text);
    console->progress_width = (int32_t)strlen(text);
}

static bool tick(void *data, const char *what, uint64_t done, uint64_t total)
{
    gw_console *const console = data;
    if (gw_signals_take(GW_SIGNAL_SUSPEND)) {
        gw_signals_stop();
    }
    /* A report that is scrolling past is its own progress. */
    const bool scrolling = console->output.width > 0 && console->out.length > 1000;
    if (console->shows_progress && !scrolling && gw_clock_ms() >= console->next_progress) {
        char text[80];
        if (total > 0) {
            snprintf(text, sizeof text, "%s: %.0f%%", what, 100.0 * (double)done / (double)total);
        } else {
            snprintf(text, sizeof text, "%s...", what);
        }
        show_progress(console, text);
        console->next_progress = gw_clock_ms() + PROGRESS_EVERY_MS;
    }
    return gw_signals_ending() == 0 && !gw_signals_take(GW_SIGNAL_INTERRUPT);
}

/* The signal is left for the next tick, which stops the command too. */
static bool is_interrupted(void)
{
    return gw_signals_pending(GW_SIGNAL_INTERRUPT);
}

bool gw_console_wants_colour(gw_colour_choice choice)
{
    const char *const no_colour = getenv("NO_COLOR");
    return choice == GW_COLOUR_ALWAYS || (choice == GW_COLOUR_AUTO && isatty(STDOUT_FILENO) &&
                                          (no_colour == NULL || no_colour[0] == '\0'));
}

/* Reports are coloured by fixed ANSI codes, without asking terminfo. */
static bool terminal_has_ansi_colour(void)
{
    const char *const term = getenv("TERM");
    return term != NULL && (strstr(term, "color") != NULL || strncmp(term, "xterm", 5) == 0);
}

void gw_console_init(gw_console *console, gw_session *session, const gw_arguments *arguments)
{
    *console =
        (gw_console){.session = session,
                     .out = {.stream = stdout, .interrupted = is_interrupted},
                     .shows_progress = isatty(STDERR_FILENO),
                     .has_greek = !arguments->ascii && strcmp(nl_langinfo(CODESET), "UTF-8") == 0};
    console->output = (gw_output){
        .out = &console->out,
        .options = arguments->options,
        .colour = gw_console_wants_colour(arguments->colour) &&
                  (arguments->colour == GW_COLOUR_ALWAYS || terminal_has_ansi_colour())};
    /* These two set up the session once, and are not for every command. */
    console->output.options.has_seed = false;
    console->output.options.order = 0;
    session->job = (gw_job){.tick = tick, .data = console, .threads = arguments->threads};
}

static int32_t status_of(const gw_error *error)
{
    return error->fault == GW_USAGE ? GW_EXIT_USAGE : GW_EXIT_REFUSED;
}

int32_t gw_console_complain(const gw_error *error)
{
    fprintf(stderr, "gammawalk: %s\n", error->text);
    return status_of(error);
}

int32_t gw_console_flush(gw_console *console)
{
    if (gw_buffer_flush(&console->out) || console->out.failure == EPIPE) {
        return GW_EXIT_ANSWERED;
    }
    gw_error error;
    gw_error_set(&error, GW_REFUSED, "cannot write the output: %s", strerror(console->out.failure));
    return gw_console_complain(&error);
}

static void begin(gw_console *console)
{
    struct winsize size = {0};
    const bool terminal = ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0;
    console->output.width = !terminal ? 0 : size.ws_col > 20 ? size.ws_col - 1U : 79;
    console->out.write =
        terminal && console->has_greek && prints_prose(console) ? write_greek : NULL;
    console->out.verbatim = false;
    console->next_progress = gw_clock_ms() + PROGRESS_AFTER_MS;
}

/* Ends the last line of a report that was broken off. True if Ctrl-C cut its text short. */
static bool end_report(gw_buffer *out, bool ok)
{
    gw_buffer_flush(out);
    const bool cut_short = out->failure == ECANCELED;
    if (cut_short) {
        gw_signals_take(GW_SIGNAL_INTERRUPT);
        out->failure = 0;
    }
    gw_put(out, out->mid_line && (cut_short || !ok) ? "\n" : "");
    return cut_short;
}

static int32_t finish(gw_console *console, bool ok, const gw_error *error)
{
    if (console->progress_width > 0) {
        show_progress(console, "");
    }
    const bool cut_short = end_report(&console->out, ok);
    const int32_t written = gw_console_flush(console);
    gw_buffer remarks = {.stream = stderr,
                         .write = console->has_greek && isatty(STDERR_FILENO) ? write_greek : NULL};
    if (ok || console->session->fell_short) {
        gw_put(&remarks, gw_buffer_text(&console->session->warnings));
        gw_buffer_reset(&console->session->warnings);
    }
    if (ok) {
        gw_put(&remarks, cut_short
                             ? "gammawalk: stopped the report; the command itself was carried out\n"
                             : "");
    } else {
        gw_putf(&remarks, "gammawalk: %s\n", error->text);
    }
    gw_buffer_flush(&remarks);
    gw_buffer_clear(&remarks);
    gw_buffer_clear(&typed);
    return ok ? written : status_of(error);
}

int32_t gw_console_run_line(gw_console *console, const char *line)
{
    gw_error error = {0};
    gw_put(&typed, line);
    begin(console);
    return finish(console, gw_dispatch_line(console->session, line, &console->output, &error),
                  &error);
}

int32_t gw_console_run_words(gw_console *console, gw_words *words)
{
    gw_error error = {0};
    gw_words_join(&typed, words, 0);
    begin(console);
    return finish(console, gw_dispatch_words(console->session, words, &console->output, &error),
                  &error);
}
