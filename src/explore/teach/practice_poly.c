/* The exercises whose answer is a polynomial: c_H (Theorem 19) and the minimal one (Theorem 20). */
#include "gammawalk/explore/teach/practice_exercise.h"

#include "gammawalk/core/search/sample.h"
#include "gammawalk/text/write_walk.h"

/* A running sum of 56 labels is still work for a pencil, but Euclid from degree 62 is not. */
enum { GENERATOR_ORDER_MAX = 6, MINPOLY_ORDER_MAX = 5 };

static void draw_cycle(gw_exercise *exercise, gw_rng *rng)
{
    const uint32_t order = gw_exercise_order(exercise);
    gw_walk cycle = {0};
    gw_walk_begin(&cycle, order, 1 + (uint32_t)gw_rng_below(rng, gw_gamma_size(order)));
    gw_sample_finish(&cycle, rng, NULL, NULL);
    gw_state_set_route(&exercise->state, &cycle);
    gw_walk_clear(&cycle);
}

static void state_cycle(gw_document *document, const gw_walk *cycle)
{
    gw_buffer vertices = {0};
    gw_write_vertices(&vertices, cycle, gw_walk_size(cycle), GW_WHOLE);
    gw_document_paragraph(document, "$Gamma_%u$ has the Hamiltonian cycle", cycle->order);
    gw_document_formula(document, "$H$ = (%s)", gw_buffer_text(&vertices));
    gw_buffer_clear(&vertices);
}

static const gw_poly *canonical_of(gw_exercise *exercise)
{
    return &gw_facts_canonical(gw_exercise_facts(exercise))->values;
}

static bool read_poly(gw_poly *out, const gw_exercise *exercise, gw_call *call)
{
    /* F is that of the exercise, whatever the user's own order has become. */
    gw_state *const own = call->state;
    gw_state stand_in = {.route = exercise->state.route};
    call->state = &stand_in;
    const bool ok = gw_call_poly(call, out, 0);
    call->state = own;
    return ok;
}

static bool is_reciprocal(const gw_poly *given, const gw_poly *p)
{
    gw_poly reversed = {0};
    gw_poly_reciprocal(&reversed, p);
    const bool same = gw_bits_equal(given, &reversed);
    gw_bits_clear(&reversed);
    return same;
}

static void ask_generator(gw_document *document, gw_exercise *exercise)
{
    const uint32_t order = gw_exercise_order(exercise);
    state_cycle(document, &gw_exercise_facts(exercise)->walk);
    gw_document_paragraph(document,
                          "What is its canonical generator $c_H$, of degree %u? Give its terms, or "
                          "its coefficients from the top. (Theorem 19 starts at vertex %u.)",
                          gw_generator_degree(order), gw_gamma_size(order));
}

static void solve_generator(gw_buffer *out, gw_exercise *exercise, gw_poly_style style)
{
    gw_write_poly(out, canonical_of(exercise), style);
}

static bool generates_the_cycle(const gw_poly *g, const gw_walk *cycle)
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

static void diagnose_generator(gw_mark *mark, gw_exercise *exercise, const gw_poly *given)
{
    const gw_poly *const c = canonical_of(exercise);
    if (is_reciprocal(given, c)) {
        gw_mark_slip(mark, "reversed",
                     "Those are the right coefficients in reverse: the first arc after %u fixes "
                     "the one next to the highest.",
                     gw_gamma_size(gw_exercise_order(exercise)));
    }
    if (generates_the_cycle(given, &gw_exercise_facts(exercise)->walk)) {
        gw_mark_slip(mark, "not-least",
                     "That does generate this cycle (Lemma 16), but $c_H$ is the generator of "
                     "least degree.");
    }
    gw_poly labels = {0};
    gw_poly_add_shifted(&labels, c, 0);
    gw_poly_add_shifted(&labels, c, 1);
    if (gw_bits_equal(given, &labels)) {
        gw_mark_slip(mark, "labels",
                     "Those are the labels, which make $(x + 1) c_H$. Take their running sum.");
    }
    gw_bits_clear(&labels);
    if (given->length != c->length) {
        gw_mark_slip(mark, "degree", "By Theorem 17 the degree is %zu.", c->length - 1);
    }
}

static bool mark_generator(gw_mark *mark, gw_exercise *exercise, gw_call *call)
{
    gw_poly given = {0};
    const bool ok = read_poly(&given, exercise, call);
    if (ok) {
        mark->right = gw_bits_equal(&given, canonical_of(exercise));
        diagnose_generator(mark, exercise, &given);
    }
    gw_bits_clear(&given);
    return ok;
}

