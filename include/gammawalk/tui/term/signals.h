/* Signals as events. A handler only sets a flag and wakes gw_signals_wait, so that everything else
 * happens in the program's own time. */
#ifndef GAMMAWALK_TUI_TERM_SIGNALS_H
#define GAMMAWALK_TUI_TERM_SIGNALS_H

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    GW_SIGNAL_INTERRUPT, /* Ctrl-C */
    GW_SIGNAL_RESIZE,
    GW_SIGNAL_SUSPEND, /* Ctrl-Z */
    GW_SIGNAL_RESUME,
    GW_SIGNAL_KINDS
} gw_signal;

/* Must come before ncurses starts, which installs handlers of its own only where there are none. */
void gw_signals_install(void);

/* From now on Ctrl-C ends the program, as it would any filter. */
void gw_signals_end_on_interrupt(void);

/* Whether the signal has come since it was last taken. */
bool gw_signals_pending(gw_signal signal);
bool gw_signals_take(gw_signal signal);

/* The number of the SIGHUP, SIGTERM or SIGQUIT that has asked the program to end, or 0. A program
 * that is still there a few seconds later dies of it. */
int32_t gw_signals_ending(void);

/* Treats a terminal that has gone away as a SIGHUP, whether or not one came. */
void gw_signals_hang_up(void);

typedef enum { GW_WAIT_NOTHING, GW_WAIT_INPUT, GW_WAIT_CLOSED } gw_wait_result;

/* Sleeps until standard input has something, a signal comes, or `milliseconds` have passed;
 * -1 for no limit. */
gw_wait_result gw_signals_wait(int32_t milliseconds);

/* Stops the process as Ctrl-Z would, and returns once it goes on. */
void gw_signals_stop(void);

/* Keeps the process stopped while another job has the terminal. False if it is to end instead. */
bool gw_signals_await_foreground(void);

/* Milliseconds on a clock that never jumps. */
int64_t gw_clock_ms(void);

#endif
