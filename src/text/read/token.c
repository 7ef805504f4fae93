#include "token.h"

#include "blank.h"
#include "numeral.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/utf8.h"

#include <string.h>

/* Names are compared at every term, so a long one would make reading slow. */
enum { LONGEST_IDENTIFIER = 80 };

typedef struct {
    const char *text;
    gw_token_kind kind;
    char shape;
} spelling;

/* The commonest first, and a longer spelling before any that begins it. */
static const spelling symbols[] = {
    {",", GW_T_COMMA, 0},
    {"+", GW_T_PLUS, 0},
    {"^", GW_T_CARET, 0},
    {"(", GW_T_OPEN, '('},
    {")", GW_T_CLOSE, '('},
    {";", GW_T_SEMICOLON, 0},
    {"**", GW_T_CARET, 0},
    {"*", GW_T_TIMES, 0},
    {"{", GW_T_OPEN, '{'},
    {"}", GW_T_CLOSE, '{'},
    {"[...]", GW_T_GAP, 0},
    {"[\u2026]", GW_T_GAP, 0},
    {"[", GW_T_OPEN, '['},
    {"]", GW_T_CLOSE, '['},
    {"->", GW_T_ARROW, 0},
    {"-->", GW_T_ARROW, 0},
    {"=>", GW_T_ARROW, 0},
    {"-", GW_T_MINUS, 0},
    {"==", GW_T_EQUALS, 0},
    {"=", GW_T_EQUALS, 0},
    {"::", GW_T_OTHER, 0},
    {":=", GW_T_EQUALS, 0},
    {":", GW_T_EQUALS, 0},
    {"<-", GW_T_EQUALS, 0},
    {"<", GW_T_OPEN, '<'},
    {">", GW_T_CLOSE, '<'},
    {"//", GW_T_SLASH, 0},
    {"/", GW_T_SLASH, 0},
    {"|", GW_T_BAR, 0},
    {".^", GW_T_CARET, 0},
    {".*", GW_T_TIMES, 0},
    {"\\{", GW_T_OPEN, '{'},
    {"\\}", GW_T_CLOSE, '{'},
    {"$.1", GW_T_LETTER, 0},
    {"\u2212>", GW_T_ARROW, 0},
    {"\u2013>", GW_T_ARROW, 0},
    {"\u2212\u2192", GW_T_ARROW, 0},
    {"\u2212", GW_T_MINUS, 0},
    {"\u2013", GW_T_MINUS, 0},
    {"\u2010", GW_T_MINUS, 0},
    {"\u2011", GW_T_MINUS, 0},
    {"\u2295", GW_T_PLUS, 0},
    {"\uff0b", GW_T_PLUS, 0},
    {"\u00b7", GW_T_TIMES, 0},
    {"\u22c5", GW_T_TIMES, 0},
    {"\u00d7", GW_T_TIMES, 0},
    {"\u2217", GW_T_TIMES, 0},
    {"\u2219", GW_T_TIMES, 0},
    {"\u02c6", GW_T_CARET, 0},
    {"\u2192", GW_T_ARROW, 0},
    {"\u27f6", GW_T_ARROW, 0},
    {"\u21a6", GW_T_ARROW, 0},
    {"\u21d2", GW_T_ARROW, 0},
    {"\u2794", GW_T_ARROW, 0},
    {"\u279c", GW_T_ARROW, 0},
    {"\u2014>", GW_T_ARROW, 0},
    {"\u2218", GW_T_CIRCLE, 0},
    {"\u25e6", GW_T_CIRCLE, 0},
    {"\u25cb", GW_T_CIRCLE, 0},
    {"\u00b0", GW_T_CIRCLE, 0},
    {"\u2026", GW_T_DOTS, 0},
    {"\u22ef", GW_T_DOTS, 0},
    {"\u22ee", GW_T_DOTS, 0},
    {"\u2254", GW_T_EQUALS, 0},
    {"\u27e8", GW_T_OPEN, '<'},
    {"\u27e9", GW_T_CLOSE, '<'},
    {"\uff08", GW_T_OPEN, '('},
    {"\uff09", GW_T_CLOSE, '('},
    {"\uff0c", GW_T_COMMA, 0},
    {"\u2044", GW_T_SLASH, 0},
    {"\u2215", GW_T_SLASH, 0},
    {"\u00f7", GW_T_SLASH, 0},
    {"\u27f9", GW_T_ARROW, 0},
    {"\u222a", GW_T_CIRCLE, 0},
    {"\u2261", GW_T_EQUALS, 0},
};

static const spelling commands[] = {
    {"cdot times ast", GW_T_TIMES, 0},
    {"oplus", GW_T_PLUS, 0},
    {"div", GW_T_SLASH, 0},
    {"ldots cdots dots dotsb dotsc vdots", GW_T_DOTS, 0},
    {"to rightarrow longrightarrow mapsto Rightarrow Longrightarrow longmapsto", GW_T_ARROW, 0},
    {"circ cup sqcup", GW_T_CIRCLE, 0},
    {"mid vert", GW_T_BAR, 0},
    {"coloneqq coloneq triangleq equiv", GW_T_EQUALS, 0},
    {"langle", GW_T_OPEN, '<'},
    {"rangle", GW_T_CLOSE, '<'},
    {"lbrace", GW_T_OPEN, '{'},
    {"rbrace", GW_T_CLOSE, '{'},
    {"lbrack", GW_T_OPEN, '['},
    {"rbrack", GW_T_CLOSE, '['},
    {"alpha beta gamma delta zeta theta lambda mu xi rho sigma tau omega", GW_T_LETTER, 0},
    {"mathbf mathrm mathit mathtt mathsf mathbb boldsymbol bm text texttt textbf textit textrm "
     "underline operatorname displaystyle textstyle",
     GW_T_FONT, '{'},
};

