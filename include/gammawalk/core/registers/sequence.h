/* Recognising de Bruijn sequences and their modified sequences among any bits. */
#ifndef GAMMAWALK_CORE_REGISTERS_SEQUENCE_H
#define GAMMAWALK_CORE_REGISTERS_SEQUENCE_H

#include "gammawalk/core/paper/walk.h"

typedef enum { GW_KIND_OTHER, GW_KIND_MODIFIED, GW_KIND_DE_BRUIJN } gw_sequence_kind;

/* A zeroed struct is empty. */
typedef struct {
    gw_sequence_kind kind;
    uint32_t order; /* that the length fits: 2^n - 1, 2^n or 2^n + n - 1; else 0 */
    bool unwrapped; /* a de Bruijn sequence followed by its first n - 1 bits */
    gw_bits period; /* the shortest period */
    gw_walk cycle;  /* whose labels are the modified sequence, unless the kind is other */

    /* Where the length fits an order but the kind is other: an n-bit window, first bit highest,
     * and the two places, from 0, where it begins. The zero window of 2^n - 1 bits is a fault
     * even once, and then both places are the same. */
    uint32_t window;
    size_t first;
    size_t second;
} gw_sequence;

/* Reads at least one bit as a period, or as an unwrapped de Bruijn sequence where it is one. */
void gw_sequence_recognise(gw_sequence *out, const gw_bits *bits);
void gw_sequence_clear(gw_sequence *sequence);

/* The de Bruijn sequence of a Hamiltonian cycle, from its run of n zeros. */
void gw_sequence_de_bruijn(gw_bits *out, const gw_walk *cycle);

#endif
