#include "table.h"

#include "cell.h"
#include "headings.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/text/utf8.h"

#include <stdlib.h>
#include <string.h>

enum { ROWS_TO_JUDGE = 64 };

typedef struct {
    size_t filled;
    size_t singles;
    size_t strings;
    size_t rises; /* rows in which it is greater than in the one before */
    uint64_t last;
} tally;

static void add_column(gw_columns *columns, size_t column)
{
    columns->first = columns->count == 0 ? column : columns->first;
    columns->second = columns->count == 1 ? column : columns->second;
    columns->count++;
}

static void tally_row(gw_table *table, tally *tallies, const gw_rows *row)
{
    size_t empty = 0;
    while (row->cells[empty].length == 0) {
        empty++;
    }
    table->margin = table->rows == 0 ? empty : GW_MIN(table->margin, empty);
    table->regular &=
        row->count == row->width && memchr(row->whole.text, '[', row->whole.length) == NULL;
    for (size_t i = empty; i < GW_MIN(row->count, row->width); i++) {
        uint64_t value = 0;
        const bool number = gw_cell_number(&value, row->cells[i]);
        table->numeric &= gw_holds_value(row->cells[i]);
        table->arcs |= table->rows == 1 && i == empty && row->width == i + 2 && number &&
                       table->subject == GW_OF_WALK && value == tallies[i + 1].last;
        tallies[i].filled += row->cells[i].length > 0;
        tallies[i].singles += gw_is_single_bit(row->cells[i]);
        tallies[i].strings += gw_is_bit_string(row->cells[i]);
        tallies[i].rises += number && table->rows > 0 && value > tallies[i].last && value < 1000;
        tallies[i].last = value;
    }
    table->rows++;
}

/* A column that only rises, such as 0, 1, 2 or 0, 10, 100, counts rows or time. */
static void survey_columns(gw_table *table)
{
    gw_rows rows = gw_rows_fork(&table->data);
    tally *const tallies = gw_alloc(rows.width, sizeof *tallies);
    table->regular = table->numeric = true;
    while (table->rows < ROWS_TO_JUDGE && gw_rows_next(&rows)) {
        tally_row(table, tallies, &rows);
    }
    const size_t count = table->rows;
    for (size_t i = 0; i < rows.width; i++) {
        const bool counts = count > 2 && tallies[i].rises + 1 == count;
        table->filled += 2 * tallies[i].filled > count;
        if (2 * GW_MAX(tallies[i].singles, tallies[i].strings) > count && !counts) {
            add_column(&table->with_bits, i);
        }
        if (2 * tallies[i].strings > count && !counts) {
            add_column(&table->strings, i);
        }
    }
    /* In one row alone, an empty first cell is a value that is missing. */
    if (count == 1 && !(table->header.count > 1 && table->header.cells[0].length == 0)) {
        table->margin = 0;
    }
    gw_free(tallies);
    gw_rows_clear(&rows);
}

/* Whether the header leaves the first column without a name, or gives it that of an index. */
static bool announces_index(const gw_table *table, const gw_rows *first_row)
{
    const gw_rows *const header = &table->header;
    const gw_table_cell name = gw_rows_cell(header, table->margin);
    if (header->count == 0) {
        return false;
    }
    if (table->headings[table->heading_count - 1].kind == GW_COLUMN_NUMBERS &&
        first_row->count == header->count + 1) {
        return true;
    }
    return header->separator != ' ' &&
           header->count >= GW_MAX(first_row->count, table->margin + 2) && gw_names_index(name);
}

/* Whether a value is written as a row's number never is, like 1,0 or 1.0 or True. */
static bool is_unlike_row_number(gw_table_cell cell)
{
    uint64_t value = 0;
    return strspn(cell.text, "+-0123456789") < cell.length &&
           (gw_cell_number(&value, cell) || gw_is_single_bit(cell));
}

/* Row numbers count from 0 or 1, with one value beside each. Three such rows leave no doubt, since
 * 2 is not a bit, unless they are arcs. Two will do if the values are written unlike the numbers.
 * If the header announces the numbers, even one will do, and that row may have any number of
 * values. Below units, the first column is a time. */
