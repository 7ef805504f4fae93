/* What lasts between runs, under $XDG_STATE_HOME/gammawalk, or ~/.local/state/gammawalk. */
#ifndef GAMMAWALK_EXPLORE_KEPT_H
#define GAMMAWALK_EXPLORE_KEPT_H

#include "gammawalk/explore/session.h"

/* Writes the path of a file there, making the folders if `create` is set. False if there is no
 * home folder. */
bool gw_kept_path(gw_buffer *out, const char *name, bool create);

/* Keeps the state for --resume. A session in which nothing was done keeps the earlier one. */
bool gw_kept_store(const gw_session *session, gw_error *error);

/* Loads it again. */
bool gw_kept_resume(gw_session *session, gw_error *error);

#endif
