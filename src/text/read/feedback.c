#include "feedback.h"

#include "idiom.h"
#include "preamble.h"
#include "variable.h"
#include "gammawalk/core/base/memory.h"

#include <inttypes.h>
#include <string.h>

/* The terms that multiplying out brackets may make, in one text. */
enum { EXPANSION_MAX = 1 << 22 };

/* Until the range of the indices is known, bit k of a term stands for variables[k]. */
typedef struct {
    gw_parser *parser;
    gw_variable variables[GW_RULE_STAGES_MAX];
    uint32_t count;
    uint32_t depth;
    uint64_t expanded;
    uint32_t stages; /* as a name such as f(x0, x1, x2) shows them; otherwise 0 */
    bool from_one;   /* that name counts the bits from 1 */
    bool delays;
} reader;

static bool parse_either(gw_terms *out, reader *in);

static bool take_among(gw_parser *parser, const char *spellings)
{
    return gw_token_among(&parser->token, spellings) && gw_take_kind(parser, parser->token.kind);
}

static bool push_variable(gw_terms *out, const gw_variable *v, reader *in)
{
    const gw_variable *const first = &in->variables[0];
    if (in->count > 0 && (!gw_same_name(first, v) || first->letter != v->letter)) {
        return GW_REFUSE_AT(in->parser, v->whole.text,
                            "%s is not written like %s; give every bit the same name, and count "
                            "every index the same way",
                            gw_mention_of(&v->whole).text, gw_mention_of(&first->whole).text);
    }
    uint32_t k = 0;
    while (k < in->count && in->variables[k].index != v->index) {
        k++;
    }
    if (k == GW_RULE_STAGES_MAX) {
        return GW_LIMIT_AT(in->parser, v->whole.text, "a rule may name at most %d different bits",
                           GW_RULE_STAGES_MAX);
    }
    if (k == in->count) {
        in->variables[in->count++] = *v;
    }
    in->delays |= v->kind == GW_INDEX_DELAY;
    gw_terms_push(out, UINT64_C(1) << k);
    return true;
}

static bool parse_brackets(gw_terms *out, reader *in)
{
    gw_parser *const parser = in->parser;
    const bool modular = gw_take_word(parser, "mod Mod");
    const gw_token open = parser->token;
    if (open.kind != GW_T_OPEN && open.kind != GW_T_FONT) {
        return gw_refuse_token(parser);
    }
    if (!gw_check_depth(parser, in->depth)) {
        return false;
    }
    gw_advance(parser);
    in->depth++;
    const bool done = parse_either(out, in);
    in->depth--;
    return done && (!modular || gw_expect_modulus(parser)) && gw_take_close(parser, &open);
}

static const char negations[] = "! ~ \u00ac not NOT \\neg \\lnot \\overline \\bar";

/* Here and below, `out` is empty at first and may be left untidy. */
static bool parse_factor(gw_terms *out, reader *in)
{
    gw_parser *const parser = in->parser;
    bool negated = false;
    bool done = true;
    gw_variable v;
    while (take_among(parser, negations)) {
        negated = !negated;
    }
    if (!gw_count_part(parser)) {
        return false;
    }
    if (gw_take_variable(&v, parser)) {
        done = push_variable(out, &v, in);
    } else if (take_among(parser, "1 1.")) {
        gw_terms_push(out, 0);
    } else if (!take_among(parser, "0 0.")) {
        done = parse_brackets(out, in);
    }
    if (negated != (done && take_among(parser, "' \u2032"))) {
        gw_terms_push(out, 0);
    }
    return done;
}

static bool multiply(gw_terms *product, const gw_terms *factor, reader *in, const char *at)
{
    if (in->delays) {
        return GW_REFUSE_AT(in->parser, at,
                            "write delays as one sum, like 1 + z^-4 + z^-7, and a product of "
                            "earlier bits like s[i-1]*s[i-2]");
    }
    if (product->count == 1 && factor->count == 1) {
        product->items[0] |= factor->items[0];
        return true;
    }
    in->expanded += (uint64_t)product->count * factor->count;
    if (in->expanded > EXPANSION_MAX) {
        return GW_LIMIT_AT(in->parser, at,
                           "multiplying this out would pass the limit of %d terms; give the rule "
                           "as a sum of products",
                           EXPANSION_MAX);
    }
    gw_terms_multiply(product, factor);
    return gw_parser_tick(in->parser);
}

