#include "gammawalk/text/figure/figure.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/wrap.h"

static const gw_look LOOKS[GW_LINE_CYCLE] = {
    [GW_LINE_BLUE] = {"blue arc", GW_INK_BLUE, .width = 2, .head = 12},
    [GW_LINE_RED] = {"red arc", GW_INK_RED, .width = 2, .dashes = {8, 4}, .head = 12},
    [GW_LINE_BLUE_WALKED] = {"walked blue arc", GW_INK_BLUE, .width = 4, .head = GW_HEAD_MAX,
                             .bold = true},
    [GW_LINE_RED_WALKED] = {"walked red arc", GW_INK_RED, .width = 4, .dashes = {8, 4},
                            .head = GW_HEAD_MAX, .bold = true},
    [GW_LINE_BLUE_UNUSED] = {"unused blue arc", 0x4874d0, .width = 1, .head = 10},
    [GW_LINE_RED_UNUSED] = {"unused red arc", 0xd44c4c, .width = 1, .dashes = {8, 4}, .head = 10},
    [GW_LINE_PAIR] = {"pair", 0x404040, .width = 1},
    [GW_LINE_PAIR_CHOSEN] = {"chosen pair", GW_INK_GREEN, .width = 4, .bold = true},
    [GW_LINE_OTHER] = {"other arc", 0x8c8c8c, .width = 1, .head = 9},
    [GW_LINE_DROPPED] = {"dropped arc", GW_INK_GREY, .width = 2, .dashes = {2, 4}, .head = 11},
};

/* The first cycles. None is blue or red, since those colours stand for labels. */
static const gw_look CYCLE_LOOKS[] = {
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

static gw_look cycle_look(uint32_t cycle)
{
    /* Later cycles repeat the first ones, paler and thicker, and then darker and thinner. */
    static const struct {
        uint32_t width, other, percent;
    } rounds[] = {{4, GW_INK, 0}, {6, GW_PAPER, 35}, {2, GW_INK, 45}};
    const size_t round = cycle / GW_COUNT(CYCLE_LOOKS);
    gw_look look = CYCLE_LOOKS[cycle % GW_COUNT(CYCLE_LOOKS)];
    look.colour = mixed(look.colour, rounds[round].other, rounds[round].percent);
    look.width = rounds[round].width;
    look.head = GW_HEAD_MAX;
    look.bold = true;
    snprintf(look.name, sizeof look.name, "cycle %u", cycle % GW_FIGURE_CYCLES_MAX + 1);
    return look;
}

gw_look gw_line_look(gw_line_style style)
{
    gw_look look = style < GW_LINE_CYCLE ? LOOKS[style] : cycle_look(style - GW_LINE_CYCLE);
    look.size = GW_TYPE_SMALL;
    return look;
}

gw_look gw_node_look(const gw_figure_node *node, double radius)
{
    gw_look look = {.colour = GW_INK,
                    .fill = GW_PAPER,
                    .width = 1.5,
                    .radius = radius,
                    .ringed = node->marks & GW_NODE_START,
                    .size = GW_TYPE_NODE};
    const gw_look line = gw_line_look(node->cycle);
    const char *kind = "";
    if (node->marks & GW_NODE_CURRENT) {
        look.fill = GW_INK;
        kind = "current";
    } else if (node->cycle >= GW_LINE_CYCLE) {
        look.fill = mixed(line.colour, GW_PAPER, 75);
        kind = line.name;
    } else if (node->marks & GW_NODE_VISITED) {
        look.fill = GW_HIGHLIGHT;
        kind = "visited";
    }
    snprintf(look.name, sizeof look.name, "%.16s%s%svertex", kind, *kind != '\0' ? " " : "",
             look.ringed ? "start " : "");
    return look;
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
    gw_bits_clear(&figure->labels);
    gw_buffer_clear(&figure->news);
    gw_buffer_clear(&figure->title);
    *figure = (gw_figure){0};
}
