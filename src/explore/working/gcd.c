/* Long division, and Euclid's algorithm for d = gcd(c_H, F) (Theorem 20). */
#include "parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/write.h"

#include <string.h>

/* Euclid takes quadratic time. Past EUCLID_ORDER_MAX only the opening steps are shown, and they end
 * at a quotient of too high a degree. */
enum { EUCLID_ORDER_MAX = 14, OPENING_STEPS = 4, QUOTIENT_DEGREE_MAX = 64 };

/* A division is laid out whole in up to this many steps, and otherwise only its beginning. */
enum { DIVISION_STEPS = 26, TERMS_ORDER_MAX = 4 };

/* Every one of Euclid's divisions is laid out up to the first order, and with --full the second. */
enum { ALL_ORDER_MAX = 4, FULL_ALL_ORDER_MAX = 6 };

/* A line of the division: x^shift p in the top `columns` of the dividend's `size`, without zeros at
 * either end. */
static void put_line(gw_working *w, gw_table *table, size_t size, size_t columns, const char *name,
                     const gw_poly *p, size_t shift)
{
    gw_buffer *const bits = gw_working_piece(w);
    for (size_t power = size; power-- > GW_MAX(shift, size - columns);) {
        const bool blank = power - shift >= GW_MAX(p->length, 1);
        gw_put(bits, blank ? " " : gw_poly_coefficient(p, power - shift) ? "1" : "0");
    }
    gw_table_row(table, "%s\t#%s%s#", name, gw_buffer_text(bits),
                 shift < size - columns ? "[...]" : "");
}

static void divide(gw_working *w, const gw_poly *dividend, const char *dividend_name,
                   const gw_poly *divisor, const char *name)
{
    const size_t size = dividend->length;
    const size_t margin = gw_digits(size - divisor->length) + strlen(name) + strlen("+ x^   ");
    const size_t room = GW_MIN(w->document->room, GW_DOCUMENT_PAGE) - margin;
    const size_t columns = size <= room ? size : room - strlen("[...]");
    const size_t if_whole = w->full ? size : DIVISION_STEPS;
    const size_t most = columns < size ? OPENING_STEPS : if_whole;
    gw_table table = {.columns = "rl"};
    gw_poly rest = {0};
    gw_bits_copy(&rest, dividend);
    gw_table_row(&table, "\tcoefficients, $%s$ first", gw_working_term(w, size - 1));
    put_line(w, &table, size, columns, gw_working_format(w, "$%s$", dividend_name), &rest, 0);
    for (size_t step = 0; rest.length >= divisor->length; step++) {
        if (step == most || rest.length + columns <= size) {
            gw_table_row(&table, "[...] and so on");
            w->shortened = true;
            break;
        }
        const size_t shift = rest.length - divisor->length;
        const char *const added =
            shift > 0 ? gw_working_format(w, "$+ %s %s$", gw_working_term(w, shift), name)
                      : gw_working_format(w, "$+ %s$", name);
        put_line(w, &table, size, columns, added, divisor, shift);
        gw_poly_add_shifted(&rest, divisor, shift);
        put_line(w, &table, size, columns, "$=$", &rest, 0);
    }
    w->shortened |= columns < size;
    gw_document_table(w->document, &table);
    gw_bits_clear(&rest);
}

void gw_working_divide(gw_working *w, const gw_poly *divisor, const char *name)
{
    gw_poly all_ones = {0};
    gw_poly_all_ones(&all_ones, gw_working_size(w));
    divide(w, &all_ones, "F", divisor, name);
    gw_bits_clear(&all_ones);
}

typedef struct {
    gw_poly dividend;
    gw_poly divisor; /* the latest remainder */
    gw_poly quotient;
    size_t steps;
} euclid;

static void begin(euclid *e, gw_working *w)
{
    gw_poly_all_ones(&e->dividend, gw_working_size(w));
    gw_bits_copy(&e->divisor, &gw_facts_canonical(w->facts)->values);
    e->steps = 0;
}

static bool advance(euclid *e, bool to_the_end)
{
    if (e->divisor.length == 0 ||
        (!to_the_end && (e->steps == OPENING_STEPS ||
                         e->dividend.length - e->divisor.length > QUOTIENT_DEGREE_MAX))) {
        return false;
    }
    gw_poly_divrem(&e->quotient, &e->dividend, &e->dividend, &e->divisor);
    gw_bits_swap(&e->dividend, &e->divisor);
    e->steps++;
    return true;
}

