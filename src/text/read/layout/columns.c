#include "columns.h"

#include "cell.h"
#include "gammawalk/text/escape.h"

#include <inttypes.h>
#include <string.h>

enum { ROWS_PER_TICK = 1 << 16 };

typedef struct {
    const gw_table *table;
    gw_rows row;
    size_t column;
    bool numbered; /* the column before it must count the rows */
    uint64_t due;  /* the number of the next row */
    gw_buffer *out;
    size_t line; /* that `out` has reached */
    bool decimal_commas;
    gw_error *error;
} cutter;

/* Writes the cells from `first` to `last` where they stood, with points for decimal commas. */
static void put_in_place(cutter *cut, size_t first, size_t last)
{
    const gw_table_cell *const cells = cut->row.cells;
    const char *const begin = cells[first].text - (first < last && cells[first].quoted);
    const char *const end =
        cells[last].text + cells[last].length + (first < last && cells[last].quoted);
    for (; cut->line < cut->row.line; cut->line++) {
        gw_put_char(cut->out, '\n');
    }
    gw_put_repeated(cut->out, " ", gw_rows_indent_of(&cut->row, (gw_table_cell){.text = begin}));
    const size_t start = cut->out->length;
    gw_put_bytes(cut->out, begin, (size_t)(end - begin));
    for (size_t i = first; i <= last; i++) {
        uint64_t value = 0;
        const char *const comma = memchr(cells[i].text, ',', cells[i].length);
        if (comma != NULL && gw_cell_number(&value, cells[i])) {
            cut->out->data[start + (size_t)(comma - begin)] = '.';
            cut->decimal_commas = true;
        }
    }
}

static bool refuse_row(const cutter *cut)
{
    gw_error_prefix(cut->error, "%s, line %zu: ", gw_source_name(cut->table->source),
                    cut->row.line);
    return false;
}

static bool check_row_number(cutter *cut, size_t count)
{
    const gw_table_cell cell = gw_rows_cell(&cut->row, cut->column - 1);
    uint64_t number = 0;
    if (!gw_row_number(&number, cell) || (count > 1 && number != cut->due)) {
        gw_error_set(cut->error, GW_REFUSED,
                     "this row is numbered '%s' where %" PRIu64 " is due; is a row missing?",
                     gw_excerpt_of_bytes(cell.text, cell.length).text, cut->due);
        return refuse_row(cut);
    }
    if (cut->table->rows > 1 && cut->row.count > cut->column + 1) {
        gw_error_set(cut->error, GW_REFUSED,
                     "this row has more than its number and one value; keep one column of data");
        return refuse_row(cut);
    }
    cut->due = number + 1;
    return true;
}

/* A cell that the tokenizer would pass over whole, such as a comment, holds no value. */
static bool check_value(const cutter *cut)
{
    const gw_table_cell cell = gw_rows_cell(&cut->row, cut->column);
    if (strspn(cell.text, "$&~`'\"\\ ") < cell.length && strchr("#%/", *cell.text) == NULL) {
        return true;
    }
    gw_error_set(cut->error, GW_REFUSED, "%s has no value in this row; fill it, or remove the row",
                 gw_mention_column(cut->table, cut->column).text);
    return refuse_row(cut);
}

static bool cut_row(cutter *cut, size_t count)
{
    const gw_rows *const row = &cut->row;
    /* The line with which pandas ends a Series is left to the grammar. */
    if (cut->numbered &&
        (gw_begins(row->whole.text, "Name:") || gw_begins(row->whole.text, "dtype:"))) {
        put_in_place(cut, 0, row->count - 1);
        return true;
    }
    if ((cut->numbered && !check_row_number(cut, count)) || !check_value(cut)) {
        return false;
    }
    put_in_place(cut, cut->column, cut->numbered ? row->count - 1 : cut->column);
    return true;
}

static bool cut_rows(cutter *cut, gw_buffer *notes)
{
    const gw_source *const source = cut->table->source;
    bool done = true;
    cut->row = gw_rows_fork(&cut->table->data);
    cut->line = 1;
    for (size_t count = 1; done && gw_rows_next(&cut->row); count++) {
        done = cut_row(cut, count) &&
               (count % ROWS_PER_TICK != 0 ||
                gw_job_tick(cut->table->how->job, "reading", (uint64_t)(cut->row.at - source->text),
                            source->length, cut->error));
    }
    gw_rows_clear(&cut->row);
    gw_put(notes, cut->decimal_commas ? GW_DECIMAL_COMMAS_NOTE : "");
    return done && (cut->out->length > 0 ||
                    GW_REFUSE(cut->error, "%s has no rows of data", gw_source_name(source)));
}

bool gw_cut_column(gw_buffer *out, gw_buffer *notes, const gw_table *table, size_t column,
                   gw_error *error)
{
    return cut_rows(&(cutter){.table = table, .column = column, .out = out, .error = error}, notes);
}

bool gw_cut_row_numbers(gw_buffer *out, gw_buffer *notes, const gw_table *table, gw_error *error)
{
    cutter cut = {
        .table = table, .column = table->margin + 1, .numbered = true, .out = out, .error = error};
    gw_put(notes, "Took the first column for row numbers.\n");
    return cut_rows(&cut, notes);
}
