/* Definition 1 and the results from Theorem 14 to Theorem 19, against their literal statements. */
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/paper/generator.h"
#include "gammawalk/core/search/sample.h"
#include "support/plain.h"

#include <stdlib.h>

static void assert_retraces(const gw_poly *g, const gw_walk *cycle)
{
    const uint32_t size = gw_gamma_size(cycle->order);
    uint32_t *vertices = plain_walk_of(g, cycle->order, size);
    const uint32_t offset = gw_walk_index(cycle, vertices[0]);
    for (uint32_t i = 0; i < size; i++) {
        assert_int_equal(vertices[i], gw_walk_vertex(cycle, (i + offset) % size));
    }
    free(vertices);
}

/* Theorem 19, Lemma 16 and Definition 3 as the paper states them, where that is quick enough. */
static void check_plain_versions(const gw_poly *canonical, const gw_walk *cycle)
{
    if (cycle->order > 8) {
        return;
    }
    gw_poly found = {0};
    gw_poly shifted = {0};
    gw_generator_by_congruences(&found, cycle);
    assert_true(gw_bits_equal(&found, canonical));
    gw_generator_shift(&shifted, cycle->order, canonical, cycle->start - 1);
    assert_retraces(&shifted, cycle);
    gw_generator_least(&found, cycle->order, &shifted);
    assert_true(gw_bits_equal(&found, canonical));
    gw_bits_clear(&found);
    gw_bits_clear(&shifted);
}

static void check_cycle(const gw_walk *cycle, void *data)
{
    (void)data;
    gw_poly c = {0};
    gw_poly other = {0};
    gw_bits series = {0};
    gw_cycle_generator(&c, cycle);
    assert_int_equal(gw_poly_degree(&c), gw_generator_degree(cycle->order));
    assert_retraces(&c, cycle);
    check_plain_versions(&c, cycle);

    /* The series is c_H / F: times F it is c_H, as far as one period reaches. */
    gw_cycle_series(&series, cycle);
    gw_poly_all_ones(&other, cycle->labels.length);
    gw_poly_trim(&series);
    gw_poly_mul(&other, &other, &series);
    gw_bits_resize(&other, cycle->labels.length);
    gw_poly_trim(&other);
    assert_true(gw_bits_equal(&other, &c));

    gw_partial_poly partial = {0};
    gw_walk again = {0};
    uint32_t stop = 0;
    gw_cycle_from_labels(&again, cycle->order, &cycle->labels);
    assert_true(gw_walk_equal(&again, cycle));
    gw_walk_canonical(&partial, cycle);
    assert_true(gw_partial_open(&partial) == 0 && gw_bits_equal(&partial.values, &c));
    gw_walk_generator(&partial, cycle);
    assert_true(gw_walk_from_generator(&again, &stop, cycle->order, &partial.values, NULL));
    assert_true(gw_walk_equal(&again, cycle));

    gw_bits *all[] = {&c, &other, &series, &partial.values, &again.labels};
    for (size_t i = 0; i < GW_COUNT(all); i++) {
        gw_bits_clear(all[i]);
    }
}

TEST(every_cycle_of_orders_3_to_5_obeys_the_theorems)
{
    static const size_t counts[] = {2, 16, 2048};
    for (uint32_t order = 3; order <= 5; order++) {
        const gw_walk empty = {.order = order, .start = order};
        assert_int_equal(plain_completions(&empty, check_cycle, NULL), counts[order - 3]);
        assert_int_equal(1U << gw_gamma_cycles_exponent(order), counts[order - 3]);
    }
}

TEST(random_cycles_up_to_order_12_obey_them_too)
{
    gw_rng rng = gw_rng_seeded(3);
    for (uint32_t order = 6; order <= 12; order++) {
        for (uint32_t round = 0; round < (order <= 9 ? 10 : 2); round++) {
            gw_walk cycle = random_walk(&rng, order, 0);
            assert_true(gw_sample_finish(&cycle, &rng, NULL, NULL));
            check_cycle(&cycle, NULL);
            gw_walk_clear(&cycle);
        }
    }
}

static void assert_agrees(const gw_partial_poly *part, const gw_poly *whole)
{
    assert_true(whole->length <= part->values.length);
    for (size_t power = 0; power < part->values.length; power++) {
        assert_true(!gw_partial_fixed(part, power) ||
                    gw_bits_get(&part->values, power) == gw_poly_coefficient(whole, power));
    }
}

static void check_completion(const gw_walk *cycle, void *data)
{
    const gw_partial_poly *parts = data;
    gw_partial_poly whole = {0};
    gw_walk_generator(&whole, cycle);
    assert_agrees(&parts[0], &whole.values);
    gw_cycle_generator(&whole.values, cycle);
    assert_agrees(&parts[1], &whole.values);
    gw_bits_clear(&whole.values);
}

TEST(a_fixed_coefficient_holds_for_every_completion)
{
    gw_rng rng = gw_rng_seeded(4);
    size_t completions = 0;
    for (uint32_t round = 0; round < 600; round++) {
        const uint32_t order = 3 + round % 3;
        gw_walk walk =
            random_walk(&rng, order, order - 3 + gw_rng_below(&rng, gw_gamma_size(order)));
        gw_partial_poly parts[2] = {0};
        gw_walk_generator(&parts[0], &walk);
        gw_walk_canonical(&parts[1], &walk);
        const size_t found = plain_completions(&walk, check_completion, parts);
        if (found > 0 && gw_walk_index(&walk, gw_gamma_size(order)) != GW_NOWHERE) {
            assert_true(gw_partial_open(&parts[1]) == 0 ||
                        gw_partial_open(&parts[1]) + walk.labels.length <=
                            gw_generator_degree(order));
        }
        completions += found;
        gw_bits_clear(&parts[0].values);
        gw_bits_clear(&parts[1].values);
        gw_walk_clear(&walk);
    }
    assert_true(completions > 1000);
}

TEST(any_polynomial_gives_its_literal_walk_up_to_the_first_repeat_or_zero)
{
    gw_rng rng = gw_rng_seeded(5);
    for (uint32_t round = 0; round < 500; round++) {
        const uint32_t order = 3 + round % 5;
        gw_poly g = random_bits(&rng, gw_rng_below(&rng, 300));
        gw_poly_trim(&g);
        uint32_t *vertices = plain_walk_of(&g, order, gw_gamma_size(order) + 1);
        gw_walk walk = {0};
        uint32_t stop = 0;
        assert_int_equal(gw_walk_from_generator(&walk, &stop, order, &g, NULL), vertices[0] != 0);
        if (vertices[0] != 0) {
            for (uint32_t i = 0; i < gw_walk_size(&walk); i++) {
                assert_int_equal(gw_walk_index(&walk, vertices[i]), i);
                assert_int_equal(gw_generator_vertex(order, &g, i), vertices[i]);
            }
            assert_int_equal(stop, vertices[gw_walk_size(&walk)]);
            assert_true(stop == 0 || gw_walk_index(&walk, stop) != GW_NOWHERE);
        }
        free(vertices);
        gw_bits_clear(&g);
        gw_walk_clear(&walk);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_cycle_of_orders_3_to_5_obeys_the_theorems),
        cmocka_unit_test(random_cycles_up_to_order_12_obey_them_too),
        cmocka_unit_test(a_fixed_coefficient_holds_for_every_completion),
        cmocka_unit_test(any_polynomial_gives_its_literal_walk_up_to_the_first_repeat_or_zero),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
