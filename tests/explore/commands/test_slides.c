#include "support/run.h"
#include "support/tools.h"

#include "gammawalk/core/base/memory.h"

#include <stdlib.h>
#include <string.h>

#define EXAMPLE_5 "psi --starts 6 4 14; "
#define CYCLE "walk 15 1 2 11 9 13 5 10 4 7 14 3 6 12 8; "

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

/* Adds a frame that reads the export, and returns the number of its slides. */
static size_t put_frame(gw_buffer *body, const char *line, size_t slides)
{
    gw_putf(body, "\\begin{frame}{A title}{And a subtitle}%s\\end{frame}\n",
            input_of(format("at%zu", body->length), line));
    return slides;
}

/* TeX is slow to start and slow to draw, so each run has many frames, and no large one is drawn
 * twice. A 4:3 frame is the narrower, and a 16:9 frame the lower. */
TEST(each_bare_file_fits_a_narrow_frame_under_pdflatex)
{
    gw_buffer body = {0};
    gw_putf(&body, "\\begin{frame}{Columns}\\begin{columns}\\column{.5\\textwidth}%s",
            input_of("left", "order 3; export tikz graph"));
    gw_putf(&body, "\\column{.5\\textwidth}%s\\end{columns}\\end{frame}\n",
            input_of("right", EXAMPLE_5 "export tikz psi"));
    size_t slides = 1;
    slides += put_frame(&body, EXAMPLE_5 "export latex trees", 1);
    slides += put_frame(&body, "order 5; random; export tikz graph", 1);
    slides +=
        put_frame(&body, "order 3; psi (1 5 2 4 7) (3 6); join a; export tikz cycles --steps", 2);
    slides += put_frame(&body, "psi --lfsr x^5+1; export tikz psi", 1);
    slides += put_frame(&body, EXAMPLE_5 "join b; export tikz rings --steps", 3);
    slides += put_frame(&body, "register x0+x1*x2+1; tick; export tikz register --steps", 2);
    slides += put_frame(&body, "register x^16+x^5+1 --galois; export tikz register", 1);
    slides += put_frame(&body, "order 5; random; slide 30; export tikz circle", 1);
    slides += put_frame(&body, "order 5; random; export tikz row", 1);
    slides += put_frame(&body, CYCLE "export tikz components", 1);
    slides += put_frame(&body, "massey 10; export tikz profile --steps", 3);
    slides += put_frame(&body, "order 10; census --sample 300; export tikz census", 1);
    gw_putf(&body,
            "\\typeout{<slides \\thepage>}\\begin{frame}[allowframebreaks]{All}%s\\end{frame}\n",
            input_of("all", EXAMPLE_5 "join b c; export latex working"));
    assert_true(compile_body("pdflatex", "{beamer}", gw_buffer_text(&body)) > slides + 20);
    char *const log = latex_log();
    assert_contains(log, format("<slides %zu>", slides + 1));
    free(log);
    gw_buffer_clear(&body);
}

TEST(each_kind_of_bare_file_fits_a_low_frame_under_lualatex)
{
    gw_buffer body = {0};
    /* This text is two lines too long for one slide, and those lines are its result. */
    size_t slides = put_frame(&body, CYCLE "export latex working --topic generator", 1);
    gw_put(&body, "\\typeout{<next slide \\thepage>}\n");
    slides += put_frame(&body, "order 3; walk 7 1; export tikz graph --steps", 2);
    slides += put_frame(&body, "order 6; random; export tikz components", 1);
    slides += put_frame(&body, EXAMPLE_5 "export tikz cycles", 1);
    slides += put_frame(&body, EXAMPLE_5 "export latex trees", 1);
    slides += put_frame(&body, "order 5; export tikz census", 1);
    /* This text is too long for one slide. */
    slides += put_frame(&body, "order 8; random; export latex working --topic series", 2);
    assert_between(compile_body("lualatex", "[aspectratio=169]{beamer}", gw_buffer_text(&body)),
                   slides, slides + 4);
    char *const log = latex_log();
    assert_contains(log, "<next slide 2>");
    free(log);
    gw_buffer_clear(&body);
}

/* TeX writes each mark to its log only when a page that holds it is shipped out. */
TEST(no_line_of_a_long_text_is_lost_or_repeated_even_in_a_handout)
{
    input_of("trees", "order 5; psi --starts 6 4 14; export latex trees");
    const size_t trees = strtoul(value(NULL, "order 5; psi --starts 6 4 14", "trees"), NULL, 10);
    const size_t slides = compile_body("pdflatex", "[handout,aspectratio=169]{beamer}",
                                       "\\def\\textbf#1{#1\\write-1{<tree>}}"
                                       "\\begin{frame}{Trees}\\input{trees}\\end{frame}");
    char *log = latex_log();
    assert_between(slides, 2, trees);
    assert_int_equal(occurrences(log, "<tree>"), trees);
    free(log);
}

