/* What the rings, the register, the circle, the row, the components and the profile say.
 * test_slides.c puts them through TeX. */
#include "support/run.h"
#include "support/tools.h"

#include "gammawalk/core/base/memory.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define EXAMPLE_5 "psi --starts 6 4 14; "
#define CYCLE "walk 15 1 2 11 9 13 5 10 4 7 14 3 6 12 8; "

/* The texts of a bare SVG picture in their order, without spaces, markup or special characters. So
 * x^2 + 1 is "x2+1". The result lasts until the next call. */
static const char *texts_of(const char *setting, const char *subject)
{
    static char texts[8192];
    size_t length = 0;
    const char *at =
        strstr(run(NULL, format("%sexport svg %s - --bare", setting, subject)), "<rect");
    for (; *at != '\0' && length + 1 < sizeof texts; at++) {
        if (*at == '<' || *at == '&') {
            at = strchr(at, *at == '<' ? '>' : ';');
        } else if (*at != ' ' && *at != '\n') {
            texts[length++] = *at;
        }
    }
    texts[length] = '\0';
    return texts;
}

static size_t slides_of(const char *setting, const char *subject)
{
    static const char overlay[] = "  \\only<";
    const char *at = run(NULL, format("%sexport tikz %s - --steps", setting, subject));
    size_t slides = 1;
    while ((at = strstr(at, overlay)) != NULL) {
        at += strlen(overlay);
        slides = GW_MAX(slides, strtoul(at, NULL, 10));
    }
    return slides;
}

TEST(the_rings_are_those_of_the_last_join)
{
    assert_string_equal(texts_of(EXAMPLE_5 "join b; ", "rings"), "1163913510"
                                                                 "C17vertices"
                                                                 "4712"
                                                                 "C24vertices"
                                                                 "211and104replace1011and24"
                                                                 "onecycleof11vertices");
    assert_contains(texts_of(EXAMPLE_5 "join c; join b; ", "rings"), "C2+C38vertices");
    assert_contains(texts_of(EXAMPLE_5 "join b; join c; ", "rings"), "C1+C211vertices");
    assert_contains(texts_of(EXAMPLE_5 "split 5; ", "rings"), "55and1310replace135and510twocycles");
    assert_int_equal(slides_of(EXAMPLE_5 "join b c; ", "rings"), 3);
}

TEST(the_register_shows_its_cells_and_its_output)
{
    assert_string_equal(texts_of("register x^4+x+1; tick 5; ", "register"),
                        "0x01x11x20x3out"
                        "newbit=x0+x1"
                        "Tick5:0wentout,and0+0=0camein."
                        "output00010");
    /* The Galois form of x^3 + x + 1 goes from 001 by 010 and 100 to 011. */
    assert_contains(texts_of("register x^3+x+1 --galois --state 001; tick 3; ", "register"),
                    "0x21x11out");
    assert_contains(texts_of("register x^4+x+1 --output-right --state 0001; ", "register"),
                    "1x00x10x20x3");
    assert_contains(texts_of(CYCLE "tick 2; ", "register"), "output10labels101111001010001");
    assert_int_equal(slides_of("register x^4+x+1; tick 5; ", "register"), 6);
    assert_int_equal(slides_of("register x^4+x+1; ", "register"), 16);
}

TEST(the_circle_lists_the_windows_seen)
{
    assert_string_equal(texts_of("window 00010111; slide 3; ", "circle"), "00010111"
                                                                          "101vertex3"
                                                                          "4differentwindowsseen"
                                                                          "000001010101");
    assert_contains(texts_of("window 00010111; slide -2; ", "circle"), "seen000100110");
    const char *const steps = run(NULL, "window 010101 --width 2; export tikz circle - --steps");
    assert_int_equal(occurrences(steps, " seen}"), 2); /* the count stops at 2 */
    assert_contains(steps, "{2 different windows seen}");
    assert_int_equal(slides_of("window 00010111; ", "circle"), 8);
    assert_int_equal(slides_of(CYCLE "slide 2; ", "circle"), 3);
}

