/* The steps that lead up to a figure, and what each flip of a pair does in them. */
#ifndef GAMMAWALK_TEXT_FIGURE_FIGURE_STEPS_H
#define GAMMAWALK_TEXT_FIGURE_FIGURE_STEPS_H

#include "gammawalk/text/figure/figure.h"

/* Gives a figure an empty earlier step for each of `count` moves. Fails as
 * gw_figure_check_moves does. */
bool gw_figure_add_steps(gw_figure *figure, size_t count, const char *move, gw_error *error);

/* How many pairs are flipped. */
size_t gw_joining_flips(const gw_joining *joining);

/* Whether these cycles of now came from Psi by joins alone. */
bool gw_joining_only_joined(const gw_joining *joining, const gw_cycles *now);

/* "C_1 + C_3" or, once a cycle has been split, "D_2", as the reports name them. */
void gw_joining_write_name(gw_buffer *out, const gw_joining *joining, const gw_cycles *now,
                           uint32_t cycle);

/* The arcs into a pair that has just been flipped. Now each tail leads to its own head, and before
 * it led to the other. */
typedef struct {
    gw_pair_name name;
    uint32_t heads[2]; /* r and s */
    uint32_t tails[2];
    bool joined; /* or else the flip split a cycle */
} gw_trade;

gw_trade gw_joining_trade(const gw_joining *joining, uint32_t index);

/* "Joined at b (11,4)". */
void gw_trade_write_name(gw_buffer *out, const gw_trade *trade);

/* "2 -> 11 and 10 -> 4 replace 10 -> 11 and 2 -> 4". */
void gw_trade_write_arcs(gw_buffer *out, const gw_trade *trade);

/* Draws one step into an empty figure. `flipped` is the index of the pair that led to it, or
 * GW_NOWHERE. */
typedef bool gw_joining_painter(gw_figure *out, const gw_joining *joining, uint32_t flipped,
                                gw_figure_options options, gw_error *error);

/* Draws the joining as it is now or, if the options ask for steps, Psi as it was set and then each
 * flip in its turn. */
bool gw_figure_paint_joining(gw_figure *out, const gw_joining *joining, gw_joining_painter *paint,
                             gw_figure_options options, gw_error *error);

#endif
