/* Vectors of one width, for a file that compiles a set of kernels. That file first defines
 * VECTOR_BYTES, and TARGET: the attribute that lets a function use the set's instructions. */
#ifndef GAMMAWALK_CORE_GF2_KERNELS_VECTOR_H
#define GAMMAWALK_CORE_GF2_KERNELS_VECTOR_H

#include "../kernels.h"

#include <string.h>

typedef uint32_t elements __attribute__((vector_size(VECTOR_BYTES)));
typedef uint64_t words __attribute__((vector_size(VECTOR_BYTES)));

enum { ELEMENTS = VECTOR_BYTES / 4, WORDS = VECTOR_BYTES / 8 };

#define INLINE TARGET static inline __attribute__((always_inline))

INLINE elements load(const void *from)
{
    elements value;
    memcpy(&value, from, sizeof value);
    return value;
}

INLINE void store(void *to, elements value)
{
    memcpy(to, &value, sizeof value);
}

INLINE elements repeated(uint32_t element)
{
    return (elements){0} + element;
}

TARGET static void add(uint64_t *sum, const uint64_t *a, const uint64_t *b, size_t count)
{
    size_t i = 0;
    for (; i + WORDS <= count; i += WORDS) {
        store(sum + i, load(a + i) ^ load(b + i));
    }
    for (; i < count; i++) {
        sum[i] = a[i] ^ b[i];
    }
}

#endif
