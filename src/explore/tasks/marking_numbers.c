/* The likely mistakes in a number: a count of trees, a span or a vertex. */
#include "marking.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/state/psi_facts.h"
#include "gammawalk/text/words.h"

#include <inttypes.h>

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
                     "That is one product of numbers of edges. A tree has just %zu edges, and "
                     "there is more than one choice of which cycles they join: count the trees "
                     "for each choice, and add.",
                     cycles - 1);
    } else if (m != NULL && is_diagonal(m, given)) {
        gw_mark_slip(mark, "diagonal",
                     "That multiplies along the diagonal, but the other entries count too.");
    } else if (gw_mark_is_unexplained(mark)) {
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
    if (!gw_asked_cycle(&facts, asked) || right + 1 != facts.minpolys.f.length) {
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
    const uint32_t size = gw_gamma_size(asked->state->route.order);
    if (gw_asked_is(asked, "to") && right[0] + right[1] == size) {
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
    } else if (gw_asked_is(asked, "predecessors") && given >= 1 && given <= size) {
        const uint32_t red = gw_gamma_next(asked->state->route.order, (uint32_t)given, GW_RED);
        if (red < size) {
            gw_mark_slip(mark, "no-arc", "The arcs out of %" PRIu64 " lead to %u and %u.", given,
                         size - red, red);
        }
    }
}

void gw_diagnose_vertex(gw_mark *mark, const gw_asked *asked, uint64_t given)
{
    const uint32_t size = gw_gamma_size(asked->state->route.order);
    if (given == 0 || given > size) {
        gw_mark_slip(mark, "no-vertex", "The vertices go from 1 to %u.", size);
    }
}

void gw_diagnose_number(gw_mark *mark, const gw_asked *asked, uint64_t given, uint64_t right)
{
    const gw_state *const state = asked->state;
    const uint32_t size = gw_gamma_size(asked->state->route.order);
    if (asked->right.type == GW_TYPE_VERTEX) {
        gw_diagnose_vertex(mark, asked, given);
        if (given + right == size) {
            gw_mark_slip(mark, "complement",
                         "That has 0 and 1 the other way round in the vertex's bits.");
        }
    } else if (gw_asked_is(asked, "span")) {
        diagnose_span(mark, asked, given, right);
    } else if (gw_asked_is(asked, "trees") && gw_state_has_psi(state) &&
               state->route.order <= GW_DIAGNOSED_ORDER_MAX) {
        diagnose_trees(mark, state, given, right);
    }
}
