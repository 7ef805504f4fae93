/* The menu that shows the reader's progress, saves a copy of it, or adds one. */
#include "lessons.h"

#include "gammawalk/core/base/memory.h"

static const gw_menu_item items[] = {
    {"Show what you have done", "progress", NULL},
    {"Save a copy, to hand in or to take elsewhere", "progress --save progress.json --name ",
     "Type your name, in quotes if it has several words."},
    {"Add a copy that you saved elsewhere", "progress --load ", "Type the name of the file."}};

const gw_menu gw_menu_progress = {
    .title = "Your progress", .items = items, .item_count = GW_COUNT(items), .opens_reports = true};
