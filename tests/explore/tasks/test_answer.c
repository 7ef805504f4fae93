/* Marking: every value of a report is right in its own spelling and in others, and each planted
 * slip is named. */
#include "support/run.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/tasks/keys.h"

#include <string.h>

/* Table 4's cycle b,c, whose f is x^4 + x + 1, and Example 5. */
#define CYCLE "walk 6 3 9 13 5 10 4 8 15 14 12 7 1 2 11"
#define PSI "psi --starts 6 4 14"

static gw_mark mark;
static gw_error error;

/* Marks `text` as the value of `key` in the report of `line`. A NULL text is the solution. */
static bool reads(const char *line, const char *key, const char *text)
{
    gw_session session;
    gw_value right = {0};
    gw_asked asked = {0};
    gw_buffer solution = {0};
    gw_session_init(&session, 1);
    typed_value(&right, &session, line, key);
    assert_true(gw_ask_key(&asked, key, &right, &session.state));
    gw_value_write(&solution, &asked.right, GW_POLY_TERMS);
    const bool ok = gw_mark_answer(&mark, &asked, text != NULL ? text : gw_buffer_text(&solution),
                                   &(gw_reading){0}, &error);
    gw_asked_clear(&asked);
    gw_value_clear(&right);
    gw_buffer_clear(&solution);
    gw_session_clear(&session);
    return ok;
}

/* "right", the slip's name, the remark, or the error. */
static const char *verdict(const char *line, const char *key, const char *text)
{
    if (!reads(line, key, text)) {
        return error.text;
    }
    return mark.right ? "right" : mark.slip != NULL ? mark.slip : gw_buffer_text(&mark.remark);
}

typedef struct {
    const char *line;
    const char *key;
    const char *text;
    const char *verdict;
} example;

static void check_examples(const example *examples, size_t count)
{
    for (const example *e = examples; e < examples + count; e++) {
        const char *const wanted = e->verdict != NULL ? e->verdict : "right";
        const char *const found = verdict(e->line, e->key, e->text);
        if (strcmp(found, wanted) != 0) {
            fail_msg("%s as %s of %s: '%s', not '%s'", e->text, e->key, e->line, found, wanted);
        }
    }
    gw_mark_clear(&mark);
}

TEST(every_value_is_met_by_its_solution)
{
    static const char *const reports[][2] = {
        {CYCLE, "order walk labels hamiltonian generator g gcd minpoly series_minpoly span series"},
        {"start 15", "walk generator g dead_end completions ahead"},
        {"order 7; start 9", "walk completions"},
        {PSI, "cycles pairs pairs.name pairs.r trees trees_left"},
        {PSI "; join a; join c", "cycles pairs pairs.r"},
        {PSI "; trees", "list.pairs list.walk list.labels list.minpoly list.span"},
        {"census", "exact total spans spans.12 greatest_share heuristic_share minpolys"},
        {"graph 3", "arcs arcs.to arcs.label"},
        {CYCLE "; measure", "de_bruijn autocorrelation runs.zeros discrepancy feedback"},
        {"window 00010111; slide 2", "bits window vertex seen left missing"},
        {"register x^4+x+1", "stages linear period bits polynomial recurrence"},
        {"graph 8", "arcs arcs.to arcs.label"},
        {"sequence 0010111", "kind length period connection"}};
    for (size_t i = 0; i < GW_COUNT(reports); i++) {
        gw_words keys = {0};
        gw_words_split(&keys, reports[i][1]);
        for (size_t k = 0; k < keys.count; k++) {
            check_examples(&(example){reports[i][0], keys.items[k], NULL, NULL}, 1);
        }
        gw_words_clear(&keys);
    }
}

