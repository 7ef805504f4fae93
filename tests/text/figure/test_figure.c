#include "support/check.h"

#include "gammawalk/core/paper/psi.h"
#include "gammawalk/core/search/sample.h"
#include "gammawalk/text/document/notation.h"
#include "gammawalk/text/figure/diagram.h"
#include "text/figure/figure_geometry.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool holds(gw_box box, gw_point at)
{
    return at.x > box.low.x && at.x < box.high.x && at.y > box.low.y && at.y < box.high.y;
}

static gw_box view_of(const gw_figure *figure)
{
    gw_scene scene = {0};
    gw_figure_draw(&scene, figure);
    const gw_box view = gw_scene_view(&scene);
    gw_scene_clear(&scene);
    return view;
}

/* No edge runs through a node, no tag hides another, and nothing leaves the frame. */
static void check_clear(const gw_figure *figure)
{
    const gw_box frame = view_of(figure);
    for (size_t i = 0; i < figure->edge_count; i++) {
        const gw_figure_edge *edge = &figure->edges[i];
        for (uint32_t step = 0; step <= 60; step++) {
            const gw_point at = gw_edge_point(edge, step / 60.0);
            assert_true(holds(frame, at));
            for (uint32_t node = 1; node <= figure->node_count; node++) {
                const double gap = gw_point_distance(at, figure->nodes[node].at) - figure->radius;
                assert_true(gap > (node == edge->from || node == edge->to ? -1 : 2));
            }
        }
        for (size_t k = 0; k < i; k++) {
            assert_false(holds(gw_edge_tag_box(figure, &figure->edges[k]), edge->tag_at));
        }
    }
}

TEST(gamma_is_drawn_clearly_at_every_order_up_to_the_limit)
{
    for (uint32_t order = GW_ORDER_MIN; order <= GW_FIGURE_ORDER_MAX; order++) {
        gw_walk walk = {0};
        gw_figure figure = {0};
        gw_walk_begin(&walk, order, gw_gamma_size(order));
        assert_true(gw_figure_of_walk(&figure, &walk, (gw_figure_options){0}, NULL));
        assert_int_equal(figure.edge_count, 2 * gw_gamma_size(order) - 1);
        check_clear(&figure);
        gw_figure_clear(&figure);
        gw_walk_clear(&walk);
    }
}

TEST(the_layout_of_the_screen_keeps_the_order_of_its_vertices_and_is_clear)
{
    for (uint32_t order = GW_ORDER_MIN; order <= GW_DIAGRAM_ORDER_MAX; order++) {
        const gw_cell least = gw_diagram_least(order);
        gw_diagram diagram = {0};
        gw_figure figure = {0};
        assert_true(gw_diagram_layout(&diagram, order, least.x, least.y));
        assert_true(gw_figure_of_walk(&figure,
                                      &(gw_walk){.order = order, .start = gw_gamma_size(order)},
                                      (gw_figure_options){.as_on_screen = true}, NULL));
        check_clear(&figure);
        for (uint32_t a = 1; a <= figure.node_count; a++) {
            for (uint32_t b = 1; b <= figure.node_count; b++) {
                assert_int_equal(figure.nodes[a].at.x < figure.nodes[b].at.x,
                                 diagram.vertices[a].x < diagram.vertices[b].x);
                assert_int_equal(figure.nodes[a].at.y < figure.nodes[b].at.y,
                                 diagram.vertices[a].y < diagram.vertices[b].y);
            }
        }
        for (const gw_figure_edge *e = figure.edges; e < figure.edges + figure.edge_count; e++) {
            assert_between(e->point_count, 2, GW_EDGE_POINTS_MAX);
            for (const gw_point *p = e->points; p + 1 < e->points + e->point_count; p++) {
                assert_true(p[0].x == p[1].x || p[0].y == p[1].y);
            }
        }
        gw_figure_clear(&figure);
        gw_diagram_clear(&diagram);
    }
}

static double gap_to(gw_box box, gw_point at)
{
    return hypot(fmax(fmax(box.low.x - at.x, at.x - box.high.x), 0),
                 fmax(fmax(box.low.y - at.y, at.y - box.high.y), 0));
}

