#include "figure_gamma.h"
#include "figure_steps.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/document/notation.h"

/* A cycle keeps the style of the first C_i whose start it holds, so that a join changes the look of
 * one cycle only. Any other takes the first style that is free. */
static void choose_styles(gw_line_style *styles, const gw_cycles *now, const gw_psi *psi)
{
    bool taken[GW_FIGURE_CYCLES_MAX] = {false};
    for (uint32_t i = 0; i < GW_MIN(psi->starts.count, GW_FIGURE_CYCLES_MAX); i++) {
        gw_line_style *const style = &styles[now->of[psi->starts.items[i]]];
        taken[i] = *style < GW_LINE_CYCLE;
        *style = taken[i] ? GW_LINE_CYCLE + i : *style;
    }
    for (uint32_t cycle = 0, next = 0; cycle < now->starts.count; cycle++) {
        for (; styles[cycle] < GW_LINE_CYCLE; next++) {
            styles[cycle] = taken[next] ? styles[cycle] : GW_LINE_CYCLE + next;
        }
    }
}

static bool only_joined(const gw_joining *joining, const gw_cycles *now)
{
    return now->starts.count + gw_joining_flips(joining) == joining->psi->starts.count;
}

/* "C_1 + C_3" or, once a cycle has been split, "D_2", as the reports name them. */
static void write_name(gw_buffer *out, const gw_joining *joining, const gw_cycles *now,
                       uint32_t cycle)
{
    const gw_vertices *const starts = &joining->psi->starts;
    if (!only_joined(joining, now)) {
        gw_putf(out, "D_%u", cycle + 1);
        return;
    }
    for (size_t i = 0, parts = 0; i < starts->count; i++) {
        if (now->of[starts->items[i]] == cycle) {
            gw_putf(out, "%sC_%zu", parts++ > 0 ? " + " : "", i + 1);
        }
    }
}

static void name_cycles(gw_figure *figure, const gw_joining *joining, const gw_cycles *now,
                        const gw_line_style *styles)
{
    gw_buffer text = {0};
    for (uint32_t cycle = 0; cycle < now->starts.count; cycle++) {
        gw_buffer_reset(&text);
        write_name(&text, joining, now, cycle);
        if (joining->now->order > GW_SPELLED_ORDER_MAX) {
            gw_putf(&text, " has length %u", now->lengths.items[cycle]);
        } else {
            gw_put(&text, " = ");
            gw_put_cycle(&text, joining->now, now->starts.items[cycle]);
        }
        gw_figure_add_legend(figure, GW_LEGEND_LINE, styles[cycle], gw_buffer_text(&text));
    }
    gw_buffer_clear(&text);
}

static void mark_pair(gw_figure *figure, const gw_joining *joining, const gw_cycles *now,
                      uint32_t index)
{
    const uint32_t r = joining->pairs->r[index];
    const uint32_t s = figure->node_count - r;
    char text[64];
    snprintf(text, sizeof text, "%s at %s (%u,%u)", now->of[r] == now->of[s] ? "joined" : "split",
             gw_pair_name_of(index).text, r, s);
    figure->nodes[r].marks = GW_NODE_CURRENT;
    figure->nodes[s].marks = GW_NODE_CURRENT;
    gw_figure_add_legend(figure, GW_LEGEND_NODE, GW_NODE_CURRENT, text);
}

static void draw(gw_figure *out, const gw_joining *joining, const gw_cycles *now)
{
    const uint32_t order = joining->now->order;
    gw_line_style styles[GW_FIGURE_CYCLES_MAX] = {GW_LINE_BLUE};
    choose_styles(styles, now, joining->psi);
    gw_figure_begin_gamma(out, order, GW_LINE_OTHER, GW_LINE_OTHER);
    for (uint32_t vertex = 1; vertex <= out->node_count; vertex++) {
        const gw_line_style style = styles[now->of[vertex]];
        gw_figure_arc(out, vertex, gw_cover_label(joining->now, vertex))->style = style;
        out->nodes[vertex].cycle = style;
    }
    name_cycles(out, joining, now, styles);
    gw_putf(&out->title, "Psi within Gamma_%u: ", order);
    gw_put_counted(&out->title, joining->psi->starts.count, "cycle");
    if (gw_joining_flips(joining) > 0) {
        gw_putf(&out->title, ", %s %zu", only_joined(joining, now) ? "joined into" : "now",
                now->starts.count);
    }
}

static bool paint(gw_figure *out, const gw_joining *joining, uint32_t flipped,
                  gw_figure_options options, gw_error *error)
{
    (void)options;
    gw_cycles now = {0};
    gw_cover_cycles(&now, joining->now, &joining->psi->starts, NULL, NULL);
    const bool ok = now.starts.count <= GW_FIGURE_CYCLES_MAX ||
                    GW_FAIL(error, GW_LIMIT,
                            "%zu cycles are too many to tell apart by colour and stroke: the limit "
                            "is %d; 'export dot psi FILE' draws G_Psi with up to %d",
                            now.starts.count, GW_FIGURE_CYCLES_MAX, GW_GRAPHVIZ_CYCLES_MAX);
    if (ok) {
        draw(out, joining, &now);
    }
    if (ok && flipped != GW_NOWHERE) {
        mark_pair(out, joining, &now, flipped);
    }
    gw_cycles_clear(&now);
    return ok;
}

bool gw_figure_of_cycles(gw_figure *out, const gw_joining *joining, gw_figure_options options,
                         gw_error *error)
{
    const uint32_t order = joining->now->order;
    if (!gw_figure_check_order(order, options.placer, error) ||
        !gw_figure_paint_joining(out, joining, paint, options, error)) {
        return false;
    }
    gw_figure_place_gamma(out, order, options.bare);
    return true;
}
