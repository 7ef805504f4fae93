/* Signals as events. A handler only sets a flag and wakes gw_signals_wait, so that everything else
 * happens in the program's own time. */
#ifndef GAMMAWALK_TUI_SIGNALS_H
#define GAMMAWALK_TUI_SIGNALS_H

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

/* Whether the signal has come since this was last asked. */
bool gw_signals_take(gw_signal signal);

/* The number of the SIGHUP, SIGTERM or SIGQUIT that has asked the program to end, or 0. */
int32_t gw_signals_ending(void);

/* Treats a terminal that has gone away as a SIGHUP, whether or not one came. */
void gw_signals_hang_up(void);

typedef enum { GW_WAIT_NOTHING, GW_WAIT_INPUT, GW_WAIT_CLOSED } gw_wait_result;

/* Sleeps until standard input has something, a signal comes, or `milliseconds` have passed;
 * -1 for no limit. */
gw_wait_result gw_signals_wait(int32_t milliseconds);

/* Stops the process as Ctrl-Z would, and returns once it goes on. */
void gw_signals_stop(void);

/* Milliseconds on a clock that never jumps. */
int64_t gw_clock_ms(void);

#endif
