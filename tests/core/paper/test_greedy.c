/* Algorithms 1 and 2, and what Section 4.1 proves of them. */
#include "gammawalk/core/paper/greedy.h"
#include "gammawalk/core/paper/psi.h"
#include "support/plain.h"

TEST(the_good_greedy_starts_are_those_found_by_trying_all)
{
    gw_vertices starts = {0};
    gw_walk walk = {0};
    for (uint32_t order = 3; order <= 9; order++) {
        for (gw_greedy_rule rule = GW_PREFER_COMPLEMENT; rule <= GW_PREFER_DOUBLE; rule++) {
            size_t found = 0;
            gw_greedy_starts(&starts, order, rule);
            for (uint32_t start = 1; start <= gw_gamma_size(order); start++) {
                gw_greedy_walk(&walk, order, rule, start);
                if (gw_walk_is_hamiltonian(&walk)) {
                    assert_true(found < starts.count && starts.items[found++] == start);
                }
            }
            assert_int_equal(found, starts.count);
            assert_int_equal(found, rule == GW_PREFER_DOUBLE ? 2 : 2 * order - 1);
        }
    }
    gw_numbers_clear(&starts);
    gw_walk_clear(&walk);
}

TEST(theorem_9_gives_a_hamiltonian_cycle_from_1_to_n)
{
    gw_walk cycle = {0};
    for (uint32_t order = 3; order <= 12; order++) {
        const uint32_t size = gw_gamma_size(order);
        gw_greedy_hamiltonian(&cycle, order);
        assert_true(gw_walk_is_hamiltonian(&cycle));
        assert_int_equal(plain_completions(&cycle, NULL, NULL), 1);
        assert_int_equal(cycle.start, 1);
        assert_int_equal(gw_walk_vertex(&cycle, size - 1), size);
    }
    gw_walk_clear(&cycle);
}

/* Follows the cycles in their order, and checks each vertex against those before it. */
static void check_psi(const gw_psi *psi)
{
    const uint32_t order = psi->cover.order;
    gw_bits met = {0};
    gw_none_visited(&met, order);
    for (size_t i = 0; i < psi->starts.count; i++) {
        const uint32_t start = psi->starts.items[i];
        uint32_t at = start;
        do {
            const bool after_complement = gw_bits_get(&met, gw_gamma_size(order) - at);
            assert_false(gw_bits_get(&met, at));                         /* Theorem 6 */
            assert_true(at == start || at % 2 == 1 || after_complement); /* Lemma 7 */
            gw_bits_set(&met, at, true);
            at = gw_cover_next(&psi->cover, at);
        } while (at != start);
    }
    assert_int_equal(gw_bits_weight(&met), met.length);
    gw_bits_clear(&met);
}

TEST(psi_is_a_permutation_in_which_even_vertices_follow_their_complements)
{
    gw_psi psi = {0};
    for (uint32_t order = 3; order <= 6; order++) {
        const uint32_t size = gw_gamma_size(order);
        for (uint32_t i = 0; i < size * size; i++) {
            uint32_t starts[] = {1 + i / size, 1 + i % size};
            assert_true(gw_psi_from_starts(&psi, order, &(gw_vertices){starts, 2, 2}, NULL, NULL));
            check_psi(&psi);
        }
    }
    gw_psi_clear(&psi);
}

TEST(two_vertices_share_each_complementary_pair_as_in_lemma_8)
{
    for (uint32_t order = 3; order <= 8; order++) {
        const uint32_t half = gw_gamma_half(order);
        for (uint32_t i = 2; i < 2 * half; i++) {
            const uint32_t beta = i / 2;
            const uint32_t from = beta + i % 2 * half;
            assert_int_equal(gw_gamma_next(order, from, GW_BLUE), 2 * beta);
            assert_int_equal(gw_gamma_next(order, from, GW_RED), gw_gamma_size(order) - 2 * beta);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_good_greedy_starts_are_those_found_by_trying_all),
        cmocka_unit_test(theorem_9_gives_a_hamiltonian_cycle_from_1_to_n),
        cmocka_unit_test(psi_is_a_permutation_in_which_even_vertices_follow_their_complements),
        cmocka_unit_test(two_vertices_share_each_complementary_pair_as_in_lemma_8),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
