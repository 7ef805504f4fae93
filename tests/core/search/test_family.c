/* Each family's census against one made by brute force, on covers and plain bits. */
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/core/paper/join.h"
#include "gammawalk/core/registers/sequence.h"
#include "gammawalk/core/search/census.h"
#include "gammawalk/core/search/completion.h"
#include "gammawalk/core/search/sample.h"
#include "support/plain.h"

#include <math.h>
#include <stdlib.h>

enum { MEMBERS_MAX = 4096 };

/* Every member of a family, each once, from the family's start. */
typedef struct {
    gw_walk cycles[MEMBERS_MAX];
    size_t count;
} members;

static size_t index_of(const members *all, const gw_walk *cycle)
{
    size_t i = 0;
    while (i < all->count && !gw_walk_equal(&all->cycles[i], cycle)) {
        i++;
    }
    return i;
}

static void add_member(const gw_walk *cycle, void *data)
{
    members *const all = data;
    if (index_of(all, cycle) == all->count) {
        assert_true(all->count < MEMBERS_MAX);
        gw_walk_copy(&all->cycles[all->count++], cycle);
    }
}

static void add_joinings(members *all, gw_cover *cover, uint32_t start, uint32_t first)
{
    gw_walk cycle = {0};
    const bool whole = gw_cover_walk(&cycle, cover, start);
    if (whole) {
        add_member(&cycle, all);
    }
    for (uint32_t r = first; !whole && r < gw_gamma_half(cover->order); r++) {
        if (gw_join_pair(cover, r)) {
            add_joinings(all, cover, start, r + 1);
            gw_cover_flip(cover, r);
        }
    }
    gw_walk_clear(&cycle);
}

static members *brute_force(gw_family *family)
{
    members *const all = gw_alloc(1, sizeof *all);
    if (family->kind == GW_FAMILY_TREES) {
        add_joinings(all, &family->cover, family->walk.start, 1);
    } else if (family->kind == GW_FAMILY_NEIGHBOURS) {
        gw_psi psi = {0};
        gw_psi_from_walk(&psi, &family->walk);
        for (uint32_t r = 1; r < gw_gamma_half(family->walk.order); r++) {
            gw_cover_flip(&psi.cover, r);
            add_joinings(all, &psi.cover, family->walk.start, r + 1);
            gw_cover_flip(&psi.cover, r);
        }
        gw_psi_clear(&psi);
    } else {
        plain_completions(&family->walk, add_member, all);
    }
    return all;
}

static void free_members(members *all)
{
    for (size_t i = 0; i < all->count; i++) {
        gw_walk_clear(&all->cycles[i]);
    }
    gw_free(all);
}

static void minpoly_of(gw_poly *f, const gw_walk *cycle, bool plain)
{
    gw_bits bits = {0};
    if (plain) {
        gw_sequence_de_bruijn(&bits, cycle);
    } else {
        gw_bits_copy(&bits, &cycle->labels);
    }
    gw_period_minpoly_gcd(f, &bits);
    gw_bits_clear(&bits);
}

static void check_counts(const gw_census *census, const members *all)
{
    uint64_t *const by_poly = gw_alloc(census->minpoly_count, sizeof *by_poly);
    uint64_t *const by_row = gw_alloc(census->span_count + 1, sizeof *by_row);
    gw_poly f = {0};
    assert_int_equal(census->total, all->count);
    for (size_t i = 0; i < all->count; i++) {
        minpoly_of(&f, &all->cycles[i], census->plain);
        by_row[gw_census_row_of(census, (uint32_t)gw_poly_degree(&f))]++;
        for (size_t k = 0; k < census->minpoly_count; k++) {
            by_poly[k] += gw_bits_equal(&census->minpolys[k].minpoly, &f);
        }
    }
    uint64_t total = 0;
    for (size_t k = 0; k < census->minpoly_count; k++) {
        assert_int_equal(census->minpolys[k].count, by_poly[k]);
        total += by_poly[k];
    }
    assert_int_equal(total, all->count);
    for (size_t row = 0; row < census->span_count; row++) {
        assert_int_equal(census->spans[row].count, by_row[row]);
    }
    gw_bits_clear(&f);
    gw_free(by_poly);
    gw_free(by_row);
}

