/* A register is laid out with its output on the left, and mirrored if the output is on the right.
 * Each row of wires above the cells makes one part of the feedback: the top row the sum of the
 * tapped cells, and each other row a product. */
#include "gammawalk/text/figure/scenes.h"

#include "scene_parts.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/figure/sketch.h"
#include "gammawalk/text/write.h"
#include "gammawalk/text/write_register.h"

#include <math.h>

/* The most cells that are all drawn, and the places that a longer register gets. */
enum { WHOLE_MAX = 32, PLACES_WITH_GAP = 15, GALOIS_WHOLE_MAX = 16, GALOIS_PLACES_WITH_GAP = 11 };

/* In pixels. */
enum { CELLS_WIDTH = 480, HALF_HEIGHT = 24, WIRE_ROW = 34, GATE = 10, LEAD = 38, TEXT_ROW = 36 };

enum { PRODUCTS_MAX = 4, TAPE_BITS = 24, FORMULA_COLUMNS = 48, SUM_COLUMNS = 26 };

static const gw_look CELL = {"cell", GW_INK, .width = 2};
static const gw_look USED_CELL = {"tapped cell", GW_INK, 0xdcefe2, .width = 2};
static const gw_look WIRE = {"wire", GW_INK_GREEN, .width = 2};
static const gw_look WIRE_END = {"wire with head", GW_INK_GREEN, .width = 2, .head = 10};
static const gw_look GATE_RIM = {"gate", GW_INK_GREEN, GW_PAPER, .width = 2, .radius = GATE};
static const gw_look FEEDBACK_BOX = {"feedback", GW_INK_GREEN, GW_PAPER, .width = 2,
                                     .size = GW_TYPE_NODE};

typedef struct {
    gw_scene *scene;
    const gw_register *r;
    size_t cells;
    size_t places; /* fewer than the cells if there is a gap */
    double pitch;
    double half_width; /* of a cell; in the Galois form, gates stand between the cells */
    double end;        /* the cells reach from -end to end */
    double top;        /* the level of the top wire */
} drawing;

static gw_point point(const drawing *d, double x, double y)
{
    return (gw_point){d->r->style.output_right ? -x : x, y};
}

static size_t cell_at(const drawing *d, size_t place)
{
    return gw_sketch_cell_at(place, d->places, d->cells);
}

static double x_of(const drawing *d, size_t place)
{
    return (double)place * d->pitch + d->half_width - d->end;
}

static bool is_tapped(const drawing *d, size_t cell)
{
    return cell != SIZE_MAX && gw_bits_get(&d->r->taps, cell);
}

/* In the Galois form only the output cell drives the feedback. */
static bool is_used(const drawing *d, size_t cell)
{
    if (d->r->style.galois) {
        return cell == 0;
    }
    return is_tapped(d, cell) ||
           (cell < GW_RULE_STAGES_MAX && (gw_terms_variables(&d->r->others) >> cell & 1U));
}

static void draw_wire(const drawing *d, gw_look look, gw_point from, gw_point to)
{
    gw_scene_line(d->scene, look, point(d, from.x, from.y), point(d, to.x, to.y));
}

/* A circle with a + or, for a product, with an x. */
static void draw_gate(const drawing *d, double x, double y, bool product)
{
    const gw_point arm = product ? (gw_point){0.7 * GATE, 0.7 * GATE} : (gw_point){GATE, 0};
    gw_scene_disc(d->scene, GATE_RIM, point(d, x, y), NULL);
    draw_wire(d, WIRE, (gw_point){x - arm.x, y - arm.y}, (gw_point){x + arm.x, y + arm.y});
    draw_wire(d, WIRE, (gw_point){x - arm.y, y + arm.x}, (gw_point){x + arm.y, y - arm.x});
}

/* From the top wire at x round the far end, and into the last cell. */
static void draw_return(const drawing *d, double x)
{
    const double far = d->end + LEAD;
    const gw_point corners[] = {point(d, x, d->top), point(d, far, d->top), point(d, far, 0),
                                point(d, d->end, 0)};
    gw_scene_path(d->scene, WIRE_END, corners, GW_COUNT(corners));
}

