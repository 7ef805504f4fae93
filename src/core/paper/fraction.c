#include "fraction.h"

#include "gammawalk/core/base/order.h"

void gw_fraction_times_x(gw_poly *out, const gw_poly *g, size_t i, const gw_poly *f)
{
    gw_poly product = {0};
    gw_poly_add_shifted(&product, g, i);
    gw_poly_divrem(NULL, out, &product, f);
    gw_bits_clear(&product);
}

uint32_t gw_fraction_vertex(uint32_t order, const gw_poly *g, size_t i, const gw_poly *f)
{
    gw_poly remainder = {0};
    gw_fraction_times_x(&remainder, g, i, f);
    const uint32_t vertex = (uint32_t)gw_bits_word_at(&remainder, 0) & gw_order_size(order);
    gw_bits_clear(&remainder);
    return vertex;
}

void gw_fraction_shift(gw_poly *g_k, const gw_poly *g, const gw_poly *f, size_t period, size_t k)
{
    gw_fraction_times_x(g_k, g, period - k, f);
}

bool gw_fraction_is_modified(uint32_t order, const gw_poly *g, const gw_poly *f)
{
    const uint32_t size = gw_order_size(order);
    gw_bits met = {0};
    gw_poly remainder = {0}; /* x^i g mod f */
    gw_bits_zeros(&met, (size_t)size + 1);
    gw_fraction_times_x(&remainder, g, 0, f);
    for (uint32_t i = 0; i < size; i++) {
        gw_bits_set(&met, gw_bits_word_at(&remainder, 0) & size, true);
        gw_fraction_times_x(&remainder, &remainder, 1, f);
    }
    const bool is_omega = !gw_bits_get(&met, 0) && gw_bits_weight(&met) == size;
    gw_bits_clear(&met);
    gw_bits_clear(&remainder);
    return is_omega;
}
