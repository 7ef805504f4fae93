#include "support/check.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/core/paper/minpoly.h"
#include "gammawalk/core/registers/sequence.h"
#include "gammawalk/core/search/census.h"
#include "gammawalk/core/search/find.h"
#include "core/search/shuffle.h"
#include "core/search/tally.h"

static void assert_modified(const gw_bits *labels)
{
    gw_sequence sequence = {0};
    gw_sequence_recognise(&sequence, labels);
    assert_int_equal(sequence.kind, GW_KIND_MODIFIED);
    gw_sequence_clear(&sequence);
}

static void assert_meets(const gw_walk *cycle, const gw_goal *goal)
{
    assert_int_equal(cycle->order, goal->order);
    assert_int_equal(cycle->start, gw_gamma_size(goal->order));
    assert_int_equal(gw_walk_end(cycle), cycle->start);
    assert_modified(&cycle->labels);
    gw_poly f = {0};
    assert_true(gw_period_minpoly(&f, &cycle->labels, NULL, NULL));
    assert_true(goal->minpoly != NULL ? gw_bits_equal(&f, goal->minpoly)
                                      : f.length == goal->span + 1);
    gw_bits_clear(&f);
}

static void assert_witnessed(const gw_walk *cycle)
{
    gw_poly d = {0};
    gw_poly f = {0};
    gw_poly g = {0};
    assert_true(gw_minpoly_of_cycle(&d, &f, cycle, NULL, NULL));
    gw_minpoly_witness(&g, cycle, &d);
    assert_true(gw_minpoly_is_witness(cycle->order, &g, &f));
    gw_bits_clear(&d);
    gw_bits_clear(&f);
    gw_bits_clear(&g);
}

typedef struct {
    const gw_goal *goal;
    gw_tally seen;
} listing;

static bool check_listed(void *data, const gw_walk *cycle, const gw_poly *minpoly)
{
    listing *const l = data;
    assert_meets(cycle, l->goal);
    assert_meets(cycle, &(gw_goal){cycle->order, 0, minpoly, false});
    assert_witnessed(cycle);
    assert_int_equal(++*gw_tally_at(&l->seen, cycle->labels.words[0]), 1);
    return true;
}

/* Lists the goal's cycles, checks each, and returns how many there are. */
static uint64_t list_all(const gw_goal *goal)
{
    listing l = {.goal = goal};
    gw_finding finding = {0};
    assert_true(gw_find_all(&finding, goal, 1, &(gw_job){.threads = 3}, NULL));
    assert_true(gw_find_list(&finding, goal, check_listed, &l, NULL, NULL));
    const uint64_t count = finding.count;
    assert_int_equal(l.seen.used, count);
    gw_finding_clear(&finding);
    gw_tally_clear(&l.seen);
    return count;
}

TEST(every_span_and_polynomial_of_the_census_is_found_and_no_other)
{
    gw_walk empty = {0};
    gw_census census = {0};
    gw_finding finding = {0};
    for (uint32_t order = 3; order <= 5; order++) {
        gw_walk_begin(&empty, order, 1);
        assert_true(gw_census_exact(&census, &empty, NULL, NULL));
        for (uint32_t span = 0; span <= 1U << order; span++) {
            const gw_goal goal = {order, span, NULL, false};
            assert_true(gw_find_all(&finding, &goal, 1, NULL, NULL));
            assert_int_equal(finding.count, gw_census_count(&census, span));
            assert_true(gw_find(&finding, &goal, 0, 1, NULL, NULL));
            assert_int_equal(finding.count, gw_census_count(&census, span) > 0);
            if (finding.count > 0) {
                assert_meets(&finding.cycle, &goal);
            }
        }
        for (size_t i = 0; i < census.minpoly_count; i++) {
            assert_int_equal(list_all(&(gw_goal){order, 0, &census.minpolys[i].minpoly, false}),
                             census.minpolys[i].count);
        }
    }
    gw_finding_clear(&finding);
    gw_census_clear(&census);
    gw_walk_clear(&empty);
}

TEST(a_rare_span_of_order_6_is_listed_with_its_mirror_images)
{
    assert_int_equal(list_all(&(gw_goal){6, 35, NULL, false}), 62);
}

/* The search of order 6 meets only one of each two mirror images. */
TEST(a_polynomial_of_order_6_and_its_reciprocal_are_both_found)
{
    gw_finding finding = {0};
    gw_poly f = poly_of("1000011");
    for (uint32_t turn = 0; turn < 2; turn++) {
        const gw_goal goal = {6, 0, &f, false};
        assert_true(gw_find(&finding, &goal, 0, 1, NULL, NULL));
        assert_meets(&finding.cycle, &goal);
        gw_poly_reciprocal(&f, &f);
    }
    gw_finding_clear(&finding);
    gw_bits_clear(&f);
}

