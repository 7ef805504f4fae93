/* Reading one column of a table, by blanking out the others. */
#include "bit_table.h"
#include "cell.h"

#include <string.h>

enum { ROWS_PER_TICK = 1 << 16 };

/* Writes a cell in the line and column where it stood, so that a refusal names the right place. */
static void put_in_place(gw_buffer *out, size_t *line, const gw_rows *row, gw_table_cell cell)
{
    uint64_t value = 0;
    for (; *line < row->line; ++*line) {
        gw_put_char(out, '\n');
    }
    gw_put_repeated(out, " ", gw_rows_indent_of(row, cell));
    gw_put_bytes(out, cell.text, cell.length);
    char *const comma = memchr(out->data + out->length - cell.length, ',', cell.length);
    if (comma != NULL && gw_cell_number(&value, cell)) {
        *comma = '.';
    }
}

/* The text with all but one column blanked out. The column may end before the table does. */
static bool cut_column(gw_buffer *out, const gw_bit_table *table, size_t column,
                       const gw_source *source, const gw_job *job, gw_error *error)
{
    gw_rows rows = gw_rows_fork(&table->data);
    size_t line = 1;
    size_t gap = 0;
    bool done = true;
    for (size_t count = 1; done && gw_rows_next(&rows); count++) {
        const gw_table_cell cell = gw_rows_cell(&rows, column);
        if (cell.length == 0 || strchr("#%/$&~`", *cell.text) != NULL) {
            gap = gap > 0 ? gap : rows.line;
            done = cell.length == 0;
        } else if ((done = gap == 0)) {
            put_in_place(out, &line, &rows, cell);
        }
        if (count % ROWS_PER_TICK == 0 &&
            !gw_job_tick(job, "reading", (uint64_t)(rows.at - source->text), source->length,
                         error)) {
            gw_rows_clear(&rows);
            return false;
        }
    }
    gw_rows_clear(&rows);
    return (done && gap == 0 && out->length > 0) ||
           (gap == 0
                ? GW_REFUSE(error, "%s has no rows of data", gw_source_name(source))
                : GW_REFUSE(error,
                            "%s, line %zu: %s has no value in this row; fill it, or "
                            "remove the row",
                            gw_source_name(source), gap, gw_mention_column(table, column).text));
}

static bool read_column(gw_bits *out, gw_grammar *grammar, const gw_bit_table *table, size_t column,
                        const gw_source *source, const gw_reading *how, gw_error *error)
{
    gw_buffer text = {0};
    if (how->notes != NULL && how->column == NULL) {
        gw_putf(how->notes, "%sRead %s, the only one that holds bits.\n",
                gw_buffer_text(&table->skipped), gw_mention_column(table, column).text);
    } else if (how->notes != NULL) {
        gw_put(how->notes, gw_buffer_text(&table->skipped));
    }
    const bool done =
        cut_column(&text, table, column, source, how->job, error) &&
        gw_read_as_it_stands(
            out, grammar, GW_OF_BITS,
            &(gw_source){.text = text.data, .length = text.length, .name = source->name}, how,
            error);
    gw_buffer_clear(&text);
    return done;
}

/* Whether some columns hold bits and others do not. Otherwise the text is more likely a damaged
 * list than a table; so is one row with no header, and rows that hold only a number and a bit have
 * their own check that none is missing. */
static bool is_mixed(const gw_bit_table *table, const gw_reading *how)
{
    const size_t with_bits = table->with_bits.count;
    const bool headed = table->header.count >= table->data.width;
    return with_bits > 0 && table->filled > with_bits && table->rows + headed >= 2 &&
           (headed || table->regular) && (!table->numbered || how->signs);
}

/* What to do with a text that failed as a whole; `error` says why. */
static bool read_only_column(gw_bits *out, gw_grammar *grammar, const gw_bit_table *table,
                             const gw_source *source, const gw_reading *how, gw_error *error)
{
    if (table->with_bits.count > 1) {
        return gw_refuse_columns(table, &table->with_bits, source, error);
    }
    if (table->strings.count == 0 || table->rows == 1) {
        return read_column(out, grammar, table, table->with_bits.first, source, how, error);
    }
    return GW_REFUSE(error,
                     "%s has a string of bits in each row of %s; --each reads a sequence "
                     "from each row, and --column joins them",
                     gw_source_name(source), gw_mention_column(table, table->strings.first).text);
}

bool gw_read_bit_column(gw_bits *out, gw_grammar *grammar, const gw_source *source,
                        const gw_reading *how, gw_error *error)
{
    gw_bit_table table = {0};
    gw_buffer notes = {0};
    gw_reading whole = *how;
    gw_error failure = {0};
    whole.notes = &notes;
    bool done = false;
    if (how->column != NULL) {
        done = gw_bit_table_open(&table, source, how, &failure) &&
               read_column(out, grammar, &table, table.chosen, source, &whole, &failure);
    } else if (!(done = gw_read_laid_out(out, grammar, GW_OF_BITS, source, &whole, &failure)) &&
               failure.fault == GW_REFUSED && gw_bit_table_open(&table, source, how, NULL) &&
               is_mixed(&table, how)) {
        gw_buffer_reset(&notes);
        done = read_only_column(out, grammar, &table, source, &whole, &failure);
    }
    if (how->notes != NULL) {
        gw_put(how->notes, gw_buffer_text(&notes));
    }
    if (!done && error != NULL) {
        *error = failure;
    }
    gw_bit_table_clear(&table);
    gw_buffer_clear(&notes);
    return done;
}