TEST(bare_files_go_into_an_article_and_leave_nothing_defined)
{
    gw_buffer body = {0};
    gw_put(&body, input_of("a", "order 3; walk 7 1 5; export tikz graph --steps"));
    gw_put(&body, input_of("b", EXAMPLE_5 "export latex trees"));
    gw_put(&body, input_of("c", "greedy complement 1; export latex working --topic profile"));
    gw_put(&body, "\\newcommand\\only{}\\newcommand\\fitted{}\\newcommand\\formula{}"
                  "\\newcommand\\gammawalkheight{6cm}");
    gw_put(&body, input_of("d", EXAMPLE_5 "export tikz psi"));
    assert_between(compile_body("pdflatex", "{article}", gw_buffer_text(&body)), 1, 3);
    gw_buffer_clear(&body);
}

TEST(steps_alone_make_a_whole_beamer_document)
{
    run(NULL, format(EXAMPLE_5 "join b; export tikz psi '%s' --steps", scratch_path("steps.tex")));
    assert_int_equal(compile_latex("pdflatex", "steps.tex"), 2);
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
    assert_contains(tikz, "\\only<3-3|handout:0>{\\node[current vertex] (13) at (260,");
    assert_contains(tikz, "\\only<4->{\\node[visited vertex] (13) at (260,");
    assert_contains(tikz, "\n  \\draw[unused blue arc] (1) -- (2);");
    assert_contains(tikz, "\\only<3-3|handout:0>{\\draw[halo] (1) -- (13);}");
    for (uint32_t slide = 2; slide <= 4; slide++) { /* each brings one label, which stays */
        assert_int_equal(occurrences(tikz, format("\\only<%u->{\\node[bit 1,", slide)), 1);
    }
}

TEST(a_join_changes_two_arcs_and_the_look_of_one_cycle)
{
    const char *tikz = run(NULL, EXAMPLE_5 "join b c; export tikz cycles - --steps");
    assert_contains(tikz, "\\only<1-1|handout:0>{\\draw[cycle 1] (10) -- (11);}");
    assert_contains(tikz, "\\only<2->{\\draw[cycle 1] (10) -- (4);}");
    assert_contains(tikz, "\\only<1-2|handout:0>{\\draw[cycle 3] (8) -- (15);}");
    assert_int_equal(occurrences(tikz, "\\draw[halo]"), 4);
    assert_contains(tikz, "\\only<2-2|handout:0>{\\draw[halo] (10) -- (4);}");
    assert_contains(tikz, "\\only<2-2|handout:0>{\\draw[halo] (2) -- (11);}");
    assert_contains(tikz, "\\only<2-2|handout:0>{\\draw[dropped arc] (10) -- (11);}");
    assert_contains(tikz, "\\only<2-2|handout:0>{\\draw[dropped arc] (2) -- (4);}");
    assert_contains(tikz,
                    "Joined at b (11,4): $2 \\to  11$ and $10 \\to  4$ replace $10 \\to  11$");
    assert_contains(tikz, "$C_{1}$ + $C_{2}$ = (6, 3, 9, 13, 5, 10, 4, 7, 1, 2, 11)");
    assert_contains(run(NULL, EXAMPLE_5 "join b c; export tikz psi - --steps"),
                    "\\only<3->{\\draw[chosen pair] (C2)");
}

TEST(joins_come_in_the_order_of_the_commands_that_made_them)
{
    /* The last slide marks the vertices of the last join: 4 for pair b, and 7 for pair c. */
    static const char *const cases[][2] = {
        {"join c; join b", "4"},
        {"join b; join c", "7"},
        {"join c b", "7"},
        {"join b; join c; split b; join b", "4"},
        {"join e; join a; undo; join b; start 3", "4"},
        {"join b; psi --starts 1; " EXAMPLE_5 "join c; join b", "4"}};
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        assert_contains(
            run(NULL, format(EXAMPLE_5 "%s; export tikz cycles - --steps", cases[i][0])),
            format("\\only<3->{\\node[current vertex] (%s)", cases[i][1]));
    }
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
    assert_contains(run(NULL, "start 3; export tikz -"), "[current start vertex] (3)");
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
        cmocka_unit_test(each_bare_file_fits_a_narrow_frame_under_pdflatex),
        cmocka_unit_test(each_kind_of_bare_file_fits_a_low_frame_under_lualatex),
        cmocka_unit_test(no_line_of_a_long_text_is_lost_or_repeated_even_in_a_handout),
        cmocka_unit_test(bare_files_go_into_an_article_and_leave_nothing_defined),
        cmocka_unit_test(steps_alone_make_a_whole_beamer_document),
        cmocka_unit_test(a_bare_file_has_no_preamble_title_or_legend),
        cmocka_unit_test(a_walk_grows_by_one_arc_a_slide_in_a_fixed_box),
        cmocka_unit_test(a_join_changes_two_arcs_and_the_look_of_one_cycle),
        cmocka_unit_test(joins_come_in_the_order_of_the_commands_that_made_them),
        cmocka_unit_test(the_cycles_are_those_of_now_in_every_format),
        cmocka_unit_test(nothing_is_marked_before_a_walk_or_on_request),
        cmocka_unit_test(what_a_file_cannot_show_is_said),
        cmocka_unit_test(an_option_that_does_not_apply_is_refused_with_the_remedy),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
