#include "gammawalk/explore/files/state_folder.h"

#include "gammawalk/text/escape.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { LOCK_WAIT_MS = 5000 };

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

int gw_state_folder_lock(bool create)
{
    gw_buffer path = {0};
    const int lock = gw_state_folder_path(&path, "lock", create)
                         ? open(path.data, O_RDWR | O_CLOEXEC | (create ? O_CREAT : 0), 0600)
                         : -1;
    gw_buffer_clear(&path);
    for (uint32_t waited = 0; lock >= 0 && lockf(lock, F_TLOCK, 0) != 0; waited++) {
        if ((errno != EACCES && errno != EAGAIN) || waited == LOCK_WAIT_MS) {
            close(lock);
            return -1;
        }
        nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
    }
    return lock;
}

void gw_state_folder_unlock(int lock)
{
    if (lock >= 0) {
        close(lock);
    }
}

bool gw_state_folder_set_aside(gw_buffer *out, const char *path, gw_error *error)
{
    gw_putf(out, "%s.damaged", path);
    for (uint32_t number = 2; access(gw_buffer_text(out), F_OK) == 0; number++) {
        gw_buffer_reset(out);
        gw_putf(out, "%s.damaged-%u", path, number);
    }
    return rename(path, gw_buffer_text(out)) == 0 ||
           GW_REFUSE(error, "%s is damaged, and cannot be set aside: %s",
                     gw_excerpt_of_path(path).text, strerror(errno));
}

void gw_state_folder_encode(gw_buffer *out, const char *name)
{
    for (; *name != '\0'; name++) {
        const uint8_t byte = (uint8_t)*name;
        if (byte <= ' ' || byte > '~' || byte == '%') {
            gw_putf(out, "%%%02x", byte);
        } else {
            gw_put_char(out, *name);
        }
    }
}

void gw_state_folder_decode(gw_buffer *out, const char *text)
{
    for (const char *at = text; (uint8_t)*at > ' '; at++) {
        if (*at == '%' && isxdigit((uint8_t)at[1]) && isxdigit((uint8_t)at[2])) {
            gw_put_char(out, (char)strtol((char[]){at[1], at[2], '\0'}, NULL, 16));
            at += 2;
        } else {
            gw_put_char(out, *at);
        }
    }
}
