/* The row, laid out as a sum by hand: the row before the arc, shifted, plus F, and the result. */
#include "gammawalk/tui/pictures/algebra.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/figure/diagram.h"

#include <string.h>

enum {
    GAP_CELLS = 3,
    REMARK_COLUMNS = 21,
    NARROW_COLUMNS = 27, /* for the row of order 4 beside its graph */
    LEAST_GRAPH_ROWS = 7,
    MOST_GRAPH_ROWS = 27,
    MOST_GRAPH_COLUMNS = 100
};

/* The lines of the sum. */
enum { SCALE, BEFORE, SHIFTED, ADDED, NOW, FALLEN, LINES };

/* Those lines and two sentences. */
enum { SUM_ROWS = LINES + 2 };

typedef struct {
    gw_area area;
    const gw_row_move *move;
    const gw_display *display;
    size_t head;   /* the places before the last n */
    size_t cells;  /* that those take; if that is fewer, a gap stands in their middle */
    int32_t left;  /* the column of the first cell */
    int32_t pitch; /* the columns for each cell */
} sheet;

/* The bar stands before cell `cells`. */
static int32_t column_of(const sheet *s, size_t cell)
{
    return s->left + ((int32_t)cell + (cell >= s->cells)) * s->pitch;
}

static int32_t remark_column(const sheet *s)
{
    return column_of(s, s->cells + s->move->order) + s->pitch;
}

static sheet lay_out(gw_area area, const gw_row_move *move, const gw_display *display)
{
    const int32_t places = (int32_t)move->now.places.length;
    const int32_t name = (int32_t)GW_MAX(gw_digits((uint64_t)places), 2) + 4;
    sheet s = {area, move, display, .head = (size_t)places - move->order};
    s.pitch = name + 5 + 2 * (places + 1) + 2 + (int32_t)strlen("15") <= area.width ? 2 : 1;
    s.left = name + (area.width > 2 * NARROW_COLUMNS ? 5 : 3);
    const int32_t room = area.width - s.left - (int32_t)move->order - 1;
    s.cells = (int32_t)s.head * s.pitch <= room
                  ? s.head
                  : (size_t)GW_MAX(room - REMARK_COLUMNS, GAP_CELLS + 2);
    return s;
}

/* The place in a cell, or SIZE_MAX within the gap. */
static size_t place_in(const sheet *s, size_t cell)
{
    const size_t before_gap = (s->cells - GAP_CELLS + 1) / 2;
    if (s->cells == s->head || cell < before_gap) {
        return cell;
    }
    return cell < before_gap + GAP_CELLS ? SIZE_MAX : cell + s->head - s->cells;
}

/* `row` is NULL for the ones of F. The last n cells have the role `end`. */
static void draw_cells(const sheet *s, int32_t y, const gw_row *row, gw_role role, gw_role end)
{
    const size_t count = s->cells + s->move->order;
    for (size_t cell = 0; cell < count; cell++) {
        const size_t place = place_in(s, cell);
        const bool is_hidden = row != NULL && cell < s->cells && !gw_display_shows_row(s->display);
        const uint32_t code = place == SIZE_MAX ? '.'
                              : is_hidden       ? L'░'
                              : row != NULL     ? (uint32_t)gw_row_digit(row, place)
                                                : '1';
        const bool is_bit = code == '0' || code == '1';
        gw_draw_glyph(s->area, column_of(s, cell), y,
                      cell >= s->cells ? end
                      : is_bit         ? role
                                       : GW_ROLE_MUTED,
                      code);
        if (cell >= s->cells && cell + 1 < count) {
            gw_draw_across(s->area, column_of(s, cell) + 1, y, s->pitch - 1, end, ' ');
        }
    }
    gw_draw_glyph(s->area, column_of(s, s->cells) - s->pitch, y, GW_ROLE_MUTED, L'│');
}

/* A remark is left out unless it fits. */
static void draw_remark(const sheet *s, int32_t y, gw_role role, const char *text)
{
    if (remark_column(s) + (int32_t)strlen(text) <= s->area.width) {
        gw_draw_text(s->area, remark_column(s), y, role, text);
    }
}

