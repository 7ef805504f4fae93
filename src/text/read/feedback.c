#include "feedback.h"

#include "idiom.h"
#include "logic.h"
#include "preamble.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

#include <inttypes.h>
#include <string.h>

/* What a name such as f(x0, x1, x2) shows. */
typedef struct {
    uint32_t stages; /* or 0 */
    bool from_one;   /* it counts the bits from 1 */
} heading;

/* The arguments in a name, as in f(x0, x1, x2) or f(x_1, ..., x_n), show from where the bits are
 * counted, and perhaps how many there are. */
static void read_arguments(heading *out, gw_parser name, const char *end, const gw_variable *like)
{
    gw_variable first = {0};
    gw_variable last = {0};
    while (name.token.text < end) {
        gw_variable v;
        if (!gw_take_variable(&v, &name)) {
            gw_advance(&name);
        } else if (gw_same_name(&v, like)) {
            last = v;
            first = first.name_length == 0 ? v : first;
        }
    }
    const int64_t lowest = last.letter != 0 ? first.index : GW_MIN(first.index, last.index);
    const int64_t highest = GW_MAX(first.index, last.index);
    if (first.whole.text == last.whole.text || first.letter != 0 || lowest < 0 || lowest > 1) {
        return;
    }
    out->from_one = lowest == 1;
    if (last.letter == 0 && highest - lowest < GW_RULE_STAGES_MAX) {
        out->stages = (uint32_t)(highest - lowest + 1);
    }
}

/* A name such as s'[i] or s[2i], before a formula in the bits of s, may have meant more. */
static void note_name_like_bit(const gw_parser *name, const char *end, const gw_variable *bit)
{
    const char *const text = name->token.text;
    if (bit->name_length > 0 && strncmp(text, bit->name, bit->name_length) == 0 &&
        !gw_is_letter(text[bit->name_length])) {
        gw_parser_note(name, "Took '%s' for no more than a name for the new bit.",
                       gw_excerpt_of_bytes(text, (size_t)(end - text) - (end[-1] == ' ')).text);
    }
}

/* What stands before "=" is a name, unless it is a bit of the same sequence as the next. */
static void pass_names(heading *out, gw_parser *parser)
{
    gw_parser before = *parser;
    gw_parser after = before;
    gw_variable left;
    gw_variable right = {0};
    if (!gw_take_names(&after)) {
        return;
    }
    gw_parser ahead = after;
    bool found = false;
    for (uint32_t count = 0; count < GW_LOOKAHEAD_MAX && ahead.token.kind != GW_T_END &&
                             !(found = gw_take_variable(&right, &ahead));
         count++) {
        gw_advance(&ahead);
    }
    while (gw_take_among(&before, GW_NEGATIONS) || gw_take_kind(&before, GW_T_OPEN)) {
    }
    const bool is_bit =
        gw_take_variable(&left, &before) &&
        (!found || gw_same_name(&left, &right) || (left.letter != 0 && right.letter != 0));
    if (!is_bit) {
        read_arguments(out, *parser, after.token.text, &right);
        note_name_like_bit(parser, after.token.text, &right);
        *parser = after;
    }
}

bool gw_names_its_bits(gw_parser parser)
{
    heading name = {0};
    pass_names(&name, &parser);
    return name.stages > 0 || name.from_one;
}

/* "for i >= 0" and the like say nothing about the rule. */
static void pass_range(gw_parser *parser)
{
    static const char *const bounds[] = {">=", ">", "=", "\u2265", "\u2a7e", "\\ge", "\\geq", NULL};
    gw_parser ahead = *parser;
    gw_take_among(&ahead, ", ;");
    if (!gw_take(&ahead, "\\text{for}")) {
        gw_take_word(&ahead, "for");
    }
    if (!gw_take_word(&ahead, "all")) {
        gw_take_among(&ahead, "\\forall \u2200");
    }
    if (gw_take_kind(&ahead, GW_T_LETTER) && gw_take_any(&ahead, bounds) &&
        gw_take_kind(&ahead, GW_T_NUMBER)) {
        do {
            *parser = ahead;
        } while (gw_take_kind(&ahead, GW_T_COMMA) &&
                 (gw_take_kind(&ahead, GW_T_NUMBER) || gw_take_kind(&ahead, GW_T_DOTS)));
    }
}

static bool take_end(gw_parser *parser)
{
    static const char *const moduli[] = {"(mod 2)", "\\pmod{2}", "\\pmod 2", NULL};
    gw_take_any(parser, moduli);
    pass_range(parser);
    return gw_take_ending(parser) || gw_refuse_token(parser);
}

/* Renames the variables so that `oldest` is x_0, and drops the term `dropped`, if it is there. */
static void set_terms(gw_rule *out, const gw_terms *sum, int64_t oldest, const uint64_t *dropped,
                      const gw_logic *in)
{
    out->terms.count = 0;
    for (size_t i = 0; i < sum->count; i++) {
        uint64_t term = 0;
        if (dropped != NULL && sum->items[i] == *dropped) {
            continue;
        }
        for (uint64_t left = sum->items[i]; left != 0; left &= left - 1) {
            term |= UINT64_C(1) << (in->variables[__builtin_ctzll(left)].index - oldest);
        }
        gw_terms_push(&out->terms, term);
    }
    gw_terms_tidy(&out->terms);
}

