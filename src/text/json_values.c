/* Each type of value in JSON. */
#include "json_parts.h"

#include "gammawalk/text/escape.h"
#include "gammawalk/text/write_walk.h"

#include <inttypes.h>
#include <jansson.h>
#include <string.h>

static void keep_number(gw_json *json, gw_value_type type, int64_t number)
{
    gw_value *const value = gw_json_keep(json, type);
    if (value != NULL) {
        value->number = number;
    }
}

static void keep_bits(gw_json *json, gw_value_type type, const gw_bits *bits)
{
    gw_value *const value = gw_json_keep(json, type);
    if (value != NULL) {
        gw_bits_copy(&value->bits, bits);
    }
}

static void literal(gw_json *json, const char *text)
{
    gw_json_begin_value(json, GW_JSON_OTHER);
    gw_json_emit(json, text);
    gw_json_end_value(json);
}

void gw_json_number(gw_json *json, uint64_t number)
{
    keep_number(json, GW_TYPE_NUMBER, (int64_t)number);
    gw_json_begin_value(json, GW_JSON_NUMBER);
    if (json->writing) {
        gw_put_number(json->out, number);
    }
    gw_json_end_value(json);
}

void gw_json_integer(gw_json *json, int64_t number)
{
    keep_number(json, GW_TYPE_NUMBER, number);
    gw_json_begin_value(json, GW_JSON_NUMBER);
    if (json->writing) {
        gw_putf(json->out, "%" PRId64, number);
    }
    gw_json_end_value(json);
}

void gw_json_bool(gw_json *json, bool value)
{
    keep_number(json, GW_TYPE_YES_NO, value);
    literal(json, value ? "true" : "false");
}

int gw_json_put_dumped(const char *bytes, size_t count, void *out)
{
    gw_put_bytes(out, bytes, count);
    return 0;
}

/* Takes over `value`. Jansson gives NULL for what JSON cannot hold, such as a NaN. */
static void encode(gw_json *json, json_t *value)
{
    gw_json_begin_value(json, value == NULL         ? GW_JSON_NULL
                              : json_is_real(value) ? GW_JSON_NUMBER
                                                    : GW_JSON_OTHER);
    if (value == NULL) {
        gw_json_emit(json, "null");
    } else if (json->writing) {
        json_dump_callback(value, gw_json_put_dumped, json->out,
                           JSON_ENCODE_ANY | JSON_REAL_PRECISION(9));
    }
    json_decref(value);
    gw_json_end_value(json);
}

void gw_json_real(gw_json *json, double number)
{
    gw_value *const value = gw_json_keep(json, GW_TYPE_SHARE);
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
    if (text != NULL && gw_json_goes_bare(json)) {
        literal(json, text);
    } else {
        encode(json, text != NULL ? string_of(text) : NULL);
    }
}

void gw_json_text(gw_json *json, const char *text)
{
    gw_value *const value = gw_json_keep(json, GW_TYPE_NONE);
    if (value != NULL && text != NULL) {
        gw_value_set_text(value, GW_TYPE_WORD, text);
    }
    write_text(json, text);
}

void gw_json_count(gw_json *json, const char *digits)
{
    gw_value *const value = gw_json_keep(json, GW_TYPE_NONE);
    if (value != NULL && digits != NULL) {
        gw_value_set_count(value, digits);
    }
    write_text(json, digits);
}

static const char *quote(const gw_json *json)
{
    return gw_json_goes_bare(json) ? "" : "\"";
}

/* For a string that needs no escapes. It goes to the buffer returned, unless that is NULL. */
static gw_buffer *open_string(gw_json *json)
{
    gw_json_begin_value(json, GW_JSON_OTHER);
    gw_json_emit(json, quote(json));
    return json->writing ? json->out : NULL;
}

static void close_string(gw_json *json)
{
    gw_json_emit(json, quote(json));
    gw_json_end_value(json);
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
    gw_value *const value = gw_json_keep(json, GW_TYPE_PARTIAL);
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
    gw_value *const value = gw_json_keep(json, GW_TYPE_NONE);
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
