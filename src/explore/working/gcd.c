/* Euclid's algorithm, and its use for d = gcd(c_H, F) (Theorem 20). */
#include "parts.h"

#include "gammawalk/core/base/memory.h"

/* Euclid takes quadratic time. For polynomials longer than the F of EUCLID_ORDER_MAX only the
 * opening steps are shown, and they end at a quotient of too high a degree. */
enum { EUCLID_ORDER_MAX = 14, OPENING_STEPS = 4, QUOTIENT_DEGREE_MAX = 64 };

/* Up to this degree the table has polynomials as terms, and above it as bits. */
enum { TERMS_DEGREE_MAX = 16 };

/* Every one of Euclid's divisions is laid out up to the first order, and with --full the second. */
enum { ALL_ORDER_MAX = 4, FULL_ALL_ORDER_MAX = 6 };

/* The steps that the table shows. Sets `ended` to whether they are all the steps. */
static size_t count_steps(bool *ended, const gw_poly *dividend, const gw_poly *divisor)
{
    const bool to_the_end = dividend->length <= gw_gamma_size(EUCLID_ORDER_MAX);
    gw_euclid e = gw_euclid_begin(dividend, divisor);
    while ((to_the_end || (e.steps < OPENING_STEPS &&
                           e.dividend.length <= e.divisor.length + QUOTIENT_DEGREE_MAX)) &&
           gw_euclid_step(&e)) {
    }
    const size_t steps = e.steps;
    *ended = e.divisor.length == 0;
    gw_euclid_clear(&e);
    return steps;
}

static const char *cell_of(gw_working *w, const gw_poly *p, bool as_terms, size_t width)
{
    return as_terms ? gw_working_format(w, "$%s$", gw_working_poly(w, p))
                    : gw_working_format(w, "#%s#", gw_working_coefficients(w, p, width));
}

bool gw_working_euclid_table(gw_working *w, const gw_poly *dividend, const gw_poly *divisor)
{
    enum { QUOTIENT_WIDTH = 28, REMAINDER_WIDTH_LEAST = 30, REMAINDER_WIDTH_MOST = 62 };
    const size_t length = GW_MAX(dividend->length, divisor->length);
    const bool as_terms = length <= TERMS_DEGREE_MAX + 1;
    /* The other columns grow with the logarithm of the length, as the longest quotient does. */
    const size_t others = 24 + gw_poly_word_degree((uint32_t)length) + 1;
    const size_t room = w->document->room - GW_MIN(w->document->room, others);
    const size_t width = GW_MIN(GW_MAX(room, REMAINDER_WIDTH_LEAST), REMAINDER_WIDTH_MOST);
    bool ended = false;
    const size_t steps = count_steps(&ended, dividend, divisor);
    gw_table table = {.columns = as_terms ? "rwwr" : "r"};
    gw_euclid e = gw_euclid_begin(dividend, divisor);
    gw_table_row(&table, "$k$\tquotient $q_k$\tremainder $r_k$\tdegree");
    for (size_t i = 0; i < steps; i = gw_working_next_row(w, &table, i, steps)) {
        while (e.steps <= i) {
            gw_euclid_step(&e);
        }
        gw_table_row(
            &table, "%zu\t%s\t%s\t%s", e.steps, cell_of(w, &e.quotient, as_terms, QUOTIENT_WIDTH),
            cell_of(w, &e.divisor, as_terms, width),
            e.divisor.length == 0 ? "" : gw_working_format(w, "%zu", e.divisor.length - 1));
    }
    if (!ended) {
        gw_table_row(&table, "[...] and so on");
        w->shortened = true;
    }
    gw_document_table(w->document, &table);
    gw_euclid_clear(&e);
    return ended;
}

/* A division by 1 is left out, since nobody does it in columns. So is one that has no steps. */
void gw_working_euclid_divisions(gw_working *w, gw_named_poly dividend, gw_named_poly divisor,
                                 size_t skipped)
{
    gw_euclid e = gw_euclid_begin(dividend.value, divisor.value);
    dividend.value = &e.dividend;
    divisor.value = &e.divisor;
    while (e.divisor.length > 1) {
        const char *const remainder = gw_working_format(w, "r_%zu", e.steps + 1);
        if (e.steps >= skipped && e.dividend.length >= e.divisor.length) {
            gw_document_paragraph(w->document, "Dividing $%s$ by $%s$ leaves $%s$:", dividend.name,
                                  divisor.name, remainder);
            gw_working_long_division(w, dividend, divisor);
        }
        gw_euclid_step(&e);
        dividend.name = divisor.name;
        divisor.name = remainder;
    }
    gw_euclid_clear(&e);
}

/* The divisions after that of F by c_H, or else advice on how to see them, if there are any. */
static void divide_on(gw_working *w, const gw_poly *all_ones, const gw_poly *c)
{
    const uint32_t order = gw_working_order(w);
    if (order > FULL_ALL_ORDER_MAX) {
        return;
    }
    gw_poly remainder = {0};
    gw_poly_divrem(NULL, &remainder, all_ones, c);
    if (w->full || (order <= ALL_ORDER_MAX && !w->document->latex)) {
        gw_working_euclid_divisions(w, (gw_named_poly){"F", all_ones}, (gw_named_poly){"c_H", c},
                                    1);
    } else if (remainder.length > 1) {
        gw_put(&w->advice, "`explain gcd --full` lays out each of Euclid's divisions.");
    }
    gw_bits_clear(&remainder);
}

bool gw_working_euclid(gw_working *w)
{
    gw_document *const document = w->document;
    const uint32_t size = gw_working_size(w);
    gw_document_heading(document, 1, "The gcd, by Euclid (Theorem 20)");
    gw_working_theory(w, "Theorem 20 needs $d = gcd(c_H, F)$. Divide $F$ by $c_H$, then $c_H$ by "
                         "the remainder, and so on until the remainder is 0. The last divisor is "
                         "$d$. Modulo 2, to subtract is to add.");
    gw_document_formula(document, "$F = x^%u + x^%u + ... + 1$", size - 1, size - 2);
    if (!gw_working_is_closed(w)) {
        gw_working_needs_cycle(w, "The gcd");
        return true;
    }
    const gw_minpolys *const found = gw_facts_minpolys(w->facts, w->job, w->error);
    if (found == NULL) {
        return false;
    }
    const gw_poly *const c = &gw_facts_canonical(w->facts)->values;
    gw_document_formula(document, "$c_H = %s$", gw_working_poly(w, c));
    gw_working_theory(w, "The first division, with coefficients from the top. Put $c_H$ under "
                         "the leading 1 and add; the powers of $x$ used make up the quotient.");
    gw_working_divide(w, c, "c_H");
    gw_working_theory(w, "So $F = q_1 c_H + r_1$. Next $c_H = q_2 r_1 + r_2$, then "
                         "$r_1 = q_3 r_2 + r_3$, for as long as there is a remainder:");
    gw_poly all_ones = {0};
    gw_poly_all_ones(&all_ones, size);
    if (!gw_working_euclid_table(w, &all_ones, c)) {
        gw_document_paragraph(document,
                              "Past $n = %d$ the steps are too many. The program finds $d$ from "
                              "the roots that $c_H$ and $F$ share in the field of $2^%u$ elements.",
                              EUCLID_ORDER_MAX, gw_working_order(w));
    }
    gw_document_formula(document, "$d = %s$", gw_working_poly(w, &found->d));
    divide_on(w, &all_ones, c);
    gw_bits_clear(&all_ones);
    return true;
}
