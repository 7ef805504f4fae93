#include "relatives.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/tui/views/host.h"

static const gw_menu_item items[] = {
    {"measure      how does it compare with an m-sequence?", "measure", NULL},
    {"reverse      load the cycle with the labels backwards", "reverse", NULL},
    {"complement   load the cycle with every bit flipped", "complement", NULL},
    {"register     load the cycles of a feedback rule...", "register ",
     "Type a polynomial, such as x^4+x+1, or a feedback, such as x0 + x1 + x2 + x1*x2."}};

static size_t count_items(gw_view *view)
{
    (void)view;
    return GW_COUNT(items);
}

static void label_item(gw_buffer *out, gw_view *view, uint32_t number)
{
    (void)view;
    gw_put(out, items[number - 1].label);
}

/* A whole command runs as if typed, so that its report opens. */
static void choose_item(gw_view *view, uint32_t number)
{
    const gw_menu_item *const item = &items[number - 1];
    if (item->hint == NULL) {
        gw_host_run_typed(view->host, item->command);
    } else {
        gw_host_take_item(view->host, item);
    }
}

const gw_menu gw_menu_relatives = {.title = "Relatives and measures",
                                   .first = 1,
                                   .count = count_items,
                                   .label = label_item,
                                   .choose = choose_item};
