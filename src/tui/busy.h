/* The explorer during long work. The work's ticks keep the screen alive: it shows progress, follows
 * the window's size and changes view. Esc and Ctrl-C stop the work; other keys wait their turn,
 * as many as the queue holds. */
#ifndef GAMMAWALK_TUI_BUSY_H
#define GAMMAWALK_TUI_BUSY_H

#include "ui.h"

/* Between these two, the session's job ticks here. */
void gw_busy_begin(gw_ui *ui);
void gw_busy_end(gw_ui *ui);

/* The next key: one that was typed ahead, or one from the terminal. Obeys signals on the way, and
 * sets `*repaint` if they call for a new frame. */
bool gw_busy_next_key(gw_ui *ui, gw_key *key, bool *repaint);

void gw_busy_forget_keys(gw_ui *ui);

#endif
