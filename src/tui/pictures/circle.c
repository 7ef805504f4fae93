#include "gammawalk/tui/pictures/circle.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/report_stepping.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A bit takes three columns with its brackets. */
enum { PLACES_MAX = 256, BIT_COLUMNS = 3, MARGIN = 2, GAP_PLACES = 3 };

typedef struct {
    int32_t x, y;
} point;

typedef struct {
    int32_t across, down; /* the two radii */
    size_t places;
} ring;

/* The point that lies this many places clockwise from the first, which is just left of the top. */
static point point_at(const ring *r, double place)
{
    const double outwards = 1.000001; /* so that halves round alike on both sides */
    const double angle = 2 * acos(-1) * (place - 0.5) / (double)r->places;
    return (point){MARGIN + r->across + (int32_t)lround(r->across * sin(angle) * outwards),
                   r->down - (int32_t)lround(r->down * cos(angle) * outwards)};
}

static bool is_crowded(const ring *r)
{
    for (size_t i = 0; i < r->places && r->places > 1; i++) {
        const point a = point_at(r, (double)i);
        const point b = point_at(r, (double)i + 1);
        if (a.y == b.y && abs(a.x - b.x) < BIT_COLUMNS) {
            return true;
        }
    }
    return false;
}

/* A character is about twice as high as it is wide. A full circle may be flatter than that. */
static ring fit_ring(gw_area area, size_t length)
{
    const int32_t widest = GW_MAX((area.width - 1) / 2 - MARGIN, 2);
    const int32_t wanted = (int32_t)GW_MIN(length, PLACES_MAX) / 4 + area.height / 4;
    ring r = {.down = GW_MAX(GW_MIN(GW_MIN((area.height - 1) / 2, widest / 2), wanted), 1)};
    const int32_t round = GW_MIN(2 * r.down + 2, widest);
    r.places = length;
    for (r.across = round; length <= PLACES_MAX && r.across <= GW_MIN(3 * r.down, widest);
         r.across++) {
        if (!is_crowded(&r)) {
            return r;
        }
    }
    r.across = GW_MIN(5 * r.down / 2, widest);
    r.places = GW_MIN(GW_MIN(length, PLACES_MAX), 7 * (size_t)r.down);
    while (is_crowded(&r)) {
        r.places--;
    }
    return r;
}

/* How far from the middle the rim is along one axis, at `along` on the other. */
static int32_t rim_offset(int32_t along, int32_t along_radius, int32_t radius)
{
    return (int32_t)lround(radius * sqrt(1 - pow((double)along / along_radius, 2)));
}

/* Dots lead the eye round: in every other column where the rim is flat, and in every row where it
 * is steep. */
static void draw_rim(gw_area area, const ring *r)
{
    const int32_t middle = MARGIN + r->across;
    const int32_t flat = r->across * 3 / 8 * 2;
    const int32_t steep = rim_offset(flat, r->across, r->down) - 1;
    for (int32_t side = -1; side <= 1; side += 2) {
        for (int32_t x = -flat; x <= flat; x += 2) {
            gw_draw_glyph(area, middle + x, r->down + side * rim_offset(x, r->across, r->down),
                          GW_ROLE_MUTED, L'·');
        }
        for (int32_t y = -steep; y <= steep; y++) {
            gw_draw_glyph(area, middle + side * rim_offset(y, r->down, r->across), r->down + y,
                          GW_ROLE_MUTED, L'·');
        }
    }
}

/* A band joins the bits in the window. */
static void draw_band(gw_area area, const ring *r, const gw_circle *circle)
{
    const uint32_t steps = 32 * (uint32_t)r->down / (uint32_t)r->places;
    for (uint32_t i = 0; i < steps * (circle->width - 1); i++) {
        const point at = point_at(r, (double)gw_circle_place(circle) + (double)i / steps);
        gw_draw_glyph(area, at.x, at.y, GW_ROLE_STRONG, L'░');
    }
}

