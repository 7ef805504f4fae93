/* The Walk view: Gamma_n, the arcs on offer, the adjacency list, and the polynomials so far. */
#include "walk.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/tui/pictures/walked.h"

#include <string.h>

enum { ENTRY_ROWS = 6, GAMMA_4_ROWS = 12, GAMMA_5_ROWS = 26, SIDE_COLUMNS = 24 };

static int32_t vertex_digits(uint32_t order)
{
    return (int32_t)GW_MAX(gw_digits(gw_gamma_size(order)), 2);
}

/* The columns of a row of the adjacency list. */
static int32_t row_columns(uint32_t order, bool with_bits)
{
    return 3 * vertex_digits(order) + 9 + (with_bits ? (int32_t)order + 1 : 0);
}

static void draw_offer(gw_view *view, gw_area area, int32_t y, gw_walk_facts *facts, bool label)
{
    const gw_state *const state = gw_host_state(view->host);
    const gw_offer *const offer = gw_facts_offer(facts, label);
    const bool open = offer->status >= GW_ARC_DEAD_END;
    const bool on_route = state->route.position < state->route.length &&
                          gw_bits_get(&state->arcs, state->route.position) == label;
    const int32_t digits = vertex_digits(facts->walk.order);
    gw_draw_text(area, 0, y, GW_ROLE_STRONG, label == GW_RED ? "r" : "b");
    int32_t x =
        gw_draw_text(area, 2, y, gw_arc_role(label, open), label == GW_RED ? "═1═>" : "─0─>");
    x = offer->to != 0 ? gw_drawf(area, x, y, GW_ROLE_STRONG, " %*u", digits, offer->to)
                       : x + 1 + digits;
    gw_draw_text(area, x, y, GW_ROLE_CHOSEN, on_route ? "*" : "");
    gw_buffer text = {0};
    gw_phrase_offer(&text, offer, (size_t)GW_MAX(area.width - x - 9, 1));
    gw_draw_text(area, x + 1 + (x + 2 + (int32_t)text.length <= area.width), y,
                 offer->status == GW_ARC_DEAD_END ? GW_ROLE_ERROR
                 : open                           ? GW_ROLE_PLAIN
                                                  : GW_ROLE_MUTED,
                 gw_buffer_text(&text));
    gw_buffer_clear(&text);
}

static void draw_target(gw_area area, int32_t x, int32_t y, gw_walk_facts *facts, uint32_t from,
                        bool label)
{
    const uint32_t to = gw_gamma_next(facts->walk.order, from, label);
    const int32_t digits = vertex_digits(facts->walk.order);
    const gw_role role = gw_arc_role(label, true);
    if (to == 0) {
        gw_drawf(area, x, y, role, " %*s", digits, "-");
    } else if (gw_bits_get(gw_facts_visited(facts), to)) {
        gw_drawf(area, x, y, role, "[%*u]", digits, to);
    } else {
        gw_drawf(area, x, y, role, " %*u", digits, to);
    }
}

static void draw_adjacency(gw_view *view, gw_area area, gw_walk_facts *facts)
{
    gw_walk_state *const state = view->state;
    const uint32_t order = facts->walk.order;
    const uint32_t here = gw_walk_end(&facts->walk);
    const int32_t digits = vertex_digits(order);
    const bool with_bits = row_columns(order, true) <= area.width;
    const int32_t slack = GW_MIN((area.width - row_columns(order, with_bits)) / 2, 2);
    const int32_t red_x = row_columns(order, with_bits) - digits - 4 + 2 * slack;
    const int32_t blue_x = red_x - digits - 3 - slack;
    gw_draw_text(area, 0, 0, GW_ROLE_MUTED, "vertex");
    gw_draw_text(area, blue_x + digits - 2, 0, GW_ROLE_BLUE, "blue");
    gw_draw_text(area, red_x + digits - 1, 0, GW_ROLE_RED, "red");
    gw_area_cut_top(&area, 1);

    gw_list *const list = &state->vertices;
    if (!state->browsing) {
        list->cursor = here - 1;
        list->top = list->cursor - GW_MIN(list->cursor, (size_t)area.height / 2);
    }
    const size_t end = gw_list_fit(list, gw_gamma_size(order), area.height);
    gw_buffer text = {0};
    for (uint32_t vertex = (uint32_t)list->top + 1; vertex <= end; vertex++) {
        const int32_t y = (int32_t)(vertex - 1 - list->top);
        gw_buffer_reset(&text);
        gw_putf(&text, "%c%*u%s", vertex == here ? '>' : ' ', digits, vertex, with_bits ? " " : "");
        gw_write_binary(&text, vertex, with_bits ? order : 0);
        gw_draw_text(area, 0, y, vertex - 1 == list->cursor ? GW_ROLE_CURSOR : GW_ROLE_PLAIN,
                     gw_buffer_text(&text));
        draw_target(area, blue_x, y, facts, vertex, GW_BLUE);
        draw_target(area, red_x, y, facts, vertex, GW_RED);
    }
    gw_list_draw_marks(list, gw_gamma_size(order), area);
    gw_buffer_clear(&text);
}

