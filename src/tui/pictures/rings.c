#include "gammawalk/tui/pictures/rings.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/tui/pictures/badge.h"

enum {
    BEADS_MAX = 64,
    ARC_LEAST = 2, /* columns, with the head */
    ARC_USUAL = 3,
    ARC_ROOMY = 6,
    MARGIN = 4,      /* at either end of a row, for the arc that comes round */
    TRADE_LEAST = 56 /* a narrower picture would leave no room for its labels */
};

/* A stretch as it is drawn: its vertices, with a 0 in place of those left out. */
typedef struct {
    const gw_cover *cover;
    const gw_display *display;
    gw_stretch stretch;
    uint32_t badge;
    bool leftward;
    bool first_lit, last_lit;
    uint32_t beads[BEADS_MAX];
    int32_t count;
    uint32_t left_out;
} row;

/* How one arc is drawn. */
typedef enum { ACROSS, UPRIGHT, TOP_LEFT, TOP_RIGHT, BOTTOM_LEFT, BOTTOM_RIGHT } shape;

typedef struct {
    const wchar_t *strokes; /* in the order of the shapes */
    gw_role role;
} pen;

static pen pen_for(const gw_display *display, uint32_t from, uint32_t to, bool in_use)
{
    const bool label = gw_gamma_label_into(to);
    return (pen){!in_use           ? L"······"
                 : label == GW_RED ? L"═║╔╗╚╝"
                                   : L"─│┌┐└┘",
                 gw_display_marks(display, from, to) ? GW_ROLE_MARKED : gw_arc_role(label, in_use)};
}

static void stroke(gw_area area, int32_t x, int32_t y, pen p, shape s)
{
    gw_draw_glyph(area, x, y, p.role, (uint32_t)p.strokes[s]);
}

/* From column `left` to column `right`, both included. */
static void stroke_across(gw_area area, int32_t left, int32_t right, int32_t y, pen p)
{
    gw_draw_across(area, left, y, right - left + 1, p.role, (uint32_t)p.strokes[ACROSS]);
}

static int32_t vertex_columns(uint32_t vertex)
{
    return (int32_t)gw_digits(vertex) + 2;
}

static int32_t gap_columns(uint32_t left_out)
{
    return (int32_t)gw_digits(left_out) + (int32_t)sizeof "  more " - 1;
}

static int32_t bead_columns(const row *r, int32_t index)
{
    return r->beads[index] != 0 ? vertex_columns(r->beads[index]) : gap_columns(r->left_out);
}

static int32_t row_columns(const row *r, int32_t arc)
{
    int32_t columns = -arc;
    for (int32_t i = 0; i < r->count; i++) {
        columns += arc + bead_columns(r, i);
    }
    return columns;
}

/* Takes `count` vertices, half from either end, and a gap for any others. */
static void thread(row *r, int32_t count)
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

/* Takes as many vertices as fit. Returns whether that is all of them. */
static bool fit_row(row *r, int32_t width)
{
    int32_t count = (int32_t)GW_MIN(r->stretch.length, BEADS_MAX - 1);
    thread(r, count);
    while (count > 2 && row_columns(r, r->left_out > 0 ? ARC_USUAL : ARC_LEAST) > width) {
        thread(r, --count);
    }
    return r->left_out == 0;
}

static void draw_bead(gw_area area, int32_t x, const row *r, int32_t index)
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

/* The columns of the first and the last cell that a row's vertices take. */
typedef struct {
    int32_t left;
    int32_t right;
} extent;

/* Spreads the row between the margins. A single vertex stands at the left. */
static extent draw_row(gw_area area, int32_t y, const row *r)
{
    gw_area_cut_top(&area, y);
    const int32_t width = r->count > 1 ? area.width - 2 * MARGIN : row_columns(r, 0);
    int32_t slack = width - row_columns(r, 0);
    int32_t done = 0;
    for (int32_t i = 0; i < r->count; i++) {
        const int32_t arc = i + 1 < r->count ? slack / (r->count - 1 - i) : 0;
        const int32_t bead = bead_columns(r, i);
        draw_bead(area, MARGIN + (r->leftward ? width - done - bead : done), r, i);
        done += bead + arc;
        slack -= arc;
        if (arc > 0) {
            const uint32_t from =
                r->beads[i] != 0 ? r->beads[i] : gw_cover_previous(r->cover, r->beads[i + 1]);
            const pen p = pen_for(r->display, from, gw_cover_next(r->cover, from), true);
            const int32_t left = MARGIN + (r->leftward ? width - done : done - arc);
            stroke_across(area, left, left + arc - 1, 0, p);
            gw_draw_glyph(area, r->leftward ? left : left + arc - 1, 0, p.role,
                          r->leftward ? '<' : '>');
        }
    }
    return (extent){MARGIN, MARGIN + width - 1};
}

