/* The values at t and at N - t are equal, so only the first half is drawn. */
#include "gammawalk/text/figure/sketch.h"

#include "scene_parts.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/write.h"

#include <stdlib.h>

/* Every value is -1 plus a multiple of 4, so heights are counted in fours from -1. */
enum { BASE = -1, STEP = 4, LEVELS_EACH_WAY = 5, PAGE_BARS = 128 };

typedef struct {
    const int32_t *values;
    size_t shifts; /* those from 1 to this are drawn */
    size_t run;    /* the shifts to a bar */
} plot;

/* From `low` to `high`, in rows of `rise` fours, rounded away from the base. */
typedef struct {
    int32_t low, high;
} bar;

static bar bar_of(const plot *p, size_t first, size_t count, int32_t rise)
{
    bar b = {0, 0};
    for (size_t t = first; t < first + count && t <= p->shifts; t++) {
        const int32_t fours = (p->values[t] - BASE) / STEP;
        const int32_t rows = (abs(fours) + rise - 1) / rise;
        b = fours < 0 ? (bar){GW_MIN(b.low, -rows), b.high} : (bar){b.low, GW_MAX(b.high, rows)};
    }
    return b;
}

/* The greatest height, either way; at least 1, for the sake of the scale. */
static int32_t farthest_of(const plot *p)
{
    int32_t farthest = 1;
    for (size_t t = 1; t <= p->shifts; t++) {
        const int32_t fours = abs(p->values[t] - BASE) / STEP;
        farthest = fours > farthest ? fours : farthest;
    }
    return farthest;
}

static size_t count_bars(plot *p, size_t most)
{
    p->run = (p->shifts - 1) / most + 1;
    return (p->shifts - 1) / p->run + 1;
}

static void put_scale(gw_buffer *text, const plot *p, size_t bars, size_t pitch, int32_t margin)
{
    const size_t apart = pitch > gw_digits(p->shifts) ? 1 : 10 / pitch;
    gw_putf(text, "%*s +", margin, "");
    gw_put_repeated(text, "-", pitch * bars);
    gw_putf(text, "\n%*s  ", margin, "t");
    for (size_t i = apart; i <= bars; i += apart) {
        gw_putf(text, "%*zu", (int32_t)(pitch * apart), GW_MIN(i * p->run, p->shifts));
    }
    gw_put_char(text, '\n');
}

static void draw_plain(gw_document *document, plot *p)
{
    const int32_t farthest = farthest_of(p);
    const int32_t rise = (farthest - 1) / LEVELS_EACH_WAY + 1;
    const bar whole = bar_of(p, 1, p->shifts, rise);
    const int32_t margin = 1 + (int32_t)gw_digits(STEP * (uint64_t)(farthest + rise));
    const size_t room = document->room - (size_t)margin - 2;
    const size_t bars = count_bars(p, room);
    const size_t pitch = GW_MIN(room / bars, 4);
    gw_buffer text = {0};
    for (int32_t level = whole.high; level >= whole.low; level--) {
        gw_putf(&text, "%*d |", margin, BASE + STEP * rise * level);
        for (size_t i = 0; i < bars; i++) {
            const bar b = bar_of(p, 1 + i * p->run, p->run, rise);
            const bool on = level >= b.low && level <= b.high && (level != 0 || b.low == b.high);
            gw_put_repeated(&text, level == 0 ? "." : " ", pitch - 1);
            gw_put(&text, on           ? (level == b.low || level == b.high ? "*" : "|")
                          : level == 0 ? "."
                                       : " ");
        }
        gw_put_char(&text, '\n');
    }
    put_scale(&text, p, bars, pitch, margin);
    gw_document_picture(document, gw_buffer_text(&text));
    gw_buffer_clear(&text);
}

static void draw_scene(gw_document *document, plot *p)
{
    enum { ACROSS = 600, UP = 100, GAP = 8 };
    static const gw_look base = {"base line", GW_INK_GREY, .width = 1.5, .dashes = {2, 4}};
    static const gw_look stem = {"value", .fill = GW_INK_BLUE};
    const int32_t farthest = farthest_of(p);
    const size_t bars = count_bars(p, PAGE_BARS);
    gw_scene scene = {0};
    gw_scene_line(&scene, GW_LOOK_RULE, (gw_point){0, -UP}, (gw_point){0, UP});
    gw_scene_line(&scene, base, (gw_point){0, 0}, (gw_point){ACROSS, 0});
    for (int32_t side = -1; side <= 1; side++) {
        gw_scene_text(&scene, GW_LOOK_SMALL, (gw_point){-GAP, -side * UP}, GW_UP_TO_POINT, "$%d$",
                      BASE + side * STEP * farthest);
    }
    gw_scene_text(&scene, GW_LOOK_SMALL, (gw_point){ACROSS + GAP, 0}, GW_FROM_POINT, "$t = %zu$",
                  p->shifts);
    for (size_t i = 0; i < bars; i++) {
        const bar b = bar_of(p, 1 + i * p->run, p->run, 1);
        const double x = ACROSS * (double)(i + 1) / (double)bars;
        const double unit = -(double)UP / farthest;
        gw_scene_box(&scene, stem, gw_box_grown((gw_box){{x, unit * b.high}, {x, unit * b.low}}, 1),
                     NULL);
    }
    gw_sketch_scene(document, &scene);
}

void gw_sketch_autocorrelation(gw_document *document, const int32_t *values, size_t count)
{
    plot p = {.values = values, .shifts = count / 2};
    (document->latex ? draw_scene : draw_plain)(document, &p);
    gw_document_paragraph(document, "The shifts from %zu to %zu mirror these.%s", p.shifts + 1,
                          count - 1,
                          p.run > 1 ? " Each bar spans the values of several shifts." : "");
}
