/* A graph as a figure for slides and handouts: Gamma_n with a walk (as in Figures 1 and 2) or G_Psi
 * (Figure 3). It is built once, and any of three writers turns it into DOT, TikZ or SVG.
 *
 * Texts are in the notation of text/document/notation.h, and lengths in SVG's pixels.
 */
#ifndef GAMMAWALK_TEXT_FIGURE_FIGURE_H
#define GAMMAWALK_TEXT_FIGURE_FIGURE_H

#include "gammawalk/core/paper/pairs.h"
#include "gammawalk/text/figure/svg.h"

/* Who places the nodes. Graphviz manages larger graphs than we do. */
typedef enum { GW_PLACED_BY_US, GW_PLACED_BY_GRAPHVIZ } gw_placer;

enum {
    GW_FIGURE_ORDER_MAX = 8,
    GW_FIGURE_CYCLES_MAX = 24,
    GW_GRAPHVIZ_ORDER_MAX = 16,
    GW_GRAPHVIZ_CYCLES_MAX = 500
};

/* Sizes of type. */
enum { GW_TYPE_TITLE = 20, GW_TYPE_NODE = 17, GW_TYPE_SMALL = 14 };

enum { GW_LEGEND_SAMPLE_WIDTH = 40, GW_NOTE_COLUMNS = 92 };

/* Each red style follows its blue one. */
typedef enum {
    GW_LINE_BLUE,
    GW_LINE_RED,
    GW_LINE_BLUE_WALKED,
    GW_LINE_RED_WALKED,
    GW_LINE_BLUE_UNUSED,
    GW_LINE_RED_UNUSED,
    GW_LINE_PAIR,
    GW_LINE_PAIR_CHOSEN,
    GW_LINE_STYLES
} gw_line_style;

typedef struct {
    const char *name;
    const char *colour_name; /* as Graphviz knows it */
    uint32_t colour;
    uint32_t width;
    uint32_t head; /* the arrowhead's length; 0 for none */
    bool dashed;
    bool marked;
} gw_line_look;

extern const gw_line_look gw_line_looks[GW_LINE_STYLES];

/* A start has a second ring, and the current vertex is white on ink. */
enum { GW_NODE_VISITED = 1 << 0, GW_NODE_START = 1 << 1, GW_NODE_CURRENT = 1 << 2 };
enum { GW_VISITED_FILL = 0xffe9a8, GW_START_RING = 4 };

typedef struct {
    uint32_t marks;
    gw_point at;
} gw_figure_node;

typedef struct {
    uint32_t from, to;
    gw_line_style style;
    char tag[48];
    bool curved;
    gw_point curve[4]; /* a cubic Bezier curve from rim to rim */
    double tag_along;  /* the parameter of the curve at which the tag stands */
} gw_figure_edge;

typedef enum { GW_LEGEND_TEXT, GW_LEGEND_LINE, GW_LEGEND_NODE } gw_legend_kind;

typedef struct {
    gw_legend_kind kind; /* plain text takes a row of its own */
    uint32_t sample;     /* a line's style, or a node's marks */
    char *text;
    gw_point at; /* the middle of the sample */
    gw_point text_at;
} gw_legend_entry;

/* A zeroed struct is empty. */
typedef struct {
    gw_buffer title;
    bool directed;
    const char *node_letter; /* "C" for nodes C_1, C_2, ...; "" for plain numbers */
    gw_figure_node *nodes;   /* from 1 to node_count */
    uint32_t node_count;
    gw_figure_edge *edges;
    size_t edge_count, edge_capacity;
    gw_legend_entry *legend;
    size_t legend_count, legend_capacity;

    bool placed; /* or else no point or length has been set */
    double radius;
    gw_point title_at;
    gw_box frame;
} gw_figure;

/* Gamma_n with the walk marked. Fails with GW_LIMIT. */
bool gw_figure_of_walk(gw_figure *out, const gw_walk *walk, gw_placer placer, gw_error *error);

/* G_Psi, with the pairs marked in which `now` differs from `psi`. Fails with GW_LIMIT. */
bool gw_figure_of_psi(gw_figure *out, const gw_cover *psi, const gw_cycles *cycles,
                      const gw_pairs *pairs, const gw_cover *now, gw_placer placer,
                      gw_error *error);

void gw_figure_clear(gw_figure *figure);

/* Each writes a whole file. TikZ and SVG need a figure that we placed. */
void gw_figure_write_dot(gw_buffer *out, const gw_figure *figure);
void gw_figure_write_tikz(gw_buffer *out, const gw_figure *figure);
void gw_figure_write_svg(gw_buffer *out, const gw_figure *figure);

/* For building a figure. */

void gw_figure_begin(gw_figure *out, uint32_t node_count, const char *node_letter, bool directed);

/* The pointer is good until the next edge is added. */
gw_figure_edge *gw_figure_add_edge(gw_figure *figure, uint32_t from, uint32_t to,
                                   gw_line_style style);

void gw_figure_add_legend(gw_figure *figure, gw_legend_kind kind, uint32_t sample,
                          const char *text);

/* Adds rows of plain text to the legend, wrapped. */
void gw_figure_add_note(gw_figure *figure, const char *text);

typedef struct {
    char text[16];
} gw_node_name;

/* "13" or "C_2". */
gw_node_name gw_figure_node_name(const gw_figure *figure, uint32_t node);

#endif
