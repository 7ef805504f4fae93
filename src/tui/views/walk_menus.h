/* The menus that load a route, in the Walk and Algebra views. */
#ifndef GAMMAWALK_TUI_VIEWS_WALK_MENUS_H
#define GAMMAWALK_TUI_VIEWS_WALK_MENUS_H

#include "gammawalk/tui/views/binding.h"

extern const gw_menu gw_menu_greedy;
extern const gw_menu gw_menu_construct;

#endif
