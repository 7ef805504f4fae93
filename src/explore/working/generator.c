/* The canonical generator, coefficient by coefficient (Theorem 19). */
#include "parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/phrases.h"

/* A running sum of labels that gives a generator's coefficients from the top. */
typedef struct {
    char letter;
    size_t top;   /* the power whose coefficient is known beforehand */
    bool leading; /* that coefficient */
    size_t first; /* the index of the first arc */
    size_t arcs;
    const gw_poly *result;
} descent;

static void tabulate_descent(gw_working *w, const descent *d)
{
    const gw_walk *const walk = gw_working_walk(w);
    gw_table table = {.columns = "rrrl"};
    gw_table_row(&table, "$k$\tarc\tlabel\tcoefficient");
    for (size_t i = 0; i < d->arcs; i = gw_working_next_row(w, &table, i, d->arcs)) {
        const size_t at = (d->first + i) % gw_working_size(w);
        const size_t power = d->top - i - 1;
        const bool label = gw_bits_get(&walk->labels, at);
        const bool above = i == 0 ? d->leading : gw_poly_coefficient(d->result, power + 1);
        gw_table_row(&table, "%zu\t$%u -> %*u$\t%d\t$%c_%-*zu = %d + %d = %d$", i + 1,
                     gw_walk_vertex(walk, at), (int32_t)gw_digits(gw_working_size(w)),
                     gw_walk_vertex(walk, at + 1), label, d->letter, (int32_t)gw_digits(d->top - 1),
                     power, above, label, above != label);
    }
    gw_document_table(w->document, &table);
}

static void state_result(gw_working *w, const char *name, const gw_partial_poly *p)
{
    const size_t open = gw_partial_open(p);
    gw_buffer *const bits = gw_working_piece(w);
    w->shortened |= !gw_write_partial_bits(bits, p, w->full ? gw_working_value_width(w) : 64);
    gw_document_formula(w->document, "from the top: #%s#", gw_buffer_text(bits));
    if (open == 0) {
        gw_document_formula(w->document, "$%s = %s$", name, gw_working_poly(w, &p->values));
    } else {
        gw_document_paragraph(w->document, "Each ? waits for a later arc; %zu %s still open.", open,
                              open == 1 ? "is" : "are");
    }
}

static void work_own_generator(gw_working *w)
{
    const gw_walk *const walk = gw_working_walk(w);
    const uint32_t size = gw_working_size(w);
    const gw_partial_poly *const g = gw_facts_g(w->facts);
    const descent d = {.letter = 'g',
                       .top = size - 1,
                       .arcs = GW_MIN(walk->labels.length, size - 1 - walk->order),
                       .result = &g->values};
    gw_document_paragraph(w->document,
                          "This walk has not met %u, so the rest of $c_H$ must wait. The same rule "
                          "gives the generator $g$ of the walk from its own start (Definition 1). "
                          "Its degree is below %u, so $g_%u = 0$, and its lowest %u coefficients "
                          "are the bits of the start, $%u = %s$.",
                          size, size - 1, size - 1, walk->order, walk->start,
                          gw_working_binary(w, walk->start));
    if (d.arcs > 0) {
        tabulate_descent(w, &d);
    }
    state_result(w, "g", g);
}

/* The coefficient of x^(n-1) in x^(n-j) c_H mod F is c_(j-1) + c_(j-n-1). */
static void work_from_below(gw_working *w, const gw_partial_poly *c, uint32_t met)
{
    const gw_walk *const walk = gw_working_walk(w);
    const size_t count = GW_MIN(met, c->values.length - c->top);
    gw_table table = {.columns = "rrll"};
    gw_document_paragraph(w->document,
                          "The vertices before %u fix coefficients from the bottom. The one $j$ "
                          "arcs before it has the first bit $c_(j-1) + c_(j-%u)$, where a "
                          "coefficient with a negative index is 0.",
                          gw_working_size(w), walk->order + 1);
    gw_table_row(&table, "$j$\tvertex\tbits\tcoefficient");
    for (size_t i = 0; i < count; i = gw_working_next_row(w, &table, i, count)) {
        const uint32_t vertex = gw_walk_vertex(walk, met - i - 1);
        const bool first = vertex >= gw_gamma_half(walk->order);
        const bool below = i >= walk->order && gw_bits_get(&c->values, i - walk->order);
        gw_table_row(&table, "%zu\t%u\t#%s#\t$c_%zu = %d + %d = %d$", i + 1, vertex,
                     gw_working_binary(w, vertex), i, first, below, first != below);
    }
    gw_document_table(w->document, &table);
}

static void state_method(gw_working *w)
{
    const uint32_t order = gw_working_order(w);
    const uint32_t size = gw_working_size(w);
    const uint32_t degree = gw_generator_degree(order);
    gw_document_heading(w->document, 1, "The generator $c_H$ (Theorem 19)");
    gw_working_theory(
        w,
        "By Theorem 17, $c_H$ has degree $2^n - n - 2 = %u$, and its end coefficients $c_%u$ and "
        "$c_0$ are 1. Theorem 19 finds the others by asking that $(x^(%u+k) c_H mod F) mod x^%u$ "
        "be the vertex $k$ arcs after %u. Here $F = x^%u + x^%u + ... + 1$.",
        degree, degree, order, order, size, size - 1, size - 2);
    gw_working_theory(
        w,
        "Each arc multiplies by $x$. It is red exactly when that makes a term $x^%u$, since $F$ "
        "must then be added, which flips every bit. At the $k$th arc this term has the coefficient "
        "$c_(%u-k) + c_(%u-k)$. So each coefficient is the one above it plus the label, mod 2, for "
        "$k$ from 1 to %u. (The preprint lets $k$ run from 0 to %u.)",
        size - 1, degree + 1, degree, degree - 1, size - 1);
}

bool gw_working_generator(gw_working *w)
{
    const gw_walk *const walk = gw_working_walk(w);
    const uint32_t met = gw_facts_arcs_before_vertex_n(w->facts);
    const uint32_t degree = gw_generator_degree(walk->order);
    const bool closed = gw_working_is_closed(w);
    state_method(w);
    if (!gw_facts_find_lost(w->facts, w->job, w->error)) {
        return false;
    }
    if (gw_shows_dead_end(w->facts, &w->display)) {
        gw_document_paragraph(
            w->document, "No Hamiltonian cycle $H$ goes on from this walk, so it has no $c_H$.");
        gw_working_needs_cycle(w, "$c_H$");
        return true;
    }
    if (met == GW_NOWHERE) {
        work_own_generator(w);
        gw_putf(&w->advice, "For $c_H$, walk on to %u, or begin there with `start %u`.",
                gw_working_size(w), gw_working_size(w));
        return true;
    }
    const gw_partial_poly *const c = gw_facts_canonical(w->facts);
    const descent d = {.letter = 'c',
                       .top = degree,
                       .leading = true,
                       .first = met,
                       .arcs = GW_MIN(walk->labels.length - (closed ? 0 : met), degree - 1),
                       .result = &c->values};
    if (d.arcs > 0) {
        tabulate_descent(w, &d);
    }
    if (!closed && met > 1 && c->top + 1 < c->values.length) {
        work_from_below(w, c, met);
    }
    state_result(w, "c_H", c);
    if (gw_partial_open(c) > 0) {
        gw_working_needs_cycle(w, "All of $c_H$");
    }
    return true;
}