void gw_picture_ring(gw_area area, const gw_cover *cover, uint32_t start, uint32_t badge,
                     const gw_display *display)
{
    row r = {.cover = cover, .display = display, .stretch = {start, start, 1}, .badge = badge};
    for (uint32_t at = gw_cover_next(cover, start); at != start; at = gw_cover_next(cover, at)) {
        r.stretch.last = at;
        r.stretch.length++;
    }
    fit_row(&r, area.width - 2 * MARGIN);
    area.width = GW_MIN(area.width, row_columns(&r, ARC_USUAL) + 2 * MARGIN);
    const extent e = draw_row(area, 0, &r);
    const pen p = pen_for(display, r.stretch.last, start, true);
    stroke_across(area, 2, e.left - 2, 0, p);
    gw_draw_glyph(area, e.left - 1, 0, p.role, '>');
    stroke(area, e.right + 1, 0, p, ACROSS);
    stroke_across(area, 2, e.right + 1, 1, p);
    stroke(area, 1, 0, p, TOP_LEFT);
    stroke(area, 1, 1, p, BOTTOM_LEFT);
    stroke(area, e.right + 2, 0, p, TOP_RIGHT);
    stroke(area, e.right + 2, 1, p, BOTTOM_RIGHT);
}

/* A row that is too long folds outwards into five pieces. For the upper row:
 *
 *     2 2 2 2 2 2
 *     1 1 1 3 3 3
 *     0 0 0 4 4 4 */
enum { PIECES = 5, FOLD_ROWS = 2 };

static int32_t piece_level(size_t piece)
{
    return (int32_t)GW_MIN(piece, PIECES - 1 - piece);
}

/* The columns of the area that a piece of this row has. */
static gw_area piece_area(gw_area area, const row *whole, size_t piece)
{
    return piece_level(piece) == FOLD_ROWS          ? area
           : (piece < FOLD_ROWS) != whole->leftward ? gw_area_cut_left(&area, area.width / 2)
                                                    : gw_area_cut_right(&area, area.width / 2);
}

/* Returns whether the pieces then show every vertex. */
static bool fold(row pieces[PIECES], const row *whole, gw_area area)
{
    const uint32_t sixth = (whole->stretch.length + 2) / 6;
    bool fits = sixth >= 2 && sixth < BEADS_MAX;
    uint32_t at = whole->stretch.first;
    for (size_t i = 0; fits && i < PIECES; i++) {
        row *const r = &pieces[i];
        *r = *whole;
        r->stretch =
            (gw_stretch){at, at, i == FOLD_ROWS ? whole->stretch.length - 4 * sixth : sixth};
        for (uint32_t k = 0; k < r->stretch.length; k++, at = gw_cover_next(r->cover, at)) {
            r->stretch.last = at;
        }
        r->leftward ^= i % 2;
        r->first_lit = i == 0;
        r->last_lit = i + 1 == PIECES;
        fits = fit_row(r, piece_area(area, whole, i).width - 2 * MARGIN);
    }
    return fits;
}

/* The arc from the end of a piece in row y round to the next, which runs back in row `next`. */
static void draw_turn(gw_area area, const row *r, extent e, int32_t y, int32_t next)
{
    const uint32_t last = r->stretch.last;
    const pen p = pen_for(r->display, last, gw_cover_next(r->cover, last), true);
    const int32_t near = r->leftward ? e.left - 1 : e.right + 1;
    const int32_t far = r->leftward ? near - 1 : near + 1;
    stroke(area, near, y, p, ACROSS);
    stroke(area, far, GW_MIN(y, next), p, r->leftward ? TOP_LEFT : TOP_RIGHT);
    stroke(area, far, GW_MAX(y, next), p, r->leftward ? BOTTOM_LEFT : BOTTOM_RIGHT);
    gw_draw_glyph(area, near, next, p.role, r->leftward ? '>' : '<');
}

/* Draws the row with its ends in row y. It folds away from the other row, if the area has room for
 * that and it then loses no vertex. */
