/* The diagnoses. Each works out what a likely mistake would give, and compares the answer with
 * that. None states the right value. */
#include "answer_parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/state/psi_facts.h"
#include "gammawalk/text/words.h"
#include "gammawalk/text/write.h"

#include <inttypes.h>

void gw_mark_reset(gw_mark *mark)
{
    gw_mark_clear(mark);
    mark->wrong_at = -1;
}

void gw_mark_clear(gw_mark *mark)
{
    gw_buffer_clear(&mark->given);
    gw_buffer_clear(&mark->remark);
    *mark = (gw_mark){0};
}

void gw_mark_copy(gw_mark *out, const gw_mark *mark)
{
    gw_mark_clear(out);
    *out = (gw_mark){.right = mark->right, .slip = mark->slip, .wrong_at = mark->wrong_at};
    gw_put(&out->given, gw_buffer_text(&mark->given));
    gw_put(&out->remark, gw_buffer_text(&mark->remark));
}

static bool is_unexplained(const gw_mark *mark)
{
    return !mark->right && mark->slip == NULL;
}

void gw_mark_slip(gw_mark *mark, const char *slip, const char *format, ...)
{
    if (is_unexplained(mark)) {
        va_list arguments;
        va_start(arguments, format);
        gw_buffer_reset(&mark->remark);
        gw_vputf(&mark->remark, format, arguments);
        va_end(arguments);
        mark->slip = slip;
    }
}

int64_t gw_highest_difference(const gw_poly *a, const gw_poly *b)
{
    size_t above = GW_MAX(a->length, b->length);
    while (above > 0 && gw_poly_coefficient(a, above - 1) == gw_poly_coefficient(b, above - 1)) {
        above--;
    }
    return (int64_t)above - 1;
}

size_t gw_first_difference(const gw_bits *a, const gw_bits *b)
{
    size_t place = 0;
    while (place < GW_MIN(a->length, b->length) && gw_bits_get(a, place) == gw_bits_get(b, place)) {
        place++;
    }
    return place;
}

void gw_remark_on_place(gw_mark *mark, size_t place, size_t given, size_t right, const char *noun)
{
    if (!is_unexplained(mark)) {
        return;
    }
    if (place == given) {
        gw_put(&mark->remark, "Right so far, but there is more.");
    } else if (place == right) {
        gw_put(&mark->remark, "It begins right, but goes on too long.");
    } else {
        gw_putf(&mark->remark, "The first difference is at %s number %zu.", noun, place + 1);
    }
}

static bool is_named(const gw_asked *asked, const char *name)
{
    return strcmp(asked->name, name) == 0;
}

/* False unless the state is a Hamiltonian cycle of a small order. Clear the facts either way. */
static bool find_cycle(gw_walk_facts *facts, const gw_asked *asked)
{
    if (asked->state == NULL || asked->state->route.order > GW_DIAGNOSED_ORDER_MAX) {
        return false;
    }
    gw_walk_facts_update(facts, asked->state);
    return gw_walk_is_hamiltonian(&facts->walk) && gw_facts_minpolys(facts, NULL, NULL) != NULL;
}

static bool is_reciprocal(const gw_poly *given, const gw_poly *p)
{
    gw_poly reversed = {0};
    gw_poly_reciprocal(&reversed, p);
    const bool same = gw_bits_equal(given, &reversed);
    gw_bits_clear(&reversed);
    return same;
}

/* A far longer polynomial is no slip, and would take long to divide. */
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

/* Whether the highest coefficients of `p` are those of `top`, which is no longer. */
static bool begins_with(const gw_poly *p, const gw_poly *top)
{
    gw_poly shifted = {0};
    gw_poly_add_shifted(&shifted, top, p->length - top->length);
    const bool same = gw_highest_difference(p, &shifted) < (int64_t)(p->length - top->length);
    gw_bits_clear(&shifted);
    return same;
}

