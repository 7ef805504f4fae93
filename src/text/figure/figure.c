#include "gammawalk/text/figure/figure.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/wrap.h"

#include <string.h>

const gw_line_look gw_line_looks[GW_LINE_STYLES] = {
    [GW_LINE_BLUE] = {"blue arc", "blue", GW_INK_BLUE, 2, 12, false, false},
    [GW_LINE_RED] = {"red arc", "red", GW_INK_RED, 2, 12, true, false},
    [GW_LINE_BLUE_WALKED] = {"walked blue arc", "blue", GW_INK_BLUE, 4, 15, false, true},
    [GW_LINE_RED_WALKED] = {"walked red arc", "red", GW_INK_RED, 4, 15, true, true},
    [GW_LINE_BLUE_UNUSED] = {"unused blue arc", "blue", 0x5580d8, 1, 10, false, false},
    [GW_LINE_RED_UNUSED] = {"unused red arc", "red", 0xd85a5a, 1, 10, true, false},
    [GW_LINE_PAIR] = {"pair", "gray25", 0x404040, 1, 0, false, false},
    [GW_LINE_PAIR_CHOSEN] = {"chosen pair", "darkgreen", 0x0a7a3c, 4, 0, false, true},
};

void gw_figure_begin(gw_figure *out, uint32_t node_count, const char *node_letter, bool directed)
{
    gw_figure_clear(out);
    out->nodes = gw_alloc(node_count + 1, sizeof *out->nodes);
    out->node_count = node_count;
    out->node_letter = node_letter;
    out->directed = directed;
}

gw_figure_edge *gw_figure_add_edge(gw_figure *figure, uint32_t from, uint32_t to,
                                   gw_line_style style)
{
    figure->edges = gw_reserve(figure->edges, &figure->edge_capacity, figure->edge_count + 1,
                               sizeof *figure->edges);
    gw_figure_edge *const edge = &figure->edges[figure->edge_count++];
    *edge = (gw_figure_edge){.from = from, .to = to, .style = style};
    return edge;
}

static void add_entry(gw_figure *figure, gw_legend_entry entry)
{
    figure->legend = gw_reserve(figure->legend, &figure->legend_capacity, figure->legend_count + 1,
                                sizeof entry);
    figure->legend[figure->legend_count++] = entry;
}

void gw_figure_add_legend(gw_figure *figure, gw_legend_kind kind, uint32_t sample, const char *text)
{
    add_entry(figure, (gw_legend_entry){.kind = kind,
                                        .sample = sample,
                                        .text = gw_duplicate(text, strlen(text))});
}

void gw_figure_add_note(gw_figure *figure, const char *text)
{
    for (const char *rest = text; *text != '\0'; text = rest) {
        const size_t length = gw_wrap_line(text, GW_NOTE_COLUMNS, &rest);
        add_entry(figure, (gw_legend_entry){.text = gw_duplicate(text, length)});
    }
}

gw_node_name gw_figure_node_name(const gw_figure *figure, uint32_t node)
{
    gw_node_name name;
    snprintf(name.text, sizeof name.text, "%s%s%u", figure->node_letter,
             *figure->node_letter != '\0' ? "_" : "", node);
    return name;
}

void gw_figure_clear(gw_figure *figure)
{
    for (size_t i = 0; i < figure->legend_count; i++) {
        gw_free(figure->legend[i].text);
    }
    gw_free(figure->legend);
    gw_free(figure->edges);
    gw_free(figure->nodes);
    gw_buffer_clear(&figure->title);
    *figure = (gw_figure){0};
}