static void draw_constant(const drawing *d, double x, double y, bool bit)
{
    gw_scene_text(d->scene, GW_LOOK_TEXT, point(d, x, y), GW_AROUND_POINT, "%d", bit);
}

static void draw_taps(const drawing *d)
{
    bool first = true;
    for (size_t place = 0; place < d->places; place++) {
        const double x = x_of(d, place);
        if (!is_tapped(d, cell_at(d, place))) {
            continue;
        }
        draw_wire(d, first ? WIRE : WIRE_END, (gw_point){x, -HALF_HEIGHT},
                  (gw_point){x, d->top + (first ? -1 : GATE)});
        if (first) {
            draw_return(d, x);
        } else {
            draw_gate(d, x, d->top, false);
        }
        first = false;
    }
    if (first) { /* no tapped cell is in sight */
        const bool none = gw_bits_weight(&d->r->taps) == 1;
        draw_return(d, none ? d->end : 0);
        gw_scene_text(d->scene, GW_LOOK_TEXT, point(d, (none ? d->end : 0) - 16, d->top),
                      GW_AROUND_POINT, none ? "0" : GW_SCENE_GAP);
    }
}

/* A product has a gate on the wire from each of its factors. The empty product is 1. */
static void draw_product(const drawing *d, uint64_t term, double y)
{
    const double far = d->end + LEAD;
    const double start = term == 0 ? d->end : x_of(d, (size_t)__builtin_ctzll(term));
    draw_wire(d, WIRE_END, (gw_point){start, y}, (gw_point){far - GATE, y});
    draw_gate(d, far, y, false);
    if (term == 0) {
        draw_constant(d, start - GATE, y, true);
    }
    for (uint64_t rest = term; rest != 0; rest &= rest - 1) {
        const double x = x_of(d, (size_t)__builtin_ctzll(rest));
        draw_wire(d, WIRE, (gw_point){x, -HALF_HEIGHT}, (gw_point){x, y});
        draw_gate(d, x, y, true);
    }
}

static void draw_box(const drawing *d)
{
    enum { HALF_BOX = 15 };
    gw_buffer name = {0};
    draw_return(d, d->end);
    for (size_t place = 0; place < d->places; place++) {
        if (is_used(d, cell_at(d, place))) {
            draw_wire(d, WIRE_END, (gw_point){x_of(d, place), -HALF_HEIGHT},
                      (gw_point){x_of(d, place), d->top + HALF_BOX});
        }
    }
    gw_put_counted(&name, gw_bits_weight(&d->r->taps) - 1 + d->r->others.count, "term");
    gw_scene_box(d->scene, FEEDBACK_BOX, gw_box_around((gw_point){0, d->top}, d->end, HALF_BOX),
                 name.data);
    gw_buffer_clear(&name);
}

/* The top wire takes the bit that goes out to a gate on the way into each tapped cell. */
static void draw_galois_wires(const drawing *d)
{
    const double branch = -d->end - LEAD / 2.0;
    double last = branch;
    for (size_t place = 0; place + 1 < d->places; place++) {
        const size_t cell = cell_at(d, place);
        const double x = x_of(d, place) + d->pitch / 2;
        const double half = d->pitch / 2 - d->half_width;
        if (cell == SIZE_MAX) {
            continue;
        }
        draw_wire(d, GW_LOOK_ARROW, (gw_point){x + half, 0}, (gw_point){x - half, 0});
        if (gw_bits_get(&d->r->taps, d->cells - 1 - cell)) {
            draw_wire(d, WIRE_END, (gw_point){x, d->top}, (gw_point){x, -GATE});
            draw_gate(d, x, 0, false);
            last = x;
        }
    }
    if (gw_bits_get(&d->r->taps, 0)) {
        draw_return(d, last);
    } else {
        draw_wire(d, WIRE_END, (gw_point){d->end + LEAD, 0}, (gw_point){d->end, 0});
        draw_constant(d, d->end + LEAD + GATE, 0, false);
    }
    if (gw_bits_weight(&d->r->taps) > 1) {
        const gw_point corners[] = {point(d, branch, 0), point(d, branch, d->top),
                                    point(d, last, d->top)};
        gw_scene_path(d->scene, WIRE, corners, GW_COUNT(corners));
    }
}

