/* Loading saved work, by running its commands. */
#ifndef GAMMAWALK_EXPLORE_LANGUAGE_LOAD_H
#define GAMMAWALK_EXPLORE_LANGUAGE_LOAD_H

#include "gammawalk/explore/state/session.h"
#include "gammawalk/text/read/source.h"

/* Runs the script in a scratch session under `parent`, and on success leaves the result in `out`.
 * An error names the file and the line. `chance` is drawn on if the script makes random choices. */
bool gw_load_saved(gw_state *out, gw_chance *chance, const gw_source *source, const char *path,
                   const gw_session *parent, gw_error *error);

#endif
