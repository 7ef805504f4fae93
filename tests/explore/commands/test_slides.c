#include "support/run.h"
#include "support/tools.h"

#include "gammawalk/core/base/memory.h"

#include <stdlib.h>
#include <string.h>

#define EXAMPLE_5 "psi --starts 6 4 14; "

/* Exports a bare file, and returns the LaTeX that reads it. */
static const char *input_of(const char *name, const char *line)
{
    run(NULL, format("%s '%s' --bare", line, scratch_path(format("%s.tex", name))));
    return format("\\input{%s}", name);
}

static size_t compile_body(const char *engine, const char *class, const char *body)
{
    gw_buffer text = {0};
    gw_putf(&text,
            "\\documentclass%s\n\\usepackage{tikz}\\usetikzlibrary{arrows.meta}\n"
            "\\begin{document}\n%s\n\\end{document}\n",
            class, body);
    scratch_file("lecture.tex", gw_buffer_text(&text));
    gw_buffer_clear(&text);
    return compile_latex(engine, "lecture.tex");
}

TEST(each_bare_file_fits_a_frame_in_both_ratios_and_engines)
{
    static const struct {
        const char *line;
        size_t slides;
    } frames[] = {{"order 3; walk 7 1; export tikz graph --steps", 2},
                  {EXAMPLE_5 "export latex trees", 1},
                  {"order 5; export tikz census", 1},
                  {EXAMPLE_5 "export tikz psi", 1},
                  {"order 5; random; export tikz graph", 1},
                  {EXAMPLE_5 "join b; export tikz cycles --steps", 2},
                  {"psi --lfsr x^5+1; export tikz psi", 1},
                  {"order 10; census --sample 300; export tikz census", 1}};
    gw_buffer body = {0};
    /* Two figures in one frame, each in a column. */
    gw_putf(&body,
            "\\begin{frame}{Columns}\\begin{columns}\\column{.5\\textwidth}%s"
            "\\column{.5\\textwidth}\\input{d}\\end{columns}\\end{frame}\n",
            input_of("small", "order 3; export tikz graph"));
    for (size_t i = 0, slides = 1; i < GW_COUNT(frames); i++) {
        char name[] = {(char)('a' + i), '\0'};
        gw_putf(&body, "\\begin{frame}{A title}{And a subtitle}%s\\end{frame}\n",
                input_of(name, frames[i].line));
        slides += frames[i].slides;
        /* TeX is slow, so each engine takes half of the frames at one ratio and all at the other.
         */
        const bool all = i + 1 == GW_COUNT(frames);
        for (size_t k = 0; k < LATEX_ENGINES && (all || i + 1 == GW_COUNT(frames) / 2); k++) {
            const char *const class = all == (k == 0) ? "{beamer}" : "[aspectratio=169]{beamer}";
            assert_int_equal(compile_body(latex_engines[k], class, gw_buffer_text(&body)), slides);
        }
    }
    gw_buffer_clear(&body);
}

TEST(long_texts_go_on_over_further_slides)
{
    gw_buffer body = {0};
    gw_putf(&body, "\\begin{frame}{Series}%s\\end{frame}\n",
            input_of("series", "order 8; random; export latex working --topic series"));
    assert_true(compile_body("lualatex", "[aspectratio=169]{beamer}", gw_buffer_text(&body)) > 1);
    gw_putf(&body, "\\begin{frame}[allowframebreaks]{All}%s\\end{frame}\n",
            input_of("all", EXAMPLE_5 "join b c; export latex working"));
    assert_true(compile_body("pdflatex", "{beamer}", gw_buffer_text(&body)) > 20);
    gw_buffer_clear(&body);
}

/* TeX writes each mark to its log only when a page that holds it is shipped out. */
TEST(no_line_of_a_long_text_is_lost_or_repeated_even_in_a_handout)
{
    input_of("trees", "order 5; psi --starts 6 4 14; export latex trees");
    const size_t trees = strtoul(value(NULL, "order 5; psi --starts 6 4 14", "trees"), NULL, 10);
    const size_t slides = compile_body("pdflatex", "[handout]{beamer}",
                                       "\\def\\textbf#1{#1\\write-1{<tree>}}"
                                       "\\begin{frame}{Trees}\\input{trees}\\end{frame}");
    char *log = latex_log();
    assert_in_range(slides, 2, trees);
    assert_int_equal(occurrences(log, "<tree>"), trees);
    free(log);
}

