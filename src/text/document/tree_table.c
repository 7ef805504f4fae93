#include "gammawalk/text/document/tree_table.h"

#include "latex.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/core/paper/spans.h"
#include "gammawalk/text/document/notation.h"
#include "gammawalk/text/write_walk.h"

#include <stdlib.h>

/* Up to this order a row is one line, and a slide has room for so many of them. */
enum { NARROW_ORDER_MAX = 4, SLIDE_ROWS_MAX = 16, BITS_UNBROKEN = 32 };

/* From this order on, a single row takes long enough to report its own progress. */
enum { SLOW_ROW_ORDER = 20 };

typedef struct {
    const gw_tree_table *table;
    gw_tree_row_visitor *visit;
    void *data;
    gw_error *error;
    uint64_t done;
    gw_poly f;
    bool ok;
} listing;

typedef struct {
    gw_buffer *out;
    gw_poly_style style;
} csv_file;

static uint64_t row_count(const gw_tree_table *table)
{
    return strtoull(table->count, NULL, 10);
}

static bool visit_tree(void *data, const gw_numbers *tree, const gw_walk *cycle)
{
    listing *const list = data;
    const gw_job *const job = list->table->job;
    list->ok =
        gw_job_tick(job, "listing trees", list->done++, row_count(list->table), list->error) &&
        gw_period_minpoly(&list->f, &cycle->labels, cycle->order >= SLOW_ROW_ORDER ? job : NULL,
                          list->error);
    return list->ok && list->visit(list->data, &(gw_tree_row){tree, cycle, &list->f});
}

bool gw_tree_table_each(const gw_tree_table *table, gw_tree_row_visitor *visit, void *data,
                        gw_error *error)
{
    listing list = {.table = table, .visit = visit, .data = data, .error = error, .ok = true};
    gw_trees_each(table->psi, table->cycles, table->pairs, visit_tree, &list);
    gw_bits_clear(&list.f);
    return list.ok;
}

void gw_write_pair_names(gw_buffer *out, const gw_numbers *pairs, const char *separator)
{
    for (size_t i = 0; i < pairs->count; i++) {
        gw_putf(out, "%s%s", i > 0 ? separator : "", gw_pair_name_of(pairs->items[i]).text);
    }
}

static bool put_csv_row(void *data, const gw_tree_row *row)
{
    const csv_file *const csv = data;
    gw_buffer *const out = csv->out;
    const gw_walk *const cycle = row->cycle;
    gw_put(out, "\"");
    gw_write_pair_names(out, row->pairs, ",");
    gw_put(out, "\",\"");
    gw_write_vertices(out, cycle, gw_walk_size(cycle), GW_WHOLE);
    gw_put(out, "\",\"");
    gw_write_bits(out, &cycle->labels);
    gw_put(out, "\",\"");
    gw_write_poly(out, row->f, csv->style);
    gw_putf(out, "\",%zu,\"0b", row->f->length - 1);
    gw_write_bits(out, &cycle->labels);
    gw_put(out, "\"\n");
    return out->failure == 0;
}

bool gw_tree_table_write_csv(gw_buffer *out, const gw_tree_table *table, gw_error *error)
{
    if (!gw_trees_check_listable(table->count, error)) {
        return false;
    }
    gw_put(out, "pairs,walk,labels,minpoly_of_labels,span,labels_as_text\n");
    return gw_tree_table_each(table, put_csv_row, &(csv_file){out, table->style}, error);
}

static bool put_latex_row(void *data, const gw_tree_row *row)
{
    const gw_latex_table *const latex = data;
    const gw_walk *const cycle = row->cycle;
    gw_buffer cells = {0};
    gw_put(&cells, row->pairs->count > 0 ? "\\textit{" : "{none");
    gw_write_pair_names(&cells, row->pairs, ", ");
    for (uint32_t i = 0; i < gw_walk_size(cycle); i++) {
        gw_putf(&cells, "%s%u", i > 0 ? ", " : "}\t(", gw_walk_vertex(cycle, i));
    }
    gw_put(&cells, ")\t\\texttt{");
    for (size_t from = 0; from < cycle->labels.length; from += BITS_UNBROKEN) {
        gw_put(&cells, from > 0 ? "\\allowbreak " : "");
        gw_write_bit_range(&cells, &cycle->labels, from,
                           GW_MIN(BITS_UNBROKEN, cycle->labels.length - from));
    }
    gw_put(&cells, "}\t$");
    if (row->f->length - 1 == gw_span_greatest(cycle->order)) {
        gw_put(&cells, "F(x)");
    } else {
        gw_write_poly(&cells, row->f, GW_POLY_LATEX);
    }
    gw_putf(&cells, "$\t%zu", row->f->length - 1);
    gw_latex_table_row(latex, gw_buffer_text(&cells));
    gw_buffer_clear(&cells);
    return latex->out->failure == 0;
}

