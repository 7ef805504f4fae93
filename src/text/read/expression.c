#include "expression.h"

#include "exponent.h"
#include "idiom.h"
#include "numeral.h"
#include "preamble.h"
#include "ring.h"
#include "run_of_powers.h"
#include "gammawalk/core/paper/gamma.h"
#include "gammawalk/text/escape.h"

#include <inttypes.h>
#include <string.h>

typedef struct {
    gw_parser *parser;
    gw_budget budget;
    const char *begin;
    gw_token variable; /* as first written, with any subscript */
    gw_token bits;     /* the first coefficient that may be a string of bits instead */
    uint32_t depth;
    bool formula; /* the text holds something that mistyped bits would not */
    bool summed;  /* a sign was met outside all brackets */
    bool cautioned;
    bool reduced; /* a coefficient was neither 0 nor 1 */
} reader;

/* What a power began with, which decides what may follow it without a sign. */
typedef enum { CONSTANT, VARIABLE, BRACKETS } base_kind;

static bool parse_sum(gw_operand *out, reader *in);
static bool parse_equation(gw_operand *out, reader *in);

static bool parse_constant(gw_operand *out, reader *in)
{
    const gw_token *const token = &in->parser->token;
    uint64_t value = 0;
    if (!gw_token_value(&value, token) || (token->decimal && value == UINT64_MAX)) {
        return GW_REFUSE_AT(in->parser, token->text, "%s is not a coefficient; write 0 or 1",
                            gw_mention_of(token).text);
    }
    out->nonzero = (token->decimal ? value : (uint64_t)token->digits[token->length - 1]) & 1;
    in->reduced |= value > 1;
    if (in->bits.length == 0 && token->digits_length > 1 &&
        strspn(token->text, "01_'") + token->decimal >= token->length) {
        in->bits = *token;
    }
    gw_advance(in->parser);
    return true;
}

static bool parse_variable(gw_operand *out, reader *in)
{
    gw_parser *const parser = in->parser;
    gw_token name = parser->token;
    name.length += gw_subscript_length(name.text + name.length);
    if (in->variable.length == 0) {
        in->variable = name;
        /* A letter among digits, as in 10O11 or 1x01, is a mistyped bit and no sign of a formula.
         */
        in->formula |= !gw_token_among(&name, "O o I l") &&
                       (name.text == parser->source->text || !gw_is_digit(name.text[-1]));
    } else if (name.length != in->variable.length ||
               memcmp(name.text, in->variable.text, name.length) != 0) {
        return GW_REFUSE_AT(parser, name.text,
                            "there are two variables, %s and %s; write the polynomial in one",
                            gw_excerpt_of_bytes(in->variable.text, in->variable.length).text,
                            gw_excerpt_of_bytes(name.text, name.length).text);
    }
    gw_move_to(parser, name.text + name.length);
    *out = (gw_operand){.nonzero = true, .shift = 1};
    return true;
}

/* F or F(x): the sum of all powers below 2^n - 1. */
static bool parse_all_ones(gw_operand *out, reader *in)
{
    gw_parser *const parser = in->parser;
    const char *const at = parser->token.text;
    in->formula = true;
    if (!gw_check_has_order(parser)) {
        return false;
    }
    gw_advance(parser);
    if (parser->token.kind == GW_T_CARET || parser->token.kind == GW_T_RAISED) {
        return GW_REFUSE_AT(parser, at,
                            "F means 1 + x + ... + x^(2^n - 2); write F(x)^2 for its power, or "
                            "take another letter for the variable");
    }
    gw_parser ahead = *parser;
    if (!parser->token.new_line && !gw_take_ending(&ahead) && gw_take(parser, "(")) {
        gw_operand variable = {0};
        if (parser->token.kind != GW_T_LETTER || gw_peek(parser).shape != '(' ||
            gw_peek(parser).kind != GW_T_CLOSE) {
            return GW_REFUSE_AT(parser, at, "F takes only its variable; write F(x), or F * (...)");
        }
        if (!parse_variable(&variable, in) || !gw_take(parser, ")")) {
            return false;
        }
    }
    const uint32_t terms = gw_gamma_size(parser->how->order);
    gw_parser_note(parser, "Took F = 1 + x + ... + x^%" PRIu32 ", for order %" PRIu32 ".",
                   terms - 1, parser->how->order);
    return gw_operand_add_run(out, 0, 1, terms, &in->budget, at);
}

