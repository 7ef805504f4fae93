#include "degrees.h"

#include "exponent.h"
#include "idiom.h"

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
