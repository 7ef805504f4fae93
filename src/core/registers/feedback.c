#include "gammawalk/core/registers/feedback.h"

#include "gammawalk/core/base/memory.h"

uint32_t gw_feedback_state(uint32_t order, uint32_t vertex)
{
    const uint32_t window = gw_walk_window(order, vertex);
    uint32_t state = 0;
    for (uint32_t k = 0; k < order; k++) {
        state = 2 * state + ((window >> k) & 1U);
    }
    return state;
}

void gw_feedback_table(gw_bits *values, gw_bits *known, const gw_walk *walk)
{
    const uint32_t order = walk->order;
    uint32_t state = gw_feedback_state(order, walk->start);
    gw_bits_zeros(values, gw_gamma_half(order));
    gw_bits_zeros(known, gw_gamma_half(order));
    gw_bits_set(known, 0, true);
    for (size_t i = 0; i < walk->labels.length; i++) {
        const uint32_t label = gw_bits_get(&walk->labels, i);
        gw_bits_set(values, state / 2, label != (state & 1U));
        gw_bits_set(known, state / 2, true);
        state = state / 2 + label * gw_gamma_half(order);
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

static void normal_form_of(gw_bits *form, const gw_walk *cycle)
{
    gw_bits known = {0};
    gw_feedback_table(form, &known, cycle);
    gw_feedback_normal_form(form);
    gw_bits_clear(&known);
}

/* The next product with as many factors in the order of gw_terms_tidy, or 0 after the last. The
 * factors at the top can go no further, so they come back to follow the one that moves. */
static uint32_t next_product(uint32_t picked, uint32_t variables)
{
    const uint32_t at_top = (uint32_t)__builtin_clz(~(picked << (32 - variables)));
    const uint32_t rest = picked & ((UINT32_C(1) << (variables - at_top)) - 1);
    if (rest == 0) {
        return 0;
    }
    const uint32_t moves = gw_poly_word_degree(rest);
    return (rest ^ (UINT32_C(1) << moves)) | (((UINT32_C(2) << at_top) - 1) << (moves + 1));
}

void gw_feedback_rule(gw_rule *out, const gw_walk *cycle)
{
    gw_bits form = {0};
    normal_form_of(&form, cycle);
    out->stages = cycle->order;
    out->terms.count = 0;
    gw_terms_push(&out->terms, 1);
    for (uint32_t degree = 1; degree < cycle->order; degree++) {
        for (uint32_t picked = (UINT32_C(1) << degree) - 1; picked != 0;
             picked = next_product(picked, cycle->order - 1)) {
            if (gw_bits_get(&form, picked)) {
                gw_terms_push(&out->terms, 2 * (uint64_t)picked);
            }
        }
    }
    gw_bits_clear(&form);
}

void gw_feedback_size(uint32_t *degree, size_t *terms, const gw_walk *cycle)
{
    gw_bits form = {0};
    normal_form_of(&form, cycle);
    *degree = 1;
    *terms = 1 + gw_bits_weight(&form);
    for (size_t i = 0; i < gw_words_for(form.length); i++) {
        const uint32_t high = (uint32_t)__builtin_popcountll(i);
        for (uint64_t word = form.words[i]; word != 0 && high + 6 > *degree; word &= word - 1) {
            const uint32_t low = (uint32_t)__builtin_popcount((uint32_t)__builtin_ctzll(word));
            *degree = GW_MAX(*degree, high + low);
        }
    }
    gw_bits_clear(&form);
}
