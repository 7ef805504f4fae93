#include "gammawalk/core/lowspan/exact.h"

#include "gammawalk/core/base/memory.h"

#include <string.h>

/* Whether `a` has the zero at the first place where two strings of one length differ. */
static bool precedes(const gw_bits *a, const gw_bits *b)
{
    for (size_t i = 0; i < gw_words_for(a->length); i++) {
        const uint64_t differences = a->words[i] ^ b->words[i];
        if (differences != 0) {
            return (b->words[i] >> __builtin_ctzll(differences) & 1U) != 0;
        }
    }
    return false;
}

void gw_cycle_set_add(gw_cycle_set *set, uint32_t order, const gw_bits *labels)
{
    gw_walk cycle = {0};
    gw_cycle_from_n(&cycle, order, labels);
    size_t at = 0;
    while (at < set->count && precedes(&set->cycles[at].labels, &cycle.labels)) {
        at++;
    }
    if (at < set->count && gw_walk_equal(&set->cycles[at], &cycle)) {
        gw_walk_clear(&cycle);
        return;
    }
    set->cycles = gw_reserve(set->cycles, &set->capacity, set->count + 1, sizeof cycle);
    memmove(&set->cycles[at + 1], &set->cycles[at], (set->count++ - at) * sizeof cycle);
    set->cycles[at] = cycle;
}

void gw_cycle_set_clear(gw_cycle_set *set)
{
    for (size_t i = 0; i < set->count; i++) {
        gw_walk_clear(&set->cycles[i]);
    }
    gw_free(set->cycles);
    *set = (gw_cycle_set){0};
}
