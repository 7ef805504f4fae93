/* The keys and menus of the Join view. */
#include "join.h"

#include "keep.h"
#include "gammawalk/core/base/memory.h"

static void look_at(gw_view *view, uint32_t pair)
{
    gw_join_state *const state = view->state;
    const uint32_t count = gw_gamma_size(gw_host_order(view->host)) / 2;
    gw_host_clear_status(view->host);
    if (pair < count) {
        state->pairs.cursor = pair;
    } else {
        gw_host_say(view->host, "There is no pair %s: the last is %s.", gw_pair_name_of(pair).text,
                    gw_pair_name_of(count - 1).text);
    }
}

static void go_to_letter(gw_view *view, uint32_t code)
{
    look_at(view, code - 'a');
}

/* Thousands of pairs in a row can lie on the same two cycles. */
static void skip(gw_view *view, uint32_t code)
{
    gw_join_state *const state = view->state;
    const bool forward = code == GW_KEY_RIGHT;
    gw_psi_facts *const facts = gw_host_psi_facts(view->host);
    if (facts == NULL) {
        return;
    }
    const gw_pair from = gw_join_pair_at_cursor(view, facts);
    const gw_pairs *const pairs = gw_facts_pairs(facts);
    const uint32_t *const of = gw_facts_cycles(facts, GW_NOW)->of;
    uint32_t at = (uint32_t)state->pairs.cursor;
    for (uint32_t tried = 1; tried < pairs->count; tried++) {
        at = (at + (forward ? 1 : pairs->count - 1)) % pairs->count;
        const uint32_t one = of[pairs->r[at]];
        const uint32_t other = of[from.r + from.s - pairs->r[at]];
        if (one != other && (GW_MIN(one, other) != GW_MIN(of[from.r], of[from.s]) ||
                             GW_MAX(one, other) != GW_MAX(of[from.r], of[from.s]))) {
            look_at(view, at);
            return;
        }
    }
    gw_host_say(view->host, "There are no other cycles to join.");
}

static void flip(gw_view *view)
{
    gw_join_state *const state = view->state;
    gw_host_run(view->host, "flip %s", gw_pair_name_of((uint32_t)state->pairs.cursor).text);
}

static void list_trees(gw_view *view)
{
    gw_host_clear_status(view->host);
    gw_host_run_typed(view->host, "trees");
}

static void turn_page(gw_view *view)
{
    gw_join_state *const state = view->state;
    gw_host_draw_frame(view->host); /* which finds what the window leaves out */
    gw_host_clear_status(view->host);
    if (state->left_out == 0 && state->page == GW_PANE_NONE) {
        gw_host_say(view->host, "There is nothing more to turn to.");
    }
    state->page = gw_join_next_page(state);
}

static bool has_psi(gw_view *view)
{
    return gw_state_has_psi(gw_host_state(view->host));
}

static bool shows_pairs(gw_view *view)
{
    const gw_display display = gw_host_display(view->host);
    return has_psi(view) && gw_display_shows(&display, GW_PART_PAIRS);
}

static bool is_building(gw_view *view)
{
    return !has_psi(view);
}

static void compute_extras(gw_view *view)
{
    gw_join_state *const state = view->state;
    gw_psi_facts *const facts = gw_host_psi_facts(view->host);
    if (facts == NULL) {
        return;
    }
    gw_host_draw_frame(view->host);
    const size_t end = gw_list_fit(&state->pairs, gw_facts_pairs(facts)->count,
                                   (int32_t)GW_MAX(state->pairs.rows, 1));
    gw_buffer line = {0};
    gw_putf(&line, "show --only order --pairs %s-%s",
            gw_pair_name_of((uint32_t)state->pairs.top).text,
            gw_pair_name_of((uint32_t)end - 1).text);
    for (size_t i = 0; i < state->cycles_in_sight.count; i++) {
        gw_putf(&line, "%s%u", i == 0 ? " --cycles " : ",", state->cycles_in_sight.items[i] + 1);
    }
    if (gw_host_run(view->host, "%s", gw_buffer_text(&line))) {
        gw_host_say(view->host,
                    "Computed: the spans and minimal polynomials in sight, and the trees.");
    }
    gw_buffer_clear(&line);
}