const gw_exercise_kind gw_exercise_generator = {
    "generator",   GENERATOR_ORDER_MAX, GW_TOPIC_GENERATOR, draw_cycle,
    ask_generator, solve_generator,     mark_generator};

static const gw_minpolys *minpolys_of(gw_exercise *exercise)
{
    return gw_facts_minpolys(gw_exercise_facts(exercise), NULL, NULL);
}

/* Most cycles have f = f* = F, which teaches little. So a third of the draws insist on f != f*,
 * and another third on d != 1. Every order up to MINPOLY_ORDER_MAX has such cycles. */
static void draw_minpoly(gw_exercise *exercise, gw_rng *rng)
{
    const uint64_t demand = gw_rng_below(rng, 3);
    const gw_minpolys *found = NULL;
    do {
        draw_cycle(exercise, rng);
        found = minpolys_of(exercise);
    } while ((demand == 0 && gw_bits_equal(&found->f, &found->f_star)) ||
             (demand == 1 && gw_poly_is_one(&found->d)));
    exercise->of_series = gw_rng_below(rng, 2) == 0;
}

static void ask_minpoly(gw_document *document, gw_exercise *exercise)
{
    const gw_walk *const cycle = &gw_exercise_facts(exercise)->walk;
    const uint32_t size = gw_gamma_size(cycle->order);
    gw_buffer text = {0};
    gw_bits bits = {0};
    state_cycle(document, cycle);
    gw_write_poly(&text, canonical_of(exercise), GW_POLY_TERMS);
    gw_document_formula(document, "$c_H = %s$", gw_buffer_text(&text));
    gw_document_formula(document, "$F = x^%u + x^%u + ... + 1$", size - 1, size - 2);
    gw_cycle_series(&bits, cycle);
    gw_buffer_reset(&text);
    gw_write_bits(&text, exercise->of_series ? &bits : &cycle->labels);
    gw_document_paragraph(document, "What is the minimal polynomial of its %s, #%s#?",
                          exercise->of_series ? "series $c_H / F$" : "labels",
                          gw_buffer_text(&text));
    gw_buffer_clear(&text);
    gw_bits_clear(&bits);
}

static const gw_poly *wanted_minpoly(gw_exercise *exercise)
{
    const gw_minpolys *const found = minpolys_of(exercise);
    return exercise->of_series ? &found->f_star : &found->f;
}

static void solve_minpoly(gw_buffer *out, gw_exercise *exercise, gw_poly_style style)
{
    gw_write_poly(out, wanted_minpoly(exercise), style);
}

static void diagnose_minpoly(gw_mark *mark, gw_exercise *exercise, const gw_poly *given)
{
    const gw_poly *const wanted = wanted_minpoly(exercise);
    if (is_reciprocal(given, wanted)) {
        gw_mark_slip(mark, "reciprocal",
                     "That is the reciprocal, the minimal polynomial of the %s. The labels have "
                     "$f = F / d$ and the series has $f*$; bits are written highest power first.",
                     exercise->of_series ? "labels" : "series");
    }
    if (gw_bits_equal(given, &minpolys_of(exercise)->d)) {
        gw_mark_slip(mark, "gcd", "That is $d = gcd(c_H, F)$. Go on to $f = F / d$.");
    }
    /* A far longer answer is no slip, and would take long to divide. */
    gw_poly rest = {0};
    gw_bits_copy(&rest, given);
    if (given->length <= 2 * (size_t)gw_gamma_size(gw_exercise_order(exercise))) {
        gw_poly_divrem(NULL, &rest, given, wanted);
    }
    if (given->length > 0 && rest.length == 0) {
        gw_mark_slip(mark, "multiple",
                     "The sequence does obey that polynomial, but also one of lower degree.");
    }
    gw_bits_clear(&rest);
}

static bool mark_minpoly(gw_mark *mark, gw_exercise *exercise, gw_call *call)
{
    gw_poly given = {0};
    const bool ok = read_poly(&given, exercise, call);
    if (ok) {
        mark->right = gw_bits_equal(&given, wanted_minpoly(exercise));
        diagnose_minpoly(mark, exercise, &given);
    }
    gw_bits_clear(&given);
    return ok;
}

const gw_exercise_kind gw_exercise_minpoly = {
    "minpoly",     MINPOLY_ORDER_MAX, GW_TOPIC_FROM_GENERATOR, draw_minpoly, ask_minpoly,
    solve_minpoly, mark_minpoly};
