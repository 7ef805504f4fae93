/* One row of a ring: a stretch of a cycle, as vertices with arcs between them. */
#ifndef GAMMAWALK_TUI_PICTURES_RING_ROW_H
#define GAMMAWALK_TUI_PICTURES_RING_ROW_H

#include "gammawalk/tui/pictures/rings.h"

enum {
    GW_RING_BEADS_MAX = 64,
    GW_RING_ARC_USUAL = 3, /* columns, with the head */
    GW_RING_MARGIN = 4,    /* at either end of a row, for the arc that comes round */
    GW_RING_FOLD_ROWS = 2  /* that a folded row takes beyond its own */
};

/* A stretch as it is drawn: its vertices, with a 0 in place of those left out. */
typedef struct {
    const gw_cover *cover;
    const gw_display *display;
    gw_stretch stretch;
    uint32_t badge;
    bool leftward;
    bool first_lit, last_lit;
    uint32_t beads[GW_RING_BEADS_MAX];
    int32_t count;
    uint32_t left_out;
} gw_ring_row;

/* How one arc is drawn. */
typedef enum {
    GW_RING_ACROSS,
    GW_RING_UPRIGHT,
    GW_RING_TOP_LEFT,
    GW_RING_TOP_RIGHT,
    GW_RING_BOTTOM_LEFT,
    GW_RING_BOTTOM_RIGHT
} gw_ring_shape;

typedef struct {
    const wchar_t *strokes; /* in the order of the shapes */
    gw_role role;
} gw_ring_pen;

/* The columns of the first and the last cell that a row's vertices take. */
typedef struct {
    int32_t left;
    int32_t right;
} gw_ring_extent;

gw_ring_pen gw_ring_pen_for(const gw_display *display, uint32_t from, uint32_t to, bool in_use);

void gw_ring_stroke(gw_area area, int32_t x, int32_t y, gw_ring_pen p, gw_ring_shape s);

/* From column `left` to column `right`, both included. */
void gw_ring_stroke_across(gw_area area, int32_t left, int32_t right, int32_t y, gw_ring_pen p);

int32_t gw_ring_row_columns(const gw_ring_row *r, int32_t arc);

/* Takes as many vertices as fit. Returns whether that is all of them. */
bool gw_ring_row_fit(gw_ring_row *r, int32_t width);

/* Spreads the row between the margins. A single vertex stands at the left. */
gw_ring_extent gw_ring_row_draw(gw_area area, int32_t y, const gw_ring_row *r);

/* Draws the row with its ends in row y. It folds away from the other row, if the area has room for
 * that and it then loses no vertex. */
gw_ring_extent gw_ring_row_draw_folded(gw_area area, int32_t y, const gw_ring_row *whole);

#endif