static double gap_to_edge(gw_box box, const gw_figure_edge *edge)
{
    double gap = INFINITY;
    for (uint32_t step = 0; step <= 200; step++) {
        gap = fmin(gap, gap_to(box, gw_edge_point(edge, step / 200.0)));
    }
    return gap;
}

/* A label stands close to its own arc, and touches no vertex, no other label and no line, even a
 * walked one. Past Gamma_5 there is no room to avoid the other arcs. */
static void check_label(const gw_figure *figure, const gw_figure_edge *arc, bool roomy)
{
    const double half_width = gw_line_look(GW_LINE_RED_WALKED).width / 2.0;
    const gw_box box = gw_edge_tag_box(figure, arc);
    assert_true(gap_to_edge(box, arc) > half_width && gap_to_edge(box, arc) < 9);
    for (uint32_t node = 1; node <= figure->node_count; node++) {
        assert_true(gap_to(box, figure->nodes[node].at) > gw_figure_rim(figure, node));
    }
    for (size_t i = 0; i < figure->edge_count && roomy; i++) {
        const gw_figure_edge *const other = &figure->edges[i];
        assert_true(gap_to_edge(box, other) > half_width);
        assert_true(other == arc || gap_to(box, other->tag_at) > (box.high.x - box.low.x) / 2);
    }
    assert_false(roomy && arc->tag_covers);
}

TEST(labels_stand_clear_of_the_arcs_and_vertices)
{
    for (uint32_t order = GW_ORDER_MIN; order <= 6; order++) {
        for (uint32_t start = order <= 5 ? 1 : 63; start <= gw_gamma_size(order);
             start += order < 5 ? 2 : 10) {
            gw_figure figure = {0};
            assert_true(gw_figure_of_walk(&figure, &(gw_walk){.order = order, .start = start},
                                          (gw_figure_options){.bare = true}, NULL));
            for (size_t i = 0; i < figure.edge_count; i++) {
                check_label(&figure, &figure.edges[i], order <= 5);
            }
            /* On a 4:3 slide, 304 by 210 points, the labels are at least beamer's \tiny. */
            const gw_box frame = view_of(&figure);
            const double scale =
                fmin(304 / (frame.high.x - frame.low.x), 210 / (frame.high.y - frame.low.y));
            assert_int_equal(scale * GW_TYPE_SMALL >= 6, order <= 5);
            gw_figure_clear(&figure);
        }
    }
}

TEST(no_two_cycles_share_a_colour_or_a_stroke)
{
    for (uint32_t i = GW_LINE_CYCLE; i < GW_LINE_STYLES; i++) {
        for (uint32_t k = GW_LINE_OTHER; k < i; k++) {
            const gw_look a = gw_line_look(i);
            const gw_look b = gw_line_look(k);
            assert_int_not_equal(a.colour, b.colour);
            assert_true(a.width != b.width || memcmp(a.dashes, b.dashes, sizeof a.dashes) != 0);
        }
    }
}

/* The number of edges of G_Psi that a figure's edge stands for. */
static uint32_t multiplicity(const gw_figure_edge *edge)
{
    const uint32_t count = (uint32_t)strtoul(edge->tag, NULL, 10);
    return count > 0 ? count : 1;
}

static void check_g_psi(const gw_psi *psi, gw_figure_options options)
{
    gw_cycles cycles = {0};
    gw_pairs pairs = {0};
    gw_figure figure = {0};
    gw_cover_cycles(&cycles, &psi->cover, &psi->starts, NULL, NULL);
    gw_pairs_list(&pairs, &psi->cover, &cycles, NULL, NULL);
    const gw_joining joining = {psi, &cycles, &pairs, &psi->cover, NULL};
    assert_true(gw_figure_of_psi(&figure, &joining, options, NULL));
    assert_int_equal(figure.node_count, psi->starts.count);

    uint32_t between[GW_FIGURE_CYCLES_MAX + 1][GW_FIGURE_CYCLES_MAX + 1] = {{0}};
    const uint32_t size = gw_gamma_size(psi->cover.order);
    for (uint32_t r = 1; r < size; r++) {
        between[cycles.of[r] + 1][cycles.of[size - r] + 1] += cycles.of[r] < cycles.of[size - r];
    }
    for (size_t i = 0; i < figure.edge_count; i++) {
        between[figure.edges[i].from][figure.edges[i].to] -= multiplicity(&figure.edges[i]);
        assert_int_equal(figure.edges[i].style, GW_LINE_PAIR);
    }
    for (uint32_t i = 1; i <= figure.node_count; i++) {
        for (uint32_t k = 1; k <= figure.node_count; k++) {
            assert_int_equal(between[i][k], 0);
        }
    }
    if (options.placer == GW_PLACED_BY_US) {
        check_clear(&figure);
    }
    gw_figure_clear(&figure);
    gw_pairs_clear(&pairs);
    gw_cycles_clear(&cycles);
}

