/* The kinds register, prefix and window, held to examples worked by hand and to a search through
 * every possible answer. */
#include "support/run.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/practice/exercise.h"

#include <string.h>

static bool read_given(gw_exercise *out, const gw_exercise_kind *kind, uint32_t order,
                       const char *given)
{
    gw_exercise_clear(out);
    gw_state_reset(&out->state, order);
    out->kind = kind;
    return kind->sheet.read(out, given);
}

TEST(answers_and_their_slips)
{
    static const struct {
        const gw_exercise_kind *kind;
        const char *given;
        const char *answer;
        const char *slip; /* NULL if it is right */
    } cases[] = {
        /* x^4 + x + 1 makes 000100110101111. */
        {&gw_exercise_register, "register: 11001 / 0001", "0011010111", NULL},
        {&gw_exercise_register, "register: 11001 / 0001", "00010011010111", NULL},
        {&gw_exercise_register, "register: 11001 / 0001", "0001001101", "start"},
        {&gw_exercise_register, "register: 11001 / 0001", "001101011", "length"},
        {&gw_exercise_register, "register: 11001 / 0001", "0011010110", "step"},
        {&gw_exercise_prefix, "prefix: 00010011", "x^4+x+1", NULL},
        {&gw_exercise_prefix, "prefix: 00010011", "x^4+x^3+1", "reciprocal"},
        {&gw_exercise_prefix, "prefix: 00010011", "x+1", "degree"},
        {&gw_exercise_prefix, "prefix: 00010011", "x^4+1", "prediction"},
        {&gw_exercise_window, "window: 000?0111 / 00010111", "1", NULL},
        {&gw_exercise_window, "window: 0001011? / 00010111", "00010111", NULL},
        {&gw_exercise_window, "window: 0001011? / 00010111", "0", "repeat"},
        {&gw_exercise_window, "window: 0001011? / 00010111", "11", "length"},
        {&gw_exercise_window, "window: 0001011? / 00010111", "00011101", "given"},
    };
    gw_exercise exercise = {0};
    gw_mark mark = {0};
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        if (!read_given(&exercise, cases[i].kind, 3, cases[i].given)) {
            fail_msg("%s is refused", cases[i].given);
        }
        assert_true(gw_exercise_mark(&mark, &exercise, cases[i].answer, &(gw_reading){0}, NULL));
        assert_string_equal(mark.right ? "right" : mark.slip,
                            cases[i].slip != NULL ? cases[i].slip : "right");
    }
    gw_mark_clear(&mark);
    gw_exercise_clear(&exercise);
}

TEST(a_question_without_one_answer_is_refused)
{
    gw_exercise exercise = {0};
    assert_false(read_given(&exercise, &gw_exercise_register, 3, "register: 11001 / 001"));
    assert_false(read_given(&exercise, &gw_exercise_prefix, 3, "prefix: 10101010"));
    assert_false(read_given(&exercise, &gw_exercise_window, 3, "window: 0001??11 / 00010011"));
    assert_false(read_given(&exercise, &gw_exercise_window, 3, "window: 0001??\?1 / 00010111"));
    gw_exercise_clear(&exercise);
}

static size_t count_recurrences(const gw_bits *bits)
{
    const size_t cells = bits->length / 2;
    size_t count = 0;
    for (uint32_t taps = 0; taps >> cells == 0; taps++) {
        bool fits = true;
        for (size_t i = 0; i < cells; i++) {
            bool sum = gw_bits_get(bits, i + cells);
            for (size_t k = 0; k < cells; k++) {
                sum ^= (taps >> k & 1) != 0 && gw_bits_get(bits, i + k);
            }
            fits &= !sum;
        }
        count += fits;
    }
    return count;
}

static size_t count_fillings(const gw_exercise *exercise)
{
    const size_t length = exercise->bits.length;
    gw_bits filled = {0};
    size_t count = 0;
    gw_bits_copy(&filled, &exercise->bits);
    for (uint32_t choice = 0; choice >> gw_bits_weight(&exercise->gaps) == 0; choice++) {
        uint64_t seen = 0;
        for (size_t i = 0, taken = 0; i < length; i++) {
            if (gw_bits_get(&exercise->gaps, i)) {
                gw_bits_set(&filled, i, (choice >> taken++ & 1) != 0);
            }
        }
        for (size_t i = 0, window = 0; i < 2 * length; i++) {
            window = (2 * window + gw_bits_get(&filled, i % length)) % length;
            seen |= i >= length ? UINT64_C(1) << window : 0;
        }
        count += (size_t)__builtin_popcountll(seen) == length;
    }
    gw_bits_clear(&filled);
    return count;
}

TEST(each_drawn_question_has_one_answer_and_reads_back)
{
    const gw_exercise_kind *const kinds[] = {&gw_exercise_register, &gw_exercise_prefix,
                                             &gw_exercise_window};
    gw_rng rng = gw_rng_seeded(1);
    gw_exercise drawn = {0};
    gw_exercise again = {0};
    gw_buffer given = {0};
    for (uint32_t i = 0; i < 120; i++) {
        const gw_exercise_kind *const kind = kinds[i % GW_COUNT(kinds)];
        const uint32_t order = GW_ORDER_MIN + i % 4;
        gw_exercise_draw(&drawn, kind, order, &rng);
        gw_buffer_reset(&given);
        kind->sheet.write(&given, &drawn);
        assert_true(read_given(&again, kind, order, given.data));
        assert_true(gw_exercise_is_like(&drawn, &again));
        if (kind != &gw_exercise_register) {
            assert_int_equal(kind == &gw_exercise_prefix ? count_recurrences(&drawn.bits)
                                                         : count_fillings(&drawn),
                             1);
        }
    }
    gw_exercise_clear(&drawn);
    gw_exercise_clear(&again);
    gw_buffer_clear(&given);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(answers_and_their_slips),
        cmocka_unit_test(a_question_without_one_answer_is_refused),
        cmocka_unit_test(each_drawn_question_has_one_answer_and_reads_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
