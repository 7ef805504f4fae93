/* Products by a carry-less multiply instruction, for loops.h. A vector is a series of pairs of
 * words, and the including file has defined, pair by pair:
 *
 *   CLMUL_FIRST(a, b), CLMUL_SECOND(a, b)   the two-word product of their first or second words
 *   FIRSTS(a, b)                            the first word of a, then that of b
 */
#ifndef GAMMAWALK_CORE_GF2_KERNELS_CARRYLESS_H
#define GAMMAWALK_CORE_GF2_KERNELS_CARRYLESS_H

#include "vector.h"

#include <stdbool.h>

typedef struct {
    uint32_t order;
    uint32_t taps[3];
    bool trinomial;
} reducer;

INLINE reducer reducer_for(const gw_field *field)
{
    const uint32_t *const taps = field->taps;
    return (reducer){field->order, {taps[0], taps[1], taps[2]}, taps[0] == taps[2]};
}

/* top * x^n, rewritten with the modulus's lower terms. */
INLINE elements folded(const reducer *modulus, elements top)
{
    const elements sum = top ^ top << modulus->taps[0];
    return modulus->trinomial ? sum : sum ^ top << modulus->taps[1] ^ top << modulus->taps[2];
}

/* Word by word, for words of at most 32 bits. */
INLINE words short_products(words a, words b)
{
    return (words)FIRSTS(CLMUL_FIRST(a, b), CLMUL_SECOND(a, b));
}

INLINE elements interleaved(words even, words odd_on_top)
{
    return (elements)((even & UINT32_MAX) | (odd_on_top & ~(uint64_t)UINT32_MAX));
}

INLINE elements times(const reducer *modulus, elements a, elements b)
{
    const uint32_t n = modulus->order;
    const words even = short_products((words)a & UINT32_MAX, (words)b & UINT32_MAX);
    const words odd = short_products((words)a >> 32, (words)b >> 32);
    const elements once = folded(modulus, interleaved(even >> n, odd << (32 - n)));
    const elements twice = folded(modulus, once >> n);
    return (interleaved(even, odd << 32) ^ once ^ twice) & ((1U << n) - 1);
}

/* The product of words i and j covers words i + j and i + j + 1. Those with i + j even are summed
 * apart from those with i + j odd, so that all in one sum are aligned alike. */
TARGET static void schoolbook(uint64_t *product, const uint64_t *a, size_t a_words,
                              const uint64_t *b, size_t b_words)
{
    enum { SPAN = 2 * WORDS, MOST = 2 * GW_SCHOOLBOOK_WORDS + SPAN };
    uint64_t padded[SPAN + GW_SCHOOLBOOK_WORDS + SPAN];
    uint64_t even[MOST];
    uint64_t odd[1 + MOST];
    memset(padded, 0, SPAN * sizeof *b);
    memcpy(padded + SPAN, b, b_words * sizeof *b);
    memset(padded + SPAN + b_words, 0, SPAN * sizeof *b);
    odd[0] = 0;
    for (size_t k = 0; k < a_words + b_words; k += SPAN) {
        words sums[4] = {{0}};
        const size_t end = k + SPAN < a_words ? k + SPAN : a_words;
        for (size_t i = k < b_words ? 0 : k - b_words + 1; i < end; i++) {
            const words factor = (words){0} + a[i];
            const words low = (words)load(padded + SPAN + k - i);
            const words high = (words)load(padded + SPAN + k - i + WORDS);
            sums[0] ^= (words)CLMUL_FIRST(low, factor);
            sums[1] ^= (words)CLMUL_FIRST(high, factor);
            sums[2] ^= (words)CLMUL_SECOND(low, factor);
            sums[3] ^= (words)CLMUL_SECOND(high, factor);
        }
        store(even + k, (elements)sums[0]);
        store(even + k + WORDS, (elements)sums[1]);
        store(odd + 1 + k, (elements)sums[2]);
        store(odd + 1 + k + WORDS, (elements)sums[3]);
    }
    add(product, even, odd, a_words + b_words);
}

#endif
