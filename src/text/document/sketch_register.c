#include "gammawalk/text/document/sketch.h"

#include "gammawalk/core/base/memory.h"

/* The columns beside the cells; the cells whose room "[...]" takes; the cells across a page. */
enum { MARGINS = 7, GAP_CELLS = 3, PAGE_CELLS = 30 };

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

static void draw_tikz(gw_document *document, const drawing *d)
{
    gw_buffer *const out = document->out;
    gw_document_open_block(document, GW_BLOCK_OTHER);
    gw_putf(out,
            "\\begin{fitted}\\begin{tikzpicture}[x=%dmm,y=7mm,>=stealth,font=\\small]\n"
            "\\draw[->] (0,0.5) -- (0,1.5) -- (%zu.3,1.5) -- (%zu.3,0) -- (%zu.5,0);\n"
            "\\draw[->] (-0.5,0) -- (-1.5,0);\n",
            5 * d->places <= document->room ? 8 : 5, d->places, d->places, d->places - 1);
    for (size_t place = 0; place < d->places; place++) {
        const size_t cell = cell_at(d, place);
        if (cell == SIZE_MAX) {
            if (opens_gap(d, place)) {
                gw_putf(out, "\\node at (%zu,0) {$[\\cdots]$};\n", place + 1);
            }
            continue;
        }
        gw_putf(out, "\\draw (%zu,0) node {%d} +(-0.5,-0.5) rectangle +(0.5,0.5);\n", place,
                gw_bits_get(d->bits, cell));
        if (cell < 1000) {
            gw_putf(out, "\\node[font=\\tiny] at (%zu,-0.8) {%zu};\n", place, cell);
        }
        if (cell > 0 && gw_bits_get(d->p, cell)) {
            gw_putf(out,
                    "\\node[circle,draw,fill=white,inner sep=0pt] (t) at (%zu,1.5) {$+$};"
                    " \\draw[->] (%zu,0.5) -- (t);\n",
                    place, place);
        }
    }
    gw_put(out, "\\end{tikzpicture}\\end{fitted}\n");
}

bool gw_sketch_register(gw_document *document, const gw_poly *p, const gw_bits *bits)
{
    const size_t most = document->latex ? PAGE_CELLS * document->room / GW_DOCUMENT_PAGE
                                        : (document->room - MARGINS) / 2;
    const drawing d = {
        .p = p, .bits = bits, .cells = p->length - 1, .places = GW_MIN(p->length - 1, most)};
    (document->latex ? draw_tikz : draw_plain)(document, &d);
    return d.places == d.cells;
}
