/* The menu that shows the reader's progress, saves a copy of it, or adds one. */
#include "lessons.h"

#include "gammawalk/core/base/memory.h"

static const gw_menu_item items[] = {
    {"Show what you have done", "progress", NULL},
    {"Save a copy, to hand in or to take elsewhere", "progress --save progress.json --name ",
     "Type your name, in quotes if it has several words."},
    {"Add a copy that you saved elsewhere", "progress --load ", "Type the name of the file."}};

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

/* Only a command that is typed shows its report. */
static void choose_item(gw_view *view, uint32_t number)
{
    const gw_menu_item *const item = &items[number - 1];
    if (item->hint == NULL) {
        gw_host_run_typed(view->host, item->command);
    } else {
        gw_host_take_item(view->host, item);
    }
}

const gw_menu gw_menu_progress = {.title = "Your progress",
                                  .first = 1,
                                  .count = count_items,
                                  .label = label_item,
                                  .choose = choose_item};
