#include "support/run.h"
#include "support/tools.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/figure/census_export.h"

#include <stdlib.h>
#include <string.h>

#define EXAMPLE_5 "psi --starts 6 4 14; "

TEST(every_format_has_exactly_the_arcs_of_gamma)
{
    for (uint32_t order = 3; order <= 6; order++) {
        const uint32_t size = gw_gamma_size(order);
        char *dot = strdup(run(NULL, format("order %u; export dot -", order)));
        char *svg = strdup(run(NULL, format("order %u; export svg graph -", order)));
        const char *tikz = run(NULL, format("order %u; export tikz -", order));
        for (uint32_t arc = 2; arc <= 2 * size + 1; arc++) {
            const uint32_t from = arc / 2;
            const uint32_t label = arc % 2;
            const uint32_t to = label ? size - 2 * from % (size + 1) : 2 * from % (size + 1);
            const char *colour = gw_gamma_colour(label);
            if (to == 0) {
                continue;
            }
            assert_contains(dot, format("  %u -> %u [label=\"%u\", color=%s%s, fontcolor", from, to,
                                        label, colour, label ? ", style=dashed" : ""));
            assert_contains(svg,
                            format("\"%s arc\"><title>%u to %u: %u<", colour, from, to, label));
            const char *line = strstr(tikz, format("\\draw[%s arc] (%u) ", colour, from));
            assert_non_null(line);
            assert_ptr_equal(strchr(strstr(line, format(" (%u);", to)), '\n'), strchr(line, '\n'));
        }
        assert_int_equal(occurrences(dot, " -> "), 2 * size - 1);
        assert_int_equal(occurrences(svg, "<g class="), 2 * size - 1);
        assert_int_equal(occurrences(tikz, "arc] ("), 2 * size - 1 + 2); /* and the legend */
        assert_int_equal(occurrences(tikz, "\\node[blue arc"), size - 1);
        assert_int_equal(occurrences(tikz, "\\node[red arc"), size);
        free(dot);
        free(svg);
    }
}

TEST(the_walk_is_marked_up_to_the_position)
{
    const char *dot = run(NULL, "walk 15 1 13 5 10 4; back; export dot -");
    assert_int_equal(occurrences(dot, "penwidth"), 4);
    assert_contains(dot, "13 -> 5 [label=\"1\", color=red, style=dashed, penwidth");
    assert_contains(dot, "5 -> 10 [label=\"0\", color=blue, penwidth");
    assert_contains(dot, "10 -> 4 [label=\"0\", color=blue, fontcolor");
    assert_contains(dot, "  15 [shape=doublecircle");
    assert_contains(dot, "  10 [shape=circle, fillcolor=\"#1a1a1a\", fontcolor=white");
    assert_contains(dot, "  4 [shape=circle, pos");
    assert_contains(dot, "Labels: 1110<");

    const char *tikz = run(NULL, "walk 15 1 13 5 10; export tikz -");
    assert_contains(tikz, "[visited start vertex] (15)");
    assert_contains(tikz, "[current vertex] (10)");
    assert_contains(tikz, "[vertex] (4)");
    assert_contains(tikz, "\\draw[walked blue arc] (5) -- (10)");
    assert_contains(tikz, "\\draw[unused red arc] (10) -- (11)");

    const char *svg = run(NULL, "order 5; random; export svg -");
    assert_int_equal(occurrences(svg, "class=\"walked"), 31);
    assert_int_equal(occurrences(svg, "class=\"unused"), 30);
    assert_contains(svg, "Hamiltonian cycle from 31");
}

TEST(g_psi_of_example_5_is_figure_3)
{
    const char *dot = run(NULL, EXAMPLE_5 "join b; export dot psi -");
    assert_contains(
        dot,
        "  C1 -- C2 [label=\"a (13,2)\", color=gray25, fontcolor=gray25];\n"
        "  C1 -- C2 [label=\"b (11,4)\", color=darkgreen, penwidth=3.5, fontcolor=darkgreen];\n"
        "  C2 -- C3 [label=\"c (7,8)\", color=gray25, fontcolor=gray25];\n"
        "  C2 -- C3 [label=\"d (1,14)\", color=gray25, fontcolor=gray25];\n"
        "  C1 -- C3 [label=\"e (3,12)\", color=gray25, fontcolor=gray25];\n}");
    const char *tikz = run(NULL, EXAMPLE_5 "join b c; export tikz psi -");
    assert_int_equal(occurrences(tikz, "\\draw[chosen pair] (C"), 2);
    assert_contains(tikz, "$C_{2}$ = (4, 7, 1, 2)");
    assert_contains(tikz, "Chosen: b (11,4); c (7,8)");
    assert_contains(run(NULL, EXAMPLE_5 "export svg psi -"),
                    "\"pair\"><title>C_1 to C_3: e (3,12)<");
}

TEST(a_bundle_is_marked_and_its_chosen_pair_named)
{
    const char *svg = run(NULL, "order 10; psi --random; join a; export svg psi -");
    assert_int_equal(occurrences(svg, "class=\"chosen pair\""), 1);
    assert_contains(svg, "pairs: a-");
    assert_contains(svg, "Chosen: a (");
    assert_contains(run(NULL, EXAMPLE_5 "split 5; export svg psi -"), "within a cycle");
}

