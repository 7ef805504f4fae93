#include "gammawalk/explore/report/phrases.h"

#include "gammawalk/core/search/completion.h"
#include "gammawalk/explore/report/report_kept.h"

#include <inttypes.h>
#include <string.h>

static void add_route_ahead(gw_entries *entries, const gw_state *state, uint32_t here)
{
    const gw_route *const route = &state->route;
    if (route->position == route->length) {
        return;
    }
    gw_walk ahead = {0};
    gw_walk_begin(&ahead, route->order,
                  gw_gamma_next(route->order, here, gw_bits_get(&state->arcs, route->position)));
    gw_bits_append(&ahead.labels, &state->arcs, route->position + 1,
                   route->length - route->position - 1);
    gw_entries_note_gap(entries,
                        gw_write_vertices(gw_entries_add(entries, "ahead", GW_ENTRY_DETAIL), &ahead,
                                          route->length - route->position, entries->width));
    gw_walk_clear(&ahead);
}

/* The terms and then the coefficients, or whichever says more in the room there is. */
static void put_generator(gw_entries *entries, gw_buffer *value, const gw_partial_poly *p)
{
    static const char label[] = "   coefficients ";
    const size_t length = p->values.length;
    const size_t beside = strlen(label) + length;
    const size_t width = gw_entries_room(entries, value, 0);
    if (gw_partial_open(p) == 0 && entries->poly != GW_POLY_TERMS) {
        gw_entries_put_poly(entries, value, &p->values, 0);
    } else if (width > beside && gw_write_partial_terms(value, p, width - beside)) {
        gw_put(value, label);
        gw_write_partial_bits(value, p, length);
    } else if (gw_partial_open(p) > 0 || !gw_write_partial_terms(value, p, width)) {
        gw_putf(value, "from x^%zu down: ", length - 1);
        gw_entries_note_gap(entries,
                            gw_write_partial_bits(value, p, gw_entries_room(entries, value, 0)));
    }
}

static void add_so_far(gw_entries *entries, gw_walk_facts *facts)
{
    const size_t labels = facts->walk.labels.length;
    const gw_poly *const prefix_minpoly = gw_facts_prefix_minpoly(facts);
    gw_buffer *const value =
        gw_entries_add_part(entries, GW_PART_MINPOLY, "minpoly", GW_ENTRY_PROVISIONAL);
    gw_put(value, gw_entries_show(entries, GW_PART_LABELS) ? "of the labels so far" : "so far");
    if (labels == 0) {
        gw_put(value, ": none until the first arc");
    } else if (prefix_minpoly == NULL) {
        gw_putf(value, ": past %d labels only on request; %s", GW_AUTOMATIC_PREFIX_LABELS,
                entries->extras);
    } else {
        gw_put_char(value, ' ');
        gw_entries_put_poly(entries, value, prefix_minpoly, 21 + gw_digits(labels));
        if (gw_entries_show(entries, GW_PART_SPANS)) {
            gw_putf(value, ", span %" PRId64, gw_poly_degree(prefix_minpoly));
        }
        gw_put(value, " (not final)");
        gw_entries_gloss(entries, "the shortest rule that they obey|their shortest rule|"
                                  "shortest rule|a rule");
    }
}

static void put_possible(gw_entries *entries, gw_buffer *value, const gw_census *census)
{
    if (census->exact) {
        gw_put(value, "still possible:");
    } else {
        gw_putf(value, "in a sample of %" PRIu64 ":", census->total);
    }
    /* If not all spans fit, leave out the lowest: few cycles have them. */
    size_t first = census->span_count;
    for (size_t used = value->length; first > 0; first--) {
        const gw_span_count *const entry = &census->spans[first - 1];
        used += 5 + gw_digits(entry->span) + gw_digits(entry->count);
        if (used + (first > 1 ? 6 : 0) > entries->width) {
            gw_put(value, " [...]");
            entries->shortened = true;
            break;
        }
    }
    const bool counted = gw_entries_show(entries, GW_PART_COUNTS);
    for (size_t i = first; i < census->span_count; i++) {
        gw_putf(value, "%s%u", i > first ? "  " : " ", census->spans[i].span);
        if (counted) {
            gw_putf(value, " (%" PRIu64 ")", census->spans[i].count);
        }
    }
    static const char key[] = "    as span (cycles)";
    const bool keyed =
        counted && !entries->glossed && value->length + strlen(key) <= entries->width;
    gw_put(value, keyed ? key : "");
    gw_entries_gloss(entries, counted ? "the final rule's length (and in how many cycles)|"
                                        "span (in how many cycles)|span (cycles)"
                                      : "the final rule's length");
}

