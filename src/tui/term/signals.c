#include "gammawalk/tui/term/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/select.h>
#include <time.h>
#include <unistd.h>

/* How long an ending may take. A write to a reader that has stalled would take for ever. */
enum { GRACE_SECONDS = 5 };

static const int numbers[GW_SIGNAL_KINDS] = {SIGINT, SIGWINCH, SIGTSTP, SIGCONT};

/* Atomic, because any thread may be the one that a signal interrupts. */
static atomic_bool pending[GW_SIGNAL_KINDS];
static atomic_int ending;
static atomic_bool interrupt_ends;

/* A byte in this pipe wakes select, also when the signal came just before it began. */
static int wake[2] = {-1, -1};

static void handle(int number, void (*handler)(int))
{
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

static void on_grace_over(int number)
{
    (void)number;
    handle(ending, SIG_DFL);
    raise(ending);
}

static void begin_ending(int number)
{
    int none = 0;
    if (atomic_compare_exchange_strong(&ending, &none, number)) {
        handle(SIGALRM, on_grace_over);
        alarm(GRACE_SECONDS);
    }
}

static void on_signal(int number)
{
    const int saved = errno;
    bool known = false;
    for (size_t i = 0; i < GW_SIGNAL_KINDS; i++) {
        if (numbers[i] == number) {
            pending[i] = known = true;
        }
    }
    if (!known || (number == SIGINT && interrupt_ends)) {
        begin_ending(number);
    }
    const ssize_t written = write(wake[1], "", 1);
    (void)written; /* a full pipe wakes it just as well */
    errno = saved;
}

/* A signal that the parent chose to ignore, as nohup does, stays ignored. */
static void catch_unless_ignored(int number)
{
    struct sigaction old;
    if (sigaction(number, NULL, &old) == 0 && old.sa_handler != SIG_IGN) {
        handle(number, on_signal);
    }
}

void gw_signals_install(void)
{
    if (wake[0] >= 0 || pipe(wake) != 0) {
        return;
    }
    for (size_t i = 0; i < 2; i++) {
        /* Where a standard stream is closed, the pipe must not take its place. */
        const int moved = fcntl(wake[i], F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
        close(wake[i]);
        wake[i] = moved;
        fcntl(wake[i], F_SETFL, O_NONBLOCK);
    }
    handle(SIGINT, on_signal);
    handle(SIGWINCH, on_signal);
    handle(SIGCONT, on_signal);
    handle(SIGTERM, on_signal);
    catch_unless_ignored(SIGTSTP);
    catch_unless_ignored(SIGHUP);
    catch_unless_ignored(SIGQUIT);
}

void gw_signals_end_on_interrupt(void)
{
    interrupt_ends = true;
}

bool gw_signals_pending(gw_signal signal)
{
    return pending[signal];
}

bool gw_signals_take(gw_signal signal)
{
    return atomic_exchange(&pending[signal], false);
}

int32_t gw_signals_ending(void)
{
    return ending;
}

void gw_signals_hang_up(void)
{
    begin_ending(SIGHUP);
}

/* Only poll can tell a hang-up from input. On macOS it refuses a terminal, with POLLNVAL, so that
 * answer counts for nothing, and the waiting itself is left to select. */
static bool has_hung_up(void)
{
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    return poll(&input, 1, 0) > 0 && (input.revents & (POLLHUP | POLLERR)) != 0;
}

gw_wait_result gw_signals_wait(int32_t milliseconds)
{
    milliseconds = ending != 0 ? 0 : milliseconds;
    struct timeval limit = {.tv_sec = milliseconds / 1000, .tv_usec = milliseconds % 1000 * 1000};
    const bool can_wake = wake[0] > STDIN_FILENO && wake[0] < FD_SETSIZE;
    fd_set ready;
    FD_ZERO(&ready);
    FD_SET(STDIN_FILENO, &ready);
    if (can_wake) {
        FD_SET(wake[0], &ready);
    }
    const int count = select((can_wake ? wake[0] : STDIN_FILENO) + 1, &ready, NULL, NULL,
                             milliseconds < 0 ? NULL : &limit);
    if (count <= 0) {
        return count < 0 && errno == EBADF ? GW_WAIT_CLOSED : GW_WAIT_NOTHING;
    }
    const bool signalled = can_wake && FD_ISSET(wake[0], &ready);
    char bytes[64];
    while (signalled && read(wake[0], bytes, sizeof bytes) > 0) {
    }
    if (has_hung_up()) {
        return GW_WAIT_CLOSED;
    }
    /* A signal goes first, since Ctrl-C and Ctrl-Z make the terminal drop its input. */
    return signalled ? GW_WAIT_NOTHING : GW_WAIT_INPUT;
}

void gw_signals_stop(void)
{
    handle(SIGTSTP, SIG_DFL);
    raise(SIGTSTP);
    handle(SIGTSTP, on_signal);
}

static bool is_in_background(void)
{
    const pid_t foreground = tcgetpgrp(STDIN_FILENO);
    return foreground > 0 && foreground != getpgrp();
}

/* The kernel would stop the process too, at its first change of modes, but would then start that
 * call again whenever it went on, and so never let it obey `kill %1`. */
bool gw_signals_await_foreground(void)
{
    enum { OTHER_THREAD_MS = 50 }; /* for a handler that may be running there */
    while (ending == 0 && is_in_background()) {
        poll(NULL, 0, OTHER_THREAD_MS);
        if (ending == 0 && is_in_background()) {
            raise(SIGSTOP);
        }
    }
    return ending == 0;
}

int64_t gw_clock_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}
