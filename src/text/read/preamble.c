#include "preamble.h"

#include "idiom.h"
#include "numeral.h"
#include "ring.h"
#include "gammawalk/text/escape.h"

#include <string.h>

enum { NAME_TOKENS_MAX = 64, NAMES_MAX = 16, STATEMENTS_MAX = 16 };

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
        return false;
    case GW_T_PLUS:
        return braces > 0;
    case GW_T_COMMA:
    case GW_T_SEMICOLON:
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
    bool compares = false;
    uint32_t depth = 0;
    uint32_t braces = 0;
    for (uint32_t count = 0; count < NAME_TOKENS_MAX; count++, gw_advance(&ahead)) {
        const gw_token *const token = &ahead.token;
        /* A row of equals signs underlines a title, and != or ^= gives nothing a name. */
        if (token->kind == GW_T_EQUALS && depth == 0 && !gw_begins(token->text, "===") &&
            !compares) {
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
        compares = gw_token_among(token, "! ^ | / % ~ &");
    }
    return false;
}

/* Returns where the last of the names begins, or NULL if there is none. */
static const char *take_names(gw_parser *parser)
{
    const char *last = NULL;
    const char *at = parser->token.text;
    for (uint32_t count = 0; count < NAMES_MAX && take_name(parser); count++) {
        last = at;
        at = parser->token.text;
    }
    return last;
}

bool gw_take_names(gw_parser *parser)
{
    return take_names(parser) != NULL;
}

/* PARI's prompt is a question mark, but one before a plain number is
 * more likely a missing value, and stays. */
void gw_pass_prompt(gw_parser *parser)
{
    static const char *const prompts[] = {">>>",    ">>",     ">",     "gap>", "gp>",
                                          "julia>", "magma>", "sage:", NULL};
    gw_parser ahead = *parser;
    if (!gw_take_any(parser, prompts) && gw_take(&ahead, "?") && !ahead.token.new_line &&
        ahead.token.spaced &&
        (ahead.token.kind != GW_T_NUMBER || gw_peek(&ahead).kind == GW_T_PLUS)) {
        *parser = ahead;
    }
}

/* What gives an algebra system its variable: polygen(GF(2)), var('x'), R.gen(). */
static bool take_variable_maker(gw_parser *parser)
{
    const char *const at = parser->token.text;
    const size_t length = gw_identifier_length(at);
    if (length > 4 && gw_begins(at + length - 4, ".gen()")) {
        return gw_take_identifier(parser) && gw_take(parser, "()");
    }
    if (!gw_take_word(parser, "polygen Indeterminate X var symbols Symbol sp.symbols sp.Symbol "
                              "sympy.symbols sympy.Symbol") ||
        !gw_take(parser, "(")) {
        return false;
    }
    const bool over_ring = gw_take_ring(parser);
    if (over_ring ? gw_take(parser, ",") : *at != 'X') {
        gw_take_kind(parser, GW_T_LETTER);
    }
    return gw_take(parser, ")");
}

/* A statement that names a ring or its variable, if more text follows it. */
static bool take_declaration(gw_parser *parser)
{
    gw_parser ahead = *parser;
    const char *const name = take_names(&ahead);
    if (name == NULL) {
        return false;
    }
    if (gw_take_ring(&ahead)) {
        *(ahead.field == NULL ? &ahead.field : &ahead.ring) = name;
    } else if (!take_variable_maker(&ahead)) {
        return false;
    }
    const char *const end = ahead.token.text;
    const bool ended = gw_take(&ahead, ";;") || gw_take(&ahead, ";") || ahead.token.new_line;
    if (!ended || ahead.token.kind == GW_T_END) {
        return false;
    }
    const size_t length = strcspn(name, "\r\n");
    gw_parser_note(
        parser, "Skipped the declaration '%s'.",
        gw_excerpt_of_bytes(name, name + length < end ? length : (size_t)(end - name)).text);
    *parser = ahead;
    return true;
}

/* The <int, 7> of a C++ type, whose number is the size. */
static bool take_template(gw_parser *parser)
{
    if (!gw_take(parser, "<")) {
        return false;
    }
    for (uint32_t count = 0; count < NAME_TOKENS_MAX; count++) {
        if (!gw_take_identifier(parser) && !gw_take(parser, "::") && !gw_take(parser, ",") &&
            !gw_take_size(parser)) {
            break;
        }
    }
    return gw_take(parser, ">");
}

/* C++ needs no equals sign in std::vector<int> s{...} or int s[]{...}. */
static void pass_cpp_variable(gw_parser *parser)
{
    gw_parser ahead = *parser;
    for (uint32_t count = 0;
         count < NAMES_MAX && gw_take_word(&ahead, "static inline const constexpr"); count++) {
    }
    gw_take(&ahead, "std::");
    if (!(gw_take_word(&ahead, "vector array bitset deque list") ? take_template(&ahead)
                                                                 : gw_take_integer_type(&ahead)) ||
        ahead.token.new_line || !gw_take_identifier(&ahead)) {
        return;
    }
    if (gw_take(&ahead, "[")) {
        gw_take_kind(&ahead, GW_T_NUMBER);
        if (!gw_take(&ahead, "]")) {
            return;
        }
    }
    if (gw_take(&ahead, "=") || *ahead.token.text == '{' || gw_begins(ahead.token.text, "(\"") ||
        gw_begins(ahead.token.text, "({")) {
        *parser = ahead;
    }
}

bool gw_take_shape_line(gw_parser *parser, bool named)
{
    gw_parser ahead = *parser;
    uint64_t rows = 0;
    uint64_t columns = 0;
    if (gw_is_formula(parser->subject) || !gw_token_value(&rows, &ahead.token) ||
        !gw_take_kind(&ahead, GW_T_NUMBER) || ahead.token.new_line) {
        return false;
    }
    const bool plain = gw_take_among(&ahead, "x");
    if (!(plain || gw_take_among(&ahead, "\u00d7")) || !gw_token_value(&columns, &ahead.token) ||
        !gw_take_kind(&ahead, GW_T_NUMBER) || rows > UINT32_MAX || columns > UINT32_MAX) {
        return false;
    }
    /* With nothing else on its line, 1x1 is more likely mistyped bits. */
    if (ahead.token.new_line ? plain && !named && rows < 2 : ahead.token.kind != GW_T_WORD) {
        return false;
    }
    parser->size_at = parser->token.text;
    parser->size = rows * columns;
    gw_move_to(parser, parser->token.text + strcspn(parser->token.text, "\r\n"));
    return true;
}

bool gw_pass_preamble(gw_parser *parser)
{
    gw_pass_prompt(parser);
    for (uint32_t count = 0; count < STATEMENTS_MAX && take_declaration(parser); count++) {
        gw_pass_prompt(parser);
    }
    if (gw_take(parser, "#define ")) {
        gw_take_identifier(parser);
    }
    pass_cpp_variable(parser);
    if (gw_take_shape_line(parser, gw_take_names(parser))) {
        gw_parser_note(parser, "Skipped line %zu, which gives the size.",
                       gw_line_of(parser->source, parser->size_at));
    }
    return gw_check_field(parser);
}

bool gw_at_ring_declaration(const gw_parser *parser)
{
    gw_parser ahead = *parser;
    gw_pass_prompt(&ahead);
    return gw_take_identifier(&ahead) && (gw_take(&ahead, ".<") || gw_take(&ahead, "<")) &&
           gw_take_kind(&ahead, GW_T_LETTER) && gw_take(&ahead, ">") &&
           ahead.token.kind == GW_T_EQUALS;
}
