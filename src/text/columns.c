#include "gammawalk/text/columns.h"

#include "gammawalk/text/idiom.h"
#include "gammawalk/text/numeral.h"

#include <string.h>

enum { LONGEST_CELL = 40, ROWS_TO_JUDGE = 64 };

/* A line that holds only numbers. */
typedef struct {
    size_t cells;
    uint64_t first;
    uint64_t last;
    bool counts; /* each is one more than the one before */
    bool margin; /* a separator comes first */
} row;

static bool at_separator(const gw_parser *parser)
{
    return parser->token.kind == GW_T_COMMA || parser->token.kind == GW_T_SEMICOLON;
}

static bool take_cell(uint64_t *value, gw_parser *parser)
{
    bool bit = false;
    if (gw_take_element(&bit, parser)) {
        *value = bit;
        return true;
    }
    return parser->token.length <= LONGEST_CELL && gw_token_value(value, &parser->token) &&
           gw_take_kind(parser, GW_T_NUMBER);
}

/* False at the end, or if the line holds something else. Past `most` cells it goes on only while
 * they count, so that a long line of data costs nothing. */
static bool take_row(row *out, gw_parser *parser, size_t most)
{
    *out = (row){.counts = true};
    for (; at_separator(parser); gw_advance(parser)) {
        out->margin = !gw_peek(parser).new_line;
    }
    do {
        uint64_t value = 0;
        if (!take_cell(&value, parser) || (out->cells >= most && value != out->last + 1)) {
            return false;
        }
        out->counts &= out->cells == 0 || value == out->last + 1;
        out->first = out->cells++ == 0 ? value : out->first;
        out->last = value;
        while (at_separator(parser) && !parser->token.new_line) {
            gw_advance(parser);
        }
    } while (!parser->token.new_line && parser->token.kind != GW_T_END);
    return true;
}

/* Rows of two cells whose first cells count from 0 or 1. Three of them leave no doubt, since 2 is
 * no bit, unless they are the arcs 1 -> 2 -> 3. */
static bool has_index(gw_parser parser, bool announced)
{
    row rows[3];
    size_t count = 0;
    while (count < 3 && take_row(&rows[count], &parser, 2) && rows[count].cells == 2 &&
           rows[0].first <= 1 && rows[count].first == rows[0].first + count) {
        count++;
    }
    if (announced) {
        return count >= 2;
    }
    return count == 3 && !(rows[0].first == 1 && rows[0].last == 2 && rows[1].last == 3);
}

/* Whether every row's values are whole numbers when a comma is their point. `certain` is set if
 * something rules out that the commas part two values. */
static bool has_decimal_commas(bool *certain, gw_parser parser)
{
    parser.scanner.decimal_comma = true;
    gw_move_to(&parser, parser.token.text, false);
    size_t count = 0;
    for (; parser.token.kind != GW_T_END && count < ROWS_TO_JUDGE; gw_advance(&parser)) {
        const gw_token *const token = &parser.token;
        uint64_t value = 0;
        if (token->kind == GW_T_SEMICOLON || (*token->text == ',' && token->spaced)) {
            *certain |= !gw_peek(&parser).new_line;
        } else if (token->length > LONGEST_CELL || !gw_token_value(&value, token)) {
            return false;
        } else if (token->decimal && token->text[token->digits_length] == ',') {
            const char after = token->text[token->length];
            *certain |= value > 1 || token->length > 3 || after == '"' || after == '\t';
            if (token->digits_length > 1 && token->text[0] == '0') {
                return false;
            }
            count++;
        } else if (!token->new_line || gw_peek(&parser).new_line) {
            return false;
        } else {
            *certain = true;
        }
    }
    return count >= 2;
}

static bool settle_decimal_commas(gw_parser *parser, const gw_title *header, bool semicolons)
{
    bool certain = semicolons;
    if (parser->token.length > LONGEST_CELL || !has_decimal_commas(&certain, *parser) ||
        has_index(*parser, header->names_index)) {
        return true;
    }
    if (!certain) {
        return GW_REFUSE_AT(parser, parser->token.text,
                            "a row such as 1,0 may be one number with a decimal comma or two "
                            "values; write 1 or 1.0 for one, or 1 0 for two");
    }
    gw_note(parser, "Took the commas for decimal points.");
    parser->scanner.decimal_comma = true;
    const bool new_line = parser->token.new_line;
    gw_move_to(parser, parser->token.text, false);
    parser->token.new_line = new_line;
    return true;
}

