#include "field.h"

#include "gammawalk/core/base/order.h"

/* Each modulus is the least irreducible polynomial of its degree. */
static const gw_field fields[] = {
    {3, {1, 1, 1}, 0x3},       {4, {1, 1, 1}, 0x8},       {5, {2, 2, 2}, 0x8},
    {6, {1, 1, 1}, 0x20},      {7, {1, 1, 1}, 0x9},       {8, {1, 3, 4}, 0x20},
    {9, {1, 1, 1}, 0x3},       {10, {3, 3, 3}, 0x80},     {11, {2, 2, 2}, 0x200},
    {12, {3, 3, 3}, 0x202},    {13, {1, 3, 4}, 0x200},    {14, {5, 5, 5}, 0x200},
    {15, {1, 1, 1}, 0x81},     {16, {1, 3, 5}, 0x800},    {17, {3, 3, 3}, 0x3},
    {18, {3, 3, 3}, 0x8002},   {19, {1, 2, 5}, 0x20000},  {20, {3, 3, 3}, 0x20000},
    {21, {2, 2, 2}, 0x80000},  {22, {1, 1, 1}, 0x200000}, {23, {5, 5, 5}, 0x3},
    {24, {1, 3, 4}, 0x200000}, {25, {3, 3, 3}, 0x3},      {26, {1, 3, 4}, 0x800000},
};

const gw_field *gw_field_of(uint32_t order)
{
    return &fields[order - GW_ORDER_MIN];
}

uint32_t gw_field_modulus(const gw_field *field)
{
    const uint32_t *const taps = field->taps;
    return 1U << field->order | 1U << taps[0] | 1U << taps[1] | 1U << taps[2] | 1U;
}

uint32_t gw_field_mul(const gw_field *field, uint32_t a, uint32_t b)
{
    const uint32_t *const taps = field->taps;
    uint64_t product = 0;
    for (; b != 0; b &= b - 1) {
        product ^= (uint64_t)a << __builtin_ctz(b);
    }
    for (uint32_t fold = 0; fold < 2; fold++) {
        const uint64_t top = product >> field->order;
        product ^= top << field->order ^ top << taps[0] ^ top << taps[1] ^ top << taps[2] ^ top;
    }
    return (uint32_t)product;
}

/* Euclid's algorithm, keeping u = a * u_over_a and v = a * v_over_a in the field. */
uint32_t gw_field_inverse(const gw_field *field, uint32_t a)
{
    uint32_t u = a;
    uint32_t v = gw_field_modulus(field);
    uint32_t u_over_a = 1;
    uint32_t v_over_a = 0;
    while (u != 1 && v != 1) {
        const int32_t excess = __builtin_clz(v) - __builtin_clz(u);
        if (excess >= 0) {
            u ^= v << excess;
            u_over_a ^= v_over_a << excess;
        } else {
            v ^= u << -excess;
            v_over_a ^= u_over_a << -excess;
        }
    }
    return u == 1 ? u_over_a : v_over_a;
}

uint32_t gw_field_combination(const uint32_t *elements, uint32_t choice)
{
    uint32_t sum = 0;
    for (; choice != 0; choice &= choice - 1) {
        sum ^= elements[__builtin_ctz(choice)];
    }
    return sum;
}
