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

/* The folder's time of change counts whole seconds, so the wait for a change is longer than one. */
enum { PAUSE_MS = 5, IDLE_WAIT_MS = 1200, LONGEST_WAIT_MS = 10000 };

static const char marker_name[] = "lock.held";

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

/* Tries once for the lock on `file`. Some network file systems have no locks, but creating a file
 * that does not exist yet is atomic there too. */
static gw_folder_lock try_lock(int file)
{
    if (lockf(file, F_TLOCK, 0) == 0) {
        return (gw_folder_lock){.file = file};
    }
    if (errno == EACCES || errno == EAGAIN) {
        return (gw_folder_lock){.file = -1, .is_busy = true};
    }
    gw_buffer path = {0};
    gw_state_folder_path(&path, marker_name, false);
    const int marker = open(gw_buffer_text(&path), O_WRONLY | O_CLOEXEC | O_CREAT | O_EXCL, 0600);
    const gw_folder_lock lock = {marker, .is_marker = true,
                                 .is_busy = marker < 0 && errno == EEXIST};
    gw_buffer_clear(&path);
    return lock;
}

static void remove_marker(void)
{
    gw_buffer path = {0};
    gw_state_folder_path(&path, marker_name, false);
    unlink(gw_buffer_text(&path));
    gw_buffer_clear(&path);
}

static time_t last_change(void)
{
    gw_buffer path = {0};
    struct stat folder = {0};
    gw_state_folder_path(&path, "", false);
    stat(gw_buffer_text(&path), &folder);
    gw_buffer_clear(&path);
    return folder.st_mtime;
}

static gw_folder_lock wait_for_lock(int file)
{
    gw_folder_lock lock = try_lock(file);
    time_t seen = 0;
    for (uint32_t waited = 0, idle = 0;
         lock.is_busy && idle < IDLE_WAIT_MS && waited < LONGEST_WAIT_MS; waited += PAUSE_MS) {
        nanosleep(&(struct timespec){.tv_nsec = PAUSE_MS * 1000000L}, NULL);
        const time_t changed = last_change();
        idle = changed == seen ? idle + PAUSE_MS : 0;
        seen = changed;
        lock = try_lock(file);
    }
    if (lock.is_busy && lock.is_marker) { /* unlike a lock, it outlives a program that was killed */
        remove_marker();
    }
    return lock;
}

gw_folder_lock gw_state_folder_lock(bool create, bool waits)
{
    gw_buffer path = {0};
    const int file = gw_state_folder_path(&path, "lock", create)
                         ? open(path.data, O_RDWR | O_CLOEXEC | (create ? O_CREAT : 0), 0600)
                         : -1;
    gw_buffer_clear(&path);
    if (file < 0) {
        return (gw_folder_lock){.file = -1};
    }
    const gw_folder_lock lock = waits ? wait_for_lock(file) : try_lock(file);
    if (lock.file != file) {
        close(file);
    }
    return lock;
}

void gw_state_folder_unlock(gw_folder_lock lock)
{
    if (lock.file >= 0) {
        close(lock.file);
    }
    if (lock.file >= 0 && lock.is_marker) {
        remove_marker();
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

gw_words gw_state_folder_decode_line(const char *line)
{
    gw_words words = {0};
    gw_buffer word = {0};
    for (const char *at = line; (uint8_t)*at > ' '; at += strspn(at, " ")) {
        gw_buffer_reset(&word);
        gw_state_folder_decode(&word, at);
        gw_words_push(&words, gw_buffer_text(&word), word.length);
        at += strcspn(at, " \r\n");
    }
    gw_buffer_clear(&word);
    return words;
}
