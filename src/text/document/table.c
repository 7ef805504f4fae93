#include "gammawalk/text/document/table.h"

#include "latex.h"
#include "markup.h"
#include "gammawalk/core/base/memory.h"

#include <string.h>

enum { NARROWEST_WRAPPED = 14, PAGE_PIECE_LINES = 16, SLIDE_PIECE_LINES = 15 };

/* The first column and those from `from` up to `to`, with the width of each. */
typedef struct {
    const gw_table *table;
    size_t from;
    size_t to;
    const size_t *natural;
    size_t *widths;
    size_t between; /* the blanks between two columns */
} part;

void gw_table_row(gw_table *table, const char *format, ...)
{
    gw_buffer row = {0};
    va_list arguments;
    va_start(arguments, format);
    gw_vputf(&row, format, arguments);
    va_end(arguments);
    gw_words_push(&table->rows, gw_buffer_text(&row), row.length);
    gw_buffer_clear(&row);
}

static char kind_of(const gw_table *table, size_t column)
{
    return table->columns[GW_MIN(column, strlen(table->columns) - 1)];
}

static bool is_remark(const char *row)
{
    return strchr(row, '\t') == NULL;
}

static void split_row(gw_words *cells, const char *row)
{
    gw_words_clear(cells);
    for (const char *at = row;; at += strcspn(at, "\t") + 1) {
        gw_words_push(cells, at, strcspn(at, "\t"));
        if (is_remark(at)) {
            return;
        }
    }
}

static size_t next_column(const part *p, size_t column)
{
    return column == 0 ? p->from : column + 1;
}

static size_t width_of(const part *p)
{
    size_t total = 0;
    for (size_t c = 0; c < p->to; c = next_column(p, c)) {
        total += p->widths[c] + (c > 0 ? p->between : 0);
    }
    return total;
}

/* Narrows the widest column that may wrap until the part fits. With `force`, any column may. */
static bool fit(part *p, size_t room, bool force)
{
    memcpy(p->widths, p->natural, p->to * sizeof *p->widths);
    for (size_t total = width_of(p); total > room; total--) {
        size_t widest = SIZE_MAX;
        for (size_t c = 0; c < p->to; c = next_column(p, c)) {
            if ((force || (kind_of(p->table, c) == 'w' && p->widths[c] > NARROWEST_WRAPPED)) &&
                (widest == SIZE_MAX || p->widths[c] > p->widths[widest])) {
                widest = c;
            }
        }
        if (widest == SIZE_MAX) {
            return false;
        }
        p->widths[widest]--;
    }
    return true;
}

static void put_plain_row(gw_buffer *out, const part *p, const gw_words *cells)
{
    gw_buffer *const wrapped = gw_alloc(p->to, sizeof *wrapped);
    size_t *const done = gw_alloc(p->to, sizeof *done);
    for (size_t c = 0; c < p->to; c = next_column(p, c)) {
        const size_t width = p->widths[c];
        gw_markup_plain(&wrapped[c], cells->items[c], 0, width < p->natural[c] ? 1 : 0, width);
    }
    for (bool more = true; more;) {
        size_t blanks = GW_DOCUMENT_INDENT;
        more = false;
        for (size_t c = 0; c < p->to; c = next_column(p, c)) {
            const char *const text = gw_buffer_text(&wrapped[c]) + done[c];
            const size_t length = strcspn(text, "\n");
            const size_t spare = p->widths[c] - length;
            const bool right = kind_of(p->table, c) == 'r';
            if (length > 0) {
                gw_put_repeated(out, " ", blanks + (right ? spare : 0));
                gw_put_bytes(out, text, length);
            }
            const size_t trailing = right ? 0 : spare;
            blanks = p->between + (length == 0 ? blanks + spare : trailing);
            done[c] += length + (text[length] == '\n');
            more |= done[c] < wrapped[c].length;
        }
        gw_put_char(out, '\n');
    }
    for (size_t c = 0; c < p->to; c = next_column(p, c)) {
        gw_buffer_clear(&wrapped[c]);
    }
    gw_free(wrapped);
    gw_free(done);
}

static void put_plain(gw_document *document, const part *p)
{
    gw_buffer *const out = document->out;
    gw_words cells = {0};
    for (size_t r = 0; r < p->table->rows.count; r++) {
        const char *const row = p->table->rows.items[r];
        if (is_remark(row)) {
            gw_markup_plain(out, row, GW_DOCUMENT_INDENT, GW_DOCUMENT_INDENT, document->width);
            continue;
        }
        split_row(&cells, row);
        put_plain_row(out, p, &cells);
        if (r == 0) {
            gw_put_repeated(out, " ", GW_DOCUMENT_INDENT);
            gw_put_repeated(out, "-", width_of(p));
            gw_put_char(out, '\n');
        }
    }
    gw_words_clear(&cells);
}

