#include "headings.h"

#include "cell.h"
#include "title.h"

#include <string.h>

/* Whether the row begins with the name of the index that the next row begins with. */
static bool names_first_column(const gw_rows *row, const gw_rows *next)
{
    const gw_table_cell cell = row->cells[0];
    const bool is_numeric = gw_holds_value(gw_rows_cell(next, 0));
    return gw_is_among(cell.text, cell.length, is_numeric ? "time Time" : "name Name") ||
           (is_numeric && cell.length > 0 && gw_names_index(cell));
}

/* pandas heads its columns 0, 1, 2, ... when they have no names. Only a 2 among them, or an index
 * beside them, tells that from bits. */
static bool numbers_columns(const gw_rows *row, const gw_rows *next, bool below_header)
{
    size_t margin = 0;
    uint64_t value = 0;
    if (row->count > 1 && next->count > 1 && names_first_column(row, next) &&
        row->cells[1].length == 1 && *row->cells[1].text == '0') {
        return true;
    }
    while (margin + 1 < row->count && gw_names_index(row->cells[margin])) {
        margin++;
    }
    for (size_t i = margin; i < row->count; i++) {
        if (!gw_cell_number(&value, row->cells[i]) || value != i - margin) {
            return false;
        }
    }
    if (margin > 0) {
        const gw_table_cell index = gw_rows_cell(next, margin - 1);
        if (below_header) { /* or else it is a row that has lost its first cell */
            return gw_row_number(&value, index) && value == 0;
        }
        return row->cells[margin - 1].length == 0 ? index.length > 0 : gw_row_number(&value, index);
    }
    if (row->count > 1) {
        return row->count >= 3 && next->count >= row->count;
    }
    gw_rows below = gw_rows_fork(row);
    uint64_t count = 0;
    while (count < 3 && gw_rows_next(&below) && below.count == 2 &&
           gw_row_number(&value, below.cells[0]) && value == count) {
        count++;
    }
    gw_rows_clear(&below);
    return count == 3;
}

/* Such as s, (ms) or [V]. */
static bool is_unit(gw_table_cell cell)
{
    const size_t bracket = cell.length > 2 && (*cell.text == '(' || *cell.text == '[');
    return gw_is_among(cell.text + bracket, cell.length - 2 * bracket,
                       "s sec seconds Second ms us \u00b5s \u03bcs ns ps min Hz kHz MHz V mV Volt "
                       "volts A mA");
}

static size_t count_units(const gw_rows *row, const char *also)
{
    size_t count = 0;
    for (size_t i = 0; i < row->count; i++) {
        count +=
            is_unit(row->cells[i]) || gw_is_among(row->cells[i].text, row->cells[i].length, also);
    }
    return count;
}

static size_t count_values(const gw_rows *row)
{
    size_t count = 0;
    for (size_t i = 0; i < row->count; i++) {
        count += gw_holds_value(row->cells[i]);
    }
    return count;
}

/* Instruments put units below the header. Such a row has no number, where the next has several; a
 * row that has lost just its bit is damaged data. A pure number has the unit 1, and only a true
 * unit beside it tells that from a bit. With `any_words`, the units need not be known ones. */
static bool is_row_of_units(const gw_rows *row, const gw_rows *next, bool any_words)
{
    const size_t numbers = count_values(next);
    const bool known = count_units(row, "") > 0;
    return numbers > 1 &&
           (count_values(row) == 0 ? known || any_words
                                   : known && count_units(row, "1") == row->count &&
                                         row->count == next->count && numbers == next->count);
}

/* Whether a heading has a name for each column. */
static bool is_whole_header(const gw_rows *row)
{
    return row->separator != ' ' && row->width > 1 && row->count >= row->width &&
           !gw_is_digit(*row->cells[row->count - 1].text);
}

static gw_row_kind judge(const gw_table *table, const gw_rows *row, const gw_rows *next)
{
    gw_outcome outcome = {0};
    const gw_row_kind kind = gw_judge_row(
        row, next,
        gw_parser_at(row->whole.text, table->subject, table->source, table->how, &outcome),
        table->named_rows);
    gw_buffer_clear(&outcome.notes);
    return kind;
}

/* Says whether a row is a heading, and if so which. */
static bool classify(gw_heading *out, const gw_table *table, const gw_rows *row, const char *name)
{
    gw_rows next = gw_rows_fork(row);
    gw_rows_next(&next);
    const gw_row_kind kind = judge(table, row, &next);
    const bool has_name = gw_column_named(&table->header, name) != GW_NO_COLUMN;
    const bool named = !has_name && gw_column_named(row, name) != GW_NO_COLUMN;
    /* A header such as #,bit heads its row numbers with a comment's mark. */
    const bool marked =
        row->mark > 0 && row->cells[0].length == row->mark && count_values(row) == 0;
    *out = (gw_heading){.text = row->whole, .line = row->line, .kind = GW_TITLE};
    if (!named && (has_name || is_whole_header(&table->header)) &&
        is_row_of_units(row, &next, has_name && kind != GW_ROW_DATA)) {
        out->kind = GW_UNITS;
    } else if (!has_name && numbers_columns(row, &next, is_whole_header(&table->header))) {
        out->kind = GW_COLUMN_NUMBERS;
    } else if (!has_name && (marked || kind == GW_ROW_SETTING)) {
        out->kind = GW_SETTING;
    }
    gw_rows_clear(&next);
    return out->kind != GW_TITLE || named || (!has_name && kind == GW_ROW_TITLE);
}

/* Passes headings until the table has `most`. Returns the number that it had after the first whole
 * header, or 0 if there was none. */
static size_t take_headings(gw_table *table, const char *name, size_t most)
{
    size_t with_header = 0;
    for (bool more = true; more && table->heading_count < most;) {
        gw_rows row = gw_rows_fork(&table->data);
        gw_heading *const heading = &table->headings[table->heading_count];
        more = gw_rows_next(&row) && classify(heading, table, &row, name);
        if (more) {
            table->heading_count++;
            gw_rows_clear(&table->data);
            table->data = gw_rows_fork(&row);
            with_header =
                with_header == 0 && is_whole_header(&row) ? table->heading_count : with_header;
        }
        if (more && heading->kind != GW_UNITS && (heading->kind != GW_SETTING || row.mark > 0)) {
            gw_rows_clear(&table->header);
            table->header = row;
        } else {
            gw_rows_clear(&row);
        }
        more = more && heading->kind != GW_UNITS && heading->kind != GW_COLUMN_NUMBERS;
    }
    return with_header;
}

/* Rows of words between a header and the rows of its table have lost their values. So they are
 * data, unless they lead to units, to the wanted name, to a row that names the index, or to rows
 * of nothing but values. */
void gw_pass_headings(gw_table *table, const char *name)
{
    const gw_rows start = gw_rows_fork(&table->data);
    const size_t with_header = take_headings(table, name, GW_HEADINGS_MAX);
    gw_rows row = gw_rows_fork(&table->data);
    if (name == NULL && table->subject == GW_OF_BITS && with_header > 0 &&
        with_header < table->heading_count &&
        table->headings[table->heading_count - 1].kind == GW_TITLE && gw_rows_next(&row) &&
        !names_first_column(&table->header, &row) && row.count >= row.width &&
        count_values(&row) + (row.cells[0].length == 0) < row.count) {
        gw_rows_clear(&table->header);
        gw_rows_clear(&table->data);
        table->heading_count = 0;
        table->data = start;
        take_headings(table, name, with_header);
    }
    gw_rows_clear(&row);
}
