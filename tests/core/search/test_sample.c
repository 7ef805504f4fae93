/* Random spanning trees of the Psi of Example 5. */
#include "gammawalk/core/paper/pairs.h"
#include "gammawalk/core/search/sample.h"
#include "support/check.h"

TEST(random_trees_are_uniform)
{
    gw_psi psi = {0};
    gw_cycles cycles = {0};
    gw_pairs pairs = {0};
    gw_rng rng = gw_rng_seeded(12);
    gw_vertices tree = {0};
    uint32_t drawn[32] = {0};
    gw_psi_from_starts(&psi, 4, &(gw_vertices){(uint32_t[]){6, 4, 14}, 3, 3}, NULL, NULL);
    gw_cover_cycles(&cycles, &psi.cover, &psi.starts, NULL, NULL);
    gw_pairs_list(&pairs, &psi.cover, &cycles, NULL, NULL);
    for (size_t i = 0; i < 8000; i++) {
        gw_sample_tree(&tree, 4, &cycles, &rng, NULL, NULL);
        assert_int_equal(tree.count, 2);
        drawn[1U << gw_pairs_find(&pairs, tree.items[0]) |
              1U << gw_pairs_find(&pairs, tree.items[1])]++;
    }
    for (uint32_t set = 0; set < 32; set++) {
        const bool is_tree = __builtin_popcount(set) == 2 && set != 3 && set != 12; /* ab, cd */
        assert_true(is_tree ? drawn[set] > 880 && drawn[set] < 1120 : drawn[set] == 0);
    }
    gw_numbers_clear(&tree);
    gw_pairs_clear(&pairs);
    gw_cycles_clear(&cycles);
    gw_psi_clear(&psi);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_trees_are_uniform),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