TEST(g_psi_shows_each_edge_once_alone_or_in_a_bundle)
{
    gw_rng rng = gw_rng_seeded(5);
    for (uint32_t trial = 0; trial < 100; trial++) {
        gw_psi psi = {0};
        gw_sample_psi(&psi, GW_ORDER_MIN + trial % 10, &rng, NULL, NULL);
        check_g_psi(&psi, (gw_figure_options){0});
        check_g_psi(&psi, (gw_figure_options){.bare = true});
        check_g_psi(&psi, (gw_figure_options){.placer = GW_PLACED_BY_GRAPHVIZ});
        gw_psi_clear(&psi);
    }
}

static void check_notation(const char *text, gw_markup markup, const char *expected)
{
    gw_buffer out = {0};
    gw_put_notation(&out, text, markup);
    assert_string_equal(gw_buffer_text(&out), expected);
    gw_buffer_clear(&out);
}

TEST(names_are_typeset_and_other_text_stays_text)
{
    check_notation("G_Psi, Psi and C_12 in Gamma_4", GW_IN_LATEX,
                   "$G_\\Psi $, $\\Psi $ and $C_{12}$ in $\\Gamma _{4}$");
    check_notation("Gamma_4 <b> & Psis", GW_IN_DOT, "&#915;<sub>4</sub> &#60;b&#62; &#38; Psis");
    check_notation("<0.01%", GW_IN_SVG, "&#60;0.01%");
    check_notation("$x^12 + x0*x1 -> c_H$", GW_IN_DOT,
                   "x<sup>12</sup> + x<sub>0</sub>&#183;x<sub>1</sub> &#8594; c<sub>H</sub>");
    check_notation("$x^12 + x0*x1$", GW_IN_LATEX, "$x^{12} + x_{0}\\cdot x_{1}$");
    check_notation("$x^2$ < 1", GW_IN_SVG_TITLE, "x^2 &#60; 1");
    check_notation("5$", GW_IN_LATEX, "5\\texttt{\\symbol{36}}");
    check_notation("5% a_", GW_IN_LATEX, "5\\% a\\texttt{\\symbol{95}}");
}

TEST(decimals_round_and_carry)
{
    gw_buffer out = {0};
    gw_put_decimal(&out, 0.9996, 3);
    gw_put_char(&out, ' ');
    gw_put_decimal(&out, 6 / 67108864.0, 9);
    assert_string_equal(gw_buffer_text(&out), "1.000 0.000000089");
    gw_buffer_clear(&out);
}

TEST(a_percentage_is_none_or_all_only_when_the_share_is)
{
    assert_string_equal(gw_percent_of(0).text, "0.00%");
    assert_string_equal(gw_percent_of(0.00007).text, "<0.01%");
    assert_string_equal(gw_percent_of(0.625).text, "62.50%");
    assert_string_equal(gw_percent_of(0.99999).text, ">99.99%");
    assert_string_equal(gw_percent_of(1).text, "100.00%");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gamma_is_drawn_clearly_at_every_order_up_to_the_limit),
        cmocka_unit_test(the_layout_of_the_screen_keeps_the_order_of_its_vertices_and_is_clear),
        cmocka_unit_test(labels_stand_clear_of_the_arcs_and_vertices),
        cmocka_unit_test(no_two_cycles_share_a_colour_or_a_stroke),
        cmocka_unit_test(g_psi_shows_each_edge_once_alone_or_in_a_bundle),
        cmocka_unit_test(names_are_typeset_and_other_text_stays_text),
        cmocka_unit_test(decimals_round_and_carry),
        cmocka_unit_test(a_percentage_is_none_or_all_only_when_the_share_is),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
