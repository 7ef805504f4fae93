/* Running commands on standard output, with errors and progress on standard error. */
#ifndef GAMMAWALK_CLI_CONSOLE_H
#define GAMMAWALK_CLI_CONSOLE_H

#include "arguments.h"
#include "gammawalk/explore/language/call.h"

enum { GW_EXIT_ANSWERED = 0, GW_EXIT_REFUSED = 1, GW_EXIT_USAGE = 2 };

typedef struct {
    gw_session *session;
    gw_buffer out;
    gw_output output;
    bool shows_progress;
    bool has_greek;         /* on whichever stream is a terminal */
    int64_t next_progress;  /* by gw_clock_ms */
    int32_t progress_width; /* of the line now showing */
} gw_console;

/* Takes over the session's job. The console must stay where it is. */
void gw_console_init(gw_console *console, gw_session *session, const gw_arguments *arguments);

/* Each runs commands, prints their report or error, and returns the exit status. */
int32_t gw_console_run_line(gw_console *console, const char *line);
int32_t gw_console_run_words(gw_console *console, gw_words *words);

/* Writes out what is in `out`. A closed pipe is not an error, but sets `out.failure` like any
 * other. */
int32_t gw_console_flush(gw_console *console);

/* Prints the error, and returns its exit status. */
int32_t gw_console_complain(const gw_error *error);

/* Whether to use colour on standard output, by --color, NO_COLOR and the kind of output. */
bool gw_console_wants_colour(gw_colour_choice choice);

#endif