/* Factors with their powers, after the first bracket: Magma's [ <x + 1, 2>, <x, 1> ], Sage's
 * [(x + 1, 2), (x, 1)] or Mathematica's {{1 + x, 2}, {x, 1}}. */
static bool parse_factor_list(gw_operand *out, reader *in)
{
    gw_parser *const parser = in->parser;
    bool done = true;
    out->nonzero = true;
    do {
        const gw_token open = parser->token;
        gw_operand factor = {0};
        uint64_t power = 0;
        done = (gw_take_kind(parser, GW_T_OPEN) || gw_refuse_token(parser)) &&
               parse_sum(&factor, in) && (gw_take(parser, ",") || gw_refuse_token(parser)) &&
               gw_parse_exponent(&power, parser, in->depth) && gw_take_close(parser, &open) &&
               gw_operand_raise(&factor, power, &in->budget, open.text) &&
               gw_operand_multiply(out, &factor, &in->budget, open.text);
        gw_bits_clear(&factor.rest);
    } while (done && gw_take_kind(parser, GW_T_COMMA));
    return done;
}

static bool parse_brackets(gw_operand *out, reader *in, gw_callee call)
{
    gw_parser *const parser = in->parser;
    const gw_token open = parser->token;
    if (open.kind != GW_T_OPEN && open.kind != GW_T_FONT) {
        return gw_refuse_token(parser);
    }
    if (!gw_check_depth(parser, in->depth)) {
        return false;
    }
    gw_advance(parser);
    in->depth++;
    const bool factors = (open.shape == '[' && *parser->token.text == '<') ||
                         (open.text == in->begin && open.shape != '(' && gw_at_pair(parser));
    const bool done = factors                  ? parse_factor_list(out, in)
                      : open.kind == GW_T_FONT ? parse_equation(out, in)
                                               : parse_sum(out, in);
    in->depth--;
    if (!done || (call == GW_CALLEE_MODULAR && !gw_expect_modulus(parser))) {
        return false;
    }
    if (call != GW_CALLEE_NONE && !gw_pass_arguments(parser, true)) {
        return false;
    }
    if (call == GW_CALLEE_NONE && parser->token.kind == GW_T_COMMA) {
        return GW_REFUSE_AT(parser, parser->token.text,
                            "a list of polynomials is not one polynomial; write a product like "
                            "(x + 1)(x^2 + x + 1)");
    }
    return gw_take_close(parser, &open);
}

static bool parse_fraction(gw_operand *out, reader *in)
{
    const char *const at = in->parser->token.text;
    gw_operand below = {0};
    gw_advance(in->parser);
    const bool done = parse_brackets(out, in, GW_CALLEE_NONE) &&
                      parse_brackets(&below, in, GW_CALLEE_NONE) &&
                      gw_operand_divide(out, &below, &in->budget, at);
    gw_bits_clear(&below.rest);
    return done;
}

/* \sum_{i=0}^{14} x^i, the only sum that has a meaning without more definitions. */
static bool parse_sigma(gw_operand *out, reader *in)
{
    gw_parser *const parser = in->parser;
    const char *const at = parser->token.text;
    gw_operand variable = {0};
    uint64_t from = 0;
    uint64_t to = 0;
    gw_advance(parser);
    const bool opened = gw_take(parser, "_{");
    const char index = *parser->token.text;
    const char plain[] = {'^', index, '\0'};
    const char braced[] = {'^', '{', index, '}', '\0'};
    if (opened && gw_is_letter(index) && gw_take_kind(parser, GW_T_LETTER) &&
        gw_take(parser, "=") && gw_parse_exponent(&from, parser, in->depth) &&
        gw_take(parser, "}^") && gw_parse_exponent(&to, parser, in->depth) && from <= to &&
        parser->token.kind == GW_T_LETTER && parse_variable(&variable, in) &&
        (gw_take(parser, plain) || gw_take(parser, braced))) {
        return gw_operand_add_run(out, (size_t)from, 1, (size_t)(to - from + 1), &in->budget, at);
    }
    return GW_REFUSE_AT(parser, at, "this sum must be of the form \\sum_{i=0}^{14} x^i");
}

/* Passes any P! before a value. Once a variable was seen, a new name is a second variable. */
static void pass_coercion(reader *in)
{
    gw_parser *const parser = in->parser;
    if (in->variable.length == 0) {
        gw_adopt_ring_name(parser, false);
    }
    if (parser->token.kind == GW_T_WORD || gw_at_ring_name(parser)) {
        gw_take_coercion(parser);
    }
}

