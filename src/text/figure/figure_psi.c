#include "gammawalk/text/figure/figure.h"

#include "figure_gamma.h"
#include "figure_geometry.h"
#include "figure_steps.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/document/notation.h"

#include <math.h>
#include <string.h>

enum {
    RADIUS = 24,
    LEVEL_PITCH = 34,        /* between parallel edges whose labels lie along them */
    SLANT_PITCH = 58,        /* and between others */
    GRAPHVIZ_APART_MAX = 64, /* edges in all */
    NAMED_CYCLES_MAX = 6,    /* past this, a bundle has room only for its count */
    FEW_EDGES = 32,          /* unless there are no more edges than this */
    LISTED_MAX = 32
};

typedef struct {
    gw_figure *figure;
    const gw_cover *psi;
    const gw_cycles *cycles;
    const gw_pairs *pairs;
    const gw_cover *now;
    uint32_t flipped;   /* the index of the pair that led to this step, or GW_NOWHERE */
    uint32_t apart_max; /* the most parallel edges that are drawn one by one */
    bool bundled;
} builder;

static uint32_t partner(const builder *b, uint32_t r)
{
    return gw_gamma_size(b->psi->order) - r;
}

static bool is_chosen(const builder *b, uint32_t index)
{
    return gw_cover_is_flipped(b->now, b->psi, b->pairs->r[index]);
}

/* Adds one edge for the parallel pairs from `first` up to `end`. */
static gw_figure_edge *add_edge(builder *b, uint32_t first, uint32_t end)
{
    const uint32_t r = b->pairs->r[first];
    bool chosen = false;
    for (uint32_t i = first; i < end && !chosen; i++) {
        chosen = is_chosen(b, i);
    }
    gw_figure_edge *const edge =
        gw_figure_add_edge(b->figure, b->cycles->of[r] + 1, b->cycles->of[partner(b, r)] + 1,
                           chosen ? GW_LINE_PAIR_CHOSEN : GW_LINE_PAIR);
    edge->change = b->flipped >= first && b->flipped < end ? GW_EDGE_GAINED : GW_EDGE_UNCHANGED;
    return edge;
}

typedef struct {
    char text[32];
} pair_text;

/* "b (11,4)". */
static pair_text text_of_pair(const builder *b, uint32_t index)
{
    pair_text pair;
    const uint32_t r = b->pairs->r[index];
    snprintf(pair.text, sizeof pair.text, "%s (%u,%u)", gw_pair_name_of(index).text, r,
             partner(b, r));
    return pair;
}

/* Parallel edges have consecutive indices. Returns the index after those parallel to `first`. */
static uint32_t end_of_parallels(const builder *b, uint32_t first)
{
    const uint32_t *const of = b->cycles->of;
    const uint32_t *const r = b->pairs->r;
    uint32_t end = first + 1;
    while (end < b->pairs->edges && of[r[end]] == of[r[first]] &&
           of[partner(b, r[end])] == of[partner(b, r[first])]) {
        end++;
    }
    return end;
}

static void add_bundle(builder *b, uint32_t first, uint32_t end)
{
    gw_figure_edge *const edge = add_edge(b, first, end);
    if (b->figure->node_count <= NAMED_CYCLES_MAX || b->pairs->edges <= FEW_EDGES) {
        snprintf(edge->tag, sizeof edge->tag, "%u pairs: %s-%s", end - first,
                 gw_pair_name_of(first).text, gw_pair_name_of(end - 1).text);
    } else {
        snprintf(edge->tag, sizeof edge->tag, "%u", end - first);
    }
    b->bundled = true;
}

static void add_edges(builder *b)
{
    for (uint32_t first = 0, end = 0; first < b->pairs->edges; first = end) {
        end = end_of_parallels(b, first);
        if (end - first > b->apart_max) {
            add_bundle(b, first, end);
            continue;
        }
        for (uint32_t i = first; i < end; i++) {
            gw_figure_edge *const edge = add_edge(b, i, i + 1);
            snprintf(edge->tag, sizeof edge->tag, "%s", text_of_pair(b, i).text);
        }
    }
}