void gw_phrase_way_back(gw_buffer *out, const gw_walk *walk)
{
    enum { AUTOMATIC_ORDER = 14 }; /* the search takes n tests of linear time */
    gw_put(out, "go back");
    if (walk->order <= AUTOMATIC_ORDER) {
        const uint32_t arcs = gw_completion_way_back(walk);
        gw_put_char(out, ' ');
        gw_put_counted(out, arcs, "arc");
        gw_putf(out, ", to %u", gw_walk_vertex(walk, walk->labels.length - arcs));
    }
}

bool gw_shows_dead_end(gw_walk_facts *facts, const gw_display *display)
{
    return gw_display_shows(display, GW_PART_DEAD_ENDS)
               ? !gw_walk_is_hamiltonian(&facts->walk) && gw_facts_dead_end(facts)
               : gw_facts_stuck(facts);
}

static gw_buffer *add_generator(gw_entries *entries, const char *name, gw_entry_kind kind)
{
    gw_buffer *const value = gw_entries_add_part(entries, GW_PART_GENERATOR, name, kind);
    gw_entries_gloss(entries, "the walk as one polynomial|walk as a polynomial|generates the walk|"
                              "generator");
    return value;
}

static void add_open_generator(gw_entries *entries, gw_walk_facts *facts)
{
    if (gw_facts_arcs_before_vertex_n(facts) == GW_NOWHERE) {
        put_generator(entries, add_generator(entries, "g", GW_ENTRY_PLAIN), gw_facts_g(facts));
        gw_putf(gw_entries_add_part(entries, GW_PART_GENERATOR, "c_H", GW_ENTRY_DETAIL),
                "waits for vertex %u; g generates the walk from %u",
                gw_gamma_size(facts->walk.order), facts->walk.start);
    } else {
        put_generator(entries, add_generator(entries, "c_H", GW_ENTRY_PLAIN),
                      gw_facts_canonical(facts));
    }
}

static void add_possible_spans(gw_entries *entries, gw_walk_facts *facts, bool dead_end)
{
    gw_buffer *const spans = gw_entries_add_part(entries, GW_PART_SPANS, "spans", GW_ENTRY_PLAIN);
    const gw_census *const possible = gw_facts_completion_spans(facts);
    if (dead_end && gw_entries_show(entries, GW_PART_DEAD_ENDS)) {
        gw_put(spans, "none: this is a dead end; ");
        gw_phrase_way_back(spans, &facts->walk);
    } else if (gw_facts_dead_end(facts)) {
        gw_put(spans, "still possible: none");
    } else if (possible == NULL) {
        gw_putf(spans, "still possible: too many cycles to go through automatically; %s",
                entries->extras);
    } else {
        put_possible(entries, spans, possible);
    }
}

/* Only a Hamiltonian cycle has a c_H, so a dead end shows none. Nor does the walk of a given g that
 * stops short. */
static void add_open_entries(gw_entries *entries, gw_walk_facts *facts)
{
    const bool dead_end = gw_shows_dead_end(facts, &entries->display);
    const gw_partial_poly *const given = gw_facts_given_generator(facts);
    if (given != NULL) {
        put_generator(entries, add_generator(entries, "g", GW_ENTRY_PLAIN), given);
    } else if (!dead_end) {
        add_open_generator(entries, facts);
    }
    /* These two take time, which is spared if they are hidden. */
    if (gw_entries_show(entries, GW_PART_MINPOLY)) {
        add_so_far(entries, facts);
    }
    if (gw_entries_show(entries, GW_PART_SPANS)) {
        add_possible_spans(entries, facts, dead_end);
    }
}

