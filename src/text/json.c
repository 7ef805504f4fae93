#include "gammawalk/text/json.h"

#include "gammawalk/text/escape.h"
#include "gammawalk/text/write_walk.h"

#include <inttypes.h>
#include <jansson.h>
#include <string.h>

/* A `wanted_depth` at which no key stands. */
#define PATH_ENDED UINT32_MAX

typedef enum { A_NULL, A_NUMBER, ANOTHER_VALUE } value_kind;

static bool at_picked_value(const gw_json *json)
{
    return json->only != NULL && json->depth == json->wanted_depth;
}

/* Whether the next value is all that is printed, and so needs no quotes or brackets. */
static bool goes_bare(const gw_json *json)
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

/* The place for the next value within the typed value, or NULL if it is not to be kept. */
static gw_value *keep(gw_json *json, gw_value_type type)
{
    if (!keeps_value(json)) {
        return NULL;
    }
    const bool is_whole = json->value_depth == 0 && json->each.depth == 0;
    return gw_value_begin(is_whole ? json->value : gw_value_add(open_value(json)), type);
}

static void keep_number(gw_json *json, gw_value_type type, int64_t number)
{
    gw_value *const value = keep(json, type);
    if (value != NULL) {
        value->number = number;
    }
}

static void keep_bits(gw_json *json, gw_value_type type, const gw_bits *bits)
{
    gw_value *const value = keep(json, type);
    if (value != NULL) {
        gw_bits_copy(&value->bits, bits);
    }
}

