/* The feedback function of a cycle's labels, and its algebraic normal form.
 *
 * After n labels y_0 ... y_(n-1), the oldest first, comes y_0 + G(y_1, ..., y_(n-1)): the two
 * vertices of a switch differ in y_0 alone, and take different arcs. A table of G has 2^(n-1) bits,
 * and y_j is bit j - 1 of the index.
 */
#ifndef GAMMAWALK_CORE_REGISTERS_FEEDBACK_H
#define GAMMAWALK_CORE_REGISTERS_FEEDBACK_H

#include "gammawalk/core/paper/walk.h"
#include "gammawalk/core/registers/rule.h"

/* The register's state at a vertex: its last n labels, the oldest lowest. */
uint32_t gw_feedback_state(uint32_t order, uint32_t vertex);

/* The values of G that the walk's arcs fix, and which those are; the others are zero. G is that of
 * the modified sequence, so G(0) = 0. That of the de Bruijn sequence differs only there. */
void gw_feedback_table(gw_bits *values, gw_bits *known, const gw_walk *walk);

/* Turns the table of a function into its coefficients, or back: bit u is then that of the product
 * of the variables which u picks. The length is a power of two. */
void gw_feedback_normal_form(gw_bits *table);

/* The rule of n stages that makes the labels of a Hamiltonian cycle, and keeps the zero state. */
void gw_feedback_rule(gw_rule *out, const gw_walk *cycle);

/* Its degree and its number of terms, without listing them. */
void gw_feedback_size(uint32_t *degree, size_t *terms, const gw_walk *cycle);

#endif
