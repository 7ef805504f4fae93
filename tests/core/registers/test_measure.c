#include "support/check.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/registers/feedback.h"
#include "gammawalk/core/registers/measure.h"
#include "gammawalk/core/registers/sequence.h"
#include "gammawalk/core/registers/windows.h"
#include "gammawalk/core/search/sample.h"

#include <stdlib.h>

/* Random cycles of the orders from 3 to 9, from random starts. */
static void for_cycles(void (*check)(const gw_walk *cycle))
{
    gw_rng rng = gw_rng_seeded(5);
    gw_walk cycle = {0};
    for (uint32_t round = 0; round < 56; round++) {
        const uint32_t order = 3 + round % 7;
        gw_walk_begin(&cycle, order, 1 + (uint32_t)gw_rng_below(&rng, gw_gamma_size(order)));
        assert_true(gw_sample_finish(&cycle, &rng, NULL, NULL));
        check(&cycle);
    }
    gw_walk_clear(&cycle);
}

static bool bit_at(const gw_bits *circle, size_t place)
{
    return gw_bits_get(circle, place % circle->length);
}

static void assert_is_cycle_of(const gw_walk *cycle, const gw_bits *bits)
{
    gw_sequence sequence = {0};
    gw_sequence_recognise(&sequence, bits);
    gw_cycle_restart(&sequence.cycle, gw_gamma_size(cycle->order));
    assert_true(gw_walk_equal(cycle, &sequence.cycle));
    gw_sequence_clear(&sequence);
}

static void check_relatives(const gw_walk *cycle)
{
    gw_walk relative = {0};
    gw_bits bits = {0};
    for (size_t i = cycle->labels.length; i-- > 0;) {
        gw_bits_push(&bits, gw_bits_get(&cycle->labels, i));
    }
    gw_cycle_reverse(&relative, cycle);
    assert_is_cycle_of(&relative, &bits);
    gw_sequence_de_bruijn(&bits, cycle);
    for (size_t i = 0; i < bits.length; i++) {
        gw_bits_flip(&bits, i);
    }
    gw_cycle_complement(&relative, cycle);
    assert_is_cycle_of(&relative, &bits);
    gw_walk_clear(&relative);
    gw_bits_clear(&bits);
}

TEST(the_relatives_are_the_reversed_and_the_flipped_sequence)
{
    for_cycles(check_relatives);
}

static void check_autocorrelation(const gw_walk *cycle)
{
    int32_t *const values = gw_measure_autocorrelation(cycle);
    for (size_t t = 0; t < cycle->labels.length; t++) {
        int32_t sum = 0;
        for (size_t i = 0; i < cycle->labels.length; i++) {
            sum += bit_at(&cycle->labels, i) == bit_at(&cycle->labels, i + t) ? 1 : -1;
        }
        assert_int_equal(values[t], sum);
    }
    gw_free(values);
}

TEST(the_autocorrelation_counts_agreements_less_disagreements)
{
    for_cycles(check_autocorrelation);
}

TEST(the_yardstick_has_the_autocorrelation_of_an_m_sequence)
{
    gw_walk cycle = {0};
    gw_poly p = {0};
    for (uint32_t order = GW_ORDER_MIN; order <= GW_AUTOCORRELATION_ORDER_MAX; order++) {
        assert_true(gw_measure_yardstick(&cycle, &p, order, NULL, NULL));
        assert_true(gw_walk_is_hamiltonian(&cycle));
        int32_t *const values = gw_measure_autocorrelation(&cycle);
        for (size_t t = 0; t < cycle.labels.length; t++) {
            assert_int_equal(values[t], t == 0 ? (int32_t)cycle.labels.length : -1);
        }
        gw_free(values);
    }
    assert_poly(&p, "10000000000101101");
    gw_walk_clear(&cycle);
    gw_bits_clear(&p);
}

