#include "gammawalk/core/base/memory.h"

#include <flint/flint.h>
#include <stdint.h>
#include <string.h>

/* At least 1, because malloc(0) may return NULL, which FLINT takes for a failure. If count *
 * size overflows, the result is too large for any allocation to succeed. */
static size_t bytes_for(size_t count, size_t size)
{
    if (size != 0 && count > (size_t)PTRDIFF_MAX / size) {
        return PTRDIFF_MAX;
    }
    return GW_MAX(count * size, 1);
}

void *gw_alloc(size_t count, size_t size)
{
    return flint_calloc(bytes_for(count, size), 1);
}

void *gw_resize(void *block, size_t count, size_t size)
{
    return flint_realloc(block, bytes_for(count, size));
}

void *gw_reserve(void *block, size_t *capacity, size_t count, size_t size)
{
    if (block != NULL && count <= *capacity) {
        return block;
    }
    const size_t grown = GW_MAX(count, 2 * *capacity);
    void *const moved = gw_resize(block, grown, size);
    *capacity = grown;
    return moved;
}

char *gw_duplicate(const char *text, size_t length)
{
    char *const copy = gw_alloc(length + 1, 1);
    if (length > 0) {
        memcpy(copy, text, length);
    }
    return copy;
}

void gw_free(void *block)
{
    flint_free(block);
}
