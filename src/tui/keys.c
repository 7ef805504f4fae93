#include "keys.h"

#include "gammawalk/core/base/memory.h"

static size_t count_orders(gw_view *view)
{
    (void)view;
    return GW_EXPLORER_ORDER_MAX - GW_ORDER_MIN + 1;
}

static void label_order(gw_buffer *out, gw_view *view, uint32_t order)
{
    (void)view;
    gw_putf(out, "%7u vertices, 2^%u cycles", gw_gamma_size(order),
            gw_gamma_cycles_exponent(order));
}

static void choose_order(gw_view *view, uint32_t order)
{
    if (gw_host_run(view->host, "order %u", order) && view->kind->enter != NULL) {
        gw_host_go_to(view->host, view->kind); /* it may need setting up at this order */
    }
}

static uint32_t current_order(gw_view *view)
{
    return gw_host_order(view->host);
}

static const gw_menu order_menu = {.title = "Start afresh at order n",
                                   .first = GW_ORDER_MIN,
                                   .count = count_orders,
                                   .label = label_order,
                                   .choose = choose_order,
                                   .current = current_order};

static void open_prompt(gw_view *view, uint32_t code)
{
    gw_host_open_prompt(view->host, code == 'w' ? "save " : code == 'o' ? "load " : "");
}

static void show_in_full(gw_view *view)
{
    gw_host_clear_status(view->host);
    gw_host_run_typed(view->host, "show --full");
}

static void go_to_view(gw_view *view, uint32_t code)
{
    const size_t front = gw_ui_of(view->host)->front;
    const size_t index = code == GW_KEY_TAB        ? front + 1
                         : code == GW_KEY_BACK_TAB ? front + GW_VIEWS - 1
                                                   : code - '1';
    gw_host_go_to(view->host, gw_view_kind_at(index % GW_VIEWS));
}

static bool is_covering(gw_view *view)
{
    return gw_ui_of(view->host)->over == view;
}

static void uncover(gw_view *view)
{
    gw_host_go_to(view->host, gw_view_kind_at(gw_ui_of(view->host)->front));
}

const gw_binding gw_keys_everywhere[] = {
    {GW_RANK_MAIN, GW_KEY_ESCAPE, .bar = "Esc back", .when = is_covering, .act = uncover},
    {GW_RANK_MAIN, 'u', 0, "u", "undo", "u undo", .command = "undo"},
    {GW_RANK_MAIN, 'U', 0, "U, Ctrl-R", "redo", .command = "redo"},
    {GW_RANK_MAIN, GW_CONTROL('R'), .command = "redo"},
    {GW_RANK_USUAL, 'n', 0, "n", "start afresh at another order", "n order", .menu = &order_menu},
    {GW_RANK_MINOR, GW_KEY_PAGE_UP, GW_KEY_PAGE_DOWN, "PgUp, PgDn", "move by a page",
     .act_on = gw_view_move_by_key},
    {GW_RANK_MINOR, '1', '0' + GW_VIEWS, "1 to 5", "go to a view", .act_on = go_to_view},
    {GW_RANK_MINOR, GW_KEY_TAB, 0, "Tab", "the next view; with Shift, the one before",
     .act_on = go_to_view},
    {GW_RANK_MINOR, GW_KEY_BACK_TAB, .act_on = go_to_view},
    {GW_RANK_MINOR, 'H', 0, "H", "hide the answers, or show them again", .command = "hide"},
    {GW_RANK_MINOR, 'v', 0, "v", "view every value in full", .act = show_in_full},
    {GW_RANK_MINOR, 'w', 0, "w", "write the state to a file", .act_on = open_prompt},
    {GW_RANK_MINOR, 'o', 0, "o", "open a saved file", .act_on = open_prompt},
    {GW_RANK_MINOR, ':', 0, ":", "type a command; Tab completes", .act_on = open_prompt},
    {GW_RANK_MINOR, '?', 0, "?, F1", "this help", .act = gw_keys_show_help},
    {GW_RANK_MINOR, GW_KEY_F1, .act = gw_keys_show_help},
    {GW_RANK_MINOR, 'q', 0, "q, Ctrl-C", "quit; 'gammawalk --resume' comes back",
     .command = "quit"},
    {GW_RANK_MINOR, GW_KEY_INTERRUPT, .command = "quit"},
    {0}};

static void gather(gw_keys_in_force *keys, const gw_binding *table, gw_view *view, gw_rank rank)
{
    for (const gw_binding *row = table; row->first != 0; row++) {
        if (row->rank == rank && (row->when == NULL || row->when(view))) {
            keys->items =
                gw_reserve(keys->items, &keys->capacity, keys->count + 1, sizeof *keys->items);
            keys->items[keys->count++] = (gw_key_in_force){row, view, table == gw_keys_everywhere};
        }
    }
}

gw_keys_in_force gw_keys_gather(gw_ui *ui)
{
    gw_keys_in_force keys = {0};
    gw_view *const front = gw_host_front_view(&ui->host);
    for (gw_rank rank = GW_RANK_MAIN; rank < GW_RANKS; rank++) {
        for (gw_view *view = front; view != NULL;
             view = view->kind->held != NULL ? view->kind->held(view) : NULL) {
            gather(&keys, view->kind->keys, view, rank);
        }
        gather(&keys, gw_keys_everywhere, front, rank);
    }
    return keys;
}

const gw_key_in_force *gw_keys_find(const gw_keys_in_force *keys, uint32_t code)
{
    for (size_t i = 0; i < keys->count; i++) {
        const gw_binding *const row = keys->items[i].row;
        if (code >= row->first && code <= GW_MAX(row->first, row->last)) {
            return &keys->items[i];
        }
    }
    return NULL;
}

static void act(const gw_binding *row, gw_view *view, uint32_t code)
{
    if (row->command != NULL) {
        gw_host_run(view->host, "%s", row->command);
    } else if (row->menu != NULL) {
        gw_host_open_menu(view, row->menu);
    } else if (row->act != NULL) {
        row->act(view);
    } else {
        row->act_on(view, code);
    }
}

void gw_keys_press(gw_ui *ui, uint32_t code)
{
    const gw_keys_in_force keys = gw_keys_gather(ui);
    const gw_key_in_force *const key = gw_keys_find(&keys, code);
    if (key != NULL) {
        act(key->row, key->view, code);
    } else if (code > ' ' && code < GW_KEY_BACKSPACE) {
        gw_host_say(&ui->host, "The key %c does nothing here; ? lists the keys.", (char)code);
    }
    gw_free(keys.items);
}
