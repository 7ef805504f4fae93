#include "directed_lists.h"

#include "gammawalk/core/base/memory.h"

void gw_records_init(gw_records *out, uint32_t blocks, uint32_t limit)
{
    *out = (gw_records){gw_alloc((size_t)limit * blocks + 1, sizeof *out->items), blocks, 0, limit};
}

void gw_records_clear(gw_records *list)
{
    gw_free(list->items);
    *list = (gw_records){0};
}

void gw_records_merge(gw_records *out, gw_numbers *parents, const gw_records lists[2],
                      gw_bit_range key, uint64_t value)
{
    /* Chains of the first list's records with one key, by their indices plus one. */
    uint32_t *const heads = gw_alloc(((size_t)1 << key.width) + lists[0].count, sizeof *heads);
    uint32_t *const links = &heads[(size_t)1 << key.width];
    for (uint32_t i = 0; i < lists[0].count; i++) {
        uint32_t *const head = &heads[gw_record_bits(gw_records_at(&lists[0], i), key)];
        links[i] = *head;
        *head = i + 1;
    }
    out->count = 0;
    parents->count = 0;
    for (uint32_t k = 0; k < lists[1].count; k++) {
        const gw_block *const second = gw_records_at(&lists[1], k);
        for (uint32_t i = heads[gw_record_bits(second, key) ^ value];
             i > 0 && out->count < out->limit; i = links[i - 1]) {
            gw_record_add(gw_records_at(out, out->count++), gw_records_at(&lists[0], i - 1), second,
                          out->blocks);
            gw_numbers_push(parents, i - 1);
            gw_numbers_push(parents, k);
        }
    }
    gw_free(heads);
}
