/* The kernels that read the same at every vector width. The including file has defined
 * `schoolbook`, and `times`, which multiplies two vectors of field elements by way of a `reducer`
 * made by `reducer_for`. KERNEL_SET gathers them all. */
#ifndef GAMMAWALK_CORE_GF2_KERNELS_LOOPS_H
#define GAMMAWALK_CORE_GF2_KERNELS_LOOPS_H

#include "vector.h"

TARGET static void multiply(const gw_field *field, uint32_t *values, size_t count,
                            const uint32_t *factors)
{
    const reducer modulus = reducer_for(field);
    for (size_t i = 0; i < count; i += ELEMENTS) {
        store(values + i, times(&modulus, load(values + i), load(factors + i)));
    }
}

TARGET static void scale(const gw_field *field, uint32_t *values, size_t count, size_t run,
                         const uint32_t *factors)
{
    const reducer modulus = reducer_for(field);
    for (uint32_t *a = values; a < values + count; a += run) {
        const elements factor = repeated(*factors++);
        for (size_t i = 0; i < run; i += ELEMENTS) {
            store(a + i, times(&modulus, load(a + i), factor));
        }
    }
}

TARGET static void fold(uint32_t *values, size_t count, size_t run)
{
    for (uint32_t *a = values; a < values + count; a += 4 * run) {
        for (uint32_t *b = a + run; b < a + 2 * run; b += ELEMENTS) {
            const elements c = load(b + run) ^ load(b + 2 * run);
            store(b + run, c);
            store(b, load(b) ^ c);
        }
    }
}

TARGET static void butterflies(const gw_field *field, uint32_t *values, size_t count, size_t run,
                               const uint32_t *row, const uint32_t *steps)
{
    const reducer modulus = reducer_for(field);
    for (uint32_t *a = values; a < values + count; a += 2 * run) {
        const elements step = repeated(*steps++);
        for (size_t i = 0; i < run; i += ELEMENTS) {
            const elements b = load(a + run + i);
            const elements sum = load(a + i) ^ times(&modulus, b, load(row + i % GW_LANES) ^ step);
            store(a + i, sum);
            store(a + run + i, sum ^ b);
        }
    }
}

enum { PARTS = GW_LANES / ELEMENTS };

/* The 16 sums of some of four rows. */
typedef struct {
    elements sums[16][PARTS];
} subset_sums;

INLINE void sum_subsets(subset_sums *table, const uint32_t *rows)
{
    memset(table->sums[0], 0, sizeof table->sums[0]);
    for (uint32_t subset = 1; subset < 16; subset++) {
        const uint32_t *const row = rows + GW_LANES * __builtin_ctz(subset);
        for (size_t part = 0; part < PARTS; part++) {
            table->sums[subset][part] =
                table->sums[subset & (subset - 1)][part] ^ load(row + part * ELEMENTS);
        }
    }
}

INLINE void add_from_tables(uint32_t *row, uint64_t choice, const subset_sums *tables, size_t count)
{
    elements sum[PARTS];
#pragma GCC unroll 4
    for (size_t part = 0; part < PARTS; part++) {
        sum[part] = load(row + part * ELEMENTS);
    }
#pragma GCC unroll 16
    for (size_t t = 0; t < count; t++) {
#pragma GCC unroll 4
        for (size_t part = 0; part < PARTS; part++) {
            sum[part] ^= tables[t].sums[(choice >> 4 * t) % 16][part];
        }
    }
#pragma GCC unroll 4
    for (size_t part = 0; part < PARTS; part++) {
        store(row + part * ELEMENTS, sum[part]);
    }
}

/* The method of the Four Russians, with tables small enough for the first-level cache. */
TARGET static void add_chosen(uint32_t *values, size_t stride, const uint64_t *choices,
                              size_t choice_count, const uint32_t *rows, size_t row_count)
{
    subset_sums tables[16];
    for (size_t t = 0; t < row_count / 4; t++) {
        sum_subsets(&tables[t], rows + 4 * t * GW_LANES);
    }
    for (size_t k = 0; k < choice_count; k++) {
        if (row_count == 64) { /* a constant count lets the usual case unroll */
            add_from_tables(values + k * stride, choices[k], tables, 16);
        } else {
            add_from_tables(values + k * stride, choices[k], tables, row_count / 4);
        }
    }
}

#define KERNEL_SET(name)                                                                           \
    {                                                                                              \
        name, add, schoolbook, multiply, scale, fold, butterflies, add_chosen                      \
    }

#endif
