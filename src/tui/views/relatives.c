#include "relatives.h"

#include "gammawalk/core/base/memory.h"

static const gw_menu_item items[] = {
    {"measure      how does it compare with an m-sequence?", "measure", NULL},
    {"reverse      load the cycle with the labels backwards", "reverse", NULL},
    {"complement   load the cycle with every bit flipped", "complement", NULL},
    {"register     load the cycles of a feedback rule...", "register ",
     "Type a polynomial, such as x^4+x+1, or a feedback, such as x0 + x1 + x2 + x1*x2."}};

const gw_menu gw_menu_relatives = {.title = "Relatives and measures",
                                   .items = items,
                                   .item_count = GW_COUNT(items),
                                   .opens_reports = true};
