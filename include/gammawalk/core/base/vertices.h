/* A growing list of vertices, and a list of such lists. A zeroed struct is an empty list. */
#ifndef GAMMAWALK_CORE_BASE_VERTICES_H
#define GAMMAWALK_CORE_BASE_VERTICES_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint32_t *items;
    size_t count;
    size_t capacity;
} gw_vertices;

void gw_vertices_push(gw_vertices *list, uint32_t vertex);
void gw_vertices_clear(gw_vertices *list);

/* 0 for an empty list. */
uint32_t gw_vertices_greatest(const gw_vertices *list);

/* Cycles as they were written: all their vertices in a row, and the length of each cycle. */
typedef struct {
    gw_vertices vertices;
    gw_vertices lengths;
} gw_cycle_list;

void gw_cycle_list_clear(gw_cycle_list *list);

#endif
