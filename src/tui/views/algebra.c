/* The Algebra view: the row and the components, or else what `explain` says of the current
 * state, a topic at a time. */
#include "gammawalk/tui/views/host.h"

#include "components.h"
#include "relatives.h"
#include "walk_menus.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/command.h"
#include "gammawalk/tui/pictures/algebra.h"

#include <string.h>

/* From this width the working runs in two columns. */
enum { TWO_COLUMNS = 160 };

typedef struct {
    bool shows_working; /* in place of the pictures */
    size_t topic;
    gw_pager text;
    uint64_t revision; /* of the state that the text explains; 0 when it is out of date */
    int32_t width;     /* that the text was written for */
    uint32_t hidden;   /* the parts that it leaves out */
} algebra_state;

static bool on_pictures(gw_view *view)
{
    const algebra_state *const state = view->state;
    return !state->shows_working;
}

static bool on_working(gw_view *view)
{
    return !on_pictures(view);
}

static gw_view *components_view(gw_view *view)
{
    return gw_host_view(view->host, &gw_view_components);
}

/* The first topic is `explain` alone. */
static gw_words topics_of(gw_view *view)
{
    gw_buffer names = {0};
    gw_words topics = {0};
    gw_put(&names, "overview ");
    gw_command_named("explain")->suggest(&names, view->host->session);
    gw_words_split(&topics, gw_buffer_text(&names));
    gw_buffer_clear(&names);
    return topics;
}

static void prepare(gw_view *view)
{
    algebra_state *const state = view->state;
    const int32_t screen = gw_terminal_width();
    const int32_t width = screen >= TWO_COLUMNS ? (screen - 5) / 2 : screen - 2;
    const uint32_t hidden = gw_host_display(view->host).hidden;
    if (on_pictures(view) || (state->revision == view->host->revision && state->width == width &&
                              state->hidden == hidden)) {
        return;
    }
    gw_words topics = topics_of(view);
    gw_buffer line = {0};
    gw_buffer text = {0};
    gw_putf(&line, "explain %s", state->topic > 0 ? topics.items[state->topic] : "");
    gw_host_capture(view->host, &text, line.data, width);
    gw_pager_take(&state->text, &text);
    state->revision = view->host->revision;
    state->width = width;
    state->hidden = hidden;
    gw_words_clear(&topics);
    gw_buffer_clear(&line);
}

/* The topics in a row that scrolls, so that the chosen one and the next are in sight. */
static void draw_topics(gw_view *view, gw_area area)
{
    algebra_state *const state = view->state;
    gw_words topics = topics_of(view);
    const size_t last = GW_MIN(state->topic + 1, topics.count - 1);
    size_t first = last + 1;
    for (size_t used = 4;
         first > 0 && used + strlen(topics.items[first - 1]) + 2 <= (size_t)area.width;) {
        used += strlen(topics.items[--first]) + 2;
    }
    int32_t x = gw_draw_text(area, 0, 0, GW_ROLE_MUTED, first > 0 ? " <" : "");
    for (size_t i = first; i < topics.count; i++) {
        if (x + (int32_t)strlen(topics.items[i]) + 2 + (i + 1 < topics.count ? 2 : 0) >
            area.width) {
            gw_draw_text(area, x, 0, GW_ROLE_MUTED, ">");
            break;
        }
        x = gw_drawf(area, x, 0, i == state->topic ? GW_ROLE_CURSOR : GW_ROLE_PLAIN, " %s ",
                     topics.items[i]);
    }
    gw_draw_rule(area, 1, "");
    gw_words_clear(&topics);
}

/* The row has the first claim on the rows, then the components, and Gamma_n gets what is left. */
static void draw_pictures(gw_view *view, gw_area area)
{
    enum { LEAST_COMPONENTS_ROWS = 6, WIDE = 76 };
    static const char sign[] = " t: overview of the working ";
    gw_draw_rule(area, 0,
                 area.width >= WIDE ? "The row: multiplying by x walks the graph" : "The row");
    gw_draw_text(area, area.width - (int32_t)sizeof sign, 0, GW_ROLE_PLAIN, sign);
    gw_area_cut_top(&area, 1);
    gw_view *const components = components_view(view);
    const int32_t wanted = gw_components_view_rows(components) + 1;
    const int32_t rows = gw_picture_row_rows(gw_host_order(view->host), area.height - wanted);
    const bool has_room = area.height - rows >= GW_MIN(wanted, LEAST_COMPONENTS_ROWS);
    gw_view_row.draw(gw_host_view(view->host, &gw_view_row),
                     gw_area_cut_top(&area, has_room ? rows : area.height - 1));
    gw_draw_rule(gw_area_cut_top(&area, 1), 0,
                 has_room ? "The components: why the gcd gives f" : "C shows the components");
    if (has_room) {
        components->kind->draw(components, area);
    }
}

static void draw(gw_view *view, gw_area area)
{
    algebra_state *const state = view->state;
    if (on_working(view)) {
        draw_topics(view, gw_area_cut_top(&area, 2));
    }
    if (view->host->status.length > 0 || view->host->busy) {
        gw_status_draw(view->host, &area, "");
    }
    if (on_pictures(view)) {
        draw_pictures(view, area);
    } else {
        gw_pager_draw(&state->text, gw_area_inside(area));
    }
}

