#include "gammawalk/core/base/numbers.h"

#include "gammawalk/core/base/memory.h"

#include <stdlib.h>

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

static int by_value(const void *a, const void *b)
{
    const uint32_t first = *(const uint32_t *)a;
    const uint32_t second = *(const uint32_t *)b;
    return (first > second) - (first < second);
}

void gw_numbers_sort(gw_numbers *list)
{
    if (list->count > 1) {
        qsort(list->items, list->count, sizeof *list->items, by_value);
    }
}

uint32_t gw_numbers_greatest(const gw_numbers *list)
{
    uint32_t greatest = 0;
    for (size_t i = 0; i < list->count; i++) {
        greatest = GW_MAX(greatest, list->items[i]);
    }
    return greatest;
}
