#include "variable.h"

#include "numeral.h"
#include "gammawalk/core/base/memory.h"

#include <string.h>

enum { LONGEST_NAME = 16, LONGEST_INDEX = 24, INDEX_DIGITS_MAX = 9 };

static const char running_letters[] = "ijklmnpqrtN";

/* The characters of an index, however they are set. */
typedef struct {
    char text[LONGEST_INDEX + 1];
    size_t length;
} index_text;

typedef enum { LEVEL, LOWERED, RAISED } height;

/* The size of the character of an index that begins here, or 0. `plain` gets it in ASCII. */
static size_t index_character(char *plain, const char *at, height set)
{
    static const struct {
        const char *text;
        char plain;
        height set;
    } others[] = {
        {"\u2212", '-', LEVEL},   {"\u2013", '-', LEVEL},   {"\u207b", '-', RAISED},
        {"\u208a", '+', LOWERED}, {"\u208b", '-', LOWERED}, {"\u1d62", 'i', LOWERED},
        {"\u2c7c", 'j', LOWERED}, {"\u2096", 'k', LOWERED}, {"\u2099", 'n', LOWERED},
        {"\u209c", 't', LOWERED},
    };
    uint32_t digit = 0;
    if ((uint8_t)*at < 0x80) {
        *plain = *at;
        return set == LEVEL && (gw_is_digit(*at) || gw_is_letter(*at) || *at == '+' || *at == '-');
    }
    if (set == LOWERED && gw_begins(at, "\xe2\x82") && (uint8_t)at[2] - 0x80U < 10) {
        *plain = (char)('0' + ((uint8_t)at[2] - 0x80));
        return 3;
    }
    const size_t size = set == RAISED ? gw_raised_digit(&digit, at) : 0;
    *plain = (char)('0' + digit);
    for (size_t i = 0; i < GW_COUNT(others) && size == 0; i++) {
        if (others[i].set == set && gw_begins(at, others[i].text)) {
            *plain = others[i].plain;
            return strlen(others[i].text);
        }
    }
    return size;
}

/* Gathers characters as far as they go, and returns where that is. */
static const char *gather(index_text *out, const char *at, height set, bool past_spaces)
{
    for (size_t count = 0; count < LONGEST_INDEX; count++) {
        char plain = 0;
        const size_t size = index_character(&plain, at, set);
        if (size > 0) {
            out->text[out->length++] = plain;
        } else if (!past_spaces || *at != ' ') {
            break;
        }
        at += GW_MAX(size, 1);
    }
    return at;
}

static bool is_running(char c)
{
    return c != '\0' && strchr(running_letters, c) != NULL;
}

/* Reads the longest beginning of the form i, 4, -4 or i-4, and returns its length. */
static size_t read_index(gw_variable *out, const char *text)
{
    const size_t letters = is_running(*text);
    const size_t signs = text[letters] == '-' || (text[letters] == '+' && letters > 0);
    const char *const number = text + letters + signs;
    const size_t digits = letters > signs ? 0 : strspn(number, "0123456789");
    out->letter = (char)(letters > 0 ? *text : 0);
    out->index = 0;
    if (digits == 0 || digits > INDEX_DIGITS_MAX) {
        return letters;
    }
    for (size_t i = 0; i < digits; i++) {
        out->index = 10 * out->index + gw_digit_value(number[i]);
    }
    out->index *= text[letters] == '-' ? -1 : 1;
    return letters + signs + digits;
}

/* Each scan_ function returns the end of the index that begins at `at`, or NULL. */

static const char *scan_gathered(gw_variable *out, const char *at, height set, char close)
{
    index_text index = {0};
    const char *const end = gather(&index, at, set, close != 0);
    const size_t length = read_index(out, index.text);
    const bool letter_last = length > 0 && length + 2 == index.length && out->letter == 0 &&
                             index.text[length] == '+' && is_running(index.text[length + 1]);
    if (letter_last) { /* as in 4+i */
        out->letter = index.text[length + 1];
    } else if (length == 0 || length != index.length) {
        return NULL;
    }
    return close == 0 ? end : *end == close ? end + 1 : NULL;
}

static const char *scan_bracketed(gw_variable *out, const char *at)
{
    const char *const pair = *at != '\0' ? strchr("([{", *at) : NULL;
    return pair != NULL ? scan_gathered(out, at + 1, LEVEL, (char)(*at + 1 + (*at != '('))) : NULL;
}

