#include "gammawalk/text/document/tree_table.h"

#include "fitting.h"
#include "latex.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/core/paper/spans.h"
#include "gammawalk/text/document/notation.h"
#include "gammawalk/text/write_walk.h"

#include <inttypes.h>
#include <stdlib.h>

/* Up to this order a row is one line, and there are at most 16 of them. */
enum { NARROW_ORDER_MAX = 4, BITS_UNBROKEN = 32 };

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

static void put_pairs(gw_buffer *out, const gw_numbers *pairs)
{
    gw_put(out, pairs->count > 0 ? "\\textit{" : "{none");
    gw_write_pair_names(out, pairs, ", ");
    gw_put(out, "}");
}

static void put_cycle(gw_buffer *out, const gw_walk *cycle, const char *separator)
{
    for (uint32_t i = 0; i < gw_walk_size(cycle); i++) {
        gw_putf(out, "%s%u", i > 0 ? separator : "(", gw_walk_vertex(cycle, i));
    }
    gw_put(out, ")");
}

static void put_labels(gw_buffer *out, const gw_bits *labels)
{
    gw_put(out, "\\texttt{");
    for (size_t from = 0; from < labels->length; from += BITS_UNBROKEN) {
        gw_put(out, from > 0 ? "\\allowbreak " : "");
        gw_write_bit_range(out, labels, from, GW_MIN(BITS_UNBROKEN, labels->length - from));
    }
    gw_put(out, "}");
}

/* A bare file has no caption to say what F is. */
static void put_minpoly(gw_buffer *out, const gw_tree_row *row, bool bare)
{
    const size_t span = row->f->length - 1;
    if (span != gw_span_greatest(row->cycle->order)) {
        gw_write_poly(out, row->f, GW_POLY_LATEX);
    } else if (bare) {
        gw_putf(out, "x^{%zu} + x^{%zu} + \\dots + 1", span, span - 1);
    } else {
        gw_put(out, "F(x)");
    }
}

static bool put_row(const gw_latex_table *latex, const gw_tree_row *row, bool bare)
{
    gw_buffer cells = {0};
    put_pairs(&cells, row->pairs);
    gw_put(&cells, "\t");
    put_cycle(&cells, row->cycle, bare ? "," : ", ");
    gw_put(&cells, "\t");
    put_labels(&cells, &row->cycle->labels);
    gw_put(&cells, "\t$");
    put_minpoly(&cells, row, bare);
    gw_putf(&cells, "$\t%zu", row->f->length - 1);
    gw_latex_table_row(latex, gw_buffer_text(&cells));
    gw_buffer_clear(&cells);
    return latex->out->failure == 0;
}

static bool put_latex_row(void *data, const gw_tree_row *row)
{
    return put_row(data, row, false);
}

static bool put_bare_row(void *data, const gw_tree_row *row)
{
    return put_row(data, row, true);
}

static bool put_bare_lines(void *data, const gw_tree_row *row)
{
    gw_buffer *const out = data;
    gw_put(out, "\\penalty-300 \\textbf{Pairs} ");
    put_pairs(out, row->pairs);
    gw_putf(out, ": span %zu\\\\*\n", row->f->length - 1);
    put_cycle(out, row->cycle, ", ");
    gw_put(out, "\\\\\nlabels ");
    put_labels(out, &row->cycle->labels);
    gw_put(out, "\\\\\ntheir minimal polynomial $f = ");
    put_minpoly(out, row, true);
    gw_put(out, "$\\par\n");
    return out->failure == 0;
}

