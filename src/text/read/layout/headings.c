#include "headings.h"

#include "cell.h"
#include "gammawalk/text/escape.h"
#include "../numeral.h"

#include <string.h>
#include <strings.h>

enum { HEADINGS_MAX = 17 };

static bool is_year(const char *text)
{
    const size_t digits = strspn(text, "0123456789");
    return (digits == 4 || (digits == 8 && strspn(text + 2, "01") < 6)) &&
           (gw_begins(text, "19") || gw_begins(text, "20"));
}

/* Mostly 0s and 1s, as 01x1 is, but no year. */
static bool has_damaged_bits(gw_table_cell cell)
{
    for (size_t at = 0; at < cell.length; at++) {
        const char *const word = cell.text + at;
        size_t length = 0;
        size_t bits = 0;
        for (; at < cell.length && (gw_is_digit(cell.text[at]) || gw_is_letter(cell.text[at]));
             at++) {
            bits += cell.text[at] == '0' || cell.text[at] == '1';
            length++;
        }
        if (length >= 3 && 2 * bits > length && !is_year(word)) {
            return true;
        }
    }
    return false;
}

/* The length of a lone 0, 1, +1 or -1 with what parts it from the next value; or 0. */
static size_t entry_length(const char *at)
{
    const size_t sign = *at == '-' || *at == '+';
    return (at[sign] == '0' || at[sign] == '1') && !gw_is_digit(at[sign + 1]) &&
                   !gw_is_letter(at[sign + 1])
               ? sign + 1 + strspn(at + sign + 1, ".,; \t")
               : 0;
}

/* Whether a list such as 0 1 1, or bytes such as FF 48, begin at any word of a line. */
static bool has_list(gw_table_cell line)
{
    for (const char *at = line.text; at < line.text + line.length; at++) {
        if (at > line.text && strchr(" \t,;:=[({\"", at[-1]) == NULL) {
            continue;
        }
        const size_t entry = entry_length(at);
        const bool bytes = gw_begins_as_bytes(at) && strspn(at, "0123456789: ") < 5 &&
                           gw_digit_value(*at) < 16 && gw_digit_value(at[1]) < 16;
        if (bytes || (entry > 1 && entry_length(at + entry) > 0)) {
            return true;
        }
    }
    return false;
}

static bool has_letter(gw_table_cell cell)
{
    for (size_t i = 0; i < cell.length; i++) {
        if (gw_is_letter(cell.text[i]) || (uint8_t)cell.text[i] >= 0xc3) {
            return true;
        }
    }
    return false;
}

/* In a row of the table's own width any number but a date is data. In a title it may be a count. */
static bool is_like_data(gw_table_cell cell, bool full_row)
{
    const bool number =
        cell.length > 0 && gw_is_digit(*cell.text) && !has_letter(cell) && !is_year(cell.text);
    return (full_row && (number || gw_is_single_bit(cell))) || gw_is_bit_string(cell) ||
           has_damaged_bits(cell) ||
           gw_is_among(cell.text, cell.length, "NA NaN nan #N/A N/A n/a null NULL None O I l");
}

/* Words, and nothing like data or a mark for lost data. */
static bool is_heading(const gw_rows *row)
{
    bool words = false;
    for (size_t i = 0; i < row->count; i++) {
        words |= has_letter(row->cells[i]);
        if (is_like_data(row->cells[i], i == 0 || row->count == row->width ||
                                            (row->separator != ' ' && row->count > 2))) {
            return false;
        }
    }
    return words && !has_list(row->whole);
}

/* pandas heads its columns 0, 1, 2, ... when they have no names. */
static bool numbers_columns(const gw_rows *row)
{
    const size_t margin = row->cells[0].length == 0;
    uint64_t value = 0;
    for (size_t i = margin; i < row->count; i++) {
        if (!gw_cell_number(&value, row->cells[i]) || value != i - margin) {
            return false;
        }
    }
    gw_rows next = gw_rows_fork(row);
    const bool fits =
        gw_rows_next(&next) &&
        (margin ? next.cells[0].length > 0
                : row->count >= 3 && gw_is_single_bit(gw_rows_cell(&next, row->count - 1)));
    gw_rows_clear(&next);
    return fits;
}

