#include "gammawalk/tui/pictures/register.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/figure/sketch.h"

#include <string.h>

/* The columns left of the cells, for the output, and right of them, for the returning wire. */
enum { LEFT = 8, RIGHT = 7, GAP_PLACES = 3, NAMES = 8 };

typedef struct {
    gw_area area;
    const gw_register *r;
    size_t cells;
    size_t places;    /* fewer than the cells if there is a gap */
    int32_t pitch;    /* the columns from one cell to the next */
    bool boxed;       /* one box stands for the feedback */
    int32_t lid;      /* the row of the cells' top edge */
    int32_t wire;     /* the column of the returning wire */
    uint64_t factors; /* the cells that some product uses */
    gw_bits state;    /* what the cells hold, from cell 0 */
} drawing;

/* The picture is laid out with its output on the left. These draw it, mirrored if the output is on
 * the right. */

static int32_t place_of(const drawing *d, int32_t x, int32_t width)
{
    return d->r->style.output_right ? d->wire + 2 - x - width : x;
}

static void put_across(const drawing *d, int32_t x, int32_t y, int32_t count, gw_role role,
                       uint32_t code)
{
    static const uint32_t pairs[][2] = {{L'┌', L'┐'}, {L'└', L'┘'}, {'<', '>'}};
    uint32_t shown = code;
    for (size_t i = 0; i < GW_COUNT(pairs) && d->r->style.output_right; i++) {
        shown = code == pairs[i][0] ? pairs[i][1] : code == pairs[i][1] ? pairs[i][0] : shown;
    }
    gw_draw_across(d->area, place_of(d, x, count), y, count, role, shown);
}

static void put_glyph(const drawing *d, int32_t x, int32_t y, gw_role role, uint32_t code)
{
    put_across(d, x, y, 1, role, code);
}

static void put_down(const drawing *d, int32_t x, int32_t y, int32_t count, gw_role role,
                     uint32_t code)
{
    gw_draw_down(d->area, place_of(d, x, 1), y, count, role, code);
}

GW_PRINTF(5, 6)
static void put_label(const drawing *d, int32_t x, int32_t y, gw_role role, const char *format, ...)
{
    gw_buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    gw_vputf(&text, format, arguments);
    va_end(arguments);
    gw_draw_text(d->area, place_of(d, x, (int32_t)text.length), y, role, gw_buffer_text(&text));
    gw_buffer_clear(&text);
}

static size_t cell_at(const drawing *d, size_t place)
{
    return gw_sketch_cell_at(place, d->places, d->cells);
}

static int32_t column_of(const drawing *d, size_t place)
{
    return LEFT + (int32_t)place * d->pitch + d->pitch / 2;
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
    return is_tapped(d, cell) || (cell < GW_RULE_STAGES_MAX && ((d->factors >> cell) & 1U));
}

/* "(+)" or "(*)", without the brackets where the cells are narrow. */
static void draw_gate(const drawing *d, int32_t x, int32_t y, char sign)
{
    const bool roomy = d->pitch >= 4 || x == d->wire;
    put_label(d, x - roomy, y, GW_ROLE_CHOSEN, roomy ? "(%c)" : "%c", sign);
}

/* A cell of the Galois form is named by the power of x that it holds, where there is room. */
static void draw_name(const drawing *d, int32_t x, size_t cell)
{
    const size_t power = d->cells - 1 - cell;
    gw_buffer name = {0};
    if (!d->r->style.galois) {
        gw_putf(&name, "x%zu", cell);
    } else if (d->pitch > 4 || d->cells <= 10 || cell == 0 || power == 0) {
        gw_write_term(&name, power, GW_POLY_TERMS);
    }
    put_label(d, x - (name.length > 1), d->lid + 3,
              is_used(d, cell) ? GW_ROLE_STRONG : GW_ROLE_MUTED, "%s", gw_buffer_text(&name));
    gw_buffer_clear(&name);
}