/* Adds to a list, on a new line if the item would otherwise be broken. */
static void add_item(gw_buffer *note, const char *item)
{
    const char *const text = gw_buffer_text(note);
    const char *const newline = strrchr(text, '\n');
    const size_t used = strlen(newline != NULL ? newline + 1 : text);
    if (used > 0 && text[note->length - 1] == ':') {
        gw_put_char(note, ' ');
    } else if (used > 0) {
        gw_put(note, used + strlen(item) + 3 > GW_NOTE_COLUMNS ? ";\n" : "; ");
    }
    gw_put(note, item);
}

static void write_cycles(gw_buffer *note, const builder *b)
{
    gw_buffer item = {0};
    for (uint32_t i = 0; i < b->figure->node_count; i++) {
        gw_buffer_reset(&item);
        if (b->psi->order > GW_SPELLED_ORDER_MAX) {
            gw_putf(&item, "C_%u has length %u", i + 1, b->cycles->lengths.items[i]);
        } else {
            gw_putf(&item, "C_%u = ", i + 1);
            gw_put_cycle(&item, b->psi, b->cycles->starts.items[i]);
        }
        add_item(note, gw_buffer_text(&item));
    }
    gw_buffer_clear(&item);
}

/* Pairs within one cycle are listed too, though they are not edges. Returns how many there are. */
static uint32_t write_chosen(gw_buffer *note, const builder *b)
{
    uint32_t count = 0;
    for (uint32_t i = 0; i < b->pairs->count; i++) {
        if (is_chosen(b, i) && count++ < LISTED_MAX) {
            char item[64];
            snprintf(item, sizeof item, "%s%s", text_of_pair(b, i).text,
                     i < b->pairs->edges ? "" : " within a cycle");
            gw_put(note, count == 1 ? "\nChosen:" : "");
            add_item(note, item);
        }
    }
    if (count > LISTED_MAX) {
        gw_putf(note, " and %u more", count - LISTED_MAX);
    }
    return count;
}

static void add_legend(const builder *b)
{
    gw_buffer note = {0};
    write_cycles(&note, b);
    if (b->bundled && b->pairs->edges <= LISTED_MAX) {
        gw_put(&note, "\nPairs:");
        for (uint32_t i = 0; i < b->pairs->edges; i++) {
            add_item(&note, text_of_pair(b, i).text);
        }
    }
    const uint32_t chosen = write_chosen(&note, b);
    if (b->pairs->edges > 0) {
        gw_figure_add_legend(b->figure, GW_LEGEND_LINE, GW_LINE_PAIR,
                             b->bundled ? "complementary pairs, with their count"
                                        : "complementary pair (r,s)");
        if (chosen > 0) {
            gw_figure_add_legend(b->figure, GW_LEGEND_LINE, GW_LINE_PAIR_CHOSEN,
                                 b->bundled ? "with a chosen pair" : "chosen");
        }
    }
    gw_figure_add_note(b->figure, gw_buffer_text(&note));
    gw_buffer_clear(&note);
}

static bool parallel(const gw_figure_edge *a, const gw_figure_edge *b)
{
    return a->from == b->from && a->to == b->to;
}

static double total_length(const gw_figure *figure)
{
    double sum = 0;
    for (const gw_figure_edge *e = figure->edges; e < figure->edges + figure->edge_count; e++) {
        sum += gw_point_distance(figure->nodes[e->from].at, figure->nodes[e->to].at);
    }
    return sum;
}

static void swap_places(gw_figure *figure, uint32_t a, uint32_t b)
{
    const gw_point at = figure->nodes[a].at;
    figure->nodes[a].at = figure->nodes[b].at;
    figure->nodes[b].at = at;
}

/* Swaps nodes for as long as that clearly shortens the edges, which then cross less. */
static void untangle(gw_figure *figure)
{
    double length = total_length(figure);
    for (double before = INFINITY; length < before;) {
        before = length;
        for (uint32_t a = 1; a < figure->node_count; a++) {
            for (uint32_t b = a + 1; b <= figure->node_count; b++) {
                swap_places(figure, a, b);
                if (total_length(figure) < length - RADIUS) {
                    length = total_length(figure);
                } else {
                    swap_places(figure, a, b);
                }
            }
        }
    }
}

/* Parallel edges fan out; along a side of the polygon, mostly outwards, where there is room. The
 * polygon had sides of length `side` before its height was multiplied by `flat`. */
