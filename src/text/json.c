/* The objects, arrays and keys of JSON, and the path of --only through them. */
#include "json_parts.h"

#include "gammawalk/text/escape.h"

#include <string.h>

/* A `wanted_depth` at which no key stands. */
#define PATH_ENDED UINT32_MAX

static bool at_picked_value(const gw_json *json)
{
    return json->only != NULL && json->depth == json->wanted_depth;
}

bool gw_json_goes_bare(const gw_json *json)
{
    return json->bare && at_picked_value(json) && json->each.depth == 0;
}

/* The innermost list or record of the typed value that is still open. */
static gw_value *open_value(const gw_json *json)
{
    gw_value *open = json->value;
    for (uint32_t i = json->each.depth == 0; i < json->value_depth; i++) {
        open = &open->items[open->count - 1];
    }
    return open;
}

static bool keeps_value(const gw_json *json)
{
    return json->value != NULL && json->writing && json->tally_depth == 0 &&
           json->out->failure == 0;
}

gw_value *gw_json_keep(gw_json *json, gw_value_type type)
{
    if (!keeps_value(json)) {
        return NULL;
    }
    const bool is_whole = json->value_depth == 0 && json->each.depth == 0;
    return gw_value_begin(is_whole ? json->value : gw_value_add(open_value(json)), type);
}

void gw_json_emit(gw_json *json, const char *text)
{
    if (json->writing) {
        gw_put(json->out, text);
    }
}

/* Writes what comes before the next value in the list of picked values. */
static void begin_list_entry(gw_json *json)
{
    const bool spaced = json->each.spaced;
    if (json->each.written++ == 0) {
        gw_put(json->out, spaced ? "" : "[");
    } else {
        gw_put(json->out, spaced ? " " : ", ");
    }
}

static void fill_list_with_nulls(gw_json *json, uint64_t length)
{
    while (json->each.written < length) {
        begin_list_entry(json);
        gw_put(json->out, "null");
    }
}

/* Nulls are held back until another value shows whether this is a list of numbers. So nothing has
 * been written if it turns out that no element has the key. */
static void begin_picked_value(gw_json *json, gw_json_kind kind)
{
    if (kind == GW_JSON_NULL) {
        json->writing = false;
        return;
    }
    if (json->each.written == 0) {
        json->each.spaced = json->bare && kind == GW_JSON_NUMBER;
    }
    fill_list_with_nulls(json, json->each.elements - 1);
    begin_list_entry(json);
}

/* The search for the path starts afresh in each element. */
static void begin_element(gw_json *json)
{
    json->each.elements++;
    json->wanted = json->each.path;
    json->wanted_depth = json->each.depth + 1;
    gw_buffer_reset(&json->offered);
}

/* An empty array has no element to refuse the path, and gives an empty list. */
static void end_picked_list(gw_json *json)
{
    json->found |= json->each.elements == 0;
    if (json->found) {
        fill_list_with_nulls(json, json->each.elements);
        if (!json->each.spaced) {
            gw_put(json->out, json->each.elements == 0 ? "[]" : "]");
        }
    }
    if (json->value != NULL) {
        json->value->type = GW_TYPE_LIST;
        if (json->value->count < json->each.elements) {
            gw_value_add(json->value); /* stands for the elements that lack the key */
        }
    }
    json->each.depth = 0;
    json->wanted_depth = PATH_ENDED;
}

void gw_json_begin_value(gw_json *json, gw_json_kind kind)
{
    if (json->each.depth != 0 && json->depth == json->each.depth) {
        begin_element(json);
    } else if (json->each.depth != 0 && json->writing && at_picked_value(json)) {
        begin_picked_value(json, kind);
    }
    if (!json->after_key && !json->first) {
        gw_json_emit(json, json->spaced ? " " : ", ");
    }
    json->after_key = false;
    json->first = false;
}

void gw_json_end_value(gw_json *json)
{
    if (at_picked_value(json)) {
        json->writing = false;
    }
}

static void open_with(gw_json *json, gw_value_type type, const char *bracket)
{
    json->value_depth += gw_json_keep(json, type) != NULL;
    gw_json_begin_value(json, GW_JSON_OTHER);
    gw_json_emit(json, bracket);
    json->depth++;
    json->first = true;
}

static void close_with(gw_json *json, const char *bracket)
{
    json->tally_depth = json->depth == json->tally_depth ? 0 : json->tally_depth;
    json->value_depth -= keeps_value(json);
    gw_json_emit(json, bracket);
    json->depth--;
    json->first = false;
    gw_json_end_value(json);
}

