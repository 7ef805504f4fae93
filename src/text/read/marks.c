#include "marks.h"

#include "blank.h"

#include <string.h>

/* A pass through a text that stops at every blank, as well as at every token. */
typedef struct {
    gw_parser *parser;
    gw_scanner scanner;
    gw_token last;
    bool new_line;
    bool latex;
    bool aligned; /* it has LaTeX's rows, in which & parts the columns */

    /* The first mark of each kind that needs a note, or NULL. */
    const char *tilde;
    const char *ampersand;
    const char *lone_quote;
    const char *apostrophe;
    const char *open[GW_DOLLAR + 1]; /* the quotes that are not yet closed */
} pass;

static pass begin_pass(const gw_parser *parser)
{
    pass all = {.scanner = parser->scanner, .last = {.text = ""}, .new_line = true};
    all.scanner.at = all.scanner.begin;
    all.scanner.quoted = false;
    return all;
}

/* Passes one blank and returns true, or else passes one token. */
static bool step(pass *all)
{
    const size_t length = gw_blank_length(&all->scanner, all->new_line);
    if (length == 0) {
        gw_scan(&all->last, &all->scanner);
    }
    all->new_line = length > 0 && (all->new_line || gw_is_line_end(*all->scanner.at));
    all->scanner.at += length;
    return length > 0;
}

bool gw_is_latex(const gw_parser *parser)
{
    pass all = begin_pass(parser);
    for (uint32_t count = 0; count < GW_LOOKAHEAD_MAX && *all.scanner.at != '\0'; count++) {
        const char *const at = all.scanner.at;
        if ((*at == '\\' && !gw_is_line_end(at[1])) || *at == '$' || gw_begins(at, "_{") ||
            gw_begins(at, "^{")) {
            return true;
        }
        step(&all);
    }
    return false;
}

static void keep_first(const char **first, const char *at)
{
    *first = *first != NULL ? *first : at;
}

/* A tilde is a complement before a C constant; and outside LaTeX, where no value comes before it or
 * where bits in brackets follow it. */
static bool check_tilde(pass *all, const char *at)
{
    const gw_token_kind last = all->last.kind;
    const char *const next = at + 1 + strspn(at + 1, " ");
    const bool first = last == GW_T_END || last == GW_T_EQUALS || last == GW_T_OPEN;
    const bool brackets = all->parser->subject == GW_OF_BITS && (*next == '(' || *next == '[');
    if (gw_begins(next, "0x") || gw_begins(next, "0b") ||
        (!all->latex && all->tilde == NULL && (first || brackets))) {
        return GW_REFUSE_AT(
            all->parser, at,
            "'~' would complement what follows it, which is done only in a feedback "
            "rule; write out the value that you mean, without '~'");
    }
    keep_first(&all->tilde, at);
    return true;
}

/* Quotes come in pairs, and the first of a pair does not cling to the value before it. A dollar
 * sign before digits, as in $1F, may mark hexadecimal, so it closes nothing. */
static void pair_quote(pass *all, const char *at, gw_quote kind)
{
    const gw_token *const last = &all->last;
    const bool clings =
        last->text + last->length == at && !gw_token_among(last, "b") &&
        (last->digits_length > 0 || last->kind == GW_T_LETTER || last->kind == GW_T_CLOSE);
    const bool prefix =
        kind == GW_DOLLAR && !clings && at[-(at > all->scanner.begin)] != '$' && gw_is_digit(at[1]);
    if (all->open[kind] != NULL && !prefix) {
        all->open[kind] = NULL;
    } else if (all->open[kind] != NULL || (clings && at[1] != *at)) {
        keep_first(&all->lone_quote, at);
    } else {
        all->open[kind] = at;
    }
}

static bool visit_blank(pass *all, const char *at)
{
    const gw_quote quote = gw_quote_at(at);
    if (gw_begins(at, "```")) { /* a fence around a block of code */
        all->scanner.at = at + strspn(at, "`");
    } else if (quote != GW_NO_QUOTE) {
        pair_quote(all, at, quote);
    } else if (*at == '&') {
        keep_first(&all->ampersand, at);
    }
    all->aligned |= gw_begins(at, "\\\\") || gw_begins(at, "\\begin");
    return *at != '~' || check_tilde(all, at);
}

static void note_mark(const pass *all, const char *at, const char *what, const char *why)
{
    if (at != NULL) {
        gw_parser_note(all->parser, "Passed over the %s at %s, %s.", what,
                       gw_place_of(all->parser->source, at).text, why);
    }
}

/* Whether the text has no marks but the quotes around cells such as "1". Those need no note, and
 * finding that out here spares a large table its second pass through the tokenizer. */
static bool has_only_quoted_cells(const char *text)
{
    /* The typographic quotes begin with one of the last two bytes. */
    static const char marks[] = "~&$\"'`\xc2\xe2";
    const char *at = strpbrk(text, marks);
    while (at != NULL && *at == '"' && (at == text || strchr(",; \t\r\n", at[-1]) != NULL)) {
        const char *end = at + 1;
        while (gw_is_digit(*end) || gw_is_letter(*end) || *end == '.') {
            end++;
        }
        if (*end != '"') {
            return false;
        }
        at = strpbrk(end + 1, marks);
    }
    return at == NULL;
}

bool gw_account_for_marks(gw_parser *parser)
{
    if (has_only_quoted_cells(parser->scanner.begin)) {
        return true;
    }
    pass all = begin_pass(parser);
    all.parser = parser;
    all.latex = gw_is_latex(parser);
    while (*all.scanner.at != '\0') {
        const char *const at = all.scanner.at;
        if (step(&all)) {
            if (!visit_blank(&all, at)) {
                return false;
            }
        } else if (all.last.digits_length > 0) {
            keep_first(&all.apostrophe, memchr(all.last.digits, '\'', all.last.digits_length));
        }
        parser->token.text = at;
        if (!gw_parser_step(parser)) {
            return false;
        }
    }
    for (gw_quote kind = GW_SINGLE_QUOTE; kind <= GW_DOLLAR; kind++) {
        keep_first(&all.lone_quote, all.open[kind]);
    }
    /* No program complements a vertex with a tilde. */
    note_mark(&all, all.latex && gw_holds_vertices(parser->subject) ? NULL : all.tilde, "~",
              "as a space and not a complement");
    note_mark(&all, all.aligned ? NULL : all.ampersand, "&",
              "as LaTeX's column mark and not 'and'");
    note_mark(&all, all.apostrophe, "apostrophe", "as a separator of digits and not a complement");
    note_mark(&all, all.lone_quote,
              all.lone_quote != NULL && *all.lone_quote == '$' ? "$" : "quote",
              "which has no partner");
    return true;
}
