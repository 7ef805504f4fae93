#include "gammawalk/core/registers/feedback.h"

#include "gammawalk/core/base/memory.h"

void gw_feedback_table(gw_bits *values, gw_bits *known, const gw_walk *walk)
{
    const uint32_t order = walk->order;
    const uint32_t latest_lowest = gw_walk_window(order, walk->start);
    uint32_t window = 0;
    for (uint32_t i = 0; i < order; i++) {
        window = 2 * window + ((latest_lowest >> i) & 1U);
    }
    gw_bits_zeros(values, gw_gamma_half(order));
    gw_bits_zeros(known, gw_gamma_half(order));
    gw_bits_set(known, 0, true);
    for (size_t i = 0; i < walk->labels.length; i++) {
        const uint32_t label = gw_bits_get(&walk->labels, i);
        gw_bits_set(values, window / 2, label != (window & 1U));
        gw_bits_set(known, window / 2, true);
        window = window / 2 + label * gw_gamma_half(order);
    }
}

/* For each variable in turn, the half of the table where it is 0 is added to the other half. */
void gw_feedback_normal_form(gw_bits *table)
{
    static const uint64_t where_zero[] = {0x5555555555555555, 0x3333333333333333,
                                          0x0f0f0f0f0f0f0f0f, 0x00ff00ff00ff00ff,
                                          0x0000ffff0000ffff, 0x00000000ffffffff};
    const size_t words = gw_words_for(table->length);
    for (size_t j = 0; j < GW_COUNT(where_zero) && (size_t)1 << j < table->length; j++) {
        for (size_t i = 0; i < words; i++) {
            table->words[i] ^= (table->words[i] & where_zero[j]) << (1U << j);
        }
    }
    for (size_t half = 1; half < words; half *= 2) {
        for (size_t i = half; i < words; i = (i + 1) | half) {
            table->words[i] ^= table->words[i - half];
        }
    }
}
