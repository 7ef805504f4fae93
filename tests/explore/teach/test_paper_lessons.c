/* The lessons that follow the paper: each result has one with a task, each slip of the preprint is
 * told, and what their narration states without computing it is true. */
#include "support/run.h"

#include "gammawalk/core/base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { VERTICES_MAX = 256 };

/* Wherever the lines happen to break. */
static void assert_says(const char *line, const char *phrase)
{
    char *const flat = unwrapped(run(NULL, line));
    if (strstr(flat, phrase) == NULL) {
        fail_msg("'%s' does not say \"%s\"", line, phrase);
    }
    free(flat);
}

TEST(every_result_has_a_lesson_with_a_task)
{
    static const char kinds[] = "TTTLLTLLTCLTTTCLTCTT";
    for (size_t i = 0; kinds[i] != '\0'; i++) {
        const char *const kind = kinds[i] == 'T'   ? "Theorem"
                                 : kinds[i] == 'L' ? "Lemma"
                                                   : "Corollary";
        const char *const text = run(NULL, format("lesson %s %zu", kind, i + 1));
        assert_contains(text, format("%s %zu: ", kind, i + 1));
        assert_contains(text, "--- Answers ---");
    }
}

TEST(every_slip_is_told)
{
    static const char *const slips[][2] = {
        {"figure1", "text says mod 15"},
        {"example3", "At every odd order, one of those has a loop"},
        {"example2", "lacks x^2"},
        {"example4", "d = 0 must never be appended"},
        {"table3", "heads it Algorithm 1"},
        {"theorem6", "A start counts as visited"},
        {"lemma7", "on an earlier cycle"},
        {"lemma8", "no exception for starts"},
        {"theorem9", "Is the proof still valid? Yes."},
        {"table4", "a copy of its row e,a"},
        {"example5", "all but two"},
        {"lemma16", "for mod 2^n - 2 read mod 2^n - 1"},
        {"theorem19", "Only k from 1 to 2^n - n - 3"},
        {"example7", "it is the polynomial of Figure 2"},
        {"theorem20", "That is right for the series."},
        {"theorem3", "That is not wrong"},
    };
    for (size_t i = 0; i < GW_COUNT(slips); i++) {
        assert_says(format("lesson %s", slips[i][0]), slips[i][1]);
    }
}

/* When each vertex is visited in Psi, and which are starts. */
typedef struct {
    uint32_t time[VERTICES_MAX];
    bool is_start[VERTICES_MAX];
} visits;

static visits visits_of(const char *line)
{
    visits v = {0};
    uint32_t time = 0;
    const char *at = value(NULL, line, "cycles");
    for (at = strpbrk(at, "123456789"); at != NULL; at = strpbrk(at, "123456789")) {
        char *end = NULL;
        const size_t vertex = strtoul(at, &end, 10);
        v.time[vertex] = ++time;
        v.is_start[vertex] = at[-1] == '[';
        at = end;
    }
    return v;
}

/* Lemma 8 as printed, for the pair of an even vertex. */
static bool twins_come_first(const visits *v, uint32_t size, uint32_t even)
{
    return GW_MAX(v->time[even / 2], v->time[(even + size + 1) / 2]) <
           GW_MAX(v->time[even], v->time[size - even]);
}

TEST(lemmas_7_and_8_hold_as_corrected)
{
    for (uint32_t seed = 0; seed < 60; seed++) {
        const uint32_t order = 4 + seed % 4;
        const uint32_t size = (1U << order) - 1;
        const visits v = visits_of(format("order %u; psi --random --seed %u", order, seed));
        for (uint32_t even = 2; even < size; even += 2) {
            assert_true(v.is_start[even] || v.time[size - even] < v.time[even]);
            assert_true(v.is_start[even] || v.is_start[size - even] ||
                        twins_come_first(&v, size, even));
        }
    }
}

