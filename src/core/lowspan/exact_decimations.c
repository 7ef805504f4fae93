#include "exact_decimations.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/base/primes.h"
#include "gammawalk/core/paper/walk.h"

/* Takes first the shifts with the most users that have had the fewest tests. A decimation survives
 * about one test in four, so its weight is the chance that it still needs another. */
static void order_shifts(gw_decimations *d, uint32_t order)
{
    enum { CERTAIN = 1 << 12 };
    uint32_t *const weights = gw_alloc(d->steps.count, sizeof *weights);
    for (size_t i = 0; i < d->steps.count; i++) {
        weights[i] = CERTAIN;
    }
    gw_bits taken = {0};
    gw_bits_zeros(&taken, d->shift_max + 1);
    for (uint32_t least = order * CERTAIN; least > 0; least = least * 7 / 8) {
        for (uint32_t shift = 1; shift <= d->shift_max; shift++) {
            const gw_numbers *const users = &d->users[shift];
            uint32_t weight = 0;
            for (size_t i = 0; !gw_bits_get(&taken, shift) && i < users->count; i++) {
                weight += weights[users->items[i]];
            }
            if (weight < least) {
                continue;
            }
            gw_bits_set(&taken, shift, true);
            gw_numbers_push(&d->shifts, shift);
            for (size_t i = 0; i < users->count; i++) {
                weights[users->items[i]] = (weights[users->items[i]] + 3) / 4;
            }
        }
    }
    gw_bits_clear(&taken);
    gw_free(weights);
}

void gw_decimations_init(gw_decimations *out, uint32_t order)
{
    const uint32_t size = gw_gamma_size(order);
    *out = (gw_decimations){.users = gw_alloc(size / 2 + 1, sizeof *out->users),
                            .shift_max = size / 2};
    for (uint32_t k = 1; k <= size / 2; k++) {
        if (gw_gcd(size, k) != 1) {
            continue;
        }
        for (uint32_t i = 1; i < order; i++) {
            const uint32_t shift = i * k % size;
            gw_numbers_push(&out->users[GW_MIN(shift, size - shift)], (uint32_t)out->steps.count);
        }
        gw_numbers_push(&out->steps, k);
    }
    order_shifts(out, order);
}

void gw_decimations_clear(gw_decimations *decimations)
{
    for (uint32_t shift = 1; shift <= decimations->shift_max; shift++) {
        gw_numbers_clear(&decimations->users[shift]);
    }
    gw_free(decimations->users);
    gw_numbers_clear(&decimations->steps);
    gw_numbers_clear(&decimations->shifts);
    *decimations = (gw_decimations){0};
}

bool gw_decimate(gw_bits *out, gw_bits *seen, uint32_t order, const uint64_t *words, uint32_t k)
{
    const uint32_t size = gw_gamma_size(order);
    gw_none_visited(seen, order);
    gw_bits_zeros(out, size);
    uint32_t window = 0;
    for (uint32_t i = 0, place = 0; i < size + order - 1; i++) {
        const bool bit = words[place / 64] >> place % 64 & 1U;
        place = place + k < size ? place + k : place + k - size;
        window = (2 * window + bit) & size;
        if (i + 1 >= order) {
            if (gw_bits_get(seen, window)) {
                return false;
            }
            gw_bits_set(seen, window, true);
            gw_bits_set(out, i + 1 - order, bit);
        }
    }
    return true;
}
