/* The side pane of the Walk view: the arcs into and out of the vertex where the walk stands, and
 * the list of all vertices. */
#include "walk.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/figure/diagram.h"
#include "gammawalk/tui/pictures/badge.h"

#include <string.h>

enum { SIDE_COLUMNS = 26 };

static int32_t vertex_digits(uint32_t order)
{
    return (int32_t)GW_MAX(gw_digits(gw_gamma_size(order)), 2);
}

/* The widths of the list's parts: a vertex with its successors, its bits, and its predecessors. */
static int32_t row_columns(uint32_t order, bool with_bits, bool with_predecessors)
{
    return 3 * vertex_digits(order) + 9 + (with_bits ? (int32_t)order + 1 : 0) +
           (with_predecessors ? 2 * vertex_digits(order) + 2 : 0);
}

int32_t gw_walk_side_columns(uint32_t order, int32_t width)
{
    const int32_t all = GW_MAX(row_columns(order, true, true) + 2, width >= 130 ? 32 : 0);
    const int32_t most = row_columns(order, true, false) + 2;
    const int32_t wanted = 3 * all <= width + 4 || (order > 5 && 3 * all <= width + 30) ? all
                           : 3 * most <= width + 30                                     ? most
                                                                                        : 0;
    return GW_MAX(wanted, GW_MAX(row_columns(order, false, false), SIDE_COLUMNS));
}

static const char *arrow(const gw_walked *walked, bool label)
{
    static const char *const arrows[2][2] = {{"───>", "═══>"}, {"─0─>", "═1═>"}};
    return arrows[gw_display_shows(&walked->display, GW_PART_LABELS)][label];
}

static void draw_offer(gw_area row, const gw_walked *walked, bool label)
{
    const gw_route *const route = &walked->state->route;
    const gw_offer *const offer = gw_facts_offer(walked->facts, label);
    const bool open = offer->status >= GW_ARC_DEAD_END;
    const bool dead_end =
        offer->status == GW_ARC_DEAD_END && gw_display_shows(&walked->display, GW_PART_DEAD_ENDS);
    const bool on_route = route->position < route->length &&
                          gw_bits_get(&walked->state->arcs, route->position) == label &&
                          gw_display_shows(&walked->display, GW_PART_WALK);
    const int32_t digits = vertex_digits(route->order);
    gw_draw_text(row, 0, 0, GW_ROLE_STRONG, label == GW_RED ? "r" : "b");
    int32_t x = gw_draw_text(row, 2, 0, gw_arc_role(label, open), arrow(walked, label)) + 1;
    if (offer->to != 0) {
        gw_drawf(row, x, 0, gw_unless_marked(GW_ROLE_STRONG, &walked->display, GW_PART_ARCS), "%*u",
                 digits, offer->to);
    }
    x += digits;
    gw_draw_text(row, x, 0, GW_ROLE_CHOSEN, on_route ? "*" : "");
    gw_buffer text = {0};
    gw_phrase_offer(&text, offer, &walked->display, (size_t)GW_MAX(row.width - x - 9, 1));
    if (open && !dead_end && offer->completions != NULL && text.length > 0 &&
        x + 7 + (int32_t)text.length <= row.width) {
        gw_put(&text, " left");
    }
    gw_draw_text(row, x + 1 + (x + 2 + (int32_t)text.length <= row.width), 0,
                 dead_end ? gw_unless_marked(GW_ROLE_ERROR, &walked->display, GW_PART_DEAD_ENDS)
                 : open   ? gw_unless_marked(GW_ROLE_PLAIN, &walked->display, GW_PART_COUNTS)
                          : GW_ROLE_MUTED,
                 gw_buffer_text(&text));
    gw_buffer_clear(&text);
}

void gw_walk_draw_offers(gw_area row, const gw_walked *walked)
{
    const int32_t each = GW_MIN((row.width - 1) / 2, 30);
    if (!gw_walk_is_hamiltonian(&walked->facts->walk) &&
        gw_display_shows(&walked->display, GW_PART_ARCS)) {
        const gw_area red = gw_area_cut_right(&row, each);
        gw_area_cut_right(&row, 1);
        draw_offer(gw_area_cut_right(&row, each), walked, GW_BLUE);
        draw_offer(red, walked, GW_RED);
    }
}

