/* The row: the coefficients of x^i g mod F after i arcs of the walk W_g (Definition 1).
 *
 * It has N - 1 places, and place 0 holds the coefficient of the highest power, x^(N - 2). Its last
 * n places are the vertex. Along an arc the row shifts left by one place. The bit that falls off is
 * the arc's label, and if it is a 1 then F is added, which flips every place.
 *
 * An open walk fixes only the two ends of the row: the arcs ahead fix its first places, and the
 * vertex and the arcs behind fix its last places. A zeroed struct is empty.
 */
#ifndef GAMMAWALK_CORE_PAPER_ROW_H
#define GAMMAWALK_CORE_PAPER_ROW_H

#include "gammawalk/core/gf2/poly.h"
#include "gammawalk/core/paper/walk.h"

typedef struct {
    gw_bits places; /* zero where the walk does not fix them */
    size_t first;   /* the number of fixed places at the left end */
    size_t last;    /* and at the right end */
    uint32_t vertex;
    bool is_least; /* it is c_H: the walk is a Hamiltonian cycle, and no row has a lower degree */
    /* The two ends overlap and disagree, so that no g makes this walk. Only a long dead end can do
     * that. The row then still begins with the arcs ahead and ends with the vertex. */
    bool is_contradictory;
} gw_row;

/* The row after the first `arcs` arcs of the walk. `given` is NULL, or a g of lower degree than F
 * whose W_g begins with this walk; it fixes every place. */
void gw_row_after(gw_row *out, const gw_walk *walk, const gw_poly *given, size_t arcs);

static inline bool gw_row_is_fixed(const gw_row *row, size_t place)
{
    return place < row->first || place + row->last >= row->places.length;
}

static inline bool gw_row_is_whole(const gw_row *row)
{
    return row->first + row->last >= row->places.length;
}

/* '0', '1', or '?' for a place that is not fixed. */
static inline char gw_row_digit(const gw_row *row, size_t place)
{
    return "01?"[gw_row_is_fixed(row, place) ? gw_bits_get(&row->places, place) : 2];
}

void gw_row_clear(gw_row *row);

#endif
