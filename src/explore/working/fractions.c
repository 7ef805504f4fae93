/* Tables of numerators: of the series in lowest terms (Lemmas 4 and 5), of a witness (Theorem 1),
 * and of all the generators of a cycle (Lemma 16 and Theorem 17). */
#include "parts.h"

#include "gammawalk/core/paper/minpoly.h"
#include "gammawalk/core/registers/windows.h"

/* Replaces g by x g mod f. */
static void multiply_by_x(gw_poly *g, const gw_poly *f)
{
    gw_poly product = {0};
    gw_poly_add_shifted(&product, g, 1);
    gw_poly_divrem(NULL, g, &product, f);
    gw_bits_clear(&product);
}

/* Undoes that, for an f with f(0) = 1. */
static void divide_by_x(gw_poly *g, const gw_poly *f)
{
    gw_poly sum = {0};
    gw_bits_copy(&sum, g);
    if (gw_poly_coefficient(g, 0)) {
        gw_poly_add_shifted(&sum, f, 0);
    }
    gw_bits_slice(g, &sum, 1, sum.length - 1);
    gw_bits_clear(&sum);
}

/* g mod x^n, as a number. */
static uint32_t value_of(const gw_working *w, const gw_poly *g)
{
    uint32_t value = 0;
    for (size_t power = gw_working_order(w); power-- > 0;) {
        value = 2 * value + gw_poly_coefficient(g, power);
    }
    return value;
}

/* A remainder modulo f as a cell: every coefficient from the top, the last n set apart. */
static const char *remainder_cell(gw_working *w, const gw_poly *g, const gw_poly *f)
{
    const uint32_t order = gw_working_order(w);
    gw_bits high = {0};
    for (size_t power = f->length - 1; power-- > order;) {
        gw_bits_push(&high, gw_poly_coefficient(g, power));
    }
    const char *const cell =
        gw_working_format(w, "#%s%s%s#", gw_working_row(w, &high, order + 1),
                          high.length > 0 ? " " : "", gw_working_binary(w, value_of(w, g)));
    gw_bits_clear(&high);
    return cell;
}

static void tabulate_numerators(gw_working *w, gw_poly *g, const gw_poly *f, const gw_bits *series)
{
    const size_t size = gw_working_size(w);
    gw_table table = {.columns = "rlrl"};
    gw_table_row(&table, "$k$\t$g_k$\tvalue\t$g_k / f$ begins");
    for (size_t k = 0, shown = 0; k < size; k++, divide_by_x(g, f)) {
        if (k == shown) {
            const uint32_t window = gw_window_at(series, gw_working_order(w), k);
            gw_table_row(&table, "%zu\t%s\t%u\t#%s#", k, remainder_cell(w, g, f), value_of(w, g),
                         gw_working_binary(w, window));
            shown = gw_working_next_row(w, &table, k, size);
        }
    }
    gw_document_table(w->document, &table);
}

bool gw_working_fraction(gw_working *w)
{
    const uint32_t order = gw_working_order(w);
    gw_document_heading(w->document, 1, "The series, shifted (Lemmas 4, 5)");
    gw_document_paragraph(w->document,
                          "In lowest terms the series $c_H / F$ is $g / f$, with $g = c_H / d$. "
                          "Without its first $k$ bits it is $g_k / f$, where $g_k$ is "
                          "$x^(N-k) g mod f$ (Lemma 4). For the next row, add $f$ if the last bit "
                          "is 1, and then drop the last bit.");
    if (!gw_working_can_tabulate(w, "The table of numerators")) {
        return true;
    }
    const gw_minpolys *const polys = gw_facts_minpolys(w->facts, w->job, w->error);
    if (polys == NULL) {
        return false;
    }
    gw_poly g = {0};
    gw_bits series = {0};
    gw_poly_divrem(&g, NULL, &gw_facts_canonical(w->facts)->values, &polys->d);
    gw_cycle_series(&series, gw_working_walk(w));
    gw_document_formula(w->document, "$g = %s$", gw_working_poly(w, &g));
    gw_document_formula(w->document, "$f = %s$", gw_working_poly(w, &polys->f));
    gw_document_formula(w->document, "series: #%s#", gw_working_bits(w, &series));
    tabulate_numerators(w, &g, &polys->f, &series);
    gw_document_paragraph(
        w->document,
        "The value is that of the last %u bits, $g_k mod x^%u$. These fix the "
        "first %u bits of $g_k / f$, and are fixed by them. So the values are "
        "the numbers from 1 to %u exactly when every window but the zero one comes "
        "once (Lemma 5).",
        order, order, order, gw_working_size(w));
    gw_bits_clear(&g);
    gw_bits_clear(&series);
    return true;
}

