#include "gammawalk/text/read/source.h"

#include "encoding.h"
#include "unpack.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum { FIRST_ROOM = 1 << 16, MOST_AT_ONCE = 1 << 23, HUGE_PAGE = 1 << 21, WAIT_MS = 50 };

void gw_source_clear(gw_source *source)
{
    gw_free(source->block);
    gw_free(source->name);
    *source = (gw_source){0};
}

static void set_text(gw_source *out, const char *text, size_t length)
{
    char *const copy = gw_duplicate(text, length);
    gw_source_clear(out);
    *out = (gw_source){.text = copy, .length = length, .block = copy};
}

static void set_name(gw_source *out, const char *path)
{
    const gw_excerpt name = gw_excerpt_of_path(strcmp(path, "-") == 0 ? "standard input" : path);
    out->name = gw_duplicate(name.text, strlen(name.text));
}

void gw_source_from_text(gw_source *out, const char *text)
{
    set_text(out, text, strlen(text));
}

static bool refuse_unreadable(const gw_source *source, gw_error *error)
{
    return GW_REFUSE(error, "cannot read %s: %s", source->name, strerror(errno));
}

static bool refuse_size(const gw_source *source, size_t limit, gw_error *error)
{
    return GW_FAIL(error, GW_LIMIT, "%s is longer than %zu MiB, the limit for a %s", source->name,
                   limit >> 20, limit == GW_FILE_MAX ? "file" : "raw file");
}

/* Waits in poll, which no signal restarts, so that the job can stop a read that would block. At a
 * terminal only a signal ends the wait: a tick may draw progress over what is being typed. */
static ssize_t read_some(int descriptor, char *place, size_t room)
{
    struct pollfd wanted = {.fd = descriptor, .events = POLLIN};
    const int ready = poll(&wanted, 1, isatty(descriptor) ? -1 : WAIT_MS);
    if (ready == 0) {
        errno = EAGAIN;
    }
    return ready > 0 ? read(descriptor, place, GW_MIN(room, MOST_AT_ONCE)) : -1;
}

/* Most of the time to read a large file goes on page faults, so its text gets huge pages where the
 * system has them. Only whole, aligned ones can be had. */
static void make_room(gw_source *out, size_t room)
{
    const size_t pages = room < HUGE_PAGE / 2 ? 0 : room / HUGE_PAGE + 1;
    char *const block = gw_resize(NULL, pages > 0 ? (pages + 1) * HUGE_PAGE : room + 1, 1);
    char *const text = block + (pages > 0 ? (0 - (uintptr_t)block) % HUGE_PAGE : 0);
#ifdef MADV_HUGEPAGE
    if (pages > 0) {
        madvise(text, (room + HUGE_PAGE / 2) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
    }
#endif
    if (out->length > 0) {
        memcpy(text, out->text, out->length);
    }
    gw_free(out->block);
    out->block = block;
    out->text = text;
}

/* `expected` is the size if it is known, and otherwise 0. */
static bool read_to_end(gw_source *out, int descriptor, size_t expected, size_t limit,
                        const gw_job *job, gw_error *error)
{
    size_t room = 0;
    while (out->length <= limit) {
        if (out->length == room) {
            room = GW_MIN(GW_MAX(8 * room + FIRST_ROOM, expected), limit) + 1;
            make_room(out, room);
        }
        const ssize_t count = read_some(descriptor, out->text + out->length, room - out->length);
        if (count == 0) {
            return true;
        }
        if (count < 0 && errno != EINTR && errno != EAGAIN) {
            return refuse_unreadable(out, error);
        }
        out->length += count > 0 ? (size_t)count : 0;
        if (!gw_job_tick(job, "reading", out->length, expected, error)) {
            return false;
        }
    }
    return refuse_size(out, limit, error);
}

static bool read_open(gw_source *out, int descriptor, size_t limit, const gw_job *job,
                      gw_error *error)
{
    struct stat status;
    if (fstat(descriptor, &status) != 0) {
        return refuse_unreadable(out, error);
    }
    if (S_ISDIR(status.st_mode)) {
        return GW_REFUSE(error, "%s is a directory; name a file in it", out->name);
    }
    const uint64_t size = S_ISREG(status.st_mode) ? (uint64_t)status.st_size : 0;
    if (size > limit) {
        return refuse_size(out, limit, error);
    }
    return read_to_end(out, descriptor, (size_t)size, limit, job, error);
}

/* The bytes as they are, with room for a NUL after them. */
static bool read_bytes(gw_source *out, const char *path, size_t limit, const gw_job *job,
                       gw_error *error)
{
    gw_source_clear(out);
    if (path[0] == '\0') {
        return GW_REFUSE(error, "the file's name is empty; give a name, or - for standard input");
    }
    set_name(out, path);
    if (strcmp(path, "-") == 0) {
        return read_open(out, STDIN_FILENO, limit, job, error);
    }
    /* Without O_NONBLOCK, opening a named pipe would wait for its writer beyond any tick. */
    const int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (descriptor < 0) {
        return refuse_unreadable(out, error);
    }
    const bool done = read_open(out, descriptor, limit, job, error);
    close(descriptor);
    return done;
}

bool gw_source_from_file(gw_source *out, const char *path, const gw_job *job, gw_error *error)
{
    return read_bytes(out, path, GW_FILE_MAX, job, error) && gw_source_unpack(out, job, error) &&
           gw_source_decode(out, error);
}

bool gw_source_from_bytes(gw_source *out, const char *name, const char *bytes, size_t length,
                          gw_error *error)
{
    set_text(out, bytes, length);
    set_name(out, name);
    return gw_source_unpack(out, NULL, error) && gw_source_decode(out, error);
}

bool gw_read_raw_file(gw_bits *out, const char *path, const gw_job *job, gw_error *error)
{
    gw_source raw = {0};
    const bool done = read_bytes(&raw, path, GW_BITS_MAX / 8, job, error) &&
                      (raw.length > 0 || GW_REFUSE(error, "%s is empty", raw.name));
    if (done) {
        /* The last byte goes in first, low bit first. Reversed, that is the first byte first, top
         * bit first. */
        gw_bits backwards = {0};
        for (size_t i = raw.length; i-- > 0;) {
            gw_bits_push_word(&backwards, (uint8_t)raw.text[i], 8);
        }
        gw_bits_reverse(out, &backwards);
        gw_bits_clear(&backwards);
    }
    gw_source_clear(&raw);
    return done;
}
