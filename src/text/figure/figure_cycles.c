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

static void name_cycles(gw_figure *figure, const gw_joining *joining, const gw_cycles *now,
                        const gw_line_style *styles)
{
    gw_buffer text = {0};
    for (uint32_t cycle = 0; cycle < now->starts.count; cycle++) {
        gw_buffer_reset(&text);
        gw_joining_write_name(&text, joining, now, cycle);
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

/* Singles out the pair that was just flipped, the two arcs that it brought onto the cycles, and
 * the two that it dropped. */
static void mark_trade(gw_figure *figure, const gw_joining *joining, uint32_t index)
{
    const gw_trade trade = gw_joining_trade(joining, index);
    for (size_t i = 0; i < 2; i++) {
        const uint32_t head = trade.heads[i];
        const bool label = gw_gamma_label_into(head);
        gw_figure_edge *const dropped = gw_figure_arc(figure, trade.tails[1 - i], label);
        dropped->style = GW_LINE_DROPPED;
        dropped->change = GW_EDGE_LOST;
        gw_figure_arc(figure, trade.tails[i], label)->change = GW_EDGE_GAINED;
        figure->nodes[head].marks = GW_NODE_CURRENT;
    }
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
        gw_putf(&out->title, ", %s %zu",
                gw_joining_only_joined(joining, now) ? "joined into" : "now", now->starts.count);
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
        mark_trade(out, joining, flipped);
    }
    gw_cycles_clear(&now);
    return ok;
}

bool gw_figure_of_cycles(gw_figure *out, const gw_joining *joining, gw_figure_options options,
                         gw_error *error)
{
    const uint32_t order = joining->now->order;
    if (!gw_figure_check_order(order, options, error) ||
        !gw_figure_paint_joining(out, joining, paint, options, error)) {
        return false;
    }
    gw_figure_place_gamma(out, order, options);
    return true;
}
