/* The verdict on an answer: every value that it claims must be right, and every remark true. */
#include "marking.h"
#include "reading.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

/* The columns in which an answer is repeated back. */
enum { REPEATED_MAX = 72 };

void gw_asked_clear(gw_asked *asked)
{
    gw_value_clear(&asked->right);
    *asked = (gw_asked){0};
}

void gw_ask_value(gw_asked *out, const gw_value *right, const gw_state *state)
{
    gw_asked_clear(out);
    gw_value_copy(&out->right, right);
    out->form.types = GW_TYPE_SET(right->type);
    out->state = state;
}

static void mark_partial(gw_mark *mark, const gw_buffer *given, const gw_buffer *right)
{
    size_t place = 0;
    while (place < GW_MIN(given->length, right->length) &&
           given->data[place] == right->data[place]) {
        place++;
    }
    gw_remark_on_place(mark, place, given->length, right->length, "coefficient");
}

/* Marks one value. */
static bool judge(gw_mark *mark, const gw_asked *asked, const gw_value *given, gw_error *error)
{
    const gw_value *const right = &asked->right;
    gw_mark_reset(mark);
    gw_value_copy(&mark->value, given);
    if (asked->judge != NULL) {
        return asked->judge(mark, given, asked->data, error);
    }
    if (given->type == GW_TYPE_POLY) {
        gw_mark_poly(mark, asked, &given->bits, &right->bits);
    } else if (given->type == GW_TYPE_BITS) {
        gw_mark_bits(mark, asked, &given->bits, &right->bits);
    } else if (given->type == GW_TYPE_LIST) {
        gw_mark_list(mark, asked, given);
    } else if (gw_value_equal(given, right, true)) {
        mark->right = true;
    } else if (given->type == GW_TYPE_PARTIAL) {
        mark_partial(mark, &given->text, &right->text);
    } else if ((given->type == GW_TYPE_NUMBER || given->type == GW_TYPE_VERTEX) &&
               given->number >= 0 && given->text.length + right->text.length == 0) {
        gw_diagnose_number(mark, asked, (uint64_t)given->number, (uint64_t)right->number);
    }
    return true;
}

/* Whether the answer claims two different values of one type. */
static bool contradicts_itself(const gw_claims *claims, const gw_form *form)
{
    const gw_value *const values = claims->values.items;
    bool differ = false;
    for (size_t i = 1; i < claims->values.count; i++) {
        differ |= (claims->has_alternatives || values[i].type == values[0].type) &&
                  !gw_value_equal(&values[i], &values[0], form->is_ordered);
    }
    return differ;
}

/* The mark is that of the first wrong value, or else of the last. If the values differ it has no
 * diagnosis, which would show whether one of them is right. */
static bool judge_values(gw_mark *mark, const gw_asked *asked, const gw_claims *claims,
                         gw_error *error)
{
    gw_mark next = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < claims->values.count; i++) {
        ok = judge(&next, asked, &claims->values.items[i], error);
        if (i == 0 || mark->right) {
            gw_mark_copy(mark, &next);
        }
    }
    if (!mark->right && contradicts_itself(claims, &asked->form)) {
        gw_mark_reset(mark);
        gw_put(&mark->remark, claims->has_alternatives
                                  ? "Alternatives are right only if each of them is. Give just one."
                                  : "These values are not all equal, so they cannot all be right.");
    }
    gw_mark_clear(&next);
    return ok;
}

/* What a remark on the right value should say. The span is the degree of a minimal polynomial, but
 * beside c_H, g or d it is that of the cycle. */
static size_t truth_of(gw_remark subject, const gw_asked *asked)
{
    const size_t length = asked->right.bits.length;
    gw_walk_facts facts = {0};
    size_t truth = subject == GW_REMARK_LENGTH ? length : length - 1;
    if (subject == GW_REMARK_SPAN &&
        (gw_asked_is(asked, "generator") || gw_asked_is(asked, "g") || gw_asked_is(asked, "gcd"))) {
        truth = gw_asked_cycle(&facts, asked) ? facts.minpolys.f.length - 1 : SIZE_MAX;
    }
    gw_walk_facts_clear(&facts);
    return truth;
}

