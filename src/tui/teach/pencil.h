/* The pictures that the Lessons view holds above a task of the pencil or of practice. */
#ifndef GAMMAWALK_TUI_TEACH_PENCIL_H
#define GAMMAWALK_TUI_TEACH_PENCIL_H

#include "gammawalk/explore/practice/exercise.h"
#include "gammawalk/tui/views/binding.h"

/* The first needs the session to have a pencil out, and the second to have practice under way. */
extern const gw_view_kind gw_view_pencil, gw_view_practice;

/* The kinds of exercise, and the orders. Choosing one begins practice. */
extern const gw_menu gw_menu_practice;

/* Draws the exercise's walk or Psi within Gamma_n, with nothing marked that would answer it. False,
 * with nothing drawn, if that does not fit. */
bool gw_draw_exercise(gw_area area, gw_exercise *exercise);

#endif
