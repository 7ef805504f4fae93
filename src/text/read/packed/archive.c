#include "archive.h"

#include "gammawalk/text/escape.h"

#include <string.h>

enum { CHUNK = 1 << 14 };

bool gw_archive_refuse_damage(const gw_archive *archive, const char *what)
{
    return GW_REFUSE(archive->error,
                     "%s cannot be unpacked (%s): download it again, or save it as CSV",
                     archive->name, what);
}

bool gw_archive_refuse_size(const gw_archive *archive)
{
    return GW_FAIL(archive->error, GW_LIMIT,
                   "%s unpacks to more than %zu MiB, the limit for a file", archive->name,
                   GW_FILE_MAX >> 20);
}

bool gw_archive_open(gw_archive *out, const gw_source *source, const gw_job *job, gw_error *error)
{
    zip_error_t why;
    zip_error_init(&why);
    zip_source_t *const bytes = zip_source_buffer_create(source->text, source->length, 0, &why);
    *out = (gw_archive){.zip = bytes != NULL ? zip_open_from_source(bytes, ZIP_RDONLY, &why) : NULL,
                        .name = source->name,
                        .job = job,
                        .error = error};
    if (out->zip == NULL) {
        zip_source_free(bytes);
        gw_archive_refuse_damage(out, zip_error_code_zip(&why) == ZIP_ER_NOZIP
                                          ? "its end is missing"
                                          : zip_error_strerror(&why));
    }
    zip_error_fini(&why);
    return out->zip != NULL;
}

void gw_archive_close(gw_archive *archive)
{
    if (archive->zip != NULL) {
        zip_discard(archive->zip);
    }
    archive->zip = NULL;
}

void gw_archive_list(gw_words *out, const gw_archive *archive)
{
    const zip_int64_t count = zip_get_num_entries(archive->zip, 0);
    for (zip_int64_t i = 0; i < count; i++) {
        const char *const path = zip_get_name(archive->zip, (zip_uint64_t)i, 0);
        const char *const slash = path != NULL ? strrchr(path, '/') : NULL;
        const char *const name = slash != NULL ? slash + 1 : path;
        if (name != NULL && *name != '\0' && *name != '.' && gw_begins(path, "__MACOSX/") == 0) {
            gw_words_push(out, path, strlen(path));
        }
    }
}

bool gw_archive_has(const gw_archive *archive, const char *path)
{
    return zip_name_locate(archive->zip, path, ZIP_FL_NOCASE) >= 0;
}

/* The size that the archive declares may be false, so the bytes are counted too. */
static bool read_open(gw_buffer *out, gw_archive *archive, zip_file_t *file, uint64_t declared)
{
    char chunk[CHUNK];
    zip_int64_t count = 0;
    if (declared > GW_FILE_MAX - archive->unpacked) {
        return gw_archive_refuse_size(archive);
    }
    while ((count = zip_fread(file, chunk, sizeof chunk)) > 0) {
        archive->unpacked += (size_t)count;
        if (archive->unpacked > GW_FILE_MAX) {
            return gw_archive_refuse_size(archive);
        }
        gw_put_bytes(out, chunk, (size_t)count);
        if (!gw_job_tick(archive->job, "unpacking", out->length, declared, archive->error)) {
            return false;
        }
    }
    return count == 0 || gw_archive_refuse_damage(archive, zip_file_strerror(file));
}

bool gw_archive_read(gw_buffer *out, gw_archive *archive, const char *path)
{
    zip_stat_t status;
    if (zip_stat(archive->zip, path, ZIP_FL_NOCASE, &status) != 0) {
        return GW_REFUSE(archive->error, "%s lacks its part '%s': save it again, or as CSV",
                         archive->name, gw_excerpt_of_path(path).text);
    }
    if (status.encryption_method != ZIP_EM_NONE) {
        return GW_REFUSE(archive->error, "%s has a password: unpack it first", archive->name);
    }
    zip_file_t *const file = zip_fopen_index(archive->zip, status.index, 0);
    if (file == NULL) {
        return gw_archive_refuse_damage(archive, zip_strerror(archive->zip));
    }
    const bool ok = read_open(out, archive, file, status.size);
    zip_fclose(file);
    return ok;
}
