#include "gammawalk/core/gf2/factor_table.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/base/order.h"
#include "gammawalk/core/gf2/berlekamp.h"
#include "gammawalk/core/gf2/primitive.h"

uint32_t gw_factor_mul(const gw_factor *modulus, uint32_t a, uint32_t b)
{
    uint32_t product = 0;
    for (; b != 0; b /= 2, a = gw_factor_times_x(modulus, a)) {
        product ^= b % 2 != 0 ? a : 0;
    }
    return product;
}

uint32_t gw_factor_residue(const gw_factor *factor, const gw_poly *p)
{
    uint32_t rest = 0;
    for (size_t power = p->length; power-- > 0;) {
        rest = gw_factor_times_x(factor, rest) ^ gw_bits_get(p, power);
    }
    return rest;
}

/* An m-sequence: the constant terms of the powers of x modulo the least primitive polynomial. */
static void m_sequence(gw_bits *out, uint32_t order)
{
    const gw_factor modulus = {gw_poly_least_primitive(order), order, 1};
    uint32_t power = 1;
    while (out->length < gw_order_size(order)) {
        gw_bits_push(out, power & 1U);
        power = gw_factor_times_x(&modulus, power);
    }
}

/* Every kth bit of the m-sequence obeys the polynomial that has the root a^k. */
static uint32_t poly_with_root(const gw_bits *m, uint32_t order, uint32_t exponent)
{
    gw_bits bits = {0};
    gw_poly minpoly = {0};
    for (size_t i = 0; i < 2 * order; i++) {
        gw_bits_push(&bits, gw_bits_get(m, i * exponent % m->length));
    }
    gw_berlekamp_massey(&minpoly, NULL, &bits, NULL, NULL);
    const uint32_t poly = (uint32_t)gw_bits_word_at(&minpoly, 0);
    gw_bits_clear(&bits);
    gw_bits_clear(&minpoly);
    return poly;
}

/* The number of conjugates of a^k, or 0 if one of them has a smaller exponent. */
static uint32_t conjugates(uint32_t exponent, uint32_t size)
{
    uint32_t count = 1;
    uint32_t k = 2 * exponent % size;
    for (; k > exponent; k = 2 * k % size) {
        count++;
    }
    return k == exponent ? count : 0;
}

void gw_factor_table_init(gw_factor_table *out, uint32_t order)
{
    const uint32_t size = gw_order_size(order);
    *out = (gw_factor_table){order, 0, gw_alloc(size / 2, sizeof *out->items),
                             gw_alloc(size, sizeof *out->of_exponent)};
    gw_bits m = {0};
    m_sequence(&m, order);
    for (uint32_t degree = order; degree > 1; degree--) {
        for (uint32_t exponent = 1; order % degree == 0 && exponent < size; exponent += 2) {
            if (conjugates(exponent, size) != degree) {
                continue;
            }
            for (uint32_t i = 0; i < degree; i++) {
                out->of_exponent[(exponent << i) % size] = out->count;
            }
            out->items[out->count++] =
                (gw_factor){poly_with_root(&m, order, exponent), degree, exponent};
        }
    }
    gw_bits_clear(&m);
}

void gw_factor_table_clear(gw_factor_table *table)
{
    gw_free(table->items);
    gw_free(table->of_exponent);
    *table = (gw_factor_table){0};
}
