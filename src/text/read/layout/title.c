#include "title.h"

#include "cell.h"
#include "../idiom.h"
#include "../numeral.h"
#include "../preamble.h"

#include <string.h>

static const char LOST_VALUES[] = "NA NaN nan NAN N/A n/a n.a. #N/A null NULL None inf Inf";

/* What the tokens of a line have shown so far. */
typedef struct {
    gw_token last;
    size_t words;   /* and single letters, but none that looks like a digit */
    size_t letters; /* bytes in them */
    size_t bits;    /* 0s and 1s among the digits, before any date */
    size_t streak;  /* numbers in a row */
    bool valued;    /* one of those could be a value of the data */
    bool lone_bit;  /* the latest number is 0 or 1 */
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
    return strspn(token->text, "OoIl") >= token->length || gw_token_among(token, LOST_VALUES);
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

/* Bits with a letter among them, as in 01x1. */
static bool begins_damaged_bits(const char *text)
{
    const size_t before = strspn(text, "01");
    const size_t after = gw_is_letter(text[before]) ? strspn(text + before + 1, "01") : 0;
    return before > 0 && after > 0 && before + after >= 3;
}

/* Bytes with a letter among them: two that end a list, as FF 48 does, or else three. Commas
 * part them only in brackets, since b1,b2 is a header. */
static bool begins_bytes(const char *at, bool in_brackets)
{
    bool lettered = false;
    for (uint32_t count = 1; gw_digit_value(at[0]) < 16 && gw_digit_value(at[1]) < 16; count++) {
        const size_t gap = strspn(at + 2, in_brackets ? " ,:" : " :");
        const bool ends = strchr("\r\n;)]}\"", at[2 + gap]) != NULL;
        lettered |= gw_is_letter(at[0]) || gw_is_letter(at[1]);
        if (gap == 0 || ends || count == 3) {
            return lettered && count >= 2 && (ends || gap > 0);
        }
        at += 2 + gap;
    }
    return false;
}

static void survey_number(survey *seen, const gw_token *token, gw_subject subject)
{
    const gw_token *const last = &seen->last;
    const bool attached = !token->spaced && (last->kind == GW_T_LETTER || last->kind == GW_T_WORD ||
                                             *last->text == '_');
    seen->dated |= is_year(token);
    seen->streak = attached || seen->dated ? 0 : seen->streak + 1;
    seen->valued = (seen->valued && seen->streak > 1) || subject != GW_OF_BITS ||
                   bits_among(token) == token->digits_length;
    const bool list = seen->streak >= 3 || (seen->streak == 2 && last->kind == GW_T_ARROW) ||
                      (seen->streak == 2 && seen->depth > 0 && !gw_is_formula(subject));
    const bool two_bits = subject == GW_OF_BITS && seen->streak == 2 &&
                          gw_token_among(token, "0 1") && seen->lone_bit;
    seen->lone_bit = gw_token_among(token, "0 1");
    seen->data |= (list && seen->valued) || two_bits || is_like_bits(token, seen, attached) ||
                  (!attached && begins_damaged_bits(token->text));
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
    seen->data |= subject == GW_OF_BITS && (token->spaced || seen->last.digits_length == 0) &&
                  begins_bytes(token->text, seen->depth > 0);
    seen->last = *token;
}

static bool reads_as_title(const survey *seen, const char *text)
{
    /* "Table 1" and "order 4" are titles, but "about 1" and "x 1" may be mistyped values. */
    const bool heading =
        seen->prose && (seen->words > 1 || (uint8_t)*text < 'a' || gw_begins(text, "order"));
    const bool list = seen->streak > 1 && seen->valued;
    const bool bare_number = seen->streak > 0 && !heading && !seen->named;
    const bool mostly_bits = seen->bits > seen->letters && !seen->named;
    return !seen->data && seen->words > 0 && seen->depth <= 0 && !list && !bare_number &&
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
    const bool lost = gw_is_among(first->text, strcspn(first->text, " \t\r\n,;\""), LOST_VALUES);
    if (*first->text == '#' || lost || gw_take_element(&bit, &parser) ||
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
static bool sets_parameter(gw_parser parser, const char *end)
{
    const bool parameter =
        gw_token_among(&parser.token, "n N order Order length Length period Period degree Degree "
                                      "span Span seed Seed state State init taps Taps") ||
        (!gw_is_formula(parser.subject) &&
         gw_token_among(&parser.token, "poly Poly polynomial Polynomial minpoly"));
    return parameter && gw_take_names(&parser) && parser.token.text < end &&
           strchr(",+\\", end[-1]) == NULL && parser.token.kind != GW_T_OPEN;
}

/* Whether the row is one of a table's. The next row must be as wide, and this one must have bits in
 * a cell, or else a name and a value where the next has them. Spaces part the words of titles too,
 * so bits between them are not enough. */
static bool matches_next(const gw_rows *row, const gw_rows *next)
{
    const gw_rows *const below = next->count > 0 ? next : row;
    /* A next row such as Nr,0 is a header, and not a name with its value. */
    const bool is_header = below->cells[0].length > 1 && gw_names_index(below->cells[0]);
    const bool named = !gw_holds_value(below->cells[0]) && !is_header;
    bool matches = false;
    for (size_t i = 0; i < row->count && row->written == below->written; i++) {
        const gw_table_cell cell = row->cells[i];
        const bool value = gw_holds_value(cell) || gw_is_among(cell.text, cell.length, LOST_VALUES);
        matches |= (named && value && gw_holds_value(gw_rows_cell(below, i))) ||
                   (row->separator != ' ' && gw_holds_bits(cell));
    }
    return matches;
}

/* Whether a name has bits after it, too many for the number in "Table 10". */
static bool has_named_bits(const gw_rows *row, const gw_token *last)
{
    bool found = last->digits_length >= 3 && bits_among(last) == last->digits_length &&
                 !gw_is_letter(last->text[-1]);
    for (size_t i = 1; i < row->count && row->separator != ' '; i++) {
        found |= gw_is_bit_string(row->cells[i]);
    }
    return found;
}

gw_row_kind gw_judge_row(const gw_rows *row, const gw_rows *next, gw_parser parser, bool named_rows)
{
    const char *const end = row->whole.text + row->whole.length;
    while (gw_is_separator(&parser.token) && parser.token.text < end) {
        gw_advance(&parser);
    }
    gw_parser shape = parser;
    if (gw_take_shape_line(&shape, gw_take_names(&shape)) && shape.size_at < end) {
        return named_rows ? GW_ROW_TITLE : GW_ROW_DATA;
    }
    const char *const begin = parser.token.text;
    const bool parameter = sets_parameter(parser, end);
    survey seen = {.last = {.text = "", .kind = GW_T_COMMA}, .data = begins_as_data(parser)};
    for (size_t count = 0;
         parser.token.text < end && (!seen.data || parameter) && count < GW_LOOKAHEAD_MAX;
         count++, gw_advance(&parser)) {
        survey_token(&seen, &parser.token, parser.subject);
    }
    seen.data |= parser.token.text < end;
    if (!(parameter || reads_as_title(&seen, begin)) || row->mark > 0 ||
        (named_rows && has_named_bits(row, &seen.last))) {
        return GW_ROW_DATA;
    }
    const bool setting = parameter || (seen.named && seen.last.digits_length > 0);
    const bool may_be_row = !setting || (named_rows && bits_among(&seen.last) > 1);
    if (may_be_row && matches_next(row, next)) {
        return GW_ROW_DATA;
    }
    return setting && next->count > 0 ? GW_ROW_SETTING : GW_ROW_TITLE;
}
