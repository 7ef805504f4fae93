#include "gammawalk/explore/report/notes.h"

#include "gammawalk/core/gf2/berlekamp.h"
#include "gammawalk/explore/report/phrases.h"

void gw_note_add(gw_buffer *out, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    gw_put(out, out->length > 0 ? " " : "");
    gw_vputf(out, format, arguments);
    va_end(arguments);
}

static void note_arithmetic(gw_buffer *out, uint32_t order, uint32_t from, bool label)
{
    const uint32_t size = gw_gamma_size(order);
    const uint32_t to = gw_gamma_next(order, from, label);
    if (label == GW_BLUE) {
        gw_note_add(out, "%u -> %u is blue: 2*%u mod %u = %u.", from, to, from, size + 1, to);
    } else {
        gw_note_add(out, "%u -> %u is red: %u - (2*%u mod %u) = %u.", from, to, size, from,
                    size + 1, to);
    }
}

static void note_choice(gw_buffer *out, const gw_route *route, uint32_t from, bool label)
{
    const uint32_t to = gw_gamma_next(route->order, from, label);
    const uint32_t other = gw_gamma_next(route->order, from, !label);
    gw_note_add(out, "%u -> %u is %s: %s ", from, to, gw_gamma_colour(label),
                gw_greedy_name(route->rule));
    if (label == gw_greedy_preference(route->rule)) {
        gw_putf(out, "tries %s first, and %u is new.", gw_gamma_colour(label), to);
    } else if (other == 0) {
        gw_putf(out, "would take blue, but %u has no blue arc.", from);
    } else {
        gw_putf(out, "would take %s, but %u is visited.", gw_gamma_colour(!label), other);
    }
}

static void note_coefficient(gw_buffer *out, gw_walk_facts *facts, const char *cause)
{
    const uint32_t order = facts->walk.order;
    const size_t arcs = facts->walk.labels.length;
    const uint32_t arcs_before_n = gw_facts_arcs_before_vertex_n(facts);
    if (arcs_before_n == arcs) {
        gw_note_add(out, "The walk has met %u, so c_H can be read off.", gw_gamma_size(order));
    } else if (arcs_before_n == GW_NOWHERE) {
        if (arcs + order < gw_gamma_size(order)) {
            gw_note_add(out, "%s fixed the coefficient of x^%zu in g.", cause,
                        gw_gamma_size(order) - 1 - arcs);
        }
    } else if (arcs + (arcs_before_n == 0) <= gw_generator_degree(order)) {
        gw_note_add(out, "%s fixed the coefficient of ", cause);
        gw_write_term(out, gw_generator_degree(order) - (arcs - arcs_before_n), GW_POLY_TERMS);
        gw_put_char(out, '.');
    } else {
        gw_note_add(out, "All of c_H is fixed already.");
    }
}

/* Berlekamp-Massey needs twice the span in bits, and one period seldom has as many. */
static bool note_closing(gw_buffer *out, gw_walk_facts *facts, const gw_display *display,
                         const gw_job *job, gw_error *error)
{
    const gw_walk *const walk = &facts->walk;
    gw_note_add(out, "%u -> %u (%s) closes the cycle",
                gw_walk_vertex(walk, walk->labels.length - 1), walk->start,
                gw_gamma_colour(gw_gamma_label_into(walk->start)));
    if (!gw_display_shows(display, GW_PART_SPANS)) {
        gw_put_char(out, '.');
        return true;
    }
    const gw_minpolys *const found = gw_facts_minpolys(facts, job, error);
    if (found == NULL) {
        return false;
    }
    const size_t span = found->f.length - 1;
    gw_putf(out, ": span %zu.", span);
    if (walk->labels.length <= GW_AUTOMATIC_PREFIX_LABELS &&
        gw_display_shows(display, GW_PART_MINPOLY | GW_PART_LABELS)) {
        gw_poly once = {0};
        gw_berlekamp_massey(&once, NULL, &walk->labels, NULL, NULL);
        if (once.length - 1 < span) {
            gw_note_add(out,
                        "One period alone fits span %zu; it jumps because the labels now repeat "
                        "for ever.",
                        once.length - 1);
        } else {
            gw_note_add(out, "The recurrence found so far holds for ever.");
        }
        gw_bits_clear(&once);
    }
    return true;
}

bool gw_note_arc(gw_buffer *out, gw_walk_facts *facts, const gw_route *route,
                 const gw_display *display, const gw_job *job, gw_error *error)
{
    const gw_walk *const walk = &facts->walk;
    if (gw_walk_is_hamiltonian(walk)) {
        return note_closing(out, facts, display, job, error);
    }
    if (walk->labels.length == 0) {
        gw_note_add(out, "At the start, vertex %u.", walk->start);
        return true;
    }
    if (!gw_facts_find_offers(facts, job, error)) {
        return false;
    }
    const uint32_t from = gw_walk_vertex(walk, walk->labels.length - 1);
    const bool label = gw_bits_get(&walk->labels, walk->labels.length - 1);
    if (route->greedy) {
        note_choice(out, route, from, label);
    } else if (gw_display_shows(display, GW_PART_ARCS)) {
        note_arithmetic(out, walk->order, from, label);
    } else {
        gw_note_add(out, "%u -> %u is %s.", from, gw_walk_end(walk), gw_gamma_colour(label));
    }
    const size_t before = out->length;
    gw_note_outlook(out, facts, display);
    const gw_display shown = gw_display_for_walk(facts, *display);
    if (out->length == before && gw_display_shows(&shown, GW_PART_GENERATOR)) {
        note_coefficient(out, facts,
                         !gw_display_shows(display, GW_PART_LABELS) ? "That"
                         : label == GW_RED                          ? "Label 1"
                                                                    : "Label 0");
    }
    return true;
}

void gw_note_outlook(gw_buffer *out, gw_walk_facts *facts, const gw_display *display)
{
    const gw_display shown = gw_display_for_walk(facts, *display);
    if (gw_display_shows(&shown, GW_PART_DEAD_ENDS)) {
        gw_note_dead_end(out, facts);
    } else if (gw_facts_stuck(facts)) {
        gw_note_add(out, "The walk is stuck: no arc leads to a new vertex.");
    }
}

void gw_note_dead_end(gw_buffer *out, gw_walk_facts *facts)
{
    /* Whoever reads this sees the offers too, and they settle the question for free. */
    if (!gw_walk_is_hamiltonian(&facts->walk) &&
        gw_facts_offer(facts, GW_BLUE)->status != GW_ARC_OPEN && gw_facts_dead_end(facts)) {
        gw_note_add(out, "Dead end: ");
        gw_write_vertex_set(out, gw_facts_lost(facts), facts->walk.order <= 6 ? 8 : 3);
        gw_put(out, " can no longer be reached.");
    }
}

void gw_note_flip(gw_buffer *out, const gw_cover *cover, const gw_pair *pair)
{
    const uint32_t a = gw_cover_previous(cover, pair->r);
    const uint32_t b = gw_cover_previous(cover, pair->s);
    gw_note_add(out,
                "Pair %s swaps predecessors: %u -> %u and %u -> %u become %u -> %u and %u -> %u.",
                pair->name.text, a, pair->r, b, pair->s, a, pair->s, b, pair->r);
}
