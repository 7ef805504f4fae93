#include "gammawalk/text/document/sketch.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/write.h"

enum { LEVELS = 15, PAGE_STEPS = 256 };

typedef struct {
    const uint32_t *spans;
    size_t count;
    size_t top; /* of the upright axis */
} plot;

static size_t divided_up(size_t a, size_t b)
{
    return (a + b - 1) / b;
}

/* A row stands for `rise` spans and a column for `run` bits; each shows the greatest of them. */
static void draw_plain(gw_document *document, const plot *p)
{
    const int32_t margin = (int32_t)gw_digits(p->top + p->top / LEVELS + 1);
    const size_t room = document->room - (size_t)margin - 2;
    const size_t rise = divided_up(p->top, LEVELS);
    const size_t run = divided_up(p->count, room);
    const size_t columns = divided_up(p->count, run);
    const size_t pitch = 2 * columns <= room ? 2 : 1;
    gw_buffer text = {0};
    gw_put(&text, rise > 1 ? "span, rounded up\n" : "span\n");
    for (size_t level = divided_up(p->top, rise) + 1; level-- > 0;) {
        gw_putf(&text, "%*zu |", margin, level * rise);
        for (size_t c = 1; c <= columns; c++) {
            const size_t read = GW_MIN(c * run, p->count);
            const bool here = divided_up(p->spans[read - 1], rise) == level;
            const bool half = divided_up(read, 2 * rise) == level && read % 2 == 0;
            gw_putf(&text, "%*c", (int32_t)pitch, here ? '*' : half ? '.' : ' ');
        }
        gw_put_char(&text, '\n');
    }
    gw_putf(&text, "%*s +", margin, "");
    gw_put_repeated(&text, "-", pitch * columns);
    gw_putf(&text, "\n%*s  ", margin, "");
    const size_t apart = GW_MIN(columns, pitch * 5 > gw_digits(p->count) + 1 ? 5 : 10);
    for (size_t c = apart; c <= columns; c += apart) {
        gw_putf(&text, "%*zu", (int32_t)(pitch * apart), GW_MIN(c * run, p->count));
    }
    gw_putf(&text, "\n%*s  bits read\n", margin, "");
    gw_document_picture(document, gw_buffer_text(&text));
    gw_buffer_clear(&text);
}

/* For a few million bits, the product is too large for a 32-bit size_t. */
static size_t scaled(uint64_t value, uint64_t length, uint64_t whole)
{
    return (size_t)(value * length / whole);
}

/* Coordinates are whole numbers of points, since TeX's own arithmetic stops at 16383. */
static void draw_tikz(gw_document *document, const plot *p)
{
    enum { ACROSS = 3600, UP = 1500, TICKS = 6 };
    gw_buffer *const out = document->out;
    gw_document_open_block(document, GW_BLOCK_OTHER);
    gw_putf(out,
            "\\begin{fitted}\\begin{tikzpicture}[x=0.1pt,y=0.1pt,>=stealth,font=\\small]\n"
            "\\draw[<->] (0,%d) node[above] {span} -- (0,0) -- (%d,0) node[right] {bits read};\n"
            "\\draw[gray,dotted,thick] (0,0) -- (%d,%zu);\n\\draw[blue,thick] (0,0)",
            UP + 100, ACROSS + 100, ACROSS, scaled(p->count, UP, p->top) / 2);
    const size_t run = divided_up(p->count, PAGE_STEPS);
    for (size_t c = 1; c <= divided_up(p->count, run); c++) {
        const size_t read = GW_MIN(c * run, p->count);
        gw_putf(out, "%s-| (%zu,%zu)", c % 6 == 0 ? "\n" : " ", scaled(read, ACROSS, p->count),
                scaled(p->spans[read - 1], UP, p->top));
    }
    gw_put(out, ";\n");
    for (size_t at = 0; at <= p->count; at += divided_up(p->count, TICKS)) {
        gw_putf(out, "\\draw (%zu,0) -- +(0,-30) node[below] {%zu};\n",
                scaled(at, ACROSS, p->count), at);
    }
    for (size_t at = 0; at <= p->top; at += divided_up(p->top, TICKS)) {
        gw_putf(out, "\\draw (0,%zu) -- +(-30,0) node[left] {%zu};\n", scaled(at, UP, p->top), at);
    }
    gw_put(out, "\\end{tikzpicture}\\end{fitted}\n");
}

void gw_sketch_profile(gw_document *document, const uint32_t *spans, size_t count)
{
    const plot p = {
        .spans = spans, .count = count, .top = GW_MAX(spans[count - 1], divided_up(count, 2))};
    (document->latex ? draw_tikz : draw_plain)(document, &p);
}
