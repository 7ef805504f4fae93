#include "reader.h"

#include "gammawalk/text/read/csv.h"

/* With every cell in quotes. */
static void write_table(gw_buffer *out, const gw_csv *table)
{
    gw_put(out, "sep=;\n");
    for (size_t i = 0; i < table->count; i++) {
        const gw_words *const cells = &table->rows[i].cells;
        for (size_t k = 0; k < cells->count; k++) {
            gw_put_char(out, '"');
            for (const char *at = cells->items[k]; *at != '\0'; at++) {
                gw_put(out, *at == '"' ? "\"" : "");
                gw_put_char(out, *at);
            }
            gw_put(out, k + 1 < cells->count ? "\";" : "\"\n");
        }
    }
}

static void require_same(const gw_csv *a, const gw_csv *b)
{
    REQUIRE(a->count == b->count);
    for (size_t i = 0; i < a->count; i++) {
        REQUIRE(i == 0 || a->rows[i].line > a->rows[i - 1].line);
        REQUIRE(a->rows[i].cells.count == b->rows[i].cells.count);
        for (size_t k = 0; k < a->rows[i].cells.count; k++) {
            REQUIRE(strcmp(gw_csv_cell(&a->rows[i], k), gw_csv_cell(&b->rows[i], k)) == 0);
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    trial run;
    gw_csv table = {0};
    gw_csv again = {0};
    const bool accepted =
        begin_trial(&run, data, size) && gw_read_csv(&table, &run.source, NULL, &run.error);
    if (accepted) {
        write_table(&run.plain, &table);
        read_again(&run);
        REQUIRE(gw_read_csv(&again, &run.source, NULL, NULL));
        require_same(&table, &again);
    }
    gw_csv_clear(&table);
    gw_csv_clear(&again);
    return end_trial(&run, accepted);
}
