#include "../layout.h"

#include "columns.h"
#include "gammawalk/core/base/memory.h"
#include "../marks.h"
#include "../numeral.h"

#include <string.h>

enum { LONGEST_NUMBER = 40, TOKENS_TO_JUDGE = 256, LONGER_THAN_ANY_CELL = 1 << 16 };

/* A grammar at work on one source, with the outcome of its latest attempt. */
typedef struct {
    void *out;
    gw_grammar *grammar;
    gw_table table;
    gw_outcome outcome;
} reader;

static bool refuse_empty(const gw_parser *parser)
{
    static const char *const wanted[] = {
        [GW_OF_BITS] = "no bits; give 0s and 1s, such as 0010111",
        [GW_OF_POLY] = "no polynomial; give one such as x^4 + x + 1",
        [GW_OF_WALK] = "no vertices; give numbers, such as 1, 13, 5",
        [GW_OF_CYCLES] = "no cycles; give them like (1, 2, 4, 7)(3, 6, 11)",
        [GW_OF_RULE] = "no feedback rule; give one such as x^4 + x + 1 or x0 + x1*x2",
    };
    const bool comments = strpbrk(parser->source->text, "#%/") != NULL;
    return GW_REFUSE(&parser->outcome->error, "%s is empty%s and holds %s",
                     gw_source_name(parser->source), comments ? " but for comments" : "",
                     wanted[parser->subject]);
}

static gw_parser parser_at(reader *in, const gw_source *source, const char *at)
{
    return gw_parser_at(at, in->table.subject, source, in->table.how, &in->outcome);
}

static bool run_grammar(reader *in, gw_parser parser)
{
    return parser.token.kind == GW_T_END
               ? refuse_empty(&parser)
               : in->grammar(in->out, &parser) && gw_account_for_marks(&parser);
}

/* Forgets the last attempt, and notes the headings that the next one leaves out. */
static void begin_attempt(reader *in, size_t headings)
{
    gw_buffer_reset(&in->outcome.notes);
    gw_buffer_reset(&in->outcome.caution);
    gw_table_put_notes(&in->outcome.notes, &in->table, headings);
}

/* Reads one column, or for GW_NO_COLUMN all that stands beside the row numbers. */
static bool read_column(reader *in, size_t column)
{
    gw_outcome *const outcome = &in->outcome;
    gw_buffer text = {0};
    bool done = column == GW_NO_COLUMN
                    ? gw_cut_row_numbers(&text, &outcome->notes, &in->table, &outcome->error)
                    : gw_cut_column(&text, &outcome->notes, &in->table, column, &outcome->error);
    const gw_source cut = {
        .text = text.data, .length = text.length, .name = in->table.source->name};
    done = done && run_grammar(in, parser_at(in, &cut, cut.text));
    gw_buffer_clear(&text);
    return done;
}

/* Whether every value is a whole number when a comma is its point. `certain` is set if something
 * rules out that the commas part two values. */
static bool has_decimal_commas(bool *certain, gw_parser parser)
{
    size_t count = 0;
    for (uint32_t seen = 0; parser.token.kind != GW_T_END && seen < TOKENS_TO_JUDGE;
         seen++, gw_advance(&parser)) {
        const gw_token *const token = &parser.token;
        uint64_t value = 0;
        if (token->kind == GW_T_SEMICOLON ||
            (*token->text == ',' && (token->spaced || token->text[1] == '"'))) {
            *certain |= !gw_peek(&parser).new_line;
            continue;
        }
        if (token->length > LONGEST_NUMBER || !gw_token_value(&value, token) ||
            (token->digits_length > 1 && token->text[0] == '0')) {
            return false;
        }
        if (!token->decimal || token->text[token->digits_length] != ',') {
            /* A plain number that begins a row shows that something else parts the cells. */
            if (!token->new_line || gw_peek(&parser).new_line) {
                return false;
            }
            *certain = true;
            continue;
        }
        const char *const after = token->text + token->length;
        const char *const next = after + strspn(after, " ");
        const bool ends_latex_cell = *next == '&' || gw_begins(next, "\\\\");
        *certain |=
            value > 1 || token->length > 3 || *after == '"' || *after == '\t' || ends_latex_cell;
        count++;
    }
    return count >= 2;
}

/* Where the data begins. Rows with nothing in them are passed, but an empty cell below the name of
 * the only column is a value that is missing. */
static const char *data_begins(const gw_table *table)
{
    const gw_table_cell name = table->header.whole;
    if (table->header.count == 1 && memchr(name.text, ' ', name.length) == NULL &&
        gw_begins(table->data.at, "\"\"")) {
        return table->data.at;
    }
    gw_rows rows = gw_rows_fork(&table->data);
    const char *const begin = gw_rows_next(&rows) ? rows.whole.text : rows.at;
    gw_rows_clear(&rows);
    return begin;
}

