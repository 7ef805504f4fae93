/* Where the parts of the Join view go. The rings come first, and the panes take what is left. */
#include "join.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/tui/pictures/cycles.h"
#include "gammawalk/tui/pictures/g_psi.h"
#include "gammawalk/tui/pictures/rings.h"
#include "gammawalk/tui/pictures/trees.h"
#include "gammawalk/tui/widgets/entries.h"

enum {
    GAP = 3,
    GRAPH_ROWS = 8, /* for three cycles and their M */
    GRAPH_ROWS_LEAST = 3,
    CYCLES_ROWS = 8,
    ROOMY_ROWS = 34
};

/* The parts of a display that each pane shows. */
enum {
    GRAPH_PARTS = GW_PART_G_PSI | GW_PART_MATRIX | GW_PART_TREES,
    CYCLES_PARTS = GW_PART_LABELS | GW_PART_GENERATOR | GW_PART_GCD | GW_PART_MINPOLY |
                   GW_PART_SERIES | GW_PART_SPANS
};

static bool shows_any(const gw_join_frame *frame, uint32_t parts)
{
    return (frame->display.hidden & parts) != parts;
}

static int32_t count_cycles(const gw_join_frame *frame, gw_stage stage)
{
    return (int32_t)gw_facts_cycles(frame->facts, stage)->starts.count;
}

/* The least room for the whole of Gamma_n under a title; none past order 5. */
static gw_area gamma_room(const gw_join_frame *frame)
{
    const uint32_t order = frame->facts->cover.order;
    return order <= 4   ? (gw_area){0, 0, 52, 13}
           : order == 5 ? (gw_area){0, 0, 90, 27}
                        : (gw_area){0};
}

static bool holds(gw_area area, gw_area room)
{
    return room.width > 0 && room.width <= area.width && room.height <= area.height;
}

static gw_area trees_room(const gw_join_frame *frame)
{
    const bool shown = shows_any(frame, GW_PART_TREES) && frame->pair.r != 0;
    return (gw_area){0, 0, shown ? gw_picture_trees_width(frame->facts) : 0, GW_TREES_ROWS_LEAST};
}

static gw_area matrix_room(const gw_join_frame *frame)
{
    enum { SIZE_MOST = 24, NAME_COLUMNS = 3, WORDS_ROWS = 5 };
    const gw_stage stage = gw_facts_graph_stage(frame->facts);
    const int32_t size = count_cycles(frame, stage);
    if (size < 2 || size > SIZE_MOST || !shows_any(frame, GW_PART_MATRIX)) {
        return (gw_area){0};
    }
    const int32_t pitch = (int32_t)gw_matrix_columns(gw_facts_matrix(frame->facts, stage)) + 1;
    return (gw_area){0, 0, NAME_COLUMNS + size * pitch, size + WORDS_ROWS};
}

/* The panes that have something to show, and could in this area. */
static uint32_t possible_panes(const gw_join_frame *frame, gw_area area)
{
    return (uint32_t)shows_any(frame, GRAPH_PARTS | GW_PART_PAIRS) << GW_PANE_GRAPH |
           (uint32_t)holds(gw_area_inside(area), matrix_room(frame)) << GW_PANE_MATRIX |
           (uint32_t)shows_any(frame, CYCLES_PARTS) << GW_PANE_CYCLES |
           (uint32_t)holds(gw_area_inside(area), gamma_room(frame)) << GW_PANE_GAMMA |
           (uint32_t)holds(gw_area_inside(area), trees_room(frame)) << GW_PANE_TREES;
}

static void draw_gamma(const gw_join_frame *frame, gw_area area)
{
    gw_buffer title = {0};
    gw_putf(&title, "The cycles in Gamma_%u", frame->facts->cover.order);
    gw_draw_rule(gw_area_cut_top(&area, 1), 0, gw_buffer_text(&title));
    gw_picture_cycles(area, frame->facts, &frame->pair, &frame->display);
    gw_buffer_clear(&title);
}

