/* A Hamiltonian cycle cut into pieces, for the directed search.
 *
 * The cycle is held as the window of n labels that ends at each label. Two windows that differ only
 * in their last label are the two ways out of a switch. A switch is inside a piece when both lie in
 * that piece, and each such switch about doubles the ways to walk the piece.
 */
#ifndef GAMMAWALK_CORE_LOWSPAN_DIRECTED_PIECES_H
#define GAMMAWALK_CORE_LOWSPAN_DIRECTED_PIECES_H

#include "step_meter.h"
#include "gammawalk/core/base/bits.h"
#include "gammawalk/core/base/rng.h"

enum { GW_PIECES_MAX = 8 };

typedef struct {
    uint32_t order;
    uint32_t count;  /* of pieces */
    uint32_t length; /* of the tokens */
    /* The N windows, with a zero before each piece. The first token is such a zero. */
    uint16_t *tokens;
    uint16_t *trial;
    uint32_t *places; /* of each window among the tokens */
    uint8_t *owners;  /* room to work in */
} gw_pieces;

/* Cuts the cycle with these labels into equal pieces. The order is at most 16. */
void gw_pieces_init(gw_pieces *out, uint32_t order, const gw_bits *labels, uint32_t count);
void gw_pieces_clear(gw_pieces *pieces);

/* Changes the cycle by splits and joins, and moves the cuts, in a random walk of this many steps.
 * The walk favours pieces with `wanted` switches inside; with none wanted it takes every step. */
void gw_pieces_anneal(gw_pieces *pieces, uint32_t wanted, uint32_t steps, gw_rng *rng,
                      gw_meter *meter);

typedef struct {
    const uint16_t *windows;
    uint32_t length;
    uint32_t place; /* of its first label in the cycle */
} gw_piece;

gw_piece gw_pieces_get(const gw_pieces *pieces, uint32_t index);

#endif