static void draw_row(const sheet *s, int32_t y, const gw_row *row, size_t arcs)
{
    const bool is_now = row == &s->move->now;
    const bool is_least = row->is_least && gw_display_shows_row(s->display);
    const gw_role role = !is_now ? GW_ROLE_PLAIN : is_least ? GW_ROLE_CHOSEN : GW_ROLE_STRONG;
    gw_buffer text = {0};
    gw_phrase_row_name(&text, arcs);
    gw_draw_text(s->area, 0, y,
                 is_now ? gw_unless_marked(role, s->display, GW_PART_GENERATOR) : role, text.data);
    draw_cells(s, y, row, role, is_now ? GW_ROLE_CURSOR : role);
    gw_buffer_reset(&text);
    gw_putf(&text, "vertex %u%s", row->vertex, is_least ? ": c_H" : "");
    if (remark_column(s) + (int32_t)text.length > s->area.width) {
        gw_buffer_reset(&text);
        gw_put_number(&text, row->vertex);
    }
    draw_remark(s, y, role, text.data);
    gw_buffer_clear(&text);
}

static void draw_scale(const sheet *s)
{
    const uint32_t order = s->move->order;
    const int32_t last = column_of(s, s->cells + order - 1);
    const int32_t end =
        gw_drawf(s->area, s->left, SCALE, GW_ROLE_MUTED, "x^%zu", s->head + order - 1);
    if (end < column_of(s, s->cells) && column_of(s, s->cells) + 3 < last) {
        gw_drawf(s->area, column_of(s, s->cells), SCALE, GW_ROLE_MUTED, "x^%u", order - 1);
    }
    gw_draw_glyph(s->area, last, SCALE, GW_ROLE_MUTED, '1');
}

static void draw_shift(const sheet *s)
{
    const gw_row_move *const move = s->move;
    const bool label = gw_bits_get(&move->fallen, move->arcs - 1);
    const bool is_roomy = s->area.width > 2 * NARROW_COLUMNS;
    const int32_t x = s->left - (is_roomy ? 5 : 3);
    gw_draw_text(s->area, 0, SHIFTED, GW_ROLE_PLAIN, "shift");
    gw_draw_glyph(s->area, x, SHIFTED, gw_filled_arc_role(label), label ? '1' : '0');
    gw_draw_text(s->area, x + 1 + is_roomy, SHIFTED, gw_arc_role(label, true), "<─");
    draw_cells(s, SHIFTED, &move->shifted, GW_ROLE_PLAIN, GW_ROLE_PLAIN);
    draw_remark(s, SHIFTED, gw_arc_role(label, true),
                label ? "a 1 falls off: red" : "a 0 falls off: blue");
    if (label) {
        gw_draw_text(s->area, 0, ADDED, GW_ROLE_RED, "+ F");
        gw_draw_glyph(s->area, x, ADDED, GW_ROLE_RED_MUTED, '1');
        draw_cells(s, ADDED, NULL, GW_ROLE_RED_MUTED, GW_ROLE_RED_MUTED);
        draw_remark(s, ADDED, GW_ROLE_RED, "every bit flips");
    } else {
        gw_draw_text(s->area, s->left, ADDED, GW_ROLE_MUTED, "no F to add");
    }
}

/* The latest labels, as many as there is room for. */
static void draw_fallen(const sheet *s)
{
    const gw_bits *const fallen = &s->move->fallen;
    const size_t room = (size_t)GW_MAX((s->area.width - s->left) / s->pitch, GAP_CELLS + 1);
    const size_t first = fallen->length - GW_MIN(fallen->length, room);
    gw_draw_text(s->area, 0, FALLEN, gw_unless_marked(GW_ROLE_PLAIN, s->display, GW_PART_LABELS),
                 "fell off");
    for (size_t i = first; i < fallen->length; i++) {
        const bool label = gw_bits_get(fallen, i);
        const bool is_gap = first > 0 && i < first + GAP_CELLS;
        gw_draw_glyph(s->area, s->left + (int32_t)(i - first) * s->pitch, FALLEN,
                      is_gap ? GW_ROLE_MUTED : gw_arc_role(label, true),
                      is_gap ? '.' : (uint32_t)'0' + label);
    }
    if (fallen->length <= s->cells + s->move->order) {
        draw_remark(s, FALLEN, GW_ROLE_MUTED, "the labels so far");
    }
}