/* "from 5 and 13 ─0─> 10". Both arcs into a vertex have the same colour. */
static void draw_predecessors(gw_area row, const gw_walked *walked, uint32_t vertex)
{
    const bool label = gw_gamma_label_into(vertex);
    gw_buffer text = {0};
    gw_phrase_predecessors(&text, walked->facts->walk.order, vertex);
    int32_t x = gw_draw_text(row, 0, 0, GW_ROLE_PLAIN, "from ");
    x = gw_draw_text(row, x, 0, gw_unless_marked(GW_ROLE_PLAIN, &walked->display, GW_PART_ARCS),
                     gw_buffer_text(&text));
    if (x + 6 + (int32_t)gw_digits(vertex) <= row.width) {
        x = gw_draw_text(row, x + 1, 0, gw_arc_role(label, false), arrow(walked, label));
        gw_drawf(row, x + 1, 0, GW_ROLE_PLAIN, "%u", vertex);
    }
    gw_buffer_clear(&text);
}

void gw_walk_draw_vertex(gw_area *area, const gw_walked *walked)
{
    const gw_walk *const walk = &walked->facts->walk;
    const bool roomy = area->height > 14;
    gw_buffer text = {0};
    gw_put(&text, "at ");
    gw_phrase_vertex(&text, walk->order, gw_walk_end(walk), &walked->display,
                     (size_t)area->width - 2);
    if ((int32_t)text.length > area->width && strrchr(text.data, '=') != NULL) {
        strrchr(text.data, '=')[-1] = '\n';
    }
    /* The vertex does not decide, so that the rows below stay where they are. */
    const bool two_rows = gw_display_shows(&walked->display, GW_PART_POLYNOMIAL) &&
                          (walk->order > 4 || area->width < 32);
    gw_draw_wrapped(
        gw_area_cut_top(area, 1 + two_rows), 0,
        gw_unless_marked(GW_ROLE_STRONG, &walked->display, GW_PART_BINARY | GW_PART_POLYNOMIAL),
        text.data);
    gw_buffer_clear(&text);
    if (gw_display_shows(&walked->display, GW_PART_ARCS)) {
        draw_predecessors(gw_area_cut_top(area, 1), walked, gw_walk_end(walk));
        gw_area_cut_top(area, roomy);
        for (uint32_t label = 0; label < 2 && !gw_walk_is_hamiltonian(walk); label++) {
            draw_offer(gw_area_cut_top(area, 1), walked, label);
        }
    }
    gw_area_cut_top(area, area->height > 4);
}

static void draw_target(gw_area area, int32_t x, int32_t y, const gw_walked *walked, uint32_t from,
                        bool label)
{
    const uint32_t order = walked->facts->walk.order;
    const uint32_t to = gw_gamma_next(order, from, label);
    const gw_role role = to != 0 && gw_display_marks(&walked->display, from, to)
                             ? GW_ROLE_MARKED
                             : gw_arc_role(label, true);
    if (to == 0) {
        gw_drawf(area, x, y, role, " %*s", vertex_digits(order), "-");
    } else if (gw_facts_kept_cycle(walked->facts, to) > 0) {
        gw_drawf(area, x, y, role, "{%*u}", vertex_digits(order), to);
    } else if (gw_bits_get(gw_facts_visited(walked->facts), to)) {
        gw_drawf(area, x, y, role, "[%*u]", vertex_digits(order), to);
    } else {
        gw_drawf(area, x, y, role, " %*u", vertex_digits(order), to);
    }
}

/* Where the columns of the list begin. The predecessors come first, if `vertex` is not 0. */
typedef struct {
    bool with_bits;
    int32_t vertex, blue, red;
} table_columns;

static table_columns fit_table(const gw_walked *walked, int32_t width)
{
    const uint32_t order = walked->facts->walk.order;
    const int32_t digits = vertex_digits(order);
    const bool bits = gw_display_shows(&walked->display, GW_PART_BINARY) &&
                      row_columns(order, true, false) <= width;
    const bool from = row_columns(order, bits, true) <= width;
    const int32_t slack = GW_MIN((width - row_columns(order, bits, from)) / 2, 2);
    const int32_t red = row_columns(order, bits, from) - digits - 4 + 2 * slack;
    return (table_columns){bits, from ? 2 * digits + 2 : 0, red - digits - 3 - slack, red};
}

