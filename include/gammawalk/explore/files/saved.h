/* Saved work: a script of commands that restores a state exactly. gammawalk(1) gives the format.
 *
 * Every version that has been released must load for good. tests/fixtures holds a file of each.
 */
#ifndef GAMMAWALK_EXPLORE_FILES_SAVED_H
#define GAMMAWALK_EXPLORE_FILES_SAVED_H

#include "gammawalk/explore/state/state.h"
#include "gammawalk/text/buffer.h"

enum { GW_FORMAT_VERSION = 1 };

void gw_saved_write(gw_buffer *out, const gw_state *state);

#endif