/* A cell of the Galois form is named by the power of x that it holds. */
static void draw_name(const drawing *d, size_t place, size_t cell)
{
    enum { DIGIT = 8, LETTER = 12 };
    gw_buffer name = {0};
    if (d->r->style.galois) {
        gw_write_term(&name, d->cells - 1 - cell, GW_POLY_TERMS);
    } else {
        gw_putf(&name, "x%zu", cell);
    }
    const bool crowded = LETTER + DIGIT * gw_digits(d->cells - 1) > d->pitch;
    if (!crowded || place + 1 == d->places || (place % 4 == 0 && place + 3 < d->places)) {
        gw_scene_text(d->scene, GW_LOOK_TEXT, point(d, x_of(d, place), HALF_HEIGHT + 16),
                      GW_AROUND_POINT, "$%s$", name.data);
    }
    gw_buffer_clear(&name);
}

static void draw_cells(const drawing *d, size_t ticks)
{
    gw_bits state = {0};
    gw_register_state(&state, d->r, ticks);
    for (size_t place = 0; place < d->places; place++) {
        const size_t cell = cell_at(d, place);
        const gw_point at = point(d, x_of(d, place), 0);
        if (cell != SIZE_MAX) {
            gw_scene_box(d->scene, is_used(d, cell) ? USED_CELL : CELL,
                         gw_box_around(at, d->half_width, HALF_HEIGHT), NULL);
            gw_scene_bit(
                d->scene, at,
                gw_bits_get(&state, d->r->style.output_right ? d->cells - 1 - cell : cell));
            draw_name(d, place, cell);
        } else if (cell_at(d, place - 1) == SIZE_MAX && cell_at(d, place + 1) == SIZE_MAX) {
            gw_scene_text(d->scene, GW_LOOK_STRONG, at, GW_AROUND_POINT, GW_SCENE_GAP);
        }
    }
    draw_wire(d, GW_LOOK_ARROW, (gw_point){-d->end, 0}, (gw_point){-d->end - LEAD - 8, 0});
    gw_scene_text(d->scene, GW_LOOK_TEXT, point(d, -d->end - LEAD - 28, 0), GW_AROUND_POINT, "out");
    gw_bits_clear(&state);
}

static size_t places_of(const gw_register *r)
{
    const size_t cells = gw_register_cells(r);
    if (r->style.galois) {
        return cells <= GALOIS_WHOLE_MAX ? cells : GALOIS_PLACES_WITH_GAP;
    }
    return cells <= WHOLE_MAX ? cells : PLACES_WITH_GAP;
}

/* Whether one box stands for the feedback, since its products are too many to draw. */
static bool is_boxed(const gw_register *r)
{
    return r->others.count > (places_of(r) < gw_register_cells(r) ? 0 : PRODUCTS_MAX);
}

static size_t products_drawn(const gw_register *r)
{
    return is_boxed(r) ? 0 : r->others.count;
}

static double top_of(const gw_register *r)
{
    return -HALF_HEIGHT - GATE - WIRE_ROW * (double)(1 + products_drawn(r));
}

