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
    gw_buffer flat = {0};
    for (const char *at = run(NULL, line); *at != '\0'; at += strspn(at, " \n")) {
        const size_t length = strcspn(at, " \n");
        gw_putf(&flat, "%.*s ", (int)length, at);
        at += length;
    }
    if (strstr(gw_buffer_text(&flat), phrase) == NULL) {
        fail_msg("'%s' does not say \"%s\"", line, phrase);
    }
    gw_buffer_clear(&flat);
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
        {"example3", "every odd order has its loop"},
        {"example2", "lacks x^2"},
        {"example4", "d = 0 must never be appended"},
        {"table3", "heads it Algorithm 1"},
        {"theorem6", "a start counts as visited"},
        {"lemma7", "on an earlier cycle"},
        {"lemma8", "no exception for starts"},
        {"theorem9", "Does the proof survive that? It does."},
        {"table4", "a copy of its row e,a"},
        {"example5", "all but two"},
        {"lemma16", "for mod 2^n - 2 read mod 2^n - 1"},
        {"theorem19", "Only k from 1 to 2^n - n - 3"},
        {"example7", "it is that of Figure 2"},
        {"theorem20", "That is right for the series."},
        {"theorem3", "That is no slip"},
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
        {"psi --starts 2 6 8; explain join", "a 9 6 C_1, C_2 b 3 12 C_2, C_3 c 7 8 C_1, C_3 d 1 14",
         "theorem13", "C1 and C2 (9,6) C2 and C3 (3,12) C1 and C3 (7,8) and (1,14)"},
        {"psi --starts 6 4 14; join e --only trees_left", "4", "theorem13", "= 4 + 4"},
        {"order 7; find --span 7 --all --only count", "18", "beyond", "7 18, the m-sequences"},
        {"order 7; find --span 28 --all --only count", "8", "beyond", "Just 8 of the"},
    };
    for (size_t i = 0; i < GW_COUNT(figures); i++) {
        assert_says(figures[i][0], figures[i][1]);
        assert_says(format("lesson %s", figures[i][2]), figures[i][3]);
    }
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
        cmocka_unit_test(the_conjecture_holds_where_the_reader_tests_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
