/* The views that are not in the top row. They open over the view in front, and a lesson can hold
 * them. Each shows something of the session (stepping.h and algebra.h in explore/state), and steps
 * it by commands. */
#ifndef GAMMAWALK_TUI_VIEWS_STEPPING_H
#define GAMMAWALK_TUI_VIEWS_STEPPING_H

#include "gammawalk/tui/views/binding.h"

extern const gw_view_kind gw_view_circle;
extern const gw_view_kind gw_view_register;
extern const gw_view_kind gw_view_row;
extern const gw_view_kind gw_view_components;
extern const gw_view_kind gw_view_massey;

/* The kind of view for a gw_shown, be it one of these or of the top row; NULL for a report. */
const gw_view_kind *gw_view_showing(gw_shown shown);

#endif
