/* The real program on a pseudo-terminal, with libvterm as the screen. It runs as the foreground job
 * of a small stand-in for a shell, so that Ctrl-C, Ctrl-Z and fg act as they do for a user.
 * Tests and benchmarks share this, so it asserts nothing: a wait that runs out returns false. */
#ifndef GAMMAWALK_TESTS_TERMINAL_H
#define GAMMAWALK_TESTS_TERMINAL_H

#include "gammawalk/text/buffer.h"

#include <sys/types.h>
#include <termios.h>
#include <vterm.h>

/* Keys as xterm sends them. */
#define ENTER "\r"
#define TAB "\t"
#define ESC "\033"
#define BACKSPACE "\177"
#define UP "\033OA"
#define DOWN "\033OB"
#define RIGHT "\033OC"
#define LEFT "\033OD"
#define HOME "\033OH"
#define END "\033OF"
#define PAGE_UP "\033[5~"
#define PAGE_DOWN "\033[6~"
#define DELETE "\033[3~"
#define BACK_TAB "\033[Z"
#define F1 "\033OP"
#define CTRL_C "\003"
#define CTRL_D "\004"
#define CTRL_L "\014"
#define CTRL_R "\022"
#define CTRL_U "\025"
#define CTRL_Z "\032"

typedef enum { JOB_RUNNING, JOB_STOPPED, JOB_ENDED } job_state;

/* Read the fields; change them only through the functions. It must stay where it is. */
typedef struct {
    int32_t columns, rows;
    pid_t job;
    job_state state;
    int status;           /* of waitpid, once the job has ended */
    gw_buffer transcript; /* all that the job has written, less NULs; may be reset */
    bool alternate_screen;
    bool cursor_visible;
    bool mouse_captured;

    pid_t shell;
    int master, slave, control;
    struct termios first_modes;
    VTerm *emulator;
    gw_buffer held;  /* the beginning of a character whose rest has not come */
    gw_buffer reply; /* from the emulator */
    gw_buffer text;
} terminal;

/* Runs a line of sh in which `gammawalk` execs `program`, such as "TERM=vt100 gammawalk -n 5".
 * The terminal is a UTF-8 xterm, and none of the user's settings apply. `folder` is the working
 * folder and HOME, and holds XDG_STATE_HOME as "state"; if it is NULL, nothing can be kept. */
bool terminal_start(terminal *t, const char *program, const char *line, const char *folder,
                    int32_t columns, int32_t rows);

/* Kills the job if it is still there. A zeroed struct is allowed. */
void terminal_clear(terminal *t);

/* False if the job takes no input for a long time. */
bool terminal_send(terminal *t, const char *bytes, size_t count);

/* Sends the text between paste marks, if the job has asked for them. */
bool terminal_paste(terminal *t, const char *text);

void terminal_resize(terminal *t, int32_t columns, int32_t rows);

/* Tells the job of a size within the screen's, but leaves the screen as it is. This is safe in the
 * middle of a frame, where shrinking can crash libvterm. */
void terminal_claim_size(terminal *t, int32_t columns, int32_t rows);

/* Writes on the screen behind the job's back, as another program might. */
void terminal_scribble(terminal *t, const char *text);

/* Closes the terminal. No SIGHUP reaches the job. */
void terminal_hang_up(terminal *t);

/* The shell's fg and bg, for a stopped job. */
void terminal_continue(terminal *t, bool foreground);

/* Takes in whatever comes within this time. False if nothing does. */
bool terminal_listen(terminal *t, int32_t milliseconds);

/* Listens until the condition holds. False if the job ends first, or after a long time. */
typedef bool terminal_condition(terminal *t, const void *data);
bool terminal_wait(terminal *t, terminal_condition *holds, const void *data);

/* Conditions. The first takes a string, the second a job_state, and the others nothing. */
terminal_condition terminal_shows;
terminal_condition terminal_job_is;
terminal_condition terminal_has_whole_frame; /* the explorer has parked its cursor */
terminal_condition terminal_input_is_read;

/* Whether the modes, screen, cursor and paste marks are all as they were before the job. */
bool terminal_is_restored(terminal *t);

/* The screen, or one row, without trailing blanks. Valid until the next of these two calls. */
const char *terminal_text(terminal *t);
const char *terminal_row(terminal *t, int32_t y);

/* A cell off the screen is empty. */
VTermScreenCell terminal_cell(const terminal *t, int32_t x, int32_t y);
VTermPos terminal_cursor(const terminal *t);

#endif
