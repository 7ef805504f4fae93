/* The exercises whose answer is a polynomial: c_H (Theorem 19) and the minimal one (Theorem 20). */
#include "exercise_given.h"

#include "gammawalk/core/gf2/division.h"
#include "gammawalk/core/search/sample.h"
#include "gammawalk/explore/tasks/keys.h"
#include "gammawalk/text/words.h"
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

static void give_cycle(gw_document *document, gw_exercise *exercise)
{
    const gw_walk *const cycle = &gw_exercise_facts(exercise)->walk;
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

static void solve_as(gw_asked *out, const char *key, const gw_poly *p, gw_exercise *exercise)
{
    gw_ask_key(out, key, &(gw_value){.type = GW_TYPE_POLY, .bits = *p}, &exercise->state);
}

static void write_given(gw_buffer *out, gw_exercise *exercise)
{
    gw_given_write(out, exercise->of_series ? "series" : "labels", exercise);
}

static bool read_given(gw_exercise *exercise, const char *text)
{
    exercise->of_series = gw_begins(text, "series:") > 0;
    return (exercise->of_series || gw_begins(text, "labels:") > 0) &&
           gw_given_read_walk(exercise, text, true);
}

static void ask_generator(gw_document *document, gw_exercise *exercise)
{
    const uint32_t order = gw_exercise_order(exercise);
    gw_document_paragraph(document,
                          "What is its canonical generator $c_H$, of degree %u? Give its terms, or "
                          "its coefficients from the top. (Theorem 19 starts at vertex %u.)",
                          gw_generator_degree(order), gw_gamma_size(order));
}

/* A sheet is read without the paper, so it says how c_H is found. */
static void ask_generator_on_sheet(gw_document *document, gw_exercise *exercise)
{
    const uint32_t order = gw_exercise_order(exercise);
    const uint32_t degree = gw_generator_degree(order);
    gw_document_paragraph(
        document,
        "Go round $H$ from vertex %u, and label each arc 1 if it enters an odd "
        "vertex, and otherwise 0. The canonical generator $c_H$ has degree %u, and "
        "both its end coefficients are 1. From the top, each of the %u between them "
        "is the one before it plus the next label, mod 2. What is $c_H$?",
        gw_gamma_size(order), degree, degree - 1);
}

static void ask_generator_briefly(gw_document *document, gw_exercise *exercise)
{
    const uint32_t order = gw_exercise_order(exercise);
    gw_document_paragraph(document,
                          "What is its canonical generator $c_H$? Start at vertex %u, and give the "
                          "%u coefficients from the top, or the terms.",
                          gw_gamma_size(order), gw_generator_degree(order) + 1);
}

static void solve_generator(gw_asked *out, gw_exercise *exercise)
{
    solve_as(out, "generator", canonical_of(exercise), exercise);
}

static void hint_generator(gw_buffer *out, gw_exercise *exercise, uint32_t index)
{
    enum { STEPS_SHOWN = 2 };
    gw_walk_facts *const facts = gw_exercise_facts(exercise);
    const uint32_t size = gw_gamma_size(facts->walk.order);
    gw_bits labels = {0};
    gw_bits_rotate(&labels, &facts->walk.labels, gw_facts_arcs_before_vertex_n(facts));
    if (index == 0) {
        gw_putf(out,
                "Write down the labels of the arcs, going round H from %u: 1 for an arc into an "
                "odd vertex, and 0 into an even one. They give c_H a bit at a time.",
                size);
    } else {
        gw_putf(out, "From %u the labels begin ", size);
        gw_write_bit_range(out, &labels, 0, gw_generator_degree(facts->walk.order));
        gw_put(out, ". Write 1, then repeat the last bit for a label 0 and change it for a 1");
    }
    for (size_t k = 0, sum = 1; index == 2 && k < STEPS_SHOWN; k++) {
        const size_t label = gw_bits_get(&labels, k);
        gw_putf(out, "%s the label %zu makes %zu", k == 0 ? ": after the 1" : ", then", label,
                sum ^ label);
        sum ^= label;
    }
    gw_put(out, index == 0 ? "" : index == 1 ? "." : ", and so on.");
    gw_bits_clear(&labels);
}

const gw_exercise_kind gw_exercise_generator = {
    .name = "generator",
    .summary = "the generator c_H of a cycle",
    .is_in_mix = true,
    .order_max = GENERATOR_ORDER_MAX,
    .topic = GW_TOPIC_GENERATOR,
    .pencil = "generator",
    .hint_count = 3,
    .draw = draw_cycle,
    .give = give_cycle,
    .ask = ask_generator,
    .ask_briefly = ask_generator_briefly,
    .hint = hint_generator,
    .solve = solve_generator,
    .sheet = {.ask = ask_generator_on_sheet,
              .needs_graph = true,
              .room = 28,
              .room_per_order = 20,
              .write = write_given,
              .read = read_given},
};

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

static void give_generator(gw_document *document, gw_exercise *exercise)
{
    const uint32_t size = gw_gamma_size(gw_exercise_order(exercise));
    gw_buffer text = {0};
    give_cycle(document, exercise);
    gw_write_poly(&text, canonical_of(exercise), GW_POLY_TERMS);
    gw_document_formula(document, "$c_H = %s$", gw_buffer_text(&text));
    gw_document_formula(document, "$F = x^%u + x^%u + ... + 1$", size - 1, size - 2);
    gw_buffer_clear(&text);
}

static void ask_minpoly(gw_document *document, gw_exercise *exercise)
{
    const gw_walk *const cycle = &gw_exercise_facts(exercise)->walk;
    gw_buffer text = {0};
    gw_bits bits = {0};
    gw_cycle_series(&bits, cycle);
    gw_write_bits(&text, exercise->of_series ? &bits : &cycle->labels);
    gw_document_paragraph(document, "What is the minimal polynomial of its %s, #%s#?",
                          exercise->of_series ? "series $c_H / F$" : "labels",
                          gw_buffer_text(&text));
    gw_buffer_clear(&text);
    gw_bits_clear(&bits);
}

static void ask_minpoly_briefly(gw_document *document, gw_exercise *exercise)
{
    ask_minpoly(document, exercise);
    if (exercise->of_series) {
        gw_document_paragraph(document, "That is f*. The labels have f, and run the other way.");
    }
}

static const gw_poly *wanted_minpoly(gw_exercise *exercise)
{
    const gw_minpolys *const found = minpolys_of(exercise);
    return exercise->of_series ? &found->f_star : &found->f;
}

static void solve_minpoly(gw_asked *out, gw_exercise *exercise)
{
    solve_as(out, exercise->of_series ? "series_minpoly" : "minpoly", wanted_minpoly(exercise),
             exercise);
}

static void outline_minpoly(gw_document *document, gw_exercise *exercise)
{
    gw_poly all_ones = {0};
    gw_buffer text = {0};
    gw_poly_all_ones(&all_ones, gw_gamma_size(gw_exercise_order(exercise)));
    gw_euclid euclid = gw_euclid_begin(&all_ones, canonical_of(exercise));
    while (gw_euclid_step(&euclid)) {
        gw_put(&text, text.length > 0 ? ", " : "In short, as bits: Euclid leaves ");
        gw_write_poly(&text, &euclid.divisor, GW_POLY_BITS);
    }
    gw_put(&text, ". So $d$ is ");
    gw_write_poly(&text, &minpolys_of(exercise)->d, GW_POLY_BITS);
    gw_put(&text, ", and $f = F / d$ is ");
    gw_write_poly(&text, &minpolys_of(exercise)->f, GW_POLY_BITS);
    gw_document_paragraph(document, "%s%s. Each step follows.", gw_buffer_text(&text),
                          exercise->of_series ? ", which the series has in reverse" : "");
    gw_buffer_clear(&text);
    gw_bits_clear(&all_ones);
    gw_euclid_clear(&euclid);
}

/* f* can be the same polynomial as d, and at order 3 as c_H too. The hints must not print it then.
 */
static void hint_minpoly(gw_buffer *out, gw_exercise *exercise, uint32_t index)
{
    const gw_poly *const d = &minpolys_of(exercise)->d;
    gw_poly rest = {0};
    if (index == 0) {
        gw_put(out, "Find d = gcd(c_H, F) by Euclid: divide F by c_H, then each divisor by its "
                    "remainder, until that is 0. The last divisor is d.");
    } else if (index == 1) {
        gw_poly_all_ones(&rest, gw_gamma_size(gw_exercise_order(exercise)));
        gw_poly_divrem(NULL, &rest, &rest, canonical_of(exercise));
        if (gw_bits_equal(canonical_of(exercise), wanted_minpoly(exercise))) {
            gw_put(out, "Dividing F by c_H leaves ");
        } else {
            gw_put(out, "In coefficients from the top, c_H is ");
            gw_write_poly(out, canonical_of(exercise), GW_POLY_BITS);
            gw_put(out, ", and dividing F by it leaves ");
        }
        gw_write_poly(out, &rest, GW_POLY_BITS);
        gw_put(out, rest.length > 0 ? ". Now divide c_H by that." : ". So Euclid ends at once.");
    } else if (gw_bits_equal(d, wanted_minpoly(exercise))) {
        gw_putf(out, "Euclid ends with a d of degree %zu: it is the last divisor.", d->length - 1);
    } else {
        gw_put(out, "Euclid ends with d = ");
        gw_write_poly(out, d, GW_POLY_TERMS);
        gw_put(out, ".");
    }
    if (index != 1) {
        gw_put(out,
               exercise->of_series
                   ? " Divide F by d to get f, and reverse its coefficients: that is f*, "
                     "the minimal polynomial of the series."
                   : " Divide F by d: the quotient f is the minimal polynomial of the labels.");
    }
    gw_bits_clear(&rest);
}

const gw_exercise_kind gw_exercise_minpoly = {
    .name = "minpoly",
    .summary = "a minimal polynomial, f or f*",
    .is_in_mix = true,
    .order_max = MINPOLY_ORDER_MAX,
    .topic = GW_TOPIC_FROM_GENERATOR,
    .pencil = "minpoly",
    .hint_count = 3,
    .draw = draw_minpoly,
    .give = give_generator,
    .ask = ask_minpoly,
    .ask_briefly = ask_minpoly_briefly,
    .outline = outline_minpoly,
    .hint = hint_minpoly,
    .solve = solve_minpoly,
    .sheet = {.instruction = "The minimal polynomial of a repeating sequence $s$ is that of its "
                             "shortest recurrence, with $x^k$ for $s_{i+k}$.",
              .room = 70,
              .room_per_order = 100,
              .write = write_given,
              .read = read_given},
};