static void put_caption(gw_buffer *out, const gw_tree_table *table)
{
    gw_put(out, "\\noindent The ");
    gw_put_counted(out, row_count(table), "spanning tree");
    gw_putf(out, " of $G_\\Psi$ for $n = %u$, where $\\Psi$ has the cycle%s\n", table->psi->order,
            table->cycles->starts.count > 1 ? "s" : "");
    for (size_t i = 0; i < table->cycles->starts.count; i++) {
        gw_putf(out, "$C_{%zu} = {}$", i + 1);
        gw_put_cycle(out, table->psi, table->cycles->starts.items[i]);
        gw_put(out, i + 1 < table->cycles->starts.count ? ",\n" : ".\n");
    }
    for (uint32_t i = 0; i < table->pairs->edges; i++) {
        const uint32_t r = table->pairs->r[i];
        gw_putf(out, "%s\\mbox{$\\mathit{%s} = (%u, %u)$}%s\n", i == 0 ? "The pairs are\n" : "",
                gw_pair_name_of(i).text, r, gw_gamma_size(table->psi->order) - r,
                i + 1 < table->pairs->edges ? "," : ".");
    }
    gw_putf(out,
            "The minimal polynomial $f$ is that of the labels; the series $c_H / F$ has its "
            "reciprocal $f^*$.\n"
            "Here $F(x) = 1 + x + \\dots + x^{%u}$.\n\\bigskip\n\n",
            gw_span_greatest(table->psi->order));
}

bool gw_tree_table_write_latex(gw_buffer *out, const gw_tree_table *table, gw_error *error)
{
    if (table->psi->order > GW_LATEX_TABLE_ORDER_MAX) {
        return GW_FAIL(error, GW_LIMIT,
                       "at n = %u a row of the table would not fit on a page: the limit is n = %d "
                       "for latex, and csv has none",
                       table->psi->order, GW_LATEX_TABLE_ORDER_MAX);
    }
    if (!gw_trees_check_listable(table->count, error)) {
        return false;
    }
    const bool narrow = table->psi->order <= NARROW_ORDER_MAX;
    const bool breaks = !narrow || row_count(table) > SLIDE_ROWS_MAX;
    gw_latex_table latex = {.out = out,
                            .environment = breaks ? "longtable" : "tabular",
                            .framed = true,
                            .repeats_heading = breaks};
    gw_putf(out,
            "%% Compile with pdflatex, or copy the %s into a document of your own.\n"
            "\\documentclass{article}\n"
            "\\usepackage[a4paper, landscape, margin=18mm]{geometry}\n"
            "%s\\begin{document}\n\\raggedright\n\\renewcommand{\\arraystretch}{1.3}\n\n",
            latex.environment, breaks ? "\\usepackage{array, longtable}\n" : "");
    put_caption(out, table);
    gw_latex_table_open(
        &latex,
        narrow ? "llllr"
               : "\n  >{\\raggedright}p{.09\\linewidth} >{\\raggedright}p{.32\\linewidth}\n"
                 "  >{\\raggedright}p{.235\\linewidth} >{\\raggedright}p{.23\\linewidth} r",
        "Pairs\tHamiltonian cycle\tLabels\tMinimal polynomial $f$ of the labels\tSpan");
    if (!gw_tree_table_each(table, put_latex_row, &latex, error)) {
        return false;
    }
    gw_latex_table_close(&latex);
    gw_put(out, "\n\\end{document}\n");
    return true;
}
