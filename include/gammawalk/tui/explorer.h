/* The explorer: the full-screen face of a session. */
#ifndef GAMMAWALK_TUI_EXPLORER_H
#define GAMMAWALK_TUI_EXPLORER_H

#include "gammawalk/explore/language/options.h"
#include "gammawalk/explore/state/session.h"

typedef struct {
    bool ascii;         /* even where the locale has more */
    bool colour;        /* if the terminal has any */
    gw_options options; /* for the reports of typed commands */
    const char *typed;  /* the commands that came before it, whose words stay as they are */
} gw_explorer_settings;

/* Whether standard input and output are a terminal that can show the explorer; if not, why. */
bool gw_explorer_is_possible(gw_error *error);

/* Runs until the user quits or asks for the shell, which `session->request` then says, or until a
 * signal ends it. It opens on the session's request and note, and shows `report`, which may be
 * empty. Fails if ncurses cannot start. */
bool gw_explorer_run(gw_session *session, const gw_explorer_settings *settings, const char *report,
                     gw_error *error);

/* Gives the terminal back at once, for an exit from anywhere. Harmless at any time. */
void gw_explorer_restore(void);

#endif
