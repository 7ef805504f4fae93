/* The pen, and the strips of vertices with bits under them. */
#include "pencil_pen.h"

#include "gammawalk/core/base/memory.h"

/* The columns for a vertex. */
enum { CELL = 4 };

void gw_pen_put(gw_pen *pen, gw_ink ink, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    gw_vputf(&pen->sheet->text, format, arguments);
    va_end(arguments);
    while (pen->sheet->inks.length < pen->sheet->text.length) {
        pen->x = pen->sheet->text.data[pen->sheet->inks.length] == '\n' ? 0 : pen->x + 1;
        gw_put_char(&pen->sheet->inks, (char)ink);
    }
}

void gw_pen_move_to(gw_pen *pen, size_t x)
{
    gw_pen_put(pen, GW_INK_PLAIN, "%*s", (int32_t)(x - GW_MIN(x, pen->x)), "");
}

void gw_pen_end_row(gw_pen *pen)
{
    gw_pen_put(pen, GW_INK_PLAIN, "\n");
}

void gw_pen_name(gw_pen *pen, gw_ink ink, const char *name)
{
    gw_pen_put(pen, ink, "%*s", GW_NAME_COLUMNS - 2, name);
}

/* Arcs of the cycle with a row of bits under them: labels under the arcs, or else coefficients
 * under the vertices. The first bit is the lowest. */
typedef struct {
    size_t first;
    size_t arcs;
    bool has_labels;
    const char *name;
    uint64_t bits;
    size_t known;
    size_t wrong_at;
} strip;

static void put_bits_under(gw_pen *pen, const strip *s, size_t from, size_t to)
{
    const size_t x = GW_NAME_COLUMNS + (s->has_labels ? 1 : 3);
    gw_pen_name(pen, GW_INK_STRONG, s->name);
    for (size_t i = from; i < to + s->has_labels; i++) {
        const int32_t bit = i >= s->known ? '_' : (s->bits >> i & 1) != 0 ? '1' : '0';
        gw_pen_move_to(pen, x + CELL * (i - from));
        gw_pen_put(pen, i == s->wrong_at ? GW_INK_WRONG : GW_INK_PLAIN, "%c", bit);
    }
    gw_pen_end_row(pen);
    if (s->wrong_at >= from && s->wrong_at < to + s->has_labels) {
        gw_pen_move_to(pen, x + CELL * (s->wrong_at - from));
        gw_pen_put(pen, GW_INK_WRONG, "^\n");
    }
}

static void put_strip(gw_pen *pen, const strip *s)
{
    const gw_walk *const cycle = &gw_exercise_facts(&pen->pencil->subject)->walk;
    const size_t size = cycle->labels.length;
    const size_t across = (pen->width - GW_NAME_COLUMNS - 2) / CELL;
    for (size_t from = 0; from < s->arcs; from += across) {
        const size_t to = GW_MIN(from + across, s->arcs);
        gw_pen_name(pen, GW_INK_PLAIN, "H");
        for (size_t i = from; i <= to; i++) {
            gw_pen_move_to(pen, GW_NAME_COLUMNS + CELL * (i - from));
            gw_pen_put(pen, GW_INK_PLAIN, "%2u", gw_walk_vertex(cycle, (s->first + i) % size));
        }
        gw_pen_end_row(pen);
        if (s->has_labels) {
            gw_pen_name(pen, GW_INK_PLAIN, "labels");
            for (size_t i = from; i < to; i++) {
                gw_pen_move_to(pen, GW_NAME_COLUMNS + CELL * (i - from) + 3);
                gw_pen_put(pen, GW_INK_LABEL, "%d",
                           gw_bits_get(&cycle->labels, (s->first + i) % size));
            }
            gw_pen_end_row(pen);
        }
        if (s->name != NULL) {
            put_bits_under(pen, s, from, to);
        }
    }
}

static uint64_t reversed(uint64_t word)
{
    uint64_t back = 0;
    for (; word != 0; word >>= 1) {
        back = back << 1 | (word & 1);
    }
    return back;
}

void gw_pen_strip(gw_pen *pen, const gw_pencil_line *line, size_t known, bool with_slip)
{
    gw_walk_facts *const facts = gw_exercise_facts(&pen->pencil->subject);
    const bool sums = line->kind == GW_LINE_GENERATOR;
    strip s = {.first = sums ? gw_facts_arcs_before_vertex_n(facts) : 0,
               .arcs = sums ? gw_generator_degree(facts->walk.order) : facts->walk.labels.length,
               .has_labels = sums,
               .name = line->is.name,
               .bits = sums ? reversed(line->is.value) : line->is.value,
               .known = known,
               .wrong_at = SIZE_MAX};
    if (with_slip) {
        const uint64_t given = sums ? reversed(pen->page->slip) : pen->page->slip;
        const size_t first = given == s.bits ? 64 : (size_t)__builtin_ctzll(given ^ s.bits);
        s.known = pen->page->slip_length;
        s.wrong_at = GW_MIN(first, s.known);
        s.bits = given;
    }
    put_strip(pen, &s);
}

void gw_pen_cycle(gw_pen *pen)
{
    put_strip(pen, &(strip){.arcs = pen->columns, .has_labels = true});
}
