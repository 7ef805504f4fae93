/* A growing list of numbers. A zeroed struct is an empty list. */
#ifndef GAMMAWALK_CORE_BASE_NUMBERS_H
#define GAMMAWALK_CORE_BASE_NUMBERS_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint32_t *items;
    size_t count;
    size_t capacity;
} gw_numbers;

void gw_numbers_push(gw_numbers *list, uint32_t number);
void gw_numbers_clear(gw_numbers *list);

/* Into increasing order. */
void gw_numbers_sort(gw_numbers *list);

/* 0 for an empty list. */
uint32_t gw_numbers_greatest(const gw_numbers *list);

#endif