/* Replaces `out` by the part's cells of a row, in LaTeX. Returns about how many lines they take. */
static size_t select_cells(gw_buffer *out, const part *p, const char *row)
{
    gw_words cells = {0};
    size_t lines = 1;
    split_row(&cells, row);
    gw_buffer_reset(out);
    for (size_t c = 0; c < GW_MIN(p->to, cells.count); c = next_column(p, c)) {
        const size_t columns = gw_markup_columns(cells.items[c], strlen(cells.items[c]));
        gw_put(out, c > 0 ? "\t" : "");
        const bool wraps = cells.count > 1 && p->widths[c] < p->natural[c];
        if (wraps) {
            gw_putf(out, "\\parbox[t]{%zu.%zuem}{\\raggedright\\strut ", p->widths[c] / 2,
                    p->widths[c] % 2 * 5);
        }
        (wraps ? gw_markup_latex_narrow : gw_markup_latex)(out, cells.items[c]);
        gw_put(out, wraps ? "\\strut}" : "");
        lines = GW_MAX(lines, cells.count == 1 ? 1 : (columns + p->widths[c] - 1) / p->widths[c]);
    }
    gw_words_clear(&cells);
    return lines;
}

static void put_latex_columns(gw_buffer *out, const part *p)
{
    for (size_t c = 0; c < p->to; c = next_column(p, c)) {
        gw_put_char(out, kind_of(p->table, c) == 'r' ? 'r' : 'l');
    }
}

/* A long table comes in pieces that a page or a slide can hold. The longtable package would do that
 * too, but its columns line up only after a second run of LaTeX. */
static void put_latex(gw_document *document, const part *p)
{
    const gw_words *const rows = &p->table->rows;
    gw_latex_table latex = {.out = document->out, .environment = "worktable"};
    gw_buffer columns = {0};
    gw_buffer row = {0};
    put_latex_columns(&columns, p);
    const size_t most = document->bare ? SLIDE_PIECE_LINES : PAGE_PIECE_LINES;
    size_t r = 1;
    do {
        select_cells(&row, p, rows->items[0]);
        gw_latex_table_open(&latex, gw_buffer_text(&columns), gw_buffer_text(&row));
        for (size_t lines = 0; r < rows->count && (lines < most || r + 1 == rows->count);) {
            lines += select_cells(&row, p, rows->items[r++]);
            gw_latex_table_row(&latex, gw_buffer_text(&row));
        }
        gw_latex_table_close(&latex);
    } while (r < rows->count);
    gw_buffer_clear(&columns);
    gw_buffer_clear(&row);
}

/* The width that each column needs. Release it with gw_free. */
static size_t *measure(size_t *count, const gw_table *table)
{
    gw_words cells = {0};
    split_row(&cells, table->rows.items[0]);
    *count = cells.count;
    size_t *const natural = gw_alloc(*count, sizeof *natural);
    for (size_t r = 0; r < table->rows.count; r++) {
        split_row(&cells, table->rows.items[r]);
        for (size_t c = 0; cells.count > 1 && c < *count; c++) {
            const size_t columns = gw_markup_columns(cells.items[c], strlen(cells.items[c]));
            natural[c] = GW_MAX(GW_MAX(natural[c], 1), columns);
        }
    }
    gw_words_clear(&cells);
    return natural;
}

void gw_document_table(gw_document *document, gw_table *table)
{
    size_t count = 0;
    size_t *const natural = measure(&count, table);
    part p = {.table = table,
              .from = 1,
              .to = count,
              .between = 2,
              .natural = natural,
              .widths = gw_alloc(count, sizeof(size_t))};
    p.between = fit(&p, document->room, false) ? 2 : 1;
    for (; p.from < count; p.from = p.to) {
        p.to = count;
        while (!fit(&p, document->room, false) && p.to > p.from + 1) {
            p.to--;
        }
        if (width_of(&p) > document->room) {
            fit(&p, document->room, true);
        }
        gw_document_open_block(document, GW_BLOCK_OTHER);
        (document->latex ? put_latex : put_plain)(document, &p);
    }
    gw_free(natural);
    gw_free(p.widths);
    gw_words_clear(&table->rows);
}
