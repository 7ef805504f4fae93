#include "items.h"

#include "aside.h"
#include "numeral.h"
#include "ring.h"

#include <inttypes.h>

/* The separators seen since the last value or bracket. */
typedef struct {
    gw_token last;
    size_t count;
    bool at_start;   /* of the text or of a bracket, where no value came before */
    bool line_start; /* the last line so far began with one */
} separators;

static uint8_t separator_flag(const gw_items *items)
{
    const gw_parser *const parser = items->parser;
    const gw_token *const token = &parser->token;
    const bool between_cycles = parser->subject == GW_OF_CYCLES && (items->parted & GW_BY_BRACKET);
    switch (token->kind) {
    case GW_T_COMMA:
        return GW_BY_COMMA;
    case GW_T_SEMICOLON:
        return GW_BY_SEMICOLON;
    case GW_T_BAR:
        return parser->subject == GW_OF_POLY ? 0 : GW_BY_SEMICOLON;
    case GW_T_ARROW:
        return gw_holds_vertices(parser->subject) ? GW_BY_ARROW : 0;
    case GW_T_MINUS: /* 1-13 and 1 - 13 are arcs, but 1 -13 holds a negative number */
        return gw_holds_vertices(parser->subject) && items->count > 0 && !token->new_line &&
                       (!token->spaced || gw_peek(parser).spaced)
                   ? GW_BY_ARROW
                   : 0;
    case GW_T_CIRCLE:
        return parser->subject == GW_OF_CYCLES ? GW_BY_CIRCLE : 0;
    default:
        return between_cycles && (token->kind == GW_T_TIMES || gw_token_among(token, "o"))
                   ? GW_BY_CIRCLE
                   : 0;
    }
}

/* A spreadsheet pads the ends of its rows with separators. Two between values, as in 1,,0, mean
 * that a value is missing. */
static bool check_separators(const gw_parser *parser, const separators *seen)
{
    if (seen->count <= (seen->at_start ? 0U : 1U) || parser->token.new_line ||
        (seen->line_start && parser->margin)) {
        return true;
    }
    return GW_REFUSE_AT(parser, seen->last.text, "a value is missing before this %s",
                        gw_mention_of(&seen->last).text);
}

/* A list may end in a comma, a semicolon or a bar, but an arrow needs a value after it. */
static bool check_last_separator(const gw_parser *parser, const separators *seen)
{
    if (seen->count == 0 || gw_token_among(&seen->last, ", ; |")) {
        return true;
    }
    return GW_REFUSE_AT(parser, seen->last.text, "a value is missing after this %s",
                        gw_mention_of(&seen->last).text);
}

static bool groups(const gw_bracket *bracket)
{
    return bracket->open.kind == GW_T_OPEN && bracket->call <= GW_CALLEE_LIST;
}

static bool open_bracket(gw_items *items, gw_callee call)
{
    gw_parser *const parser = items->parser;
    if (!gw_check_depth(parser, items->depth) || !gw_count_part(parser)) {
        return false;
    }
    gw_bracket *const bracket = &items->brackets[items->depth++];
    *bracket = (gw_bracket){.open = parser->token, .call = call, .count_before = items->count};
    items->parted |= groups(bracket) ? GW_BY_BRACKET : 0;
    items->nesting += groups(bracket);
    gw_advance(parser);
    return true;
}

static bool refuse_partial_period(const gw_parser *parser, const char *at)
{
    return GW_REFUSE_AT(parser, at,
                        "only some of these bits are marked as repeating; give one "
                        "period alone, or write the bits out for 'sequence --prefix'");
}

/* A bar over the bracket that was just closed, or an infinite power of it, must cover every bit. */
static bool take_period(gw_items *items, const gw_bracket *bracket)
{
    static const char *const powers[] = {"^\\infty",   "^{\\infty}", "^\u221e", "^\\omega",
                                         "^{\\omega}", "^\u03c9",    NULL};
    gw_parser *const parser = items->parser;
    if (bracket->call == GW_CALLEE_PERIOD) {
        gw_parser_note(parser, "Took the bar to mark one period, not a complement.");
    } else if (parser->subject != GW_OF_BITS || !gw_take_any(parser, powers)) {
        return true;
    }
    items->repeats = true;
    return bracket->count_before == 0 || refuse_partial_period(parser, bracket->open.text);
}

static bool close_bracket(gw_items *items, const separators *seen)
{
    gw_parser *const parser = items->parser;
    if (items->depth == 0) {
        return GW_REFUSE_AT(parser, parser->token.text,
                            "this %s closes no bracket; is the beginning missing?",
                            gw_mention_of(&parser->token).text);
    }
    const gw_bracket *const bracket = &items->brackets[--items->depth];
    if (parser->token.kind == GW_T_CLOSE && bracket->count_before == items->count) {
        return GW_REFUSE_AT(parser, bracket->open.text, "these brackets are empty");
    }
    if (!check_last_separator(parser, seen) || !check_separators(parser, seen) ||
        !gw_take_close(parser, &bracket->open)) {
        return false;
    }
    items->parted |= groups(bracket) ? GW_BY_BRACKET : 0;
    items->nesting -= groups(bracket);
    if (!take_period(items, bracket)) {
        return false;
    }
    gw_pass_postfix(parser);
    return true;
}

/* Passes the arguments after a call's value, if they come next. */
static bool take_arguments(gw_items *items)
{
    gw_parser *const parser = items->parser;
    const gw_callee call =
        items->depth > 0 ? items->brackets[items->depth - 1].call : GW_CALLEE_NONE;
    if (call == GW_CALLEE_NONE || items->brackets[items->depth - 1].count_before == items->count) {
        return true;
    }
    if (call == GW_CALLEE_MODULAR) {
        return gw_expect_modulus(parser);
    }
    return gw_pass_arguments(parser,
                             parser->subject == GW_OF_POLY && (items->parted & GW_BY_BRACKET));
}