static void draw_row(gw_area row, const gw_walked *walked, table_columns at, uint32_t vertex,
                     bool is_cursor)
{
    const uint32_t order = walked->facts->walk.order;
    const int32_t digits = vertex_digits(order);
    if (at.vertex > 0) {
        const uint32_t low = gw_gamma_switch_before(order, vertex);
        gw_drawf(row, 0, 0, gw_arc_role(gw_gamma_label_into(vertex), false), "%*.0u %*u", digits,
                 low, digits, low + gw_gamma_half(order));
    }
    gw_buffer text = {0};
    gw_putf(&text, "%c%*u%s", vertex == gw_walk_end(&walked->facts->walk) ? '>' : ' ', digits,
            vertex, at.with_bits ? " " : "");
    gw_write_binary(&text, vertex, at.with_bits ? order : 0);
    gw_draw_text(row, at.vertex, 0,
                 gw_display_marks(&walked->display, vertex, 0) ? GW_ROLE_MARKED
                 : is_cursor                                   ? GW_ROLE_CURSOR
                                                               : GW_ROLE_PLAIN,
                 gw_buffer_text(&text));
    gw_buffer_clear(&text);
    draw_target(row, at.blue, 0, walked, vertex, GW_BLUE);
    draw_target(row, at.red, 0, walked, vertex, GW_RED);
}

void gw_walk_draw_table(gw_area area, const gw_walked *walked, gw_walk_state *state)
{
    const uint32_t order = walked->facts->walk.order;
    const int32_t digits = vertex_digits(order);
    const table_columns at = fit_table(walked, area.width);
    const gw_role heading = gw_unless_marked(GW_ROLE_MUTED, &walked->display, GW_PART_TABLE);
    gw_draw_text(area, 0, 0, heading, at.vertex > 0 ? "from" : "");
    gw_draw_text(area, at.vertex - (at.vertex + 6 > at.blue + digits - 3), 0, heading, "vertex");
    gw_draw_text(area, at.blue + digits - 2, 0, GW_ROLE_BLUE, "blue");
    gw_draw_text(area, at.red + digits - 1, 0, GW_ROLE_RED, "red");
    gw_area_cut_top(&area, 1);

    gw_list *const list = &state->vertices;
    if (!state->browsing) {
        list->cursor = gw_walk_end(&walked->facts->walk) - 1;
        list->top = list->cursor - GW_MIN(list->cursor, (size_t)area.height / 2);
    } else if (at.vertex == 0 && area.height > 1) {
        draw_predecessors(gw_area_cut_bottom(&area, 1), walked, (uint32_t)list->cursor + 1);
    }
    const size_t end = gw_list_fit(list, gw_gamma_size(order), area.height);
    gw_list_draw_marks(list, gw_gamma_size(order), area);
    for (size_t i = list->top; i < end; i++) {
        draw_row(gw_area_cut_top(&area, 1), walked, at, (uint32_t)i + 1, i == list->cursor);
    }
}

enum { LEGEND_ROWS = 4 }; /* without the one for dotted arcs */

int32_t gw_walk_legend_rows(const gw_walked *walked)
{
    const gw_walk *const walk = &walked->facts->walk;
    const bool has_dots = walk->order <= GW_DIAGRAM_ORDER_MAX &&
                          (gw_state_has_kept(walked->state) || gw_walk_is_hamiltonian(walk));
    return LEGEND_ROWS + has_dots;
}

void gw_walk_draw_legend(gw_area area, const gw_walked *walked)
{
    const bool has_kept = gw_state_has_kept(walked->state);
    const struct {
        gw_role role;
        const char *form;
        const char *meaning;
    } rows[] = {{GW_ROLE_CURSOR, "<  >", "you are here"},
                {GW_ROLE_VISITED, "[  ]", "visited"},
                {GW_ROLE_PLAIN, "(  )", "not yet visited"},
                {has_kept ? gw_badge_role(0, false) : GW_ROLE_STRONG, has_kept ? "{  }" : "━━━>",
                 has_kept ? "on a kept cycle" : "the way you came"},
                {GW_ROLE_MUTED, "···>", "an arc left out"}};
    const int32_t count = GW_MIN(area.height, gw_walk_legend_rows(walked));
    for (int32_t y = 0; y < count && area.height >= LEGEND_ROWS; y++) {
        gw_draw_text(area, 0, y, rows[y].role, rows[y].form);
        gw_draw_text(area, 5, y, GW_ROLE_MUTED, rows[y].meaning);
    }
}
