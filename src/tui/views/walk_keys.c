/* The keys of the Walk view, and its menus of vertices. */
#include "walk.h"

#include "keep.h"
#include "relatives.h"
#include "route_keys.h"
#include "walk_menus.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/explore/tasks/progress.h"

static void look_at(gw_view *view, uint32_t vertex)
{
    gw_walk_state *const state = view->state;
    state->browsing = true;
    state->vertices.cursor = vertex - 1;
}

static size_t count_vertices(gw_view *view)
{
    return gw_gamma_size(gw_host_order(view->host));
}

static void label_vertex(gw_buffer *out, gw_view *view, uint32_t vertex)
{
    const gw_display display = gw_host_display(view->host);
    gw_write_binary(out, vertex,
                    gw_display_shows(&display, GW_PART_BINARY) ? gw_host_order(view->host) : 0);
    if (vertex == gw_gamma_size(gw_host_order(view->host)) &&
        gw_display_shows(&display, GW_PART_GENERATOR)) {
        gw_put(out, "  c_H is read from here");
    }
}

static void choose_start(gw_view *view, uint32_t vertex)
{
    gw_host_run(view->host, "start %u", vertex);
}

static uint32_t current_start(gw_view *view)
{
    return gw_host_state(view->host)->route.start;
}

static const gw_menu start_menu = {.title = "Begin a new walk at vertex",
                                   .first = 1,
                                   .count = count_vertices,
                                   .label = label_vertex,
                                   .choose = choose_start,
                                   .current = current_start};

static const gw_menu vertex_menu = {.title = "Show the arcs of vertex",
                                    .first = 1,
                                    .count = count_vertices,
                                    .label = label_vertex,
                                    .choose = look_at,
                                    .current = current_start};

/* The first moves replace the first screen with words that a newcomer has not met. */
static void point_to_lessons(gw_host *host)
{
    enum { FIRST_MOVES = 3 };
    if (host->session->history.count > FIRST_MOVES || host->status_is_error ||
        gw_host_front_view(host)->kind != &gw_view_walk || host->status.length > 78) {
        return;
    }
    gw_words opened = {0};
    gw_progress_lessons(&opened, host->session);
    if (opened.count == 0) {
        gw_note_add(
            &host->status,
            "New here? Press 5 for lessons that teach all these words, or ? to look one up.");
    }
    gw_words_clear(&opened);
}

static void take_arc(gw_view *view, uint32_t code)
{
    const size_t moves = view->host->session->history.count;
    gw_host_run(view->host, "step %s", gw_gamma_colour(code == 'r'));
    if (view->host->session->history.count > moves) {
        point_to_lessons(view->host);
    }
}

static void enlarge(gw_view *view)
{
    gw_walk_state *const state = view->state;
    state->enlarged = !state->enlarged;
    state->browsing = false;
}

static void compute_extras(gw_view *view)
{
    gw_walk_state *const state = view->state;
    state->begun = true;
    if (gw_host_run(view->host, "show --extras --only order")) {
        gw_host_say(view->host, "Computed the slow results.");
    }
}

/* A lesson that has not come to joining does not name the key. */
static bool offers_to_keep(gw_view *view)
{
    const gw_display display = gw_host_display(view->host);
    return gw_keep_is_due(view) && gw_display_shows(&display, GW_PART_PAIRS);
}

const gw_binding gw_walk_keys[] = {
    {GW_RANK_MAIN, 'k', .bar = "k keep", .when = offers_to_keep, .act = gw_keep_by_key},
    {GW_RANK_MAIN, 'b', 0, "b", "take the blue arc, label 0", "b/r arc", .act_on = take_arc},
    {GW_RANK_MAIN, 'r', 0, "r", "take the red arc, label 1", .act_on = take_arc},
    {GW_RANK_MAIN, GW_KEY_UP, GW_KEY_DOWN, "Up, Down", "scroll the list of vertices",
     .act_on = gw_view_move_by_key},
    {GW_RANK_USUAL, 'g', 0, "g", "run a greedy rule", "g greedy", .menu = &gw_menu_greedy},
    {GW_RANK_USUAL, 'f', 0, "f", "finish the walk at random", "f finish", .command = "finish"},
    {GW_RANK_USUAL, 's', 0, "s", "begin a new walk at a vertex", "s start", .menu = &start_menu},
    {GW_RANK_MINOR, ' ', 0, "Space, Right", "the next arc of the route", "Space next",
     .command = "next"},
    {GW_RANK_MINOR, GW_KEY_RIGHT, .command = "next"},
    {GW_RANK_MINOR, GW_KEY_LEFT, 0, "Left", "back one arc", "Left back", .command = "back"},
    {GW_RANK_MINOR, GW_KEY_BACKSPACE, .command = "back"},
    {GW_KEYS_TO_ROUTE_ENDS},
    {GW_KEY_TO_PLAY_ROUTE},
    {GW_RANK_MINOR, 'c', 0, "c", "load a classic construction, or your own", "c construct",
     .menu = &gw_menu_construct},
    {GW_RANK_MINOR, 'R', 0, "R", "a random Hamiltonian cycle", "R random", .command = "random"},
    {GW_RANK_MINOR, 'k', 0, "k", "keep a short cycle as one of Psi, and start the next",
     .act = gw_keep_by_key},
    {GW_RANK_MINOR, 'y', 0, "y", "work it by hand, checked line by line", "y pencil",
     .command = "pencil"},
    {GW_KEY_FOR_WINDOW},
    {GW_KEY_FOR_REGISTER},
    {GW_KEY_FOR_ROW},
    {GW_KEY_FOR_COMPONENTS},
    {GW_KEY_FOR_MASSEY},
    {GW_KEY_FOR_MEASURES},
    {GW_RANK_MINOR, '/', 0, "/", "show the arcs of a vertex", .menu = &vertex_menu},
    {GW_RANK_MINOR, 'G', 0, "G", "give the graph the whole view, or take it back", .act = enlarge},
    {GW_RANK_MINOR, 'x', 0, "x", "compute the slow results", .act = compute_extras},
    {0}};
