/* The row, against x^i g mod F computed as the paper states it. */
#include "gammawalk/core/paper/generator.h"
#include "gammawalk/core/paper/row.h"
#include "support/plain.h"

/* Each place that the row fixes is the coefficient of x^arcs g mod F. */
static void check_row(const gw_row *row, uint32_t order, const gw_poly *g, size_t arcs)
{
    gw_poly shifted = {0};
    gw_generator_shift(&shifted, order, g, arcs);
    assert_int_equal(row->places.length, gw_gamma_size(order) - 1);
    for (size_t place = 0; place < row->places.length; place++) {
        assert_true(!gw_row_is_fixed(row, place) ||
                    gw_bits_get(&row->places, place) ==
                        gw_poly_coefficient(&shifted, row->places.length - 1 - place));
    }
    assert_int_equal(row->vertex, gw_generator_vertex(order, g, arcs));
    assert_false(row->is_contradictory);
    gw_bits_clear(&shifted);
}

TEST(the_rows_of_a_worked_example)
{
    gw_bits labels = bits_of("101111001010001");
    gw_walk cycle = {0};
    gw_row row = {0};
    gw_cycle_from_labels(&cycle, 4, &labels);
    gw_row_after(&row, &cycle, NULL, 2);
    assert_bits(&row.places, "10100011000010");
    gw_row_after(&row, &cycle, NULL, 3);
    assert_bits(&row.places, "10111001111011");
    assert_int_equal(row.vertex, 11);
    gw_row_clear(&row);
    gw_walk_clear(&cycle);
    gw_bits_clear(&labels);
}

/* The rows of a cycle are whole, and just one is c_H. Those of each of its beginnings agree. */
static void check_cycle(const gw_walk *cycle, void *data __attribute__((unused)))
{
    const size_t size = cycle->labels.length;
    gw_partial_poly g = {0};
    gw_poly least = {0};
    gw_poly shifted = {0};
    gw_walk part = {0};
    gw_row row = {0};
    gw_walk_generator(&g, cycle);
    gw_generator_least(&least, cycle->order, &g.values);
    for (size_t arcs = 0; arcs <= size; arcs++) {
        gw_row_after(&row, cycle, NULL, arcs);
        assert_true(gw_row_is_whole(&row));
        check_row(&row, cycle->order, &g.values, arcs);
        gw_generator_shift(&shifted, cycle->order, &g.values, arcs);
        assert_int_equal(row.is_least, gw_bits_equal(&shifted, &least));
    }
    gw_walk_copy(&part, cycle);
    for (size_t length = size - 1; length-- > 0;) {
        gw_bits_resize(&part.labels, length);
        for (size_t arcs = 0; arcs <= length; arcs++) {
            gw_row_after(&row, &part, NULL, arcs);
            check_row(&row, cycle->order, &g.values, arcs);
            assert_int_equal(row.first, length - arcs);
            assert_int_equal(gw_row_is_whole(&row), length + cycle->order >= size - 1);
        }
    }
    gw_row_clear(&row);
    gw_walk_clear(&part);
    gw_bits_clear(&g.values);
    gw_bits_clear(&least);
    gw_bits_clear(&shifted);
}

TEST(every_cycle_of_order_4_from_every_start)
{
    gw_walk start = {0};
    for (uint32_t vertex = 1; vertex <= 15; vertex++) {
        gw_walk_begin(&start, 4, vertex);
        assert_int_equal(plain_completions(&start, check_cycle, NULL), 16);
    }
    gw_walk_clear(&start);
}

TEST(a_given_generator_fixes_every_place)
{
    gw_rng rng = gw_rng_seeded(20);
    gw_walk walk = {0};
    gw_row row = {0};
    for (uint32_t round = 0; round < 100; round++) {
        const uint32_t order = 3 + round % 6;
        gw_poly g = random_bits(&rng, gw_gamma_size(order) - 1);
        uint32_t stop = 0;
        gw_bits_set(&g, 0, true);
        gw_poly_trim(&g);
        assert_true(gw_walk_from_generator(&walk, &stop, order, &g, NULL));
        const size_t arcs = gw_rng_below(&rng, walk.labels.length + 1);
        gw_row_after(&row, &walk, &g, arcs);
        assert_true(gw_row_is_whole(&row));
        check_row(&row, order, &g, arcs);
        gw_bits_clear(&g);
    }
    gw_row_clear(&row);
    gw_walk_clear(&walk);
}

TEST(a_row_that_no_generator_makes_still_has_its_label_and_its_vertex)
{
    gw_rng rng = gw_rng_seeded(21);
    gw_row row = {0};
    size_t contradictions = 0;
    for (size_t round = 0; round < 300; round++) {
        gw_walk walk = random_walk(&rng, 4, 13);
        for (size_t arcs = 0; arcs < walk.labels.length; arcs++) {
            gw_row_after(&row, &walk, NULL, arcs);
            assert_int_equal(gw_bits_get(&row.places, 0), gw_bits_get(&walk.labels, arcs));
            for (size_t power = 0; power < 4; power++) {
                assert_int_equal(gw_bits_get(&row.places, 13 - power), (row.vertex >> power) & 1U);
            }
            assert_true(!row.is_contradictory || plain_completions(&walk, NULL, NULL) == 0);
            contradictions += row.is_contradictory;
        }
        gw_walk_clear(&walk);
    }
    assert_true(contradictions > 0);
    gw_row_clear(&row);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_rows_of_a_worked_example),
        cmocka_unit_test(every_cycle_of_order_4_from_every_start),
        cmocka_unit_test(a_given_generator_fixes_every_place),
        cmocka_unit_test(a_row_that_no_generator_makes_still_has_its_label_and_its_vertex),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
