#include "gammawalk/core/base/vertices.h"

#include "gammawalk/core/base/memory.h"

void gw_vertices_push(gw_vertices *list, uint32_t vertex)
{
    list->items = gw_reserve(list->items, &list->capacity, list->count + 1, sizeof *list->items);
    list->items[list->count++] = vertex;
}

void gw_vertices_clear(gw_vertices *list)
{
    gw_free(list->items);
    *list = (gw_vertices){0};
}

uint32_t gw_vertices_greatest(const gw_vertices *list)
{
    uint32_t greatest = 0;
    for (size_t i = 0; i < list->count; i++) {
        greatest = GW_MAX(greatest, list->items[i]);
    }
    return greatest;
}

void gw_cycle_list_clear(gw_cycle_list *list)
{
    gw_vertices_clear(&list->vertices);
    gw_vertices_clear(&list->lengths);
}
