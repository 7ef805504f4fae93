/* A feedback rule is a formula, a list of numbers, a polynomial, or one number that codes it. */
#include "gammawalk/text/read/read.h"

#include "feedback.h"
#include "items.h"
#include "layout.h"
#include "marks.h"
#include "numeral.h"
#include "preamble.h"
#include "read_poly.h"
#include "variable.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/write.h"

#include <inttypes.h>
#include <string.h>

enum { ECHO_WIDTH = 60 };

static bool set_linear(gw_rule *out, const gw_poly *p, const gw_parser *parser, const char *at)
{
    if (p->length < 2) {
        return GW_REFUSE_AT(parser, at,
                            "this comes to the constant %zu, which describes no register; give a "
                            "rule such as x^4 + x + 1, x0 + x1*x2 or --taps 4,3",
                            p->length);
    }
    if (p->length - 1 > GW_RULE_STAGES_MAX) {
        return GW_LIMIT_AT(parser, at, "this needs %zu stages, and a register has at most %d",
                           p->length - 1, GW_RULE_STAGES_MAX);
    }
    gw_rule_from_poly(out, p);
    return true;
}

/* The terms of the connection polynomial are the taps. Its 1 may have been left out. */
static bool set_connection(gw_rule *out, gw_poly *p, const gw_parser *parser, const char *at)
{
    if (p->length > 0) {
        gw_bits_set(p, 0, true);
    }
    gw_poly_reciprocal(p, p);
    return set_linear(out, p, parser, at);
}

static bool parse_polynomial(gw_rule *out, gw_parser *parser, bool connection)
{
    const char *const at = parser->token.text;
    gw_poly p = {0};
    parser->subject = GW_OF_POLY;
    const bool done = gw_parse_poly(&p, parser) && (connection ? set_connection(out, &p, parser, at)
                                                               : set_linear(out, &p, parser, at));
    gw_bits_clear(&p);
    return done;
}

static bool take_number(uint64_t *value, const gw_items *items)
{
    return (gw_token_value(value, &items->value) && items->value.kind == GW_T_NUMBER) ||
           GW_REFUSE_AT(
               items->parser, items->value.text,
               "%s is not a place in a register; write a whole number such as 7, or give a "
               "mask with --koopman",
               gw_mention_of(&items->value).text);
}

static bool add_tap(gw_poly *taps, const gw_items *items)
{
    const gw_token *const token = &items->value;
    uint64_t tap = 0;
    if (!take_number(&tap, items)) {
        return false;
    }
    if (tap > GW_RULE_STAGES_MAX) {
        return GW_LIMIT_AT(items->parser, token->text,
                           "the tap %s is too far back, since a register has at most %d stages; "
                           "write taps like 7,4",
                           gw_mention_of(token).text, GW_RULE_STAGES_MAX);
    }
    if (gw_poly_coefficient(taps, (size_t)tap)) {
        return GW_REFUSE_AT(items->parser, token->text,
                            "the tap %" PRIu64
                            " stands twice; list each once, as in 7,4. For a list of "
                            "coefficients, write --descending or --ascending in place of --taps",
                            tap);
    }
    gw_poly_add_term(taps, (size_t)tap);
    return true;
}

static bool parse_tap_list(gw_rule *out, gw_parser *parser)
{
    const char *const at = parser->token.text;
    gw_items items = {.parser = parser};
    gw_poly taps = {0};
    bool done = true;
    parser->subject = GW_OF_TAPS;
    gw_tell_notation(parser, GW_WRITTEN_AS_TAPS);
    while (done && (done = gw_items_next(&items)) && items.value.kind != GW_T_END) {
        done = add_tap(&taps, &items);
    }
    done = done && set_connection(out, &taps, parser, at);
    gw_bits_clear(&taps);
    return done;
}

/* Whether a sum comes, and not a list. */
static bool has_plus(gw_parser parser)
{
    for (uint32_t count = 0; count < GW_LOOKAHEAD_MAX && parser.token.kind != GW_T_END &&
                             parser.token.kind != GW_T_PLUS;
         count++) {
        gw_advance(&parser);
    }
    return parser.token.kind == GW_T_PLUS;
}

static bool parse_taps(void *out, gw_parser *parser)
{
    if (!gw_pass_preamble(parser)) {
        return false;
    }
    const char *const delay = gw_survey_variables(parser).delay;
    if (delay != NULL) {
        return gw_parse_feedback(out, parser) &&
               (gw_rule_is_linear(out) ||
                GW_REFUSE_AT(parser, delay, "write delays as one sum, like 1 + z^-4 + z^-7"));
    }
    return has_plus(*parser) ? parse_polynomial(out, parser, true) : parse_tap_list(out, parser);
}