static void put_caption(gw_buffer *out, const gw_tree_table *table)
{
    gw_put(out, "\\noindent The ");
    gw_put_counted(out, row_count(table), table->left ? "way" : "spanning tree");
    gw_putf(out, " %s for $n = %u$, where $\\Psi$ %s the cycle%s\n",
            table->left ? "to finish joining" : "of $G_\\Psi$", table->psi->order,
            table->left ? "now has" : "has", table->cycles->starts.count > 1 ? "s" : "");
    for (size_t i = 0; i < table->cycles->starts.count; i++) {
        if (!table->left) {
            gw_putf(out, "$C_{%zu} = {}$", i + 1);
        }
        gw_put_cycle(out, table->psi, table->cycles->starts.items[i]);
        gw_put(out, i + 1 < table->cycles->starts.count ? ",\n" : ".\n");
    }
    const char *before = "The pairs are\n";
    for (uint32_t i = 0; i < table->pairs->edges; i++) {
        const uint32_t r = table->pairs->r[i];
        const uint32_t s = gw_gamma_size(table->psi->order) - r;
        if (table->cycles->of[r] != table->cycles->of[s]) {
            gw_putf(out, "%s\\mbox{$\\mathit{%s} = (%u, %u)$}", before, gw_pair_name_of(i).text, r,
                    s);
            before = ",\n";
        }
    }
    gw_put(out, table->cycles->starts.count > 1 ? ".\n" : "");
    gw_putf(out,
            "The minimal polynomial $f$ is that of the labels; the series $c_H / F$ has its "
            "reciprocal $f^*$.\n"
            "Here $F(x) = 1 + x + \\dots + x^{%u}$.\n\\bigskip\n\n",
            gw_span_greatest(table->psi->order));
}

static bool check_latex(const gw_tree_table *table, gw_error *error)
{
    if (table->psi->order > GW_LATEX_TABLE_ORDER_MAX) {
        return GW_FAIL(error, GW_LIMIT,
                       "at n = %u a row of the table would not fit on a page: the limit is n = %d "
                       "for latex, and csv has none",
                       table->psi->order, GW_LATEX_TABLE_ORDER_MAX);
    }
    return gw_trees_check_listable(table->count, error);
}

static bool write_bare_table(gw_buffer *out, const gw_tree_table *table, gw_error *error)
{
    gw_latex_table latex = {.out = out, .environment = "tabular", .framed = true};
    gw_fitting_open(out, GW_FIT_BOX, NULL);
    gw_put(out, "\\fontsize{10}{14.5}\\selectfont\\tabcolsep=4pt\n");
    gw_latex_table_open(&latex, "@{}llllr@{}",
                        "Pairs\tHamiltonian cycle\tLabels\t$f$ of the labels\tSpan");
    const bool ok = gw_tree_table_each(table, put_bare_row, &latex, error);
    gw_latex_table_close(&latex);
    gw_fitting_close(out, GW_FIT_BOX);
    return ok;
}

bool gw_tree_table_write_bare(gw_buffer *out, const gw_tree_table *table, gw_error *error)
{
    const uint32_t order = table->psi->order;
    if (!check_latex(table, error)) {
        return false;
    }
    if (order <= NARROW_ORDER_MAX) {
        return write_bare_table(out, table, error);
    }
    const uint32_t most = GW_BARE_TREES_MAX >> (order - NARROW_ORDER_MAX - 1);
    if (row_count(table) > most) {
        return GW_FAIL(error, GW_LIMIT,
                       "%" PRIu64 " trees are too many for slides: the limit is %u at n = %u; "
                       "without --bare they make a handout",
                       row_count(table), most, order);
    }
    gw_fitting_open(out, GW_FIT_TEXT, NULL);
    const bool ok = gw_tree_table_each(table, put_bare_lines, out, error);
    gw_fitting_close(out, GW_FIT_TEXT);
    return ok;
}

bool gw_tree_table_write_latex(gw_buffer *out, const gw_tree_table *table, gw_error *error)
{
    if (!check_latex(table, error)) {
        return false;
    }
    const bool breaks = table->psi->order > NARROW_ORDER_MAX;
    gw_latex_table latex = {.out = out,
                            .environment = breaks ? "longtable" : "tabular",
                            .framed = true,
                            .repeats_heading = breaks};
    gw_put(out, GW_HOW_TO_COMPILE);
    gw_putf(out,
            "\\documentclass{article}\n"
            "\\usepackage[a4paper, landscape, margin=18mm]{geometry}\n"
            "%s\\begin{document}\n\\raggedright\n\\renewcommand{\\arraystretch}{1.3}\n\n",
            breaks ? "\\usepackage{array, longtable}\n" : "");
    put_caption(out, table);
    gw_latex_table_open(
        &latex,
        !breaks ? "llllr"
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
