/* Every topic in every kind of state, as text at several widths and as LaTeX. */
#include "support/run.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/working/working.h"
#include "gammawalk/text/document/table.h"
#include "text/document/markup.h"

#include <stdlib.h>
#include <string.h>

static const char *const states[] = {
    "show",
    "step red",
    "start 2; step blue",
    "step blue blue",
    "greedy complement 2",
    "greedy double 3; back",
    "greedy complement 1",
    "greedy complement 1; back 2",
    "random",
    "start 3; finish; back",
    "construct granddaddy",
    "psi --random",
    "psi --random; join a",
    "psi --random; join --random",
    "random; split 1",
    "random; split 1; flip 2; flip 3",
};

static void check_lines(const char *text, size_t width)
{
    assert_null(strpbrk(text, "$#`\t"));
    assert_lacks(text, " \n");
    assert_lacks(text, "\n\n\n");
    size_t column = 0;
    for (const char *at = text; *at != '\0'; at++) {
        column = *at == '\n' ? 0 : column + 1;
        if (column > width || (*at != '\n' && (*at < ' ' || *at > '~'))) {
            fail_msg("unfit for %zu columns: %.200s", width, at + 1 - column);
        }
    }
    const size_t heading = strcspn(text, "\n");
    assert_int_equal(strspn(text + heading + 1, "="), heading);
    assert_true(strstr(text, "[...]") == NULL || strstr(text, "[...] marks") != NULL);
}

static void check_topics(gw_session *session, size_t width, const char *option)
{
    gw_words topics = {0};
    gw_buffer text = {0};
    const gw_output output = {.out = &text, .width = width};
    gw_words_split(&topics, gw_topic_names);
    gw_words_push(&topics, "", 0);
    const size_t changes = session->history.count;
    for (size_t i = 0; i < topics.count; i++) {
        gw_buffer_reset(&text);
        assert_true(gw_dispatch_line(session, format("explain %s %s", topics.items[i], option),
                                     &output, NULL));
        check_lines(gw_buffer_text(&text), width == 0 ? 79 : width);
    }
    assert_int_equal(session->history.count, changes);
    gw_words_clear(&topics);
    gw_buffer_clear(&text);
}

static void begin(gw_session *session, uint32_t order, const char *state)
{
    gw_session_init(session, order);
    run(session, format("order %u; %s", order, state));
}

TEST(every_topic_fits_in_every_state)
{
    static const uint32_t orders[] = {3, 4, 5, 6, 9, 15};
    static const size_t widths[] = {0, 38, 45, 60, 160};
    for (size_t i = 0; i < GW_COUNT(orders); i++) {
        for (size_t k = 0; k < GW_COUNT(states); k++) {
            gw_session session;
            begin(&session, orders[i], states[k]);
            check_topics(&session, widths[(i + k) % GW_COUNT(widths)], "");
            if (orders[i] <= 6) {
                check_topics(&session, 38 + k, k % 2 == 0 ? "--full" : "--poly bits");
            }
            gw_session_clear(&session);
        }
    }
}

TEST(the_widest_numbers_fit_the_narrowest_window)
{
    gw_session session;
    begin(&session, 20, "start 1000000; step 0101");
    check_topics(&session, 38, "");
    gw_session_clear(&session);
}

TEST(very_many_cycles_are_summarised)
{
    assert_contains(run(NULL, "psi --lfsr x^8+1; explain trees"), "top left of 35 rows");
    assert_contains(run(NULL, "psi --lfsr x^13+1; explain trees"), "not counted past 500");
    assert_contains(run(NULL, "psi --lfsr x^8+1; join --random; explain join"),
                    "the rest of the 34 pairs");
}

TEST(what_is_missing_is_said)
{
    assert_contains(run(NULL, "step red; explain gcd"), "'finish'");
    assert_contains(run(NULL, "random; back 3; explain minpoly"), "'next 3'");
    assert_contains(run(NULL, "step 000; explain"), "dead end");
    assert_contains(run(NULL, "start 3; explain generator"), "'start 15'");
    assert_contains(run(NULL, "explain trees"), "'psi --starts 6 4 14'");
    assert_contains(run(NULL, "psi --starts 6 4 14; explain join"), "'join a'");
    assert_contains(run(NULL, "order 6; random; explain walk"), "[...] 48 more rows");
    assert_lacks(run(NULL, "order 6; random; explain walk --full"), "more rows");
}

TEST(bad_topics_are_refused)
{
    assert_contains(refusal(NULL, "explain gdc", GW_REFUSED), "gcd");
    assert_contains(refusal(NULL, "explain gcd walk", GW_USAGE), "too many");
}