TEST(none_is_proved_for_a_product_of_two_quintics)
{
    gw_poly f = poly_of("100101");
    gw_poly other = poly_of("101001");
    gw_poly_mul(&f, &f, &other);
    gw_finding finding = {0};
    assert_true(gw_find(&finding, &(gw_goal){5, 0, &f, false}, 0, 1, NULL, NULL));
    assert_int_equal(finding.method, GW_FIND_EXHAUSTIVE);
    assert_int_equal(finding.count, 0);
    gw_finding_clear(&finding);
    gw_bits_clear(&f);
    gw_bits_clear(&other);
}

static void check_obstacle(const gw_goal *goal, gw_obstacle_kind kind, const char *factor,
                           uint32_t period)
{
    gw_finding finding = {0};
    assert_true(gw_find(&finding, goal, 0, 1, NULL, NULL));
    assert_int_equal(finding.method, GW_FIND_RULED_OUT);
    assert_int_equal(finding.count, 0);
    assert_int_equal(finding.obstacle.kind, kind);
    assert_int_equal(finding.obstacle.period, period);
    if (factor != NULL) {
        assert_poly(&finding.obstacle.factor, factor);
    }
    gw_finding_clear(&finding);
}

TEST(a_span_that_cannot_be_is_ruled_out)
{
    check_obstacle(&(gw_goal){4, 0, NULL, false}, GW_OBSTACLE_SPAN_LOW, NULL, 0);
    check_obstacle(&(gw_goal){6, 5, NULL, false}, GW_OBSTACLE_SPAN_LOW, NULL, 0);
    check_obstacle(&(gw_goal){4, 15, NULL, false}, GW_OBSTACLE_SPAN_HIGH, NULL, 0);
    check_obstacle(&(gw_goal){26, UINT64_MAX, NULL, false}, GW_OBSTACLE_SPAN_HIGH, NULL, 0);
    check_obstacle(&(gw_goal){4, 13, NULL, false}, GW_OBSTACLE_SPAN_SUM, NULL, 0); /* needs d = 1 */
    check_obstacle(&(gw_goal){24, (1 << 24) - 3, NULL, false}, GW_OBSTACLE_SPAN_SUM, NULL, 0);
}

TEST(a_polynomial_that_cannot_be_is_ruled_out)
{
    static const struct {
        uint32_t order;
        gw_obstacle_kind kind;
        const char *f;
        const char *factor;
        uint32_t period;
    } cases[] = {
        {4, GW_OBSTACLE_SPAN_LOW, "1", NULL, 0},
        {4, GW_OBSTACLE_SPAN_HIGH, "1000000000000001", NULL, 0},
        {4, GW_OBSTACLE_FOREIGN, "11", "11", 0},
        {4, GW_OBSTACLE_FOREIGN, "1011", "1011", 0},
        {4, GW_OBSTACLE_PERIOD, "111", NULL, 3},
        {4, GW_OBSTACLE_FOREIGN, "100110", "10", 0},
        {4, GW_OBSTACLE_FOREIGN, "110101", "11", 0},
        {4, GW_OBSTACLE_FOREIGN, "100101", "100101", 0},
        {4, GW_OBSTACLE_FOREIGN, "1111111", "1011", 0},
        {4, GW_OBSTACLE_REPEATED, "100000101", "10011", 0},
        {4, GW_OBSTACLE_PERIOD, "11111", NULL, 5},
        {6, GW_OBSTACLE_PERIOD, "1001001", NULL, 9},
        {6, GW_OBSTACLE_PERIOD, "1111111", NULL, 7},
        {8, GW_OBSTACLE_PERIOD, "100011011", NULL, 51},
    };
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        gw_poly f = poly_of(cases[i].f);
        check_obstacle(&(gw_goal){cases[i].order, 0, &f, false}, cases[i].kind, cases[i].factor,
                       cases[i].period);
        gw_bits_clear(&f);
    }
    gw_poly f = {0};
    gw_poly_all_ones(&f, 1365);
    check_obstacle(&(gw_goal){12, 0, &f, false}, GW_OBSTACLE_PERIOD, NULL, 1365);
    gw_poly_all_ones(&f, 1367);
    check_obstacle(&(gw_goal){12, 0, &f, false}, GW_OBSTACLE_NO_DIVISOR, NULL, 0);
    gw_bits_clear(&f);
}

