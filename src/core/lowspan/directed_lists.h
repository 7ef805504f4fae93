/* Lists of records (directed_residues.h), and merging two of them, for the directed search. */
#ifndef GAMMAWALK_CORE_LOWSPAN_DIRECTED_LISTS_H
#define GAMMAWALK_CORE_LOWSPAN_DIRECTED_LISTS_H

#include "directed_residues.h"

typedef struct {
    gw_block *items; /* record after record */
    uint32_t blocks; /* of each */
    uint32_t count;
    uint32_t limit;
} gw_records;

void gw_records_init(gw_records *out, uint32_t blocks, uint32_t limit);
void gw_records_clear(gw_records *list);

static inline gw_block *gw_records_at(const gw_records *list, size_t index)
{
    return &list->items[index * list->blocks];
}

static inline void gw_record_copy(gw_block *out, const gw_block *record, uint32_t blocks)
{
    out[0] = record[0];
    if (blocks > 1) {
        out[1] = record[1];
    }
}

static inline void gw_record_add(gw_block *sum, const gw_block *a, const gw_block *b,
                                 uint32_t blocks)
{
    sum[0] = a[0] ^ b[0];
    if (blocks > 1) {
        sum[1] = a[1] ^ b[1];
    }
}

/* The sums of a record of lists[0] and one of lists[1] that have `value` in `key`, up to the limit
 * of `out`. `parents` gets the two indices of each. */
void gw_records_merge(gw_records *out, gw_numbers *parents, const gw_records lists[2],
                      gw_bit_range key, uint64_t value);

#endif
