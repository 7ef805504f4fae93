/* Lists of vertices. A zeroed struct is an empty list. */
#ifndef GAMMAWALK_CORE_BASE_VERTICES_H
#define GAMMAWALK_CORE_BASE_VERTICES_H

#include "gammawalk/core/base/numbers.h"

/* Grow and clear it with the gw_numbers functions. */
typedef gw_numbers gw_vertices;

/* Cycles as they were written: all their vertices in a row, and the length of each cycle. */
typedef struct {
    gw_vertices vertices;
    gw_numbers lengths;
} gw_cycle_list;

static inline void gw_cycle_list_clear(gw_cycle_list *list)
{
    gw_numbers_clear(&list->vertices);
    gw_numbers_clear(&list->lengths);
}

#endif
