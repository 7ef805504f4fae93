/* Counting ones in 64 sequences at once: the inner loop of the exact search for a span. */
#ifndef GAMMAWALK_CORE_LOWSPAN_EXACT_BALANCE_H
#define GAMMAWALK_CORE_LOWSPAN_EXACT_BALANCE_H

#include <stdint.h>

enum { GW_SIDE_BY_SIDE = 64 };

/* One word of each sequence. An array of these holds the sequences, of period N, for one and a
 * half periods. */
typedef struct {
    uint64_t of[GW_SIDE_BY_SIDE];
} gw_column;

static inline uint32_t gw_columns_for(uint32_t size)
{
    return size / 64 + size / 128 + 2;
}

/* Of the sequences that have a bit in `which`, those with 2^(n-1) ones in a period. Unless `shift`,
 * which is below N / 2, is zero, each sequence is first added to its own shift. */
typedef uint64_t gw_balance_test(const gw_column *columns, uint32_t size, uint32_t shift,
                                 uint64_t which);

uint64_t gw_balanced_plain(const gw_column *columns, uint32_t size, uint32_t shift, uint64_t which);

/* The best version that this processor can run. */
gw_balance_test *gw_balanced_fastest(void);

#endif