static void diagnose_generator(gw_mark *mark, gw_walk_facts *facts, const gw_poly *given)
{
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
        gw_mark_slip(mark, "labels",
                     "Those are the labels themselves. For c_H, write 1, and then repeat the last "
                     "bit for a label 0 and change it for a 1.");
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
        gw_mark_slip(mark, "unfinished",
                     "Right so far, but F still goes into that: take it mod F.");
    }
    gw_poly_all_ones(&all_ones, size - 1);
    if (gw_bits_equal(&difference, &all_ones)) {
        gw_mark_slip(mark, "complement",
                     "F is added just when a 1 falls off the top, and that changes every bit.");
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
    const bool of_series = is_named(asked, "series_minpoly");
    if (!find_cycle(&facts, asked)) {
        /* Only the slips that need no cycle are left. */
    } else if (is_named(asked, "generator") &&
               gw_bits_equal(right, &gw_facts_canonical(&facts)->values)) {
        diagnose_generator(mark, &facts, given);
    } else if (is_named(asked, "g")) {
        diagnose_row(mark, &facts.walk, given, right);
    } else if (is_named(asked, "gcd") && gw_bits_equal(right, &found->d)) {
        diagnose_gcd(mark, found, given);
    } else if ((of_series || is_named(asked, "minpoly")) &&
               gw_bits_equal(right, of_series ? &found->f_star : &found->f)) {
        diagnose_minpoly(mark, found, given, of_series);
    }
    gw_walk_facts_clear(&facts);
}

void gw_mark_poly(gw_mark *mark, const gw_asked *asked, const gw_poly *given, const gw_poly *right)
{
    gw_mark_reset(mark);
    gw_write_poly_within(&mark->given, given, GW_REPEATED_MAX);
    mark->wrong_at = gw_highest_difference(given, right);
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
    if ((is_named(asked, "minpoly") || is_named(asked, "series_minpoly")) &&
        divides(right, given)) {
        gw_mark_slip(mark, "multiple",
                     "The sequence does obey that polynomial, but also one of lower degree.");
    }
    if (is_unexplained(mark)) {
        gw_put(&mark->remark, "From the top, the first difference is at ");
        gw_putf(&mark->remark, mark->wrong_at == 0 ? "the constant term" : "x");
        if (mark->wrong_at > 1) {
            gw_putf(&mark->remark, "^%zu", (size_t)mark->wrong_at);
        }
        gw_put_char(&mark->remark, '.');
    }
}

static bool is_rotation(const gw_bits *given, const gw_bits *bits)
{
    gw_bits turned = {0};
    bool same = false;
    for (size_t i = 0; !same && given->length == bits->length && i < bits->length; i++) {
        gw_bits_rotate(&turned, bits, i);
        same = gw_bits_equal(given, &turned);
    }
    gw_bits_clear(&turned);
    return same;
}

static void diagnose_bits(gw_mark *mark, const gw_asked *asked, const gw_bits *given,
                          const gw_bits *right)
{
    const bool of_labels = is_named(asked, "labels");
    const bool of_series = is_named(asked, "series");
    gw_walk_facts facts = {0};
    const bool closed = of_series || (of_labels && find_cycle(&facts, asked));
    gw_bits reversed = {0};
    gw_bits flipped = {0};
    gw_bits_reverse(&reversed, right);
    for (size_t i = 0; i < right->length; i++) {
        gw_bits_push(&flipped, !gw_bits_get(right, i));
    }
    if (gw_bits_equal(given, &flipped) || (closed && is_rotation(given, &flipped))) {
        gw_mark_slip(mark, "complement",
                     "That is the complement, with 0 and 1 the other way round.%s",
                     of_labels ? " A blue arc is 0, and a red one 1." : "");
    }
    if (closed && is_rotation(given, right)) {
        gw_mark_slip(mark, "start", "That is the right sequence, but from another start%s.",
                     of_labels ? " vertex" : "");
    }
    if (closed && is_rotation(given, &reversed)) {
        gw_mark_slip(mark, of_labels ? "series" : "labels", "%s",
                     of_labels ? "That runs against the arcs. The labels follow them."
                               : "Those are the labels. The series runs the other way.");
    }
    if (gw_bits_equal(given, &reversed)) {
        gw_mark_slip(mark, "reversed", "Those are the right bits, in reverse order.");
    }
    if (closed && of_labels && given->length + 1 == right->length &&
        gw_first_difference(given, right) == given->length) {
        gw_mark_slip(mark, "closing-arc",
                     "Right so far, but the arc back to the start counts too.");
    }
    gw_walk_facts_clear(&facts);
    gw_bits_clear(&reversed);
    gw_bits_clear(&flipped);
}

