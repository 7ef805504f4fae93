#include "ring.h"

#include "numeral.h"
#include "gammawalk/text/escape.h"

#include <string.h>

enum { TOKENS_TO_VARIABLE = 16 };

static const char field_makers[] = "GF FF FiniteField GaloisField Integers IntegerModRing Zmod "
                                   "ResidueClassRing galois.GF";
static const char ring_makers[] = "PolynomialRing UnivariatePolynomialRing VectorSpace";

static bool is_name(const char *name, const char *at)
{
    const size_t length = name != NULL ? gw_identifier_length(name) : 0;
    return length > 0 && strncmp(at, name, length) == 0 && gw_identifier_length(at) == length;
}

bool gw_at_ring_name(const gw_parser *parser)
{
    return is_name(parser->field, parser->token.text) || is_name(parser->ring, parser->token.text);
}

static bool take_field(gw_parser *parser)
{
    static const char *const twos[] = {"(2)", "(2^1)", "(2**1)", "(2,1)", NULL};
    static const char *const fields[] = {"GF2",
                                         "F2",
                                         "F_2",
                                         "F_{2}",
                                         "Z_2",
                                         "Integers()",
                                         "ZZ",
                                         "galois.GF2",
                                         "\\mathbb{F}_2",
                                         "\\mathbb{F}_{2}",
                                         "\\mathbb F_2",
                                         "\\mathbb{Z}_2",
                                         "\\mathbb{Z}_{2}",
                                         "\\mathrm{GF}(2)",
                                         "\\text{GF}(2)",
                                         "\\operatorname{GF}(2)",
                                         "\U0001d53d\u2082",
                                         "F\u2082",
                                         NULL};
    gw_parser ahead = *parser;
    if (gw_take_word(&ahead, field_makers) && gw_take_any(&ahead, twos)) {
        *parser = ahead;
        return true;
    }
    return gw_take_any(parser, fields) || (gw_at_ring_name(parser) && gw_take_identifier(parser));
}

/* PolynomialRing(GF(2), 'x') or VectorSpace(GF(2), 7). */
static bool take_made_ring(gw_parser *parser)
{
    gw_parser ahead = *parser;
    if (!gw_take_word(&ahead, ring_makers) || !gw_take(&ahead, "(") || !take_field(&ahead)) {
        return false;
    }
    if (gw_take(&ahead, ",")) {
        if (gw_take_word(&ahead, "name names")) {
            gw_take(&ahead, "=");
        }
        if (!gw_take_kind(&ahead, GW_T_LETTER) && !gw_take_kind(&ahead, GW_T_NUMBER)) {
            return false;
        }
    }
    if (!gw_take(&ahead, ")")) {
        return false;
    }
    *parser = ahead;
    return true;
}

bool gw_take_ring(gw_parser *parser)
{
    if (!take_field(parser)) {
        return take_made_ring(parser);
    }
    gw_parser ahead = *parser;
    if (gw_take(&ahead, "[")) {
        gw_take_kind(&ahead, GW_T_LETTER);
        if (gw_take(&ahead, "]")) {
            *parser = ahead;
        }
    }
    return true;
}

bool gw_take_coercion(gw_parser *parser)
{
    gw_parser ahead = *parser;
    if (!gw_take_ring(&ahead) || !gw_take(&ahead, "!")) {
        return false;
    }
    *parser = ahead;
    return true;
}

/* A capital, perhaps with a digit, as rings are named by custom; but none like a digit. */
static bool looks_like_ring(const char *name, size_t length)
{
    return (*name >= 'A' && *name <= 'Z' && strchr("IO", *name) == NULL &&
            (length == 1 || (length == 2 && gw_is_digit(name[1])))) ||
           gw_is_among(name, length, "k PR Rx Px ring");
}

/* Whether the brackets after a name hold a value to convert. S(S + 1) is a product instead, P(x) is
 * a polynomial's name, and F, D and Z mean the paper's F, a derivative and GAP's root. */
static bool holds_value(gw_parser inside, const char *name)
{
    if (strchr(inside.subject == GW_OF_POLY ? "DFXZ" : "Z", *name) != NULL) {
        return false;
    }
    gw_advance(&inside);
    if (inside.token.kind == GW_T_OPEN && inside.token.shape == '[') {
        return true;
    }
    if (inside.subject != GW_OF_POLY || gw_peek(&inside).kind == GW_T_CLOSE) {
        return false;
    }
    for (uint32_t count = 0; count < TOKENS_TO_VARIABLE; count++, gw_advance(&inside)) {
        if (inside.token.kind == GW_T_LETTER) {
            return (*inside.token.text | 0x20) != (*name | 0x20);
        }
    }
    return false;
}

bool gw_adopt_ring_name(gw_parser *parser, bool within_list)
{
    const char *const name = parser->token.text;
    const size_t length = gw_identifier_length(name);
    gw_parser after = *parser;
    if (gw_at_ring_name(parser) || !gw_take_identifier(&after) || after.token.new_line) {
        return false;
    }
    const bool element = gw_begins(name + length, "(0)") || gw_begins(name + length, "(1)");
    const bool coerced = *after.token.text == '!' && !gw_peek(&after).new_line;
    if (element && within_list && parser->field == NULL && !gw_is_among(name, length, "Z not")) {
        parser->field = name;
    } else if (parser->ring == NULL && looks_like_ring(name, length) &&
               (coerced || (name[length] == '(' && holds_value(after, name)))) {
        parser->ring = name;
    } else {
        return false;
    }
    gw_parser_note(parser, "Took %s for the name of %s.", gw_excerpt_of_bytes(name, length).text,
                   parser->field == name ? "GF(2)" : "a ring or space over GF(2)");
    return true;
}

bool gw_check_field(const gw_parser *parser)
{
    gw_parser ahead = *parser;
    if (gw_take_word(&ahead, ring_makers)) {
        gw_take(&ahead, "(");
    }
    const gw_token field = ahead.token;
    uint64_t size = 0;
    if (take_field(&ahead) || !gw_take_word(&ahead, field_makers) || !gw_take(&ahead, "(") ||
        !gw_token_value(&size, &ahead.token) || size < 2 ||
        (size == 2 && gw_peek(&ahead).kind != GW_T_CARET)) {
        return true;
    }
    return GW_REFUSE_AT(parser, field.text, "only values over GF(2) can be read");
}
