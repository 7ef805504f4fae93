/* Saved work: a script of commands that restores a state exactly. gammawalk(1) gives the format.
 *
 * Every version that has been released must load for good. tests/fixtures holds a file of each.
 */
#ifndef GAMMAWALK_EXPLORE_SAVED_H
#define GAMMAWALK_EXPLORE_SAVED_H

#include "gammawalk/explore/session.h"
#include "gammawalk/text/source.h"

enum { GW_FORMAT_VERSION = 1 };

void gw_saved_write(gw_buffer *out, const gw_state *state);

/* Runs the script in a scratch session under `parent`, and on success leaves the result in `out`.
 * An error names the file and the line. `chance` is drawn on if the script makes random choices. */
bool gw_saved_read(gw_state *out, gw_chance *chance, const gw_source *source, const char *path,
                   const gw_session *parent, gw_error *error);

#endif
