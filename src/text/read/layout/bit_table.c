#include "bit_table.h"

#include "cell.h"
#include "headings.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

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

/* A column that only rises, such as 0, 1, 2 or 0, 10, 100, counts rows or time. */
static void survey_columns(gw_bit_table *table)
{
    gw_rows rows = gw_rows_fork(&table->data);
    tally *const tallies = gw_alloc(rows.width, sizeof *tallies);
    size_t count = 0;
    size_t numbers = 0;
    table->regular = true;
    for (; count < ROWS_TO_JUDGE && gw_rows_next(&rows); count++) {
        table->regular &=
            rows.count == rows.width && memchr(rows.whole.text, '[', rows.whole.length) == NULL;
        for (size_t i = 0; i < GW_MIN(rows.count, rows.width); i++) {
            uint64_t value = 0;
            tallies[i].filled += rows.cells[i].length > 0;
            tallies[i].singles += gw_is_single_bit(rows.cells[i]);
            tallies[i].strings += gw_is_bit_string(rows.cells[i]);
            tallies[i].rises += gw_cell_number(&value, rows.cells[i]) && count > 0 &&
                                value > tallies[i].last && value < 1000;
            tallies[i].last = value;
            numbers += i == 0 && count < 3 && rows.width == 2 && value <= count + 1 &&
                       tallies[0].rises == count;
        }
    }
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
    table->rows = count;
    table->numbered = numbers == 3 && !table->has_units && *table->data.at != '|';
    gw_free(tallies);
    gw_rows_clear(&rows);
}

static bool refuse_name(const gw_bit_table *table, const char *name, const gw_source *source,
                        gw_error *error)
{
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

bool gw_bit_table_open(gw_bit_table *out, const gw_source *source, const gw_reading *how,
                       gw_error *error)
{
    const char *const wanted = how->column;
    const bool numbered =
        wanted != NULL && *wanted != '\0' && wanted[strspn(wanted, "0123456789")] == '\0';
    *out = (gw_bit_table){.chosen = GW_NO_COLUMN};
    gw_rows_begin(&out->data, source, true);
    out->data.signed_values = how->signs;
    gw_pass_headings(out, numbered ? NULL : wanted);
    survey_columns(out);
    if (!numbered) {
        out->chosen = gw_column_named(&out->header, wanted);
        return wanted == NULL || out->chosen != GW_NO_COLUMN ||
               refuse_name(out, wanted, source, error);
    }
    const size_t width = GW_MAX(out->data.width, out->header.count);
    const uint64_t number = strtoull(wanted, NULL, 10);
    out->chosen = (size_t)number - 1;
    return (number >= 1 && number <= width) ||
           GW_REFUSE(error, "%s has no column %s; its columns go from 1 to %zu",
                     gw_source_name(source), gw_excerpt_of(wanted).text, width);
}

void gw_bit_table_clear(gw_bit_table *table)
{
    gw_rows_clear(&table->header);
    gw_rows_clear(&table->data);
    gw_buffer_clear(&table->skipped);
}

gw_mention gw_mention_column(const gw_bit_table *table, size_t column)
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

bool gw_refuse_columns(const gw_bit_table *table, const gw_columns *columns,
                       const gw_source *source, gw_error *error)
{
    return GW_REFUSE(
        error, "%s has bits in %s%s %s%s; choose one with --column, by its name or number",
        gw_source_name(source), gw_mention_column(table, columns->first).text,
        columns->count > 2 ? "," : " and in", gw_mention_column(table, columns->second).text,
        columns->count > 2 ? " and more" : "");
}