/* Draws Gamma_n and the ways to finish, where there is room to the right of G_Psi, and cuts that
 * off. Returns the panes drawn. */
static uint32_t draw_companions(const gw_join_frame *frame, gw_area *area)
{
    gw_area right = *area;
    gw_area_cut_left(&right, GW_JOIN_GRAPH_COLUMNS + GAP);
    const gw_area gamma = holds(right, gamma_room(frame)) ? gamma_room(frame) : (gw_area){0};
    right.height -= gamma.height;
    const gw_area trees = holds(right, trees_room(frame)) ? trees_room(frame) : (gw_area){0};
    if (gamma.width + trees.width == 0) {
        return 0;
    }
    const int32_t least = GW_MAX(gamma.width, trees.width);
    right = gw_area_cut_right(area, least + (right.width - least) / 2);
    gw_area_cut_right(area, GAP);
    if (gamma.width > 0) {
        draw_gamma(frame, gw_area_cut_top(&right, trees.width > 0 ? gamma.height : right.height));
    }
    if (trees.width > 0) {
        gw_picture_trees(right, frame->facts, &frame->pair, &frame->display);
    }
    return (uint32_t)(gamma.width > 0) << GW_PANE_GAMMA | (uint32_t)(trees.width > 0)
                                                              << GW_PANE_TREES;
}

static void draw_graph_title(const gw_join_frame *frame, gw_area rule)
{
    const bool shown = shows_any(frame, GW_PART_G_PSI);
    gw_draw_rule(rule, 0, "");
    if (shown) {
        gw_draw_text(rule, 1, 0, gw_unless_marked(GW_ROLE_STRONG, &frame->display, GW_PART_G_PSI),
                     rule.width >= 76 ? " G_Psi maps the joins: an edge is a pair " : " G_Psi ");
    }
}

/* G_Psi and M beside the menu, under a title. Returns the panes that it has drawn whole. */
static uint32_t draw_graph(const gw_join_frame *frame, gw_area area, bool with_companions)
{
    gw_area rule = gw_area_cut_top(&area, 1);
    draw_graph_title(frame, rule);
    if (frame->pair.r != 0) {
        gw_area menu = gw_area_cut_right(&area, gw_join_menu_columns(frame, area.width) + 2);
        gw_draw_down(menu, 0, 0, menu.height, GW_ROLE_MUTED, L'│');
        gw_area_cut_left(&menu, 1);
        gw_join_draw_menu(frame, menu, rule.width);
    }
    area = gw_area_inside(area);
    uint32_t drawn = with_companions ? draw_companions(frame, &area) : 0;
    const int32_t size = count_cycles(frame, gw_facts_graph_stage(frame->facts));
    if (shows_any(frame, GW_PART_G_PSI)) {
        const int32_t spare = shows_any(frame, GW_PART_MATRIX) ? size + 4 : 2;
        gw_area_cut_top(&area, gw_picture_g_psi(area, frame->facts, &frame->pair, spare));
        gw_area_cut_top(&area, area.height >= spare);
    }
    const bool counted = area.height > 0 || !shows_any(frame, GW_PART_TREES);
    drawn |= (uint32_t)counted << GW_PANE_GRAPH;
    drawn |= (uint32_t)gw_picture_matrix(&area, frame->facts, &frame->display) << GW_PANE_MATRIX;
    gw_area_cut_top(&area, 1);
    if (with_companions && !(drawn & 1U << GW_PANE_TREES) && holds(area, trees_room(frame))) {
        gw_picture_trees(area, frame->facts, &frame->pair, &frame->display);
        drawn |= 1U << GW_PANE_TREES;
    }
    return drawn;
}

static void draw_cycles(const gw_join_frame *frame, gw_area area)
{
    gw_draw_rule(gw_area_cut_top(&area, 1), 0, "");
    if (gw_join_draw_rows(frame, gw_area_inside(area))) {
        gw_draw_gap_hint(gw_area_inside(area));
    }
}

