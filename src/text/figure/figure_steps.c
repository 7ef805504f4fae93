#include "figure_steps.h"

#include "gammawalk/core/base/memory.h"

bool gw_figure_add_steps(gw_figure *figure, size_t count, const char *move, gw_error *error)
{
    if (count > GW_FIGURE_MOVES_MAX) {
        return GW_FAIL(error, GW_LIMIT,
                       "%zu %ss are too many to show one by one: the limit is %d; without --steps "
                       "one picture shows them all",
                       count, move, GW_FIGURE_MOVES_MAX);
    }
    figure->earlier = gw_alloc(count, sizeof *figure->earlier);
    figure->earlier_count = count;
    return true;
}

size_t gw_joining_flips(const gw_joining *joining)
{
    size_t flips = 0;
    for (uint32_t i = 0; i < joining->pairs->count; i++) {
        flips += gw_cover_is_flipped(joining->now, &joining->psi->cover, joining->pairs->r[i]);
    }
    return flips;
}

bool gw_figure_paint_joining(gw_figure *out, const gw_joining *joining, gw_joining_painter *paint,
                             gw_figure_options options, gw_error *error)
{
    if (!options.steps) {
        return paint(out, joining, GW_NOWHERE, options, error);
    }
    gw_cover cover = {0};
    gw_cover_copy(&cover, &joining->psi->cover);
    gw_joining so_far = *joining;
    so_far.now = &cover;
    uint32_t flipped = GW_NOWHERE;
    bool ok = gw_figure_add_steps(out, joining->turns->count, "join", error);
    for (size_t step = 0; ok && step < out->earlier_count; step++) {
        ok = paint(&out->earlier[step], &so_far, flipped, options, error);
        flipped = joining->turns->items[step];
        gw_cover_flip(&cover, joining->pairs->r[flipped]);
    }
    gw_cover_clear(&cover);
    return ok && paint(out, joining, flipped, options, error);
}
