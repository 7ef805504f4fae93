#include "exponent.h"

#include "idiom.h"
#include "numeral.h"
#include "gammawalk/core/paper/gamma.h"

#include <inttypes.h>

/* Small enough that no sum or product of two overflows. */
#define LARGEST (INT64_C(1) << 31)

static bool parse_sum(int64_t *out, gw_parser *parser, uint32_t depth);

bool gw_check_has_order(const gw_parser *parser)
{
    return gw_gamma_check_order(parser->how->order, NULL) ||
           GW_REFUSE_AT(parser, parser->token.text, "%s needs an order; give one with -n",
                        gw_mention_of(&parser->token).text);
}

static bool check_size(const gw_parser *parser, int64_t value, const char *at)
{
    return (value >= -LARGEST && value <= LARGEST) || gw_check_degree(parser, UINT64_MAX, at);
}

static bool parse_atom(int64_t *out, gw_parser *parser, uint32_t depth)
{
    const gw_token token = parser->token;
    uint64_t number = 0;
    if (token.kind == GW_T_OPEN) {
        return gw_check_depth(parser, depth) && gw_take_kind(parser, GW_T_OPEN) &&
               parse_sum(out, parser, depth + 1) && gw_take_close(parser, &token);
    }
    if (gw_token_among(&token, "n N")) {
        if (!gw_check_has_order(parser)) {
            return false;
        }
        const bool period = *token.text == 'N';
        number = period ? gw_gamma_size(parser->how->order) : parser->how->order;
        gw_parser_note(parser, "Took %s = %" PRIu64 ", the %s.", period ? "N = 2^n - 1" : "n",
                       number, period ? "period" : "order");
    } else if (token.kind == GW_T_MINUS) {
        return GW_REFUSE_AT(parser, token.text, "a polynomial has no negative powers");
    } else if (token.kind == GW_T_END) {
        return gw_refuse_token(parser);
    } else if (!gw_token_value(&number, &token)) {
        return GW_REFUSE_AT(parser, token.text,
                            "%s is not an exponent; write a whole number, as in x^4",
                            gw_mention_of(&token).text);
    }
    *out = number > LARGEST ? LARGEST + 1 : (int64_t)number;
    gw_advance(parser);
    return check_size(parser, *out, token.text);
}

static bool parse_power(int64_t *out, gw_parser *parser, uint32_t depth)
{
    const char *const at = parser->token.text;
    if (!parse_atom(out, parser, depth)) {
        return false;
    }
    if (parser->token.kind != GW_T_RAISED && !gw_take_kind(parser, GW_T_CARET)) {
        return true;
    }
    uint64_t times = 0;
    if (!gw_parse_exponent(&times, parser, depth)) {
        return false;
    }
    /* Past 64 factors only a base of 0, 1 or -1 is left, for which the parity decides. */
    const int64_t base = *out;
    *out = 1;
    for (times = times > 64 ? 64 + times % 2 : times; times > 0; times--) {
        *out *= base;
        if (!check_size(parser, *out, at)) {
            return false;
        }
    }
    return true;
}

static bool parse_product(int64_t *out, gw_parser *parser, uint32_t depth)
{
    const char *const at = parser->token.text;
    *out = 1;
    do {
        int64_t factor = 0;
        if (!parse_power(&factor, parser, depth) || !gw_count_part(parser)) {
            return false;
        }
        *out *= factor;
        if (!check_size(parser, *out, at)) {
            return false;
        }
    } while (gw_take_kind(parser, GW_T_TIMES));
    return true;
}

static bool parse_sum(int64_t *out, gw_parser *parser, uint32_t depth)
{
    const char *const at = parser->token.text;
    bool minus = false;
    *out = 0;
    do {
        int64_t term = 0;
        if (!parse_product(&term, parser, depth)) {
            return false;
        }
        *out += minus ? -term : term;
        if (!check_size(parser, *out, at)) {
            return false;
        }
        minus = gw_take_kind(parser, GW_T_MINUS);
    } while (minus || gw_take_kind(parser, GW_T_PLUS));
    return true;
}

bool gw_parse_exponent(uint64_t *out, gw_parser *parser, uint32_t depth)
{
    const char *const at = parser->token.text;
    int64_t value = 0;
    if (!parse_atom(&value, parser, depth)) {
        return false;
    }
    *out = (uint64_t)value;
    return value >= 0 || GW_REFUSE_AT(parser, at, "a polynomial has no negative powers");
}

bool gw_take_degrees_name(gw_parser *parser)
{
    return gw_take_word(parser, "Poly.Degrees galois.Poly.Degrees");
}

static bool add_power(gw_operand *out, gw_budget *budget, uint32_t depth)
{
    gw_parser *const parser = budget->parser;
    const char *const at = parser->token.text;
    uint64_t power = 0;
    return gw_count_part(parser) && gw_parse_exponent(&power, parser, depth) &&
           gw_check_degree(parser, power, at) &&
           gw_operand_add(out, &(gw_operand){.nonzero = true, .shift = (size_t)power}, budget, at);
}

bool gw_parse_degrees(gw_operand *out, gw_budget *budget, uint32_t depth)
{
    gw_parser *const parser = budget->parser;
    const gw_token call = parser->token;
    const gw_token list = gw_peek(parser);
    if (!gw_take(parser, "(") || !gw_take_kind(parser, GW_T_OPEN)) {
        return GW_REFUSE_AT(parser, call.text, "write the powers like Poly.Degrees([4, 1, 0])");
    }
    do {
        if (!add_power(out, budget, depth)) {
            return false;
        }
    } while (gw_take_kind(parser, GW_T_COMMA) && parser->token.kind != GW_T_CLOSE);
    return gw_take_close(parser, &list) && gw_pass_arguments(parser, false) &&
           gw_take_close(parser, &call);
}