static bool parse_primary(gw_operand *out, base_kind *kind, reader *in)
{
    gw_parser *const parser = in->parser;
    const gw_token *const token = &parser->token;
    *kind = CONSTANT;
    if (gw_take_element(&out->nonzero, parser)) {
        return true;
    }
    pass_coercion(in);
    const bool named = token->kind == GW_T_WORD || gw_at_ring_name(parser);
    const gw_callee call = named ? gw_take_call(parser) : GW_CALLEE_NONE;
    if (token->kind == GW_T_NUMBER) {
        return parse_constant(out, in);
    }
    if (token->kind == GW_T_LETTER) {
        const bool all_ones = *token->text == 'F';
        *kind = all_ones ? CONSTANT : VARIABLE;
        return all_ones ? parse_all_ones(out, in) : parse_variable(out, in);
    }
    *kind = BRACKETS;
    if (token->kind == GW_T_COMMAND) {
        in->formula = true;
        if (gw_token_among(token, "\\frac \\dfrac \\tfrac")) {
            return parse_fraction(out, in);
        }
        if (gw_token_among(token, "\\sum")) {
            return parse_sigma(out, in);
        }
    }
    if (token->kind == GW_T_WORD && gw_take_degrees_name(parser)) {
        in->formula = true;
        return gw_parse_degrees(out, &in->budget, in->depth);
    }
    return parse_brackets(out, in, call);
}

static bool parse_power(gw_operand *out, base_kind *kind, reader *in)
{
    gw_parser *const parser = in->parser;
    const gw_token *const token = &parser->token;
    if (!gw_count_part(parser) || !parse_primary(out, kind, in)) {
        return false;
    }
    const bool lowered = token->kind == GW_T_NUMBER && !token->new_line &&
                         (*kind == VARIABLE || (*kind == BRACKETS && !token->spaced));
    if (!lowered && token->kind != GW_T_RAISED && !gw_take_kind(parser, GW_T_CARET)) {
        return true;
    }
    in->formula |= !lowered;
    const char *const at = token->text;
    uint64_t exponent = 0;
    if (lowered && *at == '0' && token->digits_length > 1) {
        return gw_refuse_token(parser);
    }
    if (!gw_parse_exponent(&exponent, parser, in->depth)) {
        return false;
    }
    if (token->kind == GW_T_CARET || token->kind == GW_T_RAISED) {
        return GW_REFUSE_AT(parser, token->text,
                            "a power of a power has two readings; write (x^2)^3 or x^(2^3)");
    }
    return gw_operand_raise(out, exponent, &in->budget, at);
}

/* Whether a factor follows with no sign before it. On a new line that is more likely a second
 * polynomial, unless brackets meet. */
static bool factor_follows(const gw_parser *parser, base_kind last)
{
    const gw_token *const token = &parser->token;
    if (token->kind == GW_T_OPEN) {
        gw_parser ahead = *parser;
        return (!token->new_line || last == BRACKETS) && !gw_take_ending(&ahead);
    }
    return !token->new_line && (token->kind == GW_T_LETTER || token->kind == GW_T_FONT ||
                                (token->kind == GW_T_COMMAND && gw_begins(token->text, "\\frac")));
}

static bool parse_term(gw_operand *out, reader *in)
{
    gw_parser *const parser = in->parser;
    base_kind last = CONSTANT;
    /* In x + 1 x^2 + x + 1 two factors lack their brackets, unless every term has a coefficient. */
    const gw_token first = parser->token;
    bool ends_factor =
        gw_token_among(&first, "1") && in->summed && !gw_is_digit(*in->begin) && !in->cautioned;
    bool done = parse_power(out, &last, in);
    for (bool divided = false; done;) {
        const gw_token sign = parser->token;
        const bool written = gw_take_kind(parser, GW_T_TIMES) || gw_take_kind(parser, GW_T_SLASH);
        if (!written && !factor_follows(parser, last)) {
            break;
        }
        if (!written && divided) {
            return GW_REFUSE_AT(parser, sign.text,
                                "this factor may be above or below the division; write F/(a*b) or "
                                "(F/a)*b");
        }
        if (gw_begins(sign.text, "//") && sign.spaced && in->summed && in->depth == 0) {
            return GW_REFUSE_AT(parser, sign.text,
                                "'//' may divide the last term or begin a comment; write / or #");
        }
        if (!written && sign.new_line) {
            gw_parser_note(parser, "Joined the lines into one product.");
        }
        if (ends_factor && sign.spaced && sign.kind != GW_T_SLASH) {
            in->cautioned = true;
            gw_parser_caution(
                parser,
                "Took the 1 at %s for a coefficient of what follows it. If it ends a factor, write "
                "the product like (x + 1)(x^3 + x + 1).",
                gw_place_of(parser->source, first.text).text);
        }
        ends_factor = false;
        const base_kind before = last;
        gw_operand factor = {0};
        divided = sign.kind == GW_T_SLASH;
        done = parse_power(&factor, &last, in) &&
               (written || before != VARIABLE || last != VARIABLE ||
                GW_REFUSE_AT(parser, sign.text, "a + or a * is missing before this term")) &&
               (divided ? gw_operand_divide(out, &factor, &in->budget, sign.text)
                        : gw_operand_multiply(out, &factor, &in->budget, sign.text));
        in->formula |= written && in->variable.length > 0;
        gw_bits_clear(&factor.rest);
    }
    return done;
}

