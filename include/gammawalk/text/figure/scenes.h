/* The explorer's pictures, other than the graphs of figure.h, as scenes for slides and handouts.
 *
 * Each function draws into a scene that has no shapes yet and knows whether it is bare, and then
 * finishes it. What is too long for a slide loses its middle, so none of them fails.
 */
#ifndef GAMMAWALK_TEXT_FIGURE_SCENES_H
#define GAMMAWALK_TEXT_FIGURE_SCENES_H

#include "gammawalk/core/gf2/massey.h"
#include "gammawalk/core/paper/components.h"
#include "gammawalk/core/registers/register.h"
#include "gammawalk/text/figure/figure.h"

/* A scene has a step for each number of moves (ticks, arcs and so on) from `first` to `last`.
 * `first` is either 0 or `last`. */
typedef struct {
    size_t first, last;
} gw_moves;

/* Lemma 11: the two rings that the pair with this index has just joined, or has split a cycle into.
 * The steps are the rings before the flip, the arcs to be traded, and the result. */
void gw_scene_of_rings(gw_scene *out, const gw_joining *joining, uint32_t pair, bool steps);

/* A register over its output, and over the bits `target` that it is meant to make, unless their
 * name is NULL. It has run as far as the last tick. The caller gives the scene its title. */
void gw_scene_of_register(gw_scene *out, const gw_register *r, const gw_bits *target,
                          const char *target_name, gw_moves ticks);

/* At least one bit on a circle, and a window that slides from place 0, beside the windows that it
 * has seen. The caller gives the scene its title. */
void gw_scene_of_circle(gw_scene *out, const gw_bits *bits, uint32_t width, bool backwards,
                        gw_moves slides);

/* The row (core/paper/row.h), and how the latest arc of the route made it from the row before. */
void gw_scene_of_row(gw_scene *out, const gw_walk *route, const gw_poly *given, gw_moves arcs);

/* The labels as the sum of their components, with the rule applied. */
void gw_scene_of_components(gw_scene *out, const gw_components *components);

/* The profile of at least one bit, as far as Berlekamp-Massey has read, over its predictions. */
void gw_scene_of_profile(gw_scene *out, const gw_bits *bits, gw_moves read);

#endif
