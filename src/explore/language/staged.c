#include "gammawalk/explore/language/staged.h"

#include "gammawalk/core/base/memory.h"

#include <string.h>

struct gw_staged_change {
    void (*apply)(gw_session *session, void *data);
    void (*discard)(void *data);
    void *data;
    gw_staged_change *next;
};

struct gw_staged_file {
    char *path;
    gw_atomic_file file;
    gw_staged_file *next;
};

void gw_stage_change(gw_staged *staged, void (*apply)(gw_session *session, void *data),
                     void (*discard)(void *data), void *data)
{
    gw_staged_change **end = &staged->changes;
    while (*end != NULL) {
        end = &(*end)->next;
    }
    *end = gw_alloc(1, sizeof **end);
    **end = (gw_staged_change){.apply = apply, .discard = discard, .data = data};
}

static void attach(gw_session *session, void *data)
{
    gw_attachment *const attachment = data;
    gw_session_attach(session, attachment->kind, attachment->data);
    gw_free(attachment);
}

static void discard_attachment(void *data)
{
    gw_attachment *const attachment = data;
    if (attachment->data != NULL) {
        attachment->kind->release(attachment->data);
    }
    gw_free(attachment);
}

void gw_stage_attachment(gw_staged *staged, const gw_attachment_kind *kind, void *data)
{
    gw_attachment *const attachment = gw_alloc(1, sizeof *attachment);
    *attachment = (gw_attachment){.kind = kind, .data = data};
    gw_stage_change(staged, attach, discard_attachment, attachment);
}

static void discard_census(void *data)
{
    gw_census_clear(data);
    gw_free(data);
}

static void set_census(gw_session *session, void *data)
{
    gw_census_copy(&session->census, data);
    discard_census(data);
}

void gw_stage_census(gw_staged *staged, const gw_census *census)
{
    gw_census *const copy = gw_alloc(1, sizeof *copy);
    gw_census_copy(copy, census);
    gw_stage_change(staged, set_census, discard_census, copy);
}

static void free_file(gw_staged_file *entry)
{
    gw_free(entry->path);
    gw_free(entry);
}

gw_atomic_file *gw_stage_file(gw_staged *staged, const char *path, gw_error *error)
{
    gw_staged_file *const entry = gw_alloc(1, sizeof *entry);
    entry->path = gw_duplicate(path, strlen(path));
    if (!gw_atomic_open(&entry->file, entry->path, error)) {
        free_file(entry);
        return NULL;
    }
    entry->next = staged->files;
    staged->files = entry;
    return &entry->file;
}

static bool close_files(gw_staged *staged, bool keep, gw_error *error)
{
    while (staged->files != NULL) {
        gw_staged_file *const entry = staged->files;
        staged->files = entry->next;
        keep = gw_atomic_close(&entry->file, keep, error);
        free_file(entry);
    }
    return keep;
}

bool gw_staged_apply_files(gw_staged *staged, gw_error *error)
{
    /* A full disk must show before the first of several files replaces its old self. */
    bool ok = true;
    for (gw_staged_file *entry = staged->files; ok && entry != NULL; entry = entry->next) {
        ok = gw_atomic_sync(&entry->file, error);
    }
    return close_files(staged, ok, error);
}

static gw_staged_change take_change(gw_staged *staged)
{
    const gw_staged_change first = *staged->changes;
    gw_free(staged->changes);
    staged->changes = first.next;
    return first;
}

void gw_staged_apply_changes(gw_staged *staged, gw_session *session)
{
    while (staged->changes != NULL) {
        const gw_staged_change change = take_change(staged);
        change.apply(session, change.data);
    }
}

void gw_staged_clear(gw_staged *staged)
{
    close_files(staged, false, NULL);
    while (staged->changes != NULL) {
        const gw_staged_change change = take_change(staged);
        if (change.discard != NULL) {
            change.discard(change.data);
        }
    }
}
