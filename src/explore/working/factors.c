/* The irreducible factors of F (Section 1), each of which is in d or in f (Theorems 3 and 20). */
#include "parts.h"

#include "gammawalk/core/paper/spans.h"

/* A polynomial of this degree, such as F at n = 8, is factored in milliseconds. */
enum { FACTORED_DEGREE_MAX = 254 };

/* `c` is c_H, or NULL while the walk is open. */
static void tabulate_all(gw_working *w, const gw_poly *c)
{
    gw_poly p = {0};
    gw_factors all = {0};
    gw_table table = {.columns = c != NULL ? "wwl" : "wr"};
    gw_poly_all_ones(&p, gw_working_size(w));
    gw_poly_factor(&all, &p);
    gw_table_row(&table, "factor $p$\t%s", c != NULL ? "$c_H mod p$\tin" : "degree");
    for (size_t i = 0; i < all.count; i++) {
        const char *const factor = gw_working_poly(w, &all.factors[i]);
        if (c == NULL) {
            gw_table_row(&table, "$%s$\t%zu", factor, all.factors[i].length - 1);
        } else {
            gw_poly_divrem(NULL, &p, c, &all.factors[i]);
            gw_table_row(&table, "$%s$\t$%s$\t$%c$", factor, gw_working_poly(w, &p),
                         p.length == 0 ? 'd' : 'f');
        }
    }
    gw_document_table(w->document, &table);
    gw_factors_clear(&all);
    gw_bits_clear(&p);
}

static void tabulate_degrees(gw_working *w)
{
    const uint32_t order = gw_working_order(w);
    gw_table table = {.columns = "r"};
    gw_table_row(&table, "degree\tfactors\ttotal degree");
    for (uint32_t degree = 2; degree <= order; degree++) {
        const uint32_t count = gw_span_factor_count(order, degree);
        if (count > 0) {
            gw_table_row(&table, "%u\t%u\t%u", degree, count, degree * count);
        }
    }
    gw_document_table(w->document, &table);
    gw_document_paragraph(w->document, "The totals add up to $deg F = %u$.",
                          gw_span_greatest(order));
}

/* Lists the factors of d, or of f if that is the smaller. */
static void list_fewer(gw_working *w, const gw_minpolys *found)
{
    const bool of_d = found->d.length <= found->f.length;
    const gw_poly *const p = of_d ? &found->d : &found->f;
    if (gw_poly_is_one(p)) {
        gw_document_paragraph(w->document, "Since $d = 1$, every factor is in $f$.");
        return;
    }
    if (gw_poly_degree(p) > FACTORED_DEGREE_MAX) {
        gw_document_paragraph(w->document, "Both $d$ and $f$ have too many factors to list.");
        return;
    }
    gw_factors some = {0};
    gw_poly_factor(&some, p);
    gw_document_paragraph(w->document, "All the factors are in $%c$ but these, which are in $%c$:",
                          of_d ? 'f' : 'd', of_d ? 'd' : 'f');
    for (size_t i = 0; i < some.count; i++) {
        gw_document_formula(w->document, "$%s$", gw_working_poly(w, &some.factors[i]));
    }
    gw_factors_clear(&some);
}

bool gw_working_factors(gw_working *w)
{
    const uint32_t greatest = gw_span_greatest(gw_working_order(w));
    const bool closed = gw_working_is_closed(w);
    const gw_minpolys *const found = closed ? gw_facts_minpolys(w->facts, w->job, w->error) : NULL;
    if (closed && found == NULL) {
        return false;
    }
    gw_document_heading(w->document, 1, "The factors of $F$ (Theorem 3)");
    gw_document_paragraph(w->document,
                          "$F$ is the product of the irreducible polynomials whose degree divides "
                          "%u and is more than 1, each taken once (Section 1). One that divides "
                          "$c_H$ is in $d$, and any other is in $f = F / d$.",
                          gw_working_order(w));
    if (greatest <= FACTORED_DEGREE_MAX) {
        tabulate_all(w, closed ? &gw_facts_canonical(w->facts)->values : NULL);
    } else {
        tabulate_degrees(w);
    }
    if (found == NULL) {
        gw_working_needs_cycle(w, "Telling $d$ from $f$");
        return true;
    }
    if (greatest > FACTORED_DEGREE_MAX) {
        list_fewer(w, found);
    }
    gw_document_paragraph(w->document,
                          "The degrees in $d$ add up to %zu. Those in $f$ add up to the span, as "
                          "in Theorem 3: $%u - %zu = %zu$.",
                          found->d.length - 1, greatest, found->d.length - 1, found->f.length - 1);
    return true;
}
