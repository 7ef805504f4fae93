#include "progress_file.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/files/state_folder.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/text/json.h"

#include <errno.h>
#include <string.h>

enum { FORMAT = 1 };

static const char file_name[] = "progress.json";

typedef struct {
    json_t *root;    /* NULL until it is first needed */
    bool is_cut_off; /* from the file */
    bool met_busy_lock;
    gw_buffer trouble; /* not yet told */
    gw_buffer told;
} progress;

static void release(void *data)
{
    progress *const p = data;
    json_decref(p->root);
    gw_buffer_clear(&p->trouble);
    gw_buffer_clear(&p->told);
    gw_free(p);
}

static void tell_trouble(void *data, gw_session *session, gw_buffer *text)
{
    (void)text;
    progress *const p = data;
    gw_put(&session->warnings, gw_buffer_text(&p->trouble));
    gw_put(&p->told, gw_buffer_text(&p->trouble));
    gw_buffer_reset(&p->trouble);
}

static const gw_attachment_kind attachment = {.release = release, .after_command = tell_trouble};

void gw_progress_begin(gw_session *session)
{
    gw_session_attach(session, &attachment, gw_alloc(1, sizeof(progress)));
}

static void cut_off(progress *p, const char *why)
{
    p->is_cut_off = true;
    gw_putf(&p->trouble, "Your progress will not be kept after this run: %s.\n", why);
}

static bool is_list_of_records(const json_t *list)
{
    for (size_t i = 0; i < json_array_size(list); i++) {
        const json_t *const record = json_array_get(list, i);
        const json_t *const done = json_object_get(record, "done");
        if (!json_is_string(json_object_get(record, "name")) ||
            (done != NULL && !json_is_array(done))) {
            return false;
        }
    }
    return json_is_array(list);
}

static void set_aside(progress *p, const char *path)
{
    gw_buffer aside = {0};
    gw_error error = {0};
    if (gw_state_folder_set_aside(&aside, path, &error)) {
        gw_putf(&p->trouble,
                "The file of your progress was damaged. It is set aside as %s, and a new one is "
                "begun.\n",
                gw_excerpt_of_path(gw_buffer_text(&aside)).text);
    } else {
        cut_off(p, error.text);
    }
    gw_buffer_clear(&aside);
}

/* The file's content; NULL if there is none that can be used. */
static json_t *parse(progress *p, const char *path)
{
    gw_error why = {0};
    FILE *const file = fopen(path, "r");
    if (file == NULL) {
        if (errno != ENOENT && errno != ENOTDIR) {
            gw_error_set(&why, GW_REFUSED, "cannot read %s: %s", gw_excerpt_of_path(path).text,
                         strerror(errno));
            cut_off(p, why.text);
        }
        return NULL;
    }
    json_t *const root = json_loadf(file, 0, NULL);
    fclose(file);
    const json_int_t format = json_integer_value(json_object_get(root, "format"));
    if (format == FORMAT && is_list_of_records(json_object_get(root, "lessons")) &&
        is_list_of_records(json_object_get(root, "scores"))) {
        return root;
    }
    json_decref(root);
    if (format > FORMAT) {
        gw_error_set(&why, GW_REFUSED, "%s is from a newer gammawalk, and is left as it is",
                     gw_excerpt_of_path(path).text);
        cut_off(p, why.text);
    } else {
        set_aside(p, path);
    }
    return NULL;
}

/* The caller holds the lock, so that a file set aside is the one that was found damaged. */
static void read_file(progress *p)
{
    gw_buffer path = {0};
    json_t *const root = !p->is_cut_off && gw_state_folder_path(&path, file_name, false)
                             ? parse(p, gw_buffer_text(&path))
                             : NULL;
    if (root != NULL) {
        json_decref(p->root);
        p->root = root;
    } else if (p->root == NULL) {
        p->root = json_pack("{s:i,s:[],s:[]}", "format", FORMAT, "lessons", "scores");
    }
    gw_buffer_clear(&path);
}