void gw_json_begin(gw_json *json, gw_buffer *out, gw_poly_style poly, const char *only, bool bare)
{
    *json = (gw_json){.out = out,
                      .poly = poly,
                      .only = only,
                      .bare = bare,
                      .wanted = only,
                      .wanted_depth = 1,
                      .writing = only == NULL,
                      .first = true};
    gw_json_open_object(json);
}

/* The keys may be many and long, as in a census, so those that an error has no room for become
 * dots. */
static void refuse_path(const gw_json *json, gw_error *error)
{
    enum { KEYS_ROOM = 400 };
    const char *const keys = gw_buffer_text(&json->offered);
    size_t shown = json->offered.length;
    if (shown > KEYS_ROOM) {
        shown = KEYS_ROOM;
        while (shown > 0 && keys[shown] != ',') {
            shown--;
        }
        shown = shown > 0 ? shown + strlen(", ") : KEYS_ROOM;
    }
    gw_error_set(error, GW_REFUSED, "this report has no key '%s'%s%.*s%s",
                 gw_excerpt_of(json->only).text, shown > 0 ? ": it has " : "", (int)shown, keys,
                 shown < json->offered.length ? "..." : "");
}

bool gw_json_end(gw_json *json, gw_error *error)
{
    const bool ok = json->only == NULL || json->found;
    if (ok) {
        gw_put(json->out, json->only == NULL ? "}\n" : "\n");
    } else {
        refuse_path(json, error);
    }
    gw_buffer_clear(&json->offered);
    return ok;
}

/* Follows the path of --only one key further, if this is the key. */
static bool seek(gw_json *json, const char *key)
{
    const size_t length = strlen(key);
    if (strncmp(json->wanted, key, length) != 0 ||
        (json->wanted[length] != '\0' && json->wanted[length] != '.')) {
        gw_putf(&json->offered, "%s%s", json->offered.length > 0 ? ", " : "", key);
        return false;
    }
    if (json->wanted[length] == '.') {
        json->wanted += length + 1;
        json->wanted_depth++;
        gw_buffer_reset(&json->offered);
    } else {
        json->writing = json->found = true;
    }
    json->after_key = true;
    return true;
}

bool gw_json_key(gw_json *json, const char *key)
{
    if (!json->writing) {
        const bool seeking = !json->found || json->each.depth != 0;
        return seeking && at_picked_value(json) && seek(json, key);
    }
    gw_json_begin_value(json, GW_JSON_OTHER);
    gw_put_char(json->out, '"');
    gw_put(json->out, key);
    gw_put(json->out, "\": ");
    json->after_key = true;
    return true;
}

/* While a whole tally is being kept, it becomes the list of its keys. */
static bool tally_key(gw_json *json, gw_value *key)
{
    gw_buffer text = {0};
    gw_value_write(&text, key, json->poly);
    json->tally_depth = 0;
    if (keeps_value(json)) {
        open_value(json)->type = GW_TYPE_LIST;
        gw_value_copy(gw_json_keep(json, key->type), key);
        json->tally_depth = json->depth;
    }
    const bool is_wanted = gw_json_key(json, gw_buffer_text(&text));
    gw_buffer_clear(&text);
    gw_value_clear(key);
    return is_wanted;
}

bool gw_json_number_key(gw_json *json, uint32_t key)
{
    return tally_key(json, &(gw_value){.type = GW_TYPE_NUMBER, .number = key});
}

bool gw_json_poly_key(gw_json *json, const gw_poly *key)
{
    gw_value value = {0};
    gw_value_set_bits(&value, GW_TYPE_POLY, key);
    return tally_key(json, &value);
}

void gw_json_open_object(gw_json *json)
{
    open_with(json, GW_TYPE_RECORD, "{");
}

void gw_json_close_object(gw_json *json)
{
    close_with(json, "}");
    if (!json->found && json->only != NULL && json->depth < json->wanted_depth) {
        json->wanted_depth = PATH_ENDED; /* the path's last object has ended without the key */
    }
}

void gw_json_open_array(gw_json *json)
{
    const bool on_path = !json->writing && json->after_key && json->each.depth == 0 &&
                         json->depth + 1 == json->wanted_depth;
    open_with(json, GW_TYPE_LIST, "[");
    if (on_path) {
        json->each =
            (gw_json_each){.depth = json->depth, .path = json->wanted, .spaced = json->bare};
    }
}

void gw_json_open_numbers(gw_json *json)
{
    const bool spaced = gw_json_goes_bare(json);
    open_with(json, GW_TYPE_LIST, spaced ? "" : "[");
    json->spaced = spaced;
}

void gw_json_close_array(gw_json *json)
{
    if (json->each.depth != 0 && json->depth == json->each.depth) {
        end_picked_list(json);
    }
    close_with(json, json->spaced ? "" : "]");
    json->spaced = false;
}