static void draw_cell(const drawing *d, size_t place)
{
    const size_t cell = cell_at(d, place);
    const int32_t x = column_of(d, place);
    const int32_t edge = x - d->pitch / 2;
    if (cell == SIZE_MAX && cell_at(d, place - 1) == SIZE_MAX) {
        return;
    }
    put_glyph(d, edge, d->lid, GW_ROLE_PLAIN, place == 0 ? L'┌' : L'┬');
    put_glyph(d, edge, d->lid + 1, GW_ROLE_PLAIN, L'│');
    put_glyph(d, edge, d->lid + 2, GW_ROLE_PLAIN, place == 0 ? L'└' : L'┴');
    if (cell == SIZE_MAX) {
        put_label(d, x, d->lid + 1, GW_ROLE_MUTED, GW_GAP);
        return;
    }
    const bool bit = gw_bits_get(&d->state, cell);
    const int32_t pad = is_used(d, cell) ? d->pitch / 2 - 1 : 0;
    const gw_role role = is_used(d, cell) ? GW_ROLE_CURSOR : gw_arc_role(bit, true);
    put_across(d, x - pad, d->lid + 1, 2 * pad + 1, role, ' ');
    put_glyph(d, x, d->lid + 1, role, bit ? '1' : '0');
    if (d->pitch >= 4 || place == 0 || place + 1 == d->places) {
        draw_name(d, x, cell);
    }
}

static void draw_cells(const drawing *d)
{
    const int32_t end = LEFT + (int32_t)d->places * d->pitch;
    put_across(d, LEFT, d->lid, end - LEFT, GW_ROLE_PLAIN, L'─');
    put_across(d, LEFT, d->lid + 2, end - LEFT, GW_ROLE_PLAIN, L'─');
    for (size_t place = 0; place < d->places; place++) {
        draw_cell(d, place);
    }
    put_glyph(d, end, d->lid, GW_ROLE_PLAIN, L'┐');
    put_glyph(d, end, d->lid + 1, GW_ROLE_PLAIN, L'│');
    put_glyph(d, end, d->lid + 2, GW_ROLE_PLAIN, L'┘');
    put_label(d, 0, d->lid + 1, GW_ROLE_PLAIN, "out");
    put_glyph(d, 4, d->lid + 1, GW_ROLE_PLAIN, '<');
    put_across(d, 5, d->lid + 1, LEFT - 5, GW_ROLE_PLAIN, L'─');
    put_glyph(d, end + 1, d->lid + 1, GW_ROLE_CHOSEN, '<');
    put_across(d, end + 2, d->lid + 1, d->wire - end - 2, GW_ROLE_CHOSEN, L'─');
    put_glyph(d, d->wire, d->lid + 1, GW_ROLE_CHOSEN, L'┘');
}

/* A wire in row y from column x to the returning wire. */
static void draw_wire(const drawing *d, int32_t x, int32_t y)
{
    put_across(d, x, y, d->wire - x, GW_ROLE_CHOSEN, L'─');
    if (y == 0) {
        put_glyph(d, d->wire, y, GW_ROLE_CHOSEN, L'┐');
    } else {
        put_glyph(d, d->wire - 2, y, GW_ROLE_CHOSEN, '>');
        draw_gate(d, d->wire, y, '+');
    }
}

static void draw_riser(const drawing *d, size_t place, int32_t top)
{
    put_down(d, column_of(d, place), top, d->lid - top, GW_ROLE_CHOSEN, L'│');
    put_glyph(d, column_of(d, place), d->lid, GW_ROLE_CHOSEN, L'┴');
}

/* The top wire adds up the tapped cells. */
static void draw_taps(const drawing *d)
{
    bool first = true;
    for (size_t place = 0; place < d->places; place++) {
        const int32_t x = column_of(d, place);
        if (is_tapped(d, cell_at(d, place))) {
            draw_riser(d, place, 1);
            if (first) {
                draw_wire(d, x, 0);
                put_glyph(d, x, 0, GW_ROLE_CHOSEN, L'┌');
            } else {
                draw_gate(d, x, 0, '+');
            }
            first = false;
        }
    }
    if (first) {
        draw_wire(d, d->wire - 3, 0);
        put_glyph(d, d->wire - 4, 0, GW_ROLE_CHOSEN, '0');
    }
}

/* Each product has a row, with a gate on each of its factors. Other wires pass behind it. */
static void draw_products(const drawing *d)
{
    const gw_terms *const others = &d->r->others;
    for (size_t i = 0; i < others->count; i++) {
        for (uint64_t rest = others->items[i]; rest != 0; rest &= rest - 1) {
            draw_riser(d, (size_t)__builtin_ctzll(rest), (int32_t)i + 1);
        }
    }
    for (size_t i = 0; i < others->count; i++) {
        const uint64_t term = others->items[i];
        const int32_t y = (int32_t)i + 1;
        draw_wire(d, term == 0 ? d->wire - 3 : column_of(d, (size_t)__builtin_ctzll(term)), y);
        if (term == 0) {
            put_glyph(d, d->wire - 4, y, GW_ROLE_CHOSEN, '1');
        }
        for (uint64_t rest = term; rest != 0; rest &= rest - 1) {
            draw_gate(d, column_of(d, (size_t)__builtin_ctzll(rest)), y, '*');
        }
    }
}