static void judge_remarks(gw_mark *mark, const gw_asked *asked, const gw_claims *claims)
{
    static const char *const subjects[GW_REMARKS] = {"degree", "span", "length"};
    for (gw_remark subject = GW_REMARK_DEGREE; subject < GW_REMARKS; subject++) {
        const gw_numbers *const said = &claims->remarks[subject];
        for (size_t i = 0; mark->right && i < said->count; i++) {
            if (said->items[i] != truth_of(subject, asked)) {
                mark->right = false;
                gw_value_clear(&mark->value);
                gw_putf(&mark->remark, "The %s is not %u, and every part of an answer counts.",
                        subjects[subject], said->items[i]);
            }
        }
    }
}

/* A polynomial that was typed as bits is repeated as bits, so a power is also named by its place.
 */
static void name_wrong_bit(gw_mark *mark, size_t bits)
{
    if ((size_t)mark->wrong_at < bits) {
        gw_putf(&mark->remark, " That is your bit number %zu.", bits - (size_t)mark->wrong_at);
    } else {
        gw_put(&mark->remark, " You have too few bits to reach it.");
    }
}

/* Repeats a value as it was typed, unless that would be long or untidy. */
static void repeat_value(gw_buffer *out, const gw_value *value, const char *typed)
{
    gw_buffer text = {0};
    const bool is_in_terms = strchr(typed, 'x') != NULL && gw_begins(typed, "0x") == 0;
    if (value->type == GW_TYPE_POLY && (is_in_terms || strlen(typed) > REPEATED_MAX)) {
        gw_write_poly_within(out, &value->bits, REPEATED_MAX);
    } else if (value->type == GW_TYPE_BITS) {
        gw_write_bits_within(out, &value->bits, REPEATED_MAX);
    } else if (value->type >= GW_TYPE_PAIR) {
        gw_value_write(&text, value, GW_POLY_TERMS);
        gw_put_escaped(out, gw_buffer_text(&text), GW_MIN(text.length, REPEATED_MAX));
        gw_put(out, text.length > REPEATED_MAX ? " " GW_GAP : "");
    } else {
        gw_put(out, gw_is_made_of(typed, "01") && strlen(typed) <= REPEATED_MAX
                        ? typed
                        : gw_excerpt_of(typed).text);
    }
    gw_buffer_clear(&text);
}

bool gw_mark_answer(gw_mark *mark, const gw_asked *asked, const char *text, const gw_reading *how,
                    gw_error *error)
{
    gw_claims claims = {0};
    gw_mark_reset(mark);
    const bool ok = gw_read_claims(&claims, asked, text, how, error) &&
                    judge_values(mark, asked, &claims, error);
    const char *const typed = gw_buffer_text(&claims.typed);
    if (ok) {
        judge_remarks(mark, asked, &claims);
    }
    if (ok && claims.values.count == 1 && mark->value.type != GW_TYPE_NONE) {
        repeat_value(&mark->given, &mark->value, typed);
        if (mark->wrong_at >= 0 && mark->slip == NULL && gw_is_made_of(typed, "01") &&
            how->direction != GW_ASCENDING && !gw_asked_is(asked, "remainder")) {
            name_wrong_bit(mark, strlen(typed));
        }
    } else if (ok) {
        const gw_piece all = gw_piece_trimmed((gw_piece){text, text + strlen(text)}, asked);
        gw_put(&mark->given, gw_excerpt_of_bytes(all.at, (size_t)(all.end - all.at)).text);
    }
    gw_claims_clear(&claims);
    return ok;
}

bool gw_read_answer(gw_value *out, const gw_asked *asked, const char *text, const gw_reading *how,
                    gw_error *error)
{
    gw_claims claims = {0};
    const bool ok = gw_read_claims(&claims, asked, text, how, error);
    gw_value_copy(out, ok ? &claims.values.items[claims.values.count - 1] : &(gw_value){0});
    gw_claims_clear(&claims);
    return ok;
}
