/* The Walk view: what has just happened, Gamma_n, the arcs on offer, and the polynomials so far.
 * This file shares out the room, and the graph has the first claim on it. */
#include "walk.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/figure/diagram.h"
#include "gammawalk/tui/widgets/entries.h"

#include <string.h>

enum {
    ENTRY_ROWS = 6,
    USUAL_PICTURE_ROWS = 12,
    LEAST_TREE_ROWS = 8,
    PATH_PARTS = GW_PART_WALK | GW_PART_LABELS,
    ALGEBRA_PARTS =
        GW_PART_GENERATOR | GW_PART_GCD | GW_PART_MINPOLY | GW_PART_SERIES | GW_PART_SPANS,
    SIDE_PARTS = GW_PART_ARCS | GW_PART_TABLE | GW_PART_BINARY | GW_PART_POLYNOMIAL,
    /* What the first screen leaves out, since a newcomer cannot read it yet. */
    LATER_PARTS = GW_PARTS_ANSWERS | GW_PART_TABLE | GW_PART_BINARY | GW_PART_POLYNOMIAL
};

/* An area that is not wanted is empty. */
typedef struct {
    gw_area news, picture, side, rule, entries;
    bool path_at_side; /* the walk and its labels, for want of rows below */
} layout;

static bool is_held(gw_view *view)
{
    return gw_host_front_view(view->host) != view;
}

static bool is_first_screen(gw_view *view)
{
    const gw_walk_state *const state = view->state;
    return !is_held(view) && !state->begun && !state->browsing && !state->enlarged &&
           gw_host_state(view->host)->route.length == 0 &&
           !gw_state_has_kept(gw_host_state(view->host));
}

/* For the first few arcs the legend stays, and the list of vertices waits until it is asked for. */
static bool is_beginning(gw_view *view)
{
    enum { FIRST_ARCS = 3 };
    const gw_walk_state *const state = view->state;
    return !is_held(view) && !state->browsing &&
           gw_host_order(view->host) <= GW_DIAGRAM_ORDER_MAX && state->changes > 0 &&
           state->changes <= FIRST_ARCS &&
           state->changes == gw_host_state(view->host)->route.length;
}

static int32_t count_shown(const gw_display *display, uint32_t parts)
{
    return __builtin_popcount(parts & ~display->hidden);
}

/* The rows for the entries: one for each part, and more where values are long. */
static int32_t wanted_entry_rows(const gw_walked *walked, int32_t height)
{
    const uint32_t order = walked->facts->walk.order;
    const int32_t parts = count_shown(&walked->display, PATH_PARTS | ALGEBRA_PARTS) +
                          2 * gw_state_has_kept(walked->state);
    const int32_t for_all = order > 5     ? GW_MAX(ENTRY_ROWS, height / 3)
                            : height < 25 ? ENTRY_ROWS
                                          : ENTRY_ROWS + (order == 5 && height > 32 ? 2 : 1);
    return (for_all * GW_MIN(parts, ENTRY_ROWS) + ENTRY_ROWS - 1) / ENTRY_ROWS;
}

/* The rows that the picture keeps, whatever else has to go. */
static int32_t least_picture_rows(gw_view *view, int32_t height)
{
    const int32_t whole = gw_diagram_least(gw_host_order(view->host)).y;
    const int32_t others = is_held(view) ? 0 : 4;
    if (whole > 0 && whole + others <= height) {
        return whole;
    }
    return height >= USUAL_PICTURE_ROWS + 6 ? USUAL_PICTURE_ROWS
                                            : GW_MIN(LEAST_TREE_ROWS, height / 2);
}

/* The side pane gives way where the graph needs the width, until the user goes through its list. */
static int32_t side_columns(gw_view *view, const gw_walked *walked, int32_t width)
{
    const gw_walk_state *const state = view->state;
    const uint32_t order = walked->facts->walk.order;
    const int32_t columns = gw_walk_side_columns(order, width) + 2;
    const bool fits = gw_diagram_least(order).x + 2 + columns <= width;
    return count_shown(&walked->display, SIDE_PARTS) > 0 &&
                   (state->browsing || (fits && !state->enlarged))
               ? columns
               : 0;
}

