/* Generators from labels and back, in linear time. The labels of W_g, read as a polynomial, are
 * (x + 1) g (see generator.h), so Theorem 19's congruences come down to one division by x + 1. */
#include "gammawalk/core/paper/generator.h"

#include "gammawalk/core/base/memory.h"

/* Theorem 19. `head` holds the first labels: the highest of N coefficients. Each fixes one
 * coefficient of the quotient, from the top down, by a running xor. Zeros at the top of the
 * quotient are dropped. Clears `head`. */
static void divide_by_x_plus_one(gw_partial_poly *out, gw_bits *head, uint32_t order)
{
    const size_t coefficients = gw_gamma_size(order) - 1;
    const size_t fixed = GW_MIN(head->length, coefficients);
    gw_bits_resize(head, fixed);
    gw_bits_running_xor(head);
    const size_t zeros = gw_bits_find(head, 0, true);
    gw_bits_resize(head, coefficients);
    gw_bits_reverse(&out->values, head);
    gw_bits_resize(&out->values, coefficients - zeros);
    out->top = fixed - zeros;
    out->bottom = 0;
    gw_bits_clear(head);
}

/* Fixes the lowest coefficients, where the top has not reached them. */
static void fix_bottom(gw_partial_poly *out, const gw_bits *low)
{
    out->bottom = GW_MIN(low->length, out->values.length - out->top);
    for (size_t i = 0; i < out->bottom; i++) {
        gw_bits_set(&out->values, i, gw_bits_get(low, i));
    }
}

void gw_walk_generator(gw_partial_poly *out, const gw_walk *walk)
{
    gw_bits bits = {0};
    gw_bits_copy(&bits, &walk->labels);
    divide_by_x_plus_one(out, &bits, walk->order);
    /* g mod x^n is the first vertex. */
    gw_bits_push_word(&bits, walk->start, walk->order);
    fix_bottom(out, &bits);
    gw_bits_clear(&bits);
}

/* The n labels that lead into the start, then those of the walk. If vertex N comes after j arcs,
 * the run of n - 1 zeros begins at bit j. */
static void labels_with_lead_in(gw_bits *out, const gw_walk *walk)
{
    const uint32_t window = gw_walk_window(walk->order, walk->start);
    for (uint32_t i = walk->order; i-- > 0;) {
        gw_bits_push(out, (window >> i) & 1U);
    }
    gw_bits_append(out, &walk->labels, 0, walk->labels.length);
}

void gw_walk_canonical(gw_partial_poly *out, const gw_walk *walk)
{
    const uint32_t met = gw_walk_index(walk, gw_gamma_size(walk->order));
    gw_bits known = {0};
    gw_bits part = {0};
    gw_bits low = {0};
    if (met == GW_NOWHERE) {
        gw_bits_zeros(&part, walk->order - 1);
        gw_bits_push(&part, true);
    } else {
        /* The labels before the run come last. All labels together have even weight, so the
         * running xor may as well begin at that end. */
        labels_with_lead_in(&known, walk);
        gw_bits_slice(&part, &known, 0, met);
        gw_bits_reverse(&low, &part);
        gw_bits_running_xor(&low);
        gw_bits_slice(&part, &known, met, known.length - met);
    }
    if (low.length == 0) {
        gw_bits_push(&low, true);
    }
    divide_by_x_plus_one(out, &part, walk->order);
    fix_bottom(out, &low);
    gw_bits_clear(&known);
    gw_bits_clear(&low);
}

/* The labels from their run of n - 1 zeros, which ends one arc before vertex N. */
static void labels_from_zero_run(gw_bits *out, const gw_walk *cycle)
{
    const uint32_t size = gw_gamma_size(cycle->order);
    gw_bits_rotate(out, &cycle->labels, (gw_walk_index(cycle, size) + size - cycle->order) % size);
}

void gw_cycle_generator(gw_poly *out, const gw_walk *cycle)
{
    gw_bits labels = {0};
    gw_partial_poly whole = {0};
    labels_from_zero_run(&labels, cycle);
    divide_by_x_plus_one(&whole, &labels, cycle->order);
    gw_bits_clear(out);
    *out = whole.values;
}

void gw_cycle_series(gw_bits *out, const gw_walk *cycle)
{
    gw_bits labels = {0};
    labels_from_zero_run(&labels, cycle);
    gw_bits_reverse(out, &labels);
    gw_bits_clear(&labels);
}

void gw_generator_reduce(gw_poly *out, uint32_t order, const gw_poly *g)
{
    /* F divides x^N + 1, so x^N is 1. After that at most one F is left to subtract. */
    const size_t size = gw_gamma_size(order);
    gw_poly sum = {0};
    gw_poly piece = {0};
    for (size_t from = 0; from < g->length; from += size) {
        gw_bits_slice(&piece, g, from, GW_MIN(size, g->length - from));
        gw_poly_trim(&piece);
        gw_poly_add_shifted(&sum, &piece, 0);
    }
    if (sum.length == size) {
        gw_poly_all_ones(&piece, size);
        gw_poly_add_shifted(&sum, &piece, 0);
    }
    gw_bits_swap(out, &sum);
    gw_bits_clear(&sum);
    gw_bits_clear(&piece);
}

/* Cuts the walk before the first arc that leads to zero or repeats a vertex, and returns where
 * that arc leads. */
static uint32_t cut_at_repeat(gw_walk *walk)
{
    gw_bits seen = {0};
    gw_none_visited(&seen, walk->order);
    uint32_t at = walk->start;
    size_t arcs = 0;
    while (!gw_bits_get(&seen, at)) {
        gw_bits_set(&seen, at, true);
        at = gw_gamma_next(walk->order, at, gw_bits_get(&walk->labels, arcs++));
    }
    gw_bits_resize(&walk->labels, arcs - 1);
    gw_walk_close(walk);
    gw_bits_clear(&seen);
    return at;
}

bool gw_walk_from_generator(gw_walk *out, uint32_t *stop, uint32_t order, const gw_poly *g,
                            gw_error *error)
{
    gw_poly reduced = {0};
    gw_poly labels = {0};
    gw_generator_reduce(&reduced, order, g);
    gw_walk_begin(out, order, (uint32_t)gw_bits_word_at(&reduced, 0) & gw_gamma_size(order));
    if (out->start != 0) {
        gw_poly_add_shifted(&labels, &reduced, 0);
        gw_poly_add_shifted(&labels, &reduced, 1);
        gw_bits_resize(&labels, gw_gamma_size(order));
        gw_bits_reverse(&out->labels, &labels);
        *stop = cut_at_repeat(out);
    }
    gw_bits_clear(&reduced);
    gw_bits_clear(&labels);
    return out->start != 0 ||
           GW_REFUSE(error,
                     "W_g begins at (g mod F) mod x^%u = 0, which is not a vertex: g mod F needs a "
                     "term below x^%u",
                     order, order);
}
