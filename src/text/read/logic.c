#include "logic.h"

#include "idiom.h"

/* The terms that multiplying out brackets may make, in one text. */
enum { EXPANSION_MAX = 1 << 22 };

static bool push_variable(gw_terms *out, const gw_variable *v, gw_logic *in)
{
    const gw_variable *const first = &in->variables[0];
    if (in->count > 0 && (!gw_same_name(first, v) || first->letter != v->letter ||
                          (first->kind == GW_INDEX_FLAT) != (v->kind == GW_INDEX_FLAT))) {
        return GW_REFUSE_AT(in->parser, v->whole.text,
                            "%s is not written like %s; give every bit the same name, and count "
                            "every index the same way%s",
                            gw_mention_of(&v->whole).text, gw_mention_of(&first->whole).text,
                            gw_same_name(first, v) ? "" : ". Leave out the input of a scrambler");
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
    in->delays |= v->kind == GW_INDEX_DELAY || v->kind == GW_INDEX_FLAT;
    gw_terms_push(out, UINT64_C(1) << k);
    return true;
}

static bool parse_brackets(gw_terms *out, gw_logic *in)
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
    const bool done = gw_parse_logic(out, in);
    in->depth--;
    return done && (!modular || gw_expect_modulus(parser)) && gw_take_close(parser, &open);
}

/* Here and below, `out` is as for gw_parse_logic. */
static bool parse_factor(gw_terms *out, gw_logic *in)
{
    gw_parser *const parser = in->parser;
    const char *const at = parser->token.text;
    bool negated = false;
    bool done = true;
    gw_variable v;
    while (gw_take_among(parser, GW_NEGATIONS)) {
        negated = !negated;
    }
    if (!gw_count_part(parser)) {
        return false;
    }
    if (gw_take_variable(&v, parser)) {
        negated ^= v.barred;
        done = push_variable(out, &v, in);
    } else if (gw_take_among(parser, "1 1.")) {
        gw_terms_push(out, 0);
    } else if (!gw_take_among(parser, "0 0.")) {
        done = parse_brackets(out, in);
    }
    while (done && gw_take_among(parser, "' \u2032 \u2019 \u2018")) {
        negated = !negated;
    }
    if (negated) {
        in->complement = at;
        gw_terms_push(out, 0);
    }
    return done;
}

static bool multiply(gw_terms *product, const gw_terms *factor, gw_logic *in, const char *at)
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

/* Passes the sign of a product. A factor on the same line needs none. */
static bool take_times(gw_parser *parser)
{
    gw_parser ahead = *parser;
    gw_variable v;
    if (gw_token_among(&parser->token, "\u2299 \\odot")) {
        gw_parser_note(parser, "Took the dot in a circle for a product; write xnor for the other "
                               "meaning that it has.");
    }
    if (gw_take_among(parser, "&")) {
        gw_take_among(parser, "&");
        return true;
    }
    if (gw_take_kind(parser, GW_T_TIMES) ||
        gw_take_among(parser, "and AND \u2227 \u2297 \u2299 \\wedge \\land \\otimes \\odot")) {
        return true;
    }
    if (ahead.token.new_line || gw_begins(ahead.token.text, "~^") || gw_take_ending(&ahead)) {
        return false;
    }
    const char *const at = ahead.token.text;
    if (gw_take_among(&ahead, ".")) {
        *parser = ahead;
        return true;
    }
    return (ahead.token.kind == GW_T_OPEN && *at != '<') ||
           gw_token_among(&ahead.token, GW_NEGATIONS) ||
           (!gw_begins(at, "mod") && gw_take_variable(&v, &ahead));
}

static bool parse_product(gw_terms *out, gw_logic *in)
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

/* Passes the sign of a sum. An xnor also adds 1 to it. */
static bool take_plus(gw_terms *sum, gw_logic *in)
{
    gw_parser *const parser = in->parser;
    const size_t verilog = gw_begins(parser->token.text, "~^");
    if (verilog > 0 || gw_token_among(&parser->token, "xnor XNOR Xnor")) {
        in->complement = parser->token.text;
        gw_move_to(parser, parser->token.text + (verilog > 0 ? verilog : parser->token.length));
        gw_terms_push(sum, 0);
        return true;
    }
    return gw_take_kind(parser, GW_T_PLUS) || gw_take_kind(parser, GW_T_MINUS) ||
           gw_take_among(parser, "^ xor XOR Xor \u22bb \u2a01 \\veebar \\bigoplus \\xor");
}

static bool parse_sum(gw_terms *out, gw_logic *in)
{
    static const char *const moduli[] = {"mod 2", "\\bmod 2", NULL};
    gw_terms term = {0};
    bool done = true;
    gw_take_kind(in->parser, GW_T_MINUS);
    do {
        term.count = 0;
        done = parse_product(&term, in);
        for (size_t i = 0; i < term.count; i++) {
            gw_terms_push(out, term.items[i]);
        }
    } while (done && take_plus(out, in));
    gw_terms_clear(&term);
    gw_parser ahead = *in->parser;
    if (gw_take_any(&ahead, moduli) || (gw_take_among(&ahead, "%") && gw_take(&ahead, "2"))) {
        *in->parser = ahead;
    }
    return done;
}

/* a or b is a + b + ab. */
bool gw_parse_logic(gw_terms *out, gw_logic *in)
{
    gw_parser *const parser = in->parser;
    bool done = parse_sum(out, in);
    for (const char *at = parser->token.text;
         done && (gw_take(parser, "||") || gw_take_among(parser, "| or OR \u2228 \\vee \\lor"));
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
