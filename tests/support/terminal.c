#include "support/terminal.h"

#include "gammawalk/core/base/memory.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum {
    PATIENCE_SECONDS = 60,
    LEAST_EMULATED = 2 /* so that the emulator always has room for a wide character */
};

static void set_environment(const char *folder)
{
    static const char *const personal[] = {"LC_ALL",   "LC_CTYPE", "LINES", "COLUMNS",
                                           "NO_COLOR", "ESCDELAY", "HOME",  "XDG_STATE_HOME"};
    for (size_t i = 0; i < GW_COUNT(personal); i++) {
        unsetenv(personal[i]);
    }
    setenv("TERM", "xterm-256color", 1);
    setenv("LANG", "C.UTF-8", 1);
    setenv("INPUTRC", "/dev/null", 1);
    if (folder != NULL) {
        gw_buffer state = {0};
        gw_putf(&state, "%s/state", folder);
        setenv("HOME", folder, 1);
        setenv("XDG_STATE_HOME", state.data, 1);
    }
}

static _Noreturn void be_job(const char *program, const char *line, const char *folder)
{
    static const int signals[] = {SIGHUP,  SIGINT,  SIGQUIT, SIGPIPE,
                                  SIGTERM, SIGTSTP, SIGTTIN, SIGTTOU};
    setpgid(0, 0);
    tcsetpgrp(STDIN_FILENO, getpid());
    for (size_t i = 0; i < GW_COUNT(signals); i++) {
        signal(signals[i], SIG_DFL);
    }
    set_environment(folder);
    gw_buffer script = {0};
    gw_putf(&script, "gammawalk() { exec \"$0\" \"$@\"; }; %s", line);
    const char *const path = realpath(program, NULL);
    if (path != NULL && (folder == NULL || chdir(folder) == 0)) {
        execl("/bin/sh", "sh", "-c", script.data, path, (char *)NULL);
    }
    perror(program);
    _exit(127);
}

/* Reports the job's id and then each of its wait statuses, and obeys and echoes an order whenever
 * it stops. Without such a parent in its session, the kernel would discard the job's Ctrl-Z. */
static _Noreturn void be_shell(int control, pid_t job)
{
    int status = job;
    char order = 0;
    bool ok = write(control, &status, sizeof status) > 0;
    while (ok && waitpid(job, &status, WUNTRACED) == job) {
        tcsetpgrp(STDIN_FILENO, getpid());
        ok = write(control, &status, sizeof status) > 0 && read(control, &order, 1) == 1;
        if (WIFSTOPPED(status)) {
            tcsetpgrp(STDIN_FILENO, order == 'f' ? job : getpid());
            kill(-job, ok ? SIGCONT : SIGKILL);
            ok = ok && write(control, &order, 1) == 1;
        }
    }
    _exit(0);
}

static void begin_session(int slave)
{
    setsid();
    ioctl(slave, TIOCSCTTY, 0);
    for (int stream = 0; stream <= STDERR_FILENO; stream++) {
        dup2(slave, stream);
    }
    signal(SIGHUP, SIG_IGN);
    signal(SIGINT, SIG_IGN);
    signal(SIGTSTP, SIG_IGN);
    signal(SIGTTOU, SIG_IGN);
}

static int on_property(VTermProp property, VTermValue *value, void *data)
{
    terminal *const t = data;
    if (property == VTERM_PROP_ALTSCREEN) {
        t->alternate_screen = value->boolean;
    } else if (property == VTERM_PROP_CURSORVISIBLE) {
        /* Unlike xterm, libvterm saves this with the cursor's place, and ncurses saves the place
         * to scroll. So leaving the alternate screen must not bring an old value back. */
        static const char leaving[] = "1049l";
        const gw_buffer *const sent = &t->transcript;
        const size_t length = sizeof leaving - 1;
        if (sent->length < length ||
            strcmp(gw_buffer_text(sent) + sent->length - length, leaving) != 0) {
            t->cursor_visible = value->boolean;
        }
    } else if (property == VTERM_PROP_MOUSE) {
        t->mouse_captured = value->number != VTERM_PROP_MOUSE_NONE;
    }
    return 1;
}

static void on_reply(const char *bytes, size_t count, void *data)
{
    gw_put_bytes(data, bytes, count);
}

static void start_emulator(terminal *t)
{
    static const VTermScreenCallbacks callbacks = {.settermprop = on_property};
    t->emulator = vterm_new(LEAST_EMULATED, LEAST_EMULATED);
    vterm_set_utf8(t->emulator, 1);
    vterm_output_set_callback(t->emulator, on_reply, &t->reply);
    VTermScreen *const screen = vterm_obtain_screen(t->emulator);
    vterm_screen_set_callbacks(screen, &callbacks, t);
    vterm_screen_enable_altscreen(screen, 1);
    vterm_screen_reset(screen, 1);
}