/* Passes the digits of one number, with any of the marks that go with its base. */
static bool parse_digits(gw_poly *out, gw_parser *parser, uint32_t width)
{
    static const char *const marks[] = {"_8", "_{8}", "\u2088", "_16", "_{16}", NULL};
    const bool octal = width == 3;
    const gw_token open = parser->token;
    const bool bracketed = gw_take_kind(parser, GW_T_OPEN) || gw_take_kind(parser, GW_T_FONT);
    const char *const begin = parser->token.text;
    const char *const digits =
        begin + gw_begins(begin, octal ? "0o" : "0x") + gw_begins(begin, octal ? "0O" : "0X");
    const bool binary = gw_begins(begin, "0b") && parser->token.digits_length > 2;
    const size_t count = binary ? 0 : strspn(digits, octal ? "01234567" : "0123456789abcdefABCDEF");
    const char *end = digits + count;
    for (size_t i = GW_MIN(count, GW_RULE_STAGES_MAX); i > 0; i--) {
        gw_bits_push_word(out, gw_digit_value(digits[i - 1]), width);
    }
    gw_poly_trim(out);
    /* Peterson's table puts a letter after each entry, and C puts a type. */
    end += count == 0 ? 0 : octal ? *end >= 'A' && *end <= 'H' : strspn(end, "uUlLh");
    gw_move_to(parser, end);
    gw_take_any(parser, marks);
    if (bracketed && parser->token.kind == GW_T_CLOSE && parser->token.shape == open.shape) {
        gw_advance(parser);
        gw_take_any(parser, marks);
    }
    return (count > 0 && count <= GW_RULE_STAGES_MAX && gw_take_ending(parser)) ||
           GW_REFUSE_AT(parser, count > GW_RULE_STAGES_MAX ? begin : parser->token.text, "%s",
                        octal ? "--octal takes one number of digits 0 to 7, like 45 for x^5 + x^2 "
                                "+ 1, for at most 64 stages"
                              : "--koopman takes one hexadecimal number, like 0xb354, for at most "
                                "64 stages");
}

static void note_code(const gw_parser *parser, const char *what, const gw_poly *p)
{
    gw_buffer terms = {0};
    gw_write_poly_within(&terms, p, ECHO_WIDTH);
    gw_parser_note(parser, "Read %s polynomial %s.", what, gw_buffer_text(&terms));
    gw_tell_notation(parser, GW_WRITTEN_AS_CODE);
    gw_buffer_clear(&terms);
}

static bool parse_octal(void *out, gw_parser *parser)
{
    gw_poly p = {0};
    const char *const at = parser->token.text;
    const bool done =
        gw_pass_preamble(parser) && parse_digits(&p, parser, 3) && set_linear(out, &p, parser, at);
    if (done) {
        note_code(parser, "the octal as the characteristic", &p);
    }
    gw_bits_clear(&p);
    return done;
}

static bool parse_koopman(void *out, gw_parser *parser)
{
    gw_poly mask = {0};
    gw_poly p = {0};
    const char *const at = parser->token.text;
    bool done = gw_pass_preamble(parser) && parse_digits(&mask, parser, 4);
    if (done && mask.length > 0) {
        gw_poly_set_word(&p, 1);
        gw_poly_add_shifted(&p, &mask, 1);
        note_code(parser, "Koopman's number as the connection", &p);
    }
    done = done && set_connection(out, &p, parser, at);
    gw_bits_clear(&mask);
    gw_bits_clear(&p);
    return done;
}

/* Whether the text is a list like 0,1,2,(1,2). Coefficients have no inner brackets, and repeat.
 * `outer` gets the number of brackets around all of it. */
static bool is_index_list(uint32_t *outer, gw_parser parser)
{
    gw_items items = {.parser = &parser};
    uint32_t deepest = 0;
    uint64_t last = 0;
    bool rising = parser.how->direction == GW_DIRECTION_UNKNOWN;
    *outer = GW_BRACKETS_MAX;
    while (gw_items_next(&items)) {
        uint64_t index = 0;
        if (items.value.kind == GW_T_END) {
            return items.count > 1 && (rising || deepest > *outer);
        }
        if (!gw_token_value(&index, &items.value) || items.value.length > 3) {
            break;
        }
        rising &= items.count == 1 ? index == 0 : index > last;
        last = index;
        *outer = GW_MIN(*outer, items.nesting);
        deepest = GW_MAX(deepest, items.nesting);
    }
    return false;
}

