/* A graph as a figure for slides and handouts: Gamma_n with a walk (as in Figures 1 and 2) or with
 * the cycles of Psi, or G_Psi (Figure 3). It is built once, and any of three writers turns it into
 * DOT, TikZ or SVG.
 *
 * Texts are in the notation of text/document/notation.h, and lengths in SVG's pixels.
 */
#ifndef GAMMAWALK_TEXT_FIGURE_FIGURE_H
#define GAMMAWALK_TEXT_FIGURE_FIGURE_H

#include "gammawalk/core/paper/pairs.h"
#include "gammawalk/core/paper/psi.h"
#include "gammawalk/text/figure/svg.h"

/* Who places the nodes. Graphviz manages larger graphs than we do. */
typedef enum { GW_PLACED_BY_US, GW_PLACED_BY_GRAPHVIZ } gw_placer;

/* A zeroed struct asks for one whole picture that we place. */
typedef struct {
    gw_placer placer;
    bool bare;  /* no title or legend; in TikZ, a bare file of text/document/fitting.h */
    bool steps; /* with the steps that lead up to it, which TikZ shows as beamer's overlays */
} gw_figure_options;

enum {
    GW_FIGURE_ORDER_MAX = 8,
    GW_FIGURE_CYCLES_MAX = 24,
    GW_FIGURE_MOVES_MAX = 63, /* from the first step to the last */
    GW_GRAPHVIZ_ORDER_MAX = 16,
    GW_GRAPHVIZ_CYCLES_MAX = 500
};

/* Sizes of type. */
enum { GW_TYPE_TITLE = 20, GW_TYPE_NODE = 18, GW_TYPE_SMALL = 15 };

enum { GW_LEGEND_SAMPLE_WIDTH = 40, GW_NOTE_COLUMNS = 84, GW_HEAD_MAX = 14 };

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
    GW_LINE_OTHER, /* an arc on no cycle */
    GW_LINE_CYCLE, /* the first of a style for each cycle */
    GW_LINE_STYLES = GW_LINE_CYCLE + GW_FIGURE_CYCLES_MAX
} gw_line_style;

typedef struct {
    char name[16];
    char colour_name[12]; /* as Graphviz knows it */
    uint32_t colour;
    uint32_t width;
    uint32_t head;     /* the arrowhead's length, up to GW_HEAD_MAX; 0 for none */
    uint8_t dashes[7]; /* the lengths of a dash, a gap and so on, up to a 0 */
    bool marked;
} gw_line_look;

gw_line_look gw_line_look_of(gw_line_style style);

/* A start has a second ring, and the current vertex is white on ink. */
enum { GW_NODE_VISITED = 1 << 0, GW_NODE_START = 1 << 1, GW_NODE_CURRENT = 1 << 2 };
enum { GW_VISITED_FILL = 0xffe9a8, GW_START_RING = 4 };

typedef struct {
    uint32_t marks;
    gw_line_style cycle; /* from GW_LINE_CYCLE on, it tints the node */
    gw_point at;
} gw_figure_node;

uint32_t gw_node_fill(const gw_figure_node *node);

typedef struct {
    uint32_t from, to;
    gw_line_style style;
    char tag[48];
    bool curved;
    gw_point curve[4]; /* a cubic Bezier curve from rim to rim */
    gw_point tag_at;
    bool tag_covers; /* a line, so that it needs a white ground */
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
typedef struct gw_figure {
    gw_buffer title;
    bool directed;
    const char *node_letter; /* "C" for nodes C_1, C_2, ...; "" for plain numbers */
    gw_figure_node *nodes;   /* from 1 to node_count */
    uint32_t node_count;
    gw_figure_edge *edges;
    size_t edge_count, edge_capacity;
    gw_legend_entry *legend;
    size_t legend_count, legend_capacity;
    /* The steps before this one. They have the same nodes and edges in the same places. */
    struct gw_figure *earlier;
    size_t earlier_count;
    bool bare;

    bool placed; /* or else no point or length has been set */
    double radius;
    gw_point title_at;
    gw_box frame; /* holds every step */
} gw_figure;

/* Psi as it was set, with its cycles and pairs, and as it is now. */
typedef struct {
    const gw_psi *psi;
    const gw_cycles *cycles;
    const gw_pairs *pairs;
    const gw_cover *now;
    const gw_numbers *turns; /* for steps: the indices of the flipped pairs, in the order to show */
} gw_joining;

/* The next three fill an empty figure, which is to be cleared even if they fail with GW_LIMIT. */

/* Gamma_n with the walk marked. A walk of no arcs from vertex N marks nothing. */
bool gw_figure_of_walk(gw_figure *out, const gw_walk *walk, gw_figure_options options,
                       gw_error *error);

/* Gamma_n with each cycle of now in a colour and a stroke of its own. */
bool gw_figure_of_cycles(gw_figure *out, const gw_joining *joining, gw_figure_options options,
                         gw_error *error);

/* G_Psi, with the pairs marked that have been flipped. */
bool gw_figure_of_psi(gw_figure *out, const gw_joining *joining, gw_figure_options options,
                      gw_error *error);

/* Whether a figure that we placed stays large enough to read on a slide. */
bool gw_figure_fits_slide(const gw_figure *figure);

void gw_figure_clear(gw_figure *figure);

/* Each writes a file. TikZ and SVG need a figure that we placed. Bare TikZ can also be a block of
 * a LaTeX gw_document, after gw_document_open_block. */
void gw_figure_write_dot(gw_buffer *out, const gw_figure *figure);
void gw_figure_write_tikz(gw_buffer *out, const gw_figure *figure);
void gw_figure_write_svg(gw_buffer *out, const gw_figure *figure);

/* For building a figure. */

void gw_figure_begin(gw_figure *out, uint32_t node_count, const char *node_letter, bool directed);

/* The pointer is good until the next edge is added. */
gw_figure_edge *gw_figure_add_edge(gw_figure *figure, uint32_t from, uint32_t to,
                                   gw_line_style style);

/* A long text goes on in rows of its own. */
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