static bool open_pty(terminal *t)
{
    t->master = posix_openpt(O_RDWR | O_NOCTTY);
    if (t->master < 0 || grantpt(t->master) != 0 || unlockpt(t->master) != 0) {
        return false;
    }
    fcntl(t->master, F_SETFL, O_NONBLOCK);
    const char *const name = ptsname(t->master);
    t->slave = name != NULL ? open(name, O_RDWR | O_NOCTTY | O_CLOEXEC) : -1;
    return t->slave >= 0 && tcgetattr(t->slave, &t->first_modes) == 0;
}

bool terminal_start(terminal *t, const char *program, const char *line, const char *folder,
                    int32_t columns, int32_t rows)
{
    int ends[2];
    *t = (terminal){.master = -1, .slave = -1, .control = -1};
    start_emulator(t);
    if (!open_pty(t) || socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0) {
        return false;
    }
    terminal_resize(t, columns, rows);
    t->control = ends[0];
    t->shell = fork();
    if (t->shell == 0) {
        close(t->master);
        close(t->control);
        begin_session(t->slave);
        const pid_t job = fork();
        if (job == 0) {
            close(ends[1]);
            be_job(program, line, folder);
        }
        be_shell(ends[1], job);
    }
    close(ends[1]);
    int job = 0;
    t->job = read(t->control, &job, sizeof job) == sizeof job ? job : 0;
    return t->job > 0;
}

void terminal_clear(terminal *t)
{
    if (t->emulator == NULL) {
        return;
    }
    if (t->job > 0 && t->state != JOB_ENDED && kill(-t->job, SIGKILL) != 0) {
        kill(t->job, SIGKILL); /* it has no group of its own yet */
    }
    terminal_hang_up(t);
    close(t->control);
    if (t->shell > 0) {
        waitpid(t->shell, NULL, 0);
    }
    vterm_free(t->emulator);
    gw_buffer_clear(&t->transcript);
    gw_buffer_clear(&t->held);
    gw_buffer_clear(&t->reply);
    gw_buffer_clear(&t->text);
    *t = (terminal){0};
}

/* libvterm garbles a character that is split between two writes. */
static void emulate(terminal *t, char byte)
{
    const uint8_t first = (uint8_t)(t->held.length > 0 ? t->held.data[0] : byte);
    const size_t size = first >= 0xf0 ? 4 : first >= 0xe0 ? 3 : first >= 0xc0 ? 2 : 1;
    gw_put_char(&t->held, byte);
    if (t->held.length == size) {
        vterm_input_write(t->emulator, t->held.data, size);
        gw_buffer_reset(&t->held);
    }
}

static bool take_output(terminal *t)
{
    char bytes[4096];
    const ssize_t count = read(t->master, bytes, sizeof bytes);
    for (ssize_t i = 0; i < count; i++) {
        if (bytes[i] != '\0') {
            gw_put_char(&t->transcript, bytes[i]);
            emulate(t, bytes[i]);
        }
    }
    return count > 0;
}

bool terminal_listen(terminal *t, int32_t milliseconds)
{
    struct pollfd watched[] = {{.fd = t->master, .events = POLLIN},
                               {.fd = t->control, .events = POLLIN}};
    if (poll(watched, 2, milliseconds) <= 0) {
        return false;
    }
    if (watched[1].revents != 0) {
        const bool told = read(t->control, &t->status, sizeof t->status) == sizeof t->status;
        t->state = told && WIFSTOPPED(t->status) ? JOB_STOPPED : JOB_ENDED;
    }
    while (take_output(t) && t->state != JOB_RUNNING) {
    }
    return true;
}

bool terminal_wait(terminal *t, terminal_condition *holds, const void *data)
{
    const time_t began = time(NULL);
    while (!holds(t, data)) {
        if (t->state == JOB_ENDED || time(NULL) > began + PATIENCE_SECONDS) {
            return false;
        }
        terminal_listen(t, 1); /* some conditions come true without a sound */
    }
    return true;
}

static bool takes_input(terminal *t, const void *unused)
{
    (void)unused;
    return poll(&(struct pollfd){.fd = t->master, .events = POLLOUT}, 1, 0) > 0;
}

bool terminal_send(terminal *t, const char *bytes, size_t count)
{
    for (size_t sent = 0; sent < count;) {
        if (!terminal_wait(t, takes_input, NULL)) {
            return false;
        }
        const ssize_t written = write(t->master, bytes + sent, count - sent);
        sent += written > 0 ? (size_t)written : 0;
    }
    return true;
}

