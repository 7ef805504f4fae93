#include "title.h"

#include "../idiom.h"
#include "../numeral.h"
#include "../preamble.h"

#include <string.h>

/* What the tokens of a line have shown so far. */
typedef struct {
    gw_token last;
    size_t words;   /* and single letters, but none that looks like a digit */
    size_t letters; /* bytes in them */
    size_t bits;    /* 0s and 1s among the digits, before any date */
    size_t streak;  /* numbers in a row */
    int64_t depth;
    bool prose; /* a word of several letters */
    bool dated;
    bool named;
    bool data;
} survey;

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

static size_t bits_among(const gw_token *token)
{
    size_t bits = 0;
    for (size_t i = 0; i < token->digits_length; i++) {
        bits += token->digits[i] == '0' || token->digits[i] == '1';
    }
    return bits;
}

/* Mostly 0s and 1s, and too long for a count, a date or the number of a column. */
static bool is_like_bits(const gw_token *token, const survey *seen, bool attached)
{
    const size_t length = token->digits_length;
    if (token->kind != GW_T_NUMBER || length > 8) {
        return true;
    }
    if (is_year(token) || (length == 8 && gw_begins(token->text, "20")) ||
        (attached && seen->words > 1)) {
        return false;
    }
    return (length >= 4 && 5 * bits_among(token) >= 4 * length) ||
           (length == 3 && bits_among(token) == 3 && token->text[0] == '0');
}

static void survey_number(survey *seen, const gw_token *token, gw_subject subject)
{
    const gw_token *const last = &seen->last;
    const bool attached = !token->spaced && (last->kind == GW_T_LETTER || last->kind == GW_T_WORD ||
                                             *last->text == '_');
    seen->dated |= is_year(token);
    seen->streak = attached || seen->dated ? 0 : seen->streak + 1;
    seen->data |= seen->streak >= 3 || (seen->streak == 2 && last->kind == GW_T_ARROW) ||
                  (seen->streak == 2 && seen->depth > 0 && !gw_is_formula(subject)) ||
                  is_like_bits(token, seen, attached);
    seen->bits +=
        seen->data || seen->dated || (attached && seen->words > 9) ? 0 : bits_among(token);
}

static void survey_token(survey *seen, const gw_token *token, gw_subject subject)
{
    if (token->digits_length > 0) {
        survey_number(seen, token, subject);
    } else if (!gw_is_separator(token) && token->kind != GW_T_ARROW && token->kind != GW_T_MINUS) {
        seen->streak = 0;
    }
    if ((token->kind == GW_T_WORD || token->kind == GW_T_LETTER) && !is_damage(token)) {
        seen->words++;
        seen->letters += token->length;
        seen->prose |= token->kind == GW_T_WORD;
    }
    seen->named |= token->kind == GW_T_EQUALS;
    seen->depth += token->kind == GW_T_CLOSE ? -1 : token->shape != 0;
    seen->data |=
        gw_is_formula(subject) &&
        (token->kind == GW_T_PLUS || token->kind == GW_T_CARET || token->kind == GW_T_RAISED);
    /* A line with an unclosed comment counts as data. Were it a title, every such line would cost a
     * search to the end of the text. */
    seen->data |= gw_begins(token->text, "/*") || gw_begins(token->text, "(* ");
    seen->last = *token;
}

static bool reads_as_title(const survey *seen, const char *text)
{
    /* "Table 1" and "order 4" are titles, but "about 1" and "x 1" may be mistyped values. */
    const bool heading =
        seen->prose && (seen->words > 1 || (uint8_t)*text < 'a' || gw_begins(text, "order"));
    const bool bare_number = seen->streak == 1 && !heading && !seen->named;
    const bool mostly_bits = seen->bits > seen->letters && !seen->named;
    return !seen->data && seen->words > 0 && seen->depth <= 0 && seen->streak < 2 && !bare_number &&
           !mostly_bits;
}

