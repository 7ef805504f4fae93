/* Reading a whole table into memory. */
#include "rows.h"

#include "gammawalk/core/base/memory.h"

enum { ROWS_PER_TICK = 1 << 14 };

static void add_row(gw_csv *table, const gw_rows *rows)
{
    gw_buffer text = {0};
    table->rows = gw_reserve(table->rows, &table->capacity, table->count + 1, sizeof *table->rows);
    gw_csv_row *const row = &table->rows[table->count++];
    *row = (gw_csv_row){.line = rows->line};
    for (size_t i = 0; i < rows->count; i++) {
        gw_buffer_reset(&text);
        gw_put_cell(&text, rows->cells[i]);
        gw_words_push(&row->cells, gw_buffer_text(&text), text.length);
    }
    gw_buffer_clear(&text);
}

bool gw_read_csv(gw_csv *out, const gw_source *source, const gw_job *job, gw_error *error)
{
    const char *const name = gw_source_name(source);
    gw_rows rows;
    gw_rows_begin(&rows, source, false);
    gw_csv_clear(out);
    out->separator = rows.separator;
    bool done = true;
    for (size_t cells = 0; done && gw_rows_next(&rows);) {
        cells += rows.count;
        if (rows.unclosed != NULL) {
            done = GW_REFUSE(error,
                             "%s, line %zu: a quote opens a cell and is never closed; close "
                             "it, or remove it",
                             name, rows.line);
        } else if (cells > GW_CSV_CELLS_MAX || rows.count == GW_CELLS_IN_ROW_MAX) {
            done = GW_FAIL(error, GW_LIMIT,
                           "%s, line %zu: a table may have at most %d cells, and "
                           "fewer than %d in a row",
                           name, rows.line, GW_CSV_CELLS_MAX, GW_CELLS_IN_ROW_MAX);
        } else {
            add_row(out, &rows);
            done = out->count % ROWS_PER_TICK != 0 ||
                   gw_job_tick(job, "reading", (uint64_t)(rows.at - source->text), source->length,
                               error);
        }
    }
    gw_rows_clear(&rows);
    return done;
}

void gw_csv_clear(gw_csv *table)
{
    for (size_t i = 0; i < table->count; i++) {
        gw_words_clear(&table->rows[i].cells);
    }
    gw_free(table->rows);
    *table = (gw_csv){0};
}
