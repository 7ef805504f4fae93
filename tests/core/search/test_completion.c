/* Dead ends, counts and random completions, against brute force. */
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/search/completion.h"
#include "gammawalk/core/search/sample.h"
#include "support/plain.h"

#include <stdlib.h>

static void check_walk(const gw_walk *walk)
{
    const size_t expected = plain_completions(walk, NULL, NULL);
    gw_bits visited = {0};
    gw_bits lost = {0};
    char *count = gw_completion_count(walk);
    gw_walk_visited(&visited, walk);
    assert_int_equal(strtoull(count, NULL, 10), expected);
    bool dead = false;
    assert_true(
        gw_completion_search(&dead, &lost, walk->order, gw_walk_end(walk), &visited, NULL, NULL));
    assert_int_equal(dead, expected == 0);
    assert_int_equal(gw_bits_weight(&lost) > 0, expected == 0);
    gw_free(count);
    gw_bits_clear(&visited);
    gw_bits_clear(&lost);
}

TEST(counts_and_dead_ends_equal_brute_force)
{
    gw_rng rng = gw_rng_seeded(7);
    for (uint32_t round = 0; round < 1500; round++) {
        const uint32_t order = 3 + round % 3;
        gw_walk walk =
            random_walk(&rng, order, order - 3 + gw_rng_below(&rng, gw_gamma_size(order)));
        check_walk(&walk);
        gw_walk_clear(&walk);
    }
}

TEST(the_last_stretch_of_a_large_cycle_is_counted_too)
{
    gw_rng rng = gw_rng_seeded(8);
    for (uint32_t order = 6; order <= 12; order++) {
        gw_walk walk = random_walk(&rng, order, 0);
        assert_true(gw_sample_finish(&walk, &rng, NULL, NULL));
        gw_bits_resize(&walk.labels, walk.labels.length - 40);
        check_walk(&walk);
        gw_walk_clear(&walk);
    }
}

TEST(an_empty_walk_has_all_cycles_of_corollary_18_up_to_the_limit)
{
    char *count = gw_completion_count(&(gw_walk){.order = 8, .start = 77});
    assert_string_equal(count, "1329227995784915872903807060280344576"); /* 2^120 */
    gw_free(count);
    assert_null(gw_completion_count(&(gw_walk){.order = 9, .start = 77}));
}

TEST(random_completions_are_uniform)
{
    gw_rng rng = gw_rng_seeded(9);
    for (uint32_t round = 0; round < 12; round++) {
        gw_walk walk = random_walk(&rng, 4, round % 3);
        const size_t expected = plain_completions(&walk, NULL, NULL);
        uint32_t *drawn = calloc(1 << 15, sizeof *drawn);
        gw_walk cycle = {0};
        for (size_t i = 0; i < 400 * expected; i++) {
            gw_walk_copy(&cycle, &walk);
            assert_true(gw_sample_finish(&cycle, &rng, NULL, NULL));
            assert_int_equal(plain_completions(&cycle, NULL, NULL), 1);
            drawn[cycle.labels.words[0]]++;
        }
        size_t distinct = 0;
        for (size_t i = 0; i < 1 << 15; i++) {
            distinct += drawn[i] > 0;
            assert_true(drawn[i] == 0 || (drawn[i] > 320 && drawn[i] < 480)); /* four sigma */
        }
        assert_int_equal(distinct, expected);
        free(drawn);
        gw_walk_clear(&walk);
        gw_walk_clear(&cycle);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(counts_and_dead_ends_equal_brute_force),
        cmocka_unit_test(the_last_stretch_of_a_large_cycle_is_counted_too),
        cmocka_unit_test(an_empty_walk_has_all_cycles_of_corollary_18_up_to_the_limit),
        cmocka_unit_test(random_completions_are_uniform),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
