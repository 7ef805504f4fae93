#include "support/check.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/lowspan/directed.h"
#include "gammawalk/core/paper/spans.h"
#include "gammawalk/core/search/sample.h"
#include "core/lowspan/directed_orderings.h"

static gw_bits random_labels(uint32_t order)
{
    gw_rng rng = gw_rng_seeded(order);
    gw_walk walk = {0};
    gw_walk_begin(&walk, order, 1);
    assert_true(gw_sample_finish(&walk, &rng, NULL, NULL));
    return walk.labels;
}

static void assert_meets(const gw_bits *labels, const gw_goal *goal)
{
    gw_walk cycle = {0};
    gw_poly f = {0};
    assert_int_equal(labels->length, gw_gamma_size(goal->order));
    gw_cycle_from_labels(&cycle, goal->order, labels);
    assert_true(gw_goal_check(&f, goal, &cycle, NULL, NULL));
    gw_walk_clear(&cycle);
    gw_bits_clear(&f);
}

static gw_bits found_for(const gw_goal *goal, uint32_t threads)
{
    gw_bits labels = random_labels(goal->order);
    assert_true(gw_directed_is_worth_trying(goal, 1));
    assert_true(gw_directed_search(&labels, goal, 1, 1, &(gw_job){.threads = threads}, NULL));
    assert_meets(&labels, goal);
    return labels;
}

/* With two, four and eight pieces, and with and without factors of a lower degree than n. */
TEST(spans_beyond_sampling_are_found)
{
    static const uint32_t cases[][2] = {{8, 200}, {9, 459}, {10, 965}};
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        gw_bits labels = found_for(&(gw_goal){.order = cases[i][0], .span = cases[i][1]}, 1);
        gw_bits_clear(&labels);
    }
}

TEST(the_threads_do_not_change_the_result)
{
    const gw_goal goal = {.order = 7, .span = 77};
    gw_bits alone = found_for(&goal, 1);
    gw_bits shared = found_for(&goal, 3);
    assert_true(gw_bits_equal(&alone, &shared));
    gw_bits_clear(&alone);
    gw_bits_clear(&shared);
}

TEST(a_polynomial_is_found)
{
    gw_poly f = {0};
    gw_poly d = {0};
    gw_poly_all_ones(&f, 127);
    gw_poly_set_word(&d, 0x124dbf93);
    gw_poly_divrem(&f, NULL, &f, &d);
    gw_bits labels = found_for(&(gw_goal){.order = 7, .minpoly = &f}, 1);
    gw_bits_clear(&labels);
    gw_bits_clear(&f);
    gw_bits_clear(&d);
}

/* With the record of each place a one at that place, a record is the labels themselves. */
TEST(each_ordering_of_a_piece_differs_gives_a_cycle_and_has_its_record)
{
    gw_bits labels = random_labels(7);
    gw_rng rng = gw_rng_seeded(1);
    gw_meter meter = {.limit = UINT64_MAX};
    gw_pieces pieces;
    gw_pieces_init(&pieces, 7, &labels, 2);
    gw_pieces_anneal(&pieces, 0, 50, &rng, &meter);
    gw_pieces_anneal(&pieces, 14, 500, &rng, &meter);
    gw_block units[127] = {0};
    for (uint32_t place = 0; place < 127; place++) {
        units[place][place / 8] = (uint8_t)(1U << place % 8);
    }
    gw_orderings *const orderings = gw_orderings_new(units);
    gw_records list;
    gw_records_init(&list, 1, 100);
    for (uint32_t i = 0; i < 2; i++) {
        const gw_piece piece = gw_pieces_get(&pieces, i);
        gw_orderings_list(&list, orderings, piece, &meter);
        assert_int_equal(list.count, list.limit);
        for (uint32_t k = 0; k < list.count; k++) {
            gw_orderings_write(&labels, orderings, piece, list, k, &meter);
            for (uint32_t place = piece.place; place < piece.place + piece.length; place++) {
                assert_int_equal(gw_record_bits(&list.items[k], (gw_bit_range){place, 1}),
                                 gw_bits_get(&labels, place));
            }
            for (uint32_t earlier = 0; earlier < k; earlier++) {
                assert_memory_not_equal(&list.items[earlier], &list.items[k], sizeof(gw_block));
            }
            if (i == 1) {
                assert_meets(&labels, &(gw_goal){.order = 7, .any = true});
            }
        }
    }
    gw_records_clear(&list);
    gw_orderings_free(orderings);
    gw_pieces_clear(&pieces);
    gw_bits_clear(&labels);
}

TEST(every_span_from_the_reach_up_is_worth_trying_and_a_far_lower_one_is_not)
{
    assert_int_equal(gw_directed_reach(7), 70);
    assert_int_equal(gw_directed_reach(GW_DIRECTED_ORDER_MAX + 1), 0);
    for (uint32_t order = GW_DIRECTED_ORDER_MIN; order <= GW_DIRECTED_ORDER_MAX; order++) {
        gw_goal goal = {.order = order, .span = gw_directed_reach(order) - 5 * order};
        assert_false(gw_directed_is_worth_trying(&goal, 1));
        for (goal.span += 5 * order; goal.span <= gw_span_greatest(order); goal.span++) {
            assert_int_equal(gw_directed_is_worth_trying(&goal, 1),
                             gw_span_is_sum(order, goal.span));
        }
    }
}

TEST(the_search_can_be_stopped)
{
    gw_bits labels = random_labels(7);
    int64_t ticks = 5;
    gw_error error;
    assert_false(gw_directed_search(&labels, &(gw_goal){.order = 7, .span = 56}, 1, 1000,
                                    &(gw_job){count_down, &ticks, 2}, &error));
    assert_int_equal(error.fault, GW_STOPPED);
    gw_bits_clear(&labels);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(spans_beyond_sampling_are_found),
        cmocka_unit_test(the_threads_do_not_change_the_result),
        cmocka_unit_test(a_polynomial_is_found),
        cmocka_unit_test(each_ordering_of_a_piece_differs_gives_a_cycle_and_has_its_record),
        cmocka_unit_test(every_span_from_the_reach_up_is_worth_trying_and_a_far_lower_one_is_not),
        cmocka_unit_test(the_search_can_be_stopped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
