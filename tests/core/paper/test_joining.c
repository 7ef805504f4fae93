/* Lemma 11, Theorems 12 and 13, and the pairs of G_Psi, against brute force. */
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/paper/trees.h"
#include "gammawalk/core/search/sample.h"
#include "support/plain.h"

#include <stdlib.h>

typedef struct {
    gw_psi psi;
    gw_cycles cycles;
    gw_pairs pairs;
} fixture;

static void index_psi(fixture *f)
{
    gw_cover_cycles(&f->cycles, &f->psi.cover, &f->psi.starts, NULL, NULL);
    gw_pairs_list(&f->pairs, &f->psi.cover, &f->cycles, NULL, NULL);
    assert_int_equal(f->cycles.starts.count, f->psi.starts.count);
}

static void clear(fixture *f)
{
    gw_psi_clear(&f->psi);
    gw_cycles_clear(&f->cycles);
    gw_pairs_clear(&f->pairs);
}

/* The sets of one pair fewer than there are cycles whose flips leave one cycle. */
static size_t trees_by_brute_force(const fixture *f)
{
    size_t count = 0;
    gw_cover cover = {0};
    gw_walk cycle = {0};
    for (uint32_t set = 0; set < 1U << f->pairs.count; set++) {
        if ((size_t)__builtin_popcount(set) + 1 == f->psi.starts.count) {
            gw_cover_copy(&cover, &f->psi.cover);
            for (uint32_t i = 0; i < f->pairs.count; i++) {
                if ((set >> i) & 1) {
                    gw_cover_flip(&cover, i + 1);
                }
            }
            count += gw_cover_walk(&cycle, &cover, 1);
        }
    }
    gw_cover_clear(&cover);
    gw_walk_clear(&cycle);
    return count;
}

static bool note_tree(void *data, const gw_numbers *tree, const gw_walk *cycle)
{
    gw_numbers *seen = data;
    uint32_t set = 0;
    for (size_t i = 0; i < tree->count; i++) {
        set |= 1U << (30 - tree->items[i]);
    }
    assert_true(seen->count == 0 || set < seen->items[seen->count - 1]); /* dictionary order */
    assert_true(gw_walk_is_hamiltonian(cycle));
    assert_int_equal(plain_completions(cycle, NULL, NULL), 1);
    gw_numbers_push(seen, set);
    return true;
}

TEST(tree_counts_and_lists_equal_brute_force)
{
    gw_rng rng = gw_rng_seeded(10);
    for (uint32_t round = 0; round < 60; round++) {
        fixture f = {0};
        gw_numbers seen = {0};
        gw_sample_psi(&f.psi, 3 + round % 3, &rng, NULL, NULL);
        index_psi(&f);
        gw_matrix m = {0};
        gw_trees_matrix(&m, f.psi.cover.order, &f.cycles);
        gw_matrix plain = {0};
        gw_trees_matrix_by_edges(&plain, f.psi.cover.order, &f.cycles);
        assert_int_equal(m.size, plain.size);
        assert_memory_equal(m.entries, plain.entries, m.size * m.size * sizeof *m.entries);
        char *count = gw_trees_count(&m);
        gw_matrix_clear(&plain);
        gw_matrix_clear(&m);
        assert_true(f.psi.starts.count >= 2);
        assert_true(gw_trees_each(&f.psi.cover, &f.cycles, &f.pairs, note_tree, &seen));
        assert_int_equal(strtoull(count, NULL, 10), trees_by_brute_force(&f));
        assert_int_equal(strtoull(count, NULL, 10), seen.count);
        gw_free(count);
        gw_numbers_clear(&seen);
        clear(&f);
    }
}

TEST(pairs_come_in_the_order_of_figure_3)
{
    gw_rng rng = gw_rng_seeded(11);
    for (uint32_t order = 4; order <= 9; order++) {
        fixture f = {0};
        gw_sample_psi(&f.psi, order, &rng, NULL, NULL);
        index_psi(&f);
        const size_t count = f.psi.starts.count;
        uint32_t next = 0;
        for (size_t gap = 1; gap < count; gap++) {
            for (size_t i = 0; i + gap < count; i++) {
                uint32_t r = f.psi.starts.items[i];
                for (uint32_t k = 0; k < f.cycles.lengths.items[i];
                     k++, r = gw_cover_next(&f.psi.cover, r)) {
                    if (f.cycles.of[gw_gamma_size(order) - r] == i + gap) {
                        assert_int_equal(gw_pairs_find(&f.pairs, r), next);
                        assert_int_equal(f.pairs.r[next++], r);
                    }
                }
            }
        }
        assert_int_equal(next, f.pairs.edges);
        for (uint32_t i = 0; i < f.pairs.count; i++) {
            assert_int_equal(
                gw_cover_together(&f.psi.cover, f.pairs.r[i], gw_gamma_size(order) - f.pairs.r[i]),
                i >= f.pairs.edges);
        }
        clear(&f);
    }
}