static bool check_index(const gw_parser *parser, const gw_token *token, uint64_t index)
{
    if (index < parser->how->order) {
        return true;
    }
    if (index < parser->how->greatest_order) {
        return GW_REFUSE_AT(
            parser, token->text,
            "%s is past the last of %" PRIu32 " stages, x0 to x%" PRIu32
            ". Such a list has as many stages as the order, so add -n %" PRIu64 " or more",
            gw_mention_of(token).text, parser->how->order, parser->how->order - 1, index + 1);
    }
    return GW_REFUSE_AT(
        parser, token->text,
        "%s is past the last stage of any order; write a longer rule as a recurrence, "
        "like s[i+31] = s[i+3] + s[i]",
        gw_mention_of(token).text);
}

/* Dubrova's list: the indices of the variables, those of a product in brackets. */
static bool parse_index_list(gw_rule *out, gw_parser *parser, uint32_t outer)
{
    gw_items items = {.parser = parser};
    gw_terms *const terms = &out->terms;
    bool done = true;
    out->stages = parser->how->order;
    terms->count = 0;
    gw_tell_notation(parser, GW_WRITTEN_AS_INDICES);
    while ((done = gw_items_next(&items)) && items.value.kind != GW_T_END) {
        uint64_t index = 0;
        if (!take_number(&index, &items) || !check_index(parser, &items.value, index)) {
            return false;
        }
        if (items.nesting == outer || (items.parted & GW_BY_BRACKET)) {
            gw_terms_push(terms, 0);
        }
        terms->items[terms->count - 1] |= UINT64_C(1) << index;
    }
    gw_terms_tidy(terms);
    if (gw_rule_is_linear(out)) {
        gw_parser_note(parser, "Took the numbers for the indices in x0 + ..., as Dubrova lists "
                               "them; --taps reads them as taps.");
    }
    return done;
}

/* A name, as in p0 = x^4 + x + 1, tells nothing unless it is the new bit of a recurrence, or
 * lists the bits as its arguments. */
static bool is_feedback(gw_parser parser)
{
    const gw_parser start = parser;
    const gw_rule_signs whole = gw_survey_variables(&parser);
    if (whole.recurrence != NULL || whole.delay != NULL || whole.product != NULL) {
        return true;
    }
    gw_take_names(&parser);
    const gw_rule_signs value = gw_survey_variables(&parser);
    return gw_names_its_bits(start) || value.zero != NULL || value.second != NULL ||
           value.delay != NULL;
}

/* The parser, set up for a formula in bits. In LaTeX a tilde is a space, and in a program it
 * negates.
 */
static gw_parser for_logic(gw_parser parser)
{
    parser.scanner.tilde_negates = !gw_is_latex(&parser);
    parser.scanner.logic = true;
    gw_restart(&parser);
    gw_pass_prompt(&parser);
    return parser;
}

/* Its caller numbers the bits in its own way, so the notes on their numbering are dropped. */
static bool parse_function(void *out, gw_parser *parser)
{
    const size_t noted = parser->outcome->notes.length;
    *parser = for_logic(*parser);
    const bool done = gw_parse_feedback(out, parser);
    gw_forget_notes_from(parser, noted);
    return done;
}

static bool parse_as_written(void *out, gw_parser *parser)
{
    const gw_parser formula = for_logic(*parser);
    if (is_feedback(formula)) {
        *parser = formula;
        return gw_parse_feedback(out, parser);
    }
    gw_parser list = *parser;
    uint32_t outer = 0;
    if (gw_pass_preamble(&list) && is_index_list(&outer, list)) {
        return parse_index_list(out, &list, outer);
    }
    const bool done =
        parser->outcome->error.fault != GW_STOPPED && parse_polynomial(out, parser, false);
    if (!done) {
        gw_parser_note(parser,
                       "A rule may also be written like x0 + x1*x2 or s[i] = s[i-3] + s[i-4].");
    }
    return done;
}

bool gw_read_rule(gw_rule *out, const gw_source *source, gw_rule_form form, const gw_reading *how,
                  gw_error *error)
{
    static gw_grammar *const grammars[] = {[GW_RULE_AS_WRITTEN] = parse_as_written,
                                           [GW_RULE_TAPS] = parse_taps,
                                           [GW_RULE_OCTAL] = parse_octal,
                                           [GW_RULE_KOOPMAN] = parse_koopman,
                                           [GW_RULE_FUNCTION] = parse_function};
    return gw_read_laid_out(out, grammars[form], GW_OF_RULE, source, how, error);
}
