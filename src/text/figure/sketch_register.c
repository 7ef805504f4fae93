#include "gammawalk/text/figure/sketch.h"

#include "scene_parts.h"
#include "gammawalk/core/base/memory.h"

/* The columns beside the cells; the cells whose room "[...]" takes. */
enum { MARGINS = 7, GAP_CELLS = 3 };

typedef struct {
    const gw_poly *p;
    const gw_bits *bits;
    size_t cells;
    size_t places; /* fewer than the cells if there is a gap */
} drawing;

size_t gw_sketch_cell_at(size_t place, size_t places, size_t cells)
{
    const size_t head = (places - GW_MIN(places, GAP_CELLS)) / 2;
    if (places == cells || place < head) {
        return place;
    }
    return place < head + GAP_CELLS ? SIZE_MAX : cells - (places - place);
}

static size_t cell_at(const drawing *d, size_t place)
{
    return gw_sketch_cell_at(place, d->places, d->cells);
}

static bool opens_gap(const drawing *d, size_t place)
{
    return cell_at(d, place) == SIZE_MAX && cell_at(d, place - 1) != SIZE_MAX;
}

enum { WIRE, TAPS, LID, CELLS, BASE, NUMBERS, ROWS };

static void put_cell(gw_buffer *rows, const drawing *d, size_t cell, bool roomy)
{
    const bool tap = gw_bits_get(d->p, cell);
    if (roomy) {
        gw_put(&rows[WIRE], cell == 0 ? "  +-" : tap ? ">(+)" : "----");
        gw_put(&rows[TAPS], tap ? "  | " : "    ");
        gw_putf(&rows[CELLS], "| %d ", gw_bits_get(d->bits, cell));
        gw_putf(&rows[NUMBERS], " %2zu ", cell);
    } else {
        gw_put(&rows[WIRE], cell == 0 ? " +" : tap ? "-+" : "--");
        gw_put(&rows[TAPS], tap ? " |" : "  ");
        gw_putf(&rows[CELLS], "|%d", gw_bits_get(d->bits, cell));
    }
    gw_put(&rows[LID], roomy ? "+---" : "+-");
    gw_put(&rows[BASE], roomy ? "+---" : "+-");
}

static void draw_plain(gw_document *document, const drawing *d)
{
    static const char *const left[ROWS] = {"  ", "  ", "  ", "<-", "  ", "  "};
    static const char *const gap[ROWS] = {"-[...]", "      ", "+-----", "|[...]", "+-----", ""};
    static const char *const right[ROWS] = {"---+", "   |", "+  |", "|<-+", "+", ""};
    const bool roomy = 4 * d->cells + MARGINS <= document->room && d->cells <= 100;
    gw_buffer rows[ROWS] = {{0}};
    gw_buffer whole = {0};
    for (size_t place = 0; place < d->places; place++) {
        if (cell_at(d, place) != SIZE_MAX) {
            put_cell(rows, d, cell_at(d, place), roomy);
        }
        for (size_t r = 0; r < ROWS && opens_gap(d, place); r++) {
            gw_put(&rows[r], gap[r]);
        }
    }
    for (size_t r = 0; r < ROWS; r++) {
        if (rows[r].length > 0) {
            gw_putf(&whole, "%s%s%s\n", left[r], gw_buffer_text(&rows[r]), right[r]);
        }
        gw_buffer_clear(&rows[r]);
    }
    gw_document_picture(document, gw_buffer_text(&whole));
    gw_buffer_clear(&whole);
}

static bool draw_scene(gw_document *document, const gw_poly *p, const gw_bits *bits)
{
    gw_register r = {0};
    gw_scene scene = {0};
    gw_register_from_poly(&r, p, bits);
    const bool whole = gw_scene_add_register(&scene, &r, 0);
    gw_sketch_scene(document, &scene);
    gw_register_clear(&r);
    return whole;
}

bool gw_sketch_register(gw_document *document, const gw_poly *p, const gw_bits *bits)
{
    if (document->latex) {
        return draw_scene(document, p, bits);
    }
    const size_t most = (document->room - MARGINS) / 2;
    const drawing d = {
        .p = p, .bits = bits, .cells = p->length - 1, .places = GW_MIN(p->length - 1, most)};
    draw_plain(document, &d);
    return d.places == d.cells;
}
