/* Reading one value of an answer, and writing it in its standard spelling. */
#include "answer_parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/text/words.h"
#include "gammawalk/text/write.h"

#include <ctype.h>
#include <stdlib.h>

bool gw_answer_poly(gw_poly *out, const char *text, const gw_reading *how, gw_error *error)
{
    gw_source source = {0};
    gw_source_from_text(&source, text);
    const bool ok = gw_read_poly(out, &source, how, error);
    gw_source_clear(&source);
    return ok;
}

bool gw_answer_bits(gw_bits *out, const char *text, const gw_reading *how, gw_error *error)
{
    gw_source source = {0};
    gw_source_from_text(&source, text);
    const bool ok = gw_read_bits(out, &source, how, error);
    gw_source_clear(&source);
    return ok;
}

bool gw_answer_vertices(gw_vertices *out, const char *text, const gw_reading *how, gw_error *error)
{
    gw_source source = {0};
    gw_source_from_text(&source, text);
    const bool ok = gw_read_vertices(out, &source, how, error);
    gw_source_clear(&source);
    return ok;
}

/* The text in lower case, without a name before it, blanks, quotes, dollars or a full stop. */
static void put_bare(gw_buffer *out, const char *text)
{
    const char *const equals = strrchr(text, '=');
    for (const char *at = equals != NULL ? equals + 1 : text; *at != '\0'; at++) {
        const bool last = at[1 + strspn(at + 1, " \t\r\n$")] == '\0';
        if (strchr(" \t\r\n\"'$", *at) == NULL && !(last && strchr(".!", *at) != NULL)) {
            gw_put_char(out, (char)tolower((uint8_t)*at));
        }
    }
}

/* Digits, which may stand in groups of three: 67,108,864. */
static bool spell_digits(gw_buffer *out, const char *text)
{
    const size_t length = strlen(text);
    const bool grouped = strpbrk(text, ",_") != NULL;
    for (size_t i = 0; i < length; i++) {
        const bool gap = grouped && i > 0 && (length - i) % 4 == 0;
        if (strchr(gap ? ",_" : GW_DIGITS, text[i]) == NULL) {
            return false;
        }
    }
    for (const char *at = text + GW_MIN(strspn(text, "0"), length - 1); *at != '\0'; at++) {
        gw_put_bytes(out, at, isdigit((uint8_t)*at) ? 1 : 0);
    }
    return length > 0;
}

/* A count of cycles is most often written as a power of two, and may have hundreds of digits. */
static bool spell_power_of_two(gw_buffer *out, const char *text)
{
    enum { EXPONENT_DIGITS = 4 };
    const size_t base = gw_begins(text, "2^") + gw_begins(text, "2**");
    const char *const exponent = text + base + strspn(text + base, "({");
    const size_t length = strspn(exponent, GW_DIGITS);
    if (base == 0 || length == 0 || length > EXPONENT_DIGITS ||
        exponent[length + strspn(exponent + length, ")}")] != '\0') {
        return false;
    }
    gw_numbers digits = {0}; /* the lowest first */
    gw_numbers_push(&digits, 1);
    for (uint64_t times = strtoull(exponent, NULL, 10); times > 0; times--) {
        uint32_t carry = 0;
        for (size_t i = 0; i < digits.count; i++) {
            carry += 2 * digits.items[i];
            digits.items[i] = carry % 10;
            carry /= 10;
        }
        if (carry > 0) {
            gw_numbers_push(&digits, carry);
        }
    }
    for (size_t i = digits.count; i-- > 0;) {
        gw_put_number(out, digits.items[i]);
    }
    gw_numbers_clear(&digits);
    return true;
}

static bool spell_number(gw_buffer *out, const char *text)
{
    static const char words[] = "zero one two three four five six seven eight nine ten eleven "
                                "twelve thirteen fourteen fifteen sixteen none";
    enum { NONE = 17 };
    size_t index = 0;
    uint64_t number = 0;
    const size_t sign = gw_begins(text, "-") + gw_begins(text, "\u2212") + gw_begins(text, "+");
    if (sign > 0 && isdigit((uint8_t)text[sign])) {
        gw_put(out, *text == '+' || gw_is_made_of(text + sign, "0") ? "" : "-");
        text += sign;
    }
    if (gw_word_choose(&index, text, words, "number", NULL)) {
        number = index % NONE;
    } else if (spell_digits(out, text) || spell_power_of_two(out, text)) {
        return true;
    } else if (!gw_word_number(&number, text, "the answer", NULL)) {
        return false;
    }
    gw_put_number(out, number);
    return true;
}

/* A vertex is a number, an n-string or a polynomial. */
static bool spell_vertex(gw_buffer *out, const char *text, const gw_reading *how)
{
    gw_vertices list = {0};
    gw_poly p = {0};
    bool ok = gw_answer_vertices(&list, text, how, NULL) && list.count == 1;
    if (ok) {
        gw_put_number(out, list.items[0]);
    } else if (strchr(text, 'x') != NULL && gw_answer_poly(&p, text, how, NULL)) {
        ok = p.length <= GW_ORDER_MAX;
        gw_put_number(out, gw_bits_word_at(&p, 0));
    }
    gw_numbers_clear(&list);
    gw_bits_clear(&p);
    return ok;
}