TEST(the_row_is_shifted_and_gets_f_when_a_1_falls_off)
{
    const char *const texts = texts_of(CYCLE "back 11; ", "row");
    assert_contains(texts, "x2g10100011000010vertex2");
    assert_contains(texts, "addF");
    assert_contains(texts, "x3g10111001111011vertex11labels101");
    assert_lacks(texts_of(CYCLE "back 12; ", "row"), "addF");
    assert_contains(texts_of("walk 15 1 2; ", "row"), "x2g????????000010vertex2");
    assert_int_equal(slides_of(CYCLE, "row"), 16);
}

TEST(the_components_sum_to_the_labels_and_a_rule_silences_them)
{
    const char *texts = texts_of(CYCLE, "components");
    assert_contains(texts, "x2+x+10000000000000000silent");
    assert_contains(texts, "x4+x+1x3+1010111100010011inf");
    assert_contains(texts, "thelabels101111001010001");
    assert_contains(texts, "thespanis12.");
    texts = texts_of(CYCLE "components --apply x^4+x+1; ", "components");
    assert_contains(texts, "x4+x+1x3+1000000000000000silenced");
    assert_contains(texts, "Thelabelsdonotobeyx4+x+1.");
    assert_contains(texts_of(CYCLE "components --apply x^12+x^9+x^6+x^3+1; ", "components"),
                    "theirsum000000000000000Thelabelsobey");
    assert_contains(texts_of("order 8; random; ", "components"), "and23morefactors");
}

TEST(the_profile_follows_the_bits_last_given)
{
    /* Each bit is followed by its prediction: 0, 1, 0, 0, 0 and 1. */
    assert_contains(texts_of("massey 100111; ", "profile"),
                    "predicted100100101011After6bits:span3,polynomialx3+x2+1");
    assert_contains(texts_of("massey 100111 --at 4; ", "profile"),
                    "After4bits:span3,polynomialx3+1");
    assert_contains(texts_of(CYCLE, "profile"), "After30bits:span12,");
    assert_int_equal(slides_of("massey 100111; ", "profile"), 7);
}

TEST(a_figure_that_cannot_be_drawn_is_refused_with_the_remedy)
{
    static const struct {
        const char *line;
        gw_fault fault;
        const char *remedy;
    } cases[] = {{"export svg rings -", GW_REFUSED, "no Psi yet"},
                 {EXAMPLE_5 "export svg rings -", GW_REFUSED, "join first"},
                 {"export svg register -", GW_REFUSED, "'register x^4+x+1'"},
                 {"walk 15 1; export svg circle -", GW_REFUSED, "'window 00010111'"},
                 {"export tikz row - --steps", GW_REFUSED, "walk first"},
                 {"export svg components -", GW_REFUSED, "Hamiltonian"},
                 {"export svg profile -", GW_REFUSED, "'massey 100111'"},
                 {"export dot row -", GW_REFUSED, "row as tikz|svg"},
                 {CYCLE "export tikz components - --steps", GW_USAGE, "leave it out"},
                 {CYCLE "export svg row - --steps", GW_USAGE, "'export tikz row FILE --steps'"},
                 {CYCLE "tick 64; export tikz register - --steps", GW_LIMIT, "64 ticks"},
                 {"export svg row - --layout screen", GW_USAGE, "only to graph and cycles"},
                 {"export svg - --layout round", GW_REFUSED, "screen"},
                 {"order 6; export svg - --layout screen", GW_LIMIT, "n = 5"}};
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        assert_contains(refusal(NULL, cases[i].line, cases[i].fault), cases[i].remedy);
    }
}