TEST(the_least_and_greatest_spans_are_found_at_every_order)
{
    gw_finding finding = {0};
    for (uint32_t order = 4; order <= 17; order++) {
        for (uint32_t greatest = 0; greatest < 2; greatest++) {
            const gw_goal goal = {order, greatest ? gw_span_greatest(order) : order, NULL, false};
            assert_true(gw_find(&finding, &goal, order, 1, NULL, NULL));
            assert_int_equal(finding.count, 1);
            assert_meets(&finding.cycle, &goal);
            if (order <= 10 || !greatest) {
                assert_witnessed(&finding.cycle);
            }
        }
    }
    gw_finding_clear(&finding);
}

TEST(above_order_6_a_polynomial_comes_from_its_register_or_by_chance)
{
    gw_finding finding = {0};
    gw_poly primitive = poly_of("10001001");
    gw_poly f = {0};
    assert_true(gw_find(&finding, &(gw_goal){7, 0, &primitive, false}, 0, 1, NULL, NULL));
    assert_int_equal(finding.method, GW_FIND_REGISTER);
    assert_meets(&finding.cycle, &(gw_goal){7, 0, &primitive, false});

    gw_poly_all_ones(&f, 127);
    gw_poly_divrem(&f, NULL, &f, &primitive);
    assert_true(gw_find(&finding, &(gw_goal){7, 0, &f, false}, 1, 1, NULL, NULL));
    assert_int_equal(finding.method, GW_FIND_RANDOM);
    assert_meets(&finding.cycle, &(gw_goal){7, 0, &f, false});
    assert_witnessed(&finding.cycle);

    gw_error error;
    assert_false(gw_find_all(&finding, &(gw_goal){7, 0, &f, false}, 1, NULL, &error));
    assert_int_equal(error.fault, GW_LIMIT);
    gw_finding_clear(&finding);
    gw_bits_clear(&primitive);
    gw_bits_clear(&f);
}

/* The budget rests on each try being nearly a fresh draw, also where F has many small factors. */
TEST(the_tries_for_the_greatest_span_follow_the_heuristic)
{
    enum { SEEDS = 300 };
    gw_finding finding = {0};
    uint64_t tried = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        assert_true(gw_find(&finding, &(gw_goal){12, 4094, NULL, false}, seed, 1, NULL, NULL));
        assert_int_equal(finding.count, 1);
        tried += finding.tried;
    }
    assert_between(tried, 0.85 * SEEDS / gw_span_heuristic(12),
                   1.15 * SEEDS / gw_span_heuristic(12));
    gw_finding_clear(&finding);
}

TEST(shuffling_reaches_every_cycle_of_order_5_and_nothing_else)
{
    gw_finding finding = {0};
    gw_walk cycle = {0};
    gw_tally seen = {0};
    gw_rng rng = gw_rng_seeded(1);
    assert_true(gw_find(&finding, &(gw_goal){5, 5, NULL, false}, 0, 1, NULL, NULL));
    for (uint32_t i = 0; i < 100000 && seen.used < 2048; i++) {
        gw_shuffle_labels(&finding.cycle.labels, 5, &rng);
        assert_modified(&finding.cycle.labels);
        gw_cycle_from_labels(&cycle, 5, &finding.cycle.labels);
        gw_cycle_restart(&cycle, 31);
        ++*gw_tally_at(&seen, cycle.labels.words[0]);
    }
    assert_int_equal(seen.used, 2048);
    gw_tally_clear(&seen);
    gw_walk_clear(&cycle);
    gw_finding_clear(&finding);
}

TEST(a_search_can_be_stopped)
{
    gw_finding finding = {0};
    for (uint32_t order = 6; order <= 9; order++) {
        int64_t ticks = 3;
        gw_error error;
        assert_false(gw_find(&finding, &(gw_goal){order, 4 * order, NULL, false}, 1, 1,
                             &(gw_job){count_down, &ticks, 2}, &error));
        assert_int_equal(error.fault, GW_STOPPED);
    }
    gw_finding_clear(&finding);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_span_and_polynomial_of_the_census_is_found_and_no_other),
        cmocka_unit_test(a_rare_span_of_order_6_is_listed_with_its_mirror_images),
        cmocka_unit_test(a_polynomial_of_order_6_and_its_reciprocal_are_both_found),
        cmocka_unit_test(none_is_proved_for_a_product_of_two_quintics),
        cmocka_unit_test(a_span_that_cannot_be_is_ruled_out),
        cmocka_unit_test(a_polynomial_that_cannot_be_is_ruled_out),
        cmocka_unit_test(the_least_and_greatest_spans_are_found_at_every_order),
        cmocka_unit_test(above_order_6_a_polynomial_comes_from_its_register_or_by_chance),
        cmocka_unit_test(the_tries_for_the_greatest_span_follow_the_heuristic),
        cmocka_unit_test(shuffling_reaches_every_cycle_of_order_5_and_nothing_else),
        cmocka_unit_test(a_search_can_be_stopped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
