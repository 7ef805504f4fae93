#include "gammawalk/core/registers/windows.h"

#include "gammawalk/core/base/order.h"

#include <stdlib.h>

uint32_t gw_window_at(const gw_bits *circle, uint32_t width, size_t at)
{
    uint32_t window = 0;
    for (uint32_t i = 0; i < width; i++) {
        window = 2 * window + gw_bits_get(circle, (at + i) % circle->length);
    }
    return window;
}

uint32_t gw_window_vertex(uint32_t window, uint32_t width)
{
    for (uint32_t shift = 1; shift < width; shift *= 2) {
        window ^= window << shift;
    }
    return window & gw_order_size(width);
}

void gw_windows_find(gw_windows *out, const gw_bits *circle, uint32_t width, int64_t slid)
{
    const size_t length = circle->length;
    const size_t steps = (size_t)llabs(slid);
    gw_windows_clear(out);
    gw_bits_zeros(&out->occurs, (size_t)1 << width);
    uint32_t window = gw_window_at(circle, width, 0);
    size_t ahead = width % length;
    for (size_t step = 0; step < length; step++) {
        const bool is_new = !gw_bits_get(&out->occurs, window);
        if (is_new) {
            gw_bits_set(&out->occurs, window, true);
            gw_numbers_push(&out->found, window);
            out->seen += step <= steps;
            out->is_new |= step == steps;
        }
        if (slid < 0) {
            window = window / 2 | (uint32_t)gw_bits_get(circle, length - 1 - step) << (width - 1);
        } else {
            window = (2 * window + gw_bits_get(circle, ahead)) & gw_order_size(width);
            ahead = ahead + 1 < length ? ahead + 1 : 0;
        }
    }
}

void gw_windows_clear(gw_windows *windows)
{
    gw_numbers_clear(&windows->found);
    gw_bits_clear(&windows->occurs);
    *windows = (gw_windows){0};
}
