/* The windows of bits that stand on a circle. A window is a number, its first bit highest, of at
 * most GW_ORDER_MAX bits. It may be wider than the circle is long. Places count from 0. */
#ifndef GAMMAWALK_CORE_REGISTERS_WINDOWS_H
#define GAMMAWALK_CORE_REGISTERS_WINDOWS_H

#include "gammawalk/core/base/bits.h"
#include "gammawalk/core/base/numbers.h"

uint32_t gw_window_at(const gw_bits *circle, uint32_t width, size_t at);

/* The vertex of Gamma_width that these labels lead to; 0 for zeros. It undoes gw_walk_window. */
uint32_t gw_window_vertex(uint32_t window, uint32_t width);

/* What a window meets as it slides. A zeroed struct is empty. */
typedef struct {
    gw_numbers found; /* the different windows of the whole circle, in the order of meeting */
    size_t seen;      /* how many of them it has met so far */
    bool is_new;      /* whether the latest was one more */
    gw_bits occurs;   /* a bit for each word of that width */
} gw_windows;

/* The window began at place 0, and has slid this far: backwards if that is negative. */
void gw_windows_find(gw_windows *out, const gw_bits *circle, uint32_t width, int64_t slid);
void gw_windows_clear(gw_windows *windows);

#endif
