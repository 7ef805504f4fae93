/* The inner loops of the fast minimal polynomial, once for each kind of processor.
 *
 * Every set gives the same results. The portable one runs anywhere; the others use carry-less
 * multiplication and wider vectors, and are offered only where the processor has them.
 *
 * A row is GW_LANES field elements side by side. Every `count` and `run` of elements is a multiple
 * of GW_LANES. No pointer needs to be aligned.
 */
#ifndef GAMMAWALK_CORE_GF2_KERNELS_H
#define GAMMAWALK_CORE_GF2_KERNELS_H

#include "field.h"

#include <stddef.h>

enum { GW_LANES = 16, GW_SCHOOLBOOK_WORDS = 32, GW_KERNEL_SETS = 5 };

typedef struct {
    const char *name;

    /* Polynomials over GF(2), as packed words. The sum may overwrite either operand. */
    void (*add)(uint64_t *sum, const uint64_t *a, const uint64_t *b, size_t words);

    /* Writes a_words + b_words words. Each operand has 1 to GW_SCHOOLBOOK_WORDS of them. */
    void (*schoolbook)(uint64_t *product, const uint64_t *a, size_t a_words, const uint64_t *b,
                       size_t b_words);

    /* values[i] *= factors[i]. */
    void (*multiply)(const gw_field *field, uint32_t *values, size_t count,
                     const uint32_t *factors);

    /* values[i] *= factors[i / run]. */
    void (*scale)(const gw_field *field, uint32_t *values, size_t count, size_t run,
                  const uint32_t *factors);

    /* In each four runs a, b, c, d: c += d, then b += c. */
    void (*fold)(uint32_t *values, size_t count, size_t run);

    /* In the k-th two runs a, b: a += (row + steps[k]) b, then b += a. */
    void (*butterflies)(const gw_field *field, uint32_t *values, size_t count, size_t run,
                        const uint32_t *row, const uint32_t *steps);

    /* For each k < choice_count, adds to the row at values + k * stride those of `rows` that the
     * bits of choices[k] pick. There are 4, 8, ... or 64 rows. */
    void (*add_chosen)(uint32_t *values, size_t stride, const uint64_t *choices,
                       size_t choice_count, const uint32_t *rows, size_t row_count);
} gw_kernels;

/* Lists the sets that this processor runs, from the portable one to the fastest; how many. */
size_t gw_kernels_available(const gw_kernels *sets[GW_KERNEL_SETS]);

const gw_kernels *gw_kernels_best(void);

#endif