static void write_file(progress *p)
{
    gw_buffer path = {0};
    gw_error error = {0};
    gw_atomic_file file;
    bool ok = (gw_state_folder_path(&path, file_name, true) ||
               GW_REFUSE(&error, "neither XDG_STATE_HOME nor HOME is set")) &&
              gw_atomic_open(&file, gw_buffer_text(&path), &error);
    if (ok) {
        json_dump_callback(p->root, gw_json_put_dumped, &file.out, 0);
        gw_put_char(&file.out, '\n');
        ok = gw_atomic_close(&file, true, &error);
    }
    if (!ok) {
        cut_off(p, error.text);
    }
    gw_buffer_clear(&path);
}

/* It waits for a lock that is kept only once, and says so. */
static gw_folder_lock take_lock(progress *p, bool create)
{
    const gw_folder_lock lock = gw_state_folder_lock(create, !p->met_busy_lock);
    if (lock.is_busy && !p->met_busy_lock) {
        gw_put(&p->trouble, "Another copy of gammawalk has locked the file of your progress, and "
                            "seems to have stopped. This one goes on without the lock, so some "
                            "progress may be lost if both save it at once.\n");
    }
    p->met_busy_lock = lock.is_busy;
    return lock;
}

void gw_progress_refresh(const gw_session *session)
{
    progress *const p = gw_session_attached(session, &attachment);
    if (p != NULL) {
        const gw_folder_lock lock = take_lock(p, false);
        read_file(p);
        gw_state_folder_unlock(lock);
    }
}

void gw_progress_check(gw_session *session)
{
    progress *const p = gw_session_attached(session, &attachment);
    if (p != NULL) {
        const char *const told = gw_buffer_text(&p->told);
        if (session->in_explorer && strstr(gw_buffer_text(&session->warnings), told) == NULL) {
            gw_put(&session->warnings, told);
        }
        gw_progress_refresh(session);
        tell_trouble(p, session, NULL);
    }
}

const json_t *gw_progress_list(const gw_session *session, const char *list)
{
    const progress *const p = gw_session_attached(session, &attachment);
    if (p != NULL && p->root == NULL) {
        gw_progress_refresh(session);
    }
    return p != NULL ? json_object_get(p->root, list) : NULL;
}

/* The size of the list if it has no such record. */
static size_t index_in(const json_t *list, const char *name)
{
    gw_buffer key = {0};
    gw_state_folder_encode(&key, name);
    size_t i = 0;
    while (i < json_array_size(list) &&
           strcmp(json_string_value(json_object_get(json_array_get(list, i), "name")),
                  gw_buffer_text(&key)) != 0) {
        i++;
    }
    gw_buffer_clear(&key);
    return i;
}

const json_t *gw_progress_record(const gw_session *session, const char *list, const char *name)
{
    const json_t *const records = gw_progress_list(session, list);
    return json_array_get(records, index_in(records, name));
}

/* Moves the record to the end of its list, making it if need be. */
static json_t *take_record(json_t *list, const char *name)
{
    const size_t index = index_in(list, name);
    json_t *record = json_incref(json_array_get(list, index));
    if (record == NULL) {
        gw_buffer key = {0};
        gw_state_folder_encode(&key, name);
        record = json_pack("{s:s}", "name", gw_buffer_text(&key));
        gw_buffer_clear(&key);
    }
    json_array_remove(list, index);
    json_array_append_new(list, record);
    return record;
}

void gw_progress_change(gw_session *session, const char *list, const char *name,
                        void (*edit)(json_t *record, const void *value), const void *value)
{
    progress *const p = gw_session_attached(session, &attachment);
    if (p == NULL) {
        return;
    }
    const gw_folder_lock lock = take_lock(p, !p->is_cut_off);
    read_file(p);
    edit(take_record(json_object_get(p->root, list), name), value);
    if (!p->is_cut_off) {
        write_file(p);
    }
    gw_state_folder_unlock(lock);
    tell_trouble(p, session, NULL);
}