/* Passes the sign of a product. A factor on the same line needs none, and C's & is a blank. */
static bool take_times(gw_parser *parser)
{
    gw_parser ahead = *parser;
    gw_variable v;
    if (gw_take_kind(parser, GW_T_TIMES) ||
        take_among(parser, "and AND \u2227 \u2297 \u2299 \\wedge \\land \\otimes \\odot")) {
        return true;
    }
    if (ahead.token.new_line || gw_take_ending(&ahead)) {
        return false;
    }
    const char *const at = ahead.token.text;
    if (take_among(&ahead, ".")) {
        *parser = ahead;
        return true;
    }
    const bool after_and = at[-1] == '&' || (at[-1] == ' ' && at[-2] == '&');
    return after_and ? ahead.token.kind != GW_T_PLUS && ahead.token.kind != GW_T_EQUALS
                     : (ahead.token.kind == GW_T_OPEN && *at != '<') ||
                           gw_token_among(&ahead.token, negations) ||
                           (!gw_begins(at, "mod") && gw_take_variable(&v, &ahead));
}

static bool parse_product(gw_terms *out, reader *in)
{
    bool done = parse_factor(out, in);
    for (const char *at = in->parser->token.text; done && take_times(in->parser);
         at = in->parser->token.text) {
        gw_terms factor = {0};
        done = parse_factor(&factor, in) && multiply(out, &factor, in, at);
        gw_terms_clear(&factor);
    }
    return done;
}

static void append(gw_terms *sum, const gw_terms *more)
{
    for (size_t i = 0; i < more->count; i++) {
        gw_terms_push(sum, more->items[i]);
    }
}

static bool take_plus(gw_parser *parser)
{
    return gw_take_kind(parser, GW_T_PLUS) || gw_take_kind(parser, GW_T_MINUS) ||
           take_among(parser, "^ xor XOR Xor \u22bb \u2a01 \\veebar \\bigoplus \\xor");
}

static bool parse_sum(gw_terms *out, reader *in)
{
    static const char *const moduli[] = {"mod 2", "\\bmod 2", NULL};
    gw_terms term = {0};
    bool done = true;
    gw_take_kind(in->parser, GW_T_MINUS);
    do {
        term.count = 0;
        done = parse_product(&term, in);
        append(out, &term);
    } while (done && take_plus(in->parser));
    gw_terms_clear(&term);
    gw_parser ahead = *in->parser;
    if (gw_take_any(&ahead, moduli) || (take_among(&ahead, "%") && gw_take(&ahead, "2"))) {
        *in->parser = ahead;
    }
    return done;
}

/* a or b is a + b + ab. */
static bool parse_either(gw_terms *out, reader *in)
{
    gw_parser *const parser = in->parser;
    bool done = parse_sum(out, in);
    for (const char *at = parser->token.text;
         done && (gw_take(parser, "||") || take_among(parser, "| or OR \u2228 \\vee \\lor"));
         at = parser->token.text) {
        gw_terms other = {0};
        done = parse_sum(&other, in);
        gw_terms_push(out, 0);
        gw_terms_push(&other, 0);
        done = done && multiply(out, &other, in, at);
        gw_terms_push(out, 0);
        gw_terms_clear(&other);
    }
    return done;
}

/* The arguments in a name, as in f(x0, x1, x2) or f(x_1, ..., x_n), show from where the bits are
 * counted, and perhaps how many there are. */
static void read_arguments(reader *in, const char *end, const gw_variable *like)
{
    gw_parser name = *in->parser;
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
    in->from_one = lowest == 1;
    if (last.letter == 0 && highest - lowest < GW_RULE_STAGES_MAX) {
        in->stages = (uint32_t)(highest - lowest + 1);
    }
}

