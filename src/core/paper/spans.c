#include "gammawalk/core/paper/spans.h"

#include "gammawalk/core/base/bits.h"

/* Each element of GF(2^k) is a root of one irreducible polynomial, whose degree divides k. */
static uint32_t irreducibles(uint32_t degree)
{
    uint32_t roots = UINT32_C(1) << degree;
    for (uint32_t lower = 1; lower < degree; lower++) {
        roots -= degree % lower == 0 ? lower * irreducibles(lower) : 0;
    }
    return roots / degree;
}

uint32_t gw_span_factor_count(uint32_t order, uint32_t degree)
{
    return degree > 1 && order % degree == 0 ? irreducibles(degree) : 0;
}

/* First marks the sums that the factors of degree below n can make, some thousands at most. Then
 * asks whether factors of degree n can make up the rest. */
bool gw_span_is_sum(uint32_t order, uint64_t span)
{
    gw_bits sums = {0};
    gw_bits_push(&sums, true);
    for (uint32_t degree = 2; degree < order; degree++) {
        for (uint32_t left = gw_span_factor_count(order, degree); left > 0; left--) {
            gw_bits_resize(&sums, sums.length + degree);
            for (size_t sum = sums.length - 1; sum >= degree; sum--) {
                gw_bits_set(&sums, sum,
                            gw_bits_get(&sums, sum) || gw_bits_get(&sums, sum - degree));
            }
        }
    }
    const uint32_t count = gw_span_factor_count(order, order);
    bool found = false;
    for (size_t sum = span % order; !found && sum < sums.length && sum <= span; sum += order) {
        found = gw_bits_get(&sums, sum) && (span - sum) / order <= count;
    }
    gw_bits_clear(&sums);
    return found;
}
