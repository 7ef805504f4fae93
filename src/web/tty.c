/* The calls by which ncurses and readline reach a terminal. The linker puts each of these in the
 * place of emscripten's own. None of them waits: all the bytes of a key arrive together. */
#include "browser.h"

#include <errno.h>
#include <poll.h>
#include <stdarg.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <termios.h>
#include <unistd.h>

/* The linker's --wrap calls for names that C reserves, so they are given as labels. */
int tty_tcgetattr(int file, struct termios *out) __asm__("__wrap_tcgetattr");
int tty_tcsetattr(int file, int when, const struct termios *wanted) __asm__("__wrap_tcsetattr");
int tty_ioctl(int file, int request, ...) __asm__("__wrap_ioctl");
int tty_poll(struct pollfd *files, nfds_t count, int limit) __asm__("__wrap_poll");
int tty_select(int count, fd_set *reads, fd_set *writes, fd_set *errors,
               void *limit) __asm__("__wrap_select");
int tty_pselect(int count, fd_set *reads, fd_set *writes, fd_set *errors, void *limit,
                const void *mask) __asm__("__wrap_pselect");
int tty_fsync(int file) __asm__("__wrap_fsync");

static struct termios modes = {.c_iflag = ICRNL,
                               .c_oflag = OPOST | ONLCR,
                               .c_cflag = CS8 | CREAD | B38400,
                               .c_lflag = ISIG | ICANON | ECHO,
                               .c_cc = {[VINTR] = 'C' - '@',
                                        [VEOF] = 'D' - '@',
                                        [VKILL] = 'U' - '@',
                                        [VWERASE] = 'W' - '@',
                                        [VERASE] = 127}};

int tty_tcgetattr(int file, struct termios *out)
{
    *out = modes;
    return isatty(file) ? 0 : -1;
}

int tty_tcsetattr(int file, int when, const struct termios *wanted)
{
    (void)file;
    (void)when;
    modes = *wanted;
    gw_browser_set_modes((modes.c_oflag & ONLCR) != 0, (modes.c_lflag & ICANON) == 0);
    return 0;
}

int tty_ioctl(int file, int request, ...)
{
    if (file > STDERR_FILENO || request != TIOCGWINSZ) {
        errno = ENOTTY;
        return -1;
    }
    va_list arguments;
    va_start(arguments, request);
    *va_arg(arguments, struct winsize *) =
        (struct winsize){.ws_row = (unsigned short)gw_browser_rows(),
                         .ws_col = (unsigned short)gw_browser_columns()};
    va_end(arguments);
    return 0;
}

/* A file is always ready. */
int tty_poll(struct pollfd *files, nfds_t count, int limit)
{
    (void)limit;
    int ready = 0;
    for (nfds_t i = 0; i < count; i++) {
        const bool is_ready = files[i].fd != STDIN_FILENO || gw_browser_has_input();
        files[i].revents = (short)(is_ready ? files[i].events : 0);
        ready += is_ready;
    }
    return ready;
}

/* The libraries only ever ask about standard input. */
int tty_select(int count, fd_set *reads, fd_set *writes, fd_set *errors, void *limit)
{
    (void)writes;
    (void)errors;
    (void)limit;
    const bool is_ready = count > 0 && gw_browser_has_input();
    if (!is_ready && reads != NULL) {
        FD_ZERO(reads);
    }
    return is_ready;
}

int tty_pselect(int count, fd_set *reads, fd_set *writes, fd_set *errors, void *limit,
                const void *mask)
{
    (void)mask;
    return tty_select(count, reads, writes, errors, limit);
}

/* Files are in memory. Emscripten's own would sleep, and let another tab in during a write. */
int tty_fsync(int file)
{
    (void)file;
    return 0;
}