/* `choices` are words for the first value and the second by turns. */
static bool spell_choice(gw_buffer *out, const char *text, const char *choices, const char *first,
                         const char *second)
{
    size_t index = 0;
    const bool ok = gw_word_choose(&index, text, choices, "answer", NULL);
    gw_put(out, index % 2 == 0 ? first : second);
    return ok;
}

/* It is read by hand because strtod follows the locale. */
bool gw_answer_share(gw_share *out, const char *text)
{
    const char *const point = text + strspn(text, GW_DIGITS);
    const bool has_point = *point == '.' || *point == ',';
    const char *end = has_point ? point + 1 + strspn(point + 1, GW_DIGITS) : point;
    double digits = 0;
    double unit = 1;
    for (const char *at = text; at < end; at++) {
        digits = at == point ? digits : 10 * digits + (*at - '0');
        unit /= at > point ? 10 : 1;
    }
    const bool has_digits = end - text > has_point;
    const bool is_fraction = *end == '/' && gw_is_made_of(end + 1, GW_DIGITS);
    if (is_fraction) {
        unit /= (double)GW_MAX(strtoull(end + 1, NULL, 10), 1);
    } else if (gw_begins(end, "e-") > 0 && gw_is_made_of(end + 2, GW_DIGITS) && strlen(end) <= 4) {
        for (uint64_t i = strtoull(end + 2, NULL, 10); i > 0; i--) {
            unit /= 10;
        }
    } else if (strcmp(end, "%") == 0) {
        unit /= 100;
    } else if (*end != '\0') {
        return false;
    }
    *out = (gw_share){digits * unit, 1e-9 + (digits >= 10 && !is_fraction ? unit / 2 : 0)};
    return has_digits;
}

static bool spell_bare(gw_buffer *out, gw_sort sort, const char *text, const gw_reading *how)
{
    gw_share unused = {0};
    switch (sort) {
    case GW_SORT_NUMBER:
        return spell_number(out, text);
    case GW_SORT_LABEL:
        return spell_choice(out, text, "0 1 blue red b r double complement", "0", "1");
    case GW_SORT_YES_NO:
        return spell_choice(out, text, "yes no y n true false 1 0", "yes", "no");
    case GW_SORT_VERTEX:
        return spell_vertex(out, text, how);
    default:
        gw_put(out, strcmp(text, "null") == 0 ? "none" : text);
        return sort == GW_SORT_PARTIAL ? gw_is_made_of(text, "01?")
               : sort == GW_SORT_SHARE ? gw_answer_share(&unused, text)
                                       : *text != '\0';
    }
}

/* Blanks may part the groups of one long number, but "4 12" is two numbers. */
static bool has_two_numbers(const char *text)
{
    for (const char *at = text; *at != '\0'; at++) {
        const size_t blanks = strspn(at + 1, " ");
        const size_t next = strspn(at + 1 + blanks, GW_DIGITS);
        if (isdigit((uint8_t)*at) && blanks > 0 && next > 0 && next != 3) {
            return true;
        }
    }
    return false;
}

/* Its stages, and the words of its terms. */
static bool spell_rule(gw_buffer *out, const char *text, const gw_reading *how, gw_error *error)
{
    gw_source source = {0};
    gw_rule rule = {0};
    gw_source_from_text(&source, text);
    const bool ok = gw_read_rule(&rule, &source, GW_RULE_AS_WRITTEN, how, error);
    gw_putf(out, "%u:", rule.stages);
    for (size_t i = 0; ok && i < rule.terms.count; i++) {
        gw_put_char(out, ' ');
        gw_put_number(out, rule.terms.items[i]);
    }
    gw_rule_clear(&rule);
    gw_source_clear(&source);
    return ok;
}

bool gw_answer_spell(gw_buffer *out, gw_sort sort, const char *text, const gw_reading *how,
                     gw_error *error)
{
    gw_bits bits = {0};
    gw_buffer bare = {0};
    bool ok = false;
    if (sort == GW_SORT_POLY) {
        ok = gw_answer_poly(&bits, text, how, error);
        gw_write_poly(out, &bits, GW_POLY_BITS);
    } else if (sort == GW_SORT_BITS) {
        ok = gw_answer_bits(&bits, text, how, error);
        gw_write_bits(out, &bits);
    } else if (sort == GW_SORT_RULE) {
        ok = spell_rule(out, text, how, error);
    } else {
        put_bare(&bare, text);
        ok = (!((sort == GW_SORT_NUMBER || sort == GW_SORT_VERTEX) && has_two_numbers(text)) &&
              spell_bare(out, sort, gw_buffer_text(&bare), how)) ||
             GW_REFUSE(error, "'%s' is no answer here", gw_excerpt_of(text).text);
    }
    gw_bits_clear(&bits);
    gw_buffer_clear(&bare);
    return ok;
}
