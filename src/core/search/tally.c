#include "tally.h"

#include "gammawalk/core/base/memory.h"

/* So sparse a table nearly always has a key in the first slot tried. */
enum { SLOTS_PER_KEY = 8, FIRST_SIZE = 256 };

static size_t first_slot(uint64_t key, size_t size)
{
    return (size_t)(key * UINT64_C(0x9e3779b97f4a7c15) >> (64 - __builtin_ctzll(size)));
}

/* The slot that holds `key`, or the vacant one that would. */
static gw_tally_slot *probe(const gw_tally *tally, uint64_t key)
{
    size_t at = first_slot(key, tally->size);
    while (tally->slots[at].key != key && tally->slots[at].key != 0) {
        at = (at + 1) & (tally->size - 1);
    }
    return &tally->slots[at];
}

static void grow(gw_tally *tally)
{
    gw_tally larger = {.size = GW_MAX(2 * tally->size, FIRST_SIZE), .used = tally->used};
    larger.slots = gw_alloc(larger.size, sizeof *larger.slots);
    for (size_t i = 0; i < tally->size; i++) {
        if (tally->slots[i].key != 0) {
            *probe(&larger, tally->slots[i].key) = tally->slots[i];
        }
    }
    gw_free(tally->slots);
    *tally = larger;
}

uint64_t *gw_tally_at(gw_tally *tally, uint64_t key)
{
    if (tally->used * SLOTS_PER_KEY >= tally->size) {
        grow(tally);
    }
    gw_tally_slot *const slot = probe(tally, key);
    if (slot->key == 0) {
        slot->key = key;
        tally->used++;
    }
    return &slot->count;
}

size_t gw_tally_add(gw_tally *tally, const uint64_t *keys, size_t count, uint64_t few)
{
    for (size_t i = 0; i < count;) {
        if (++*gw_tally_at(tally, keys[i]) <= few) {
            return i;
        }
        /* A faster loop, for as long as each key is found in the first slot tried. */
        gw_tally_slot *const slots = tally->slots;
        const size_t size = tally->size;
        for (i++; i < count && slots[first_slot(keys[i], size)].key == keys[i]; i++) {
            if (++slots[first_slot(keys[i], size)].count <= few) {
                return i;
            }
        }
    }
    return count;
}

void gw_tally_clear(gw_tally *tally)
{
    gw_free(tally->slots);
    *tally = (gw_tally){0};
}