static void draw_box(const drawing *d)
{
    for (size_t place = 0; place < d->places; place++) {
        if (is_used(d, cell_at(d, place))) {
            draw_riser(d, place, 1);
        }
    }
    gw_buffer name = {0};
    const int32_t width = (int32_t)d->places * d->pitch + 1;
    gw_put_counted(&name, gw_bits_weight(&d->r->taps) - 1 + d->r->others.count, "term");
    draw_wire(d, LEFT, 0);
    put_across(d, LEFT, 0, width, GW_ROLE_CURSOR, ' ');
    put_label(d, LEFT + (width - (int32_t)name.length - 2) / 2, 0, GW_ROLE_CURSOR, "[%s]",
              name.data);
    gw_buffer_clear(&name);
}

/* The top wire takes the bit that goes out to a gate on the way into each tapped cell. */
static void draw_galois_taps(const drawing *d)
{
    enum { BRANCH = LEFT - 2 };
    int32_t last = BRANCH;
    put_across(d, BRANCH, 0, d->wire - BRANCH, GW_ROLE_CHOSEN, L'─');
    put_glyph(d, BRANCH, 0, GW_ROLE_CHOSEN, L'┌');
    put_down(d, BRANCH, 1, d->lid, GW_ROLE_CHOSEN, L'│');
    put_glyph(d, BRANCH, d->lid + 1, GW_ROLE_CHOSEN, L'┴');
    for (size_t place = 0; place + 1 < d->places; place++) {
        const size_t cell = cell_at(d, place);
        if (cell != SIZE_MAX && gw_bits_get(&d->r->taps, d->cells - 1 - cell)) {
            last = column_of(d, place) + d->pitch / 2;
            put_glyph(d, last, 0, GW_ROLE_CHOSEN, L'┬');
            put_down(d, last, 1, d->lid - 1, GW_ROLE_CHOSEN, L'│');
            put_glyph(d, last, d->lid, GW_ROLE_CHOSEN, 'v');
            draw_gate(d, last, d->lid + 1, '+');
        }
    }
    put_glyph(d, d->wire, 0, GW_ROLE_CHOSEN, L'┐');
    if (!gw_bits_get(&d->r->taps, 0)) { /* the wire ends at the last gate, and 0 comes in */
        put_across(d, last + 1, 0, d->wire - last, GW_ROLE_PLAIN, ' ');
        put_glyph(d, last, 0, GW_ROLE_CHOSEN, last == BRANCH ? ' ' : L'┐');
        put_down(d, d->wire, 1, d->lid, GW_ROLE_PLAIN, ' ');
        put_glyph(d, d->wire, d->lid + 1, GW_ROLE_CHOSEN, '0');
    }
}

int32_t gw_draw_register(gw_area area, const gw_register *r)
{
    drawing d = {.area = area,
                 .r = r,
                 .cells = gw_register_cells(r),
                 .pitch = area.width > 110 ? 8 : 6,
                 .factors = gw_terms_variables(&r->others)};
    if (d.cells == 0) {
        gw_draw_text(area, 0, 0, GW_ROLE_PLAIN, "out <─── 0");
        return 1;
    }
    const size_t room = (size_t)GW_MAX(area.width - LEFT - RIGHT, 2 * (GAP_PLACES + 2));
    while (d.pitch > 2 && d.cells * (size_t)d.pitch > room) {
        d.pitch -= 2;
    }
    d.places = GW_MIN(d.cells, room / (size_t)d.pitch);
    d.wire = LEFT + (int32_t)d.places * d.pitch + RIGHT - 2;
    const size_t spare = (size_t)GW_MAX(area.height - GW_REGISTER_LEAST_ROWS, 0);
    d.boxed = r->others.count > (d.places < d.cells ? 0 : spare + 1);
    const size_t products = d.boxed ? 0 : r->others.count;
    d.lid = 1 + (int32_t)products + (products <= spare);
    gw_bits written = {0};
    gw_register_state(&written, r, gw_register_ticks(r));
    (r->style.output_right ? gw_bits_reverse : gw_bits_copy)(&d.state, &written);
    draw_cells(&d);
    put_down(&d, d.wire, 1, d.lid, GW_ROLE_CHOSEN, L'│');
    if (r->style.galois) {
        draw_galois_taps(&d);
    } else if (d.boxed) {
        draw_box(&d);
    } else {
        draw_taps(&d);
        draw_products(&d);
    }
    gw_bits_clear(&written);
    gw_bits_clear(&d.state);
    return d.lid + 4;
}

