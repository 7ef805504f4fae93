#include "gammawalk/text/title.h"

#include "gammawalk/text/idiom.h"
#include "gammawalk/text/numeral.h"

#include <string.h>

enum { TITLE_TOKENS_MAX = 1 << 18 };

/* What the tokens of a line have shown so far. */
typedef struct {
    gw_token last;
    size_t words;
    size_t streak; /* numbers in a row */
    int64_t depth;
    bool dated;
    bool named;
    bool data;
} survey;

static bool is_separator(const gw_token *token)
{
    return token->kind == GW_T_COMMA || token->kind == GW_T_SEMICOLON;
}

static bool is_year(const gw_token *token)
{
    return token->digits_length == 4 &&
           (gw_begins(token->text, "19") || gw_begins(token->text, "20"));
}

/* Letters that stand in for digits when bits are retyped or scanned, and marks for a lost value. */
static bool is_damage(const gw_token *token)
{
    return strspn(token->text, "OoIl") >= token->length ||
           gw_token_among(token, "NA NaN nan NAN null NULL None inf Inf");
}

/* Mostly 0s and 1s, and too long for a count or part of a date. */
static bool is_like_bits(const gw_token *token, const survey *seen)
{
    size_t bits = 0;
    for (size_t i = 0; i < token->digits_length; i++) {
        bits += token->digits[i] == '0' || token->digits[i] == '1';
    }
    const size_t length = token->digits_length;
    if (token->kind != GW_T_NUMBER || length > 8) {
        return true;
    }
    const bool in_name = !token->spaced && seen->last.kind == GW_T_LETTER;
    if (is_year(token) || (length == 8 && gw_begins(token->text, "20"))) {
        return false;
    }
    return length >= 4   ? 4 * bits >= 3 * length && !(in_name && seen->words > 100)
           : length == 3 ? bits == 3 && (token->text[0] == '0' || in_name) && seen->words == 1
                         : false;
}

static void survey_number(survey *seen, const gw_token *token, gw_subject subject)
{
    const bool attached =
        !token->spaced &&
        (seen->last.kind == GW_T_LETTER || seen->last.kind == GW_T_WORD || *seen->last.text == '_');
    seen->dated |= is_year(token);
    seen->streak = attached || seen->dated ? 0 : seen->streak + 1;
    seen->data |= seen->streak >= 3 || (seen->streak == 2 && seen->last.kind == GW_T_ARROW) ||
                  (seen->streak == 2 && seen->depth > 0 && subject != GW_OF_POLY) ||
                  is_like_bits(token, seen);
}

static void survey_token(survey *seen, const gw_token *token, gw_subject subject)
{
    const bool word = token->kind == GW_T_WORD || token->kind == GW_T_LETTER;
    if (token->digits_length > 0) {
        survey_number(seen, token, subject);
    } else if (!is_separator(token) && token->kind != GW_T_ARROW && token->kind != GW_T_MINUS) {
        seen->streak = 0;
    }
    seen->words += word && !is_damage(token);
    seen->named |= token->kind == GW_T_EQUALS;
    seen->depth += token->kind == GW_T_CLOSE ? -1 : token->shape != 0;
    seen->data |= subject == GW_OF_POLY && (token->kind == GW_T_PLUS || token->kind == GW_T_CARET ||
                                            token->kind == GW_T_RAISED);
    seen->last = *token;
}

/* A row of the values themselves, however short it is. */
static bool begins_as_data(gw_parser parser)
{
    bool bit = false;
    if (parser.token.digits_length > 0) {
        return !is_year(&parser.token) || parser.subject == GW_OF_WALK ||
               parser.subject == GW_OF_CYCLES;
    }
    if (gw_take_element(&bit, &parser) || gw_take_call(&parser) != GW_CALL_NONE) {
        return true;
    }
    if (parser.token.kind == GW_T_OPEN) {
        return gw_peek(&parser).kind != GW_T_WORD;
    }
    return gw_token_among(&parser.token, "s e x f g p w seq bits labels walk psi Psi ans") &&
           gw_take_names(&parser) && !parser.token.new_line && parser.token.digits_length > 0;
}

/* A line of dashes or the like, as under a heading. */
static bool is_rule(const gw_title *title)
{
    const size_t length = (size_t)(title->end - title->begin);
    return length >= 3 && strspn(title->begin, "-=*_ \t,;") >= length;
}

static bool is_empty_cell_before(const gw_parser *parser)
{
    const char *const at = parser->token.text;
    const size_t room = (size_t)(at - parser->scanner.begin);
    return is_separator(&parser->token) || (room > 0 && at[-1] == '\t') ||
           (room > 1 && at[-1] == '"' && at[-2] == '\t');
}

gw_title gw_title_at(const gw_parser *parser)
{
    gw_parser line = *parser;
    gw_title title = {.begin = line.token.text};
    title.end = title.begin + strcspn(title.begin, "\r\n");
    const bool unnamed_first = is_empty_cell_before(&line);
    while (is_separator(&line.token) && line.token.text < title.end) {
        gw_advance(&line);
    }
    const bool index_first = gw_token_among(
        &line.token, "index Index idx i k t n id ID Id no No nr Nr row Row step Step position pos");
    survey seen = {.last = {.text = "", .kind = GW_T_COMMA}, .data = begins_as_data(line)};
    for (size_t count = 0; line.token.text < title.end && !seen.data; gw_advance(&line)) {
        const bool tab =
            line.token.spaced && line.token.text > title.begin && line.token.text[-1] == '\t';
        title.cells += !is_separator(&line.token) && (is_separator(&seen.last) || tab);
        survey_token(&seen, &line.token, parser->subject);
        seen.data |= ++count > TITLE_TOKENS_MAX;
    }
    title.is_title = line.token.kind != GW_T_END &&
                     (is_rule(&title) || (!seen.data && seen.words > 0 && seen.depth <= 0));
    title.is_setting = title.is_title && seen.named && seen.last.digits_length > 0;
    title.names_index = unnamed_first || (index_first && title.cells > 1);
    title.cells += unnamed_first;
    return title;
}