gw_scanner gw_scanner_over(const char *text, size_t length)
{
    return (gw_scanner){.begin = text, .at = text, .end = text + length};
}

bool gw_is_among(const char *text, size_t length, const char *words)
{
    while (*words != '\0') {
        const size_t size = strcspn(words, " ");
        if (size == length && memcmp(words, text, length) == 0) {
            return true;
        }
        words += size + (words[size] == ' ');
    }
    return false;
}

size_t gw_command_length(const char *text)
{
    size_t length = *text == '\\';
    while (length > 0 && gw_is_letter(text[length])) {
        length++;
    }
    return length > 1 ? length : 0;
}

size_t gw_identifier_length(const char *text)
{
    size_t length = gw_is_letter(*text);
    while (length > 0 && length < LONGEST_IDENTIFIER &&
           (gw_is_letter(text[length]) || gw_is_digit(text[length]) || text[length] == '_' ||
            (text[length] == '.' && gw_is_letter(text[length + 1])))) {
        length++;
    }
    return length;
}

size_t gw_subscript_length(const char *at)
{
    static const char *const marks[][2] = {{"_{", "}"}, {"_", ""}, {"[", "]"}, {"(", ")"}};
    for (size_t i = 0; i < GW_COUNT(marks); i++) {
        const size_t open = gw_begins(at, marks[i][0]);
        const size_t digits = open > 0 ? strspn(at + open, "0123456789") : 0;
        if (digits > 0 && strncmp(at + open + digits, marks[i][1], strlen(marks[i][1])) == 0) {
            return open + digits + strlen(marks[i][1]);
        }
    }
    return 0;
}

static bool scan_command(gw_token *token)
{
    token->kind = GW_T_COMMAND;
    token->length = gw_command_length(token->text);
    for (size_t i = 0; i < GW_COUNT(commands) && token->length > 0; i++) {
        const bool font = commands[i].kind == GW_T_FONT;
        if (gw_is_among(token->text + 1, token->length - 1, commands[i].text) &&
            (!font || token->text[token->length] == '{')) {
            token->kind = commands[i].kind;
            token->shape = commands[i].shape;
            token->length += font;
            break;
        }
    }
    return token->length > 0;
}

/* Two stops together, or three dots with spaces between them, as a PDF gives them. */
static bool scan_dots(gw_token *token)
{
    size_t count = 0;
    for (const char *at = token->text;; count++) {
        const size_t size = gw_begins(at, ".") + gw_begins(at, "\u00b7") + gw_begins(at, "\u22c5");
        if (size == 0) {
            break;
        }
        token->length = (size_t)(at - token->text) + size;
        at += size + (at[size] == ' ');
    }
    token->kind = GW_T_DOTS;
    return count >= 3 || gw_begins(token->text, "..");
}

static bool scan_symbol(gw_token *token)
{
    for (size_t i = 0; i < GW_COUNT(symbols); i++) {
        token->length = gw_begins(token->text, symbols[i].text);
        if (token->length > 0) {
            token->kind = symbols[i].kind;
            token->shape = symbols[i].shape;
            return true;
        }
    }
    return false;
}

static bool scan_raised(gw_token *token)
{
    uint32_t digit = 0;
    token->kind = GW_T_RAISED;
    token->length = 0;
    for (size_t size = 0; (size = gw_raised_digit(&digit, token->text + token->length)) > 0;) {
        token->length += size;
    }
    return token->length > 0;
}

/* The size of the letter that begins here, or 0. */
static size_t letter_size(const char *at, const char *end)
{
    if ((uint8_t)*at < 0x80) {
        return gw_is_letter(*at);
    }
    uint32_t code = 0;
    const size_t size = gw_utf8_decode(&code, at, (size_t)(end - at));
    return gw_character_kind_of(code) == GW_CHARACTER_LETTER ? size : 0;
}

static bool scan_letters(gw_token *token, const char *end)
{
    size_t count = 0;
    token->length = 0;
    for (size_t size = 0; (size = letter_size(token->text + token->length, end)) > 0; count++) {
        token->length += size;
    }
    token->kind = count == 1 || gw_token_among(token, "xbar alpha lambda") ? GW_T_LETTER
                  : count == 3 && gw_begins(token->text, "div")            ? GW_T_SLASH
                                                                           : GW_T_WORD;
    return count > 0;
}

void gw_scan(gw_token *out, gw_scanner *scanner)
{
    const char *const from = scanner->at;
    const bool new_line = gw_skip_blank(scanner);
    const char *const at = scanner->at;
    *out = (gw_token){.text = at, .spaced = at > from, .new_line = new_line};
    if (at == scanner->end) {
        return;
    }
    if (gw_is_digit(*at)) {
        gw_scan_numeral(out, scanner);
    } else if (!scan_letters(out, scanner->end) && !scan_dots(out) && !scan_symbol(out) &&
               !scan_command(out) && !scan_raised(out)) {
        uint32_t code = 0;
        const size_t size = gw_utf8_decode(&code, at, (size_t)(scanner->end - at));
        out->kind = GW_T_OTHER;
        out->length = GW_MAX(size, 1);
    }
    scanner->at += out->length;
}
