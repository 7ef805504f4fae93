/* A graph as a figure for slides and handouts: Gamma_n with a walk (as in Figures 1 and 2) or with
 * the cycles of Psi, or G_Psi (Figure 3). It is built once, and then written as DOT or drawn as
 * a scene. Its texts and lengths are those of a scene.
 */
#ifndef GAMMAWALK_TEXT_FIGURE_FIGURE_H
#define GAMMAWALK_TEXT_FIGURE_FIGURE_H

#include "gammawalk/core/paper/pairs.h"
#include "gammawalk/core/paper/psi.h"
#include "gammawalk/text/document/scene.h"

/* Who places the nodes. Graphviz manages larger graphs than we do. */
typedef enum { GW_PLACED_BY_US, GW_PLACED_BY_GRAPHVIZ } gw_placer;

/* A zeroed struct asks for one whole picture that we place. */
typedef struct {
    gw_placer placer;
    bool bare;         /* no title or legend; in TikZ, a bare file of text/document/fitting.h */
    bool as_on_screen; /* Gamma_n is laid out as in the explorer (diagram.h) */
    bool steps; /* with the steps that lead up to it, which TikZ shows as beamer's overlays */
} gw_figure_options;

enum {
    GW_FIGURE_ORDER_MAX = 8,
    GW_FIGURE_CYCLES_MAX = 24,
    GW_FIGURE_MOVES_MAX = 63, /* from the first step to the last */
    GW_GRAPHVIZ_ORDER_MAX = 16,
    GW_GRAPHVIZ_CYCLES_MAX = 500
};

enum { GW_NOTE_COLUMNS = 84, GW_HEAD_MAX = 14, GW_EDGE_POINTS_MAX = 12 };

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
    GW_LINE_OTHER,   /* an arc on no cycle */
    GW_LINE_DROPPED, /* an arc that the latest flip of a pair took off its cycle */
    GW_LINE_CYCLE,   /* the first of a style for each cycle */
    GW_LINE_STYLES = GW_LINE_CYCLE + GW_FIGURE_CYCLES_MAX
} gw_line_style;

/* The look of such a line, and of its tag. */
gw_look gw_line_look(gw_line_style style);

/* A start has a second ring, and the current vertex is white on ink. */
enum { GW_NODE_VISITED = 1 << 0, GW_NODE_START = 1 << 1, GW_NODE_CURRENT = 1 << 2 };

typedef struct {
    uint32_t marks;
    gw_line_style cycle; /* from GW_LINE_CYCLE on, it tints the node */
    gw_point at;
} gw_figure_node;

gw_look gw_node_look(const gw_figure_node *node, double radius);

/* What the latest step did to an edge. */
typedef enum { GW_EDGE_UNCHANGED, GW_EDGE_GAINED, GW_EDGE_LOST } gw_edge_change;

typedef struct {
    uint32_t from, to;
    gw_line_style style;
    gw_edge_change change;
    char tag[48];
    /* From rim to rim: one cubic Bezier curve if it is curved, or else straight lines. */
    bool curved;
    gw_point points[GW_EDGE_POINTS_MAX];
    size_t point_count;
    gw_point tag_at;
    bool tag_covers; /* a line, so that it needs a white ground */
} gw_figure_edge;

typedef enum { GW_LEGEND_TEXT, GW_LEGEND_LINE, GW_LEGEND_NODE } gw_legend_kind;

typedef struct {
    gw_legend_kind kind; /* plain text takes a row of its own */
    uint32_t sample;     /* a line's style, or a node's marks */
    char *text;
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
    /* Under a step stand the labels walked so far, or else a sentence on what the step did. */
    gw_bits labels;
    gw_buffer news;
    bool bare;

    bool placed; /* or else no point or length has been set */
    bool as_on_screen;
    double radius;
} gw_figure;

/* Psi as it was set, with its cycles and pairs, and as it is now. */
typedef struct {
    const gw_psi *psi;
    const gw_cycles *cycles;
    const gw_pairs *pairs;
    const gw_cover *now;
    const gw_numbers *turns; /* for steps: the indices of the flipped pairs, in the order to show */
} gw_joining;

/* Fails with GW_LIMIT if `count` moves, such as "arc", are too many to show one by one. */
bool gw_figure_check_moves(size_t count, const char *move, gw_error *error);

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

void gw_figure_clear(gw_figure *figure);

void gw_figure_write_dot(gw_buffer *out, const gw_figure *figure);

/* Draws a figure that we placed into an empty scene, and finishes the scene. */
void gw_figure_draw(gw_scene *out, const gw_figure *figure);

/* The file that gw_scene_write_tikz makes of that scene. */
void gw_figure_write_tikz(gw_buffer *out, const gw_figure *figure);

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