size_t gw_column_named(const gw_rows *row, const char *name)
{
    size_t found = GW_NO_COLUMN;
    for (size_t i = row->count; i-- > 0 && name != NULL;) {
        const gw_table_cell cell = row->cells[i];
        if (cell.length == strlen(name) && strncasecmp(cell.text, name, cell.length) == 0 &&
            (found == GW_NO_COLUMN || strncmp(cell.text, name, cell.length) == 0)) {
            found = i;
        }
    }
    return found;
}

static bool is_number(gw_table_cell cell)
{
    const size_t sign = *cell.text == '-' || *cell.text == '+';
    return (cell.length > sign && gw_is_digit(cell.text[sign])) || gw_is_single_bit(cell);
}

/* Such as s, (ms) or [V]. */
static bool is_unit(gw_table_cell cell)
{
    const size_t bracket = cell.length > 2 && (*cell.text == '(' || *cell.text == '[');
    return gw_is_among(cell.text + bracket, cell.length - 2 * bracket,
                       "s sec seconds Second ms us \u00b5s \u03bcs ns ps min Hz kHz MHz V mV Volt "
                       "volts A mA");
}

/* A pure number has the unit 1. Only a true unit beside it tells that from a bit. */
static bool has_only_units(const gw_rows *row)
{
    size_t units = 0;
    size_t ones = 0;
    for (size_t i = 0; i < row->count; i++) {
        units += is_unit(row->cells[i]);
        ones += row->cells[i].length == 1 && *row->cells[i].text == '1';
    }
    return units > 0 && units + ones == row->count;
}

/* Instruments put units below the header. Such a row has no number, where the next has several; a
 * row that has lost just its bit is damaged data. Below a unit 1, all cells must be numbers. */
static bool is_row_of_units(const gw_rows *row, const gw_rows *next)
{
    bool has_number = false;
    size_t numbers = 0;
    for (size_t i = 0; i < next->count; i++) {
        has_number |= is_number(gw_rows_cell(row, i));
        numbers += is_number(next->cells[i]);
    }
    return numbers > 1 &&
           ((is_heading(row) && !has_number) ||
            (has_only_units(row) && row->count == next->count && numbers == next->count));
}

static void pass_units(gw_bit_table *table)
{
    gw_rows row = gw_rows_fork(&table->data);
    const bool has_row = gw_rows_next(&row);
    gw_rows next = gw_rows_fork(&row);
    table->has_units = has_row && gw_rows_next(&next) && is_row_of_units(&row, &next);
    if (table->has_units) {
        gw_putf(&table->skipped, "Skipped line %zu, the units '%s'.\n", row.line,
                gw_excerpt_of_bytes(row.whole.text, row.whole.length).text);
        gw_rows_clear(&table->data);
        table->data = gw_rows_fork(&row);
    }
    gw_rows_clear(&row);
    gw_rows_clear(&next);
}

/* The header is the first heading that is as wide as the table and has no number for a cell, or
 * that has the wanted name. What comes below it and any units is data, however it looks. */
void gw_pass_headings(gw_bit_table *table, const char *name)
{
    for (size_t count = 0; count < HEADINGS_MAX; count++) {
        gw_rows row = gw_rows_fork(&table->data);
        const bool named = gw_rows_next(&row) && gw_column_named(&row, name) != GW_NO_COLUMN;
        if (row.count == 0 || !(named || is_heading(&row) || numbers_columns(&row))) {
            gw_rows_clear(&row);
            return;
        }
        gw_putf(&table->skipped, "Skipped line %zu, the title or header '%s'.\n", row.line,
                gw_excerpt_of_bytes(row.whole.text, row.whole.length).text);
        gw_rows_clear(&table->header);
        table->header = row;
        gw_rows_clear(&table->data);
        table->data = gw_rows_fork(&row);
        const bool whole = row.separator != ' ' && row.width > 1 && row.count >= row.width &&
                           !gw_is_digit(*row.cells[row.count - 1].text);
        if (named || (whole && name == NULL)) {
            pass_units(table);
            return;
        }
    }
}
