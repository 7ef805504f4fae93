#include "exact_components.h"

#include "gammawalk/core/base/order.h"

/* The sum of the conjugates of c, which is 0 or 1. */
static bool trace(const gw_factor *p, uint32_t c)
{
    uint32_t sum = 0;
    for (uint32_t i = 0; i < p->degree; i++, c = gw_factor_mul(p, c, c)) {
        sum ^= c;
    }
    return sum != 0;
}

void gw_component_rows(uint64_t *rows, size_t words, const gw_factor *p)
{
    uint32_t traces = 0; /* bit i is that of x^i */
    for (uint32_t i = 0; i < p->degree; i++) {
        traces |= (uint32_t)trace(p, 1U << i) << i;
    }
    gw_bits bits = {0};
    gw_bits_zeros(&bits, 64 * words + p->degree);
    for (uint32_t t = 0, power = 1; t < bits.length; t++, power = gw_factor_times_x(p, power)) {
        gw_bits_set(&bits, t, __builtin_parity(power & traces) != 0);
    }
    for (size_t i = 0; i < p->degree * words; i++) {
        rows[i] = gw_bits_word_at(&bits, i / words + 64 * (i % words));
    }
    gw_bits_clear(&bits);
}

/* The moves that bring a coefficient for p back to itself: after i squarings, the rotations that
 * multiply the coefficient for q by one of multipliers[i]. */
typedef struct {
    gw_numbers multipliers[GW_FACTORS_ORDER_MAX];
} returns;

/* Marks every coefficient for p that the moves make of `first`, and finds those that return. */
static void follow_first(gw_bits *reached, returns *out, uint32_t order, const gw_factor *p,
                         const gw_factor *q, uint32_t first)
{
    for (uint32_t i = 0, c = first; i < order; i++, c = gw_factor_mul(p, c, c)) {
        out->multipliers[i].count = 0;
        for (uint32_t t = 0, moved = c, multiplier = 1; t < gw_order_size(order); t++) {
            gw_bits_set(reached, moved, true);
            if (moved == first) {
                gw_numbers_push(&out->multipliers[i], multiplier);
            }
            moved = gw_factor_times_x(p, moved);
            multiplier = gw_factor_times_x(q, multiplier);
        }
    }
}

/* Marks every coefficient for q that those moves make of `second`. */
static void follow_second(gw_bits *reached, const returns *moves, uint32_t order,
                          const gw_factor *q, uint32_t second)
{
    for (uint32_t i = 0, c = second; i < order; i++, c = gw_factor_mul(q, c, c)) {
        for (size_t k = 0; k < moves->multipliers[i].count; k++) {
            gw_bits_set(reached, gw_factor_mul(q, c, moves->multipliers[i].items[k]), true);
        }
    }
}

void gw_component_pairs(gw_numbers *out, uint32_t order, const gw_factor *p, const gw_factor *q)
{
    gw_bits firsts = {0};
    gw_bits seconds = {0};
    returns moves = {0};
    gw_bits_zeros(&firsts, (size_t)1 << p->degree);
    for (uint32_t first = 1; first < firsts.length; first++) {
        if (gw_bits_get(&firsts, first)) {
            continue;
        }
        follow_first(&firsts, &moves, order, p, q != NULL ? q : p, first);
        if (q == NULL) {
            gw_numbers_push(out, first);
            continue;
        }
        gw_bits_zeros(&seconds, (size_t)1 << q->degree);
        for (uint32_t second = 1; second < seconds.length; second++) {
            if (!gw_bits_get(&seconds, second)) {
                follow_second(&seconds, &moves, order, q, second);
                gw_numbers_push(out, second << p->degree | first);
            }
        }
    }
    for (uint32_t i = 0; i < order; i++) {
        gw_numbers_clear(&moves.multipliers[i]);
    }
    gw_bits_clear(&firsts);
    gw_bits_clear(&seconds);
}