/* Minus is plus, and "+ -" is one sign. */
static bool take_sign(gw_parser *parser)
{
    const bool plus = gw_take_kind(parser, GW_T_PLUS);
    return gw_take_kind(parser, GW_T_MINUS) || plus;
}

/* The signs beside dots are often left out, as in 1 + x + ... x^14. */
static bool run_goes_on(const gw_parser *parser, bool after_dots)
{
    const gw_token_kind next = parser->token.kind;
    return after_dots ? next == GW_T_LETTER || next == GW_T_NUMBER
                      : next == GW_T_DOTS && gw_peek(parser).kind != GW_T_END;
}

static bool parse_sum(gw_operand *out, reader *in)
{
    gw_parser *const parser = in->parser;
    gw_run_of_powers run = {0};
    take_sign(parser);
    for (;;) {
        const char *const at = parser->token.text;
        gw_operand term = {0};
        const bool dots = gw_take_kind(parser, GW_T_DOTS);
        const bool done = dots ? gw_run_dots(&run, at, out, &in->budget)
                               : parse_term(&term, in) &&
                                     gw_operand_add(out, &term, &in->budget, at) &&
                                     gw_run_term(&run, gw_operand_power(&term), out, &in->budget);
        gw_bits_clear(&term.rest);
        if (!done || !(take_sign(parser) || run_goes_on(parser, dots))) {
            return done && gw_run_end(&run, out, &in->budget);
        }
        in->formula = true;
        in->summed |= in->depth == 0;
    }
}

/* Every side must be the same polynomial, but for the 0 in "x^4 + x + 1 = 0". */
static bool parse_equation(gw_operand *out, reader *in)
{
    gw_parser *const parser = in->parser;
    gw_take_names(parser);
    bool done = parse_sum(out, in);
    while (done && parser->token.kind == GW_T_EQUALS && gw_peek(parser).kind != GW_T_END) {
        const char *const at = parser->token.text;
        gw_operand side = {0};
        gw_advance(parser);
        gw_take_names(parser);
        const bool root = gw_token_among(&parser->token, "0 0.");
        done = parse_sum(&side, in) &&
               ((root && !side.nonzero) || gw_operand_add(&side, out, &in->budget, at)) &&
               gw_operand_expand(&side, &in->budget, at) &&
               (!side.nonzero ||
                GW_REFUSE_AT(parser, at, "the two sides differ; give one polynomial"));
        gw_bits_clear(&side.rest);
    }
    return done;
}

bool gw_parse_expression(gw_poly *out, bool *formula, gw_parser *parser)
{
    reader in = {.parser = parser, .budget = {.parser = parser}, .begin = parser->token.text};
    gw_operand value = {0};
    bool done = parse_equation(&value, &in) &&
                (gw_take_ending(parser) || gw_refuse_token(parser)) &&
                gw_operand_expand(&value, &in.budget, parser->token.text);
    if (in.bits.length > 0 && (done || parser->outcome->error.fault == GW_REFUSED)) {
        done = GW_REFUSE_AT(parser, in.bits.text,
                            "%s may be a string of bits or one decimal coefficient; write bits as "
                            "terms, such as x^2 + 1 for 101, and a coefficient as 0 or 1",
                            gw_mention_of(&in.bits).text);
    }
    if (done && in.formula && in.reduced) {
        gw_parser_note(parser, "Took the coefficients mod 2.");
    }
    *formula = in.formula;
    gw_bits_swap(out, &value.rest);
    gw_bits_clear(&value.rest);
    return done;
}