TEST(cycles_found_from_the_joins_are_those_found_by_walking)
{
    gw_rng rng = gw_rng_seeded(15);
    size_t joined = 0;
    for (uint32_t round = 0; round < 300; round++) {
        fixture f = {0};
        gw_cover cover = {0};
        gw_cycles quick = {0};
        gw_cycles walked = {0};
        gw_sample_psi(&f.psi, 4 + round % 6, &rng, NULL, NULL);
        index_psi(&f);
        gw_cover_copy(&cover, &f.psi.cover);
        size_t flips = 0;
        for (uint32_t i = gw_rng_below(&rng, f.pairs.edges);
             i < f.pairs.count && flips <= round % 3; i += 1 + gw_rng_below(&rng, f.pairs.edges)) {
            gw_cover_flip(&cover, f.pairs.r[i]);
            flips++;
        }
        gw_cover_cycles(&walked, &cover, &f.psi.starts, NULL, NULL);
        const bool only_joins = walked.starts.count + flips == f.psi.starts.count;
        assert_int_equal(gw_cycles_after_joins(&quick, &cover, &f.psi.cover, &f.cycles),
                         only_joins);
        if (only_joins) {
            assert_int_equal(quick.starts.count, walked.starts.count);
            assert_memory_equal(quick.starts.items, walked.starts.items, 4 * walked.starts.count);
            assert_memory_equal(quick.lengths.items, walked.lengths.items, 4 * walked.starts.count);
            assert_memory_equal(quick.of, walked.of, (size_t)4 << cover.order);
            joined += flips > 1;
        }
        gw_cover_clear(&cover);
        gw_cycles_clear(&quick);
        gw_cycles_clear(&walked);
        clear(&f);
    }
    assert_true(joined > 10);
}

TEST(names_run_from_a_to_z_and_on)
{
    assert_string_equal(gw_pair_name_of(0).text, "a");
    assert_string_equal(gw_pair_name_of(25).text, "z");
    assert_string_equal(gw_pair_name_of(26).text, "aa");
    assert_string_equal(gw_pair_name_of(702).text, "aaa");
    for (uint32_t i = 0; i < 1U << 25; i = 3 * i + 1) {
        assert_int_equal(gw_pair_index_of(gw_pair_name_of(i).text), i);
    }
    assert_int_equal(gw_pair_index_of("a1"), GW_NOWHERE);
}

/* The joined cycle goes once round the cycle of r, and then once round that of its complement. */
static void check_join(const fixture *f, uint32_t r)
{
    const uint32_t s = gw_gamma_size(f->psi.cover.order) - r;
    gw_cover joined = {0};
    gw_cover_copy(&joined, &f->psi.cover);
    const bool apart = f->cycles.of[r] != f->cycles.of[s];
    assert_int_equal(gw_join_pair(&joined, r), apart);
    assert_int_equal(gw_cover_equal(&joined, &f->psi.cover), !apart);
    uint32_t at = r;
    for (uint32_t side = 0; apart && side < 2; side++) {
        const uint32_t first = side == 0 ? r : s;
        uint32_t expected = first;
        do {
            assert_int_equal(at, expected);
            at = gw_cover_next(&joined, at);
            expected = gw_cover_next(&f->psi.cover, expected);
        } while (expected != first);
    }
    assert_int_equal(at, r);
    gw_cover_clear(&joined);
}

TEST(lemma_11_joins_two_cycles_and_theorem_12_all)
{
    gw_rng rng = gw_rng_seeded(16);
    gw_vertices tree = {0};
    gw_walk cycle = {0};
    for (uint32_t round = 0; round < 60; round++) {
        const uint32_t order = 3 + round % 6;
        fixture f = {0};
        gw_sample_psi(&f.psi, order, &rng, NULL, NULL);
        index_psi(&f);
        for (uint32_t r = 1; r < gw_gamma_size(order); r++) {
            check_join(&f, r);
        }
        gw_join_all(&tree, &f.psi.cover);
        assert_int_equal(tree.count + 1, f.psi.starts.count);
        assert_true(gw_cover_walk(&cycle, &f.psi.cover, 1));
        clear(&f);
    }
    gw_numbers_clear(&tree);
    gw_walk_clear(&cycle);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tree_counts_and_lists_equal_brute_force),
        cmocka_unit_test(pairs_come_in_the_order_of_figure_3),
        cmocka_unit_test(cycles_found_from_the_joins_are_those_found_by_walking),
        cmocka_unit_test(names_run_from_a_to_z_and_on),
        cmocka_unit_test(lemma_11_joins_two_cycles_and_theorem_12_all),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
