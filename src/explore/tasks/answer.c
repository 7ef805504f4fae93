/* Which sort of value a key wants, and marking an answer that is a single value. */
#include "answer_parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/text/words.h"
#include "gammawalk/text/write.h"

#include <stdlib.h>
#include <string.h>

/* The keys whose values do not show their sort: 101 may be a polynomial, bits or a number. */
static const struct {
    const char *names;
    gw_sort sort;
} sorts[] = {
    {"generator g gcd minpoly series_minpoly connection witness minpolys polynomial remainder",
     GW_SORT_POLY},
    {"labels series bits window state output predicted de_bruijn seen left missing", GW_SORT_BITS},
    {"walk from to r s vertex starts predecessors", GW_SORT_VERTEX},
    {"label", GW_SORT_LABEL},
    {"greatest_share heuristic_share greatest_interval", GW_SORT_SHARE},
    {"pairs", GW_SORT_PAIR},
    {"arcs", GW_SORT_ARC},
    {"cycles kept", GW_SORT_CYCLE},
    {"feedback recurrence", GW_SORT_RULE},
};

/* The lists whose order is part of the answer. */
static const char ordered[] = "walk autocorrelation label greatest_interval row zeros ones";

static bool is_among(const char *name, const char *names)
{
    size_t index = 0;
    return gw_word_choose(&index, name, names, "key", NULL);
}

static gw_sort sort_of(const char *name, const char *expected)
{
    if (is_among(expected, "true false")) {
        return GW_SORT_YES_NO;
    }
    if (gw_is_made_of(expected, "01?") && strchr(expected, '?') != NULL) {
        return GW_SORT_PARTIAL;
    }
    for (size_t i = 0; i < GW_COUNT(sorts) && strcmp(expected, "null") != 0; i++) {
        if (is_among(name, sorts[i].names)) {
            return sorts[i].sort;
        }
    }
    if (gw_is_made_of(expected, GW_DIGITS "- ,:[]{}\"")) {
        return GW_SORT_NUMBER;
    }
    return gw_is_made_of(expected, GW_DIGITS ".e-") ? GW_SORT_SHARE : GW_SORT_WORD;
}

static gw_asked asked_for(const char *key, const char *expected)
{
    const char *const dot = strrchr(key, '.');
    gw_asked asked = {.name = dot != NULL ? dot + 1 : key, .expected = expected};
    asked.sort = sort_of(asked.name, expected);
    const bool counts = asked.sort == GW_SORT_VERTEX || asked.sort == GW_SORT_LABEL ||
                        asked.sort == GW_SORT_NUMBER || asked.sort == GW_SORT_SHARE;
    asked.is_list = *expected == '[' || *expected == '{' ||
                    (counts && (*expected == '\0' || strchr(expected, ' ') != NULL)) ||
                    (counts && is_among(asked.name, "walk starts"));
    asked.any_order = !is_among(asked.name, ordered);
    return asked;
}

const char *gw_answer_form(const char *key, const char *expected)
{
    static const char *const forms[][2] = {
        [GW_SORT_POLY] = {"a polynomial, or its bits", "a list of polynomials"},
        [GW_SORT_PARTIAL] = {"coefficients, with ? for each open one", "a list"},
        [GW_SORT_BITS] = {"bits", "a list of strings of bits"},
        [GW_SORT_VERTEX] = {"a vertex", "a list of vertices"},
        [GW_SORT_LABEL] = {"0 or 1", "a list of labels"},
        [GW_SORT_NUMBER] = {"a whole number", "a list of numbers"},
        [GW_SORT_SHARE] = {"a decimal, a fraction or a percentage", "a list of decimals"},
        [GW_SORT_YES_NO] = {"yes or no", "a list"},
        [GW_SORT_RULE] = {"a feedback rule", "a list"},
        [GW_SORT_WORD] = {"a word", "a list"},
        [GW_SORT_PAIR] = {"a pair", "a list of pairs"},
        [GW_SORT_ARC] = {"an arc", "a list of arcs"},
        [GW_SORT_CYCLE] = {"a cycle", "cycles, each in brackets"}};
    const gw_asked asked = asked_for(key, expected);
    return forms[asked.sort][asked.is_list];
}

/* The answer as it was typed, without a full stop after it. */
static void repeat_as_typed(gw_mark *mark, const char *text)
{
    const char *const value = text + strspn(text, " \t");
    size_t length = strlen(value);
    while (length > 0 && strchr(" \t\r\n.!", value[length - 1]) != NULL) {
        length--;
    }
    gw_buffer_reset(&mark->given);
    gw_put(&mark->given, gw_excerpt_of_bytes(value, length).text);
}

static const char *without_name(const char *text)
{
    const char *const equals = strrchr(text, '=');
    return equals != NULL ? equals + 1 : text;
}