typedef struct {
    const gw_running *running;
    size_t first, end; /* the places in sight */
} tape;

static int32_t tape_column(const tape *t, size_t place)
{
    return NAMES + 2 * (int32_t)(place - t->first);
}

static bool is_predicted(const gw_running *running, size_t place)
{
    return running->kind == GW_RUNS_PREFIX && place >= running->known;
}

/* A bit that the register was not given stays covered until it has been predicted. */
static void draw_target(gw_area row, const tape *t)
{
    const gw_running *const running = t->running;
    for (size_t place = t->first; place < t->end; place++) {
        bool bit = false;
        const bool given = place < running->known;
        const bool shown =
            gw_running_target(&bit, running, place) && (given || place < running->reg.bits.length);
        if (shown) {
            gw_draw_glyph(row, tape_column(t, place), 0, gw_arc_role(bit, given), bit ? '1' : '0');
        } else if (is_predicted(running, place)) {
            gw_draw_glyph(row, tape_column(t, place), 0, GW_ROLE_MUTED, '?');
        }
    }
}

/* The cells of the Galois form are not its next bits, so they do not follow the output. */
static void draw_output(gw_area row, const tape *t)
{
    const gw_bits *const made = &t->running->reg.bits;
    const size_t ticks = gw_register_ticks(&t->running->reg);
    const size_t shown = t->running->reg.style.galois ? ticks : made->length;
    for (size_t place = t->first; place < GW_MIN(t->end, shown); place++) {
        const bool bit = gw_bits_get(made, place);
        gw_draw_glyph(row, tape_column(t, place), 0, gw_arc_role(bit, place < ticks),
                      bit ? '1' : '0');
    }
    if (ticks < shown) {
        gw_draw_glyph(row, tape_column(t, ticks) - 1, 0, GW_ROLE_STRONG, '[');
        gw_draw_text(row, tape_column(t, GW_MIN(t->end, made->length)) - 1, 0, GW_ROLE_STRONG,
                     made->length <= t->end ? "]" : "...");
    }
}

/* Under each prediction a ^, or an x if it is known to be wrong. */
static void draw_legend(gw_area row, const tape *t)
{
    const gw_running *const running = t->running;
    const gw_bits *const made = &running->reg.bits;
    if (!is_predicted(running, made->length - 1) || made->length == 0) {
        if (gw_register_cells(&running->reg) > 0 && !running->reg.style.galois) {
            gw_draw_text(row, tape_column(t, gw_register_ticks(&running->reg)), 0, GW_ROLE_MUTED,
                         "in the cells");
        }
        return;
    }
    for (size_t place = GW_MAX(t->first, running->known); place < GW_MIN(t->end, made->length);
         place++) {
        bool real = false;
        const bool wrong =
            gw_running_target(&real, running, place) && real != gw_bits_get(made, place);
        gw_draw_glyph(row, tape_column(t, place), 0, wrong ? GW_ROLE_ERROR : GW_ROLE_CHOSEN,
                      wrong ? '!' : '^');
    }
    const int32_t x = gw_draw_text(row, tape_column(t, GW_MIN(t->end, made->length)), 0,
                                   GW_ROLE_CHOSEN, "predicted");
    if (gw_running_wrong(running) > 0) {
        gw_drawf(row, x, 0, GW_ROLE_ERROR, ", %zu wrong", gw_running_wrong(running));
    }
}

int32_t gw_draw_tape(gw_area area, const gw_running *running, const char *target, gw_role role)
{
    enum { ROOM_AHEAD = 10 };
    const size_t count = (size_t)GW_MAX((area.width - NAMES - 2) / 2, ROOM_AHEAD + 2);
    const size_t reach = gw_register_ticks(&running->reg) + ROOM_AHEAD +
                         GW_MIN(gw_register_cells(&running->reg), count - ROOM_AHEAD - 2);
    tape t = {.running = running, .first = reach - GW_MIN(reach, count)};
    t.end = t.first + count;
    if (target != NULL) {
        gw_draw_text(area, 0, 0, role, running->known < running->target.length ? "real" : target);
        draw_target(gw_area_cut_top(&area, 1), &t);
    }
    gw_draw_text(area, 0, 0, GW_ROLE_PLAIN, t.first > 0 ? "output<" : "output");
    draw_output(gw_area_cut_top(&area, 1), &t);
    draw_legend(area, &t);
    return GW_TAPE_ROWS - (target == NULL);
}
