/* One arc as a sum in columns: the row before it, that row shifted, F if a 1 fell off, and the new
 * row. The bit that falls off stands in a column of its own, left of place 0. */
#include "gammawalk/text/figure/scenes.h"

#include "scene_parts.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/paper/row.h"
#include "gammawalk/text/figure/sketch.h"
#include "gammawalk/text/write.h"

#include <math.h>

/* The most places that are all drawn, and those that a longer row gets. */
enum { WHOLE_MAX = 30, PLACES_WITH_GAP = 23, TAPE_BITS = 31 };

/* In pixels: the width that the places should take, and the level of each line. */
enum { ROW_WIDTH = 400, HALF_HEIGHT = 17, SIDE_GAP = 12 };
enum { POWERS = -34, BEFORE = 0, SHIFTED = 62, ADDED = 96, AFTER = 142, TAPE = 194 };

static const gw_look PLACE = {"place", GW_INK, .width = 1.5};
static const gw_look VERTEX_PLACE = {"vertex place", GW_INK, 0xdcefe2, .width = 1.5};
static const gw_look DIGIT = {"digit", GW_INK, .size = GW_TYPE_LARGE};
static const gw_look UNKNOWN = {"unknown digit", 0x8c8c8c, .size = GW_TYPE_LARGE};
static const gw_look VERTEX = {"vertex text", GW_INK_GREEN, .size = GW_TYPE_NODE, .bold = true};

typedef struct {
    gw_scene *scene;
    uint32_t order;
    size_t length;  /* of a row */
    size_t columns; /* fewer than that if there is a gap */
    double pitch;
} drawing;

static size_t place_at(const drawing *d, size_t column)
{
    return gw_sketch_cell_at(column, d->columns, d->length);
}

/* Column -1 is that of the bit that falls off. */
static gw_point point(const drawing *d, double column, double y)
{
    return (gw_point){column * d->pitch - (column < 0 ? 6 : 0), y};
}

static gw_point left_of(const drawing *d, double y)
{
    return (gw_point){-1.5 * d->pitch - SIDE_GAP, y};
}

static gw_point right_of(const drawing *d, double y)
{
    return (gw_point){((double)d->columns - 0.5) * d->pitch + SIDE_GAP, y};
}

static void draw_digit(const drawing *d, size_t column, double y, char digit)
{
    const gw_point at = point(d, (double)column, y);
    if (place_at(d, column) != SIZE_MAX) {
        gw_scene_text(d->scene, digit == '?' ? UNKNOWN : DIGIT, at, GW_AROUND_POINT, "%c", digit);
    } else if (place_at(d, column - 1) == SIZE_MAX && place_at(d, column + 1) == SIZE_MAX) {
        gw_scene_text(d->scene, GW_LOOK_TEXT, at, GW_AROUND_POINT, GW_SCENE_GAP);
    }
}

static void draw_powers(const drawing *d, double y)
{
    gw_buffer term = {0};
    for (size_t column = 0; column < d->columns; column++) {
        const size_t place = place_at(d, column);
        if (place == 0 || place == d->length - d->order || place == d->length - 1) {
            gw_buffer_reset(&term);
            gw_write_term(&term, d->length - 1 - place, GW_POLY_TERMS);
            gw_scene_text(d->scene, GW_LOOK_TEXT, point(d, (double)column, y), GW_AROUND_POINT,
                          "$%s$", term.data);
        }
    }
    gw_buffer_clear(&term);
}