bool terminal_paste(terminal *t, const char *text)
{
    gw_buffer_reset(&t->reply);
    vterm_keyboard_start_paste(t->emulator);
    gw_put(&t->reply, text);
    vterm_keyboard_end_paste(t->emulator);
    gw_buffer marked = t->reply; /* sending listens, and the emulator may reply again */
    t->reply = (gw_buffer){0};
    const bool sent = terminal_send(t, marked.data, marked.length);
    gw_buffer_clear(&marked);
    return sent;
}

void terminal_claim_size(terminal *t, int32_t columns, int32_t rows)
{
    const struct winsize size = {.ws_row = (uint16_t)rows, .ws_col = (uint16_t)columns};
    t->columns = columns;
    t->rows = rows;
    ioctl(t->master, TIOCSWINSZ, &size);
}

void terminal_resize(terminal *t, int32_t columns, int32_t rows)
{
    vterm_set_size(t->emulator, GW_MAX(rows, LEAST_EMULATED), GW_MAX(columns, LEAST_EMULATED));
    terminal_claim_size(t, columns, rows);
}

void terminal_scribble(terminal *t, const char *text)
{
    vterm_input_write(t->emulator, text, strlen(text));
}

void terminal_hang_up(terminal *t)
{
    close(t->master);
    close(t->slave);
    t->master = t->slave = -1;
}

void terminal_continue(terminal *t, bool foreground)
{
    /* A Ctrl-Z that came before the order was carried out would be lost. */
    char order = foreground ? 'f' : 'b';
    if (write(t->control, &order, 1) == 1 && read(t->control, &order, 1) == 1) {
        t->state = JOB_RUNNING;
    }
}

bool terminal_shows(terminal *t, const void *data)
{
    return strstr(terminal_text(t), data) != NULL;
}

bool terminal_job_is(terminal *t, const void *data)
{
    return t->state == *(const job_state *)data;
}

bool terminal_has_whole_frame(terminal *t, const void *data)
{
    (void)data;
    const VTermPos cursor = terminal_cursor(t);
    return cursor.row == t->rows - 1 && cursor.col == t->columns - 1;
}

bool terminal_input_is_read(terminal *t, const void *data)
{
    (void)data;
    return poll(&(struct pollfd){.fd = t->slave, .events = POLLIN}, 1, 0) == 0;
}

bool terminal_is_restored(terminal *t)
{
    const struct termios *const first = &t->first_modes;
    struct termios now;
    gw_buffer_reset(&t->reply);
    vterm_keyboard_start_paste(t->emulator);
    return t->reply.length == 0 && !t->alternate_screen && t->cursor_visible &&
           tcgetattr(t->slave, &now) == 0 && now.c_iflag == first->c_iflag &&
           now.c_oflag == first->c_oflag && now.c_lflag == first->c_lflag &&
           memcmp(now.c_cc, first->c_cc, sizeof now.c_cc) == 0;
}

/* Greek letters are spelt out, so that a test reads the same on any terminal. */
static void put_row(terminal *t, int32_t y)
{
    const VTermRect row = {.start_row = y, .end_row = y + 1, .end_col = t->columns};
    const size_t room = (size_t)t->columns * 4 * VTERM_MAX_CHARS_PER_CELL;
    char *const bytes = gw_alloc(room, 1);
    size_t length = vterm_screen_get_text(vterm_obtain_screen(t->emulator), bytes, room, row);
    while (length > 0 && bytes[length - 1] == ' ') {
        length--;
    }
    for (size_t at = 0; at < length; at++) {
        const bool gamma = strncmp(bytes + at, "Γ", 2) == 0;
        if (gamma || strncmp(bytes + at, "Ψ", 2) == 0) {
            gw_put(&t->text, gamma ? "Gamma" : "Psi");
            at++;
        } else {
            gw_put_char(&t->text, bytes[at]);
        }
    }
    gw_free(bytes);
}

const char *terminal_row(terminal *t, int32_t y)
{
    gw_buffer_reset(&t->text);
    put_row(t, y);
    return gw_buffer_text(&t->text);
}

const char *terminal_text(terminal *t)
{
    gw_buffer_reset(&t->text);
    for (int32_t y = 0; y < t->rows; y++) {
        put_row(t, y);
        gw_put_char(&t->text, '\n');
    }
    return gw_buffer_text(&t->text);
}

VTermScreenCell terminal_cell(const terminal *t, int32_t x, int32_t y)
{
    VTermScreenCell cell = {0};
    if (x >= 0 && x < t->columns && y >= 0 && y < t->rows) {
        vterm_screen_get_cell(vterm_obtain_screen(t->emulator), (VTermPos){y, x}, &cell);
    }
    return cell;
}

VTermPos terminal_cursor(const terminal *t)
{
    VTermPos cursor;
    vterm_state_get_cursorpos(vterm_obtain_state(t->emulator), &cursor);
    return cursor;
}