/* What stands before "=" is a name, unless it is a bit of the same sequence as the next. */
static void pass_names(reader *in)
{
    gw_parser before = *in->parser;
    gw_parser after = before;
    gw_variable left;
    gw_variable right = {0};
    if (!gw_take_names(&after)) {
        return;
    }
    gw_parser ahead = after;
    bool found = false;
    while (ahead.token.kind != GW_T_END && !(found = gw_take_variable(&right, &ahead))) {
        gw_advance(&ahead);
    }
    const bool is_bit =
        gw_take_variable(&left, &before) &&
        (!found || gw_same_name(&left, &right) || (left.letter != 0 && right.letter != 0));
    if (!is_bit) {
        read_arguments(in, after.token.text, &right);
        *in->parser = after;
    }
}

/* "for i >= 0" and the like say nothing about the rule. */
static void pass_range(gw_parser *parser)
{
    static const char *const bounds[] = {">=", ">", "=", "\u2265", "\u2a7e", "\\ge", "\\geq", NULL};
    gw_parser ahead = *parser;
    take_among(&ahead, ", ;");
    if (!gw_take(&ahead, "\\text{for}")) {
        gw_take_word(&ahead, "for");
    }
    if (!gw_take_word(&ahead, "all")) {
        take_among(&ahead, "\\forall \u2200");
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
                      const reader *in)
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

static bool set_stages(gw_rule *out, int64_t stages, const gw_variable *at, const reader *in)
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
                  const gw_variable *newest, const reader *in)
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

bool gw_check_stage(const gw_parser *parser, const gw_token *at, uint64_t index, uint32_t stages)
{
    return index < stages ||
           GW_REFUSE_AT(parser, at->text,
                        "%s is past the last of %" PRIu32 " stages, x0 to x%" PRIu32
                        ". A feedback function has as many as the order, so give that with -n; or "
                        "write a polynomial like x^4 + x + 1, or taps like --taps 4,3",
                        gw_mention_of(at).text, stages, stages - 1);
}

static bool make_rule(gw_rule *out, const gw_terms *sum, bool equation, const reader *in)
{
    const gw_variable *oldest = in->variables;
    const gw_variable *newest = in->variables;
    for (const gw_variable *v = in->variables; v < in->variables + in->count; v++) {
        oldest = v->index < oldest->index ? v : oldest;
        newest = v->index > newest->index ? v : newest;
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
    out->stages = in->stages > 0 ? in->stages : in->parser->how->order;
    const int64_t first = in->from_one && oldest->index > 0;
    if (!gw_check_stage(in->parser, &newest->whole, (uint64_t)(newest->index - first),
                        out->stages)) {
        return false;
    }
    if (first == 1) {
        gw_parser_note(in->parser,
                       "Counted the bits from 1, as the name does, with the oldest first.");
    } else if (oldest->index > 0) {
        gw_parser_note(in->parser, "The bits are counted from x0, the oldest, which this rule "
                                   "lacks; --taps counts back from the new bit instead.");
    }
    set_terms(out, sum, first, NULL, in);
    return true;
}

bool gw_parse_feedback(gw_rule *out, gw_parser *parser)
{
    reader in = {.parser = parser};
    gw_terms sum = {0};
    gw_take_word(parser, "return");
    pass_names(&in);
    bool done = parse_either(&sum, &in);
    const bool equation = done && (gw_take_kind(parser, GW_T_EQUALS) || gw_take(parser, "<=") ||
                                   take_among(parser, "\u2190 \\gets \\leftarrow"));
    if (equation) {
        gw_terms side = {0};
        done = parse_either(&side, &in);
        append(&sum, &side);
        gw_terms_clear(&side);
    }
    gw_terms_tidy(&sum);
    done = done && take_end(parser) && make_rule(out, &sum, equation, &in);
    gw_terms_clear(&sum);
    return done;
}
