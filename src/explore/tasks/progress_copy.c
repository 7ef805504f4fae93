/* A copy is JSON. Its two lists are those of progress.json, with each record whole:
 *
 *     {"format": 1, "student": "Ada", "date": "2026-03-12",
 *      "lessons_done": 2, "tasks_done": 9, "exercises": 5, "exercises_right": 3,
 *      "lessons": [...], "scores": [...]}
 */
#include "gammawalk/explore/tasks/progress_copy.h"

#include "progress_file.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/files/state_folder.h"
#include "gammawalk/text/json.h"

#include <stdlib.h>
#include <string.h>

/* No reader comes near this many records in a list, or ticks in a record. */
enum { FORMAT = 1, ITEMS_MAX = 2000 };

static const char *const TICK_LISTS[] = {"done", "ticks"};

/* These members of a lesson's record together say where the reader left off. */
static const char *const PLACE[] = {"page", "at", "place", "own"};

void gw_progress_summary_clear(gw_progress_summary *summary)
{
    gw_free(summary->student);
    gw_free(summary->date);
    *summary = (gw_progress_summary){0};
}

static json_t *copy_of_list(const gw_session *session, const char *name)
{
    const json_t *const list = gw_progress_list(session, name);
    return list != NULL ? json_deep_copy(list) : json_array();
}

void gw_progress_write_copy(gw_buffer *out, const gw_session *session,
                            const gw_progress_summary *summary)
{
    json_t *const root = json_pack(
        "{s:i,s:s,s:s,s:I,s:I,s:I,s:I,s:o,s:o}", "format", FORMAT, "student", summary->student,
        "date", summary->date, "lessons_done", (json_int_t)summary->lessons_done, "tasks_done",
        (json_int_t)summary->tasks_done, "exercises", (json_int_t)summary->exercises,
        "exercises_right", (json_int_t)summary->exercises_right, "lessons",
        copy_of_list(session, "lessons"), "scores", copy_of_list(session, "scores"));
    out->verbatim = true;
    json_dump_callback(root, gw_json_put_dumped, out, JSON_ENSURE_ASCII);
    gw_put_char(out, '\n');
    json_decref(root);
}

static bool is_short_list(const json_t *list)
{
    return json_is_array(list) && json_array_size(list) <= ITEMS_MAX;
}

static bool is_list_of_records(const json_t *list)
{
    bool ok = is_short_list(list);
    for (size_t i = 0; ok && i < json_array_size(list); i++) {
        const json_t *const record = json_array_get(list, i);
        ok = json_is_string(json_object_get(record, "name"));
        for (size_t k = 0; k < GW_COUNT(TICK_LISTS); k++) {
            const json_t *const ticks = json_object_get(record, TICK_LISTS[k]);
            ok &= ticks == NULL || is_short_list(ticks);
        }
    }
    return ok;
}

/* Fails with NULL. */
static json_t *parse(const gw_source *source, gw_error *error)
{
    json_error_t why;
    json_t *const root = json_loadb(source->text, source->length, 0, &why);
    const json_int_t format = json_integer_value(json_object_get(root, "format"));
    if (format == FORMAT && is_list_of_records(json_object_get(root, "lessons")) &&
        is_list_of_records(json_object_get(root, "scores"))) {
        return root;
    }
    if (format > FORMAT) {
        gw_error_set(error, GW_REFUSED,
                     "%s has format %lld, and needs a later release of gammawalk",
                     gw_source_name(source), format);
    } else if (root == NULL && *source->text == '{') {
        gw_error_set(error, GW_REFUSED, "%s is damaged on line %d: save the progress again",
                     gw_source_name(source), why.line);
    } else {
        gw_error_set(error, GW_REFUSED, "%s is not a file from 'progress --save'",
                     gw_source_name(source));
    }
    json_decref(root);
    return NULL;
}

static bool take_text(char **out, const json_t *root, const char *key)
{
    const char *const text = json_string_value(json_object_get(root, key));
    *out = text != NULL ? gw_duplicate(text, strlen(text)) : NULL;
    return text != NULL;
}

static bool take_count(uint32_t *out, const json_t *root, const char *key)
{
    const json_t *const number = json_object_get(root, key);
    *out = (uint32_t)json_integer_value(number);
    return json_is_integer(number) && json_integer_value(number) == *out;
}

