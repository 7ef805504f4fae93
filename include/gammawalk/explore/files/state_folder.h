/* The folder for what lasts between runs: $XDG_STATE_HOME/gammawalk, or ~/.local/state/gammawalk.
 */
#ifndef GAMMAWALK_EXPLORE_FILES_STATE_FOLDER_H
#define GAMMAWALK_EXPLORE_FILES_STATE_FOLDER_H

#include "gammawalk/text/words.h"

/* Writes the path of a file there, making the folders if `create` is set. False if there is no
 * home folder. */
bool gw_state_folder_path(gw_buffer *out, const char *name, bool create);

typedef struct {
    int file;       /* -1 if no lock is held */
    bool is_marker; /* the file system has no locks, so a file stands for one */
    bool is_busy;   /* another copy of the program would not give it up */
} gw_folder_lock;

/* Keeps other copies of the program from changing the folder's files until the lock is given back.
 * If it `waits`, it does so while others are at work there, but only briefly for one that has
 * stopped. Where no lock can be had, the work goes on without one. */
gw_folder_lock gw_state_folder_lock(bool create, bool waits);
void gw_state_folder_unlock(gw_folder_lock lock);

/* Renames a damaged file to a name that is not in use, and writes its new path. */
bool gw_state_folder_set_aside(gw_buffer *out, const char *path, gw_error *error);

/* Any name as one word of printable ASCII, with %20 for a space and so on; and back again, from the
 * word with which `text` begins. */
void gw_state_folder_encode(gw_buffer *out, const char *name);
void gw_state_folder_decode(gw_buffer *out, const char *text);
/* The names on one line of such words. */
gw_words gw_state_folder_decode_line(const char *line);

#endif
