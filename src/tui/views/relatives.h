/* The menu of a cycle's relatives and measures, which Walk and Algebra share. */
#ifndef GAMMAWALK_TUI_VIEWS_RELATIVES_H
#define GAMMAWALK_TUI_VIEWS_RELATIVES_H

#include "gammawalk/tui/views/binding.h"

extern const gw_menu gw_menu_relatives;

#define GW_KEY_FOR_MEASURES                                                                        \
    GW_RANK_MINOR, 'M', 0, "M", "measure the cycle, or load a relative of it", "M measure",        \
        .menu = &gw_menu_relatives

#endif
