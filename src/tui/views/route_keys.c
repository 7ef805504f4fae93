#include "route_keys.h"

#include "gammawalk/core/base/memory.h"

void gw_route_jump(gw_view *view, uint32_t code)
{
    const gw_route *const route = &gw_host_state(view->host)->route;
    if (code == GW_KEY_HOME) {
        gw_host_run(view->host, "back %u", route->position);
    } else {
        gw_host_run(view->host, "next %u", route->length - route->position);
    }
}

/* Returns whether there are more arcs to play. */
static bool play_arc(gw_view *view)
{
    const gw_route *const route = &gw_host_state(view->host)->route;
    return gw_host_run(view->host, "next") && route->position < route->length;
}

void gw_route_play(gw_view *view)
{
    const gw_route *const route = &gw_host_state(view->host)->route;
    if (route->length == 0) {
        gw_host_say(view->host,
                    "There is no route to play yet: walk one, or load one with g, c or R.");
    } else if (route->position < route->length
                   ? play_arc(view)
                   : gw_host_run(view->host, "back %u", route->position)) {
        /* Slow enough to follow where the graph is drawn, and faster for longer routes. */
        gw_host_play(view, play_arc, GW_MAX(600 >> (GW_MAX(route->order, 4) - 4), 40));
    }
}
