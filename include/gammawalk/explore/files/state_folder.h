/* The folder for what lasts between runs: $XDG_STATE_HOME/gammawalk, or ~/.local/state/gammawalk.
 */
#ifndef GAMMAWALK_EXPLORE_FILES_STATE_FOLDER_H
#define GAMMAWALK_EXPLORE_FILES_STATE_FOLDER_H

#include "gammawalk/text/buffer.h"

/* Writes the path of a file there, making the folders if `create` is set. False if there is no
 * home folder. */
bool gw_state_folder_path(gw_buffer *out, const char *name, bool create);

#endif