static const gw_menu_item psi_sources[] = {
    {"Example 5 of the paper (n = 4)", "psi -n 4 --starts 6 4 14", NULL},
    {"Prefer Complement from random starts", "psi --random", NULL},
    {"Prefer Complement from starts that you choose...", "psi --starts ",
     "Type the starts, such as 6 4 14."},
    {"the cycles of an LFSR...", "psi --lfsr ",
     "Type a polynomial with constant term 1, such as x^4+1."},
    {"cycles that you type...", "psi ",
     "Type each cycle in brackets. Together they hold every vertex once."},
    {"the cycle of the Walk view, to cut and rejoin", "psi --route", NULL}};

static const gw_menu psi_menu = {
    .title = "Take Psi from", .items = psi_sources, .item_count = GW_COUNT(psi_sources)};

static size_t count_paired(gw_view *view)
{
    return gw_gamma_size(gw_host_order(view->host)) - 1;
}

static void label_paired(gw_buffer *out, gw_view *view, uint32_t vertex)
{
    gw_putf(out, "paired with %u", gw_gamma_size(gw_host_order(view->host)) - vertex);
}

static void choose_paired(gw_view *view, uint32_t vertex)
{
    gw_psi_facts *const facts = gw_host_psi_facts(view->host);
    if (facts != NULL) {
        look_at(view, gw_pairs_find(gw_facts_pairs(facts), vertex));
    }
}

static const gw_menu pair_menu = {.title = "Go to the pair of vertex",
                                  .first = 1,
                                  .count = count_paired,
                                  .label = label_paired,
                                  .choose = choose_paired};

const gw_binding gw_join_keys[] = {
    {GW_RANK_MAIN, 'k', 0, "k", "while there is no Psi, keep the walk's short cycle", "k keep",
     .when = is_building, .act = gw_keep_by_key},
    {GW_RANK_MAIN, GW_KEY_UP, GW_KEY_DOWN, "Up, Down", "preview another pair", "Up/Down pair",
     .when = shows_pairs, .act_on = gw_view_move_by_key},
    {GW_RANK_MAIN, GW_KEY_ENTER, 0, "Enter", "join at the pair, or take that back, or split",
     "Enter join/undo", .when = has_psi, .act = flip},
    {GW_RANK_MAIN, ' ', .act = flip},
    {GW_RANK_MAIN, 'a', 'm', "a to m", "go to the pair of that letter", .act_on = go_to_letter},
    {GW_RANK_MAIN, 'p', 0, "p", "turn to what the window has no room for", .when = has_psi,
     .act = turn_page},
    {GW_RANK_MAIN, 't', 0, "t", "list all spanning trees", "t all trees", .when = has_psi,
     .act = list_trees},
    {GW_RANK_MAIN, 'R', 0, "R", "a random Psi", "R random Psi", .command = "psi --random"},
    {GW_RANK_MAIN, 'P', 0, "P", "choose another Psi, or cut the walked cycle", "P other Psi",
     .menu = &psi_menu},
    {GW_RANK_MAIN, 'F', 0, "F", "finish joining at random", "F finish", .when = has_psi,
     .command = "join --random"},
    {GW_RANK_MAIN, GW_KEY_LEFT, GW_KEY_RIGHT, "Left, Right",
     "skip to a pair that joins other cycles", "Right skip", .when = has_psi, .act_on = skip},
    {GW_RANK_MAIN, '/', 0, "/", "go to the pair of a vertex", .menu = &pair_menu},
    {GW_RANK_MAIN, 'x', 0, "x", "compute the slow results", .act = compute_extras},
    {GW_RANK_MINOR, 'y', 0, "y", "work it by hand, checked line by line", "y pencil",
     .command = "pencil trees"},
    {GW_KEY_FOR_COMPONENTS},
    {GW_KEYS_TO_EITHER_END},
    {0}};
