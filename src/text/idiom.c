#include "gammawalk/text/idiom.h"

#include "gammawalk/core/memory.h"

#include <string.h>

enum { NAME_TOKENS_MAX = 64, NAMES_MAX = 16 };

static bool begins_name(const gw_parser *parser)
{
    const gw_token_kind kind =
        parser->token.kind == GW_T_OPEN ? gw_peek(parser).kind : parser->token.kind;
    return kind == GW_T_LETTER || kind == GW_T_WORD || kind == GW_T_COMMAND || kind == GW_T_FONT ||
           gw_token_among(&parser->token, "% _ \u02dc \u0303 \u0302");
}

/* A name holds no sum and no list of numbers, for then it would be a value, and the text an
 * equation. Braces may hold a sum, as in \frac{x^{16}+x}{d(x)}. */
static bool fits_name(const gw_token *token, gw_token_kind previous, uint32_t depth,
                      uint32_t braces)
{
    switch (token->kind) {
    case GW_T_END:
    case GW_T_HEX:
    case GW_T_BINARY:
    case GW_T_SEMICOLON:
        return false;
    case GW_T_PLUS:
        return braces > 0;
    case GW_T_COMMA:
    case GW_T_MINUS:
    case GW_T_CLOSE:
        return depth > 0;
    case GW_T_NUMBER:
        return previous != GW_T_COMMA && previous != GW_T_NUMBER && (depth > 0 || !token->spaced);
    default:
        return true;
    }
}

/* x^4 = x + 1 is an equation too. */
static bool is_power(gw_parser parser)
{
    if (!gw_take_kind(&parser, GW_T_LETTER)) {
        return false;
    }
    if (!gw_take_kind(&parser, GW_T_RAISED)) {
        if (!gw_take_kind(&parser, GW_T_CARET)) {
            return false;
        }
        gw_take(&parser, "{");
        if (!gw_take_kind(&parser, GW_T_NUMBER)) {
            return false;
        }
        gw_take(&parser, "}");
    }
    return parser.token.kind == GW_T_EQUALS;
}

static bool take_name(gw_parser *parser)
{
    if (!begins_name(parser) || is_power(*parser)) {
        return false;
    }
    gw_parser ahead = *parser;
    gw_token_kind previous = GW_T_END;
    uint32_t depth = 0;
    uint32_t braces = 0;
    for (uint32_t count = 0; count < NAME_TOKENS_MAX; count++, gw_advance(&ahead)) {
        const gw_token *const token = &ahead.token;
        /* A row of equals signs underlines a title. */
        if (token->kind == GW_T_EQUALS && depth == 0 && !gw_begins(token->text, "===")) {
            gw_advance(&ahead);
            *parser = ahead;
            return true;
        }
        if ((count > 0 && token->new_line) || !fits_name(token, previous, depth, braces)) {
            break;
        }
        if (token->kind == GW_T_CLOSE) {
            depth--;
            braces -= braces > 0 && token->shape == '{';
        } else if (token->shape != 0) {
            depth++;
            braces += token->shape == '{';
        }
        previous = token->kind;
    }
    return false;
}

/* The end of an identifier such as np.uint8; `last` is where its last part begins. */
static const char *identifier_end(const char **last, const char *at)
{
    for (*last = at; gw_is_letter(*at) || gw_is_digit(*at) || *at == '_' || *at == '.'; at++) {
        *last = *at == '.' ? at + 1 : *last;
    }
    return at;
}

static bool take_identifier(gw_parser *parser)
{
    if (!gw_is_letter(*parser->token.text)) {
        return false;
    }
    const char *last = NULL;
    gw_move_to(parser, identifier_end(&last, parser->token.text), false);
    return true;
}

bool gw_take_names(gw_parser *parser)
{
    static const char *const prompts[] = {">>>", ">>", "gap>", "gp>", "julia>", NULL};
    gw_take_any(parser, prompts);
    uint32_t count = gw_take(parser, "#define ") && take_identifier(parser);
    while (count < NAMES_MAX && take_name(parser)) {
        count++;
    }
    return count > 0;
}

bool gw_take_ring(gw_parser *parser)
{
    static const char *const rings[] = {"GF(2)",
                                        "GF2",
                                        "F2",
                                        "F_2",
                                        "FF(2)",
                                        "FiniteField(2)",
                                        "GaloisField(2)",
                                        "Integers(2)",
                                        "Integers()",
                                        "IntegerModRing(2)",
                                        "Zmod(2)",
                                        "ZZ",
                                        "galois.GF(2)",
                                        "galois.GF2",
                                        "\\mathbb{F}_2",
                                        "\\mathbb{F}_{2}",
                                        "\\mathbb{Z}_2",
                                        "\\mathbb{Z}_{2}",
                                        "\\mathrm{GF}(2)",
                                        "\U0001d53d\u2082",
                                        NULL};
    if (!gw_take_any(parser, rings)) {
        return false;
    }
    gw_parser ahead = *parser;
    if (gw_take(&ahead, "[") && gw_take_kind(&ahead, GW_T_LETTER) && gw_take(&ahead, "]")) {
        *parser = ahead;
    }
    return true;
}

