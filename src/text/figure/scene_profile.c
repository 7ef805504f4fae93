/* A linear complexity profile as a staircase beside the line of slope 1/2. */
#include "gammawalk/text/figure/scenes.h"

#include "scene_parts.h"
#include "gammawalk/core/base/memory.h"

#include <math.h>

/* The most bits that are written under the axis, and the most stairs that are drawn one by one. */
enum { WRITTEN_MAX = 64, STAIRS_MAX = 256, TICKS_MAX = 6, FORMULA_COLUMNS = 40 };

/* In pixels. */
enum { HEIGHT = 150, WIDTH_MIN = 400, WIDTH = 520, BIT_PITCH_MIN = 11, TICK = 5, OVERHANG = 20 };
enum { NUMBERS = 18, BITS = 48, PREDICTED = 72, CAPTION = 110 };

static const gw_look STAIRS = {"profile", GW_INK_BLUE, .width = 4};
static const gw_look LATEST = {"latest span", GW_INK_BLUE, GW_INK_BLUE, .radius = 7};
static const gw_look HALF = {"half line", GW_INK_GREY, .width = 2, .dashes = {2, 5}};
static const gw_look UNREAD = {"unread bit", 0xa0a0a0, .size = GW_TYPE_NODE};

/* The pixels from one bit to the next. */
static double pitch_for(size_t count)
{
    const double width =
        count > WRITTEN_MAX ? WIDTH : fmin(fmax(40.0 * (double)count, WIDTH_MIN), WIDTH);
    return fmax(width / (double)count, count > WRITTEN_MAX ? 0 : BIT_PITCH_MIN);
}

/* The least of 1, 2, 5, 10, 20 and so on that reaches `end` within TICKS_MAX ticks. */
static size_t tick_spacing(size_t end)
{
    size_t spacing = 1;
    for (size_t i = 0; end / spacing > TICKS_MAX; i++) {
        spacing = i % 3 == 1 ? spacing / 2 * 5 : spacing * 2;
    }
    return spacing;
}

static void draw_axes(gw_scene *scene, size_t count, size_t top, gw_point unit)
{
    const gw_point origin = {0, 0};
    const double end = unit.x * (double)count;
    gw_scene_line(scene, HALF, origin, (gw_point){end, unit.y * (double)count / 2});
    gw_scene_line(scene, GW_LOOK_ARROW, origin, (gw_point){end + OVERHANG, 0});
    gw_scene_line(scene, GW_LOOK_ARROW, origin, (gw_point){0, -HEIGHT - OVERHANG});
    gw_scene_text(scene, GW_LOOK_TEXT, (gw_point){-NUMBERS, NUMBERS + 2}, GW_UP_TO_POINT,
                  "bits read");
    gw_scene_text(scene, GW_LOOK_TEXT, (gw_point){12, -HEIGHT - OVERHANG + 6}, GW_FROM_POINT,
                  "span");
    for (size_t at = 0; at <= count; at += tick_spacing(count)) {
        const double x = unit.x * (double)at;
        gw_scene_line(scene, GW_LOOK_RULE, (gw_point){x, 0}, (gw_point){x, TICK});
        gw_scene_text(scene, GW_LOOK_SMALL, (gw_point){x, NUMBERS}, GW_AROUND_POINT, "%zu", at);
    }
    for (size_t at = 0; at <= top; at += tick_spacing(top)) {
        const double y = unit.y * (double)at;
        gw_scene_line(scene, GW_LOOK_RULE, (gw_point){0, y}, (gw_point){-TICK, y});
        gw_scene_text(scene, GW_LOOK_SMALL, (gw_point){-2 * TICK, y}, GW_UP_TO_POINT, "%zu", at);
    }
}