TEST(a_new_subject_with_no_file_after_it_is_the_name_of_a_file)
{
    char *const folder = getcwd(NULL, 0);
    assert_int_equal(chdir(scratch_path(".")), 0);
    run(NULL, "export svg rings");
    assert_int_equal(chdir(folder), 0);
    char *const text = read_file(scratch_path("rings"));
    assert_string_equal(text, run(NULL, "export svg graph -"));
    free(text);
    free(folder);
}

static const char *const SUBJECTS[] = {"rings", "register",   "circle",
                                       "row",   "components", "profile"};

TEST(none_is_printed_while_it_would_give_a_task_away)
{
    gw_session session = {0};
    gw_session_init(&session, 1);
    session.may_write = true;
    run(&session, EXAMPLE_5 "join b c; pencil gcd");
    for (size_t i = 0; i < GW_COUNT(SUBJECTS); i++) {
        run(&session, format("export svg %s '%s'", SUBJECTS[i], scratch_path("whole.svg")));
    }
    static const char *const telling[] = {"svg register", "svg components", "svg profile",
                                          "tikz circle --steps"};
    for (size_t i = 0; i < GW_COUNT(telling); i++) {
        assert_contains(refusal(&session, format("export %s -", telling[i]), GW_REFUSED),
                        "give away");
    }
    run(&session, "pencil generator");
    assert_contains(refusal(&session, "export svg row -", GW_REFUSED), "give away");
    run(&session, "pencil trees");
    assert_contains(refusal(&session, "export svg rings -", GW_REFUSED), "give away");
    run(&session, "lesson graph --page 6");
    assert_contains(refusal(&session, "export tikz graph - --steps", GW_REFUSED), "give away");
    gw_session_clear(&session);
}

/* A length that is not a number would make the file unreadable. */
TEST(every_picture_is_sound_xml_at_every_size)
{
    static const char *const extremes[][2] = {{"walk 1 2 4", "register"},
                                              {"register 'x^4'", "register"},
                                              {"register x^64+x^4+x^3+x+1 --galois", "register"},
                                              {"register 'x1*x2+1'", "register"},
                                              {"window 1", "circle"},
                                              {"massey 0", "profile"},
                                              {"massey 0001 --at 0", "profile"},
                                              {"order 16", "row"}};
    gw_buffer all = {0};
    gw_put(&all, "<all>");
    for (size_t i = 0; i < GW_COUNT(extremes) + 10 * GW_COUNT(SUBJECTS); i++) {
        const size_t k = i - GW_COUNT(extremes);
        const char *const svg =
            run(NULL, i < GW_COUNT(extremes)
                          ? format("%s; export svg %s -", extremes[i][0], extremes[i][1])
                          : format("order %zu; psi --lfsr x^%zu+1; join --random; export svg %s -",
                                   3 + k % 10, 3 + k % 10, SUBJECTS[k / 10]));
        assert_lacks(svg, "nan");
        assert_lacks(svg, "inf\"");
        gw_put(&all, strstr(svg, "<svg"));
    }
    gw_put(&all, "</all>");
    scratch_file("input", all.data);
    gw_buffer_clear(&all);
    char *const said = run_tool((const char *[]){"xmllint", "--noout", "input", NULL});
    assert_string_equal(said, "");
    free(said);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_rings_are_those_of_the_last_join),
        cmocka_unit_test(the_register_shows_its_cells_and_its_output),
        cmocka_unit_test(the_circle_lists_the_windows_seen),
        cmocka_unit_test(the_row_is_shifted_and_gets_f_when_a_1_falls_off),
        cmocka_unit_test(the_components_sum_to_the_labels_and_a_rule_silences_them),
        cmocka_unit_test(the_profile_follows_the_bits_last_given),
        cmocka_unit_test(a_figure_that_cannot_be_drawn_is_refused_with_the_remedy),
        cmocka_unit_test(a_new_subject_with_no_file_after_it_is_the_name_of_a_file),
        cmocka_unit_test(none_is_printed_while_it_would_give_a_task_away),
        cmocka_unit_test(every_picture_is_sound_xml_at_every_size),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