/* Whether a formula may name both c_H and F. */
static bool shows_fraction(const gw_entries *entries)
{
    return gw_entries_show(entries, GW_PART_GENERATOR | GW_PART_GCD);
}

static void add_gcd(gw_entries *entries, const gw_poly *d, const gw_poly *generator)
{
    gw_buffer *const value = gw_entries_add_part(entries, GW_PART_GCD, "gcd", GW_ENTRY_PLAIN);
    gw_put(value, shows_fraction(entries) ? "d = gcd(c_H, F) = " : "d = ");
    if (shows_fraction(entries) && gw_bits_equal(d, generator)) {
        gw_put(value, "c_H itself");
    } else {
        gw_entries_put_poly(entries, value, d, 0);
    }
    gw_entries_gloss(entries, shows_fraction(entries) ? "what cancels from c_H/F" : NULL);
}

static void add_minpoly(gw_entries *entries, const gw_minpolys *found, uint32_t greatest)
{
    const bool with_span = gw_entries_show(entries, GW_PART_SPANS);
    gw_buffer *const value =
        gw_entries_add_part(entries, GW_PART_MINPOLY, "minpoly", GW_ENTRY_RESULT);
    gw_entries_mark(entries, with_span ? GW_PART_SPANS : 0);
    gw_put(value, gw_entries_show(entries, GW_PART_LABELS) ? "of the labels f = " : "f = ");
    if (gw_entries_show(entries, GW_PART_GCD)) {
        gw_put(value, gw_poly_is_one(&found->d) ? "F = " : "F/d = ");
    }
    const bool brief = entries->width < 80 && greatest > 9999; /* or it would take a second line */
    gw_entries_put_poly(entries, value, &found->f,
                        brief ? 7 + gw_digits(greatest) : 11 + 2 * gw_digits(greatest));
    if (with_span) {
        gw_putf(value, "; span %" PRId64, gw_poly_degree(&found->f));
    }
    if (with_span && !brief) {
        gw_putf(value, " of %u", greatest);
    }
    gw_entries_gloss(entries, "the shortest rule that they obey|shortest rule");
}

/* A short series stands beside its minimal polynomial, and a long one under it. */
static void add_series(gw_entries *entries, const gw_walk *cycle, const gw_minpolys *found)
{
    const bool is_short = cycle->order <= 4;
    const bool under_f = gw_entries_show(entries, GW_PART_MINPOLY);
    const char *const fraction = shows_fraction(entries) ? "c_H/F = " : "";
    gw_bits series = {0};
    gw_cycle_series(&series, cycle);
    gw_buffer *value = gw_entries_add_part(entries, GW_PART_SERIES, "", GW_ENTRY_PLAIN);
    gw_put(value, "of the series ");
    if (is_short) {
        gw_put(value, fraction);
        gw_write_bits(value, &series);
        gw_put(value, ": ");
    }
    gw_put(value, "f* = ");
    if (under_f && gw_bits_equal(&found->f, &found->f_star)) {
        gw_put(value, "f, the same");
    } else {
        gw_entries_put_poly(entries, value, &found->f_star, 0);
    }
    if (!is_short) {
        value = gw_entries_add_part(entries, GW_PART_SERIES, "series", GW_ENTRY_DETAIL);
        gw_put(value, fraction);
        gw_entries_put_bits(entries, value, &series, 0);
    }
    gw_bits_clear(&series);
}

static bool add_closed_entries(gw_entries *entries, gw_walk_facts *facts, gw_error *error)
{
    const gw_minpolys *const found = gw_facts_minpolys(facts, entries->job, error);
    if (found == NULL) {
        return false;
    }
    const gw_partial_poly *const canonical = gw_facts_canonical(facts);
    const uint32_t greatest = gw_gamma_size(facts->walk.order) - 1;
    put_generator(entries, add_generator(entries, "c_H", GW_ENTRY_PLAIN), canonical);
    add_gcd(entries, &found->d, &canonical->values);
    add_minpoly(entries, found, greatest);
    if (!gw_entries_show(entries, GW_PART_MINPOLY)) { /* whose entry would have had the span */
        gw_putf(gw_entries_add_part(entries, GW_PART_SPANS, "span", GW_ENTRY_RESULT),
                "%" PRId64 " of %u", gw_poly_degree(&found->f), greatest);
    }
    add_series(entries, &facts->walk, found);
    return true;
}