void gw_mark_bits(gw_mark *mark, const gw_asked *asked, const gw_bits *given, const gw_bits *right)
{
    gw_mark_reset(mark);
    gw_write_bits_within(&mark->given, given, GW_REPEATED_MAX);
    mark->right = gw_bits_equal(given, right);
    if (!mark->right && right->length > 1 && right->length >> GW_DIAGNOSED_ORDER_MAX == 0) {
        diagnose_bits(mark, asked, given, right);
    }
    gw_remark_on_place(mark, gw_first_difference(given, right), given->length, right->length,
                       "bit");
    if (is_unexplained(mark) && given->length != right->length && right->length > 1) {
        gw_putf(&mark->remark, " It should have %zu bits, not %zu.", right->length, given->length);
    }
}

/* The number of ways to choose `few` out of `all`, or 0 if that is beyond a word. */
static uint64_t choices(uint64_t all, uint64_t few)
{
    uint64_t ways = 1;
    for (uint64_t i = 0; i < few; i++) {
        if (__builtin_mul_overflow(ways, all - i, &ways)) {
            return 0;
        }
        ways /= i + 1;
    }
    return ways;
}

/* The product of the numbers of edges between each two cycles that have any. */
static uint64_t product_of_bundles(const gw_matrix *m)
{
    uint64_t product = 1;
    for (size_t i = 0; i < m->size; i++) {
        for (size_t k = i + 1; k < m->size; k++) {
            product *= (uint64_t)GW_MAX(-gw_matrix_get(m, i, k), 1);
        }
    }
    return product;
}

/* Whether `given` is the product of M's diagonal without one entry. */
static bool is_diagonal(const gw_matrix *m, uint64_t given)
{
    bool found = false;
    for (size_t struck = 0; struck < m->size; struck++) {
        uint64_t product = 1;
        for (size_t i = 0; i < m->size; i++) {
            product *= i == struck ? 1 : (uint64_t)gw_matrix_get(m, i, i);
        }
        found |= product == given;
    }
    return found;
}

static void diagnose_trees(gw_mark *mark, const gw_state *state, uint64_t given, uint64_t right)
{
    enum { CYCLES_MAX = 8 };
    const size_t cycles = state->psi.starts.count;
    gw_psi_facts psi = {0};
    gw_psi_facts_update(&psi, state);
    const uint32_t edges = gw_facts_pairs(&psi)->edges;
    const gw_matrix *const m = cycles <= CYCLES_MAX ? gw_facts_matrix(&psi, GW_AS_SET) : NULL;
    if (given == 0) {
        gw_mark_slip(mark, "determinant",
                     "The determinant of all of M is always 0: strike out a row and a column.");
    } else if (given == edges) {
        gw_mark_slip(mark, "edges", "That is the number of edges.");
    } else if (given == right * cycles) {
        gw_mark_slip(mark, "roots", "That counts each tree once for each root; fix one root.");
    } else if (given == choices(edges, cycles - 1)) {
        gw_mark_slip(mark, "choices",
                     "That counts every choice of %zu edges, but some choices leave a cycle out.",
                     cycles - 1);
    } else if (m != NULL && given == product_of_bundles(m)) {
        gw_mark_slip(mark, "product",
                     "That takes one edge from every bundle, but a tree has only %zu edges.",
                     cycles - 1);
    } else if (m != NULL && is_diagonal(m, given)) {
        gw_mark_slip(mark, "diagonal",
                     "That multiplies along the diagonal, but the other entries count too.");
    } else if (is_unexplained(mark)) {
        gw_putf(&mark->remark, "Count the ways to connect all %zu cycles by just ", cycles);
        gw_put_counted(&mark->remark, cycles - 1, "edge");
        gw_put_char(&mark->remark, '.');
    }
    gw_psi_facts_clear(&psi);
}