static bool has_row_numbers(const gw_table *table)
{
    gw_rows rows = gw_rows_fork(&table->data);
    const size_t first = table->margin;
    const size_t headings = table->heading_count;
    bool counts = table->rows > 0 && rows.separator != '|' &&
                  (headings == 0 || table->headings[headings - 1].kind != GW_UNITS);
    bool announced = false;
    uint64_t start = 0;
    for (size_t i = 0; i < 3 && counts && gw_rows_next(&rows); i++) {
        uint64_t number = 0;
        announced = i == 0 ? announces_index(table, &rows) : announced;
        counts = gw_row_number(&number, gw_rows_cell(&rows, first));
        start = i == 0 ? number : start;
        const bool pair = rows.count == first + 2 && gw_holds_value(rows.cells[first + 1]);
        const bool fits = table->rows == 1
                              ? rows.count >= table->header.count
                              : table->header.count <= first + 2 && rows.count <= first + 2;
        const bool enough =
            table->rows >= 3 ||
            (table->rows == 2 && !is_unlike_row_number(gw_rows_cell(&rows, first)) &&
             is_unlike_row_number(gw_rows_cell(&rows, first + 1)));
        counts &= start <= 1 && number == start + i &&
                  (announced ? fits : pair && enough && !(table->arcs && start == 1));
    }
    gw_rows_clear(&rows);
    return counts;
}

static void find_marked_lines(gw_table *table, const gw_rows *start)
{
    gw_rows rows = gw_rows_fork(start);
    while (gw_rows_next(&rows)) {
        const bool marked = rows.mark > 0 && rows.line >= table->data.next_line;
        table->marked_row = table->marked_row == 0 && marked ? rows.line : table->marked_row;
    }
    table->doubtful_comment = rows.doubtful_line;
    gw_rows_clear(&rows);
}

static bool refuse_name(const gw_table *table, const char *name, gw_error *error)
{
    const gw_source *const source = table->source;
    const gw_rows *const header = &table->header;
    if (header->count == 0) {
        return GW_REFUSE(error, "%s has no header to name a column '%s'; give its number, from 1",
                         gw_source_name(source), gw_excerpt_of(name).text);
    }
    return GW_REFUSE(error,
                     "%s has no column '%s'; give its number, from 1, or a name from the "
                     "header '%s'",
                     gw_source_name(source), gw_excerpt_of(name).text,
                     gw_excerpt_of_bytes(header->whole.text, header->whole.length).text);
}

/* Whether the text from `begin` to `end` is several lines within just this one pair of quotes. */
static bool is_quoted_whole(const char *begin, const char *end, const char *open, const char *close)
{
    const char *const inside = begin + gw_begins(begin, open);
    const char *const closing = inside > begin ? strstr(inside, close) : NULL;
    return closing != NULL && closing + strlen(close) == end &&
           inside + strcspn(inside, "\r\n") < closing;
}

/* A table that was copied from a string in a program, or from one cell of a spreadsheet, has quotes
 * around it. Spaces take their place, so that a refusal still names the right column. */
static void take_off_quotes(gw_table *table)
{
    static const char *const pairs[][2] = {
        {"\"\"\"", "\"\"\""}, {"'''", "'''"},       {"\"", "\""},        {"'", "'"},
        {"`", "`"},           {"\u201c", "\u201d"}, {"\u2018", "\u2019"}};
    const gw_source *const source = table->source;
    const char *const text = source->text != NULL ? source->text : "";
    const char *const begin = text + strspn(text, " \t\r\n");
    const char *end = text + source->length;
    while (end > begin && strchr(" \t\r\n", end[-1]) != NULL) {
        end--;
    }
    for (size_t i = 0; i < GW_COUNT(pairs) && table->source == source; i++) {
        if (is_quoted_whole(begin, end, pairs[i][0], pairs[i][1])) {
            const size_t length = strlen(pairs[i][0]);
            gw_buffer copy = {0};
            gw_put_bytes(&copy, text, (size_t)(begin - text));
            gw_put_repeated(&copy, " ", gw_utf8_count(begin, length));
            gw_put_bytes(&copy, begin + length, (size_t)(end - begin) - 2 * length);
            table->unquoted =
                (gw_source){.text = copy.data, .length = copy.length, .name = source->name};
            table->source = &table->unquoted;
        }
    }
}

