#include "columns.h"

#include "gammawalk/core/base/memory.h"
#include "../idiom.h"
#include "../numeral.h"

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

/* Reads a line of numbers. False at the end, or if the line holds something else. After `most`
 * cells it gives up unless they count upwards, so that a long line of data is not read twice. */
static bool take_row(row *out, gw_parser *parser, size_t most)
{
    *out = (row){.counts = true};
    gw_pass_separators(parser, true);
    out->margin = !parser->token.new_line;
    do {
        uint64_t value = 0;
        if (!take_cell(&value, parser) || (out->cells >= most && value != out->last + 1)) {
            return false;
        }
        out->counts &= out->cells == 0 || value == out->last + 1;
        out->first = out->cells++ == 0 ? value : out->first;
        out->last = value;
        gw_pass_separators(parser, false);
    } while (!parser->token.new_line && parser->token.kind != GW_T_END);
    return true;
}

static void pass_line(gw_parser *parser)
{
    gw_move_to(parser, parser->token.text + strcspn(parser->token.text, "\r\n"), false);
}

/* Below a header that announces an index, it is enough that two lines begin by counting. */
static bool begins_counting(gw_parser parser)
{
    uint64_t first = 0;
    uint64_t second = 0;
    if (!gw_token_value(&first, &parser.token) || first > 1) {
        return false;
    }
    pass_line(&parser);
    return gw_token_value(&second, &parser.token) && second == first + 1;
}

/* Rows of two cells whose first cells count from 0 or 1. Three of them leave no doubt, since 2 is
 * no bit, unless they are the arcs 1 -> 2 -> 3. */
static bool has_index(gw_parser parser, bool announced)
{
    if (announced) {
        return begins_counting(parser);
    }
    row rows[3];
    for (size_t i = 0; i < GW_COUNT(rows); i++) {
        if (!take_row(&rows[i], &parser, 2) || rows[i].cells != 2 || rows[0].first > 1 ||
            rows[i].first != rows[0].first + i) {
            return false;
        }
    }
    return !(rows[0].first == 1 && rows[0].last == 2 && rows[1].last == 3);
}

static void use_decimal_commas(gw_parser *parser)
{
    parser->scanner.decimal_comma = true;
    gw_move_to(parser, parser->token.text, true);
}

/* Whether every row's values are whole numbers when a comma is their point. `certain` is set if
 * something rules out that the commas part two values. */
static bool has_decimal_commas(bool *certain, gw_parser parser)
{
    use_decimal_commas(&parser);
    size_t count = 0;
    for (uint32_t seen = 0; parser.token.kind != GW_T_END && seen < 4 * ROWS_TO_JUDGE;
         seen++, gw_advance(&parser)) {
        const gw_token *const token = &parser.token;
        uint64_t value = 0;
        if (token->kind == GW_T_SEMICOLON ||
            (*token->text == ',' && (token->spaced || token->text[1] == '"'))) {
            *certain |= !gw_peek(&parser).new_line;
            continue;
        }
        if (token->length > LONGEST_CELL || !gw_token_value(&value, token) ||
            (token->digits_length > 1 && token->text[0] == '0')) {
            return false;
        }
        if (token->decimal && token->text[token->digits_length] == ',') {
            const char after = token->text[token->length];
            *certain |= value > 1 || token->length > 3 || after == '"' || after == '\t';
            count++;
        } else if (token->new_line && !gw_peek(&parser).new_line) {
            *certain = true; /* an index, which shows that something else parts the cells */
        } else {
            return false;
        }
    }
    return count >= 2;
}

static bool settle_decimal_commas(gw_parser *parser, const gw_title *header, bool semicolons)
{
    bool certain = semicolons;
    if (parser->token.length > LONGEST_CELL || !has_decimal_commas(&certain, *parser) ||
        has_index(*parser, header->names_index && !certain)) {
        return true;
    }
    if (!certain) {
        return GW_REFUSE_AT(parser, parser->token.text,
                            "a row such as 1,0 may be one number with a decimal comma or two "
                            "values; write 1 or 1.0 for one, or 1 0 for two");
    }
    gw_parser_note(parser, "Took the commas for decimal points.");
    use_decimal_commas(parser);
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
    const bool one_column =
        names.cells == 1 && gw_token_among(&below.token, "0") && has_index(below, names.margin);
    const bool one_row = names.cells >= 3 && take_row(&values, &after, names.cells + 1) &&
                         values.cells >= names.cells && after.token.kind == GW_T_END;
    const bool one_cell = names.cells == 1 && names.margin && gw_take(&after, "0,");
    if (one_column || one_row || one_cell) {
        gw_parser_note(parser, "Skipped line %zu, which numbers the columns.",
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
    if (gw_is_separator(&ahead.token)) {
        gw_advance(&ahead);
    }
    gw_parser rest = ahead;
    size_t cells = 2;
    for (; rest.token.kind != GW_T_END && !rest.token.new_line && cells <= GW_LOOKAHEAD_MAX;
         gw_advance(&rest)) {
        cells += gw_is_separator(&rest.token) || (rest.token.text != ahead.token.text &&
                                                  rest.token.spaced && rest.token.text[-1] == '\t');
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
    uint64_t reached = 0;
    size_t count = 0;
    if (header->cells < 2) {
        return true;
    }
    while (count < ROWS_TO_JUDGE && take_row(&line, &ahead, header->cells)) {
        if (line.cells + line.margin != header->cells || line.cells < 2) {
            return true;
        }
        if (count++ == 1 && parser->subject == GW_OF_WALK && line.cells == 2 &&
            line.first == reached) {
            return true; /* arcs */
        }
        reached = line.last;
    }
    return count < 2 || GW_REFUSE_AT(parser, parser->token.text,
                                     "this table has %zu columns, and the data may be any of them "
                                     "or run across; %s, or remove the header",
                                     header->cells,
                                     parser->subject == GW_OF_BITS ? "choose one with --column"
                                                                   : "keep one column");
}

static bool has_margin(gw_parser parser, const gw_title *header)
{
    if (!gw_is_separator(&parser.token) || header->names_index) {
        return gw_is_separator(&parser.token);
    }
    pass_line(&parser);
    return gw_is_separator(&parser.token);
}

bool gw_settle_columns(gw_parser *parser, const gw_title *header, bool semicolons)
{
    gw_title names = *header;
    take_numbered_header(&names, parser);
    parser->margin = has_margin(*parser, &names);
    if (parser->margin) {
        gw_pass_separators(parser, true);
    }
    if (!settle_decimal_commas(parser, &names, semicolons)) {
        return false;
    }
    const bool announced = names.names_index && !parser->margin;
    parser->indexed = has_index(*parser, announced);
    if (parser->indexed || (announced && take_lone_index(parser, &names))) {
        gw_parser_note(parser, "Took the first column for row numbers.");
        return true;
    }
    return check_single_column(parser, &names);
}