static layout lay_out(gw_view *view, const gw_walked *walked, gw_area area, int32_t wanted)
{
    const gw_walk_state *const state = view->state;
    const int32_t side = side_columns(view, walked, area.width);
    const int32_t least = least_picture_rows(view, area.height);
    int32_t spare = area.height - least;
    layout l = {0};
    if (spare > 0 && (side == 0 || !is_held(view) || spare > wanted + (wanted > 0))) {
        l.news = gw_area_inside(gw_area_cut_top(&area, 1));
        spare--;
    }
    l.path_at_side = side > 0 && is_held(view) && wanted > spare &&
                     gw_host_order(view->host) <= 4 &&
                     (walked->display.marked_parts & GW_PART_TABLE) == 0;
    wanted = l.path_at_side ? GW_MIN(count_shown(&walked->display, ALGEBRA_PARTS), 4) : wanted;
    const bool ruled = !is_held(view) || (wanted > 0 && spare > wanted);
    l.entries = gw_area_inside(
        gw_area_cut_bottom(&area, state->enlarged ? 0 : GW_MIN(wanted, spare - ruled)));
    l.rule = gw_area_cut_bottom(&area, ruled);
    l.side = gw_area_cut_right(&area, side);
    gw_area_cut_top(&area,
                    area.height > GW_MAX(least, gw_diagram_least(gw_host_order(view->host)).y) +
                                      2); /* a gap under the news */
    l.picture = gw_area_inside(area);
    return l;
}

static void write_entries(gw_entries *entries, void *data)
{
    const gw_walked *const walked = data;
    entries->display = walked->display;
    gw_entries_of_walk(entries, walked->facts, walked->state, NULL);
}

static void write_algebra(gw_entries *entries, void *data)
{
    const gw_walked *const walked = data;
    entries->display = walked->display;
    gw_entries_of_algebra(entries, walked->facts, NULL);
}

/* The walk and its labels, in a pane too narrow for a column of names. */
static void draw_path(gw_area *area, const gw_walked *walked)
{
    gw_entries entries = {.width = GW_WHOLE, .display = walked->display};
    gw_entries_of_path(&entries, walked->facts, NULL);
    for (const gw_entry *entry = entries.items; entry < entries.items + entries.count; entry++) {
        gw_buffer text = {0};
        gw_putf(&text, "%s %s", entry->name, gw_buffer_text(&entry->value));
        const int32_t rows = gw_draw_wrapped(
            *area, 0, entry->marked ? GW_ROLE_MARKED : GW_ROLE_PLAIN, gw_buffer_text(&text));
        if (entry->kind == GW_ENTRY_LABELS && !entry->marked && rows == 1) {
            gw_draw_labels(*area, 0, 0, text.data, text.length);
        }
        gw_area_cut_top(area, rows);
        gw_buffer_clear(&text);
    }
    gw_area_cut_top(area, entries.count > 0);
    gw_entries_clear(&entries);
}

static void draw_side(gw_view *view, const gw_walked *walked, const layout *l)
{
    gw_area area = l->side;
    gw_draw_down(area, 0, 0, area.height, GW_ROLE_MUTED, L'│');
    gw_draw_glyph(l->rule, area.x - l->rule.x, 0, GW_ROLE_MUTED, L'┴');
    gw_area_cut_left(&area, 2);
    if (l->news.height == 0) {
        gw_walk_draw_news(gw_area_cut_top(&area, 1), walked, false);
    }
    gw_walk_draw_vertex(&area, walked);
    if (l->path_at_side) {
        draw_path(&area, walked);
    }
    const int32_t table_rows = 1 + (int32_t)GW_MIN(gw_gamma_size(walked->facts->walk.order), 15);
    if (!gw_display_shows(&walked->display, GW_PART_TABLE)) {
        gw_walk_draw_legend(area, walked);
        return;
    }
    if (area.height > table_rows + gw_walk_legend_rows(walked)) {
        gw_walk_draw_legend(gw_area_cut_bottom(&area, gw_walk_legend_rows(walked)), walked);
        gw_area_cut_bottom(&area, 1);
    }
    if (area.height >= 2) {
        gw_walk_draw_table(area, walked, view->state);
    }
}

/* Returns whether nothing of it is cut off. */
static bool draw_picture(gw_view *view, const gw_walked *walked, gw_area area)
{
    const gw_walk_state *const state = view->state;
    if (walked->facts->walk.order > GW_DIAGRAM_ORDER_MAX) {
        gw_picture_neighbourhood(area, walked);
        return true;
    }
    return gw_picture_walk(area, walked,
                           state->browsing ? (uint32_t)state->vertices.cursor + 1
                                           : gw_walk_end(&walked->facts->walk));
}