TEST(the_tree_table_is_table_4)
{
    const char *csv = run(NULL, EXAMPLE_5 "export csv trees -");
    assert_int_equal(occurrences(csv, "\n"), 9);
    assert_contains(csv, "pairs,walk,labels,minpoly_of_labels,span,labels_as_text\n\"a,c\",");
    assert_contains(csv, "\"b,c\",\"6 3 9 13 5 10 4 8 15 14 12 7 1 2 11\",\"111100010011010\","
                         "\"x^4 + x + 1\",4,\"0b111100010011010\"\n");
    assert_contains(csv, "\"001100101111010\",\"x^14 + x^13 + x^12 + ");
    assert_contains(run(NULL, EXAMPLE_5 "export csv trees - --poly bits"), "\"10011\",4,");

    const char *latex = run(NULL, EXAMPLE_5 "export latex trees -");
    assert_int_equal(occurrences(latex, "$F(x)$ & 14"), 6);
    assert_contains(latex, "\\textit{a, d} & (6, 3, 9, 2, 4, 7, 14, 12, 8, 15, 1, 13, 5, 10, 11) & "
                           "\\texttt{110010001111010} & $x^4 + x^3 + 1$ & 4");
    assert_contains(latex, "$f$ of the labels");
    assert_lacks(latex, "longtable");
}

TEST(the_working_is_a_document_for_the_state)
{
    const char *latex = run(NULL, EXAMPLE_5 "join b c; export latex working -");
    assert_contains(latex, "\\documentclass");
    assert_contains(latex, "Theorem 20");
    assert_contains(refusal(NULL, "export svg working -", GW_REFUSED), "working as latex;");
}

TEST(the_census_is_counted_unless_one_is_at_hand)
{
    assert_string_equal(run(NULL, "export csv census -"), "span,count,share,heuristic_share\n"
                                                          "4,2,0.125000000,\n"
                                                          "12,4,0.250000000,\n"
                                                          "14,10,0.625000000,0.617980957\n");
    assert_contains(run(NULL, "order 3; export csv census -"),
                    "3,2,1.000000000,\n6,0,0.000000000,");
    assert_contains(run(NULL, "census; order 5; export csv census -"), "\n30,1722,");
    const char *svg = run(NULL, "order 5; export svg census -");
    assert_contains(svg, "all 2048 Hamiltonian cycles");
    assert_contains(svg, "30, has a share of 84.08%. A heuristic, not a theorem, gives 82.66%");
    assert_lacks(svg, "interval");
    assert_contains(run(NULL, "census; step 01; export csv census - --of completions"), "\n14,5,");
    assert_contains(run(NULL, "export tikz census - --plain"), "De Bruijn spans of all 16");
    assert_contains(run(NULL, "psi --starts 6 4 14; join b; export latex trees - --left"),
                    "ways to finish joining");
}

TEST(a_sample_comes_with_intervals)
{
    assert_contains(run(NULL, "order 3; census --sample 100; export csv census -"),
                    "share_low_95,share_high_95,heuristic_share\n3,100,1.000000000,0.9630");
    const char *svg = run(NULL, "order 3; census --sample 100; export svg census -");
    assert_contains(svg, "sample of 100 Hamiltonian cycles");
    assert_contains(svg, "96.30% to 100.00%");
    assert_contains(refusal(NULL, "order 7; export svg census -", GW_LIMIT), "census --sample");
}

TEST(a_bare_chart_gathers_the_least_spans_rather_than_shrink)
{
    gw_span_count spans[GW_BARE_CHART_ROWS + 2];
    for (uint32_t i = 0; i < GW_COUNT(spans); i++) {
        spans[i] = (gw_span_count){254 - (uint32_t)GW_COUNT(spans) + 1 + i, 111};
    }
    const gw_census census = {
        .order = 8, .total = 111 * GW_COUNT(spans), .spans = spans, .span_count = GW_COUNT(spans)};
    gw_buffer out = {0};
    gw_scene scene = {0};
    gw_census_draw(&scene, &census, true);
    gw_scene_write_tikz(&out, &scene);
    gw_scene_clear(&scene);
    assert_contains(gw_buffer_text(&out), "{up to 231}");
    assert_contains(gw_buffer_text(&out), "{333}");
    assert_int_equal(occurrences(gw_buffer_text(&out), "{111}"), GW_BARE_CHART_ROWS - 1);
    gw_buffer_clear(&out);
}

TEST(a_wrong_request_is_told_what_would_be_right)
{
    assert_contains(refusal(NULL, "export csv -", GW_USAGE), "'export csv trees FILE'");
    assert_contains(refusal(NULL, "export dot census -", GW_REFUSED), "census as tikz|svg|csv");
    assert_contains(refusal(NULL, "export png -", GW_REFUSED), "unknown format 'png'");
    assert_contains(refusal(NULL, "export svg grahp -", GW_REFUSED), "'graph'");
    assert_contains(refusal(NULL, "export svg psi", GW_USAGE), "FILE is missing");
    assert_contains(refusal(NULL, "export svg", GW_USAGE), "missing");
    assert_contains(refusal(NULL, "export svg psi -", GW_REFUSED), "no Psi yet");
    assert_contains(refusal(NULL, "export csv trees -", GW_REFUSED), "no Psi yet");
}

