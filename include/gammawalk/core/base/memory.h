/* Allocation for every layer.
 *
 * These functions never return NULL. They draw on FLINT's allocator, so that memory running out
 * here and inside FLINT is one event, which the program handles in one place (cli/memory_guard.h).
 */
#ifndef GAMMAWALK_CORE_BASE_MEMORY_H
#define GAMMAWALK_CORE_BASE_MEMORY_H

#include <stddef.h>

/* The number of elements in an array. */
#define GW_COUNT(array) (sizeof(array) / sizeof((array)[0]))

#define GW_MIN(a, b) ((a) < (b) ? (a) : (b))
#define GW_MAX(a, b) ((a) > (b) ? (a) : (b))

/* Room for `count` items of `size` bytes, all zero. */
void *gw_alloc(size_t count, size_t size) __attribute__((returns_nonnull));

/* Resizes `block`, which may be NULL, to `count` items. New bytes are not set. */
void *gw_resize(void *block, size_t count, size_t size) __attribute__((returns_nonnull));

/* Grows `block` by doubling until `*capacity` is at least `count`. New bytes are not set. */
void *gw_reserve(void *block, size_t *capacity, size_t count, size_t size)
    __attribute__((returns_nonnull));

/* A copy of `length` bytes of `text`, with a NUL after them. */
char *gw_duplicate(const char *text, size_t length) __attribute__((returns_nonnull));

/* Releases a block from any function above. NULL is allowed. */
void gw_free(void *block);

#endif