static void draw_row(const drawing *d, const gw_row *row, size_t arcs, double y)
{
    gw_buffer name = {0};
    if (arcs > 0) {
        gw_write_term(&name, arcs, GW_POLY_TERMS);
        gw_put_char(&name, ' ');
    }
    gw_scene_text(d->scene, GW_LOOK_TEXT, left_of(d, y), GW_UP_TO_POINT, "$%sg%s$",
                  gw_buffer_text(&name), row->is_least ? " = c_H" : "");
    for (size_t column = 0; column < d->columns; column++) {
        const size_t place = place_at(d, column);
        if (place != SIZE_MAX) {
            gw_scene_box(d->scene, place + d->order >= d->length ? VERTEX_PLACE : PLACE,
                         gw_box_around(point(d, (double)column, y), d->pitch / 2, HALF_HEIGHT),
                         NULL);
        }
        draw_digit(d, column, y, gw_row_digit(row, place != SIZE_MAX ? place : 0));
    }
    gw_scene_text(d->scene, VERTEX, right_of(d, y), GW_FROM_POINT, "vertex %u", row->vertex);
    gw_buffer_clear(&name);
}

static void draw_arc(const drawing *d, const gw_row *before, bool label)
{
    const gw_point fallen = point(d, -1, SHIFTED);
    gw_scene_box(d->scene, GW_LOOK_HIGHLIGHT, gw_box_around(fallen, d->pitch / 2, HALF_HEIGHT),
                 NULL);
    gw_scene_bit(d->scene, fallen, label);
    gw_scene_line(d->scene, GW_LOOK_ARROW, point(d, 0, BEFORE + HALF_HEIGHT),
                  (gw_point){fallen.x + 4, SHIFTED - HALF_HEIGHT});
    gw_scene_text(d->scene, GW_LOOK_TEXT, left_of(d, SHIFTED), GW_UP_TO_POINT, "shift");
    gw_scene_text(d->scene, GW_LOOK_STRONG, right_of(d, SHIFTED), GW_FROM_POINT, "%d falls off",
                  label);
    for (size_t column = 0; column < d->columns; column++) {
        const size_t place = place_at(d, column);
        draw_digit(d, column, SHIFTED,
                   (char)(place < d->length - 1 ? gw_row_digit(before, place + 1) : '0'));
        if (label) {
            draw_digit(d, column, ADDED, '1');
        }
    }
    if (label) {
        gw_scene_text(d->scene, GW_LOOK_TEXT, left_of(d, ADDED), GW_UP_TO_POINT, "add $F$");
        gw_scene_text(d->scene, DIGIT, point(d, -1, ADDED), GW_AROUND_POINT, "1");
    }
    gw_scene_text(d->scene, GW_LOOK_TEXT, right_of(d, ADDED), GW_FROM_POINT,
                  label ? "all bits flip" : "no bit flips");
}

static void draw_step(const drawing *d, const gw_walk *route, const gw_poly *given, size_t arcs)
{
    gw_row row = {0};
    draw_powers(d, POWERS);
    if (arcs > 0) {
        gw_row_after(&row, route, given, arcs - 1);
        draw_row(d, &row, arcs - 1, BEFORE);
        draw_arc(d, &row, gw_bits_get(&route->labels, arcs - 1));
    }
    gw_row_after(&row, route, given, arcs);
    draw_row(d, &row, arcs, arcs > 0 ? AFTER : BEFORE);
    if (arcs > 0) {
        const size_t room = GW_MIN(d->columns + 6, TAPE_BITS);
        gw_scene_tape(d->scene, (gw_point){-1.5 * d->pitch, TAPE},
                      (gw_tape){"labels", &route->labels, arcs - GW_MIN(arcs, room), arcs, true});
    }
    gw_row_clear(&row);
}

void gw_scene_of_row(gw_scene *out, const gw_walk *route, const gw_poly *given, gw_moves arcs)
{
    drawing d = {out, route->order, .length = gw_gamma_size(route->order) - 1};
    d.columns = d.length <= WHOLE_MAX ? d.length : PLACES_WITH_GAP;
    d.pitch = 2 * round(fmax(fmin(ROW_WIDTH / (double)d.columns, 40), 20) / 2);
    for (size_t arc = arcs.first; arc <= arcs.last; arc++) {
        gw_scene_begin_step(out);
        draw_step(&d, route, given, arc);
    }
    gw_putf(&out->title, "The row $x^i g$ modulo $F$ walks Gamma_%u", route->order);
    gw_scene_finish(out,
                    "The shaded places are the vertex. The bits that fall off are the labels.");
}