static void add_labels(gw_entries *entries, const gw_bits *labels)
{
    gw_buffer *const value =
        gw_entries_add_part(entries, GW_PART_LABELS, "labels", GW_ENTRY_LABELS);
    if (labels->length == 0) {
        gw_put(value, "none yet: blue is 0, red is 1");
    } else {
        gw_entries_put_bits(entries, value, labels, 0);
        gw_entries_gloss(entries, "a bit for each arc: blue 0, red 1|blue 0, red 1");
    }
}

void gw_entries_of_path(gw_entries *entries, const gw_walk_facts *facts, const gw_state *state)
{
    const gw_walk *const walk = &facts->walk;
    if (gw_entries_show(entries, GW_PART_WALK)) {
        gw_entries_of_kept(entries, &facts->kept);
        gw_entries_note_gap(entries, gw_write_vertices(gw_entries_add_part(entries, GW_PART_WALK,
                                                                           "walk", GW_ENTRY_PLAIN),
                                                       walk, gw_walk_size(walk), entries->width));
        gw_entries_gloss(entries, "the vertices visited, in turn");
        if (state != NULL) {
            add_route_ahead(entries, state, gw_walk_end(walk));
        }
    }
    add_labels(entries, &walk->labels);
}

bool gw_entries_of_algebra(gw_entries *entries, gw_walk_facts *facts, gw_error *error)
{
    entries->display = gw_display_for_walk(facts, entries->display);
    if (gw_walk_is_hamiltonian(&facts->walk)) {
        return add_closed_entries(entries, facts, error);
    }
    add_open_entries(entries, facts);
    return true;
}

bool gw_entries_of_walk(gw_entries *entries, gw_walk_facts *facts, const gw_state *state,
                        gw_error *error)
{
    gw_entries_of_path(entries, facts, state);
    return gw_entries_of_algebra(entries, facts, error);
}

void gw_phrase_offer(gw_buffer *out, const gw_offer *offer, const gw_display *display,
                     size_t digits)
{
    const bool counts = gw_display_shows(display, GW_PART_COUNTS);
    const bool dead_ends = gw_display_shows(display, GW_PART_DEAD_ENDS);
    if (offer->kept != 0) {
        gw_putf(out, "on C%u", offer->kept);
    } else if (offer->status <= GW_ARC_VISITED) {
        gw_put(out, offer->status == GW_ARC_MISSING ? "no arc" : "visited");
    } else if (offer->status == GW_ARC_DEAD_END) {
        gw_put(out, dead_ends ? "dead end" : counts ? "0 cycles" : "");
    } else if (counts && offer->completions != NULL) {
        gw_write_count(out, offer->completions, digits);
        gw_put(out, strcmp(offer->completions, "1") == 0 ? " cycle" : " cycles");
    } else if (counts) {
        gw_put(out, "open");
    }
}

void gw_phrase_vertex(gw_buffer *out, uint32_t order, uint32_t vertex, const gw_display *display,
                      size_t width)
{
    gw_buffer forms = {0};
    gw_write_vertex_forms(&forms, order, vertex, width);
    const char *const binary = strchr(gw_buffer_text(&forms), ' ');
    const size_t length = strlen(" = ") + order;
    gw_put_number(out, vertex);
    gw_put_bytes(out, binary, gw_display_shows(display, GW_PART_BINARY) ? length : 0);
    gw_put(out, gw_display_shows(display, GW_PART_POLYNOMIAL) ? binary + length : "");
    gw_buffer_clear(&forms);
}

void gw_phrase_predecessors(gw_buffer *out, uint32_t order, uint32_t vertex)
{
    const uint32_t low = gw_gamma_switch_before(order, vertex);
    if (low != 0) {
        gw_putf(out, "%u and ", low);
    }
    gw_put_number(out, low + gw_gamma_half(order));
}