/* Bits are repeated as bits, and a power is then also named by its place among them. */
static void repeat_poly(gw_mark *mark, const gw_asked *asked, const char *text)
{
    const char *const value = without_name(text) + strspn(without_name(text), " ");
    const size_t length = strspn(value, "01");
    if (gw_is_made_of(value, "01") && length <= GW_REPEATED_MAX) {
        gw_buffer_reset(&mark->given);
        gw_put(&mark->given, value);
    } else if (strpbrk(value, "xX") == NULL || gw_begins(value, "0x") > 0) {
        repeat_as_typed(mark, value);
    }
    if (!mark->right && mark->slip == NULL && value[length] == '\0' &&
        asked->how.direction != GW_ASCENDING && !gw_asked_is(asked, "remainder")) {
        if ((size_t)mark->wrong_at < length) {
            gw_putf(&mark->remark, " That is your bit number %zu.",
                    length - (size_t)mark->wrong_at);
        } else {
            gw_put(&mark->remark, " You have too few bits to reach it.");
        }
    }
}

static bool mark_string(gw_mark *mark, const gw_asked *asked, const char *text, gw_error *error)
{
    const bool is_poly = asked->sort == GW_SORT_POLY;
    bool (*const read)(gw_bits *, const char *, const gw_reading *, gw_error *) =
        is_poly ? gw_answer_poly : gw_answer_bits;
    const gw_reading plainly = {.order = asked->how.order};
    gw_bits given = {0};
    gw_bits right = {0};
    const bool ok = read(&given, text, &asked->how, error) &&
                    (*asked->expected == '\0' || read(&right, asked->expected, &plainly, error));
    if (ok && is_poly) {
        gw_mark_poly(mark, asked, &given, &right);
        repeat_poly(mark, asked, text);
    } else if (ok) {
        gw_mark_bits(mark, asked, &given, &right);
    }
    gw_bits_clear(&given);
    gw_bits_clear(&right);
    return ok;
}

static void compare(gw_mark *mark, const gw_asked *asked, const char *given, const char *right)
{
    enum { WORD_DIGITS = 18 };
    gw_share ours = {0};
    gw_share theirs = {0};
    size_t place = 0;
    mark->right = strcmp(given, right) == 0;
    if (asked->sort == GW_SORT_SHARE && gw_answer_share(&theirs, given) &&
        gw_answer_share(&ours, right)) {
        mark->right = GW_MAX(theirs.value - ours.value, ours.value - theirs.value) <= theirs.slack;
    } else if (asked->sort == GW_SORT_PARTIAL && !mark->right) {
        while (given[place] == right[place]) {
            place++;
        }
        gw_remark_on_place(mark, place, strlen(given), strlen(right), "coefficient");
    } else if (gw_is_made_of(given, GW_DIGITS) && gw_is_made_of(right, GW_DIGITS) &&
               strlen(given) <= WORD_DIGITS && strlen(right) <= WORD_DIGITS) {
        gw_diagnose_number(mark, asked, strtoull(given, NULL, 10), strtoull(right, NULL, 10));
    }
}

static bool mark_single(gw_mark *mark, const gw_asked *asked, const char *text, gw_error *error)
{
    const gw_reading plainly = {.order = asked->how.order};
    gw_buffer given = {0};
    gw_buffer right = {0};
    const bool ok = gw_answer_spell(&given, asked->sort, text, &asked->how, NULL) ||
                    GW_REFUSE(error, "'%s' is no answer here: give %s", gw_excerpt_of(text).text,
                              gw_answer_form(asked->name, asked->expected));
    if (ok) {
        gw_answer_spell(&right, asked->sort, asked->expected, &plainly, NULL);
        repeat_as_typed(mark, asked->sort == GW_SORT_RULE ? text : without_name(text));
        compare(mark, asked, gw_buffer_text(&given), gw_buffer_text(&right));
    }
    gw_buffer_clear(&given);
    gw_buffer_clear(&right);
    return ok;
}

bool gw_mark_value(gw_mark *mark, const char *key, const char *expected, const gw_state *state,
                   const char *text, const gw_reading *how, gw_error *error)
{
    char *const line = gw_duplicate(expected, strcspn(expected, "\n"));
    gw_asked asked = asked_for(key, line);
    asked.state = state;
    asked.how = *how;
    asked.how.order = state != NULL ? state->route.order : how->order;
    gw_mark_reset(mark);
    const bool is_string = asked.sort == GW_SORT_POLY || asked.sort == GW_SORT_BITS;
    const bool ok = asked.is_list ? gw_mark_list(mark, &asked, text, error)
                    : is_string   ? mark_string(mark, &asked, text, error)
                                  : mark_single(mark, &asked, text, error);
    gw_free(line);
    return ok;
}

void gw_answer_write(gw_buffer *out, const char *key, const char *expected)
{
    char *const line = gw_duplicate(expected, strcspn(expected, "\n"));
    const gw_asked asked = asked_for(key, line);
    const gw_reading plainly = {.order = GW_FIRST_ORDER};
    gw_poly p = {0};
    if (asked.is_list) {
        gw_answer_write_list(out, &asked);
    } else if (asked.sort == GW_SORT_POLY && gw_answer_poly(&p, line, &plainly, NULL)) {
        gw_write_poly(out, &p, GW_POLY_TERMS);
    } else if (asked.sort == GW_SORT_YES_NO || strcmp(line, "null") == 0) {
        gw_answer_spell(out, asked.sort, line, &plainly, NULL);
    } else {
        gw_put(out, line);
    }
    gw_bits_clear(&p);
    gw_free(line);
}