/* The rows for the cycles on the first page, title included, out of those under the rings. The
 * result of the last join may crowd G_Psi, but a list of cycles may not. */
static int32_t cycles_rows(const gw_join_frame *frame, gw_area below)
{
    const int32_t cycles = count_cycles(frame, GW_NOW);
    const int32_t each = frame->facts->cover.order > 4 ? 2 : 1;
    const int32_t wanted =
        cycles == 1 ? 7 + 2 * each : cycles * each + (cycles == 2 ? 8 : 3 + each);
    const int32_t graph =
        GW_MAX(cycles == 1 ? GRAPH_ROWS - 2 : GRAPH_ROWS, below.height * 3 / 5 - 1);
    const int32_t rows = GW_MIN(wanted, below.height - 1 - graph);
    return shows_any(frame, CYCLES_PARTS) && rows >= (cycles == 1 ? 3 : 5) ? rows : 0;
}

/* Where a page has its parts. Each area begins with a title, and may be empty. */
typedef struct {
    gw_area rings;
    gw_area pane; /* on the first page, that of G_Psi */
    gw_area cycles;
} layout;

/* With no pair to show, the rings give way to a G_Psi that a lesson speaks of. A tall window gives
 * them air, or room to fold at the orders where that can show them whole. */
static layout lay_out_first_page(const gw_join_frame *frame, gw_area area)
{
    if (frame->pair.r == 0 && (frame->display.marked_parts & GRAPH_PARTS) != 0) {
        return (layout){.pane = area};
    }
    const uint32_t order = frame->facts->cover.order;
    const int32_t air = order == 5 || order == 6 ? GW_TRADE_ROWS_FOLDED - GW_TRADE_ROWS : 2;
    const int32_t padding = area.height >= ROOMY_ROWS && frame->pair.r != 0 ? air : 0;
    layout l = {.rings = gw_area_cut_top(&area, gw_join_rings_rows(frame, area.width) + padding)};
    l.cycles = gw_area_cut_bottom(&area, cycles_rows(frame, area));
    l.pane = area;
    l.pane.height = area.height > GRAPH_ROWS_LEAST ? area.height : 0;
    return l;
}

/* The rings stay, if need be in their low form, unless the pane needs all the room. */
static layout lay_out_page(const gw_join_frame *frame, gw_area area, gw_join_pane page)
{
    const int32_t nodes = count_cycles(frame, gw_facts_graph_stage(frame->facts));
    const int32_t needs[GW_PANES] = {[GW_PANE_GRAPH] = GW_MAX(3 * nodes, GRAPH_ROWS + 1),
                                     [GW_PANE_MATRIX] = matrix_room(frame).height,
                                     [GW_PANE_CYCLES] = CYCLES_ROWS + 1,
                                     [GW_PANE_GAMMA] = gamma_room(frame).height,
                                     [GW_PANE_TREES] = 2 * GW_TREES_ROWS_LEAST};
    const int32_t rows = GW_MIN(gw_join_rings_rows(frame, area.width), area.height - needs[page]);
    layout l = {.rings = gw_area_cut_top(&area, rows > GW_TRADE_ROWS_LEAST ? rows : 0)};
    l.pane = area;
    return l;
}

/* A pane that the first page has no room for, although a lesson speaks of it. */
static gw_join_pane marked_pane(const gw_join_frame *frame, const layout *first)
{
    const uint32_t marked = frame->display.marked_parts;
    if ((marked & GRAPH_PARTS) != 0 && first->pane.height <= GRAPH_ROWS) {
        return GW_PANE_GRAPH;
    }
    return (marked & CYCLES_PARTS) != 0 && first->cycles.height == 0 ? GW_PANE_CYCLES
                                                                     : GW_PANE_NONE;
}