/* Reads all that is below the headings, row after row. */
static bool read_across(reader *in)
{
    const gw_table *const table = &in->table;
    gw_parser parser = parser_at(in, table->source, data_begins(table));
    if (table->marked_row > 0) {
        return GW_REFUSE(
            &in->outcome.error,
            "%s, line %zu: the mark that begins this row is not a value; remove it, or put "
            "a space after it to make the line a comment",
            gw_source_name(table->source), table->marked_row);
    }
    parser.margin = table->margin > 0;
    gw_restart(&parser);
    gw_parser decimal = parser;
    decimal.scanner.decimal_comma = true;
    gw_restart(&decimal);
    bool certain = table->data.declared && table->data.separator == ';';
    if (has_decimal_commas(&certain, decimal)) {
        gw_put(&in->outcome.notes, certain ? GW_DECIMAL_COMMAS_NOTE : "");
        return certain ? run_grammar(in, decimal)
                       : GW_REFUSE_AT(&parser, parser.token.text,
                                      "a row such as 1,0 may be one number with a decimal comma or "
                                      "two values; write 1 or 1.0 for one, or 1 0 for two");
    }
    /* Below a header that names each of several columns, the values run down, not across. */
    if (table->data.separator != ' ' && table->header.count == table->data.width &&
        table->filled > 1 && table->rows > 1 && table->regular && table->numeric && !table->arcs) {
        return GW_REFUSE_AT(&parser, parser.token.text,
                            "this table has %zu columns, and the data may be any of them or run "
                            "across; %s, or remove the header",
                            table->filled,
                            table->subject == GW_OF_BITS ? "choose one with --column"
                                                         : "keep one column");
    }
    return run_grammar(in, parser);
}

/* Whether some columns hold bits and others do not. Otherwise the text is more likely a damaged
 * list than a table, and so is one row with no header. */
static bool is_mixed(const gw_table *table)
{
    const size_t with_bits = table->with_bits.count;
    const bool headed = table->header.count >= table->data.width;
    return table->subject == GW_OF_BITS && with_bits > 0 && table->filled > with_bits &&
           table->rows + headed >= 2 && (headed || table->regular);
}

static bool read_only_column(reader *in)
{
    const gw_table *const table = &in->table;
    begin_attempt(in, table->heading_count);
    if (table->with_bits.count > 1) {
        return gw_refuse_columns(table, &table->with_bits, &in->outcome.error);
    }
    const gw_mention column = gw_mention_column(table, table->with_bits.first);
    if (table->strings.count > 0 && table->rows > 1) {
        return GW_REFUSE(&in->outcome.error,
                         "%s has a string of bits in each row of %s; 'sequence --each' reads a "
                         "sequence from each row, and --column %zu joins them",
                         gw_source_name(table->source), column.text, table->with_bits.first + 1);
    }
    gw_putf(&in->outcome.notes, "Read %s, the only one that holds bits.\n", column.text);
    return read_column(in, table->with_bits.first);
}

/* A line is a title only if the text cannot be read with it, since "s =" may begin the data. So the
 * grammar starts at each in turn. Returns whether it got past one, and then `done` is its result.
 */
static bool begins_at_title(bool *done, reader *in)
{
    const gw_table *const table = &in->table;
    for (size_t i = 0; i < table->heading_count && table->marked_row == 0; i++) {
        const gw_heading *const title = &table->headings[i];
        if (title->kind != GW_TITLE) {
            continue;
        }
        const bool last = i + 1 == table->heading_count;
        const char *const below = last ? data_begins(table) : title[1].text.text;
        begin_attempt(in, i);
        *done = run_grammar(in, parser_at(in, table->source, title->text.text));
        if (*done || in->outcome.error.fault != GW_REFUSED || (last && table->rows == 0) ||
            in->outcome.failed_at > parser_at(in, table->source, below).token.text) {
            return true;
        }
    }
    return false;
}

static bool read_table(reader *in)
{
    const gw_table *const table = &in->table;
    if (!gw_table_open(&in->table, &in->outcome.error)) {
        return false;
    }
    bool done = false;
    if (table->chosen != GW_NO_COLUMN || table->indexed) {
        begin_attempt(in, table->heading_count);
        return read_column(in, table->chosen);
    }
    if (!begins_at_title(&done, in)) {
        begin_attempt(in, table->heading_count);
        done = read_across(in);
    }
    return done ||
           (in->outcome.error.fault == GW_REFUSED && is_mixed(table) && read_only_column(in));
}

static bool read_source(void *out, gw_grammar *grammar, gw_subject subject, const gw_source *source,
                        bool laid_out, const gw_reading *how, gw_error *error)
{
    const gw_source nothing = {.text = (char[]){""}};
    source = source->text != NULL ? source : &nothing;
    reader in = {.out = out,
                 .grammar = grammar,
                 .table = {.source = source, .how = how, .subject = subject}};
    const bool done =
        laid_out ? read_table(&in) : run_grammar(&in, parser_at(&in, source, source->text));
    gw_buffer *const cautions = how->cautions != NULL ? how->cautions : how->notes;
    if (cautions != NULL) {
        gw_put(cautions, gw_buffer_text(&in.outcome.caution));
    }
    if (how->notes != NULL) {
        gw_put(how->notes, gw_buffer_text(&in.outcome.notes));
    }
    if (!done && error != NULL) {
        *error = in.outcome.error;
    }
    gw_table_clear(&in.table);
    gw_buffer_clear(&in.outcome.notes);
    gw_buffer_clear(&in.outcome.caution);
    return done;
}

/* One typed line is not a table. Nor is a text that begins with a great many bits, and the passes
 * that would show this take longer than reading them. */
bool gw_read_laid_out(void *out, gw_grammar *grammar, gw_subject subject, const gw_source *source,
                      const gw_reading *how, gw_error *error)
{
    const char *const text = source->text != NULL ? source->text : "";
    const size_t sample = GW_MIN(source->length, LONGER_THAN_ANY_CELL);
    const bool lines = gw_bit_run_length(text, text + sample) < LONGER_THAN_ANY_CELL &&
                       (source->name != NULL || strpbrk(text, "\r\n") != NULL);
    return read_source(out, grammar, subject, source, lines || how->column != NULL, how, error);
}

bool gw_read_as_it_stands(void *out, gw_grammar *grammar, gw_subject subject,
                          const gw_source *source, const gw_reading *how, gw_error *error)
{
    return read_source(out, grammar, subject, source, false, how, error);
}