TEST(any_spelling_is_right)
{
    static const example examples[] = {
        {CYCLE, "minpoly", "10011", NULL},
        {CYCLE, "minpoly", "f(x) = 1 + x + x**4.", NULL},
        {CYCLE, "minpoly", "0x13", NULL},
        {CYCLE, "gcd", "F/(x^4+x+1)", NULL},
        {CYCLE, "labels", "1111 0001 0011 010", NULL},
        {CYCLE, "labels", "(1,1,1,1,0,0,0,1,0,0,1,1,0,1,0)", NULL},
        {CYCLE, "span", "span = 4.", NULL},
        {CYCLE, "span", "Four", NULL},
        {CYCLE, "hamiltonian", "Yes!", NULL},
        {CYCLE, "walk", "6->3->9->13->5->10->4->8->15->14->12->7->1->2->11->6", NULL},
        {CYCLE "; measure", "feedback", "s[i] = s[i-3] + s[i-4]", NULL},
        {CYCLE "; measure", "feedback", "x_1 + x_0", NULL},
        {"window 00010111; slide 2", "seen", "010 000 001", NULL},
        {"start 15", "dead_end", "n", NULL},
        {"start 15", "generator", "1 ????????? 1", NULL},
        {"order 6; start 63", "completions", "67,108,864", NULL},
        {"order 8; start 1", "completions", "2^120", NULL},
        {"graph 3", "arcs.to", "9 and 6", NULL},
        {"graph 3", "arcs.to", "0110, 1001", NULL},
        {"graph 3", "arcs", "3 -> 9, (3,6)", NULL},
        {"graph 3", "arcs.label", "blue, red", NULL},
        {"graph 8", "arcs.to", "x^3+x^2+x+1", NULL},
        {PSI, "cycles", "(1 2 4 7)(8 15 14 12)(3 9 13 5 10 11 6)", NULL},
        {PSI, "pairs", "E, (2,13), b, (8,7) and d", NULL},
        {PSI "; trees", "list.pairs", "c,a; a,d; a,e; b,c; b,d; b,e; e,d; c,e", NULL},
        {"census", "spans", "14, 4, 12", NULL},
        {"census", "minpolys", "x^4+x+1, x^4+x^3+1, F, F/(x^2+x+1)", NULL},
        {"census", "greatest_share", "62.5%", NULL},
        {"census", "greatest_share", "10/16", NULL},
        {"census", "heuristic_share", "0,62", NULL},
        {"sequence 0010111", "kind", "Modified", NULL}};
    check_examples(examples, GW_COUNT(examples));
}

TEST(planted_slips_are_named)
{
    static const example examples[] = {
        {CYCLE, "minpoly", "x^4+x^3+1", "reciprocal"},
        {CYCLE, "series_minpoly", "10011", "reciprocal"},
        {CYCLE, "minpoly", "11101100101", "gcd"},
        {CYCLE, "minpoly", "F", "multiple"},
        {CYCLE, "minpoly", "x^4+x^2+1", "From the top, the first difference is at x^2."},
        {CYCLE, "minpoly", "x^4+1", "From the top, the first difference is at the term x^1."},
        {CYCLE, "minpoly", "x^4+x", "From the top, the first difference is at the constant term."},
        {CYCLE, "gcd", "10011", "minpoly"},
        {CYCLE, "gcd", "0", "zero"},
        {CYCLE, "gcd", "111", "divisor"},
        {CYCLE, "generator", "10100110111", "reversed"},
        {CYCLE, "generator", "111011001010", "not-least"},
        {"greedy complement 1", "generator", "(x+1)(x^10+x^8+x^5+x+1)", "labels"},
        {CYCLE, "generator", "10101111001", "start"},
        {CYCLE, "generator", "10111001111", "complement"},
        {CYCLE, "generator", "x", "degree"},
        {"walk 15 1 2 11 9 13 5 10 4 7 14 3 6 12 8", "generator", "10111100101", "labels"},
        {"walk 15 1 2 11 9 13 5 10 4 7 14 3 6 12 8", "generator", "11011110010", "labels"},
        {CYCLE, "labels", "000100110101111", "start"},
        {CYCLE, "labels", "111101011001000", "series"},
        {CYCLE, "labels", "000011101100101", "complement"},
        {CYCLE, "labels", "11110001001101", "closing-arc"},
        {CYCLE, "labels", "111100110011010", "The first difference is at bit number 7."},
        {CYCLE, "labels", "1111",
         "Right so far, but there is more. It should have 15 bits, not 4."},
        {CYCLE, "series", "111100010011010", "labels"},
        {CYCLE, "span", "10", "gcd"},
        {CYCLE, "span", "5", "coefficients"},
        {CYCLE, "span", "15", "period"},
        {CYCLE, "span", "7", ""},
        {"sequence 110", "span", "3", ""},
        {CYCLE, "minpoly", "10101",
         "From the top, the first difference is at x^2. That is your bit number 3."},
        {"generator x^3+x+1 -n 3", "g", "110100", "complement"},
        {"generator x^3+x+1 -n 3", "g", "1110100", "unfinished"},
        {"graph 11", "arcs.to", "22 7", "modulus"},
        {"graph 11", "arcs.to", "7 8", "modulus"},
        {"graph 11", "arcs.to", "6 4", "no-arc"},
        {"graph 4", "predecessors", "2 7", "no-arc"},
        {PSI, "trees", "10", "choices"},
        {PSI, "trees", "12", "diagonal"},
        {PSI, "trees", "7", "Count the ways to connect all 3 cycles by just 2 edges."},
        {"psi -n 5 --starts 2 12", "trees", "12", "product"},
        {CYCLE "; measure", "feedback", "x0 + x3", ""},
        {CYCLE, "hamiltonian", "no", ""},
        {CYCLE, "walk", "15 14 12 7 1 2 11 6 3 9 13 5 10 4 8", "start"},
        {CYCLE, "walk", "6 11 2 1 7 12 14 15 8 4 10 5 13 9 3", "reversed"},
        {CYCLE, "walk", "6 3 9 2", "The first difference is at vertex number 4."},
        {"graph 8", "arcs.to", "16", "no-vertex"},
        {"graph 3", "arcs.to", "6", "Right so far, but there is more."},
        {"graph 3", "arcs.to", "6 6", "6 is there too often."},
        {"graph 3", "arcs", "6->3, 3->9", "6->3 does not belong."},
        {PSI, "pairs", "a b f", "f does not belong."},
        {PSI, "trees", "0", "determinant"},
        {PSI, "trees", "5", "edges"},
        {PSI, "trees", "24", "roots"},
        {"census", "greatest_share", "0.6", ""},
        {"census", "greatest_share", "2/3", ""}};
    check_examples(examples, GW_COUNT(examples));
}

