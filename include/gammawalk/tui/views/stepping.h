/* The two views that are not in the top row. They open over Walk or Algebra, and a lesson can hold
 * them. Each shows the session's own (explore/state/stepping.h), and steps it by commands. */
#ifndef GAMMAWALK_TUI_VIEWS_STEPPING_H
#define GAMMAWALK_TUI_VIEWS_STEPPING_H

#include "gammawalk/tui/views/binding.h"

extern const gw_view_kind gw_view_circle;
extern const gw_view_kind gw_view_register;

#endif
