#include "gammawalk/core/paper/gamma.h"

#include <inttypes.h>

const char *gw_gamma_colour(bool label)
{
    return label == GW_RED ? "red" : "blue";
}

bool gw_gamma_check_order(uint64_t order, gw_error *error)
{
    if (order >= GW_ORDER_MIN && order <= GW_ORDER_MAX) {
        return true;
    }
    return GW_REFUSE(error, "order %" PRIu64 " is out of range: n goes from %d to %d", order,
                     GW_ORDER_MIN, GW_ORDER_MAX);
}

bool gw_gamma_check_vertex(uint32_t order, uint64_t vertex, gw_error *error)
{
    if (vertex >= 1 && vertex <= gw_gamma_size(order)) {
        return true;
    }
    return GW_REFUSE(error, "%" PRIu64 " is not a vertex of Gamma_%u: its vertices are 1 to %u",
                     vertex, order, gw_gamma_size(order));
}

bool gw_gamma_check_arc(uint32_t order, uint32_t from, uint32_t to, gw_error *error)
{
    const uint32_t blue = gw_gamma_next(order, from, GW_BLUE);
    const uint32_t red = gw_gamma_next(order, from, GW_RED);
    if (to != 0 && (to == blue || to == red)) {
        return true;
    }
    if (blue == 0) {
        return GW_REFUSE(error, "%u -> %u is not an arc of Gamma_%u: %u goes only to %u (red)",
                         from, to, order, from, red);
    }
    return GW_REFUSE(error, "%u -> %u is not an arc of Gamma_%u: %u goes to %u (blue) or %u (red)",
                     from, to, order, from, blue, red);
}