/* pandas heads its columns 0, 1, 2, ... when they have no names. */
static void take_numbered_header(gw_title *header, gw_parser *parser)
{
    gw_parser below = *parser;
    row names;
    if (!take_row(&names, &below, 1) || !names.counts || names.first != 0) {
        return;
    }
    gw_parser after = below;
    row values;
    const bool one_column = names.cells == 1 && has_index(below, names.margin);
    const bool one_row = names.cells >= 3 && take_row(&values, &after, names.cells + 1) &&
                         values.cells >= names.cells && after.token.kind == GW_T_END;
    const bool one_cell = names.cells == 1 && names.margin && gw_take(&after, "0,");
    if (one_column || one_row || one_cell) {
        gw_note(parser, "Skipped line %zu, which numbers the columns.",
                gw_line_of(parser->source, parser->token.text));
        header->names_index = !one_row || values.cells > names.cells;
        header->cells = names.cells + header->names_index;
        *parser = below;
    }
}

/* The number before a table's only row, whatever that row holds. */
static bool take_lone_index(gw_parser *parser, const gw_title *header)
{
    gw_parser ahead = *parser;
    if (!header->names_index || !gw_token_among(&ahead.token, "0 1")) {
        return false;
    }
    gw_advance(&ahead);
    if (at_separator(&ahead)) {
        gw_advance(&ahead);
    }
    gw_parser rest = ahead;
    size_t cells = 2;
    for (; rest.token.kind != GW_T_END && !rest.token.new_line; gw_advance(&rest)) {
        cells += at_separator(&rest) || (rest.token.text != ahead.token.text && rest.token.spaced &&
                                         rest.token.text[-1] == '\t');
    }
    const bool quoted = ahead.token.text[-1] == '"';
    if (rest.token.kind != GW_T_END || ahead.token.kind == GW_T_END ||
        (cells != header->cells && !(quoted && header->cells == 2))) {
        return false;
    }
    *parser = ahead;
    return true;
}

/* Below a header that names each of several columns, the values run down, not across. */
static bool check_single_column(const gw_parser *parser, const gw_title *header)
{
    gw_parser ahead = *parser;
    row line;
    size_t count = 0;
    if (header->cells < 2 || (header->cells == 2 && parser->subject == GW_OF_WALK)) {
        return true;
    }
    while (count < ROWS_TO_JUDGE && take_row(&line, &ahead, header->cells)) {
        if (line.cells + line.margin != header->cells || line.cells < 2) {
            return true;
        }
        count++;
    }
    return count < 2 || GW_REFUSE_AT(parser, parser->token.text,
                                     "this table has %zu columns, and the data may be any of them "
                                     "or run across; keep one column, or remove the header",
                                     header->cells);
}

static bool has_margin(gw_parser parser, const gw_title *header)
{
    if (!at_separator(&parser) || header->names_index) {
        return at_separator(&parser);
    }
    gw_move_to(&parser, parser.token.text + strcspn(parser.token.text, "\r\n"), false);
    return at_separator(&parser);
}

bool gw_settle_columns(gw_parser *parser, const gw_title *header, bool semicolons)
{
    gw_title names = *header;
    take_numbered_header(&names, parser);
    parser->margin = has_margin(*parser, &names);
    while (parser->margin && at_separator(parser)) {
        gw_advance(parser);
    }
    if (!settle_decimal_commas(parser, &names, semicolons)) {
        return false;
    }
    const bool announced = names.names_index && !parser->margin;
    parser->indexed = has_index(*parser, announced);
    if (parser->indexed || (announced && take_lone_index(parser, &names))) {
        gw_note(parser, "Took the first column for row numbers.");
        return true;
    }
    return check_single_column(parser, &names);
}
