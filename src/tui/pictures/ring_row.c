#include "ring_row.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/tui/pictures/badge.h"

enum { ARC_LEAST = 2 };

gw_ring_pen gw_ring_pen_for(const gw_display *display, uint32_t from, uint32_t to, bool in_use)
{
    const bool label = gw_gamma_label_into(to);
    return (gw_ring_pen){!in_use           ? L"······"
                         : label == GW_RED ? L"═║╔╗╚╝"
                                           : L"─│┌┐└┘",
                         gw_display_marks(display, from, to) ? GW_ROLE_MARKED
                                                             : gw_arc_role(label, in_use)};
}

void gw_ring_stroke(gw_area area, int32_t x, int32_t y, gw_ring_pen p, gw_ring_shape s)
{
    gw_draw_glyph(area, x, y, p.role, (uint32_t)p.strokes[s]);
}

void gw_ring_stroke_across(gw_area area, int32_t left, int32_t right, int32_t y, gw_ring_pen p)
{
    gw_draw_across(area, left, y, right - left + 1, p.role, (uint32_t)p.strokes[GW_RING_ACROSS]);
}

static int32_t vertex_columns(uint32_t vertex)
{
    return (int32_t)gw_digits(vertex) + 2;
}

static int32_t gap_columns(uint32_t left_out)
{
    return (int32_t)gw_digits(left_out) + (int32_t)sizeof "  more " - 1;
}

static int32_t bead_columns(const gw_ring_row *r, int32_t index)
{
    return r->beads[index] != 0 ? vertex_columns(r->beads[index]) : gap_columns(r->left_out);
}

int32_t gw_ring_row_columns(const gw_ring_row *r, int32_t arc)
{
    int32_t columns = -arc;
    for (int32_t i = 0; i < r->count; i++) {
        columns += arc + bead_columns(r, i);
    }
    return columns;
}

/* Takes `count` vertices, half from either end, and a gap for any others. */
static void thread(gw_ring_row *r, int32_t count)
{
    r->left_out = r->stretch.length - (uint32_t)count;
    r->count = count + (r->left_out > 0);
    r->beads[(count + 1) / 2] = 0;
    uint32_t ends[] = {r->stretch.first, r->stretch.last};
    for (int32_t i = 0; i < count; i++) {
        r->beads[i % 2 == 0 ? i / 2 : r->count - 1 - i / 2] = ends[i % 2];
        ends[i % 2] =
            i % 2 == 0 ? gw_cover_next(r->cover, ends[0]) : gw_cover_previous(r->cover, ends[1]);
    }
}

bool gw_ring_row_fit(gw_ring_row *r, int32_t width)
{
    int32_t count = (int32_t)GW_MIN(r->stretch.length, GW_RING_BEADS_MAX - 1);
    thread(r, count);
    while (count > 2 &&
           gw_ring_row_columns(r, r->left_out > 0 ? GW_RING_ARC_USUAL : ARC_LEAST) > width) {
        thread(r, --count);
    }
    return r->left_out == 0;
}

static void draw_bead(gw_area area, int32_t x, const gw_ring_row *r, int32_t index)
{
    const uint32_t vertex = r->beads[index];
    const bool lit = (r->first_lit && index == 0) || (r->last_lit && index == r->count - 1);
    const gw_role role =
        gw_display_marks(r->display, vertex, 0) ? GW_ROLE_MARKED : gw_badge_role(r->badge, lit);
    if (vertex == 0) {
        gw_drawf(area, x, 0, GW_ROLE_PLAIN, " %u more ", r->left_out);
    } else if (lit) {
        gw_drawf(area, x, 0, role, "[%u]", vertex);
    } else {
        gw_badge_draw_vertex(area, x, 0, role, r->badge, vertex, 1);
    }
}

gw_ring_extent gw_ring_row_draw(gw_area area, int32_t y, const gw_ring_row *r)
{
    gw_area_cut_top(&area, y);
    const int32_t width =
        r->count > 1 ? area.width - 2 * GW_RING_MARGIN : gw_ring_row_columns(r, 0);
    int32_t slack = width - gw_ring_row_columns(r, 0);
    int32_t done = 0;
    for (int32_t i = 0; i < r->count; i++) {
        const int32_t arc = i + 1 < r->count ? slack / (r->count - 1 - i) : 0;
        const int32_t bead = bead_columns(r, i);
        draw_bead(area, GW_RING_MARGIN + (r->leftward ? width - done - bead : done), r, i);
        done += bead + arc;
        slack -= arc;
        if (arc > 0) {
            const uint32_t from =
                r->beads[i] != 0 ? r->beads[i] : gw_cover_previous(r->cover, r->beads[i + 1]);
            const gw_ring_pen p =
                gw_ring_pen_for(r->display, from, gw_cover_next(r->cover, from), true);
            const int32_t left = GW_RING_MARGIN + (r->leftward ? width - done : done - arc);
            gw_ring_stroke_across(area, left, left + arc - 1, 0, p);
            gw_draw_glyph(area, r->leftward ? left : left + arc - 1, 0, p.role,
                          r->leftward ? '<' : '>');
        }
    }
    return (gw_ring_extent){GW_RING_MARGIN, GW_RING_MARGIN + width - 1};
}

