#include "figure_steps.h"

#include "gammawalk/core/base/memory.h"

bool gw_figure_check_moves(size_t count, const char *move, gw_error *error)
{
    return count <= GW_FIGURE_MOVES_MAX ||
           GW_FAIL(error, GW_LIMIT,
                   "%zu %ss are too many to show one by one: the limit is %d; without --steps "
                   "one picture shows where they lead",
                   count, move, GW_FIGURE_MOVES_MAX);
}

bool gw_figure_add_steps(gw_figure *figure, size_t count, const char *move, gw_error *error)
{
    if (!gw_figure_check_moves(count, move, error)) {
        return false;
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

bool gw_joining_only_joined(const gw_joining *joining, const gw_cycles *now)
{
    return now->starts.count + gw_joining_flips(joining) == joining->psi->starts.count;
}

void gw_joining_write_name(gw_buffer *out, const gw_joining *joining, const gw_cycles *now,
                           uint32_t cycle)
{
    const gw_vertices *const starts = &joining->psi->starts;
    if (!gw_joining_only_joined(joining, now)) {
        gw_putf(out, "D_%u", cycle + 1);
        return;
    }
    for (size_t i = 0, parts = 0; i < starts->count; i++) {
        if (now->of[starts->items[i]] == cycle) {
            gw_putf(out, "%sC_%zu", parts++ > 0 ? " + " : "", i + 1);
        }
    }
}

gw_trade gw_joining_trade(const gw_joining *joining, uint32_t index)
{
    const gw_cover *const now = joining->now;
    const uint32_t r = joining->pairs->r[index];
    const uint32_t s = gw_gamma_size(now->order) - r;
    return (gw_trade){.name = gw_pair_name_of(index),
                      .heads = {r, s},
                      .tails = {gw_cover_previous(now, r), gw_cover_previous(now, s)},
                      .joined = gw_cover_together(now, r, s)};
}

void gw_trade_write_name(gw_buffer *out, const gw_trade *trade)
{
    gw_putf(out, "%s at %s (%u,%u)", trade->joined ? "Joined" : "Split", trade->name.text,
            trade->heads[0], trade->heads[1]);
}

void gw_trade_write_arcs(gw_buffer *out, const gw_trade *trade)
{
    const uint32_t *const heads = trade->heads;
    const uint32_t *const tails = trade->tails;
    gw_putf(out, "$%u -> %u$ and $%u -> %u$ replace $%u -> %u$ and $%u -> %u$", tails[0], heads[0],
            tails[1], heads[1], tails[1], heads[0], tails[0], heads[1]);
}

static bool paint_step(gw_figure *out, const gw_joining *joining, gw_joining_painter *paint,
                       uint32_t flipped, gw_figure_options options, gw_error *error)
{
    if (flipped != GW_NOWHERE) {
        const gw_trade trade = gw_joining_trade(joining, flipped);
        gw_trade_write_name(&out->news, &trade);
        gw_put(&out->news, ": ");
        gw_trade_write_arcs(&out->news, &trade);
    }
    return paint(out, joining, flipped, options, error);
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
        ok = paint_step(&out->earlier[step], &so_far, paint, flipped, options, error);
        flipped = joining->turns->items[step];
        gw_cover_flip(&cover, joining->pairs->r[flipped]);
    }
    gw_cover_clear(&cover);
    return ok && paint_step(out, joining, paint, flipped, options, error);
}