/* Counts how often each member is listed, and holds the first of each row to its span. */
static void tally_listed(uint32_t *times, const gw_census *census, const members *all)
{
    gw_walk cycle = {0};
    gw_poly f = {0};
    for (size_t row = 0; row < census->span_count; row++) {
        assert_int_equal(gw_census_listed(census, row),
                         GW_MIN(census->spans[row].count, gw_census_listed_max(census->order)));
        for (size_t i = gw_census_listed(census, row); i-- > 0;) {
            gw_census_cycle(&cycle, census, row, i);
            assert_true(index_of(all, &cycle) < all->count);
            times[index_of(all, &cycle)]++;
        }
        minpoly_of(&f, &cycle, census->plain);
        assert_int_equal(gw_poly_degree(&f), census->spans[row].span);
    }
    gw_walk_clear(&cycle);
    gw_bits_clear(&f);
}

static gw_census take(const gw_family *family, gw_census_plan plan)
{
    gw_census one = {0};
    gw_census three = {0};
    assert_true(gw_census_take(&one, family, plan, NULL, NULL));
    assert_true(gw_census_take(&three, family, plan, &(gw_job){.threads = 3}, NULL));
    assert_int_equal(one.span_count, three.span_count);
    assert_int_equal(one.minpoly_count, three.minpoly_count);
    for (size_t row = 0; row < one.span_count; row++) {
        assert_int_equal(one.spans[row].count, three.spans[row].count);
        assert_true(gw_bits_equal(&one.listed[row], &three.listed[row]));
    }
    gw_census_clear(&three);
    return one;
}

static void check_family(gw_family *family)
{
    members *const all = brute_force(family);
    for (uint32_t plain = 0; plain < 2; plain++) {
        uint32_t times[MEMBERS_MAX] = {0};
        gw_census census = take(family, (gw_census_plan){.plain = plain, .lists = true});
        check_counts(&census, all);
        tally_listed(times, &census, all);
        for (size_t i = 0; i < all->count; i++) {
            assert_between(times[i], 0, 1);
        }
        gw_census_clear(&census);
    }
    free_members(all);
}

static gw_family random_neighbours(gw_rng *rng, uint32_t order)
{
    gw_family family = {.kind = GW_FAMILY_NEIGHBOURS};
    gw_walk_begin(&family.walk, order, 1 + (uint32_t)gw_rng_below(rng, gw_gamma_size(order)));
    gw_sample_finish(&family.walk, rng, NULL, NULL);
    return family;
}

/* A random cycle with so many random flips. */
static gw_family random_trees(gw_cycles *cycles, gw_rng *rng, uint32_t order, uint32_t flips)
{
    gw_family family = random_neighbours(rng, order);
    gw_psi psi = {0};
    gw_psi_from_walk(&psi, &family.walk);
    while (flips-- > 0) {
        gw_cover_flip(&psi.cover, 1 + (uint32_t)gw_rng_below(rng, gw_gamma_size(order) - 1));
    }
    gw_cover_cycles(cycles, &psi.cover, &psi.starts, NULL, NULL);
    gw_cover_copy(&family.cover, &psi.cover);
    gw_walk_begin(&family.walk, order, psi.starts.items[0]);
    gw_psi_clear(&psi);
    family.kind = GW_FAMILY_TREES;
    family.cycles = cycles;
    return family;
}

TEST(neighbours_are_the_distinct_cycles_a_split_and_a_join_away)
{
    gw_rng rng = gw_rng_seeded(1);
    for (uint32_t i = 0; i < 10; i++) {
        gw_family family = random_neighbours(&rng, 3 + i / 2);
        check_family(&family);
        gw_family_clear(&family);
    }
}

