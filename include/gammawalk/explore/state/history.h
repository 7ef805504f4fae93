/* Undo and redo. An entry holds only the words in which two states differ, so a step costs the
 * same few bytes at every order. Past the budget the oldest entries go, but never the newest.
 * A zeroed struct is an empty history. */
#ifndef GAMMAWALK_EXPLORE_STATE_HISTORY_H
#define GAMMAWALK_EXPLORE_STATE_HISTORY_H

#include "gammawalk/explore/state/state.h"

#define GW_HISTORY_BUDGET ((size_t)64 << 20)

typedef struct gw_change gw_change;

typedef struct {
    gw_change *changes;
    size_t count;
    size_t capacity;
    size_t done; /* the changes from here on have been undone */
    size_t bytes;
} gw_history;

/* Records a change, and forgets whatever could have been redone. */
void gw_history_record(gw_history *history, const gw_state *before, const gw_state *after);

/* Turn the current state into the one before or after it, or return false if there is none. The
 * history itself stays as it is: the caller moves `done` once the command has succeeded. */
bool gw_history_earlier(gw_state *state, const gw_history *history);
bool gw_history_later(gw_state *state, const gw_history *history);

void gw_history_clear(gw_history *history);

#endif