/* The rows x^i g mod f, which leave g as it was. `heading` is that of their column. */
static void tabulate_multiples(gw_working *w, gw_poly *g, const gw_poly *f, const char *heading)
{
    const size_t size = gw_working_size(w);
    gw_table table = {.columns = "rlrr"};
    gw_table_row(&table, "$i$\t%s\tvalue\tdegree", heading);
    for (size_t i = 0, shown = 0; i < size; i++, multiply_by_x(g, f)) {
        if (i == shown) {
            gw_table_row(&table, "%zu\t%s\t%u\t%zu", i, remainder_cell(w, g, f), value_of(w, g),
                         g->length - 1);
            shown = gw_working_next_row(w, &table, i, size);
        }
    }
    gw_document_table(w->document, &table);
}

bool gw_working_witness(gw_working *w)
{
    const uint32_t order = gw_working_order(w);
    gw_document_heading(w->document, 1, "A witness for $f$ (Theorem 1)");
    gw_document_paragraph(w->document,
                          "A witness $g$ has the degree $deg f - %u$, the constant term 1, and no "
                          "factor in common with $f*$; and the last %u bits of $x^i g mod f*$ take "
                          "every value from 1 to %u. If a cycle's labels have the minimal "
                          "polynomial $f$, the reciprocal of $c_H / d$ is one.",
                          order, order, gw_working_size(w));
    if (!gw_working_can_tabulate(w, "The table of a witness")) {
        return true;
    }
    const gw_minpolys *const polys = gw_facts_minpolys(w->facts, w->job, w->error);
    if (polys == NULL) {
        return false;
    }
    gw_poly g = {0};
    gw_minpoly_witness(&g, gw_working_walk(w), &polys->d);
    gw_document_formula(w->document, "$g = %s$", gw_working_poly(w, &g));
    gw_document_formula(w->document, "$f* = %s$", gw_working_poly(w, &polys->f_star));
    tabulate_multiples(w, &g, &polys->f_star, "$x^i g mod f*$");
    gw_document_paragraph(w->document,
                          "For the next row, append a 0, and add $f*$ if that reaches its degree. "
                          "No value comes twice, so $g / f*$ is a modified de Bruijn sequence "
                          "(Lemma 5): it is the labels, from just after their %u zeros.",
                          order - 1);
    gw_bits_clear(&g);
    return true;
}

bool gw_working_shifts(gw_working *w)
{
    const uint32_t order = gw_working_order(w);
    const uint32_t size = gw_working_size(w);
    gw_document_heading(w->document, 1, "All generators (Lemma 16)");
    gw_document_paragraph(w->document,
                          "The generators of a cycle, modulo $F$, are the %u remainders "
                          "$x^i c_H mod F$. Each begins the walk at another vertex: the value of "
                          "its last %u bits.",
                          size, order);
    if (!gw_working_can_tabulate(w, "The table of generators")) {
        return true;
    }
    gw_poly g = {0};
    gw_poly all = {0};
    gw_bits_copy(&g, &gw_facts_canonical(w->facts)->values);
    gw_poly_all_ones(&all, size);
    tabulate_multiples(w, &g, &all, "$x^i c_H mod F$");
    gw_document_paragraph(w->document,
                          "The least degree is $2^n - n - 2 = %u$ (Theorem 17). A row of lower "
                          "degree would need no $F$ for %u steps, and so lead to the value 0. And "
                          "the row of vertex %u ends in %u zeros, so the row %u before it has at "
                          "most that degree.",
                          gw_generator_degree(order), order, gw_gamma_half(order), order - 1,
                          order - 1);
    gw_bits_clear(&g);
    gw_bits_clear(&all);
    return true;
}