/* With no bracket the index ends at the first character that does not fit. */
static const char *scan_open(gw_variable *out, const char *at, bool with_distance)
{
    const char letter[] = {*at, '\0'};
    index_text index = {0};
    gather(&index, at, LEVEL, false);
    size_t length = read_index(out, is_running(*at) && !with_distance ? letter : index.text);
    for (char plain = 0; length > 0; length--) {
        at += index_character(&plain, at, LEVEL);
        if (length == 1) {
            return at;
        }
    }
    return NULL;
}

static const char *scan_delay(gw_variable *out, const char *at)
{
    size_t caret = gw_begins(at, "^") + gw_begins(at, " ^") + gw_begins(at, "**");
    caret += caret > 0 && at[caret] == ' ';
    const char *end =
        caret == 0 ? scan_gathered(out, at, RAISED, 0) : scan_bracketed(out, at + caret);
    if (end == NULL && caret > 0) {
        end = scan_open(out, at + caret, false);
    }
    if (end == NULL && *at == '(') {
        end = scan_bracketed(out, at);
    }
    return out->letter == 0 && out->index < 0 ? end : NULL;
}

static const char *scan_index(gw_variable *out, const char *at)
{
    const char *end = scan_delay(out, at);
    out->kind = end != NULL ? GW_INDEX_DELAY : gw_is_digit(*at) ? GW_INDEX_BARE : GW_INDEX_MARKED;
    if (end != NULL) {
        return end;
    }
    if (gw_is_digit(*at)) {
        return scan_open(out, at, false);
    }
    const bool low_line = *at == '_';
    if ((end = scan_bracketed(out, at + low_line)) != NULL) {
        return end;
    }
    return low_line ? scan_open(out, at + 1, false) : scan_gathered(out, at, LOWERED, 0);
}

static const char *scan_flat(gw_variable *out, const char *at)
{
    char sign = 0;
    at += *at == ' ';
    at += index_character(&sign, at, LEVEL);
    at += sign == '-' && *at == ' ';
    const char *const end = sign == '-' && gw_is_digit(*at) ? scan_open(out, at, false) : NULL;
    out->kind = GW_INDEX_FLAT;
    out->index = -out->index;
    return end;
}

bool gw_take_variable(gw_variable *out, gw_parser *parser)
{
    const gw_token *const token = &parser->token;
    /* LaTeX may have the letter in braces, as in \bar{x}_1. */
    const bool braced =
        *token->text == '{' && gw_is_letter(token->text[1]) && token->text[2] == '}';
    const char *const name = token->text + braced;
    if (token->kind != GW_T_LETTER && token->kind != GW_T_WORD && !braced) {
        return false;
    }
    size_t length = 0;
    while (gw_is_letter(name[length]) && length < LONGEST_NAME) {
        length++;
    }
    *out = (gw_variable){
        .whole = *token, .name = name, .name_length = length > 0 ? length : token->length};
    const char *const after = name + out->name_length + braced;
    const size_t bar = gw_begins(after, "\u0304") + gw_begins(after, "\u0305");
    const char *end = scan_index(out, after + bar);
    out->barred = bar > 0;
    /* In x1(n+3) the number belongs to the name. */
    gw_variable numbered = *out;
    const char *const further =
        end != NULL && out->letter == 0 ? scan_bracketed(&numbered, end) : NULL;
    if (further != NULL && numbered.letter != 0) {
        numbered.name_length = (size_t)(end - name);
        *out = numbered;
        end = further;
    }
    /* Copied from a page, x_1 may come with a space for its lowering. */
    if (end == NULL && token->kind == GW_T_LETTER && name[token->length] == ' ' &&
        gw_is_digit(name[token->length + 1])) {
        end = scan_index(out, name + token->length + 1);
    }
    if (end == NULL && token->kind == GW_T_LETTER) {
        end = scan_flat(out, after);
    }
    /* A PDF loses the lowering of s_{i+4}, which leaves si+4. */
    if (end == NULL && length == 2 && is_running(name[1]) && !gw_token_among(token, "in or")) {
        out->name_length = 1;
        end = scan_open(out, name + 1, true);
    }
    if (end == NULL || (out->name_length == 1 && *name == out->letter)) {
        return false;
    }
    out->kind = out->letter != 0 ? GW_INDEX_RUNNING : out->kind;
    out->whole.kind = GW_T_WORD;
    out->whole.length = (size_t)(end - token->text);
    gw_move_to(parser, end);
    return true;
}

