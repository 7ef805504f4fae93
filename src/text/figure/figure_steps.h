/* Building the steps that lead up to a figure. */
#ifndef GAMMAWALK_TEXT_FIGURE_FIGURE_STEPS_H
#define GAMMAWALK_TEXT_FIGURE_FIGURE_STEPS_H

#include "gammawalk/text/figure/figure.h"

/* Gives a figure an empty earlier step for each of `count` moves, such as "arc". Fails with
 * GW_LIMIT. */
bool gw_figure_add_steps(gw_figure *figure, size_t count, const char *move, gw_error *error);

/* How many pairs are flipped. */
size_t gw_joining_flips(const gw_joining *joining);

/* Draws one step into an empty figure. `flipped` is the index of the pair that led to it, or
 * GW_NOWHERE. */
typedef bool gw_joining_painter(gw_figure *out, const gw_joining *joining, uint32_t flipped,
                                gw_figure_options options, gw_error *error);

/* Draws the joining as it is now or, if the options ask for steps, Psi as it was set and then each
 * flip in its turn. */
bool gw_figure_paint_joining(gw_figure *out, const gw_joining *joining, gw_joining_painter *paint,
                             gw_figure_options options, gw_error *error);

#endif
