/* The folder for what lasts between runs: $XDG_STATE_HOME/gammawalk, or ~/.local/state/gammawalk.
 */
#ifndef GAMMAWALK_EXPLORE_FILES_STATE_FOLDER_H
#define GAMMAWALK_EXPLORE_FILES_STATE_FOLDER_H

#include "gammawalk/text/buffer.h"

/* Writes the path of a file there, making the folders if `create` is set. False if there is no
 * home folder. */
bool gw_state_folder_path(gw_buffer *out, const char *name, bool create);

/* Keeps other copies of the program from changing the folder's files until the lock is given back.
 * Where no lock can be had, or none within seconds, the result is -1 and the work goes on without.
 */
int gw_state_folder_lock(bool create);
void gw_state_folder_unlock(int lock);

/* Renames a damaged file to a name that is not in use, and writes its new path. */
bool gw_state_folder_set_aside(gw_buffer *out, const char *path, gw_error *error);

/* Any name as one word of printable ASCII, with %20 for a space and so on; and back again, from the
 * word with which `text` begins. */
void gw_state_folder_encode(gw_buffer *out, const char *name);
void gw_state_folder_decode(gw_buffer *out, const char *text);

#endif