TEST(bare_files_go_into_an_article_and_leave_nothing_defined)
{
    gw_buffer body = {0};
    gw_put(&body, input_of("a", "walk 15 1 13; export tikz graph --steps"));
    gw_put(&body, input_of("b", EXAMPLE_5 "export latex trees"));
    gw_put(&body, input_of("c", "greedy complement 1; export latex working --topic profile"));
    gw_put(&body, "\\newcommand\\only{}\\newcommand\\fitted{}\\newcommand\\formula{}"
                  "\\newcommand\\gammawalkheight{6cm}");
    gw_put(&body, input_of("d", EXAMPLE_5 "export tikz cycles"));
    assert_in_range(compile_body("pdflatex", "{article}", gw_buffer_text(&body)), 2, 3);
    gw_buffer_clear(&body);
}

TEST(steps_alone_make_a_whole_beamer_document)
{
    for (size_t i = 0; i < LATEX_ENGINES; i++) {
        run(NULL,
            format("%s '%s' --steps",
                   i == 0 ? "order 3; walk 7 1; export tikz" : EXAMPLE_5 "join b; export tikz psi",
                   scratch_path("steps.tex")));
        assert_int_equal(compile_latex(latex_engines[i], "steps.tex"), 2);
    }
}

TEST(a_bare_file_has_no_preamble_title_or_legend)
{
    static const char *const formats[] = {"tikz", "svg", "dot"};
    for (size_t i = 0; i < GW_COUNT(formats); i++) {
        const char *whole = run(NULL, format("walk 15 1; export %s -", formats[i]));
        assert_contains(whole, "label 0");
        const char *bare = run(NULL, format("walk 15 1; export %s - --bare", formats[i]));
        assert_lacks(bare, "label 0");
        assert_lacks(bare, "documentclass");
        assert_int_equal(occurrences(bare, "with a walk"), i == 1); /* for screen readers */
    }
    const char *gcd = run(NULL, "greedy complement 1; export latex working - --topic gcd --bare");
    assert_contains(gcd, "remainder");
    assert_lacks(gcd, "\\section");
    assert_lacks(gcd, "shift register");
}

TEST(a_walk_grows_by_one_arc_a_slide_in_a_fixed_box)
{
    const char *tikz = run(NULL, "walk 15 1 13 5; export tikz - --steps --bare");
    assert_int_equal(occurrences(tikz, "\\useasboundingbox"), 1);
    assert_contains(tikz, "\\only<1-2|handout:0>{\\draw[unused red arc] (1) -- (13);}");
    assert_contains(tikz, "\\only<3->{\\draw[walked red arc] (1) -- (13);}");
    assert_contains(tikz, "\\only<3-3|handout:0>{\\node[vertex, visited, current] (13) at (260,");
    assert_contains(tikz, "\\only<4->{\\node[vertex, visited] (13) at (260,");
    assert_contains(tikz, "\n  \\draw[unused blue arc] (1) -- (2);");
}

TEST(a_join_changes_two_arcs_and_the_look_of_one_cycle)
{
    const char *tikz = run(NULL, EXAMPLE_5 "join b c; export tikz cycles - --steps");
    assert_contains(tikz, "\\only<1-1|handout:0>{\\draw[cycle 1] (10) -- (11);}");
    assert_contains(tikz, "\\only<2->{\\draw[cycle 1] (10) -- (4);}");
    assert_contains(tikz, "\\only<1-2|handout:0>{\\draw[cycle 3] (8) -- (15);}");
    assert_contains(tikz, "joined at b (11,4)");
    assert_contains(tikz, "$C_{1}$ + $C_{2}$ = (6, 3, 9, 13, 5, 10, 4, 7, 1, 2, 11)");
    assert_contains(run(NULL, EXAMPLE_5 "join b c; export tikz psi - --steps"),
                    "\\only<3->{\\draw[chosen pair] (C2)");
}