TEST(theorem_9_needs_lemma_8_only_where_it_holds)
{
    for (uint32_t order = 3; order <= 8; order++) {
        const uint32_t size = (1U << order) - 1;
        const visits v = visits_of(format("order %u; psi --starts 1", order));
        assert_int_equal(v.time[size], size);
        for (uint32_t even = 2; even < size; even += 2) {
            assert_int_equal(twins_come_first(&v, size, even), even != size - 1);
        }
    }
}

/* Each row is a command and what it reports, then a lesson and how it states that. */
TEST(figures_that_are_typed_are_true)
{
    static const char *const figures[][4] = {
        {"order 5; find --span 20; explain factors --poly bits",
         "100101 0 d 101001 0 d 101111 1100 f 110111 100 f 111011 10010 f 111101 111 f", "theorem3",
         "remainder 0 0 1100 100 10010 111"},
        {"sequence 0000110100101111; explain differences", "8 0010001000100010", "theorem2",
         "row 8 00100010"},
        {"walk 7 6 3 1 5 2 4; explain fraction", "1 101 5 110 2 111 7 101 3 110 6 010", "lemma4",
         "g_1 = 101"},
        {"walk 7 6 3 1 5 2 4; explain fraction", "3 110 6 010", "lemma4", "Page 3 x^2 + x "},
        {"walk 7 1 5 2 3 6 4; explain fraction", "0 001 1 101 1 110", "lemma4", "g_1 is 110"},
        {"lesson example8; explain gcd --poly bits", "1 11100 1001011011 9 2 10 10101 4",
         "example8", "r_1 1001011011 F mod c_H r_2 10101 c_H mod r_1"},
        {"order 4; explain windows", "13 1101 1010 0111", "theorem14", "Page 3 0111"},
        {"order 5; explain windows", "21 10101 01010 11111 11110 (10) 11111 (21)", "example3",
         "Page 3 21"},
        {"psi --starts 2 6 8; explain join", "a 9 6 C1, C2 b 3 12 C2, C3 c 7 8 C1, C3 d 1 14",
         "theorem13", "C1 and C2 (9,6) C2 and C3 (3,12) C1 and C3 (7,8) and (1,14)"},
        {"psi --starts 6 4 14; join e --only trees_left", "4", "theorem13", "= 4 + 4"},
    };
    for (size_t i = 0; i < GW_COUNT(figures); i++) {
        assert_says(figures[i][0], figures[i][1]);
        assert_says(format("lesson %s", figures[i][2]), figures[i][3]);
    }
}

/* The spans of a census, in order, each with a space after it. Release it with gw_buffer_clear. */
static gw_buffer spans_at(uint32_t order)
{
    gw_buffer spans = {0};
    const char *at = value(NULL, format("order %u; census", order), "spans");
    for (at = strchr(at, '"'); at != NULL; at = strchr(strchr(at, ':'), '"')) {
        gw_putf(&spans, "%lu ", strtoul(at + 1, NULL, 10));
    }
    return spans;
}

TEST(the_tables_of_spans_are_what_the_searches_find)
{
    char *const beyond = unwrapped(run(NULL, "lesson beyond"));
    const char *const text = beyond;
    for (uint32_t order = 4; order <= 6; order++) {
        gw_buffer spans = spans_at(order);
        const char *const list = gw_buffer_text(&spans);
        const unsigned long second = strtoul(list + strcspn(list, " "), NULL, 10);
        assert_contains(text, format("%u %u to %u %lu ", order, order + 1, 3 * order - 1, second));
        if (order == 6) {
            assert_says("lesson table1", list);
        }
        gw_buffer_clear(&spans);
    }
    const char *count = value(NULL, "order 7; find --span 7 --all", "count");
    assert_contains(text, format("F has %s irreducible", count));
    count = value(NULL, "order 7; find --span 28 --all", "count");
    assert_contains(text, format("Just %s of the", count));
    assert_contains(text, format("14, 21 none 28 %s 35", count));
    assert_says("order 7; find --span 21", "None: ");
    free(beyond);
}

