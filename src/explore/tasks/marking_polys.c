/* Marking a polynomial, and the likely mistakes in c_H, g, d and f. */
#include "marking.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/write.h"

/* The highest power at which two polynomials differ, or -1. */
static int64_t highest_difference(const gw_poly *a, const gw_poly *b)
{
    size_t above = GW_MAX(a->length, b->length);
    while (above > 0 && gw_poly_coefficient(a, above - 1) == gw_poly_coefficient(b, above - 1)) {
        above--;
    }
    return (int64_t)above - 1;
}

static bool is_reciprocal(const gw_poly *given, const gw_poly *p)
{
    gw_poly reversed = {0};
    gw_poly_reciprocal(&reversed, p);
    const bool same = gw_bits_equal(given, &reversed);
    gw_bits_clear(&reversed);
    return same;
}

/* A far longer polynomial is not a slip, and would take long to divide. */
static bool divides(const gw_poly *divisor, const gw_poly *p)
{
    if (divisor->length == 0 || p->length == 0 || p->length > (size_t)2 << GW_DIAGNOSED_ORDER_MAX) {
        return false;
    }
    gw_poly rest = {0};
    gw_poly_divrem(NULL, &rest, p, divisor);
    const bool exact = rest.length == 0;
    gw_bits_clear(&rest);
    return exact;
}

static bool generates(const gw_poly *g, const gw_walk *cycle)
{
    gw_walk walk = {0};
    uint32_t stop = 0;
    bool same = gw_walk_from_generator(&walk, &stop, cycle->order, g, NULL) &&
                gw_walk_is_hamiltonian(&walk);
    if (same) {
        gw_cycle_restart(&walk, cycle->start);
        same = gw_walk_equal(&walk, cycle);
    }
    gw_walk_clear(&walk);
    return same;
}

/* Whether the coefficients between the two end ones are the running sum of the labels from arc
 * `first`, which are all taken the other way if `flipped`. */
static bool is_running_sum(const gw_poly *given, const gw_walk *cycle, size_t first, bool flipped)
{
    const size_t degree = gw_generator_degree(cycle->order);
    bool same = given->length == degree + 1;
    for (size_t k = 1; same && k < degree; k++) {
        const bool label = gw_bits_get(&cycle->labels, (first + k - 1) % cycle->labels.length);
        same = (gw_bits_get(given, degree - k) != gw_bits_get(given, degree - k + 1)) ==
               (label != flipped);
    }
    return same;
}

/* Whether the coefficients, from the top, are as many of the labels from arc `first` as c_H has
 * coefficients; or else a 1, and one label fewer. */
static bool copies_labels(const gw_poly *given, const gw_walk *cycle, size_t first)
{
    const size_t degree = gw_generator_degree(cycle->order);
    bool from_top = given->length <= degree + 1;
    bool after_one = given->length == degree + 1;
    for (size_t k = 0; k <= degree; k++) {
        const bool label = gw_bits_get(&cycle->labels, (first + k) % cycle->labels.length);
        from_top &= gw_poly_coefficient(given, degree - k) == label;
        after_one &= k == degree || gw_poly_coefficient(given, degree - k - 1) == label;
    }
    return from_top || after_one;
}

/* Whether the highest coefficients of `p` are those of `top`, which is no longer. */
static bool begins_with(const gw_poly *p, const gw_poly *top)
{
    gw_poly shifted = {0};
    gw_poly_add_shifted(&shifted, top, p->length - top->length);
    const bool same = highest_difference(p, &shifted) < (int64_t)(p->length - top->length);
    gw_bits_clear(&shifted);
    return same;
}

static void diagnose_generator(gw_mark *mark, gw_walk_facts *facts, const gw_poly *given)
{
    static const char only_labels[] = "Those are the labels themselves. For c_H, write 1, and then "
                                      "repeat the last bit for a label 0 and change it for a 1.";
    const gw_poly *const c = &gw_facts_canonical(facts)->values;
    const gw_walk *const cycle = &facts->walk;
    const uint32_t size = gw_gamma_size(cycle->order);
    const size_t first = gw_facts_arcs_before_vertex_n(facts);
    gw_poly labels = {0};
    gw_poly_add_shifted(&labels, c, 0);
    gw_poly_add_shifted(&labels, c, 1);
    if (is_reciprocal(given, c)) {
        gw_mark_slip(mark, "reversed",
                     "Those are the right coefficients in reverse: the first arc after %u fixes "
                     "the one next to the highest.",
                     size);
    }
    if (generates(given, cycle)) {
        gw_mark_slip(mark, "not-least",
                     "That does generate this cycle, but c_H is the generator of least degree.");
    }
    if (gw_bits_equal(given, &labels)) {
        gw_mark_slip(mark, "labels", "%s", only_labels);
    }
    if (is_running_sum(given, cycle, 0, false) && !is_running_sum(given, cycle, first, false)) {
        gw_mark_slip(mark, "start",
                     "That takes the labels from vertex %u on. For c_H, start at %u.", cycle->start,
                     size);
    }
    if (is_running_sum(given, cycle, first, true)) {
        gw_mark_slip(mark, "complement",
                     "That has 0 and 1 the other way round. A blue arc, 0, repeats the last bit, "
                     "and a red one, 1, changes it.");
    }
    if (copies_labels(given, cycle, first)) {
        gw_mark_slip(mark, "labels", "%s", only_labels);
    }
    if (given->length != c->length) {
        const bool runs_on = given->length > c->length && begins_with(given, c);
        gw_mark_slip(mark, "degree", "%sThe degree of c_H is %zu, so it has %zu coefficients.",
                     runs_on ? "That goes on too long. " : "", c->length - 1, c->length);
    }
    gw_bits_clear(&labels);
}

