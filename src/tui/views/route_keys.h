/* Moving along the route, which Walk and the row share. */
#ifndef GAMMAWALK_TUI_VIEWS_ROUTE_KEYS_H
#define GAMMAWALK_TUI_VIEWS_ROUTE_KEYS_H

#include "gammawalk/tui/views/host.h"

/* For `act_on`: Home goes to the route's start, and End to its end. */
void gw_route_jump(gw_view *view, uint32_t code);

/* For `act`: plays the route from here, or from its start if this is its end. */
void gw_route_play(gw_view *view);

#define GW_KEYS_TO_ROUTE_ENDS                                                                      \
    GW_RANK_MINOR, GW_KEY_HOME, GW_KEY_END, "Home, End", "to the start or the end of the route",   \
        .act_on = gw_route_jump
#define GW_KEY_TO_PLAY_ROUTE                                                                       \
    GW_RANK_MINOR, 'p', 0, "p", "play the route; any key pauses", "p play", .act = gw_route_play

#endif
