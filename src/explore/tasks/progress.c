/* The file is JSON, and whatever else it holds is passed on untouched:
 *
 *     {"format": 1,
 *      "lessons": [{"name": "graph", "page": 3, "at": 84696351, "place": [84696351, ...],
 *                   "done": [2166136261, 84696351], "ticks": [[84696351, ...]]}],
 *      "scores": [{"name": "minpoly", "answered": 5, "right": 3, "wrong_lately": 1}]}
 *
 * "place" and each of "ticks" are fingerprints. "at" and "done" have just their first parts, and
 * are all that version 1.1.0 wrote or reads.
 */
#include "progress_file.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/files/state_folder.h"

#include <string.h>

static uint32_t number_in(const json_t *record, const char *key)
{
    const json_int_t number = json_integer_value(json_object_get(record, key));
    return number > 0 && number < INT32_MAX ? (uint32_t)number : 0;
}

static void set_number(json_t *record, const char *key, uint32_t number)
{
    json_object_set_new(record, key, json_integer(number));
}

static gw_fingerprint read_print(const json_t *numbers)
{
    gw_fingerprint print = {{0}};
    for (size_t i = 0; i < GW_PRINT_PARTS; i++) {
        print.parts[i] = (uint32_t)json_integer_value(json_array_get(numbers, i));
    }
    return print;
}

static json_t *numbers_of(const gw_fingerprint *print)
{
    json_t *const numbers = json_array();
    for (size_t i = 0; i < GW_PRINT_PARTS; i++) {
        json_array_append_new(numbers, json_integer(print->parts[i]));
    }
    return numbers;
}

/* If "at" disagrees with "place", version 1.1.0 has moved the place since. */
gw_bookmark gw_progress_place(const gw_session *session, const char *lesson)
{
    const json_t *const record = gw_progress_record(session, "lessons", lesson);
    const uint32_t at = (uint32_t)json_integer_value(json_object_get(record, "at"));
    const gw_fingerprint place = read_print(json_object_get(record, "place"));
    return (gw_bookmark){.page = number_in(record, "page"),
                         .print =
                             place.parts[GW_PRINT_FIRST] == at ? place : (gw_fingerprint){{at}},
                         .own = json_string_value(json_object_get(record, "own"))};
}

static void edit_place(json_t *record, const void *value)
{
    const gw_bookmark *const place = value;
    set_number(record, "page", (uint32_t)place->page);
    set_number(record, "at", place->print.parts[GW_PRINT_FIRST]);
    json_object_set_new(record, "place", numbers_of(&place->print));
    if (place->own != NULL) {
        json_object_set_new(record, "own", json_string(place->own));
    } else {
        json_object_del(record, "own");
    }
}

void gw_progress_set_place(gw_session *session, const char *lesson, gw_bookmark place)
{
    if (!session->runs_link) { /* a link must not cost the reader their own place */
        gw_progress_change(session, "lessons", lesson, edit_place, &place);
    }
}

/* The ticks of a lesson's record, with the index of each one's page. */
typedef struct {
    gw_fingerprint *prints;
    size_t *pages;
    size_t count;
} tick_list;

static void clear_ticks(tick_list *ticks)
{
    gw_free(ticks->prints);
    gw_free(ticks->pages);
}

/* It has room for one more. A number in "done" that no fingerprint begins with is a tick too. */
static tick_list read_ticks(const json_t *record, gw_lesson_prints lesson)
{
    const json_t *const whole = json_object_get(record, "ticks");
    const json_t *const done = json_object_get(record, "done");
    const size_t most = json_array_size(whole) + json_array_size(done) + 1;
    tick_list ticks = {gw_alloc(most, sizeof *ticks.prints), gw_alloc(most, sizeof *ticks.pages),
                       0};
    for (; ticks.count < json_array_size(whole); ticks.count++) {
        ticks.prints[ticks.count] = read_print(json_array_get(whole, ticks.count));
    }
    for (size_t i = 0; i < json_array_size(done); i++) {
        const uint32_t first = (uint32_t)json_integer_value(json_array_get(done, i));
        size_t k = 0;
        while (k < ticks.count && ticks.prints[k].parts[GW_PRINT_FIRST] != first) {
            k++;
        }
        if (k == ticks.count) {
            ticks.prints[ticks.count++] = (gw_fingerprint){{first}};
        }
    }
    gw_fingerprints_match(ticks.pages, ticks.prints, ticks.count, lesson.pages, lesson.page_count);
    return ticks;
}

