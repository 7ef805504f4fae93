#include "gammawalk/text/value.h"

#include "gammawalk/core/base/memory.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

void gw_value_clear(gw_value *value)
{
    for (size_t i = 0; i < value->count; i++) {
        gw_value_clear(&value->items[i]);
    }
    gw_free(value->items);
    gw_bits_clear(&value->bits);
    gw_buffer_clear(&value->text);
    gw_rule_clear(&value->rule);
    *value = (gw_value){0};
}

gw_value *gw_value_begin(gw_value *out, gw_value_type type)
{
    gw_value_clear(out);
    out->type = type;
    return out;
}

void gw_value_set_number(gw_value *out, gw_value_type type, int64_t number)
{
    gw_value_begin(out, type)->number = number;
}

void gw_value_set_bits(gw_value *out, gw_value_type type, const gw_bits *bits)
{
    gw_bits_copy(&gw_value_begin(out, type)->bits, bits);
}

void gw_value_set_text(gw_value *out, gw_value_type type, const char *text)
{
    gw_put(&gw_value_begin(out, type)->text, text);
}

void gw_value_set_ends(gw_value *out, gw_value_type type, int64_t first, int64_t second)
{
    gw_value_begin(out, type);
    gw_value_set_number(gw_value_add(out), GW_TYPE_VERTEX, first);
    gw_value_set_number(gw_value_add(out), GW_TYPE_VERTEX, second);
}

void gw_value_set_count(gw_value *out, const char *digits)
{
    enum { DIGITS_THAT_FIT = 18 };
    const bool fits = strlen(digits) <= DIGITS_THAT_FIT;
    gw_value_set_number(out, GW_TYPE_NUMBER, fits ? strtoll(digits, NULL, 10) : INT64_MAX);
    if (!fits) {
        gw_put(&out->text, digits);
    }
}

gw_value *gw_value_add(gw_value *list)
{
    list->items = gw_reserve(list->items, &list->capacity, list->count + 1, sizeof *list->items);
    list->items[list->count] = (gw_value){0};
    return &list->items[list->count++];
}

void gw_value_copy(gw_value *out, const gw_value *value)
{
    gw_value_set_text(out, value->type, gw_buffer_text(&value->text));
    out->number = value->number;
    out->share = value->share;
    out->slack = value->slack;
    gw_bits_copy(&out->bits, &value->bits);
    out->rule.stages = value->rule.stages;
    gw_terms_copy(&out->rule.terms, &value->rule.terms);
    for (size_t i = 0; i < value->count; i++) {
        gw_value_copy(gw_value_add(out), &value->items[i]);
    }
}

size_t gw_value_occurrences(const gw_value *list, const gw_value *item, bool is_ordered)
{
    size_t count = 0;
    for (size_t i = 0; i < list->count; i++) {
        count += gw_value_equal(&list->items[i], item, is_ordered);
    }
    return count;
}

bool gw_value_is_turned(const gw_value *given, const gw_value *right, size_t first, bool backwards)
{
    const size_t count = right->count;
    bool same = given->count == count;
    for (size_t i = 0; same && i < count; i++) {
        same = gw_value_equal(&given->items[i],
                              &right->items[(first + (backwards ? count - i : i)) % count], true);
    }
    return same;
}

static bool are_same_items(const gw_value *a, const gw_value *b)
{
    bool same = a->count == b->count;
    for (size_t i = 0; same && i < a->count; i++) {
        same = gw_value_occurrences(a, &a->items[i], false) ==
               gw_value_occurrences(b, &a->items[i], false);
    }
    return same;
}

static bool are_same_cycle(const gw_value *a, const gw_value *b)
{
    bool same = false;
    for (size_t first = 0; !same && first < b->count; first++) {
        same = gw_value_is_turned(a, b, first, false);
    }
    return same;
}

/* A word without its case, blanks and hyphens, so that "De Bruijn" is "de-bruijn". */
static gw_buffer folded(const gw_buffer *word)
{
    utf8proc_uint8_t *const lower =
        utf8proc_NFKC_Casefold((const utf8proc_uint8_t *)gw_buffer_text(word));
    gw_buffer out = {0};
    for (const char *at = lower != NULL ? (char *)lower : gw_buffer_text(word); *at != '\0'; at++) {
        gw_put_bytes(&out, at, *at != ' ' && *at != '-');
    }
    free(lower);
    return out;
}

static bool are_same_text(const gw_buffer *a, const gw_buffer *b)
{
    return strcmp(gw_buffer_text(a), gw_buffer_text(b)) == 0;
}