/* Only with a cycle is it known what else the number could be. */
static void diagnose_span(gw_mark *mark, const gw_asked *asked, uint64_t given, uint64_t right)
{
    gw_walk_facts facts = {0};
    if (!find_cycle(&facts, asked) || right + 1 != facts.minpolys.f.length) {
        /* It is the span of something else. */
    } else if (given + 1 == facts.minpolys.d.length) {
        gw_mark_slip(mark, "gcd", "That is the degree of d. The span is the degree of f.");
    } else if (given == facts.walk.labels.length) {
        gw_mark_slip(mark, "period",
                     "That is the period, after which the bits repeat. The span is the degree of "
                     "their minimal polynomial.");
    } else if (given == right + 1) {
        gw_mark_slip(mark, "coefficients",
                     "The span is the degree of the minimal polynomial: its highest power of x.");
    }
    gw_walk_facts_clear(&facts);
}

void gw_diagnose_neighbour(gw_mark *mark, const gw_asked *asked, uint64_t given,
                           const uint64_t right[2], bool other_is_right)
{
    const uint32_t size = gw_gamma_size(asked->how.order);
    if (is_named(asked, "to") && right[0] + right[1] == size) {
        const uint64_t blue = right[right[0] % 2];
        if (given == blue + size + 1) {
            gw_mark_slip(mark, "modulus", "There is no vertex %" PRIu64 ". Take the double mod %u.",
                         given, size + 1);
        } else if (given == blue + 1 && !other_is_right) {
            gw_mark_slip(mark, "modulus", "Take the double mod %u, not mod %u.", size + 1, size);
        }
        gw_mark_slip(mark, "no-arc",
                     "No arc leads to %" PRIu64 ". Blue goes to the double mod %u, and red to N "
                     "minus that, where N = %u.",
                     given, size + 1, size);
    } else if (is_named(asked, "predecessors") && given >= 1 && given <= size) {
        const uint32_t red = gw_gamma_next(asked->how.order, (uint32_t)given, GW_RED);
        if (red < size) {
            gw_mark_slip(mark, "no-arc", "The arcs out of %" PRIu64 " lead to %u and %u.", given,
                         size - red, red);
        }
    }
}

void gw_diagnose_number(gw_mark *mark, const gw_asked *asked, uint64_t given, uint64_t right)
{
    const gw_state *const state = asked->state;
    const uint32_t size = gw_gamma_size(asked->how.order);
    if (asked->sort == GW_SORT_VERTEX && state != NULL && (given == 0 || given > size)) {
        gw_mark_slip(mark, "no-vertex", "The vertices go from 1 to %u.", size);
    } else if (asked->sort == GW_SORT_VERTEX && state != NULL && given + right == size) {
        gw_mark_slip(mark, "complement",
                     "That has 0 and 1 the other way round in the vertex's bits.");
    } else if (is_named(asked, "span")) {
        diagnose_span(mark, asked, given, right);
    } else if (is_named(asked, "trees") && state != NULL && gw_state_has_psi(state) &&
               state->route.order <= GW_DIAGNOSED_ORDER_MAX) {
        diagnose_trees(mark, state, given, right);
    }
}