static extent draw_folded(gw_area area, int32_t y, const row *whole)
{
    const int32_t outwards = whole->leftward ? 1 : -1;
    row pieces[PIECES];
    if (whole->left_out == 0 || area.height < GW_TRADE_ROWS_FOLDED || !fold(pieces, whole, area)) {
        return draw_row(area, y, whole);
    }
    for (size_t i = 0; i < PIECES; i++) {
        const gw_area own = piece_area(area, whole, i);
        const int32_t level = y + outwards * piece_level(i);
        const extent e = draw_row(own, level, &pieces[i]);
        if (i + 1 < PIECES) {
            draw_turn(own, &pieces[i], e, level, y + outwards * piece_level(i + 1));
        }
    }
    return (extent){MARGIN, area.width - MARGIN - 1};
}

typedef struct {
    gw_area area;
    gw_psi_facts *facts;
    const gw_pair *pair;
    row rows[2];
    extent extents[2];
} trade;

static int32_t label_columns(uint32_t from, uint32_t to)
{
    return (int32_t)(gw_digits(from) + gw_digits(to) + sizeof "  ->  " - 1);
}

static void draw_label(gw_area area, int32_t x, int32_t y, uint32_t from, uint32_t to, bool in_use)
{
    const bool label = gw_gamma_label_into(to);
    gw_drawf(area, x, y, in_use ? gw_filled_arc_role(label) : gw_arc_role(label, false),
             " %u -> %u ", from, to);
}

/* The name of the cycle that a row lies on, between two columns. */
static void draw_name(const trade *t, const row *r, int32_t left, int32_t right, int32_t y)
{
    const gw_cycles *const cycles = gw_facts_cycles(t->facts, GW_NOW);
    const uint32_t index = cycles->of[r->stretch.first];
    const uint32_t length = cycles->lengths.items[index];
    gw_buffer text = {0};
    gw_put_char(&text, ' ');
    gw_phrase_cycle_name(&text, t->facts, index, 14);
    const size_t name = text.length;
    gw_putf(&text, ": %s of %u %s", t->pair->joins ? "a cycle" : "one cycle", length,
            length == 1 ? "vertex" : "vertices");
    const int32_t shown = (int32_t)((int32_t)text.length < right - left ? text.length : name);
    if (shown < right - left) {
        gw_drawf(t->area, left + (right - left - shown) / 2, y, gw_badge_role(r->badge, false),
                 "%.*s ", shown, text.data);
    }
    gw_buffer_clear(&text);
}

/* The arc from a row's last vertex back to its first, on the side that faces the other row. */
static void draw_inner_arc(const trade *t, size_t side)
{
    const row *const r = &t->rows[side];
    const bool lower = side == 1;
    const bool in_use = t->pair->joins;
    const pen p = pen_for(r->display, r->stretch.last, r->stretch.first, in_use);
    const int32_t y = t->area.height / 2 - !lower;
    const int32_t stem = lower ? t->area.height - 2 : 1; /* the same row, in a low picture */
    const int32_t left = t->extents[side].left + (r->count > 1);
    const int32_t right = t->extents[side].right - (r->count > 1);
    stroke(t->area, lower ? left : right, stem, p, UPRIGHT);
    stroke_across(t->area, left, right, y, p);
    stroke(t->area, left, y, p, lower ? TOP_LEFT : BOTTOM_LEFT);
    stroke(t->area, right, y, p, lower ? TOP_RIGHT : BOTTOM_RIGHT);
    gw_draw_glyph(t->area, lower ? right : left, stem, p.role, lower ? 'v' : '^');

    const int32_t columns = label_columns(r->stretch.last, r->stretch.first);
    const int32_t x = r->count > 1 ? (left + right + 1 - columns) / 2 : right + 2;
    draw_label(t->area, x, y, r->stretch.last, r->stretch.first, in_use);
    if (in_use || !lower) {
        const int32_t before = r->count > 1 ? left : right;
        const int32_t after = r->count > 1 ? right : t->area.width - MARGIN;
        draw_name(t, r, stem != y ? before + 1 : x + columns + 1, after - 1, stem);
    }
}