static bool are_same_word(const gw_value *a, const gw_value *b)
{
    gw_buffer first = folded(&a->text);
    gw_buffer second = folded(&b->text);
    const bool same = are_same_text(&first, &second);
    gw_buffer_clear(&first);
    gw_buffer_clear(&second);
    return same;
}

static bool are_same_rule(const gw_rule *a, const gw_rule *b)
{
    bool same = a->stages == b->stages && a->terms.count == b->terms.count;
    for (size_t i = 0; same && i < a->terms.count; i++) {
        same = a->terms.items[i] == b->terms.items[i];
    }
    return same;
}

bool gw_value_equal(const gw_value *a, const gw_value *b, bool is_ordered)
{
    if (a->type != b->type) {
        return false;
    }
    switch (a->type) {
    case GW_TYPE_SHARE:
        return fabs(a->share - b->share) <= GW_MAX(a->slack, b->slack);
    case GW_TYPE_BITS:
    case GW_TYPE_POLY:
        return gw_bits_equal(&a->bits, &b->bits);
    case GW_TYPE_RULE:
        return are_same_rule(&a->rule, &b->rule);
    case GW_TYPE_WORD:
        return are_same_word(a, b);
    case GW_TYPE_PAIR:
    case GW_TYPE_CYCLE:
        return are_same_cycle(a, b);
    case GW_TYPE_LIST:
        return is_ordered ? gw_value_is_turned(a, b, 0, false) : are_same_items(a, b);
    case GW_TYPE_ARC:
    case GW_TYPE_RECORD:
        return gw_value_is_turned(a, b, 0, false);
    default:
        return a->number == b->number && are_same_text(&a->text, &b->text);
    }
}

/* The locale may have a comma for the decimal point. */
static void write_share(gw_buffer *out, double share)
{
    char text[32];
    snprintf(text, sizeof text, "%.9g", share);
    for (const char *at = text; *at != '\0'; at++) {
        gw_put_bytes(out, *at == ',' ? "." : at, 1);
    }
}

/* Blanks are enough between numbers, and between things in brackets. */
static const char *separator_before(const gw_value *item)
{
    const gw_value_type type = item->type;
    return type == GW_TYPE_NUMBER || type == GW_TYPE_VERTEX || type == GW_TYPE_LABEL ||
                   type == GW_TYPE_SHARE || type == GW_TYPE_PAIR || type == GW_TYPE_CYCLE ||
                   type == GW_TYPE_LIST
               ? " "
               : ", ";
}

static void write_items(gw_buffer *out, const gw_value *list, gw_poly_style style)
{
    for (size_t i = 0; i < list->count; i++) {
        const gw_value *const item = &list->items[i];
        gw_put(out, i > 0 ? separator_before(item) : "");
        gw_put(out, item->type == GW_TYPE_LIST ? "(" : "");
        gw_value_write(out, item, style);
        gw_put(out, item->type == GW_TYPE_LIST ? ")" : "");
    }
    gw_put(out, list->count == 0 ? "none" : "");
}

void gw_value_write(gw_buffer *out, const gw_value *value, gw_poly_style style)
{
    switch (value->type) {
    case GW_TYPE_NUMBER:
    case GW_TYPE_VERTEX:
    case GW_TYPE_LABEL:
        if (value->text.length > 0) {
            gw_put(out, value->text.data);
        } else {
            gw_putf(out, "%" PRId64, value->number);
        }
        break;
    case GW_TYPE_SHARE:
        write_share(out, value->share);
        break;
    case GW_TYPE_YES_NO:
        gw_put(out, value->number != 0 ? "yes" : "no");
        break;
    case GW_TYPE_BITS:
        gw_write_bits(out, &value->bits);
        break;
    case GW_TYPE_POLY:
        gw_write_poly(out, &value->bits, style);
        break;
    case GW_TYPE_STUCK:
        gw_put(out, "stuck");
        break;
    case GW_TYPE_PAIR:
    case GW_TYPE_ARC:
        gw_putf(out,
                value->type == GW_TYPE_PAIR ? "(%" PRId64 ",%" PRId64 ")" : "%" PRId64 "->%" PRId64,
                value->items[0].number, value->items[1].number);
        break;
    case GW_TYPE_CYCLE:
        gw_put_char(out, '(');
        write_items(out, value, style);
        gw_put_char(out, ')');
        break;
    case GW_TYPE_NONE:
    case GW_TYPE_LIST:
    case GW_TYPE_RECORD:
        write_items(out, value, style);
        break;
    default:
        gw_put(out, gw_buffer_text(&value->text));
    }
}
