/* Writing one JSON object, or a single value picked out of it (--only).
 *
 * A path such as "modified.span" leads into objects. Where it meets an array of objects, as in
 * "list.span", the rest of it is picked from every element, and the result is the list of those
 * values. An element that lacks the value gives null. A path may pass through one such array.
 *
 * A report writes `if (gw_json_key(json, "span")) { ...compute and write it... }`, so a value that
 * nobody asked for is never computed. Jansson encodes strings and reals. The structure is streamed,
 * because a walk may have 2^26 vertices and Jansson would keep each as an object in memory.
 *
 * The picked value can also be kept with its type, for a lesson to ask about. So write each value
 * with the function for its type, and use gw_json_text only for words.
 */
#ifndef GAMMAWALK_TEXT_JSON_H
#define GAMMAWALK_TEXT_JSON_H

#include "gammawalk/core/paper/generator.h"
#include "gammawalk/core/registers/register.h"
#include "gammawalk/text/value.h"

/* The array from whose elements a value is being picked. */
typedef struct {
    uint32_t depth;    /* of its elements; 0 outside it */
    const char *path;  /* the part of `only` that lies within an element */
    uint64_t elements; /* begun so far */
    uint64_t written;  /* those of them whose value is in the output */
    bool spaced;       /* the values are a bare list of numbers */
} gw_json_each;

typedef struct {
    gw_buffer *out;
    gw_poly_style poly;
    const char *only;   /* a key, or a path such as "modified.span"; NULL for everything */
    bool bare;          /* the picked value goes without quotes, a list of numbers without commas */
    const char *wanted; /* the part of `only` still to be met, at `wanted_depth` */
    uint32_t wanted_depth;
    bool writing;
    bool found;
    uint32_t depth;
    bool first;     /* nothing has been written in the innermost object or array */
    bool after_key; /* the next value belongs to a key */
    bool spaced;    /* inside a bare list of numbers */
    gw_json_each each;
    gw_buffer offered; /* the keys met at `wanted_depth`, for the error */

    gw_value *value;      /* if set after gw_json_begin, it receives the picked value */
    uint32_t value_depth; /* the lists and records in it that are still open */
    uint32_t tally_depth; /* of the entries of a tally in it, whose counts are not kept; or 0 */
} gw_json;

/* Opens the outer object. */
void gw_json_begin(gw_json *json, gw_buffer *out, gw_poly_style poly, const char *only, bool bare);

/* Closes it and ends the line. Fails, naming the keys there were, if `only` was not among them. */
bool gw_json_end(gw_json *json, gw_error *error);

/* Whether the value of this key is wanted. If so, exactly one value must follow. */
bool gw_json_key(gw_json *json, const char *key);

/* The same for the keys of a tally, such as {span: count}. The typed value of a tally is the list
 * of these keys, without their counts. */
bool gw_json_number_key(gw_json *json, uint32_t key);
bool gw_json_poly_key(gw_json *json, const gw_poly *key);

void gw_json_open_object(gw_json *json);
void gw_json_close_object(gw_json *json);
void gw_json_open_array(gw_json *json);
/* An array that will hold only numbers. */
void gw_json_open_numbers(gw_json *json);
void gw_json_close_array(gw_json *json);

/* A count, which is never negative; for a value that may be, use gw_json_integer. */
void gw_json_number(gw_json *json, uint64_t number);
void gw_json_integer(gw_json *json, int64_t number);
void gw_json_real(gw_json *json, double number);
void gw_json_bool(gw_json *json, bool value);

/* A string, or null for NULL. Text that is not UTF-8 is written as by gw_put_escaped. */
void gw_json_text(gw_json *json, const char *text);
void gw_json_bits(gw_json *json, const gw_bits *bits);
void gw_json_poly(gw_json *json, const gw_poly *p);

/* A count in decimal digits, which goes in a string since it may be large; or null for NULL. */
void gw_json_count(gw_json *json, const char *digits);

/* The low `width` bits of a word, highest first. */
void gw_json_window(gw_json *json, uint32_t window, uint32_t width);

/* A polynomial, or its coefficients with ? for each that is not fixed. */
void gw_json_partial(gw_json *json, const gw_partial_poly *p);

/* A register's feedback rule, as `write` gives it. */
void gw_json_rule(gw_json *json, bool (*write)(gw_buffer *, const gw_register *, size_t),
                  const gw_register *r);

/* A key and its value at once, for values that cost nothing. */
void gw_json_put_number(gw_json *json, const char *key, uint64_t value);
void gw_json_put_integer(gw_json *json, const char *key, int64_t value);
void gw_json_put_real(gw_json *json, const char *key, double value);
void gw_json_put_bool(gw_json *json, const char *key, bool value);
void gw_json_put_text(gw_json *json, const char *key, const char *value);
void gw_json_put_count(gw_json *json, const char *key, const char *value);
void gw_json_put_bits(gw_json *json, const char *key, const gw_bits *value);
void gw_json_put_poly(gw_json *json, const char *key, const gw_poly *value);

/* The callback for Jansson's json_dump_callback. `out` is a gw_buffer. */
int gw_json_put_dumped(const char *bytes, size_t count, void *out);

#endif