bool gw_scene_add_register(gw_scene *scene, const gw_register *r, size_t ticks)
{
    const bool galois = r->style.galois;
    drawing d = {.scene = scene,
                 .r = r,
                 .cells = gw_register_cells(r),
                 .places = places_of(r),
                 .top = top_of(r)};
    const double share = CELLS_WIDTH / fmax((double)d.places, 1);
    d.pitch = 2 * round((galois ? fmax(fmin(share, 100), 46) : fmax(fmin(share, 84), 23)) / 2);
    d.half_width = galois ? fmax(round(d.pitch / 2 - 24), 11) : d.pitch / 2;
    d.end = d.places == 0 ? 0 : (double)(d.places - 1) * d.pitch / 2 + d.half_width;
    if (d.cells == 0) {
        draw_constant(&d, GATE, 0, false);
    } else if (galois) {
        draw_galois_wires(&d);
    } else if (is_boxed(r)) {
        draw_box(&d);
    } else {
        draw_taps(&d);
    }
    for (size_t i = 0; i < products_drawn(r); i++) {
        draw_product(&d, r->others.items[i], d.top + WIRE_ROW * (double)(i + 1));
    }
    draw_cells(&d, ticks);
    return d.places == d.cells;
}

static void write_rule(gw_buffer *out, const gw_register *r)
{
    if (r->style.galois) {
        gw_put(out, "Each tick multiplies by $x$ modulo ");
        gw_put_poly_formula(out, &r->taps, FORMULA_COLUMNS);
    } else {
        gw_put(out, "new bit $= ");
        gw_write_feedback(out, r, FORMULA_COLUMNS);
        gw_put_char(out, '$');
    }
}

static void write_tick(gw_buffer *out, const gw_register *r, size_t ticks)
{
    const bool went_out = gw_bits_get(&r->bits, ticks - 1);
    gw_putf(out, "Tick %zu: %d went out, and ", ticks, went_out);
    if (r->style.galois) {
        gw_put(out, went_out ? "each tap added 1." : "the bits only shifted.");
        return;
    }
    gw_buffer sum = {0};
    if (gw_write_feedback_sum(&sum, r, ticks - 1, SUM_COLUMNS) && sum.length > 1) {
        gw_putf(out, "$%s =$ ", sum.data);
    }
    gw_putf(out, "%d came in.", gw_register_feedback(r, ticks - 1));
    gw_buffer_clear(&sum);
}

/* The tapes begin at one place for all steps, and show the latest bits. */
static void draw_tapes(gw_scene *scene, gw_tape output, gw_tape target, size_t last_tick)
{
    const size_t count = GW_MAX(last_tick, target.name != NULL ? target.bits->length : 0);
    gw_point at = {LEAD - (double)GW_MIN(count, TAPE_BITS) * GW_TAPE_PITCH / 2, 3.2 * TEXT_ROW};
    output.first = target.first = output.end - GW_MIN(output.end, TAPE_BITS);
    target.end = target.first + TAPE_BITS;
    if (last_tick > 0) {
        gw_scene_tape(scene, at, output);
        at.y += TEXT_ROW - 4;
    }
    if (target.name != NULL && target.first < target.bits->length) {
        gw_scene_tape(scene, at, target);
    }
}

void gw_scene_of_register(gw_scene *out, const gw_register *r, const gw_bits *target,
                          const char *target_name, gw_moves ticks)
{
    gw_buffer text = {0};
    for (size_t tick = ticks.first; tick <= ticks.last; tick++) {
        gw_scene_begin_step(out);
        gw_scene_add_register(out, r, tick);
        gw_buffer_reset(&text);
        write_rule(&text, r);
        gw_scene_text(out, GW_LOOK_TEXT, (gw_point){0, top_of(r) - TEXT_ROW}, GW_AROUND_POINT, "%s",
                      text.data);
        if (tick > 0) {
            gw_buffer_reset(&text);
            write_tick(&text, r, tick);
            gw_scene_text(out, GW_LOOK_CAPTION, (gw_point){0, 2.2 * TEXT_ROW}, GW_AROUND_POINT,
                          "%s", text.data);
        }
        draw_tapes(out, (gw_tape){"output", &r->bits, .end = tick, .growing = true},
                   (gw_tape){.name = target_name, .bits = target}, ticks.last);
    }
    gw_scene_finish(
        out, products_drawn(r) > 0
                 ? "A circle with + adds modulo 2. Along a wire, those with x multiply their cells."
                 : "The shaded cells make the feedback. Bits are added modulo 2.");
    gw_buffer_clear(&text);
}