TEST(the_highest_power_that_differs_is_given)
{
    assert_true(reads(CYCLE, "minpoly", "1 + x^7"));
    assert_int_equal(mark.wrong_at, 7);
    assert_string_equal(gw_buffer_text(&mark.given), "x^7 + 1");
    assert_true(reads(CYCLE, "minpoly", NULL));
    assert_int_equal(mark.wrong_at, -1);
    assert_true(reads(CYCLE, "span", "3"));
    assert_int_equal(mark.wrong_at, -1);
    gw_mark_clear(&mark);
}

TEST(an_answer_is_repeated_in_its_own_notation)
{
    static const char *const answers[][3] = {{"minpoly", "f = 010101", "010101"},
                                             {"minpoly", "0x15", "0x15"},
                                             {"span", "Seven.", "Seven"},
                                             {"span", "2^3", "2^3"}};
    for (size_t i = 0; i < GW_COUNT(answers); i++) {
        assert_true(reads(CYCLE, answers[i][0], answers[i][1]));
        assert_string_equal(gw_buffer_text(&mark.given), answers[i][2]);
    }
    gw_mark_clear(&mark);
}

TEST(d_is_likelier_than_the_reciprocal)
{
    assert_true(reads("order 3; walk 7 6 3 1 5 2 4", "minpoly", "x^3+x^2+1"));
    assert_contains(gw_buffer_text(&mark.remark), "That is d");
    gw_mark_clear(&mark);
}

TEST(what_cannot_be_read_is_refused)
{
    assert_contains(verdict(CYCLE, "span", "4 12"), "give a whole number");
    assert_contains(verdict(CYCLE, "span", "1,4"), "give a whole number");
    assert_contains(verdict(CYCLE, "span", ""), "give a whole number");
    assert_contains(verdict(CYCLE, "hamiltonian", "perhaps\033"), "'perhaps\\x1b'");
    assert_contains(verdict(PSI, "pairs", "(1,14), 3"), "each pair as (r,s)");
    assert_false(reads(CYCLE, "minpoly", "x^4 + + y"));
    assert_false(reads(CYCLE, "labels", "012"));
    assert_false(reads(CYCLE, "walk", "six, then what"));
    assert_false(reads("census", "greatest_share", "most"));
    gw_mark_clear(&mark);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_value_is_met_by_its_solution),
        cmocka_unit_test(any_spelling_is_right),
        cmocka_unit_test(planted_slips_are_named),
        cmocka_unit_test(the_highest_power_that_differs_is_given),
        cmocka_unit_test(an_answer_is_repeated_in_its_own_notation),
        cmocka_unit_test(d_is_likelier_than_the_reciprocal),
        cmocka_unit_test(what_cannot_be_read_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