static void clear(euclid *e)
{
    gw_bits_clear(&e->dividend);
    gw_bits_clear(&e->divisor);
    gw_bits_clear(&e->quotient);
}

static const char *cell_of(gw_working *w, const gw_poly *p, size_t width)
{
    return gw_working_order(w) <= TERMS_ORDER_MAX
               ? gw_working_format(w, "$%s$", gw_working_poly(w, p))
               : gw_working_format(w, "#%s#", gw_working_coefficients(w, p, width));
}

static void put_step(gw_working *w, gw_table *table, const euclid *e)
{
    const size_t room = w->document->room;
    const size_t width = GW_MIN(GW_MAX(room - GW_MIN(room, gw_working_order(w) + 24), 30), 62);
    const gw_poly *const r = &e->divisor;
    gw_table_row(table, "%zu\t%s\t%s\t%s", e->steps, cell_of(w, &e->quotient, 28),
                 cell_of(w, r, width),
                 r->length == 0 ? "" : gw_working_format(w, "%zu", r->length - 1));
}

/* Returns whether the algorithm came to its end. */
static bool tabulate_euclid(gw_working *w)
{
    const bool to_the_end = gw_working_order(w) <= EUCLID_ORDER_MAX;
    gw_table table = {.columns = gw_working_order(w) <= TERMS_ORDER_MAX ? "rwwr" : "r"};
    euclid e = {0};
    for (begin(&e, w); advance(&e, to_the_end);) {
    }
    const size_t steps = e.steps;
    const bool ended = e.divisor.length == 0;
    gw_table_row(&table, "$k$\tquotient $q_k$\tremainder $r_k$\tdegree");
    begin(&e, w);
    for (size_t i = 0; i < steps; i = gw_working_next_row(w, &table, i, steps)) {
        while (e.steps <= i) {
            advance(&e, to_the_end);
        }
        put_step(w, &table, &e);
    }
    if (!ended) {
        gw_table_row(&table, "[...] and so on");
        w->shortened = true;
    }
    gw_document_table(w->document, &table);
    clear(&e);
    return ended;
}

/* The divisions after the first. That by 1 is left out, since nobody does it in columns. */
static void divide_on(gw_working *w)
{
    const uint32_t order = gw_working_order(w);
    const bool unasked = order <= ALL_ORDER_MAX && !w->document->latex;
    const char *dividend = "c_H";
    euclid e = {0};
    begin(&e, w);
    while (order <= FULL_ALL_ORDER_MAX && advance(&e, true) && e.divisor.length > 1) {
        if (!unasked && !w->full) {
            gw_put(&w->advice, "`explain gcd --full` lays out each of Euclid's divisions.");
            break;
        }
        const char *const divisor = gw_working_format(w, "r_%zu", e.steps);
        gw_document_paragraph(w->document, "Dividing $%s$ by $%s$ leaves $r_%zu$:", dividend,
                              divisor, e.steps + 1);
        divide(w, &e.dividend, dividend, &e.divisor, divisor);
        dividend = divisor;
    }
    clear(&e);
}

bool gw_working_euclid(gw_working *w)
{
    gw_document *const document = w->document;
    const uint32_t size = gw_working_size(w);
    gw_document_heading(document, 1, "The gcd, by Euclid (Theorem 20)");
    gw_document_paragraph(document,
                          "Theorem 20 needs $d = gcd(c_H, F)$. Divide $F$ by $c_H$, then $c_H$ by "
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
    gw_document_paragraph(document,
                          "The first division, with coefficients from the top. Put $c_H$ under "
                          "the leading 1 and add; the powers of $x$ used make up the quotient.");
    gw_working_divide(w, c, "c_H");
    gw_document_paragraph(document, "So $F = q_1 c_H + r_1$. Next $c_H = q_2 r_1 + r_2$, then "
                                    "$r_1 = q_3 r_2 + r_3$, for as long as there is a remainder:");
    if (!tabulate_euclid(w)) {
        gw_document_paragraph(document,
                              "Past $n = %d$ the steps are too many. The program finds $d$ from "
                              "the roots that $c_H$ and $F$ share in the field of $2^%u$ elements.",
                              EUCLID_ORDER_MAX, gw_working_order(w));
    }
    gw_document_formula(document, "$d = %s$", gw_working_poly(w, &found->d));
    divide_on(w);
    return true;
}