static bool set_stages(gw_rule *out, int64_t stages, const gw_variable *at, const gw_logic *in)
{
    out->stages = (uint32_t)stages;
    if (stages == 0) {
        return GW_REFUSE_AT(in->parser, at->whole.text,
                            "this names only one bit, but a recurrence makes a bit from earlier "
                            "ones, like s[i] = s[i-3] + s[i-4]");
    }
    return stages <= GW_RULE_STAGES_MAX ||
           GW_LIMIT_AT(in->parser, at->whole.text,
                       "this needs %" PRId64 " stages, and a register has at most %d", stages,
                       GW_RULE_STAGES_MAX);
}

/* `sum` is zero, and `newest` must stand in it as a term of its own and in no other. */
static bool solve(gw_rule *out, const gw_terms *sum, const gw_variable *oldest,
                  const gw_variable *newest, const gw_logic *in)
{
    const uint64_t alone = UINT64_C(1) << (newest - in->variables);
    bool found = false;
    bool in_product = false;
    for (size_t i = 0; i < sum->count; i++) {
        found |= sum->items[i] == alone;
        in_product |= sum->items[i] != alone && (sum->items[i] & alone) != 0;
    }
    if (!found || in_product) {
        return GW_REFUSE_AT(in->parser, newest->whole.text,
                            "this does not fix its latest bit, %s; let that stand alone on one "
                            "side, like s[i+4] = s[i+1] + s[i]",
                            gw_mention_of(&newest->whole).text);
    }
    const int64_t first = oldest->letter == 0 ? GW_MIN(oldest->index, 0) : oldest->index;
    if (!set_stages(out, newest->index - first, newest, in)) {
        return false;
    }
    set_terms(out, sum, first, &alone, in);
    return true;
}

/* Refuses a function whose newest bit is past its last stage. `first` is the index of the oldest.
 */
static bool refuse_stage(const gw_variable *newest, int64_t first, const heading *name,
                         const gw_logic *in)
{
    const gw_reading *const how = in->parser->how;
    const gw_excerpt letter = gw_excerpt_of_bytes(newest->name, newest->name_length);
    const int64_t stages = newest->index - first + 1;
    char order[40] = "";
    if (name->stages == 0 && stages <= how->greatest_order) {
        snprintf(order, sizeof order, ", or add -n %" PRId64, stages);
    }
    return GW_REFUSE_AT(
        in->parser, newest->whole.text,
        "%s is past the last of %" PRIu32 " stages. A feedback function has as many "
        "stages as the order, unless its name shows them. For %" PRId64
        " stages, give it the name 'f(%s%" PRId64 ", ..., %s%" PRId64
        ") ='%s. Write a polynomial like x^4 + x + 1",
        gw_mention_of(&newest->whole).text, name->stages > 0 ? name->stages : how->order, stages,
        letter.text, first, letter.text, newest->index, order);
}

static bool make_rule(gw_rule *out, const gw_terms *sum, bool equation, const heading *name,
                      const gw_logic *in)
{
    const gw_variable *oldest = in->variables;
    const gw_variable *newest = in->variables;
    for (const gw_variable *v = in->variables; v < in->variables + in->count; v++) {
        oldest = v->index < oldest->index ? v : oldest;
        newest = v->index > newest->index ? v : newest;
    }
    gw_tell_notation(in->parser, GW_WRITTEN_AS_RECURRENCE);
    if (in->delays && in->complement != NULL) {
        return GW_REFUSE_AT(
            in->parser, in->complement,
            "delays make a polynomial, which has no complement; write a recurrence, "
            "like s[i] = s[i-4] + s[i-7] + 1");
    }
    if (newest->index < 0 && (in->delays || !equation)) {
        const uint64_t one = 0; /* among delays it is the new bit */
        if (!set_stages(out, -oldest->index, oldest, in)) {
            return false;
        }
        set_terms(out, sum, oldest->index, in->delays ? &one : NULL, in);
        return true;
    }
    if (in->count > 0 && (equation || oldest->index < 0)) {
        return solve(out, sum, oldest, newest, in);
    }
    out->stages = name->stages > 0 ? name->stages : in->parser->how->order;
    const int64_t first = name->from_one && oldest->index > 0;
    gw_tell_notation(in->parser, GW_WRITTEN_AS_FUNCTION);
    const int64_t needed = newest->index - first + 1;
    if (needed > out->stages) {
        return set_stages(out, needed, newest, in) && refuse_stage(newest, first, name, in);
    }
    if (first == 1) {
        gw_parser_note(in->parser,
                       "Counted the bits from 1, as the name does, with the oldest first.");
    } else if (oldest->index > 0) {
        gw_parser_note(in->parser, "The bits are counted from x0, the oldest, which this rule "
                                   "lacks; if your source counts otherwise, --expect finds how.");
    }
    set_terms(out, sum, first, NULL, in);
    return true;
}

bool gw_parse_feedback(gw_rule *out, gw_parser *parser)
{
    gw_logic in = {.parser = parser};
    heading name = {0};
    gw_terms sum = {0};
    gw_take_word(parser, "return");
    pass_names(&name, parser);
    bool done = gw_parse_logic(&sum, &in);
    const bool equation = done && (gw_take_kind(parser, GW_T_EQUALS) || gw_take(parser, "<=") ||
                                   gw_take_among(parser, "\u2190 \\gets \\leftarrow"));
    if (equation) {
        gw_terms side = {0};
        done = gw_parse_logic(&side, &in);
        for (size_t i = 0; i < side.count; i++) {
            gw_terms_push(&sum, side.items[i]);
        }
        gw_terms_clear(&side);
    }
    gw_terms_tidy(&sum);
    done = done && take_end(parser) && make_rule(out, &sum, equation, &name, &in);
    gw_terms_clear(&sum);
    return done;
}