bool gw_same_name(const gw_variable *a, const gw_variable *b)
{
    return a->name_length == b->name_length && memcmp(a->name, b->name, a->name_length) == 0;
}

typedef struct {
    gw_rule_signs signs;
    gw_variable last;      /* the latest variable */
    const char *bracketed; /* the first product with a bracket for a factor */
    const char *flat;      /* the first z-4 or the like; z-1 alone is an ordinary difference */
    bool not_flat;         /* some letter stands in another way */
    bool low;              /* x0 or x1 occurs, as no power would be written */
    bool times;            /* the last token was the sign of a product */
    bool powers;           /* a letter stands without an index */
    enum { NO_FACTOR, AFTER_VARIABLE, AFTER_BRACKET } factor;
} survey;

static void mark(const char **place, bool shown, const char *at)
{
    *place = *place == NULL && shown ? at : *place;
}

static void survey_variable(survey *seen, const gw_variable *v)
{
    const char *const at = v->whole.text;
    const bool related = seen->last.name_length > 0 && gw_same_name(&seen->last, v);
    const bool another = related && v->index != seen->last.index;
    const bool numbered = v->letter == 0 && v->index >= 0;
    mark(&seen->signs.zero, numbered && v->index == 0, at);
    mark(&seen->signs.delay, v->kind == GW_INDEX_DELAY, at);
    mark(&seen->signs.recurrence,
         !numbered && v->kind != GW_INDEX_DELAY &&
             (v->index != 0 || (related && v->name[1] == '_')),
         at);
    mark(&seen->signs.second, another && v->kind == GW_INDEX_MARKED, at);
    mark(&seen->signs.product,
         seen->factor == AFTER_VARIABLE && (seen->times || !v->whole.new_line) &&
             v->kind != GW_INDEX_DELAY && (another || (related && v->kind == GW_INDEX_BARE)),
         seen->last.whole.text);
    mark(&seen->bracketed, seen->factor == AFTER_BRACKET && related, at);
    seen->low |= v->kind == GW_INDEX_BARE && v->index <= 1;
    seen->last = *v;
    seen->factor = AFTER_VARIABLE;
    seen->times = false;
}

static void survey_token(survey *seen, const gw_token *token)
{
    const bool indexed = seen->last.kind == GW_INDEX_BARE && seen->last.name_length > 0;
    mark(&seen->bracketed, token->kind == GW_T_OPEN && seen->factor != NO_FACTOR && indexed,
         token->text);
    seen->powers |= token->kind == GW_T_LETTER;
    seen->times =
        token->kind == GW_T_TIMES || gw_token_among(token, ". & and AND \u2227 \\wedge \\land");
    if (!seen->times) {
        seen->factor = token->kind == GW_T_CLOSE ? AFTER_BRACKET : NO_FACTOR;
    }
}

gw_rule_signs gw_survey_variables(const gw_parser *parser)
{
    gw_parser ahead = *parser;
    survey seen = {0};
    for (uint32_t count = 0; count < GW_LOOKAHEAD_MAX && ahead.token.kind != GW_T_END; count++) {
        gw_variable v;
        const gw_token token = ahead.token;
        const bool taken = gw_take_variable(&v, &ahead);
        const bool flat = taken && v.kind == GW_INDEX_FLAT;
        mark(&seen.flat, flat && v.index < -1, token.text);
        seen.not_flat |= !flat && (taken || token.kind == GW_T_LETTER);
        if (taken && !flat) {
            survey_variable(&seen, &v);
        } else {
            survey_token(&seen, &token);
        }
        if (!taken) {
            gw_advance(&ahead);
        }
    }
    mark(&seen.signs.delay, !seen.not_flat, seen.flat);
    if (!seen.powers && seen.last.kind == GW_INDEX_BARE && seen.bracketed != NULL) {
        mark(seen.low ? &seen.signs.product : &seen.signs.unsure, true, seen.bracketed);
    }
    return seen.signs;
}
