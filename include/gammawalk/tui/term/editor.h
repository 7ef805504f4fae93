/* Line editing by GNU readline, for the explorer's prompt and for the shell, with one history that
 * lasts between runs and with Tab completion. Readline is a single global machine, and so is this.
 * It always runs in callback mode, within its caller's event loop. */
#ifndef GAMMAWALK_TUI_TERM_EDITOR_H
#define GAMMAWALK_TUI_TERM_EDITOR_H

#include "gammawalk/explore/state/session.h"
#include "gammawalk/text/words.h"

/* Must come before ncurses starts, because readline's own start-up sets up a terminal too. */
void gw_editor_init(gw_session *session);

/* The shell: readline has the terminal. Waits for a line, which the caller releases with free.
 * Ctrl-C empties the line. NULL means the end of input, or a signal to end. */
char *gw_editor_read_line(const char *prompt);

/* The prompt: readline sees only what it is fed, and draws nothing. */
void gw_editor_open(const char *text);
void gw_editor_close(void);

/* Types text, whatever readline's key bindings are. */
void gw_editor_insert(const char *text);

/* Presses a control key, such as Ctrl-A. Keys that would wait for another are dropped. */
void gw_editor_control(char letter);

/* Presses Alt with b, f, d or Backspace (127). False for any other key. */
bool gw_editor_alt(uint32_t code);

/* Closes the prompt, adds its line to the history, and returns it, to be released with free. NULL
 * if a key's binding has left readline in the middle of a command. */
char *gw_editor_accept(void);

/* Valid until the next key. */
typedef struct {
    const char *prompt; /* changes during a search of the history */
    const char *line;
    size_t point;            /* the cursor, in bytes */
    const gw_words *matches; /* offered by Tab */
} gw_editor_view;

gw_editor_view gw_editor_look(void);

/* Puts the terminal's modes back, for an exit in the middle of a line. */
void gw_editor_restore(void);

#endif