bool gw_progress_read_summary(gw_progress_summary *out, const gw_source *source, gw_error *error)
{
    json_t *const root = parse(source, error);
    gw_progress_summary_clear(out);
    const bool ok =
        root != NULL &&
        ((take_text(&out->student, root, "student") && take_text(&out->date, root, "date") &&
          take_count(&out->lessons_done, root, "lessons_done") &&
          take_count(&out->tasks_done, root, "tasks_done") &&
          take_count(&out->exercises, root, "exercises") &&
          take_count(&out->exercises_right, root, "exercises_right")) ||
         GW_REFUSE(error, "%s lacks the name, date or totals that 'progress --save' writes",
                   gw_source_name(source)));
    json_decref(root);
    return ok;
}

/* A tick is a fingerprint, or just the first part of one. That part tells its page. */
static json_int_t page_of(const json_t *tick)
{
    return json_integer_value(json_is_array(tick) ? json_array_get(tick, 0) : tick);
}

static size_t count_ticks(const json_t *ticks, json_int_t page)
{
    size_t count = 0;
    for (size_t i = 0; i < json_array_size(ticks); i++) {
        count += page_of(json_array_get(ticks, i)) == page;
    }
    return count;
}

/* Two pages may be alike, so it adds a tick while the other list has more of its kind. */
static void add_ticks(json_t *record, const json_t *other, const char *key)
{
    const json_t *const others = json_object_get(other, key);
    if (others != NULL && !json_is_array(json_object_get(record, key))) {
        json_object_set_new(record, key, json_array());
    }
    json_t *const ticks = json_object_get(record, key);
    for (size_t i = json_array_size(others); i-- > 0;) {
        json_t *const tick = json_array_get(others, i);
        if (count_ticks(ticks, page_of(tick)) < count_ticks(others, page_of(tick))) {
            json_array_append(ticks, tick);
        }
    }
}

/* The place comes from the record with more pages done. Members that are not known are kept. */
static void merge_lesson(json_t *record, const void *value)
{
    json_t *const other = json_deep_copy(value);
    const bool is_further = json_array_size(json_object_get(other, "done")) >
                                json_array_size(json_object_get(record, "done")) ||
                            json_object_get(record, "page") == NULL;
    for (size_t i = 0; i < GW_COUNT(PLACE); i++) {
        json_object_del(is_further ? record : other, PLACE[i]);
    }
    json_object_update_missing(record, other);
    for (size_t i = 0; i < GW_COUNT(TICK_LISTS); i++) {
        add_ticks(record, other, TICK_LISTS[i]);
    }
    json_decref(other);
}

static void merge_score(json_t *record, const void *value)
{
    json_t *const other = json_deep_copy(value);
    if (json_integer_value(json_object_get(other, "answered")) >
        json_integer_value(json_object_get(record, "answered"))) {
        json_object_update(record, other);
    }
    json_decref(other);
}

static const struct {
    const char *name;
    void (*merge)(json_t *record, const void *other);
} LISTS[] = {{"lessons", merge_lesson}, {"scores", merge_score}};

/* Counts the records that the copy would change. It changes them too, unless `target` is NULL. */
static size_t merge_all(gw_session *target, const gw_session *session, const json_t *root)
{
    gw_buffer name = {0};
    size_t changed = 0;
    for (size_t k = 0; k < GW_COUNT(LISTS); k++) {
        const json_t *const list = json_object_get(root, LISTS[k].name);
        for (size_t i = 0; i < json_array_size(list); i++) {
            const json_t *const other = json_array_get(list, i);
            gw_buffer_reset(&name);
            gw_state_folder_decode(&name, json_string_value(json_object_get(other, "name")));
            const json_t *const own =
                gw_progress_record(session, LISTS[k].name, gw_buffer_text(&name));
            json_t *const merged = own != NULL ? json_deep_copy(own) : json_object();
            LISTS[k].merge(merged, other);
            const bool differs = !json_equal(merged, own);
            json_decref(merged);
            if (differs && target != NULL) {
                gw_progress_change(target, LISTS[k].name, gw_buffer_text(&name), LISTS[k].merge,
                                   other);
            }
            changed += differs;
        }
    }
    gw_buffer_clear(&name);
    return changed;
}

static void discard_copy(void *root)
{
    json_decref(root);
}

static void apply_copy(gw_session *session, void *root)
{
    merge_all(session, session, root);
    discard_copy(root);
}

bool gw_progress_stage_merge(gw_call *call, const gw_source *source, size_t *changed)
{
    json_t *const root = parse(source, call->error);
    if (root != NULL) {
        gw_progress_refresh(call->session);
        *changed = merge_all(NULL, call->session, root);
        gw_stage_change(&call->staged, apply_copy, discard_copy, root);
    }
    return root != NULL;
}
