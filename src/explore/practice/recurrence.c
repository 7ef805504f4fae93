#include "recurrence.h"

bool gw_predict_bit(const gw_poly *rule, const gw_bits *bits, size_t place)
{
    const size_t cells = rule->length - 1;
    bool sum = false;
    for (size_t i = 0; i < cells; i++) {
        sum ^= gw_bits_get(rule, i) && gw_bits_get(bits, place - cells + i);
    }
    return sum;
}

void gw_random_bits(gw_bits *out, size_t count, gw_rng *rng)
{
    gw_bits_zeros(out, 0);
    gw_bits_push_word(out, gw_rng_below(rng, UINT64_C(1) << count), (uint32_t)count);
}

void gw_put_recurrence(gw_buffer *out, const gw_poly *rule)
{
    const char *between = " = ";
    gw_putf(out, "s[i+%zu]", rule->length - 1);
    for (size_t i = rule->length - 1; i-- > 0;) {
        if (gw_bits_get(rule, i)) {
            gw_putf(out, i > 0 ? "%ss[i+%zu]" : "%ss[i]", between, i);
            between = " + ";
        }
    }
}