bool gw_table_open(gw_table *table, gw_error *error)
{
    const char *const wanted = table->how->column;
    const bool numbered =
        wanted != NULL && *wanted != '\0' && wanted[strspn(wanted, "0123456789")] == '\0';
    take_off_quotes(table);
    gw_rows_begin(&table->data, table->source, true);
    table->data.signed_values = table->how->signs;
    table->data.name = numbered ? NULL : wanted;
    const gw_rows start = gw_rows_fork(&table->data);
    gw_pass_headings(table, table->data.name);
    survey_columns(table);
    table->indexed = has_row_numbers(table);
    if (!gw_is_formula(table->subject) && gw_has_tight_mark(start.at)) {
        find_marked_lines(table, &start);
    }
    if (!numbered) {
        table->chosen = gw_column_named(&table->header, wanted);
        return wanted == NULL || table->chosen != GW_NO_COLUMN || refuse_name(table, wanted, error);
    }
    const size_t width = GW_MAX(table->data.width, table->header.count);
    const uint64_t number = strtoull(wanted, NULL, 10);
    table->chosen = (size_t)number - 1;
    return (number >= 1 && number <= width) ||
           GW_REFUSE(error, "%s has no column %s; its columns go from 1 to %zu",
                     gw_source_name(table->source), gw_excerpt_of(wanted).text, width);
}

void gw_table_clear(gw_table *table)
{
    gw_rows_clear(&table->header);
    gw_rows_clear(&table->data);
    gw_free(table->unquoted.text);
}

void gw_table_put_notes(gw_buffer *out, const gw_table *table, size_t count)
{
    static const char *const kinds[] = {[GW_TITLE] = "the title or header",
                                        [GW_SETTING] = "the title or header",
                                        [GW_COLUMN_NUMBERS] = "which numbers the columns:",
                                        [GW_UNITS] = "the units"};
    for (const gw_heading *at = table->headings; at < table->headings + count; at++) {
        const size_t indent = GW_MIN(strspn(at->text.text, " "), at->text.length);
        gw_putf(out, "Skipped line %zu, %s '%s'.\n", at->line, kinds[at->kind],
                gw_excerpt_of_bytes(at->text.text + indent, at->text.length - indent).text);
    }
    if (table->marked_row > 0) {
        gw_putf(out,
                "Line %zu begins like a comment but has the shape of a row, so it and any like it "
                "count as rows; begin a comment with # and a space.\n",
                table->marked_row);
    }
    if (table->doubtful_comment > 0) {
        gw_putf(out, "Took line %zu for a comment, although a number follows its mark.\n",
                table->doubtful_comment);
    }
}

gw_mention gw_mention_column(const gw_table *table, size_t column)
{
    gw_mention mention;
    const gw_rows *const header = &table->header;
    if (column >= header->count || header->count < header->width ||
        header->cells[column].length == 0) {
        snprintf(mention.text, sizeof mention.text, "column %zu", column + 1);
    } else {
        snprintf(
            mention.text, sizeof mention.text, "column %zu ('%.120s')", column + 1,
            gw_excerpt_of_bytes(header->cells[column].text, header->cells[column].length).text);
    }
    return mention;
}

bool gw_refuse_columns(const gw_table *table, const gw_columns *columns, gw_error *error)
{
    return GW_REFUSE(
        error, "%s has bits in %s%s %s%s; choose one with --column, by its name or number",
        gw_source_name(table->source), gw_mention_column(table, columns->first).text,
        columns->count > 2 ? "," : " and in", gw_mention_column(table, columns->second).text,
        columns->count > 2 ? " and more" : "");
}