/* Where d is also the reciprocal, as at n = 3, the likelier mistake is to have stopped at d. The
 * slip keeps the name under which scripts know it. */
static void diagnose_minpoly(gw_mark *mark, const gw_minpolys *found, const gw_poly *given,
                             bool of_series)
{
    const bool reversed = is_reciprocal(given, of_series ? &found->f_star : &found->f);
    if (gw_bits_equal(given, &found->d)) {
        gw_mark_slip(mark, reversed ? "reciprocal" : "gcd",
                     "That is d = gcd(c_H, F). Go on to f = F / d.");
    }
    if (reversed) {
        gw_mark_slip(mark, "reciprocal", "%s",
                     of_series ? "That is the reciprocal, f, which belongs to the labels. The "
                                 "series runs the other way, and has f*."
                               : "That belongs to the labels read backwards: it is the reciprocal, "
                                 "whose coefficients run the other way.");
    }
}

static void diagnose_gcd(gw_mark *mark, const gw_minpolys *found, const gw_poly *given)
{
    if (gw_bits_equal(given, &found->f)) {
        gw_mark_slip(mark, "minpoly", "That is f, which comes later. First find d = gcd(c_H, F).");
    }
    if (given->length == 0) {
        gw_mark_slip(mark, "zero",
                     "Euclid stops at the remainder 0, but d is the divisor that left it.");
    }
    if (divides(given, &found->d)) {
        gw_mark_slip(mark, "divisor",
                     "That divides both c_H and F, but so does one of higher degree.");
    }
}

/* For g, or a row x^i g mod F. */
static void diagnose_row(gw_mark *mark, const gw_walk *cycle, const gw_poly *given,
                         const gw_poly *right)
{
    const uint32_t size = gw_gamma_size(cycle->order);
    gw_poly difference = {0};
    gw_poly all_ones = {0};
    gw_poly_add_shifted(&difference, given, 0);
    gw_poly_add_shifted(&difference, right, 0);
    gw_poly_all_ones(&all_ones, size);
    if (divides(&all_ones, &difference)) {
        gw_mark_unfinished(mark, "unfinished", "F still goes into that: take it mod F");
    }
    gw_poly_all_ones(&all_ones, size - 1);
    if (gw_bits_equal(&difference, &all_ones)) {
        gw_mark_slip(mark, "complement",
                     "F is added exactly when a 1 falls off the top, and that changes every bit.");
    }
    if (generates(given, cycle)) {
        gw_mark_slip(mark, "start", "That generates this cycle, but from another start vertex.");
    }
    gw_bits_clear(&difference);
    gw_bits_clear(&all_ones);
}

static void diagnose_by_cycle(gw_mark *mark, const gw_asked *asked, const gw_poly *given,
                              const gw_poly *right)
{
    gw_walk_facts facts = {0};
    const gw_minpolys *const found = &facts.minpolys;
    const bool of_series = gw_asked_is(asked, "series_minpoly");
    if (!gw_asked_cycle(&facts, asked)) {
        /* Only the slips that need no cycle are left. */
    } else if (gw_asked_is(asked, "generator") &&
               gw_bits_equal(right, &gw_facts_canonical(&facts)->values)) {
        diagnose_generator(mark, &facts, given);
    } else if (gw_asked_is(asked, "g")) {
        diagnose_row(mark, &facts.walk, given, right);
    } else if (gw_asked_is(asked, "gcd") && gw_bits_equal(right, &found->d)) {
        diagnose_gcd(mark, found, given);
    } else if ((of_series || gw_asked_is(asked, "minpoly")) &&
               gw_bits_equal(right, of_series ? &found->f_star : &found->f)) {
        diagnose_minpoly(mark, found, given, of_series);
    }
    gw_walk_facts_clear(&facts);
}

void gw_mark_poly(gw_mark *mark, const gw_asked *asked, const gw_poly *given, const gw_poly *right)
{
    mark->wrong_at = highest_difference(given, right);
    mark->right = mark->wrong_at < 0;
    if (mark->right) {
        return;
    }
    diagnose_by_cycle(mark, asked, given, right);
    if (given->length == right->length && is_reciprocal(given, right)) {
        gw_mark_slip(
            mark, "reciprocal",
            "That reads the coefficients from the wrong end. The highest power comes first.");
    }
    if ((gw_asked_is(asked, "minpoly") || gw_asked_is(asked, "series_minpoly")) &&
        divides(right, given)) {
        gw_mark_slip(mark, "multiple",
                     "The sequence does obey that polynomial, but also one of lower degree.");
    }
    if (gw_mark_is_unexplained(mark)) {
        gw_put(&mark->remark, "From the top, the first difference is at ");
        if (mark->wrong_at == 0) {
            gw_put(&mark->remark, "the constant term");
        } else if (mark->wrong_at == 1) {
            gw_put(&mark->remark, "the term x^1"); /* a bare x would read as an unknown place */
        } else {
            gw_write_term(&mark->remark, (size_t)mark->wrong_at, GW_POLY_TERMS);
        }
        gw_put_char(&mark->remark, '.');
    }
}