TEST(trees_are_the_ways_to_finish_joining)
{
    gw_rng rng = gw_rng_seeded(2);
    for (uint32_t order = 3; order <= 9; order++) {
        for (uint32_t flips = 0; flips < (order <= 6 ? 6 : 2); flips++) {
            gw_cycles cycles = {0};
            gw_family family = random_trees(&cycles, &rng, order, flips);
            check_family(&family);
            gw_family_clear(&family);
            gw_cycles_clear(&cycles);
        }
    }
}

TEST(completions_are_counted_at_any_order)
{
    gw_rng rng = gw_rng_seeded(3);
    for (uint32_t order = 4; order <= 10; order++) {
        gw_family family = random_neighbours(&rng, order);
        family.kind = GW_FAMILY_COMPLETIONS;
        for (uint64_t count = 0; count < 12 && family.walk.labels.length > 4;) {
            check_family(&family);
            gw_bits_resize(&family.walk.labels, family.walk.labels.length - order);
            char *const text = gw_completion_count(&family.walk);
            count = strtoull(text, NULL, 10);
            gw_free(text);
        }
        check_family(&family);
        gw_family_clear(&family);
    }
}

/* Pearson's test, at about four standard deviations. */
static void check_uniform(gw_family *family)
{
    enum { DRAWS = 2000 };
    members *const all = brute_force(family);
    uint32_t times[MEMBERS_MAX] = {0};
    gw_census census = take(family, (gw_census_plan){.draws = DRAWS, .seed = 4, .lists = true});
    tally_listed(times, &census, all);
    const double count = (double)all->count;
    double deviation = 0;
    for (size_t i = 0; i < all->count; i++) {
        deviation += pow(times[i] - DRAWS / count, 2) / (DRAWS / count);
    }
    assert_true(count > 5);
    assert_true(deviation < count + 4 * sqrt(2 * count));
    gw_census_clear(&census);
    free_members(all);
    gw_family_clear(family);
}

TEST(a_sample_is_uniform_whatever_the_threads)
{
    gw_rng rng = gw_rng_seeded(5);
    gw_cycles cycles = {0};
    gw_family family = random_neighbours(&rng, 6);
    check_uniform(&family);
    family = random_trees(&cycles, &rng, 6, 3);
    check_uniform(&family);
    gw_cycles_clear(&cycles);
}

TEST(a_stop_leaves_the_census_as_it_was)
{
    gw_rng rng = gw_rng_seeded(6);
    gw_cycles cycles[2] = {0};
    gw_family families[] = {random_neighbours(&rng, 9), random_neighbours(&rng, 9),
                            random_trees(&cycles[0], &rng, 6, 1),
                            random_trees(&cycles[1], &rng, 9, 1)};
    families[0].kind = GW_FAMILY_COMPLETIONS;
    for (size_t i = 0; i < GW_COUNT(families); i++) {
        for (uint64_t draws = 0; draws < 2; draws++) {
            gw_census census = {0};
            gw_error error = {0};
            assert_false(gw_census_take(&census, &families[i], (gw_census_plan){.draws = draws},
                                        &(gw_job){.tick = stop_at_once, .threads = 1}, &error));
            assert_int_equal(error.fault, GW_STOPPED);
            assert_int_equal(census.order, 0);
        }
        gw_family_clear(&families[i]);
    }
    gw_cycles_clear(&cycles[0]);
    gw_cycles_clear(&cycles[1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(neighbours_are_the_distinct_cycles_a_split_and_a_join_away),
        cmocka_unit_test(trees_are_the_ways_to_finish_joining),
        cmocka_unit_test(completions_are_counted_at_any_order),
        cmocka_unit_test(a_sample_is_uniform_whatever_the_threads),
        cmocka_unit_test(a_stop_leaves_the_census_as_it_was),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
