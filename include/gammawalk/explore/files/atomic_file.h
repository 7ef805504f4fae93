/* Writing a file whole or not at all: the text goes to a new file beside it, which replaces it only
 * once it is safely on the disk. A symbolic link is followed, and the old file's permissions are
 * kept. A device or a pipe gets its text only then, too. */
#ifndef GAMMAWALK_EXPLORE_FILES_ATOMIC_FILE_H
#define GAMMAWALK_EXPLORE_FILES_ATOMIC_FILE_H

#include "gammawalk/text/buffer.h"

typedef struct {
    gw_buffer out;
    const char *name; /* as the caller gave it, and keeps it until the file is closed */
    bool replaces;    /* a file that is there already */
    bool synced;
    gw_buffer target;
    gw_buffer temporary; /* empty for a device */
} gw_atomic_file;

/* On failure there is nothing to close. */
bool gw_atomic_open(gw_atomic_file *file, const char *path, gw_error *error);

/* Gets the text safely on to the disk, but not yet in place. The file must be closed either way. */
bool gw_atomic_sync(gw_atomic_file *file, gw_error *error);

/* Puts the file in place, or fails and leaves the old one. With `keep` false it only tidies up,
 * returns false, and leaves `error` alone. */
bool gw_atomic_close(gw_atomic_file *file, bool keep, gw_error *error);

#endif