static void draw_sum(gw_area area, const gw_row_move *move, const gw_display *display)
{
    const sheet s = lay_out(area, move, display);
    const bool shows_arc = move->arcs > 0 && gw_display_shows(display, GW_PART_LABELS);
    draw_scale(&s);
    if (shows_arc) {
        draw_row(&s, BEFORE, &move->before, move->arcs - 1);
        draw_shift(&s);
        draw_fallen(&s);
    }
    draw_row(&s, shows_arc ? NOW : BEFORE, &move->now, move->arcs);

    gw_buffer shift = {0};
    gw_buffer outlook = {0};
    gw_phrase_row_shift(&shift, move, display);
    gw_phrase_row_outlook(&outlook, move, display);
    const int32_t spare = area.height - LINES - gw_rows_for(outlook.data, area.width) -
                          gw_rows_for(gw_buffer_text(&shift), area.width);
    int32_t y = (shows_arc ? LINES : SHIFTED) + (spare > 0 || !shows_arc);
    if (spare >= 0 || !shows_arc) {
        y = gw_draw_wrapped(area, y, GW_ROLE_PLAIN, gw_buffer_text(&shift));
    }
    gw_draw_wrapped(area, y,
                    move->now.is_least && gw_display_shows_row(display) ? GW_ROLE_CHOSEN
                                                                        : GW_ROLE_PLAIN,
                    outlook.data);
    gw_buffer_clear(&shift);
    gw_buffer_clear(&outlook);
}

/* Cuts the place for Gamma_n off the area: above the row if the whole graph fits there, or else
 * beside it if it fits there, or else whatever can be spared above. It may be empty. */
static gw_area cut_graph(gw_area *area, uint32_t order)
{
    const gw_cell least = gw_diagram_least(order);
    const int32_t spare = area->height - SUM_ROWS;
    if (order > GW_DIAGRAM_ORDER_MAX) {
        return (gw_area){0};
    }
    if (spare < least.y && area->height >= least.y && area->width > least.x + NARROW_COLUMNS) {
        const gw_area graph = gw_area_cut_left(area, least.x);
        gw_area_cut_left(area, area->width > NARROW_COLUMNS + 1 ? 2 : 1);
        return graph;
    }
    if (spare < GW_MIN(least.y, LEAST_GRAPH_ROWS)) {
        return (gw_area){0};
    }
    const int32_t air = GW_MAX(GW_MIN(spare - least.y, 2), 0);
    gw_area graph =
        gw_area_cut_top(area, GW_MIN(spare - air, GW_MIN(2 * least.y, MOST_GRAPH_ROWS)));
    gw_area_cut_top(area, air > 0);
    return gw_area_cut_left(&graph, MOST_GRAPH_COLUMNS);
}

int32_t gw_picture_row_rows(uint32_t order, int32_t most)
{
    const int32_t graph = gw_diagram_least(order).y;
    if (graph > 0 && most >= graph) {
        return GW_MIN(most, graph + SUM_ROWS + 3);
    }
    return GW_MAX(GW_MIN(most, SUM_ROWS), LINES + 1);
}

void gw_picture_row(gw_area area, const gw_walked *walked)
{
    gw_row_move move = {0};
    gw_row_move_of(&move, walked->state);
    const gw_area graph = cut_graph(&area, move.order);
    if (graph.height > 0) {
        gw_walked at_row = *walked;
        at_row.here = move.now.vertex;
        gw_picture_walk(graph, &at_row, at_row.here);
    }
    draw_sum(area, &move, &walked->display);
    gw_row_move_clear(&move);
}