static void draw_side(gw_view *view, gw_area area, gw_walk_facts *facts)
{
    const gw_walk *const walk = &facts->walk;
    gw_buffer text = {0};
    gw_put(&text, "at ");
    gw_write_vertex_forms(&text, walk->order, gw_walk_end(walk), (size_t)area.width - 2);
    if ((int32_t)text.length > area.width) {
        strrchr(text.data, '=')[-1] = '\n';
    }
    gw_draw_wrapped(gw_area_cut_top(&area, 2 + (area.height > 14)), 0, GW_ROLE_STRONG, text.data);
    gw_buffer_clear(&text);
    if (gw_walk_is_hamiltonian(walk)) {
        gw_draw_text(area, 0, 0, GW_ROLE_CHOSEN, "A Hamiltonian cycle.");
        gw_draw_text(area, 0, 1, GW_ROLE_PLAIN, "3 shows the working.");
    } else {
        draw_offer(view, area, 0, facts, GW_BLUE);
        draw_offer(view, area, 1, facts, GW_RED);
    }
    gw_area_cut_top(&area, 2 + (area.height > 7));
    if (area.height >= 2) {
        draw_adjacency(view, area, facts);
    }
}

static void write_entries(gw_entries *entries, void *data)
{
    gw_view *const view = data;
    gw_entries_of_walk(entries, gw_host_walk_facts(view->host), &view->host->session->state, NULL);
}

/* The rows for the entries: more where values are long, but never those that the graph needs. */
static int32_t entry_rows(uint32_t order, int32_t height)
{
    const int32_t spare =
        height - 1 - (order == 5 && height > GAMMA_5_ROWS + 4 ? GAMMA_5_ROWS : GAMMA_4_ROWS);
    const int32_t wanted =
        order <= 5 ? ENTRY_ROWS + (order == 5 ? 3 : height > 24) : GW_MAX(ENTRY_ROWS, height / 3);
    return spare < 3 ? GW_MAX(height / 3, 3) : GW_MIN(wanted, spare);
}

static void draw(gw_view *view, gw_area area)
{
    gw_walk_facts *const facts = gw_host_walk_facts(view->host);
    const uint32_t order = facts->walk.order;
    const int32_t wanted = GW_MAX(row_columns(order, true) + 2, area.width >= 130 ? 32 : 0);
    const int32_t least = GW_MAX(row_columns(order, false), SIDE_COLUMNS);
    gw_area side;
    gw_area below;
    gw_draw_panes(&area, &side, &below, GW_MAX(3 * wanted <= area.width + 30 ? wanted : 0, least),
                  entry_rows(order, area.height));
    if (!gw_picture_walk(area, facts)) {
        gw_picture_neighbourhood(area, facts);
    }
    draw_side(view, side, facts);
    if (gw_draw_entries(below, write_entries, view)) {
        gw_draw_gap_hint(below);
    }
}

static void hint(gw_buffer *out, gw_view *view)
{
    const gw_route *const route = &gw_host_state(view->host)->route;
    const bool closed = route->position + 1 == gw_gamma_size(route->order);
    gw_put(out,
           route->position < route->length
               ? "Space takes the route's next arc (*), Left goes back, and p plays."
           : closed
               ? "Home rewinds this cycle, Space steps along it, and p plays it."
               : "Press r for the red (double) arc or b for the blue (single) one. Visit every "
                 "vertex once, and watch c_H fill in. New here? Press 5 for the lessons.");
}

static void summarise(gw_buffer *out, gw_view *view)
{
    const gw_route *const route = &gw_host_state(view->host)->route;
    gw_putf(out, "%u of %u", route->position + 1, gw_gamma_size(route->order));
    gw_put(out, out->length <= 14 || gw_terminal_width() > 90 ? " vertices" : "");
}

static void move(gw_view *view, gw_motion motion)
{
    gw_walk_state *const state = view->state;
    if (!state->browsing) {
        state->vertices.cursor = gw_walk_end(&gw_host_walk_facts(view->host)->walk) - 1;
    }
    state->browsing = true;
    gw_list_move(&state->vertices, gw_gamma_size(gw_host_order(view->host)), motion);
}

static void changed(gw_view *view, const gw_state *before)
{
    gw_walk_state *const state = view->state;
    (void)before;
    state->browsing = false;
}

const gw_view_kind gw_view_walk = {
    .name = "Walk",
    .guide =
        "Gamma_n has the vertices 1 to N = 2^n - 1. From A, the blue arc (one stroke, label 0) "
        "goes to 2A mod 2^n, and the red arc (two strokes, label 1) to N minus that. <A> is where "
        "you "
        "are, and [A] has been visited. Visit every vertex once, and the labels are a modified de "
        "Bruijn sequence.\n\n"
        "Beside each arc on offer is the number of Hamiltonian cycles that go on from it; \"open\" "
        "means some, too many to count. A * marks the route's next arc.\n\n"
        "c_H is the cycle's canonical generator; a ? is a coefficient that is not fixed yet. With "
        "F = 1 + x + ... + x^(N-1) and d = gcd(c_H, F), the labels have the minimal polynomial "
        "f = F/d. Its degree is the span. The series c_H/F is the labels reversed, up to rotation, "
        "and has the reciprocal f*.\n\n"
        "\"So far\" is the shortest recurrence for the labels walked. It may jump when the cycle "
        "closes, because the labels then repeat for ever.",
    .keys = gw_walk_keys,
    .state_size = sizeof(gw_walk_state),
    .hint = hint,
    .draw = draw,
    .summarise = summarise,
    .move = move,
    .changed = changed};
