#include "gammawalk/explore/files/state_folder.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* A failure here shows, with its cause, when the file is opened. */
static void make_folders(char *path)
{
    for (char *slash = strchr(path + 1, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, 0700);
        *slash = '/';
    }
}

bool gw_state_folder_path(gw_buffer *out, const char *name, bool create)
{
    const char *const state = getenv("XDG_STATE_HOME");
    const char *const home = getenv("HOME");
    if (state != NULL && state[0] == '/') { /* the XDG specification ignores a relative path */
        gw_putf(out, "%s/gammawalk/%s", state, name);
    } else if (home != NULL && home[0] != '\0') {
        gw_putf(out, "%s/.local/state/gammawalk/%s", home, name);
    } else {
        return false;
    }
    if (create) {
        make_folders(out->data);
    }
    return true;
}
