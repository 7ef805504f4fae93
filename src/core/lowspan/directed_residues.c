#include "directed_residues.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/paper/spans.h"

#include <string.h>

/* Whether different factors of F, of at most this degree, have degrees that sum to `sum`. If so,
 * and `counts` is not NULL, it gets how many of each degree. */
static bool split_sum(uint32_t *counts, uint32_t order, uint32_t degree, uint32_t sum)
{
    if (degree < 2) {
        return sum == 0;
    }
    for (uint32_t count = GW_MIN(gw_span_factor_count(order, degree), sum / degree) + 1;
         count-- > 0;) {
        if (split_sum(counts, order, degree - 1, sum - count * degree)) {
            if (counts != NULL) {
                counts[degree] = count;
            }
            return true;
        }
    }
    return false;
}

/* For a span, the lanes take as many of the zeros as they can, and factors of lower degree than n
 * take the rest. */
bool gw_target_init(gw_target *out, const gw_goal *goal)
{
    const uint32_t order = goal->order;
    const uint32_t zeros = gw_span_greatest(order) - (uint32_t)gw_goal_span(goal);
    *out = (gw_target){order, gw_span_greatest(order) <= GW_BLOCK_BITS ? 1 : 2, zeros, zeros, 0};
    const uint32_t room = out->blocks * GW_BLOCK_BITS;
    if (zeros > room || goal->minpoly != NULL) {
        return zeros <= room;
    }
    for (out->fixed = zeros % order; out->fixed <= zeros; out->fixed += order) {
        out->lanes = GW_MIN(gw_span_factor_count(order, order), (room - out->fixed) / order);
        if (split_sum(NULL, order, order - 1, out->fixed)) {
            return gw_target_end(out) >= zeros;
        }
    }
    return false;
}

/* For a polynomial f, every other factor of F must divide the labels. */
static void fix_for_polynomial(gw_target_factors *out, const gw_poly *f)
{
    for (uint32_t i = 0; i < out->table.count; i++) {
        if (!gw_factor_divides(&out->table.items[i], f)) {
            gw_numbers_push(&out->fixed, i);
        }
    }
}

/* For a span, the first factors of each degree below n, as many as make up the fixed bits. */
static void fix_for_span(gw_target_factors *out, const gw_target *target)
{
    uint32_t counts[GW_FACTORS_ORDER_MAX + 1] = {0};
    split_sum(counts, target->order, target->order - 1, target->fixed);
    for (uint32_t i = 0; i < out->table.count; i++) {
        uint32_t *const left = &counts[out->table.items[i].degree];
        if (*left > 0) {
            gw_numbers_push(&out->fixed, i);
            --*left;
        }
    }
}

void gw_target_factors_init(gw_target_factors *out, const gw_target *target, const gw_goal *goal)
{
    *out = (gw_target_factors){0};
    gw_factor_table_init(&out->table, target->order);
    if (goal->minpoly != NULL) {
        fix_for_polynomial(out, goal->minpoly);
    } else {
        fix_for_span(out, target);
    }
}

void gw_target_factors_clear(gw_target_factors *factors)
{
    gw_factor_table_clear(&factors->table);
    gw_numbers_clear(&factors->fixed);
}

/* Enters the residues modulo p from bit `from` on. The first label is the highest power. */
static void add_residues(gw_block *units, const gw_target *target, const gw_factor *p,
                         uint32_t from)
{
    uint32_t power = 1;
    for (size_t place = gw_gamma_size(target->order); place-- > 0;) {
        uint8_t *byte = (uint8_t *)&units[place * target->blocks] + from / 8;
        for (uint32_t bits = power << from % 8; bits != 0; bits >>= 8) {
            *byte++ |= (uint8_t)bits;
        }
        power = gw_factor_times_x(p, power);
    }
}

void gw_target_draw_units(gw_block *units, const gw_target *target,
                          const gw_target_factors *factors, gw_rng *rng)
{
    memset(units, 0, (size_t)gw_gamma_size(target->order) * target->blocks * sizeof *units);
    uint32_t from = 0;
    for (size_t i = 0; i < factors->fixed.count; i++) {
        const gw_factor *const p = &factors->table.items[factors->fixed.items[i]];
        add_residues(units, target, p, from);
        from += p->degree;
    }
    gw_bits drawn = {0};
    gw_bits_zeros(&drawn, gw_span_factor_count(target->order, target->order));
    while (from < gw_target_end(target)) {
        const size_t i = (size_t)gw_rng_below(rng, drawn.length);
        if (!gw_bits_get(&drawn, i)) {
            gw_bits_set(&drawn, i, true);
            add_residues(units, target, &factors->table.items[i], from);
            from += target->order;
        }
    }
    gw_bits_clear(&drawn);
}
