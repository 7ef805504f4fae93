#include "gammawalk/core/registers/windows.h"

#include "gammawalk/core/base/memory.h"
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

/* The window at each place, in the order of sliding. */
static void list_places(uint32_t *out, const gw_bits *circle, uint32_t width, bool backwards)
{
    const size_t length = circle->length;
    uint32_t window = gw_window_at(circle, width, 0);
    size_t ahead = width % length;
    out[0] = window;
    for (size_t at = 1; at < length; at++) {
        window = (2 * window + gw_bits_get(circle, ahead)) & gw_order_size(width);
        ahead = ahead + 1 < length ? ahead + 1 : 0;
        out[backwards ? length - at : at] = window;
    }
}

void gw_windows_find(gw_windows *out, const gw_bits *circle, uint32_t width, int64_t slid)
{
    const size_t length = circle->length;
    const size_t steps = (size_t)llabs(slid);
    uint32_t *const found = gw_resize(NULL, length, sizeof *found);
    size_t count = 0;
    gw_windows_clear(out);
    gw_bits_zeros(&out->occurs, (size_t)1 << width);
    list_places(found, circle, width, slid < 0);
    for (size_t step = 0; step < length; step++) {
        const uint32_t window = found[step];
        const bool is_new = !gw_bits_get(&out->occurs, window);
        if (is_new) {
            gw_bits_flip(&out->occurs, window);
            found[count++] = window;
        }
        if (step == steps) {
            out->seen = count;
            out->is_new = is_new;
        }
    }
    out->seen = steps < length ? out->seen : count;
    out->found = (gw_numbers){.items = found, .count = count, .capacity = length};
}

void gw_windows_clear(gw_windows *windows)
{
    gw_numbers_clear(&windows->found);
    gw_bits_clear(&windows->occurs);
    *windows = (gw_windows){0};
}
