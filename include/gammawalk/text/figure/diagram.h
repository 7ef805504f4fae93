/* Gamma_3, Gamma_4 and Gamma_5 drawn whole on a grid of character cells: the geometry alone, for a
 * painter to give glyphs and colours. Column x grows to the right, and row y downwards.
 *
 * Every arc can be followed by eye, at every size:
 *  - its first cell touches its source and points straight away from it;
 *  - its last cell is a head that points at its target, in line with the cell before;
 *  - no other cell of an arc has a vertex to its left or right;
 *  - two arcs share a cell only where both go straight through it, at right angles, and no such
 *    crossing is next to another, to a first cell or to a head;
 *  - arcs that run upright side by side have a blank column between them.
 */
#ifndef GAMMAWALK_TEXT_FIGURE_DIAGRAM_H
#define GAMMAWALK_TEXT_FIGURE_DIAGRAM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { GW_DIAGRAM_ORDER_MAX = 5, GW_DIAGRAM_VERTEX_WIDTH = 4 /* as in "(13)" */ };

/* A corner is named as a corner of a box: the top left one goes on to the right and downwards. */
typedef enum {
    GW_STROKE_ACROSS,
    GW_STROKE_UPRIGHT,
    GW_STROKE_TOP_LEFT,
    GW_STROKE_TOP_RIGHT,
    GW_STROKE_BOTTOM_LEFT,
    GW_STROKE_BOTTOM_RIGHT,
    GW_STROKE_HEAD_LEFT,
    GW_STROKE_HEAD_RIGHT,
    GW_STROKE_HEAD_UP,
    GW_STROKE_HEAD_DOWN
} gw_stroke_shape;

/* One cell of the arc with this label out of vertex `from`. */
typedef struct {
    int32_t x, y;
    gw_stroke_shape shape;
    uint32_t from;
    bool label;
} gw_stroke;

/* A cell. A vertex is given by its leftmost. */
typedef struct {
    int32_t x, y;
} gw_cell;

typedef struct {
    int32_t width, height; /* of the drawing, which may be less than the room offered */
    gw_cell vertices[1 << GW_DIAGRAM_ORDER_MAX]; /* by vertex; 0 is unused */
    gw_stroke *strokes;                          /* arc after arc, each from source to head */
    size_t stroke_count;
} gw_diagram;

/* Draws Gamma_n within `width` by `height` cells, from the top left, stretched as far as keeps its
 * proportions. Gamma_3 and Gamma_4 fit in 52 by 12, and Gamma_5 in 90 by 26. False, with `out`
 * empty, if the order is above GW_DIAGRAM_ORDER_MAX or the drawing does not fit. What `out` held
 * before is not released. */
bool gw_diagram_layout(gw_diagram *out, uint32_t order, int32_t width, int32_t height);

/* The least width and height that Gamma_n needs; zeros above GW_DIAGRAM_ORDER_MAX. */
gw_cell gw_diagram_least(uint32_t order);

/* Moves the drawing to the right and downwards. */
void gw_diagram_shift(gw_diagram *diagram, int32_t columns, int32_t rows);

void gw_diagram_clear(gw_diagram *diagram);

#endif