/* A row that is too long folds outwards into five pieces. For the upper row:
 *
 *     2 2 2 2 2 2
 *     1 1 1 3 3 3
 *     0 0 0 4 4 4 */
enum { PIECES = 5 };

static int32_t piece_level(size_t piece)
{
    return (int32_t)GW_MIN(piece, PIECES - 1 - piece);
}

/* The columns of the area that a piece of this row has. */
static gw_area piece_area(gw_area area, const gw_ring_row *whole, size_t piece)
{
    return piece_level(piece) == GW_RING_FOLD_ROWS ? area
           : (piece < GW_RING_FOLD_ROWS) != whole->leftward
               ? gw_area_cut_left(&area, area.width / 2)
               : gw_area_cut_right(&area, area.width / 2);
}

/* Returns whether the pieces then show every vertex. */
static bool fold(gw_ring_row pieces[PIECES], const gw_ring_row *whole, gw_area area)
{
    const uint32_t sixth = (whole->stretch.length + 2) / 6;
    bool fits = sixth >= 2 && sixth < GW_RING_BEADS_MAX;
    uint32_t at = whole->stretch.first;
    for (size_t i = 0; fits && i < PIECES; i++) {
        gw_ring_row *const r = &pieces[i];
        *r = *whole;
        r->stretch = (gw_stretch){
            at, at, i == GW_RING_FOLD_ROWS ? whole->stretch.length - 4 * sixth : sixth};
        for (uint32_t k = 0; k < r->stretch.length; k++, at = gw_cover_next(r->cover, at)) {
            r->stretch.last = at;
        }
        r->leftward ^= i % 2;
        r->first_lit = i == 0;
        r->last_lit = i + 1 == PIECES;
        fits = gw_ring_row_fit(r, piece_area(area, whole, i).width - 2 * GW_RING_MARGIN);
    }
    return fits;
}

/* The arc from the end of a piece in row y round to the next, which runs back in row `next`. */
static void draw_turn(gw_area area, const gw_ring_row *r, gw_ring_extent e, int32_t y, int32_t next)
{
    const uint32_t last = r->stretch.last;
    const gw_ring_pen p = gw_ring_pen_for(r->display, last, gw_cover_next(r->cover, last), true);
    const int32_t near = r->leftward ? e.left - 1 : e.right + 1;
    const int32_t far = r->leftward ? near - 1 : near + 1;
    gw_ring_stroke(area, near, y, p, GW_RING_ACROSS);
    gw_ring_stroke(area, far, GW_MIN(y, next), p,
                   r->leftward ? GW_RING_TOP_LEFT : GW_RING_TOP_RIGHT);
    gw_ring_stroke(area, far, GW_MAX(y, next), p,
                   r->leftward ? GW_RING_BOTTOM_LEFT : GW_RING_BOTTOM_RIGHT);
    gw_draw_glyph(area, near, next, p.role, r->leftward ? '>' : '<');
}

gw_ring_extent gw_ring_row_draw_folded(gw_area area, int32_t y, const gw_ring_row *whole)
{
    const int32_t outwards = whole->leftward ? 1 : -1;
    gw_ring_row pieces[PIECES];
    if (whole->left_out == 0 || area.height < GW_TRADE_ROWS_FOLDED || !fold(pieces, whole, area)) {
        return gw_ring_row_draw(area, y, whole);
    }
    for (size_t i = 0; i < PIECES; i++) {
        const gw_area own = piece_area(area, whole, i);
        const int32_t level = y + outwards * piece_level(i);
        const gw_ring_extent e = gw_ring_row_draw(own, level, &pieces[i]);
        if (i + 1 < PIECES) {
            draw_turn(own, &pieces[i], e, level, y + outwards * piece_level(i + 1));
        }
    }
    return (gw_ring_extent){GW_RING_MARGIN, area.width - GW_RING_MARGIN - 1};
}