static void set_bit(gw_items *items, bool bit)
{
    items->value =
        (gw_token){.kind = GW_T_NUMBER, .text = items->value.text, .length = 1, .digits_length = 1};
    items->value.digits = bit ? "1" : "0";
}

/* +1, 1 or a bare + is a 0, and -1 or a bare - is a 1. */
static bool take_sign(gw_items *items)
{
    gw_parser *const parser = items->parser;
    const gw_token *const token = &parser->token;
    const bool minus = gw_take_kind(parser, GW_T_MINUS);
    const bool written = minus || gw_take_kind(parser, GW_T_PLUS);
    uint64_t size = 0;
    if (!written || (token->digits_length > 0 && !token->new_line)) {
        if (!gw_token_value(&size, token) || size != 1 || token->digits_length > 1) {
            return gw_refuse_token(parser);
        }
        gw_advance(parser);
    }
    set_bit(items, minus);
    items->count++;
    return true;
}

/* Passes the dots after a prefix, or those with which MATLAB goes on to the next line. */
static bool take_dots(const gw_items *items)
{
    gw_parser *const parser = items->parser;
    if (parser->how->prefix && items->count > 0 && gw_at_final_dots(parser)) {
        gw_advance(parser);
        return true;
    }
    const gw_token next = gw_peek(parser);
    const bool in_row = items->depth > 0 && items->brackets[items->depth - 1].open.shape == '[';
    if (!gw_token_among(&parser->token, "...") || parser->token.new_line || !next.new_line ||
        (!in_row && items->count > 0) || gw_at_final_dots(parser)) {
        return false;
    }
    gw_parser_note(
        parser, "Took ... at the end of a line for MATLAB's continuation, with nothing left out.");
    gw_advance(parser);
    parser->token.new_line = false;
    return true;
}

static bool take_value(gw_items *items)
{
    gw_parser *const parser = items->parser;
    items->value = parser->token;
    bool bit = false;
    if (parser->how->signs && parser->subject == GW_OF_BITS && !items->repeats) {
        return take_sign(items);
    }
    if (items->repeats && parser->token.digits_length > 0) {
        return refuse_partial_period(parser, parser->token.text);
    }
    if (!items->repeats && !gw_holds_vertices(parser->subject) && gw_take_element(&bit, parser)) {
        set_bit(items, bit);
    } else if (parser->token.digits_length == 0) {
        return gw_refuse_token(parser);
    } else {
        gw_advance(parser);
    }
    if (!parser->token.spaced && parser->token.kind != GW_T_COMMA) {
        if (parser->token.digits_length > 0) {
            return gw_refuse_token(parser);
        }
        const bool constant = items->depth > 0 || items->value.kind != GW_T_NUMBER;
        if (parser->token.kind != GW_T_CLOSE && !(constant && gw_take_type_suffix(parser))) {
            gw_take_base(parser);
        }
    }
    items->count++;
    return true;
}

static bool finish(gw_items *items, const separators *seen)
{
    items->value = items->parser->token;
    if (items->depth > 0) {
        return gw_take_close(items->parser, &items->brackets[items->depth - 1].open);
    }
    return items->count > 0 ? check_last_separator(items->parser, seen)
                            : gw_refuse_token(items->parser);
}

static void take_separator(gw_items *items, separators *seen, uint8_t flag)
{
    if (items->parser->token.kind == GW_T_BAR) {
        gw_parser_note(items->parser, "Took | for a separator, not for 'or'.");
    }
    seen->last = items->parser->token;
    seen->count++;
    seen->line_start |= seen->last.new_line;
    items->parted |= flag;
    gw_advance(items->parser);
}

/* Opens a bracket, or passes an aside. `taken` is false if a value must come next instead. */
static bool take_opening(bool *taken, gw_items *items)
{
    gw_parser *const parser = items->parser;
    *taken = parser->token.digits_length == 0;
    if (!*taken || gw_take_aside(items)) {
        return true;
    }
    const gw_callee call = parser->token.kind == GW_T_OPEN ? GW_CALLEE_NONE : gw_take_call(parser);
    *taken = parser->token.kind == GW_T_OPEN || parser->token.kind == GW_T_FONT;
    if (*taken) {
        return open_bracket(items, call);
    }
    *taken = !gw_holds_vertices(parser->subject) && (items->count == 0 || items->parted != 0) &&
             gw_adopt_ring_name(parser, items->depth > 0);
    return true;
}

bool gw_items_next(gw_items *items)
{
    gw_parser *const parser = items->parser;
    separators seen = {.at_start = items->count == 0};
    items->parted = 0;
    bool sound = take_arguments(items);
    while (sound && gw_parser_step(parser)) {
        items->parted |= parser->token.new_line ? GW_BY_LINE : 0;
        const uint8_t flag = separator_flag(items);
        if (flag != 0) {
            take_separator(items, &seen, flag);
        } else if (parser->token.kind == GW_T_DOTS && take_dots(items)) {
            continue;
        } else if (parser->token.kind == GW_T_CLOSE) {
            sound = close_bracket(items, &seen) && take_arguments(items);
            seen = (separators){0};
        } else if (parser->token.digits_length == 0 && gw_take_ending(parser)) {
            return finish(items, &seen);
        } else {
            bool opened = false;
            sound = check_separators(parser, &seen) && take_opening(&opened, items);
            if (sound && !opened) {
                return take_value(items);
            }
            seen = (separators){.at_start = true};
        }
    }
    return false;
}
