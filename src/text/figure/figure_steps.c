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

static bool is_flipped(const gw_joining *joining, uint32_t index)
{
    return gw_cover_is_flipped(joining->now, &joining->psi->cover, joining->pairs->r[index]);
}

size_t gw_joining_flips(const gw_joining *joining)
{
    size_t flips = 0;
    for (uint32_t i = 0; i < joining->pairs->count; i++) {
        flips += is_flipped(joining, i);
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
    bool ok = gw_figure_add_steps(out, gw_joining_flips(joining), "join", error);
    for (uint32_t i = 0, step = 0; ok && step < out->earlier_count; i++) {
        if (is_flipped(joining, i)) {
            ok = paint(&out->earlier[step++], &so_far, flipped, options, error);
            gw_cover_flip(&cover, joining->pairs->r[i]);
            flipped = i;
        }
    }
    gw_cover_clear(&cover);
    return ok && paint(out, joining, flipped, options, error);
}
