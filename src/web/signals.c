/* Stands in for tui/term/signals.c. A tab has no signals and no job control, and it has one thread,
 * which the program must share with the browser. */
#include "gammawalk/tui/term/signals.h"

#include "browser.h"
#include "exports.h"

#include <time.h>

/* Long work that does not look for keys gives the browser a turn this often. */
enum { TURN_EVERY_MS = 50 };

static bool pending[GW_SIGNAL_KINDS];
static int64_t next_turn;

void gw_page_interrupt(void)
{
    pending[GW_SIGNAL_INTERRUPT] = true;
}

void gw_page_resize(void)
{
    pending[GW_SIGNAL_RESIZE] = true;
}

static void give_turn(int32_t milliseconds)
{
    gw_browser_sleep(milliseconds);
    next_turn = gw_clock_ms() + TURN_EVERY_MS;
}

bool gw_signals_pending(gw_signal signal)
{
    return pending[signal];
}

/* Every tick of long work asks for Ctrl-C. */
bool gw_signals_take(gw_signal signal)
{
    if (signal == GW_SIGNAL_INTERRUPT && gw_clock_ms() >= next_turn) {
        give_turn(0);
    }
    const bool has_come = pending[signal];
    pending[signal] = false;
    return has_come;
}

gw_wait_result gw_signals_wait(int32_t milliseconds)
{
    if (!gw_browser_has_input()) {
        give_turn(milliseconds);
    }
    return gw_browser_has_input() ? GW_WAIT_INPUT : GW_WAIT_NOTHING;
}

int64_t gw_clock_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* The rest have nothing to do. */

void gw_signals_install(void)
{
}

void gw_signals_end_on_interrupt(void)
{
}

int32_t gw_signals_ending(void)
{
    return 0;
}

void gw_signals_hang_up(void)
{
}

void gw_signals_stop(void)
{
}

bool gw_signals_await_foreground(void)
{
    return true;
}
