#include "gammawalk/explore/files/atomic_file.h"

#include "gammawalk/text/escape.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool refuse(gw_atomic_file *file, int32_t cause, gw_error *error)
{
    return GW_REFUSE(error, "cannot write %s: %s", gw_excerpt_of_path(file->name).text,
                     strerror(cause));
}

static void release(gw_atomic_file *file)
{
    gw_buffer_clear(&file->out);
    gw_buffer_clear(&file->target);
    gw_buffer_clear(&file->temporary);
}

/* Creates the new file. `old` is the one it is to replace, or NULL. */
static int open_beside(gw_atomic_file *file, const struct stat *old)
{
    char *const resolved = realpath(file->name, NULL);
    gw_put(&file->target, resolved != NULL ? resolved : file->name);
    free(resolved);
    const char *const target = gw_buffer_text(&file->target);
    const char *const slash = strrchr(target, '/');
    for (uint32_t attempt = 0; attempt < 100; attempt++) {
        gw_buffer_reset(&file->temporary);
        gw_put_bytes(&file->temporary, target, slash != NULL ? (size_t)(slash - target) + 1 : 0);
        gw_putf(&file->temporary, ".gammawalk-%ld-%u", (long)getpid(), attempt);
        const int descriptor = open(file->temporary.data, O_WRONLY | O_CREAT | O_EXCL, 0666);
        if (descriptor >= 0 && old != NULL) {
            fchmod(descriptor, old->st_mode & 0777);
        }
        if (descriptor >= 0 || errno != EEXIST) {
            return descriptor;
        }
    }
    return -1;
}

bool gw_atomic_open(gw_atomic_file *file, const char *path, gw_error *error)
{
    *file = (gw_atomic_file){.name = path};
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    int descriptor = -1;
    file->replaces = exists && S_ISREG(old.st_mode);
    if (exists && !S_ISREG(old.st_mode)) {
        file->out.stream = tmpfile(); /* holds the text until the device may have it */
        return file->out.stream != NULL || refuse(file, errno, error);
    }
    if (!exists || access(path, W_OK) == 0) { /* renaming would get round a read-only file */
        descriptor = open_beside(file, exists ? &old : NULL);
    }
    file->out.stream = descriptor >= 0 ? fdopen(descriptor, "w") : NULL;
    if (file->out.stream != NULL) {
        return true;
    }
    refuse(file, errno, error);
    if (descriptor >= 0) {
        close(descriptor);
        unlink(gw_buffer_text(&file->temporary));
    }
    release(file);
    return false;
}

bool gw_atomic_sync(gw_atomic_file *file, gw_error *error)
{
    if (!gw_buffer_flush(&file->out)) {
        return refuse(file, file->out.failure, error);
    }
    /* Some file systems report a full disk only at fsync or close. */
    const bool due = file->temporary.length > 0 && !file->synced;
    file->synced = !due || fsync(fileno(file->out.stream)) == 0 || errno == EINVAL;
    return file->synced || refuse(file, errno, error);
}

static bool copy_to_device(gw_atomic_file *file, gw_error *error)
{
    const int descriptor = open(file->name, O_WRONLY | O_NOCTTY);
    FILE *const device = descriptor >= 0 ? fdopen(descriptor, "w") : NULL;
    if (device == NULL) {
        return refuse(file, errno, error);
    }
    char bytes[BUFSIZ];
    bool ok = true;
    rewind(file->out.stream);
    for (size_t count = 1; ok && count > 0;) {
        count = fread(bytes, 1, sizeof bytes, file->out.stream);
        ok = (!ferror(file->out.stream) && fwrite(bytes, 1, count, device) == count) ||
             refuse(file, errno, error);
    }
    return fclose(device) == 0 || !ok ? ok : refuse(file, errno, error);
}

bool gw_atomic_close(gw_atomic_file *file, bool keep, gw_error *error)
{
    const bool beside = file->temporary.length > 0;
    bool ok = keep && gw_atomic_sync(file, error) && (beside || copy_to_device(file, error));
    if (fclose(file->out.stream) != 0 && ok) {
        ok = refuse(file, errno, error);
    }
    if (ok && beside && rename(file->temporary.data, gw_buffer_text(&file->target)) != 0) {
        ok = refuse(file, errno, error);
    }
    if (beside && !ok) {
        unlink(file->temporary.data);
    }
    release(file);
    return ok;
}