static void emit(gw_json *json, const char *text)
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
static void begin_picked_value(gw_json *json, value_kind kind)
{
    if (kind == A_NULL) {
        json->writing = false;
        return;
    }
    if (json->each.written == 0) {
        json->each.spaced = json->bare && kind == A_NUMBER;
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

static void begin_value(gw_json *json, value_kind kind)
{
    if (json->each.depth != 0 && json->depth == json->each.depth) {
        begin_element(json);
    } else if (json->each.depth != 0 && json->writing && at_picked_value(json)) {
        begin_picked_value(json, kind);
    }
    if (!json->after_key && !json->first) {
        emit(json, json->spaced ? " " : ", ");
    }
    json->after_key = false;
    json->first = false;
}

static void end_value(gw_json *json)
{
    if (at_picked_value(json)) {
        json->writing = false;
    }
}

static void open_with(gw_json *json, gw_value_type type, const char *bracket)
{
    json->value_depth += keep(json, type) != NULL;
    begin_value(json, ANOTHER_VALUE);
    emit(json, bracket);
    json->depth++;
    json->first = true;
}

static void close_with(gw_json *json, const char *bracket)
{
    json->tally_depth = json->depth == json->tally_depth ? 0 : json->tally_depth;
    json->value_depth -= keeps_value(json);
    emit(json, bracket);
    json->depth--;
    json->first = false;
    end_value(json);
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
    begin_value(json, ANOTHER_VALUE);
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
        gw_value_copy(keep(json, key->type), key);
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
    const bool spaced = goes_bare(json);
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

static void literal(gw_json *json, const char *text)
{
    begin_value(json, ANOTHER_VALUE);
    emit(json, text);
    end_value(json);
}

void gw_json_number(gw_json *json, uint64_t number)
{
    keep_number(json, GW_TYPE_NUMBER, (int64_t)number);
    begin_value(json, A_NUMBER);
    if (json->writing) {
        gw_put_number(json->out, number);
    }
    end_value(json);
}

void gw_json_integer(gw_json *json, int64_t number)
{
    keep_number(json, GW_TYPE_NUMBER, number);
    begin_value(json, A_NUMBER);
    if (json->writing) {
        gw_putf(json->out, "%" PRId64, number);
    }
    end_value(json);
}

void gw_json_bool(gw_json *json, bool value)
{
    keep_number(json, GW_TYPE_YES_NO, value);
    literal(json, value ? "true" : "false");
}

static int take_encoded(const char *bytes, size_t count, void *out)
{
    gw_put_bytes(out, bytes, count);
    return 0;
}

/* Takes over `value`. Jansson gives NULL for what JSON cannot hold, such as a NaN. */
static void encode(gw_json *json, json_t *value)
{
    begin_value(json, value == NULL ? A_NULL : json_is_real(value) ? A_NUMBER : ANOTHER_VALUE);
    if (value == NULL) {
        emit(json, "null");
    } else if (json->writing) {
        json_dump_callback(value, take_encoded, json->out,
                           JSON_ENCODE_ANY | JSON_REAL_PRECISION(9));
    }
    json_decref(value);
    end_value(json);
}

void gw_json_real(gw_json *json, double number)
{
    gw_value *const value = keep(json, GW_TYPE_SHARE);
    if (value != NULL) {
        value->share = number;
    }
    encode(json, json_real(number));
}

/* Jansson takes only valid UTF-8, which a file's name need not be. */
static json_t *string_of(const char *text)
{
    json_t *string = json_string(text);
    if (string == NULL) {
        gw_buffer escaped = {0};
        gw_put_escaped(&escaped, text, strlen(text));
        string = json_string(gw_buffer_text(&escaped));
        gw_buffer_clear(&escaped);
    }
    return string;
}

static void write_text(gw_json *json, const char *text)
{
    if (text != NULL && goes_bare(json)) {
        literal(json, text);
    } else {
        encode(json, text != NULL ? string_of(text) : NULL);
    }
}

void gw_json_text(gw_json *json, const char *text)
{
    gw_value *const value = keep(json, GW_TYPE_NONE);
    if (value != NULL && text != NULL) {
        gw_value_set_text(value, GW_TYPE_WORD, text);
    }
    write_text(json, text);
}

void gw_json_count(gw_json *json, const char *digits)
{
    gw_value *const value = keep(json, GW_TYPE_NONE);
    if (value != NULL && digits != NULL) {
        gw_value_set_count(value, digits);
    }
    write_text(json, digits);
}

static const char *quote(const gw_json *json)
{
    return goes_bare(json) ? "" : "\"";
}

/* For a string that needs no escapes. It goes to the buffer returned, unless that is NULL. */
static gw_buffer *open_string(gw_json *json)
{
    begin_value(json, ANOTHER_VALUE);
    emit(json, quote(json));
    return json->writing ? json->out : NULL;
}

static void close_string(gw_json *json)
{
    emit(json, quote(json));
    end_value(json);
}

void gw_json_bits(gw_json *json, const gw_bits *bits)
{
    keep_bits(json, GW_TYPE_BITS, bits);
    gw_buffer *const out = open_string(json);
    if (out != NULL) {
        gw_write_bits(out, bits);
    }
    close_string(json);
}

void gw_json_poly(gw_json *json, const gw_poly *p)
{
    keep_bits(json, GW_TYPE_POLY, p);
    gw_buffer *const out = open_string(json);
    if (out != NULL) {
        gw_write_poly(out, p, json->poly);
    }
    close_string(json);
}

void gw_json_window(gw_json *json, uint32_t window, uint32_t width)
{
    gw_bits bits = {0};
    for (uint32_t i = width; i-- > 0;) {
        gw_bits_push(&bits, window >> i & 1);
    }
    gw_json_bits(json, &bits);
    gw_bits_clear(&bits);
}

void gw_json_partial(gw_json *json, const gw_partial_poly *p)
{
    if (gw_partial_open(p) == 0) {
        gw_json_poly(json, &p->values);
        return;
    }
    gw_value *const value = keep(json, GW_TYPE_PARTIAL);
    if (value != NULL) {
        gw_write_partial_bits(&value->text, p, GW_WHOLE);
    }
    gw_buffer *const out = open_string(json);
    if (out != NULL) {
        gw_write_partial_bits(out, p, GW_WHOLE);
    }
    close_string(json);
}

/* A register with more cells than a rule can have is kept as "none". */
void gw_json_rule(gw_json *json, bool (*write)(gw_buffer *, const gw_register *, size_t),
                  const gw_register *r)
{
    const size_t cells = gw_register_cells(r);
    gw_value *const value = keep(json, GW_TYPE_NONE);
    if (value != NULL && cells >= 1 && cells <= GW_RULE_STAGES_MAX) {
        value->type = GW_TYPE_RULE;
        gw_rule_from_poly(&value->rule, &r->taps);
        for (size_t i = 0; i < r->others.count; i++) {
            gw_terms_push(&value->rule.terms, r->others.items[i]);
        }
        gw_terms_tidy(&value->rule.terms);
        write(&value->text, r, GW_WHOLE);
    }
    gw_buffer *const out = open_string(json);
    if (out != NULL) {
        write(out, r, GW_WHOLE);
    }
    close_string(json);
}

#define DEFINE_PUT(kind, type)                                                                     \
    void gw_json_put_##kind(gw_json *json, const char *key, type value)                            \
    {                                                                                              \
        if (gw_json_key(json, key)) {                                                              \
            gw_json_##kind(json, value);                                                           \
        }                                                                                          \
    }

DEFINE_PUT(number, uint64_t)
DEFINE_PUT(integer, int64_t)
DEFINE_PUT(real, double)
DEFINE_PUT(bool, bool)
DEFINE_PUT(text, const char *)
DEFINE_PUT(count, const char *)
DEFINE_PUT(bits, const gw_bits *)
DEFINE_PUT(poly, const gw_poly *)