/* A row of the values themselves, however short it is. */
static bool begins_as_data(gw_parser parser)
{
    const gw_token *const first = &parser.token;
    bool bit = false;
    if (parser.subject == GW_OF_BITS && gw_begins_as_bytes(first->text) &&
        (first->digits_length == 0 ||
         (first->text[5] == ' ' && gw_begins_as_bytes(first->text + 3)))) {
        return true;
    }
    if (first->digits_length > 0) {
        /* In "15 bits of ..." the 15 is a count, and not the first value. */
        const bool count =
            first->length <= 2 && bits_among(first) < first->length && *first->text != '0';
        return !(count || is_year(first)) || parser.subject == GW_OF_WALK ||
               parser.subject == GW_OF_CYCLES;
    }
    static const char *const lost[] = {"n/a", "N/A", "n.a.", NULL};
    if (*first->text == '#' || gw_take_any(&parser, lost) || gw_take_element(&bit, &parser) ||
        gw_at_ring_declaration(&parser) || gw_take_call(&parser) != GW_CALLEE_NONE) {
        return true;
    }
    if (first->kind == GW_T_OPEN) {
        return gw_peek(&parser).kind != GW_T_WORD;
    }
    return gw_token_among(first, "s e x f g p w seq sequence bits data labels series walk cycle "
                                 "vertices psi Psi ans") &&
           gw_take_names(&parser) && !first->new_line && first->digits_length > 0;
}

/* A line such as "seed = 0001" describes the data, and is not part of it. */
static bool sets_parameter(gw_parser parser, const gw_title *title)
{
    const bool parameter =
        gw_token_among(&parser.token, "n N order Order length Length period Period degree Degree "
                                      "span Span seed Seed state State init taps Taps") ||
        (!gw_is_formula(parser.subject) &&
         gw_token_among(&parser.token, "poly Poly polynomial Polynomial minpoly"));
    return parameter && gw_take_names(&parser) && parser.token.text < title->end &&
           strchr(",+\\", title->end[-1]) == NULL && parser.token.kind != GW_T_OPEN;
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
    return gw_is_separator(&parser->token) || (room > 0 && at[-1] == '\t') ||
           (room > 1 && at[-1] == '"' && at[-2] == '\t');
}

gw_title gw_title_at(const gw_parser *parser)
{
    gw_parser line = *parser;
    gw_title title = {.begin = line.token.text};
    if (line.token.digits_length > 0 && begins_as_data(line)) {
        return title;
    }
    title.end = title.begin + strcspn(title.begin, "\r\n");
    const bool unnamed_first = is_empty_cell_before(&line);
    if (gw_is_separator(&line.token)) {
        gw_advance(&line);
        gw_pass_separators(&line, false);
    }
    const bool index_first = gw_token_among(
        &line.token, "index Index idx i k t n id ID Id no No nr Nr row Row step Step position pos");
    const bool parameter = sets_parameter(line, &title);
    survey seen = {.last = {.text = "", .kind = GW_T_COMMA}, .data = begins_as_data(line)};
    for (size_t count = 0; line.token.text < title.end && !seen.data; gw_advance(&line)) {
        const bool tab = line.token.text > title.begin && line.token.text[-1] == '\t';
        title.cells += !gw_is_separator(&line.token) && (gw_is_separator(&seen.last) || tab);
        survey_token(&seen, &line.token, parser->subject);
        seen.data |= ++count > GW_LOOKAHEAD_MAX;
    }
    gw_move_to(&line, title.end, true);
    title.is_title = line.token.kind != GW_T_END &&
                     (is_rule(&title) || parameter || reads_as_title(&seen, title.begin));
    title.is_setting = title.is_title && (parameter || (seen.named && seen.last.digits_length > 0));
    title.names_index = unnamed_first || (index_first && title.cells > 1);
    title.cells += unnamed_first;
    return title;
}