bool gw_take_element(bool *bit, gw_parser *parser)
{
    static const char *const zeros[] = {"0*Z(2)^0", "0*Z(2)",    "False",       "false",
                                        "FALSE",    "np.False_", "Zero(GF(2))", NULL};
    static const char *const ones[] = {"Z(2)^0", "Z(2)",     "True",       "true",
                                       "TRUE",   "np.True_", "One(GF(2))", NULL};
    *bit = false;
    if (parser->token.kind == GW_T_NUMBER && gw_peek(parser).kind != GW_T_TIMES) {
        return false;
    }
    *bit = gw_take_any(parser, ones);
    return *bit || gw_take_any(parser, zeros);
}

static gw_call call_named(const char *name, size_t length)
{
    static const char *const names[] = {
        [GW_CALL_LIST] = "array asarray tensor vector Vector Vec Vecsmall matrix Matrix list List "
                         "tuple deque c Sequence bitarray BitArray Bits gf logical Cycle Cycles "
                         "Permutation Poly poly Pol Polrev Polynomial lift expand Expand factor "
                         "Factor",
        [GW_CALL_CAST] = "GF Integer int int8 int16 int32 int64 uint8 uint16 uint32 uint64 float32 "
                         "float64 UINT32_C UINT64_C",
        [GW_CALL_MODULAR] = "Mod mod PolynomialMod",
    };
    for (gw_call call = GW_CALL_MODULAR; call > GW_CALL_NONE; call--) {
        if (gw_is_among(name, length, names[call])) {
            return call;
        }
    }
    return GW_CALL_NONE;
}

gw_call gw_take_call(gw_parser *parser)
{
    gw_parser ahead = *parser;
    gw_call call = GW_CALL_CAST;
    if (!gw_take_ring(&ahead)) {
        const char *last = NULL;
        const char *const end = identifier_end(&last, parser->token.text);
        /* Only a module's name may come before the function's, so that none hides damage. */
        const bool known = last == parser->token.text ||
                           gw_is_among(parser->token.text, (size_t)(last - parser->token.text),
                                       "np. numpy. torch. galois. sp. sympy. array.");
        call = known ? call_named(last, (size_t)(end - last)) : GW_CALL_NONE;
        if (call == GW_CALL_NONE) {
            return call;
        }
        gw_move_to(&ahead, end, false);
    }
    if (ahead.token.kind != GW_T_OPEN || ahead.token.new_line) {
        return GW_CALL_NONE;
    }
    *parser = ahead;
    return call;
}

static bool take_setting(gw_parser *parser)
{
    static const char *const settings[] = {"order=2", "modulus=2", "Modulus->2", NULL};
    static const char *const ring_keys[] = {"domain=", "field=", NULL};
    if (gw_take(parser, "dtype=")) {
        return take_identifier(parser);
    }
    if (gw_take_any(parser, ring_keys)) {
        return gw_take_ring(parser);
    }
    return gw_take_any(parser, settings) || gw_take_ring(parser);
}

bool gw_pass_arguments(gw_parser *parser, bool variable)
{
    for (gw_parser ahead = *parser; gw_take_kind(&ahead, GW_T_COMMA); *parser = ahead) {
        const gw_token first = ahead.token;
        if (!((variable && gw_take_kind(&ahead, GW_T_LETTER)) || take_setting(&ahead)) ||
            (ahead.token.kind != GW_T_COMMA && ahead.token.kind != GW_T_CLOSE)) {
            return !gw_token_among(&first, "order modulus Modulus domain field GF") ||
                   GW_REFUSE_AT(parser, first.text,
                                "only values over GF(2) can be read; leave this argument out if "
                                "that is the field");
        }
    }
    return true;
}

bool gw_expect_modulus(gw_parser *parser)
{
    if (gw_take(parser, ",2")) {
        return parser->token.kind == GW_T_CLOSE || gw_refuse_token(parser);
    }
    gw_take_kind(parser, GW_T_COMMA);
    return GW_REFUSE_AT(parser, parser->token.text, "the modulus must be 2, as in Mod(1, 2)");
}

bool gw_take_ending(gw_parser *parser)
{
    static const char *const moduli[] = {"mod 2",   "(mod 2)",  "\\pmod{2}", "\\pmod 2", "\\bmod 2",
                                         "\\mod 2", "\\Mod{2}", "modulo 2",  NULL};
    static const char *const within[] = {"over", "in", "\\in", "\u2208", NULL};
    gw_parser ahead = *parser;
    if (!gw_take_any(&ahead, moduli) && gw_take_any(&ahead, within) && !gw_take_ring(&ahead)) {
        return false;
    }
    while (gw_token_among(&ahead.token, ", ; . :")) {
        gw_advance(&ahead);
    }
    if (ahead.token.kind != GW_T_END) {
        return false;
    }
    *parser = ahead;
    return true;
}
