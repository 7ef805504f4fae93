#include "gammawalk/text/figure/figure.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/wrap.h"

static const gw_line_look LOOKS[GW_LINE_CYCLE] = {
    [GW_LINE_BLUE] = {"blue arc", "blue", GW_INK_BLUE, 2, 12, {0}, false},
    [GW_LINE_RED] = {"red arc", "red", GW_INK_RED, 2, 12, {8, 4}, false},
    [GW_LINE_BLUE_WALKED] = {"walked blue arc", "blue", GW_INK_BLUE, 4, GW_HEAD_MAX, {0}, true},
    [GW_LINE_RED_WALKED] = {"walked red arc", "red", GW_INK_RED, 4, GW_HEAD_MAX, {8, 4}, true},
    [GW_LINE_BLUE_UNUSED] = {"unused blue arc", "blue", 0x4874d0, 1, 10, {0}, false},
    [GW_LINE_RED_UNUSED] = {"unused red arc", "red", 0xd44c4c, 1, 10, {8, 4}, false},
    [GW_LINE_PAIR] = {"pair", "gray25", 0x404040, 1, 0, {0}, false},
    [GW_LINE_PAIR_CHOSEN] = {"chosen pair", "darkgreen", 0x0a7a3c, 4, 0, {0}, true},
    [GW_LINE_OTHER] = {"other arc", "gray55", 0x8c8c8c, 1, 9, {0}, false},
};

/* The first cycles. None is blue or red, since those colours stand for labels. */
static const gw_line_look CYCLE_LOOKS[] = {
    {.colour = 0x00875a},
    {.colour = 0xd95f02, .dashes = {11, 5}},
    {.colour = 0x7550b8, .dashes = {3, 4}},
    {.colour = 0xd6308f, .dashes = {14, 4, 3, 4}},
    {.colour = 0x0a9bb8, .dashes = {24, 5}},
    {.colour = 0x8a8a00, .dashes = {6, 9}},
    {.colour = 0x7a4a1e, .dashes = {12, 3, 3, 3, 3, 3}},
    {.colour = 0x2f3f4f, .dashes = {6, 2, 6, 9}},
};

/* A colour with so many parts in a hundred of another. */
static uint32_t mixed(uint32_t colour, uint32_t other, uint32_t percent)
{
    uint32_t sum = 0;
    for (uint32_t shift = 0; shift < 24; shift += 8) {
        sum |= ((colour >> shift & 255) * (100 - percent) + (other >> shift & 255) * percent) / 100
               << shift;
    }
    return sum;
}

gw_line_look gw_line_look_of(gw_line_style style)
{
    if (style < GW_LINE_CYCLE) {
        return LOOKS[style];
    }
    /* Later cycles repeat the first ones, paler and thicker, and then darker and thinner. */
    static const struct {
        uint32_t width, other, percent;
    } rounds[] = {{4, GW_INK, 0}, {6, GW_PAPER, 35}, {2, GW_INK, 45}};
    const uint32_t cycle = style - GW_LINE_CYCLE;
    const size_t round = cycle / GW_COUNT(CYCLE_LOOKS);
    gw_line_look look = CYCLE_LOOKS[cycle % GW_COUNT(CYCLE_LOOKS)];
    look.colour = mixed(look.colour, rounds[round].other, rounds[round].percent);
    look.width = rounds[round].width;
    look.head = GW_HEAD_MAX;
    look.marked = true;
    snprintf(look.name, sizeof look.name, "cycle %u", cycle % GW_FIGURE_CYCLES_MAX + 1);
    snprintf(look.colour_name, sizeof look.colour_name, "\"#%06x\"", look.colour & GW_PAPER);
    return look;
}

uint32_t gw_node_fill(const gw_figure_node *node)
{
    if (node->marks & GW_NODE_CURRENT) {
        return GW_INK;
    }
    if (node->cycle >= GW_LINE_CYCLE) {
        return mixed(gw_line_look_of(node->cycle).colour, GW_PAPER, 75);
    }
    return node->marks & GW_NODE_VISITED ? GW_VISITED_FILL : GW_PAPER;
}

void gw_figure_begin(gw_figure *out, uint32_t node_count, const char *node_letter, bool directed)
{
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
    for (const char *rest = text; *text != '\0'; text = rest) {
        const size_t length = gw_wrap_line(text, GW_NOTE_COLUMNS, &rest);
        add_entry(figure, (gw_legend_entry){
                              .kind = kind, .sample = sample, .text = gw_duplicate(text, length)});
        kind = GW_LEGEND_TEXT;
    }
}

void gw_figure_add_note(gw_figure *figure, const char *text)
{
    gw_figure_add_legend(figure, GW_LEGEND_TEXT, 0, text);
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
    for (size_t i = 0; i < figure->earlier_count; i++) {
        gw_figure_clear(&figure->earlier[i]);
    }
    gw_free(figure->earlier);
    gw_free(figure->legend);
    gw_free(figure->edges);
    gw_free(figure->nodes);
    gw_buffer_clear(&figure->title);
    *figure = (gw_figure){0};
}
