#include "gammawalk/tui/keys.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/tui/views/view.h"
#include "gammawalk/tui/widgets/prompt.h"

bool gw_keys_motion(gw_motion *motion, uint32_t code)
{
    code = code == ' ' ? GW_KEY_PAGE_DOWN : code;
    static const uint32_t codes[][2] = {[GW_MOVE_LINE] = {GW_KEY_UP, GW_KEY_DOWN},
                                        [GW_MOVE_PAGE] = {GW_KEY_PAGE_UP, GW_KEY_PAGE_DOWN},
                                        [GW_MOVE_ALL] = {GW_KEY_HOME, GW_KEY_END}};
    for (gw_stride stride = GW_MOVE_LINE; stride <= GW_MOVE_ALL; stride++) {
        if (code == codes[stride][0] || code == codes[stride][1]) {
            *motion = (gw_motion){stride, code == codes[stride][1]};
            return true;
        }
    }
    return false;
}

static void move(gw_ui *ui, uint32_t code)
{
    gw_motion motion;
    if (gw_keys_motion(&motion, code)) {
        gw_view_at(ui->view)->move(ui, motion);
    }
}

static void go_to_view(gw_ui *ui, uint32_t code)
{
    const uint32_t id = code == GW_KEY_TAB        ? ui->view + 1
                        : code == GW_KEY_BACK_TAB ? ui->view + GW_VIEWS - 1
                                                  : code - '1';
    gw_view_switch(ui, (gw_view_id)(id % GW_VIEWS));
}

static void jump_on_route(gw_ui *ui, uint32_t code)
{
    const gw_route *const route = &ui->session->state.route;
    if (code == GW_KEY_HOME) {
        gw_ui_run(ui, "back %u", route->position);
    } else {
        gw_ui_run(ui, "next %u", route->length - route->position);
    }
}

static void go_to_pair(gw_ui *ui, uint32_t code)
{
    gw_join_look_at(ui, code - 'a');
}

static void skip_pairs(gw_ui *ui, uint32_t code)
{
    gw_join_skip(ui, code == GW_KEY_RIGHT);
}

static void turn_topic(gw_ui *ui, uint32_t code)
{
    gw_algebra_turn(ui, code == GW_KEY_RIGHT);
}

static void open_prompt(gw_ui *ui, uint32_t code)
{
    gw_prompt_open(ui, code == 'w' ? "save " : code == 'o' ? "load " : "");
}

static void show_report(gw_ui *ui, uint32_t code)
{
    gw_ui_say(ui, "%s", "");
    gw_ui_run_typed(ui, code == 't' ? "trees" : "show --full");
}

static void compute_walk_extras(gw_ui *ui)
{
    if (gw_ui_run(ui, "show --extras --only order")) {
        gw_ui_say(ui, "Computed: the minimal polynomial so far and the possible spans.");
    }
}

enum { WALKING = GW_IN_WALK | GW_IN_ALGEBRA, LISTS = GW_IN_ALL & ~GW_IN_WALK & ~GW_IN_LESSON };