static void turn_topic(gw_view *view, uint32_t code)
{
    algebra_state *const state = view->state;
    const bool forward = code == GW_KEY_RIGHT;
    gw_words topics = topics_of(view);
    state->topic = (state->topic + (forward ? 1 : topics.count - 1)) % topics.count;
    state->shows_working = true;
    state->revision = 0;
    state->text.top = 0;
    gw_words_clear(&topics);
    gw_host_clear_status(view->host);
}

static void turn_over(gw_view *view)
{
    algebra_state *const state = view->state;
    state->shows_working = !state->shows_working;
    gw_host_clear_status(view->host);
}

static void summarise(gw_buffer *out, gw_view *view)
{
    gw_view_walk.summarise(out, gw_host_view(view->host, &gw_view_walk));
}

static void move(gw_view *view, gw_motion motion)
{
    algebra_state *const state = view->state;
    if (on_pictures(view)) {
        gw_view_components.move(components_view(view), motion);
    } else {
        gw_pager_move(&state->text, motion);
    }
}

static void toggle_factor(gw_view *view)
{
    gw_components_view_toggle(components_view(view));
}

static bool has_factors(gw_view *view)
{
    const gw_display display = gw_host_display(view->host);
    return on_pictures(view) && gw_display_shows_components(&display) &&
           gw_components_exist(gw_host_state(view->host), NULL);
}

/* A command may have given other bits for the profile, without changing the state. */
static bool take_request(gw_view *view, gw_request request)
{
    algebra_state *const state = view->state;
    (void)request;
    state->revision = 0;
    return false;
}

static void destroy(gw_view *view)
{
    algebra_state *const state = view->state;
    gw_pager_clear(&state->text);
}

static const gw_binding keys[] = {
    {GW_RANK_MAIN, 't', 0, "t", "turn to the written working", "t working", .act = turn_over,
     .when = on_pictures},
    {GW_RANK_MAIN, ' ', .act = turn_over, .when = on_pictures},
    {GW_RANK_MAIN, ']', .bar = "]/[ shift", .command = "next", .when = has_factors},
    {GW_RANK_MAIN, GW_KEY_UP, GW_KEY_DOWN, "Up, Down", "choose a factor", "Up/Down factor",
     .act_on = gw_view_move_by_key, .when = has_factors},
    {GW_RANK_MAIN, GW_KEY_ENTER, 0, "Enter", "put the factor into the rule, or take it out",
     "Enter in/out", .act = toggle_factor, .when = has_factors},
    {GW_RANK_MAIN, GW_KEY_LEFT, GW_KEY_RIGHT, .act_on = turn_topic, .when = on_pictures},
    {GW_RANK_MAIN, GW_KEY_LEFT, GW_KEY_RIGHT, "Left, Right", "another topic", "Left/Right topic",
     .act_on = turn_topic, .when = on_working},
    {GW_RANK_MAIN, GW_KEY_UP, GW_KEY_DOWN, "Up, Down", "scroll", "Up/Down scroll",
     .act_on = gw_view_move_by_key, .when = on_working},
    {GW_RANK_MAIN, 't', 0, "t", "turn back to the pictures", "t pictures", .act = turn_over,
     .when = on_working},
    {GW_RANK_MAIN, 'b', 0, "b", "take the blue arc, label 0", "b/r arc", .command = "step blue"},
    {GW_RANK_MAIN, 'r', 0, "r", "take the red arc, label 1", .command = "step red"},
    {GW_RANK_USUAL, 'g', 0, "g", "run a greedy rule", "g greedy", .menu = &gw_menu_greedy},
    {GW_RANK_USUAL, 'f', 0, "f", "finish the walk at random", "f finish", .command = "finish"},
    {GW_RANK_USUAL, 'y', 0, "y", "work it by hand, checked line by line", "y pencil",
     .command = "pencil"},
    {GW_RANK_MINOR, ' ', 0, "Space", "the next page of the working", .act_on = gw_view_move_by_key},
    {GW_RANK_MINOR, ']', 0, "], [", "on, or back, along the route", .command = "next"},
    {GW_RANK_MINOR, '[', .command = "back"},
    {GW_RANK_MINOR, 'c', 0, "c", "load a classic construction, or your own", "c construct",
     .menu = &gw_menu_construct},
    {GW_RANK_MINOR, 'R', 0, "R", "a random Hamiltonian cycle", "R random", .command = "random"},
    {GW_KEY_FOR_WINDOW},
    {GW_KEY_FOR_REGISTER},
    {GW_KEY_FOR_ROW},
    {GW_KEY_FOR_COMPONENTS},
    {GW_KEY_FOR_MASSEY},
    {GW_KEY_FOR_MEASURES},
    {GW_KEYS_TO_EITHER_END},
    {0}};

const gw_view_kind gw_view_algebra = {
    .name = "Algebra",
    .guide =
        "It opens on two pictures. The row is x^i g mod F: each arc shifts it, and its last n bits "
        "are the vertex. The components are the short registers whose sum is the labels, and Enter "
        "builds a rule from their factors. X and C give each picture the whole window, with a help "
        "of its own.\n\n"
        "The key t turns to the written working for the walk of view 1 and the Psi of view 2, as "
        "on a blackboard. Each step names the result of the paper that it uses, and can be checked "
        "with a pencil. It follows the walk, so you can take arcs from here.\n\n"
        "The command 'explain TOPIC' prints the same text, and 'export latex working FILE' "
        "makes a handout of it.",
    .keys = keys,
    .state_size = sizeof(algebra_state),
    .destroy = destroy,
    .prepare = prepare,
    .take_request = take_request,
    .draw = draw,
    .summarise = summarise,
    .move = move};