static void fan_out(const gw_figure *figure, gw_figure_edge *edges, size_t count, double side,
                    double flat)
{
    const gw_point from = figure->nodes[edges->from].at;
    const gw_point to = figure->nodes[edges->to].at;
    const bool on_side =
        figure->node_count > 2 && hypot(to.x - from.x, (to.y - from.y) / flat) < 1.1 * side;
    const bool clockwise = from.x * to.y >= from.y * to.x;
    const double pitch = figure->node_count == 2 ? LEVEL_PITCH : SLANT_PITCH;
    const double inwards = fmin(on_side ? 0.5 : INFINITY, ((double)count - 1) / 2);
    for (size_t i = 0; i < count; i++) {
        const double outwards = ((double)(count - 1 - i) - inwards) * pitch;
        gw_figure_bend(figure, &edges[i], clockwise ? outwards : -outwards);
    }
}

static void place(gw_figure *figure)
{
    const uint32_t count = figure->node_count;
    /* A slide is wider than it is high. */
    const bool on_slide = count > 3 && (figure->bare || figure->earlier_count > 0);
    const double flat = on_slide ? 0.62 : 1;
    const double radius = count == 2 ? 250 : (on_slide ? 170 : 110) + 26.0 * count;
    figure->radius = RADIUS;
    gw_figure_place_on_circle(figure, radius, (count == 3 ? -1.0 : -0.5) / count);
    untangle(figure);
    for (uint32_t node = 1; node <= count; node++) {
        figure->nodes[node].at.y = round(flat * figure->nodes[node].at.y);
    }
    for (size_t first = 0, end = 0; first < figure->edge_count; first = end) {
        while (end < figure->edge_count && parallel(&figure->edges[first], &figure->edges[end])) {
            end++;
        }
        fan_out(figure, &figure->edges[first], end - first, 2 * radius * sin(M_PI / count), flat);
    }
    gw_figure_finish(figure);
}

/* The most parallel edges to draw one by one. More cycles leave less room between any two. */
static uint32_t most_kept_apart(size_t cycles, uint32_t edges, gw_placer placer)
{
    static const uint32_t by_cycles[NAMED_CYCLES_MAX + 1] = {
        [2] = 15, [3] = 6, [4] = 4, [5] = 3, [6] = 2};
    if (placer == GW_PLACED_BY_GRAPHVIZ && edges <= GRAPHVIZ_APART_MAX) {
        return edges;
    }
    if (cycles <= NAMED_CYCLES_MAX) {
        return by_cycles[cycles];
    }
    return edges <= FEW_EDGES ? 2 : 0;
}

static bool paint(gw_figure *out, const gw_joining *joining, uint32_t flipped,
                  gw_figure_options options, gw_error *error)
{
    const gw_cover *const psi = &joining->psi->cover;
    const gw_pairs *const pairs = joining->pairs;
    const gw_placer placer = options.placer;
    const size_t count = joining->cycles->starts.count;
    if (count > (placer == GW_PLACED_BY_US ? GW_FIGURE_CYCLES_MAX : GW_GRAPHVIZ_CYCLES_MAX)) {
        return GW_FAIL(error, GW_LIMIT,
                       "G_Psi has %zu cycles, too many to draw: the limit is %d for tikz and svg, "
                       "and %d for dot",
                       count, GW_FIGURE_CYCLES_MAX, GW_GRAPHVIZ_CYCLES_MAX);
    }
    gw_figure_begin(out, (uint32_t)count, "C", false);
    gw_putf(&out->title, "G_Psi for n = %u: ", psi->order);
    gw_put_counted(&out->title, count, "cycle");
    gw_put(&out->title, ", ");
    gw_put_counted(&out->title, pairs->edges, "edge");
    builder b = {out,
                 psi,
                 joining->cycles,
                 pairs,
                 joining->now,
                 flipped,
                 most_kept_apart(count, pairs->edges, placer),
                 false};
    add_edges(&b);
    add_legend(&b);
    return true;
}

bool gw_figure_of_psi(gw_figure *out, const gw_joining *joining, gw_figure_options options,
                      gw_error *error)
{
    if (!gw_figure_paint_joining(out, joining, paint, options, error)) {
        return false;
    }
    out->bare = options.bare;
    if (options.placer == GW_PLACED_BY_US) {
        place(out);
    }
    return true;
}
