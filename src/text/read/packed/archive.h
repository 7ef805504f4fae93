/* A zip file in memory. All that is read from it counts against the limit for one file. */
#ifndef GAMMAWALK_TEXT_READ_PACKED_ARCHIVE_H
#define GAMMAWALK_TEXT_READ_PACKED_ARCHIVE_H

#include "gammawalk/text/read/source.h"
#include "gammawalk/text/words.h"

#include <zip.h>

typedef struct {
    zip_t *zip;
    const char *name; /* for messages */
    size_t unpacked;  /* bytes so far */
    const gw_job *job;
    gw_error *error;
} gw_archive;

/* Opens the bytes of a source, which must outlast the archive. Close it even if this fails. */
bool gw_archive_open(gw_archive *out, const gw_source *source, const gw_job *job, gw_error *error);
void gw_archive_close(gw_archive *archive);

/* Adds the paths of its files, but not those of folders or of what a file manager hides. */
void gw_archive_list(gw_words *out, const gw_archive *archive);

/* The case of a path makes no difference to these two. */
bool gw_archive_has(const gw_archive *archive, const char *path);
bool gw_archive_read(gw_buffer *out, gw_archive *archive, const char *path);

/* These set the error, and return false. */
bool gw_archive_refuse_damage(const gw_archive *archive, const char *what);
bool gw_archive_refuse_size(const gw_archive *archive);

#endif
