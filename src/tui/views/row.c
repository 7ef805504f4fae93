/* The view of the row, which moves with the walk. */
#include "gammawalk/tui/views/stepping.h"

#include "route_keys.h"
#include "gammawalk/tui/pictures/algebra.h"

static void draw(gw_view *view, gw_area area)
{
    gw_host *const host = view->host;
    gw_walked walked = {.state = gw_host_state(host), .facts = gw_host_walk_facts(host)};
    walked.display = gw_display_for_walk(walked.facts, gw_host_display(host));
    gw_picture_row(gw_area_inside(area), &walked);
}

static void summarise(gw_buffer *out, gw_view *view)
{
    gw_put(out, "row ");
    gw_phrase_row_name(out, gw_host_state(view->host)->route.position);
}

static void hint(gw_buffer *out, gw_view *view)
{
    const gw_route *const route = &gw_host_state(view->host)->route;
    gw_put(out, route->position < route->length
                    ? "] multiplies the row by x, which takes the next arc. [ goes back."
                : route->position + 1 == gw_gamma_size(route->order)
                    ? "Home rewinds this cycle, and ] then steps the row. Which row is the least?"
                    : "Press r or b to take an arc, or R for a whole cycle.");
}

static void move(gw_view *view, gw_motion motion)
{
    if (motion.stride == GW_MOVE_ALL) {
        gw_route_jump(view, motion.forward ? GW_KEY_END : GW_KEY_HOME);
    } else {
        gw_host_run(view->host, "%s %d", motion.forward ? "next" : "back",
                    motion.stride == GW_MOVE_PAGE ? 10 : 1);
    }
}

static const gw_binding keys[] = {
    {GW_RANK_MAIN, ']', 0, "], Right", "multiply by x: the next arc of the route", "]/[ shift",
     .command = "next"},
    {GW_RANK_MAIN, '[', 0, "[, Left", "back one arc", .command = "back"},
    {GW_RANK_MAIN, GW_KEY_RIGHT, .command = "next"},
    {GW_RANK_MAIN, GW_KEY_LEFT, .command = "back"},
    {GW_RANK_MAIN, 'b', 0, "b", "take the blue arc, label 0", "b/r arc", .command = "step blue"},
    {GW_RANK_MAIN, 'r', 0, "r", "take the red arc, label 1", .command = "step red"},
    {GW_RANK_MINOR, ' ', .command = "next"},
    {GW_RANK_MINOR, GW_KEY_BACKSPACE, .command = "back"},
    {GW_KEY_TO_PLAY_ROUTE},
    {GW_KEYS_TO_ROUTE_ENDS},
    {GW_RANK_MINOR, 'f', 0, "f", "finish the walk at random", .command = "finish"},
    {GW_RANK_MINOR, 'R', 0, "R", "a random Hamiltonian cycle", .command = "random"},
    {0}};

const gw_view_kind gw_view_row = {
    .name = "Row",
    .guide =
        "The row holds the coefficients of a polynomial, highest power first. At the start it is "
        "the generator g, and after i arcs it is x^i g mod F. Its last n bits are the vertex, and "
        "they are lit together with that vertex in the graph.\n\n"
        "Multiplying by x shifts the row left, and one bit falls off. That bit is the label of the "
        "arc. If it is a 1, the product is too long, so F is added, which flips every bit.\n\n"
        "A ? is a bit that the walk has not fixed yet. A Hamiltonian cycle fixes them all, and its "
        "row of least degree is c_H.",
    .keys = keys,
    .needs_every_row = true,
    .draw = draw,
    .summarise = summarise,
    .move = move,
    .hint = hint};