TEST(the_working_can_be_stopped)
{
    gw_session session;
    begin(&session, 4, "random");
    session.job.tick = stop_at_once;
    refusal(&session, "explain", GW_STOPPED);
    gw_session_clear(&session);
}

TEST(markup_becomes_latex)
{
    gw_buffer out = {0};
    gw_markup_latex(&out,
                    "$e[i+1]$, $x^12 + c_(j-1) mod f*$, $2*3 -> G_Psi$, #0 1#, `psi --random`");
    assert_string_equal(gw_buffer_text(&out),
                        "$e_{i+1}$, $x^{12} + c_{j-1} \\bmod  f^{*}$, $2\\cdot 3 \\to  G_\\Psi $, "
                        "\\texttt{0~1}, \\texttt{psi -{}-{}random}");
    gw_buffer_clear(&out);
}

TEST(formulas_break_before_a_sign)
{
    gw_buffer out = {0};
    gw_markup_plain(&out, "so $a + b$ and $y_1 y_2 + y_1 y_3 + y_2 y_3 + y_4$", 0, 2, 16);
    assert_string_equal(gw_buffer_text(&out),
                        "so a + b and\n  y_1 y_2\n  + y_1 y_3\n  + y_2 y_3\n  + y_4\n");
    gw_buffer_clear(&out);
}

TEST(a_wide_table_comes_in_parts)
{
    gw_buffer out = {0};
    gw_document document = gw_document_plain(&out, 38, 0);
    gw_table table = {.columns = "rl"};
    gw_table_row(&table, "$i$\ta\tb");
    gw_table_row(&table, "10\t#%020d#\t#%020d#", 1, 2);
    gw_document_table(&document, &table);
    assert_string_equal(gw_buffer_text(&out), "   i a\n  -----------------------\n"
                                              "  10 00000000000000000001\n\n"
                                              "   i b\n  -----------------------\n"
                                              "  10 00000000000000000002\n");
    gw_buffer_clear(&out);
}

/* Release it with gw_buffer_clear. */
static gw_buffer handout(uint32_t order, const char *state)
{
    gw_session session;
    gw_buffer text = {0};
    begin(&session, order, state);
    gw_report report = {.state = &session.state,
                        .walk_facts = &session.walk_facts,
                        .psi_facts = &session.psi_facts};
    assert_true(gw_working_latex(&text, &report, NULL, false));
    gw_session_clear(&session);
    return text;
}

TEST(the_handout_holds_what_applies)
{
    gw_buffer text = handout(4, "psi --starts 6 4 14; join b c");
    assert_contains(gw_buffer_text(&text), "$f^{*} = x^{4} + x^{3} + 1$");
    assert_contains(gw_buffer_text(&text), "Theorem 13");
    assert_lacks(gw_buffer_text(&text), "Greedy");
    gw_buffer_clear(&text);
    text = handout(4, "step red");
    assert_contains(gw_buffer_text(&text), "Theorem 19");
    assert_lacks(gw_buffer_text(&text), "Euclid");
    assert_lacks(gw_buffer_text(&text), "finish");
    gw_buffer_clear(&text);
}

TEST(the_handout_compiles_and_fits_its_pages)
{
    if (system("pdflatex --version >/dev/null 2>&1") != 0) {
        skip();
    }
    for (uint32_t order = 5; order <= 15; order += 10) {
        gw_buffer text = handout(order, "psi --random; join --random");
        scratch_file("handout.tex", gw_buffer_text(&text));
        gw_buffer_clear(&text);
        assert_int_equal(system(format("cd '%s' && pdflatex -halt-on-error handout.tex "
                                       "</dev/null >/dev/null",
                                       scratch_path("."))),
                         0);
        char *const log = read_file(scratch_path("handout.log"));
        assert_lacks(log, "Overfull");
        free(log);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_topic_fits_in_every_state),
        cmocka_unit_test(the_widest_numbers_fit_the_narrowest_window),
        cmocka_unit_test(very_many_cycles_are_summarised),
        cmocka_unit_test(what_is_missing_is_said),
        cmocka_unit_test(bad_topics_are_refused),
        cmocka_unit_test(the_working_can_be_stopped),
        cmocka_unit_test(markup_becomes_latex),
        cmocka_unit_test(formulas_break_before_a_sign),
        cmocka_unit_test(a_wide_table_comes_in_parts),
        cmocka_unit_test(the_handout_holds_what_applies),
        cmocka_unit_test(the_handout_compiles_and_fits_its_pages),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
