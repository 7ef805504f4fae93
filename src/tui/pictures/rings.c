#include "gammawalk/tui/pictures/rings.h"

#include "ring_row.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/tui/pictures/badge.h"

enum {
    ARC_ROOMY = 6,
    TRADE_LEAST = 56 /* a narrower picture would leave no room for its labels */
};

void gw_picture_ring(gw_area area, const gw_cover *cover, uint32_t start, uint32_t badge,
                     const gw_display *display)
{
    gw_ring_row r = {
        .cover = cover, .display = display, .stretch = {start, start, 1}, .badge = badge};
    for (uint32_t at = gw_cover_next(cover, start); at != start; at = gw_cover_next(cover, at)) {
        r.stretch.last = at;
        r.stretch.length++;
    }
    gw_ring_row_fit(&r, area.width - 2 * GW_RING_MARGIN);
    area.width =
        GW_MIN(area.width, gw_ring_row_columns(&r, GW_RING_ARC_USUAL) + 2 * GW_RING_MARGIN);
    const gw_ring_extent e = gw_ring_row_draw(area, 0, &r);
    const gw_ring_pen p = gw_ring_pen_for(display, r.stretch.last, start, true);
    gw_ring_stroke_across(area, 2, e.left - 2, 0, p);
    gw_draw_glyph(area, e.left - 1, 0, p.role, '>');
    gw_ring_stroke(area, e.right + 1, 0, p, GW_RING_ACROSS);
    gw_ring_stroke_across(area, 2, e.right + 1, 1, p);
    gw_ring_stroke(area, 1, 0, p, GW_RING_TOP_LEFT);
    gw_ring_stroke(area, 1, 1, p, GW_RING_BOTTOM_LEFT);
    gw_ring_stroke(area, e.right + 2, 0, p, GW_RING_TOP_RIGHT);
    gw_ring_stroke(area, e.right + 2, 1, p, GW_RING_BOTTOM_RIGHT);
}

typedef struct {
    gw_area area;
    gw_psi_facts *facts;
    const gw_pair *pair;
    gw_ring_row rows[2];
    gw_ring_extent extents[2];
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
static void draw_name(const trade *t, const gw_ring_row *r, int32_t left, int32_t right, int32_t y)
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
    const gw_ring_row *const r = &t->rows[side];
    const bool lower = side == 1;
    const bool in_use = t->pair->joins;
    const gw_ring_pen p = gw_ring_pen_for(r->display, r->stretch.last, r->stretch.first, in_use);
    const int32_t y = t->area.height / 2 - !lower;
    const int32_t stem = lower ? t->area.height - 2 : 1; /* the same row, in a low picture */
    const int32_t left = t->extents[side].left + (r->count > 1);
    const int32_t right = t->extents[side].right - (r->count > 1);
    gw_ring_stroke(t->area, lower ? left : right, stem, p, GW_RING_UPRIGHT);
    gw_ring_stroke_across(t->area, left, right, y, p);
    gw_ring_stroke(t->area, left, y, p, lower ? GW_RING_TOP_LEFT : GW_RING_BOTTOM_LEFT);
    gw_ring_stroke(t->area, right, y, p, lower ? GW_RING_TOP_RIGHT : GW_RING_BOTTOM_RIGHT);
    gw_draw_glyph(t->area, lower ? right : left, stem, p.role, lower ? 'v' : '^');

    const int32_t columns = label_columns(r->stretch.last, r->stretch.first);
    const int32_t x = r->count > 1 ? (left + right + 1 - columns) / 2 : right + 2;
    draw_label(t->area, x, y, r->stretch.last, r->stretch.first, in_use);
    if (in_use || !lower) {
        const int32_t before = r->count > 1 ? left : right;
        const int32_t after = r->count > 1 ? right : t->area.width - GW_RING_MARGIN;
        draw_name(t, r, stem != y ? before + 1 : x + columns + 1, after - 1, stem);
    }
}

/* The arc from the other row's last vertex into this row's first, round the outside. */
static void draw_outer_arc(const trade *t, size_t side)
{
    const uint32_t to = t->rows[side].stretch.first;
    const gw_ring_pen p =
        gw_ring_pen_for(t->rows[side].display, t->rows[1 - side].stretch.last, to, !t->pair->joins);
    const int32_t bottom = t->area.height - 1;
    const int32_t x = side == 0 ? 0 : t->area.width - 1;
    gw_draw_down(t->area, x, 0, bottom, p.role, (uint32_t)p.strokes[GW_RING_UPRIGHT]);
    for (size_t i = 0; i < 2; i++) {
        const gw_ring_extent e = t->extents[i];
        gw_ring_stroke_across(t->area, side == 0 ? x : e.right + 1, side == 0 ? e.left - 1 : x,
                              i == 0 ? 0 : bottom, p);
    }
    gw_ring_stroke(t->area, x, 0, p, side == 0 ? GW_RING_TOP_LEFT : GW_RING_TOP_RIGHT);
    gw_ring_stroke(t->area, x, bottom, p, side == 0 ? GW_RING_BOTTOM_LEFT : GW_RING_BOTTOM_RIGHT);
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
    return gw_ring_row_fit(&t->rows[0], width - 2 * GW_RING_MARGIN) +
           gw_ring_row_fit(&t->rows[1], width - 2 * GW_RING_MARGIN);
}

/* Chooses the picture's place. Returns whether it leaves `beside` columns at either side, which it
 * does unless a row that would be whole then loses its middle. */
static bool place(trade *t, gw_area area, int32_t beside)
{
    const int32_t narrow = area.width - 2 * beside;
    const bool labelled = narrow >= TRADE_LEAST && fit_rows(t, area.width) == fit_rows(t, narrow);
    const int32_t most = labelled ? narrow : area.width;
    fit_rows(t, most);
    const int32_t wanted = GW_MAX(gw_ring_row_columns(&t->rows[0], ARC_ROOMY),
                                  gw_ring_row_columns(&t->rows[1], ARC_ROOMY));
    const int32_t width = GW_MIN(GW_MAX(wanted + 2 * GW_RING_MARGIN, TRADE_LEAST), most);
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
    const int32_t folds = area.height >= GW_TRADE_ROWS_FOLDED ? GW_RING_FOLD_ROWS : 0;
    gw_area_cut_top(&area, folds);
    trade t = {.facts = facts, .pair = pair};
    gw_stretch halves[2];
    gw_facts_pair_stretches(halves, facts, pair);
    for (size_t i = 0; i < 2; i++) {
        t.rows[i] = (gw_ring_row){.cover = &facts->cover,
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
    t.extents[0] = gw_ring_row_draw_folded(all, folds, &t.rows[0]);
    t.extents[1] = gw_ring_row_draw_folded(all, folds + t.area.height - 1, &t.rows[1]);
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