TEST(each_limit_is_named)
{
    assert_contains(refusal(NULL, "order 9; export tikz -", GW_LIMIT), "n = 8 for tikz and svg");
    assert_int_equal(occurrences(run(NULL, "order 9; export dot -"), " -> "), 1021);
    assert_contains(refusal(NULL, "order 17; export dot -", GW_LIMIT), "n = 16 for dot");
    assert_contains(refusal(NULL, "psi --lfsr x^8+1; export svg psi -", GW_LIMIT), "limit is 24");
    assert_contains(refusal(NULL, "psi --lfsr x^8+1; export csv trees -", GW_LIMIT), "100");
    assert_contains(refusal(NULL, "order 9; psi --random; export latex trees -", GW_LIMIT),
                    "n = 8");
}

TEST(a_file_gets_the_same_text_and_survives_a_refusal)
{
    char *path = strdup(scratch_path("walk.svg"));
    assert_contains(run(NULL, format("export SVG '%s'", path)), "Wrote");
    refusal(NULL, format("order 12; export svg '%s'", path), GW_LIMIT);
    char *text = read_file(path);
    assert_string_equal(text, run(NULL, "export svg -"));
    free(text);
    free(path);
}

/* Exports to the file "input", and returns what the tool says of it. Release that with free. */
static char *put_through(const char *const *command, const char *line)
{
    run(NULL, format("%s '%s'", line, scratch_path("input")));
    return run_tool(command);
}

TEST(graphviz_reads_the_graphs_without_complaint)
{
    static const struct {
        const char *line;
        size_t nodes, edges;
    } cases[] = {{"walk 15 1 13; export dot", 15, 29},
                 {"order 5; export dot --layout screen", 31, 61},
                 {"order 6; random; export dot", 63, 125},
                 {"psi --lfsr x^7+1; export dot cycles", 127, 253},
                 {EXAMPLE_5 "join e; export dot psi", 3, 5}};
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        char *said = put_through((const char *[]){"dot", "-Tplain", "input", NULL}, cases[i].line);
        assert_int_equal(occurrences(said, "\nnode "), cases[i].nodes);
        assert_int_equal(occurrences(said, "\nedge "), cases[i].edges);
        assert_lacks(said, "Warning");
        free(said);
    }
}

TEST(the_pictures_are_well_formed_xml)
{
    static const char *const lines[] = {"random; export svg", EXAMPLE_5 "join a; export svg psi",
                                        EXAMPLE_5 "export svg cycles",
                                        "order 8; census --sample 50; export svg census"};
    for (size_t i = 0; i < GW_COUNT(lines); i++) {
        char *said = put_through((const char *[]){"xmllint", "--noout", "input", NULL}, lines[i]);
        assert_string_equal(said, "");
        free(said);
    }
}

TEST(both_engines_compile_the_documents_and_nothing_sticks_out)
{
    static const struct {
        const char *line, *engine;
        bool one_page;
    } cases[] = {{"walk 15 1 13; export tikz", "pdflatex", true},
                 {EXAMPLE_5 "join a; export tikz psi", "lualatex", true},
                 {"census --sample 50; export tikz census", "pdflatex", true},
                 {EXAMPLE_5 "export latex trees", "pdflatex", true},
                 {EXAMPLE_5 "join b c; export latex working", "pdflatex", false},
                 {"order 8; psi --random; export latex trees", "lualatex", false}};
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        run(NULL, format("%s '%s'", cases[i].line, scratch_path("whole.tex")));
        const size_t pages = compile_latex(cases[i].engine, "whole.tex");
        assert_true(cases[i].one_page ? pages == 1 : pages > 1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_format_has_exactly_the_arcs_of_gamma),
        cmocka_unit_test(the_walk_is_marked_up_to_the_position),
        cmocka_unit_test(g_psi_of_example_5_is_figure_3),
        cmocka_unit_test(a_bundle_is_marked_and_its_chosen_pair_named),
        cmocka_unit_test(the_tree_table_is_table_4),
        cmocka_unit_test(the_working_is_a_document_for_the_state),
        cmocka_unit_test(the_census_is_counted_unless_one_is_at_hand),
        cmocka_unit_test(a_sample_comes_with_intervals),
        cmocka_unit_test(a_bare_chart_gathers_the_least_spans_rather_than_shrink),
        cmocka_unit_test(a_wrong_request_is_told_what_would_be_right),
        cmocka_unit_test(each_limit_is_named),
        cmocka_unit_test(a_file_gets_the_same_text_and_survives_a_refusal),
        cmocka_unit_test(graphviz_reads_the_graphs_without_complaint),
        cmocka_unit_test(the_pictures_are_well_formed_xml),
        cmocka_unit_test(both_engines_compile_the_documents_and_nothing_sticks_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
