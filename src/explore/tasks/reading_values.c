/* Reading one value of an answer, in any of its spellings. */
#include "reading.h"

#include "gammawalk/core/base/memory.h"

#include <ctype.h>
#include <stdlib.h>

/* For the types that have a reader of their own. */
static bool read_notation(gw_value *out, const char *text, const gw_reading *how, gw_error *error)
{
    gw_source source = {0};
    gw_source_from_text(&source, text);
    const bool ok = gw_is_plain_notation(text, out->type) &&
                    (out->type == GW_TYPE_POLY ? gw_read_poly(&out->bits, &source, how, error)
                     : out->type == GW_TYPE_BITS
                         ? gw_read_bits(&out->bits, &source, how, error)
                         : gw_read_rule(&out->rule, &source, GW_RULE_AS_WRITTEN, how, error));
    gw_put(&out->text, out->type == GW_TYPE_RULE ? text + strspn(text, " ") : "");
    gw_source_clear(&source);
    return ok;
}

bool gw_read_vertex_list(gw_value *out, const char *text, const gw_reading *how)
{
    gw_source source = {0};
    gw_vertices list = {0};
    gw_source_from_text(&source, text);
    const bool ok =
        gw_is_plain_notation(text, GW_TYPE_VERTEX) && gw_read_vertices(&list, &source, how, NULL);
    gw_value_begin(out, GW_TYPE_LIST);
    for (size_t i = 0; ok && i < list.count; i++) {
        gw_value_set_number(gw_value_add(out), GW_TYPE_VERTEX, list.items[i]);
    }
    gw_numbers_clear(&list);
    gw_source_clear(&source);
    return ok;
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

/* The place of the word among `choices`, which are separated by spaces. */
static bool read_choice(int64_t *out, const char *word, const char *choices)
{
    size_t index = 0;
    const bool ok = gw_word_choose(&index, word, choices, "answer", NULL);
    *out = (int64_t)index;
    return ok;
}

static bool read_number_word(int64_t *out, const char *word)
{
    return read_choice(out, word,
                       "zero one two three four five six seven eight nine ten eleven twelve "
                       "thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty");
}

static bool read_number(gw_value *out, const char *bare)
{
    const size_t minus = gw_begins(bare, "-") + gw_begins(bare, "\u2212");
    const char *const size = bare + minus + gw_begins(bare, "+");
    gw_buffer digits = {0};
    uint64_t other_base = 0;
    bool ok = spell_digits(&digits, size) || spell_power_of_two(&digits, size);
    if (!ok && gw_word_number(&other_base, size, "", NULL) && size[strlen(size) - 1] != '.') {
        gw_put_number(&digits, other_base);
        ok = true;
    }
    gw_value_set_count(out, gw_buffer_text(&digits));
    out->number = minus > 0 ? -out->number : out->number;
    gw_buffer_clear(&digits);
    return ok || strcmp(bare, "none") == 0 || read_number_word(&out->number, bare);
}

/* A vertex is a number, an n-string or a polynomial. */
static bool read_vertex(gw_value *out, const char *text, const char *bare, const gw_reading *how)
{
    gw_value other = {0};
    bool ok = true;
    if (gw_read_vertex_list(&other, text, how) && other.count == 1) {
        out->number = other.items[0].number;
    } else if (gw_begins(bare, "0x") == 0 && strchr(bare, 'x') != NULL) {
        ok = gw_read_single(&other, GW_TYPE_POLY, text, how, NULL) &&
             other.bits.length <= GW_ORDER_MAX;
        out->number = ok ? (int64_t)gw_bits_word_at(&other.bits, 0) : 0;
    } else {
        ok = read_number_word(&out->number, bare);
    }
    gw_value_clear(&other);
    return ok;
}

/* A pair or an arc: two vertices in any notation of a walk, or with "and" or "to" between them. */
static bool read_ends(gw_value *out, const char *text, const gw_reading *how)
{
    const gw_value_type type = out->type;
    gw_value list = {0};
    bool ok = gw_read_vertex_list(&list, text, how) && list.count == 2;
    if (ok) {
        gw_value_set_ends(out, type, list.items[0].number, list.items[1].number);
    } else if (gw_read_list(&list, &(gw_form){GW_TYPE_SET(type), .depth = 1}, text, how, NULL) &&
               list.count == 1 && list.items[0].type == type) {
        gw_value_copy(out, &list.items[0]);
        ok = true;
    }
    gw_value_clear(&list);
    return ok;
}

/* "b", "(b)" or "b)". A pair's name has a second letter once there are more than 26 pairs. */
static bool read_letter(gw_value *out, const char *text)
{
    enum { LETTERS_MAX = 2 };
    const char *const name = text + strspn(text, " (");
    const size_t length = gw_piece_word((gw_piece){name, name + strlen(name)});
    for (size_t i = 0; i < length; i++) {
        gw_put_char(&out->text, (char)tolower((uint8_t)name[i]));
    }
    return length >= 1 && length <= LETTERS_MAX &&
           name[length + strspn(name + length, " )")] == '\0';
}

/* Reads 0.625, 62.5% or 5/8, by hand because strtod follows the locale. The true share may differ
 * by half a unit of the last digit, if there are at least two digits that count. */
static bool read_share(gw_value *out, const char *text)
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
    out->share = digits * unit;
    out->slack = 1e-9 + (digits >= 10 && !is_fraction ? unit / 2 : 0);
    return has_digits;
}

/* Blanks may separate the groups of one long number, but "4 12" is two numbers. */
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

/* `bare` is the text in lower case, and without blanks. */
static bool read_spelled(gw_value *out, const char *text, const char *bare, const gw_reading *how)
{
    bool ok = false;
    switch (out->type) {
    case GW_TYPE_NUMBER:
        return !has_two_numbers(text) && read_number(out, bare);
    case GW_TYPE_VERTEX:
        return read_vertex(out, text, bare, how);
    case GW_TYPE_SHARE:
        return !has_two_numbers(text) && read_share(out, bare);
    case GW_TYPE_LABEL:
    case GW_TYPE_YES_NO:
        ok = read_choice(&out->number, bare,
                         out->type == GW_TYPE_LABEL ? "0 1 blue red b r double complement"
                                                    : "0 1 no yes n y false true");
        out->number %= 2;
        return ok;
    case GW_TYPE_STUCK:
        return gw_piece_is((gw_piece){bare, bare + strlen(bare)},
                           "stuck none nowhere deadend cannotgoon");
    case GW_TYPE_PARTIAL:
        gw_put(&out->text, bare);
        return gw_is_made_of(bare, "01?");
    case GW_TYPE_WORD:
        gw_put(&out->text, text + strspn(text, " "));
        return *bare != '\0';
    default:
        return false;
    }
}

bool gw_read_single(gw_value *out, gw_value_type type, const char *text, const gw_reading *how,
                    gw_error *error)
{
    gw_value_begin(out, type);
    if (type == GW_TYPE_POLY || type == GW_TYPE_BITS || type == GW_TYPE_RULE) {
        return read_notation(out, text, how, error);
    }
    if (type == GW_TYPE_PAIR || type == GW_TYPE_ARC) {
        return read_ends(out, text, how);
    }
    if (type == GW_TYPE_LETTER) {
        return read_letter(out, text);
    }
    gw_buffer bare = {0};
    for (const char *at = text; *at != '\0'; at++) {
        if (*at != ' ') {
            gw_put_char(&bare, (char)tolower((uint8_t)*at));
        }
    }
    const bool ok = read_spelled(out, text, gw_buffer_text(&bare), how);
    gw_buffer_clear(&bare);
    return ok;
}