void gw_scene_add_profile(gw_scene *scene, const uint32_t *spans, size_t read, size_t count,
                          size_t top)
{
    const gw_point unit = {pitch_for(count), -HEIGHT / (double)top};
    const size_t run = (count - 1) / STAIRS_MAX + 1;
    gw_point corners[1 + 2 * STAIRS_MAX] = {{0, 0}};
    size_t last = 0;
    for (size_t at = 0; at < read;) {
        at = GW_MIN(at + run, read);
        const gw_point stair = {unit.x * (double)at, unit.y * spans[at - 1]};
        if (stair.y != corners[last].y) {
            corners[last + 1] = (gw_point){stair.x, corners[last].y};
            corners[last + 2] = stair;
            last += 2;
        } else if (at == read) {
            corners[++last] = stair;
        }
    }
    draw_axes(scene, count, top, unit);
    if (last > 0) {
        gw_scene_path(scene, STAIRS, corners, last + 1);
    }
    gw_scene_disc(scene, LATEST, corners[last], NULL);
}

/* Each bit stands under its place on the axis, over its prediction. */
static void draw_bits(gw_scene *scene, const gw_massey *massey)
{
    const double pitch = pitch_for(massey->bits.length);
    gw_scene_text(scene, GW_LOOK_TEXT, (gw_point){-TICK, BITS}, GW_UP_TO_POINT, "bits");
    gw_scene_text(scene, GW_LOOK_TEXT, (gw_point){-TICK, PREDICTED}, GW_UP_TO_POINT, "predicted");
    for (size_t i = 0; i < massey->bits.length; i++) {
        const double x = pitch * (double)(i + 1);
        const bool read = i < gw_massey_at(massey);
        if (read && gw_massey_missed(massey, i)) {
            const gw_point middle = {x, (BITS + PREDICTED) / 2.0};
            gw_scene_box(scene, GW_LOOK_HIGHLIGHT,
                         gw_box_around(middle, fmin(pitch / 2, 12), PREDICTED - BITS), NULL);
        }
        gw_scene_text(scene, read ? GW_LOOK_STRONG : UNREAD, (gw_point){x, BITS}, GW_AROUND_POINT,
                      "%d", gw_bits_get(&massey->bits, i));
        if (read) {
            gw_scene_text(scene, GW_LOOK_TEXT, (gw_point){x, PREDICTED}, GW_AROUND_POINT, "%d",
                          gw_bits_get(&massey->predicted, i));
        }
    }
}

static void draw_caption(gw_scene *scene, const gw_massey *massey, double y)
{
    const size_t count = massey->bits.length;
    gw_poly minpoly = {0};
    gw_buffer text = {0};
    gw_massey_minpoly(&minpoly, massey);
    gw_put(&text, "After ");
    gw_put_counted(&text, gw_massey_at(massey), "bit");
    gw_putf(&text, ": span %zu, polynomial ", gw_massey_span(massey));
    gw_put_poly_formula(&text, &minpoly, FORMULA_COLUMNS);
    gw_scene_text(scene, GW_LOOK_CAPTION,
                  (gw_point){pitch_for(count) * (double)count / 2 - OVERHANG, y}, GW_AROUND_POINT,
                  "%s", text.data);
    gw_buffer_clear(&text);
    gw_bits_clear(&minpoly);
}

void gw_scene_of_profile(gw_scene *out, const gw_bits *bits, gw_moves read)
{
    const bool written = bits->length <= WRITTEN_MAX;
    gw_massey massey = {0};
    gw_massey_run(&massey, NULL, bits, read.last);
    const size_t top = GW_MAX(gw_massey_span(&massey), (bits->length + 1) / 2);
    for (size_t at = read.first; at <= read.last; at++) {
        gw_massey_run(&massey, NULL, bits, at);
        gw_scene_begin_step(out);
        gw_scene_add_profile(out, massey.profile.items, at, bits->length, top);
        if (written) {
            draw_bits(out, &massey);
        }
        draw_caption(out, &massey, written ? CAPTION : BITS + TICK);
    }
    gw_put(&out->title, "The linear complexity profile of ");
    gw_put_counted(&out->title, bits->length, "bit");
    gw_scene_finish(out,
                    written ? "The dotted line is half the bits read. Wrong predictions are shaded."
                            : "The dotted line is half the bits read.");
    gw_massey_clear(&massey);
}