/* Whether the bit at this place lies in a window that stands for a marked vertex. */
static bool is_marked(const gw_circle *circle, size_t place, const gw_display *display)
{
    const size_t length = circle->bits.length;
    bool marked = false;
    for (size_t back = 0;
         display->mark_count > 0 && circle->width >= GW_ORDER_MIN && back < circle->width; back++) {
        const uint32_t window =
            gw_window_at(&circle->bits, circle->width, (place + length - back % length) % length);
        marked |= gw_display_marks(display, gw_window_vertex(window, circle->width), 0);
    }
    return marked;
}

static void draw_bit(gw_area area, point at, bool bit, bool in_window, bool marked)
{
    const gw_role role = marked      ? GW_ROLE_MARKED
                         : in_window ? GW_ROLE_CURSOR
                                     : gw_arc_role(bit, true);
    gw_drawf(area, at.x - 1, at.y, role, in_window ? "[%d]" : " %d ", bit);
}

/* A long circle turns under the window, which stays at the top; its gap is at the bottom. */
static void draw_bits(gw_area area, const ring *r, const gw_circle *circle,
                      const gw_display *display)
{
    const size_t length = circle->bits.length;
    const size_t at = gw_circle_place(circle);
    const bool whole = r->places == length;
    const size_t count = whole ? length : r->places - GW_MIN(r->places, GAP_PLACES);
    const size_t before = whole ? 0 : (count - GW_MIN(count, circle->width)) / 2;
    const size_t first_place = whole ? at : r->places + 1 - count / 2;
    for (size_t i = 0; i < count; i++) {
        const size_t place = (at + length - before + i) % length;
        draw_bit(area, point_at(r, (double)((first_place + i) % r->places)),
                 gw_bits_get(&circle->bits, place), i >= before && i < before + circle->width,
                 is_marked(circle, place, display));
    }
    if (!whole) {
        const point gap = point_at(r, (double)(first_place + count + 1));
        gw_draw_text(area, gap.x - 2, gap.y, GW_ROLE_MUTED, GW_GAP);
    }
}

static void draw_middle(gw_area area, const ring *r, const gw_circle *circle, uint32_t vertex)
{
    const int32_t middle = MARGIN + r->across;
    const bool spaced = 2 * (int32_t)circle->width + 10 < 2 * r->across;
    gw_buffer text = {0};
    for (size_t i = 0; i < circle->width; i++) {
        gw_putf(&text, "%s%d", spaced && i > 0 ? " " : "",
                gw_bits_get(&circle->bits, (gw_circle_place(circle) + i) % circle->bits.length));
    }
    if ((int32_t)text.length + 6 < 2 * r->across) {
        gw_drawf(area, middle - 1 - (int32_t)text.length / 2, r->down, GW_ROLE_CURSOR, "[%s]",
                 text.data);
    }
    if (r->down >= 4) {
        gw_draw_text(area, middle - 2, 1 + r->down / 4, GW_ROLE_MUTED, "──>");
    }
    if (vertex != 0 && r->down >= 4) {
        gw_drawf(area, middle - (7 + (int32_t)gw_digits(vertex)) / 2, r->down + 1, GW_ROLE_STRONG,
                 "vertex %u", vertex);
    }
    gw_buffer_clear(&text);
}

void gw_draw_circle(gw_area *area, const gw_circle *circle, const gw_display *display)
{
    const ring r = fit_ring(*area, circle->bits.length);
    gw_area own = gw_area_cut_left(area, 2 * (r.across + MARGIN) + 1);
    gw_area_cut_top(&own, (own.height - 2 * r.down - 1) / 2);
    if (r.places == circle->bits.length && r.places < 4 * (size_t)r.down) {
        draw_rim(own, &r);
        draw_band(own, &r, circle);
    }
    draw_bits(own, &r, circle, display);
    draw_middle(own, &r, circle, gw_circle_vertex(circle, display));
}
