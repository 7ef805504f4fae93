/* What the program and the thing around its terminal can tell each other, besides keys and text. A
 * terminal emulator has no use for any of it, so outside.c does nothing. The web page links its own
 * version, from src/web. */
#ifndef GAMMAWALK_TUI_TERM_OUTSIDE_H
#define GAMMAWALK_TUI_TERM_OUTSIDE_H

#include "gammawalk/explore/state/session.h"

/* These tell it of the user's session, and that the user has left the explorer or the shell. */
void gw_outside_attach(gw_session *session);
void gw_outside_leave(void);

/* Cells of the screen that stand for a key, so that they can be tapped. */
typedef struct {
    int32_t x, y, width;
    const char *name;    /* as the key bar has it: "u", "Esc" or "Up" */
    const char *meaning; /* the words that the key bar puts after it; NULL if it stands elsewhere */
} gw_shown_key;

/* Each frame shows its keys anew. */
void gw_outside_forget_keys(void);
void gw_outside_show_key(gw_shown_key key);

/* A command that the user has given by other means than keys, such as by dropping a file; or NULL.
 * Release it with gw_free. */
char *gw_outside_take_command(void);

#endif
