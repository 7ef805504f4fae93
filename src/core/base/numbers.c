#include "gammawalk/core/base/numbers.h"

#include "gammawalk/core/base/memory.h"

void gw_numbers_push(gw_numbers *list, uint32_t number)
{
    list->items = gw_reserve(list->items, &list->capacity, list->count + 1, sizeof *list->items);
    list->items[list->count++] = number;
}

void gw_numbers_clear(gw_numbers *list)
{
    gw_free(list->items);
    *list = (gw_numbers){0};
}

uint32_t gw_numbers_greatest(const gw_numbers *list)
{
    uint32_t greatest = 0;
    for (size_t i = 0; i < list->count; i++) {
        greatest = GW_MAX(greatest, list->items[i]);
    }
    return greatest;
}
