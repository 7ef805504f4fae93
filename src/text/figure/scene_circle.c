/* Bits on a circle, read clockwise, with a band behind those in the window. */
#include "gammawalk/text/figure/scenes.h"

#include "scene_parts.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/registers/windows.h"
#include "gammawalk/text/write.h"

#include <math.h>

/* The most bits that are all drawn; the places that a longer circle gets, and those of its gap. */
enum { WHOLE_MAX = 64, PLACES_WITH_GAP = 36, GAP_PLACES = 3 };

/* In pixels. */
enum { RADIUS_MIN = 118, BIT_PITCH = 23, BAND = 38, LIST_GAP = 64, LIST_ROW = 27, DIGIT = 11 };

enum { LIST_ROWS = 8, LIST_DIGITS = 28 };

static const gw_look WINDOW = {"window", 0xffd84d, .width = BAND};
static const gw_look RIM = {"rim", 0xeeeeee, .width = BAND};
static const gw_look WINDOW_BITS = {"window bits", GW_INK, .size = GW_TYPE_LARGE, .bold = true};

static const gw_point CENTRE = {0, 0};

typedef struct {
    gw_scene *scene;
    const gw_bits *bits;
    uint32_t width;
    size_t places; /* fewer than the bits if there is a gap */
    double radius;
} drawing;

static double turn_of(const drawing *d, double place)
{
    return place / (double)d->places;
}

/* A long circle turns under the window, which stays at the top; its gap is at the bottom. */
static void draw_bits(const drawing *d, size_t at)
{
    const size_t length = d->bits->length;
    const bool whole = d->places == length;
    const size_t count = whole ? length : d->places - GAP_PLACES;
    const size_t width = GW_MIN(d->width, count);
    const size_t before = whole ? at : (count - width) / 2;
    const double first = whole ? 0 : -((double)count - 1) / 2;
    const double window = first + (double)before - 0.5;
    gw_scene_arc(d->scene, RIM, CENTRE, d->radius, 0, 1);
    gw_scene_arc(d->scene, WINDOW, CENTRE, d->radius, turn_of(d, window),
                 turn_of(d, window + (double)width));
    for (size_t i = 0; i < count; i++) {
        gw_scene_bit(d->scene, gw_point_on_circle(CENTRE, d->radius, turn_of(d, first + (double)i)),
                     gw_bits_get(d->bits, (at + length - before + i) % length));
    }
    if (!whole) {
        gw_scene_text(d->scene, GW_LOOK_STRONG, (gw_point){0, d->radius}, GW_AROUND_POINT,
                      GW_SCENE_GAP);
    }
    gw_scene_arc(d->scene, GW_LOOK_ARROW, CENTRE, d->radius - BAND, -0.06, 0.06);
}

static void draw_window(const drawing *d, gw_look look, gw_point at, uint32_t window)
{
    gw_buffer text = {0};
    gw_write_binary(&text, window, d->width);
    gw_scene_text(d->scene, look, at, GW_AROUND_POINT, "%s", text.data);
    gw_buffer_clear(&text);
}

static void draw_middle(const drawing *d, uint32_t window)
{
    const uint32_t vertex = d->width >= GW_ORDER_MIN ? gw_window_vertex(window, d->width) : 0;
    const bool roomy = 7.0 * d->width < d->radius - BAND;
    draw_window(d, roomy ? WINDOW_BITS : GW_LOOK_SMALL, CENTRE, window);
    if (vertex != 0) {
        gw_scene_text(d->scene, GW_LOOK_TEXT, (gw_point){0, 32}, GW_AROUND_POINT, "vertex %u",
                      vertex);
    }
}

/* The different windows so far, in columns. Of more than fit, the latest are shown. */
static void draw_list(const drawing *d, const uint32_t *windows, size_t seen, uint32_t window)
{
    const size_t rows = GW_MAX((size_t)(2 * d->radius / LIST_ROW) - 1, LIST_ROWS) / 4 * 4;
    const size_t columns = GW_MAX(LIST_DIGITS / (d->width + 1), 1);
    const size_t first = seen - GW_MIN(seen, rows * columns);
    const double pitch = DIGIT * (d->width + 1.5);
    const gw_point corner = {d->radius + LIST_GAP, -LIST_ROW * (double)rows / 2 - 4};
    gw_scene_text(d->scene, GW_LOOK_STRONG, corner, GW_FROM_POINT, "%zu %s seen", seen,
                  seen == 1 ? "window" : "different windows");
    for (size_t i = first; i < seen; i++) {
        const size_t column = (i - first) / rows;
        const gw_point at = {corner.x + ((double)column + 0.5) * pitch - DIGIT,
                             corner.y + 8 + LIST_ROW * (double)((i - first) % rows + 1)};
        if (windows[i] == window) {
            gw_scene_box(d->scene, GW_LOOK_HIGHLIGHT,
                         gw_box_around(at, pitch / 2 - 2, LIST_ROW / 2.0), NULL);
        }
        if (i == first && first > 0) {
            gw_scene_text(d->scene, GW_LOOK_TEXT, at, GW_AROUND_POINT, GW_SCENE_GAP);
        } else {
            draw_window(d, GW_LOOK_TEXT, at, windows[i]);
        }
    }
}

void gw_scene_of_circle(gw_scene *out, const gw_bits *bits, uint32_t width, bool backwards,
                        gw_moves slides)
{
    const size_t length = bits->length;
    drawing d = {out, bits, width, .places = length <= WHOLE_MAX ? length : PLACES_WITH_GAP};
    d.radius = fmax(round((double)d.places * BIT_PITCH / (2 * M_PI)), RADIUS_MIN);
    gw_windows windows = {0};
    gw_windows_find(&windows, bits, width,
                    backwards ? -(int64_t)slides.last : (int64_t)slides.last);
    size_t seen = slides.first == slides.last ? windows.seen : 0;
    for (size_t slid = slides.first; slid <= slides.last; slid++) {
        const size_t at = (backwards ? length - slid % length : slid) % length;
        const uint32_t window = gw_window_at(bits, width, at);
        seen += seen < windows.seen && windows.found.items[seen] == window;
        gw_scene_begin_step(out);
        draw_bits(&d, at);
        draw_middle(&d, window);
        draw_list(&d, windows.found.items, seen, window);
    }
    gw_scene_finish(out, "The bits are read clockwise. The middle shows those in the window.");
    gw_windows_clear(&windows);
}