/* Says on the rule which keys bring what the window leaves out. */
static void draw_keys_to_more(gw_view *view, const gw_walked *walked, const layout *l, bool whole,
                              bool all_values)
{
    const gw_walk_state *const state = view->state;
    const bool list_is_cut =
        is_beginning(view) ||
        (gw_display_shows(&walked->display, GW_PART_TABLE) &&
         (l->side.width == 0 || state->vertices.rows < gw_gamma_size(walked->facts->walk.order)));
    const struct {
        bool applies;
        const char *text;
    } hints[] = {{state->enlarged, "G back to the values"},
                 {!state->enlarged && !whole, "G more of the graph"},
                 {!whole || list_is_cut, "Up/Down other vertices"},
                 {!state->enlarged && !all_values, "v every value in full"}};
    int32_t x = l->rule.width - 1;
    for (size_t i = GW_COUNT(hints); i-- > 0;) {
        const int32_t columns = (int32_t)strlen(hints[i].text) + 2;
        if (hints[i].applies && columns < x) {
            /* Each keeps clear of where the side pane's line meets the rule. */
            const int32_t joint = l->side.x - l->rule.x;
            x = l->side.width > 0 && joint < x && joint >= x - columns ? joint - 1 : x;
            x -= columns + 1;
            gw_drawf(l->rule, x + 1, 0, GW_ROLE_PLAIN, " %s ", hints[i].text);
        }
    }
}

static void draw(gw_view *view, gw_area area)
{
    gw_host *const host = view->host;
    gw_walked walked = {.state = gw_host_state(host), .facts = gw_host_walk_facts(host)};
    walked.display = gw_display_for_walk(walked.facts, gw_host_display(host));
    const bool welcome = is_first_screen(view);
    walked.display.hidden |= welcome ? LATER_PARTS : 0;
    walked.display.hidden |= is_beginning(view) ? GW_PART_TABLE : 0;
    const layout l = lay_out(view, &walked, area,
                             welcome ? ENTRY_ROWS : wanted_entry_rows(&walked, area.height));
    gw_draw_rule(l.rule, 0, "");
    if (l.side.width > 0) {
        draw_side(view, &walked, &l);
    }
    const bool whole = draw_picture(view, &walked, l.picture);
    bool all_values = true;
    if (welcome) {
        gw_walk_draw_welcome(l.news, l.entries, gw_host_order(host));
    } else {
        const bool offers = l.side.width == 0 && gw_display_shows(&walked.display, GW_PART_ARCS);
        gw_area news = l.news;
        gw_area_cut_left(&news, gw_walk_draw_news(news, &walked, !offers) + 1);
        if (offers) {
            gw_walk_draw_offers(news, &walked);
        }
        all_values =
            !gw_draw_entries(l.entries, l.path_at_side ? write_algebra : write_entries, &walked);
    }
    draw_keys_to_more(view, &walked, &l, whole, all_values);
}

static void hint(gw_buffer *out, gw_view *view)
{
    const gw_route *const route = &gw_host_state(view->host)->route;
    if (route->position < route->length) {
        gw_put(out, "Space takes the route's next arc (*), Left goes back, and p plays.");
    } else if (route->position + 1 == gw_gamma_size(route->order)) {
        gw_put(out, "Home rewinds this cycle, Space steps along it, and p plays it. 3 shows the "
                    "working.");
    } else if (gw_state_has_kept(gw_host_state(view->host))) {
        gw_put(out,
               "Walk on with r and b, or g, until you are stuck. Then k keeps that cycle too.");
    } else if (!is_first_screen(view)) {
        gw_put(out, "Press r for the red arc or b for the blue one, and visit every vertex once.");
    }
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
    state->begun = true;
    state->changes++;
}

const gw_view_kind gw_view_walk = {
    .name = "Walk",
    .guide =
        "The top row says what has just happened. In the graph, <A> is where you are, [A] has been "
        "visited, and (A) not yet. A blue arc has one stroke and a red arc two. An arc that you "
        "have walked is heavy and carries its label, and the latest is filled with its colour. A "
        "kept cycle has vertices {A} in a colour of its own, and thin arcs. A dotted arc is one "
        "that the walk has not used and cannot use now.\n\n"
        "At the side are the arcs into and out of your vertex, and then those of all vertices.\n\n"
        "Below is what follows from the walk. Grey values may still change. From n = 6 the graph "
        "is too large to draw, and gives way to the arcs ahead and a map of what is visited.",
    .keys = gw_walk_keys,
    .state_size = sizeof(gw_walk_state),
    .needs_every_row = true,
    .hint = hint,
    .draw = draw,
    .summarise = summarise,
    .move = move,
    .changed = changed};
