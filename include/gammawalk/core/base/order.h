/* The order n, which sizes everything: Gamma_n, the field GF(2^n), and a period of 2^n - 1 bits. */
#ifndef GAMMAWALK_CORE_BASE_ORDER_H
#define GAMMAWALK_CORE_BASE_ORDER_H

#include <stdint.h>

enum { GW_ORDER_MIN = 3, GW_ORDER_MAX = 26 };

/* N = 2^n - 1. */
static inline uint32_t gw_order_size(uint32_t order)
{
    return (UINT32_C(1) << order) - 1;
}

/* The n with 2^n - 1 = size, or 0 if no order from GW_ORDER_MIN to GW_ORDER_MAX fits. */
static inline uint32_t gw_order_of_size(uint64_t size)
{
    for (uint32_t order = GW_ORDER_MIN; order <= GW_ORDER_MAX; order++) {
        if (gw_order_size(order) == size) {
            return order;
        }
    }
    return 0;
}

#endif