TEST(the_cycles_are_those_of_now_in_every_format)
{
    const char *svg = run(NULL, EXAMPLE_5 "export svg cycles -");
    assert_int_equal(occurrences(svg, "class=\"cycle 1\""), 7);
    assert_int_equal(occurrences(svg, "class=\"cycle 2\""), 4);
    assert_int_equal(occurrences(svg, "class=\"other arc\""), 14);
    assert_contains(svg, "\"cycle 3\"><title>8 to 15: 1<");
    const char *dot = run(NULL, EXAMPLE_5 "join e; export dot cycles -");
    assert_int_equal(occurrences(dot, "style=solid"), 11);
    assert_int_equal(occurrences(dot, "style=dashed"), 4);
    assert_contains(run(NULL, EXAMPLE_5 "split 5; export tikz cycles -"), "$D_{4}$ = (5)");
    assert_contains(refusal(NULL, "export svg cycles -", GW_REFUSED), "no Psi yet");
    assert_contains(refusal(NULL, "psi --lfsr x^8+1; export dot cycles -", GW_LIMIT), "is 24");
}

TEST(nothing_is_marked_before_a_walk_or_on_request)
{
    char *fresh = strdup(run(NULL, "export tikz -"));
    assert_int_equal(occurrences(fresh, "\\node[vertex] ("), 15);
    assert_string_equal(run(NULL, EXAMPLE_5 "join b c; export tikz - --unmarked"), fresh);
    assert_contains(run(NULL, "start 3; export tikz -"), "start, current] (3)");
    free(fresh);
}

static const char *said_of(const char *line)
{
    return run(NULL, format("%s '%s'", line, scratch_path("figure")));
}

TEST(what_a_file_cannot_show_is_said)
{
    assert_contains(said_of(EXAMPLE_5 "export svg graph"), "'export svg cycles FILE'");
    assert_lacks(said_of("export svg graph"), "cycles");
    assert_contains(said_of("order 6; export tikz --bare graph"), "too small to read");
    assert_lacks(said_of("order 5; random; export tikz --steps graph"), "too small");
    assert_contains(said_of("export latex working --topic gcd"), "needs a Hamiltonian cycle");
}

TEST(an_option_that_does_not_apply_is_refused_with_the_remedy)
{
    static const struct {
        const char *line;
        gw_fault fault;
        const char *remedy;
    } cases[] = {{"export csv census - --bare", GW_USAGE, "'export tikz census FILE --bare'"},
                 {"export svg cycles - --steps", GW_USAGE, "'export tikz cycles FILE --steps'"},
                 {"export tikz census - --steps", GW_USAGE, "'export tikz graph FILE --steps'"},
                 {"export tikz - --topic gcd", GW_USAGE, "'export latex working FILE --topic gcd'"},
                 {"export tikz psi - --unmarked", GW_USAGE, "'export tikz graph FILE --unmarked'"},
                 {"export latex working - --topic gdc", GW_REFUSED, "'gcd'"},
                 {"export tikz - --steps", GW_REFUSED, "walk first"},
                 {EXAMPLE_5 "export tikz cycles - --steps", GW_REFUSED, "join first"},
                 {"order 7; random; export tikz - --steps", GW_LIMIT, "without --steps"},
                 {"psi --lfsr x^5+1; export latex trees - --bare", GW_LIMIT, "without --bare"}};
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        assert_contains(refusal(NULL, cases[i].line, cases[i].fault), cases[i].remedy);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_bare_file_fits_a_frame_in_both_ratios_and_engines),
        cmocka_unit_test(long_texts_go_on_over_further_slides),
        cmocka_unit_test(no_line_of_a_long_text_is_lost_or_repeated_even_in_a_handout),
        cmocka_unit_test(bare_files_go_into_an_article_and_leave_nothing_defined),
        cmocka_unit_test(steps_alone_make_a_whole_beamer_document),
        cmocka_unit_test(a_bare_file_has_no_preamble_title_or_legend),
        cmocka_unit_test(a_walk_grows_by_one_arc_a_slide_in_a_fixed_box),
        cmocka_unit_test(a_join_changes_two_arcs_and_the_look_of_one_cycle),
        cmocka_unit_test(the_cycles_are_those_of_now_in_every_format),
        cmocka_unit_test(nothing_is_marked_before_a_walk_or_on_request),
        cmocka_unit_test(what_a_file_cannot_show_is_said),
        cmocka_unit_test(an_option_that_does_not_apply_is_refused_with_the_remedy),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
