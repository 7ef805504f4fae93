#include "aside.h"

#include "numeral.h"
#include "preamble.h"
#include "ring.h"

/* The count with which R begins each line, as in [26], or MATLAB's "Columns 14 through 26". */
static bool take_position(const gw_items *items)
{
    gw_parser ahead = *items->parser;
    uint64_t position = 0;
    const bool bracketed = gw_take(&ahead, "[");
    if (!(bracketed || gw_take(&ahead, "Columns") || gw_take(&ahead, "Column")) ||
        !gw_token_value(&position, &ahead.token) || position != items->count + 1) {
        return false;
    }
    gw_advance(&ahead);
    if (bracketed) {
        if (!gw_take(&ahead, "]") || ahead.token.new_line || !ahead.token.spaced ||
            (ahead.token.kind != GW_T_NUMBER && !gw_token_among(&ahead.token, "TRUE FALSE"))) {
            return false;
        }
        gw_parser_note(&ahead, "Took [1] and the like for the positions that R prints.");
    } else if (gw_take(&ahead, "through") || gw_take(&ahead, "and")) {
        gw_take_kind(&ahead, GW_T_NUMBER);
        gw_take(&ahead, ":");
    }
    *items->parser = ahead;
    return true;
}

/* The ring in vector(GF(2), ...), and any size after it, as in vector(GF(2), 7, [...]). */
static bool take_first_arguments(gw_parser *parser)
{
    if (!gw_take(parser, ",")) {
        return false;
    }
    gw_parser ahead = *parser;
    for (uint32_t count = 0; count < 2 && gw_take_size(&ahead) && gw_take(&ahead, ","); count++) {
        if (ahead.token.kind == GW_T_OPEN) {
            *parser = ahead;
        }
    }
    return true;
}

/* Magma's Sym(15)! or G! before cycles. Before a square bracket it takes images instead. */
static bool take_group(gw_parser *parser)
{
    const bool group = gw_take_word(parser, "S G") ||
                       (gw_take_word(parser, "Sym SymmetricGroup") && gw_take(parser, "(") &&
                        gw_take_kind(parser, GW_T_NUMBER) && gw_take(parser, ")"));
    return group && gw_take(parser, "!") && *parser->token.text == '(';
}

/* What a list or a value may begin with: [GF(2)|, GF(2)!, Z(2)*[, the b of Python's b'0101'. */
static bool take_prefix(gw_items *items)
{
    static const char *const units[] = {"Z(2)^0*", "Z(2)*", "One(GF(2))*", "Mod(1,2)*", NULL};
    gw_parser ahead = *items->parser;
    const bool first_argument = items->depth > 0 &&
                                items->brackets[items->depth - 1].call == GW_CALLEE_LIST &&
                                items->brackets[items->depth - 1].count_before == items->count;
    bool taken = true;
    if (gw_begins(ahead.token.text, "b'") || gw_begins(ahead.token.text, "b\"")) {
        gw_advance(&ahead);
    } else if (gw_take_ring(&ahead)) {
        taken = gw_take(&ahead, "|") || gw_take(&ahead, "!") ||
                (first_argument && take_first_arguments(&ahead));
    } else if (gw_holds_vertices(ahead.subject)) {
        taken = take_group(&ahead);
    } else {
        taken = items->count == 0 && gw_take_any(&ahead, units) && *ahead.token.text == '[';
    }
    if (taken) {
        *items->parser = ahead;
    }
    return taken;
}

bool gw_take_aside(gw_items *items)
{
    gw_parser *const parser = items->parser;
    if (items->depth == 0 && (items->count == 0 || parser->token.new_line) &&
        take_position(items)) {
        items->positioned = true;
        return true;
    }
    if (parser->subject == GW_OF_CYCLES && items->depth == 0 && items->count > 0 &&
        (items->parted & (GW_BY_BRACKET | GW_BY_LINE)) != 0 && gw_take_names(parser)) {
        return true;
    }
    return gw_take_cast(parser) || (parser->token.kind != GW_T_OPEN && take_prefix(items));
}

bool gw_take_base(gw_parser *parser)
{
    static const char *const bases[] = {"_2", "_{2}", "\u2082", NULL};
    return !gw_holds_vertices(parser->subject) && gw_take_any(parser, bases);
}

void gw_pass_postfix(gw_parser *parser)
{
    static const char *const postfixes[] = {"*Z(2)^0", "*Z(2)", "*One(GF(2))", "*Mod(1,2)", NULL};
    static const char *const transposes[] = {"^T",       "^{T}",           "^\\top",
                                             "^{\\top}", "^{\\mathsf{T}}", NULL};
    if (*parser->token.text == '\'' && !parser->token.spaced) {
        gw_parser_note(parser, "Took the apostrophe after the list for a transpose, not for a "
                               "complement, and read the values in the order written.");
        gw_advance(parser);
    } else if (parser->token.kind == GW_T_CARET) {
        gw_take_any(parser, transposes);
    } else if (!gw_holds_vertices(parser->subject) && !gw_take_base(parser)) {
        gw_take_any(parser, postfixes);
    }
}