/* The arc from the other row's last vertex into this row's first, round the outside. */
static void draw_outer_arc(const trade *t, size_t side)
{
    const uint32_t to = t->rows[side].stretch.first;
    const pen p =
        pen_for(t->rows[side].display, t->rows[1 - side].stretch.last, to, !t->pair->joins);
    const int32_t bottom = t->area.height - 1;
    const int32_t x = side == 0 ? 0 : t->area.width - 1;
    gw_draw_down(t->area, x, 0, bottom, p.role, (uint32_t)p.strokes[UPRIGHT]);
    for (size_t i = 0; i < 2; i++) {
        const extent e = t->extents[i];
        stroke_across(t->area, side == 0 ? x : e.right + 1, side == 0 ? e.left - 1 : x,
                      i == 0 ? 0 : bottom, p);
    }
    stroke(t->area, x, 0, p, side == 0 ? TOP_LEFT : TOP_RIGHT);
    stroke(t->area, x, bottom, p, side == 0 ? BOTTOM_LEFT : BOTTOM_RIGHT);
    if (side == 0) {
        gw_draw_glyph(t->area, t->extents[0].left - 1, 0, p.role, '>');
    } else {
        gw_draw_glyph(t->area, t->extents[1].right + 1, bottom, p.role, '<');
    }
}

/* Labels the outer arcs from the inside, over the beginnings of the dotted ones, if that leaves the
 * name and the heads clear. */
static void label_within(const trade *t)
{
    enum { NAME_COLUMNS = 44 };
    const gw_stretch upper = t->rows[0].stretch;
    const gw_stretch lower = t->rows[1].stretch;
    const int32_t right = label_columns(upper.last, lower.first);
    if (t->area.height == GW_TRADE_ROWS && upper.length > 1 && lower.length > 1 &&
        NAME_COLUMNS + 2 * right <= t->area.width) {
        draw_label(t->area, 1, GW_TRADE_ROWS - 2, lower.last, upper.first, true);
        draw_label(t->area, t->area.width - 1 - right, 1, upper.last, lower.first, true);
    }
}

static int32_t fit_rows(trade *t, int32_t width)
{
    return fit_row(&t->rows[0], width - 2 * MARGIN) + fit_row(&t->rows[1], width - 2 * MARGIN);
}

/* Chooses the picture's place. Returns whether it leaves `beside` columns at either side, which it
 * does unless a row that would be whole then loses its middle. */
static bool place(trade *t, gw_area area, int32_t beside)
{
    const int32_t narrow = area.width - 2 * beside;
    const bool labelled = narrow >= TRADE_LEAST && fit_rows(t, area.width) == fit_rows(t, narrow);
    const int32_t most = labelled ? narrow : area.width;
    fit_rows(t, most);
    const int32_t wanted =
        GW_MAX(row_columns(&t->rows[0], ARC_ROOMY), row_columns(&t->rows[1], ARC_ROOMY));
    const int32_t width = GW_MIN(GW_MAX(wanted + 2 * MARGIN, TRADE_LEAST), most);
    t->area = (gw_area){area.x + (area.width - width) / 2, area.y, width,
                        area.height >= GW_TRADE_ROWS ? GW_TRADE_ROWS : GW_TRADE_ROWS_LEAST};
    return labelled;
}

void gw_picture_trade(gw_area area, gw_psi_facts *facts, const gw_pair *pair,
                      const gw_display *display)
{
    if (area.height < GW_TRADE_ROWS_LEAST) {
        return;
    }
    const int32_t folds = area.height >= GW_TRADE_ROWS_FOLDED ? FOLD_ROWS : 0;
    gw_area_cut_top(&area, folds);
    trade t = {.facts = facts, .pair = pair};
    gw_stretch halves[2];
    gw_facts_pair_stretches(halves, facts, pair);
    for (size_t i = 0; i < 2; i++) {
        t.rows[i] = (row){.cover = &facts->cover,
                          .display = display,
                          .stretch = halves[i],
                          .badge = gw_facts_badge(facts, halves[i].first),
                          .leftward = i == 1,
                          .first_lit = true,
                          .last_lit = true};
    }
    const int32_t left = label_columns(halves[1].last, pair->r);
    const bool labelled = place(&t, area, GW_MAX(left, label_columns(halves[0].last, pair->s)));
    const gw_area all = {t.area.x, t.area.y - folds, t.area.width, t.area.height + 2 * folds};
    t.extents[0] = draw_folded(all, folds, &t.rows[0]);
    t.extents[1] = draw_folded(all, folds + t.area.height - 1, &t.rows[1]);
    for (size_t side = 0; side < 2; side++) {
        draw_inner_arc(&t, side);
        draw_outer_arc(&t, side);
    }
    if (labelled) {
        const int32_t x = t.area.x - area.x;
        const int32_t y = t.area.height / 2;
        draw_label(area, x - left, y, halves[1].last, pair->r, !pair->joins);
        draw_label(area, x + t.area.width, y - 1, halves[0].last, pair->s, !pair->joins);
    } else if (!pair->joins) {
        label_within(&t);
    }
}