/* The first row that fits a key takes it. The bar shows rows in this order while there is room. */
static const gw_binding bindings[] = {
    {GW_IN_LESSON, ' ', 0, "Space, Right", "the next page", "Space next", .act = gw_lessons_next},
    {GW_IN_LESSON, GW_KEY_RIGHT, .act = gw_lessons_next},
    {GW_IN_LESSON, GW_KEY_LEFT, 0, "Left", "the page before", "Left back",
     .command = "lesson --back"},
    {GW_IN_LESSON, GW_KEY_ESCAPE, 0, "Esc", "leave the lesson, keeping its state", "Esc leave",
     .command = "lesson --stop"},
    {GW_IN_LESSON, '.', 0, ".", "come back to this page after trying things", ". this page",
     .command = "lesson --again"},
    {GW_IN_LESSON_LIST, GW_KEY_ENTER, 0, "Enter", "begin the lesson", "Enter begin",
     .act = gw_lessons_open},
    {GW_IN_LESSON_LIST, 'p', 0, "p", "begin practice", "p practice", .command = "practice"},
    {GW_IN_PRACTICE, GW_KEY_ENTER, 0, "Enter", "type your answer; after a wrong one, go on",
     "Enter answer", .act = gw_lessons_answer},
    {GW_IN_PRACTICE, 'g', 0, "g", "give up, and see the working", "g give up",
     .command = "answer ?"},
    {GW_IN_PRACTICE, GW_KEY_ESCAPE, 0, "Esc", "end the practice", "Esc end",
     .command = "practice --stop"},

    {GW_IN_ALGEBRA, GW_KEY_LEFT, GW_KEY_RIGHT, "Left, Right", "another topic", "Left/Right topic",
     .act_on = turn_topic},
    {GW_IN_ALGEBRA, GW_KEY_UP, GW_KEY_DOWN, "Up, Down", "scroll", "Up/Down scroll", .act_on = move},
    {WALKING, 'b', 0, "b", "take the blue arc, label 0", "b/r arc", .command = "step blue"},
    {WALKING, 'r', 0, "r", "take the red arc, label 1", .command = "step red"},
    {GW_IN_JOIN, GW_KEY_UP, GW_KEY_DOWN, "Up, Down", "preview another pair", "Up/Down pair",
     .act_on = move},
    {GW_IN_JOIN, GW_KEY_ENTER, 0, "Enter", "join at the pair, or take that back, or split",
     "Enter join/undo", .act = gw_join_flip},
    {GW_IN_JOIN, ' ', .act = gw_join_flip},
    {GW_IN_JOIN, 'a', 'm', "a to m", "go to the pair of that letter", .act_on = go_to_pair},
    {GW_IN_JOIN, 't', 0, "t", "list all spanning trees", "t all trees", .act_on = show_report},
    {GW_IN_JOIN, 'R', 0, "R", "a random Psi", "R random Psi", .command = "psi --random"},
    {GW_IN_JOIN, 'P', 0, "P", "choose another Psi, or cut the walked cycle", "P other Psi",
     .menu = &gw_menu_psi},
    {GW_IN_JOIN, 'F', 0, "F", "finish joining at random", "F finish", .command = "join --random"},
    {GW_IN_JOIN, GW_KEY_LEFT, GW_KEY_RIGHT, "Left, Right", "skip to a pair that joins other cycles",
     "Right skip", .act_on = skip_pairs},
    {GW_IN_JOIN, '/', 0, "/", "go to the pair of a vertex", .menu = &gw_menu_pair},
    {GW_IN_JOIN, 'x', 0, "x", "compute what is too slow to be live", .act = gw_join_compute_extras},
    {GW_IN_CENSUS, GW_KEY_UP, GW_KEY_DOWN, "Up, Down", "choose a span", "Up/Down span",
     .act_on = move},
    {GW_IN_CENSUS, GW_KEY_ENTER, 0, "Enter", "load a cycle of that span", "Enter load",
     .act = gw_census_load},
    {GW_IN_CENSUS, 's', 0, "s", "count again: a sample, or exactly", "s sample",
     .menu = &gw_menu_sample},
    {GW_IN_LESSON_LIST, GW_KEY_UP, GW_KEY_DOWN, "Up, Down", "choose a lesson", "Up/Down choose",
     .act_on = move},
    {GW_IN_WALK, GW_KEY_UP, GW_KEY_DOWN, "Up, Down", "scroll the list of vertices", .act_on = move},
    {GW_IN_LESSON | GW_IN_PRACTICE, GW_KEY_UP, GW_KEY_DOWN, "Up, Down", "scroll", .act_on = move},
    {GW_IN_LESSON, GW_KEY_ENTER, .act = gw_lessons_next},

    {GW_IN_ALL, 'u', 0, "u", "undo", "u undo", .command = "undo"},
    {GW_IN_ALL, 'U', 0, "U, Ctrl-R", "redo", .command = "redo"},
    {GW_IN_ALL, GW_CONTROL('R'), .command = "redo"},
    {WALKING, 'g', 0, "g", "run a greedy rule", "g greedy", .menu = &gw_menu_greedy},
    {WALKING, 'f', 0, "f", "finish the walk at random", "f finish", .command = "finish"},
    {GW_IN_WALK, 's', 0, "s", "begin a new walk at a vertex", "s start", .menu = &gw_menu_start},
    {GW_IN_ALL, 'n', 0, "n", "start afresh at another order", "n order", .menu = &gw_menu_order},
    {GW_IN_WALK, ' ', 0, "Space, Right", "the next arc of the route", "Space next",
     .command = "next"},
    {GW_IN_WALK, GW_KEY_RIGHT, .command = "next"},
    {GW_IN_WALK, GW_KEY_LEFT, 0, "Left", "back one arc", "Left back", .command = "back"},
    {GW_IN_WALK, GW_KEY_BACKSPACE, .command = "back"},
    {GW_IN_ALGEBRA, ' ', 0, "Space", "the next page of the working", .act_on = move},
    {GW_IN_ALGEBRA, ']', 0, "], [", "on, or back, along the route", .command = "next"},
    {GW_IN_ALGEBRA, '[', .command = "back"},
    {GW_IN_WALK, GW_KEY_HOME, GW_KEY_END, "Home, End", "to the start or the end of the route",
     .act_on = jump_on_route},
    {GW_IN_WALK, 'p', 0, "p", "play the route; any key pauses", "p play", .act = gw_walk_play},
    {WALKING, 'c', 0, "c", "load a classic construction, or your own", "c construct",
     .menu = &gw_menu_construct},
    {WALKING | GW_IN_CENSUS, 'R', 0, "R", "a random Hamiltonian cycle", "R random",
     .command = "random"},
    {GW_IN_WALK, '/', 0, "/", "show the arcs of a vertex", .menu = &gw_menu_vertex},
    {GW_IN_WALK, 'x', 0, "x", "compute what is too slow to be live", .act = compute_walk_extras},

    {GW_IN_ALL, GW_KEY_PAGE_UP, GW_KEY_PAGE_DOWN, "PgUp, PgDn", "move by a page", .act_on = move},
    {LISTS, GW_KEY_HOME, GW_KEY_END, "Home, End", "move to the top or the bottom", .act_on = move},
    {GW_IN_ALL, '1', '0' + GW_VIEWS, "1 to 5", "go to a view", .act_on = go_to_view},
    {GW_IN_ALL, GW_KEY_TAB, 0, "Tab", "the next view; with Shift, the one before",
     .act_on = go_to_view},
    {GW_IN_ALL, GW_KEY_BACK_TAB, .act_on = go_to_view},
    {GW_IN_ALL, 'v', 0, "v", "view every value in full", .act_on = show_report},
    {GW_IN_ALL, 'w', 0, "w", "write the state to a file", .act_on = open_prompt},
    {GW_IN_ALL, 'o', 0, "o", "open a saved file", .act_on = open_prompt},
    {GW_IN_ALL, ':', 0, ":", "type a command; Tab completes", .act_on = open_prompt},
    {GW_IN_ALL, '?', 0, "?, F1", "this help", .act = gw_keys_show_help},
    {GW_IN_ALL, GW_KEY_F1, .act = gw_keys_show_help},
    {GW_IN_ALL, 'q', 0, "q, Ctrl-C", "quit; 'gammawalk --resume' comes back", .command = "quit"},
    {GW_IN_ALL, GW_KEY_INTERRUPT, .command = "quit"},
};

size_t gw_binding_count(void)
{
    return GW_COUNT(bindings);
}

const gw_binding *gw_binding_at(size_t index)
{
    return &bindings[index];
}

const gw_binding *gw_binding_for(uint32_t contexts, uint32_t code)
{
    for (size_t i = 0; i < GW_COUNT(bindings); i++) {
        const gw_binding *const row = &bindings[i];
        if ((row->contexts & contexts) && code >= row->first &&
            code <= GW_MAX(row->first, row->last)) {
            return row;
        }
    }
    return NULL;
}

void gw_keys_press(gw_ui *ui, uint32_t code)
{
    const gw_binding *const row = gw_binding_for(gw_view_at(ui->view)->contexts(ui), code);
    if (row == NULL) {
        if (code > ' ' && code < GW_KEY_BACKSPACE) {
            gw_ui_say(ui, "The key %c does nothing here; ? lists the keys.", (char)code);
        }
    } else if (row->command != NULL) {
        gw_ui_run(ui, "%s", row->command);
    } else if (row->menu != NULL) {
        gw_menu_open(ui, row->menu);
    } else if (row->act != NULL) {
        row->act(ui);
    } else {
        row->act_on(ui, code);
    }
}