gw_join_pane gw_join_next_page(const gw_join_state *state)
{
    uint32_t page = state->page + 1U;
    while (page < GW_PANES && !(state->left_out & 1U << page)) {
        page++;
    }
    return (gw_join_pane)(page % GW_PANES);
}

/* Says at the end of a title what the key p brings. */
static void draw_sign(const gw_join_frame *frame, gw_area rule, bool briefly)
{
    const gw_join_state *const state = frame->view->state;
    static const char *const names[GW_PANES] = {[GW_PANE_GRAPH] = "more",
                                                [GW_PANE_MATRIX] = "M",
                                                [GW_PANE_CYCLES] = "all cycles",
                                                [GW_PANE_GAMMA] = "Gamma_n",
                                                [GW_PANE_TREES] = "trees"};
    gw_buffer sign = {0};
    for (uint32_t page = state->page + 1U; page < GW_PANES && !briefly; page++) {
        if (state->left_out & 1U << page) {
            gw_putf(&sign, "%s%s", sign.length > 0 ? ", " : " p: ", names[page]);
        }
    }
    if (sign.length == 0 || (int32_t)sign.length > rule.width / 2) {
        gw_buffer_reset(&sign);
        gw_put(&sign, gw_join_next_page(state) != GW_PANE_NONE ? " p: more" : " p: back");
    }
    const int32_t columns =
        gw_draw_text((gw_area){.width = rule.width}, 0, 0, GW_ROLE_PLAIN, sign.data);
    gw_drawf(rule, rule.width - columns - 2, 0, GW_ROLE_PLAIN, "%s ", sign.data);
    gw_buffer_clear(&sign);
}

/* Returns the panes drawn. */
static uint32_t draw_pane(const gw_join_frame *frame, gw_area area, gw_join_pane pane)
{
    if (pane == GW_PANE_GRAPH) {
        return draw_graph(frame, area, false) | 1U << pane;
    }
    if (pane == GW_PANE_MATRIX) {
        gw_draw_rule(gw_area_cut_top(&area, 1), 0, "The matrix M");
        area = gw_area_inside(area);
        gw_picture_matrix(&area, frame->facts, &frame->display);
    } else if (pane == GW_PANE_CYCLES) {
        gw_draw_rule(gw_area_cut_top(&area, 1), 0, "All the cycles");
        gw_join_draw_rows(frame, gw_area_inside(area));
    } else if (pane == GW_PANE_GAMMA) {
        draw_gamma(frame, area);
    } else {
        gw_picture_trees(area, frame->facts, &frame->pair, &frame->display);
    }
    return 1U << pane;
}

void gw_join_draw_panes(const gw_join_frame *frame, gw_area area)
{
    gw_join_state *const state = frame->view->state;
    const uint32_t possible = possible_panes(frame, area);
    layout l = lay_out_first_page(frame, area);
    state->cycles_in_sight.count = 0;
    state->page = possible & 1U << state->page ? state->page : GW_PANE_NONE;
    const gw_join_pane page = state->page != GW_PANE_NONE ? state->page : marked_pane(frame, &l);
    uint32_t drawn = 0;
    if (page != GW_PANE_NONE) {
        l = lay_out_page(frame, area, page);
        drawn = draw_pane(frame, l.pane, page);
    } else if (l.pane.height > 0 && (possible & 1U << GW_PANE_GRAPH)) {
        drawn = draw_graph(frame, l.pane, true);
    } else {
        l.pane.height = 0;
    }
    if (l.cycles.height > 0) {
        draw_cycles(frame, l.cycles);
        drawn |= 1U << GW_PANE_CYCLES;
    }
    gw_join_draw_rings(frame, l.rings);
    state->left_out =
        (state->page == GW_PANE_NONE ? possible : state->left_out & possible) & ~drawn;
    if (state->left_out != 0 || state->page != GW_PANE_NONE) {
        draw_sign(frame, l.pane.height > 0 ? l.pane : l.rings, l.pane.height == 0);
    }
}