static void check_counts(const gw_walk *cycle)
{
    gw_bits bits = {0};
    int32_t greatest = 0;
    gw_runs runs = {0};
    gw_sequence_de_bruijn(&bits, cycle);
    for (size_t first = 0; first < bits.length; first++) {
        int32_t lead = 0;
        for (size_t i = 0; i < bits.length; i++) {
            lead += bit_at(&bits, first + i) ? 1 : -1;
            greatest = GW_MAX(greatest, abs(lead));
        }
    }
    assert_int_equal(gw_measure_discrepancy(cycle), greatest);
    for (size_t before = 0; before < cycle->labels.length; before++) {
        const bool bit = !bit_at(&cycle->labels, before);
        size_t length = 0;
        while (bit_at(&cycle->labels, before + 1 + length) == bit) {
            length++;
        }
        runs.count[bit][length] += length > 0;
    }
    const gw_runs fast = gw_measure_runs(cycle);
    assert_memory_equal(&fast, &runs, sizeof runs);
    gw_bits_clear(&bits);
}

TEST(discrepancy_and_runs_are_those_of_trying_every_stretch)
{
    for_cycles(check_counts);
}

static void check_feedback(const gw_walk *cycle)
{
    gw_rule rule = {0};
    gw_terms tidied = {0};
    uint32_t degree = 0;
    size_t terms = 0;
    gw_feedback_rule(&rule, cycle);
    uint64_t state = gw_bits_word_at(&cycle->labels, 0) & gw_gamma_size(cycle->order);
    for (size_t i = 0; i < 2 * cycle->labels.length; i++, state = gw_rule_next(&rule, state)) {
        assert_int_equal(state & 1U, bit_at(&cycle->labels, i));
    }
    gw_terms_copy(&tidied, &rule.terms);
    gw_terms_tidy(&tidied);
    assert_int_equal(tidied.count, rule.terms.count);
    assert_memory_equal(tidied.items, rule.terms.items, rule.terms.count * sizeof *tidied.items);
    gw_feedback_size(&degree, &terms, cycle);
    assert_int_equal(degree, gw_rule_degree(&rule));
    assert_int_equal(terms, rule.terms.count);
    gw_terms_clear(&tidied);
    gw_rule_clear(&rule);
}

TEST(the_feedback_is_a_tidy_rule_that_makes_the_labels)
{
    for_cycles(check_feedback);
}

static void check_windows(const gw_walk *cycle)
{
    const size_t size = cycle->labels.length;
    for (size_t at = 0; at < size; at++) {
        assert_int_equal(
            gw_window_vertex(gw_window_at(&cycle->labels, cycle->order, at), cycle->order),
            gw_walk_vertex(cycle, (at + cycle->order) % size));
    }
}

TEST(a_window_stands_for_the_vertex_that_its_labels_lead_to)
{
    for_cycles(check_windows);
}

TEST(the_windows_seen_are_the_different_ones_passed_in_either_direction)
{
    gw_rng rng = gw_rng_seeded(6);
    gw_windows windows = {0};
    for (uint32_t round = 0; round < 500; round++) {
        gw_bits circle = random_bits(&rng, 1 + gw_rng_below(&rng, 20));
        const uint32_t width = 1 + round % 6;
        const size_t steps = gw_rng_below(&rng, 25);
        const bool back = gw_rng_below(&rng, 2) == 1;
        uint64_t met = 0;
        size_t count = 0;
        bool is_new = false;
        gw_windows_find(&windows, &circle, width, (back ? -1 : 1) * (int64_t)steps);
        for (size_t i = 0; i <= steps; i++) {
            const uint32_t window = gw_window_at(&circle, width, back ? 25 * circle.length - i : i);
            is_new = !((met >> window) & 1U);
            met |= UINT64_C(1) << window;
            assert_true(!is_new || windows.found.items[count++] == window);
        }
        assert_int_equal(windows.seen, count);
        assert_int_equal(windows.is_new, is_new);
        gw_bits_clear(&circle);
    }
    gw_windows_clear(&windows);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_relatives_are_the_reversed_and_the_flipped_sequence),
        cmocka_unit_test(the_autocorrelation_counts_agreements_less_disagreements),
        cmocka_unit_test(the_yardstick_has_the_autocorrelation_of_an_m_sequence),
        cmocka_unit_test(discrepancy_and_runs_are_those_of_trying_every_stretch),
        cmocka_unit_test(the_feedback_is_a_tidy_rule_that_makes_the_labels),
        cmocka_unit_test(a_window_stands_for_the_vertex_that_its_labels_lead_to),
        cmocka_unit_test(the_windows_seen_are_the_different_ones_passed_in_either_direction),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