TEST(every_multiple_of_7_from_63_is_a_span)
{
    static const char *const labels[] = {
        "0111011001100101010011111110111110011101011110100101101010110000"
        "001110010010001001101000111100001100010100001000001011100011011",
        "1110011111000111001011110101001110100101010111011111110110010011"
        "010001100110001001000101100001000001010000110110101101110000001",
        "1110100111011010001100100110001000010100000100100010110011010110"
        "110000110111010101111111011110001110011111001010100101110000001",
        "1101101110011100011111010100000101100001001101100110001000101010"
        "110100011001001000011010111010010100111100101111011111110000001",
        "1100111011011101010010111000111100101000001001000110110010011000"
        "100001011000011001101000101010110101111010011111110111110000001",
        "1100001101100101111001100011111110100101001110111110001010101110"
        "010001100111101101110101100000100001011010100010010011010000001",
        "1000010010110001000101111111011101000011110101101010100110010011"
        "101101100111110011010010000010100011011110001110010101110000001",
        "1100000100010010000110110111101110011101011010101110110000101100"
        "110001010100011001001111100011110010100101111111010011010000001",
        "0010101011010100011110011011011110110001100000111011101011100010"
        "001011001000011010010011111110000101001100111001011111010000001",
        "0000011100010010011011010110111101100011000010100011110010001011"
        "001110101001111101000011010010111011100110010101011111110000001",
    };
    for (size_t i = 0; i < GW_COUNT(labels); i++) {
        const char *const line = format("sequence %s", labels[i]);
        assert_string_equal(value(NULL, line, "hamiltonian"), "true");
        assert_string_equal(value(NULL, line, "span"), format("%zu", 63 + 7 * i));
    }
    assert_int_equal(63 + 7 * (GW_COUNT(labels) - 1), 126);
}

/* Scripts read the state that a lesson leaves, as in `lesson example3 --only span`. */
TEST(the_examples_end_on_their_own_cycles)
{
    static const char *const ends[][2] = {
        {"example1", "sequence 000100110101111"},
        {"example2", "generator 11000100101"},
        {"example3", "walk 1 2 4 8 15 14 3 9 13 5 10 11 6 12 7"},
        {"example4", "generator x^10+x^8+x^5+x+1"},
        {"example5", "psi --starts 6 4 14; join a d"},
        {"example6", "generator x^4(x^10+x^9+x^7+x^5+x^4+1)"},
        {"example7", "greedy complement 15"},
        {"example8", "walk 1 2 11 9 13 5 10 4 7 14 3 6 12 8 15"},
        {"table3", "order 6; greedy double 21"},
        {"table4", "psi --starts 6 4 14; join b c"},
        {"theorem1", "order 7; find --span 126 --seed 1"},
    };
    for (size_t i = 0; i < GW_COUNT(ends); i++) {
        const char *const walk = format("%s", value(NULL, ends[i][1], "walk"));
        assert_string_equal(value(NULL, format("lesson %s", ends[i][0]), "walk"), walk);
    }
    assert_string_equal(value(NULL, "lesson theorem19", "hamiltonian"), "true");
    assert_string_equal(value(NULL, "lesson theorem20", "hamiltonian"), "true");
}

TEST(the_conjecture_holds_where_the_reader_tests_it)
{
    for (uint32_t order = 7; order <= 9; order++) {
        for (uint32_t span = order + 1; span < 3 * order; span++) {
            assert_says(format("order %u; find --span %u", order, span), "None: ");
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_result_has_a_lesson_with_a_task),
        cmocka_unit_test(every_slip_is_told),
        cmocka_unit_test(lemmas_7_and_8_hold_as_corrected),
        cmocka_unit_test(theorem_9_needs_lemma_8_only_where_it_holds),
        cmocka_unit_test(figures_that_are_typed_are_true),
        cmocka_unit_test(the_tables_of_spans_are_what_the_searches_find),
        cmocka_unit_test(every_multiple_of_7_from_63_is_a_span),
        cmocka_unit_test(the_examples_end_on_their_own_cycles),
        cmocka_unit_test(the_conjecture_holds_where_the_reader_tests_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