bool *gw_progress_pages_done(const gw_session *session, gw_lesson_prints lesson)
{
    tick_list ticks = read_ticks(gw_progress_record(session, "lessons", lesson.name), lesson);
    bool *const is_done = gw_alloc(lesson.page_count + 1, sizeof *is_done);
    for (size_t k = 0; k < ticks.count; k++) {
        is_done[ticks.pages[k]] = true;
    }
    clear_ticks(&ticks);
    return is_done;
}

bool gw_progress_has_tick(const gw_session *session, const char *lesson, uint32_t first)
{
    const json_t *const done =
        json_object_get(gw_progress_record(session, "lessons", lesson), "done");
    bool found = false;
    for (size_t i = 0; i < json_array_size(done); i++) {
        found |= json_integer_value(json_array_get(done, i)) == first;
    }
    return found;
}

typedef struct {
    gw_lesson_prints lesson;
    size_t index;
} new_tick;

/* Adds the new tick, and takes each tick's fingerprint afresh. The tick of a page that is gone
 * stays, since the page may come back. Returns whether anything has changed. */
static bool update_ticks(tick_list *ticks, const new_tick *added)
{
    const gw_lesson_prints lesson = added->lesson;
    bool is_new = added->index < lesson.page_count;
    bool has_changed = false;
    for (size_t k = 0; k < ticks->count; k++) {
        const size_t page = ticks->pages[k];
        is_new &= page != added->index;
        if (page < lesson.page_count) {
            has_changed |=
                memcmp(&ticks->prints[k], &lesson.pages[page], sizeof(gw_fingerprint)) != 0;
            ticks->prints[k] = lesson.pages[page];
        }
    }
    if (is_new) {
        ticks->prints[ticks->count++] = lesson.pages[added->index];
    }
    return is_new || has_changed;
}

static void edit_done(json_t *record, const void *value)
{
    const new_tick *const added = value;
    tick_list ticks = read_ticks(record, added->lesson);
    json_t *const whole = json_array();
    json_t *const done = json_array();
    update_ticks(&ticks, added);
    for (size_t k = 0; k < ticks.count; k++) {
        json_array_append_new(done, json_integer(ticks.prints[k].parts[GW_PRINT_FIRST]));
        if (gw_fingerprint_is_whole(&ticks.prints[k])) {
            json_array_append_new(whole, numbers_of(&ticks.prints[k]));
        }
    }
    json_object_set_new(record, "done", done);
    json_object_set_new(record, "ticks", whole);
    clear_ticks(&ticks);
}

void gw_progress_set_done(gw_session *session, gw_lesson_prints lesson, size_t index)
{
    const new_tick added = {lesson, index};
    tick_list ticks = read_ticks(gw_progress_record(session, "lessons", lesson.name), lesson);
    if (update_ticks(&ticks, &added)) {
        gw_progress_change(session, "lessons", lesson.name, edit_done, &added);
    }
    clear_ticks(&ticks);
}

void gw_progress_lessons(gw_words *out, const gw_session *session)
{
    const json_t *const list = gw_progress_list(session, "lessons");
    gw_buffer name = {0};
    for (size_t i = 0; i < json_array_size(list); i++) {
        gw_buffer_reset(&name);
        gw_state_folder_decode(&name,
                               json_string_value(json_object_get(json_array_get(list, i), "name")));
        gw_words_push(out, gw_buffer_text(&name), name.length);
    }
    gw_buffer_clear(&name);
}

gw_score gw_progress_score(const gw_session *session, const char *kind)
{
    const json_t *const record = gw_progress_record(session, "scores", kind);
    return (gw_score){.answered = number_in(record, "answered"),
                      .right = number_in(record, "right"),
                      .wrong_lately = number_in(record, "wrong_lately")};
}

static void edit_score(json_t *record, const void *value)
{
    const bool right = *(const bool *)value;
    set_number(record, "answered", number_in(record, "answered") + 1);
    set_number(record, "right", number_in(record, "right") + right);
    set_number(record, "wrong_lately", right ? 0 : number_in(record, "wrong_lately") + 1);
}

static void count_right(gw_session *session, void *kind)
{
    gw_progress_change(session, "scores", kind, edit_score, &(bool){true});
    gw_free(kind);
}

static void count_wrong(gw_session *session, void *kind)
{
    gw_progress_change(session, "scores", kind, edit_score, &(bool){false});
    gw_free(kind);
}

void gw_progress_stage_score(gw_call *call, const char *kind, bool right)
{
    gw_stage_change(&call->staged, right ? count_right : count_wrong, gw_free,
                    gw_duplicate(kind, strlen(kind)));
}
