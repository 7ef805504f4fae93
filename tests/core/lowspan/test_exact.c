#include "support/check.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/lowspan/exact.h"
#include "gammawalk/core/paper/spans.h"
#include "gammawalk/core/search/census.h"
#include "core/lowspan/exact_balance.h"
#include "core/lowspan/exact_components.h"

/* Searches, checks each cycle, and returns how many there are. */
static uint64_t count_cycles(uint64_t *polynomials, const gw_goal *goal)
{
    gw_cycle_set set = {0};
    gw_poly f = {0};
    assert_true(gw_exact_search(&set, polynomials, goal, NULL, NULL));
    for (size_t i = 0; i < set.count; i++) {
        assert_true(gw_goal_check(&f, goal, &set.cycles[i], NULL, NULL));
        assert_int_equal(set.cycles[i].start, gw_gamma_size(goal->order));
        for (size_t k = 0; k < i; k++) {
            assert_false(gw_walk_equal(&set.cycles[k], &set.cycles[i]));
        }
    }
    const uint64_t count = set.count;
    gw_cycle_set_clear(&set);
    gw_bits_clear(&f);
    return count;
}

static uint64_t count_of_span(uint32_t order, uint64_t span)
{
    uint64_t polynomials = 0;
    return count_cycles(&polynomials, &(gw_goal){.order = order, .span = span});
}

static uint64_t count_of_minpoly(uint32_t order, const gw_poly *f)
{
    uint64_t polynomials = 0;
    return count_cycles(&polynomials, &(gw_goal){.order = order, .minpoly = f});
}

static uint64_t census_count_of(const gw_census *census, const gw_poly *f)
{
    for (size_t i = 0; i < census->minpoly_count; i++) {
        if (gw_bits_equal(&census->minpolys[i].minpoly, f)) {
            return census->minpolys[i].count;
        }
    }
    return 0;
}

/* Tries every divisor of F with a degree from n to `most`. */
static void check_divisors(const gw_census *census, uint32_t order, uint32_t most)
{
    gw_poly f = {0};
    gw_factors all = {0};
    gw_poly_all_ones(&f, gw_gamma_size(order));
    gw_poly_factor(&all, &f);
    for (uint32_t choice = 1; choice < 1U << all.count; choice++) {
        gw_poly_set_word(&f, 1);
        for (uint32_t left = choice; left != 0; left &= left - 1) {
            gw_poly_mul(&f, &f, &all.factors[__builtin_ctz(left)]);
        }
        if (gw_poly_degree(&f) >= order && gw_poly_degree(&f) <= most) {
            assert_int_equal(count_of_minpoly(order, &f), census_count_of(census, &f));
        }
    }
    gw_factors_clear(&all);
    gw_bits_clear(&f);
}

TEST(both_methods_agree_with_the_census)
{
    gw_walk empty = {0};
    gw_census census = {0};
    for (uint32_t order = 3; order <= 6; order++) {
        const uint32_t most = order < 6 ? gw_span_greatest(order) : 27;
        gw_walk_begin(&empty, order, 1);
        assert_true(gw_census_exact(&census, &empty, NULL, NULL));
        for (uint32_t span = order; span <= most; span++) {
            assert_int_equal(count_of_span(order, span), gw_census_count(&census, span));
        }
        check_divisors(&census, order, order < 6 ? most : 20);
    }
    for (size_t i = 0; i < census.minpoly_count; i++) {
        const gw_poly *const f = &census.minpolys[i].minpoly;
        if (gw_poly_degree(f) <= 27) {
            assert_int_equal(count_of_minpoly(6, f), census.minpolys[i].count);
        }
    }
    gw_census_clear(&census);
    gw_walk_clear(&empty);
}

/* There is one m-sequence for each primitive polynomial (OEIS A011260). */
TEST(span_n_gives_every_m_sequence)
{
    static const uint64_t primitives[] = {18, 16, 48, 60, 176};
    for (uint32_t i = 0; i < GW_COUNT(primitives); i++) {
        assert_int_equal(count_of_span(7 + i, 7 + i), primitives[i]);
    }
    gw_poly f = poly_of("1000010001");
    assert_int_equal(count_of_minpoly(9, &f), 1);
    gw_bits_clear(&f);
}

TEST(order_7_has_8_cycles_of_span_28_and_each_method_finds_them)
{
    gw_cycle_set set = {0};
    gw_poly f = {0};
    uint64_t polynomials = 0;
    const gw_goal goal = {.order = 7, .span = 28};
    assert_true(gw_exact_search(&set, &polynomials, &goal, &(gw_job){.threads = 2}, NULL));
    assert_int_equal(set.count, 8);
    assert_int_equal(polynomials, 3060);
    uint32_t known = 0;
    for (size_t i = 0; i < set.count; i++) {
        assert_true(gw_goal_check(&f, &goal, &set.cycles[i], NULL, NULL));
        assert_int_equal(count_of_minpoly(7, &f), 1);
        known += f.words[0] == 0x124dbf93 || f.words[0] == 0x10d12705;
    }
    assert_int_equal(known, 2);
    gw_cycle_set_clear(&set);
    gw_bits_clear(&f);
}

TEST(the_conjecture_of_tan_xu_and_qi_holds_at_the_usual_effort)
{
    static const uint32_t orders[] = {7, 8, 9, 11};
    for (size_t i = 0; i < GW_COUNT(orders); i++) {
        for (uint32_t span = orders[i] + 1; span < 3 * orders[i]; span++) {
            assert_int_equal(gw_exact_effort(&(gw_goal){.order = orders[i], .span = span}), 1);
            assert_int_equal(count_of_span(orders[i], span), 0);
        }
    }
}

TEST(the_effort_grows_with_the_span_until_there_is_none)
{
    const uint64_t effort = gw_exact_effort(&(gw_goal){.order = 7, .span = 35});
    assert_true(effort > 1 && effort < gw_exact_effort(&(gw_goal){.order = 7, .span = 42}));
    assert_int_equal(gw_exact_effort(&(gw_goal){.order = 7, .span = 70}), UINT64_MAX);
    assert_int_equal(gw_exact_effort(&(gw_goal){.order = 20, .span = 40}), UINT64_MAX);
}

/* Rotating and squaring must make every pair of coefficients from exactly one of those listed. */
static void check_pairs(uint32_t order, const gw_factor *p, const gw_factor *q)
{
    gw_numbers pairs = {0};
    gw_bits reached = {0};
    gw_component_pairs(&pairs, order, p, q);
    gw_bits_zeros(&reached, (size_t)1 << (p->degree + q->degree));
    for (size_t i = 0; i < pairs.count; i++) {
        assert_false(gw_bits_get(&reached, pairs.items[i]));
        uint32_t a = pairs.items[i] % (1U << p->degree);
        uint32_t b = pairs.items[i] >> p->degree;
        for (uint32_t step = 1; step <= order * gw_gamma_size(order); step++) {
            const bool square = step % gw_gamma_size(order) == 0;
            gw_bits_set(&reached, b << p->degree | a, true);
            a = gw_factor_mul(p, a, square ? a : 2);
            b = gw_factor_mul(q, b, square ? b : 2);
        }
    }
    assert_int_equal(gw_bits_weight(&reached), ((1U << p->degree) - 1) * ((1U << q->degree) - 1));
    gw_bits_clear(&reached);
    gw_numbers_clear(&pairs);
}

TEST(the_factors_are_those_of_f_and_their_pairs_miss_nothing)
{
    gw_factor_table table;
    gw_poly product = poly_of("1");
    gw_poly p = {0};
    gw_factor_table_init(&table, 8);
    for (uint32_t i = 0; i < table.count; i++) {
        gw_poly_set_word(&p, table.items[i].poly);
        gw_poly_mul(&product, &product, &p);
        check_pairs(8, &table.items[i], &table.items[(i + 7) % table.count]);
    }
    gw_poly_all_ones(&p, 255);
    assert_true(gw_bits_equal(&product, &p));
    gw_factor_table_clear(&table);
    gw_bits_clear(&product);
    gw_bits_clear(&p);
}

/* Fills the columns with random periods. Returns those that are balanced, counted bit by bit. */
static uint64_t draw_periods(gw_column *columns, uint32_t size, uint32_t shift, gw_rng *rng)
{
    uint64_t balanced = 0;
    for (uint32_t k = 0; k < GW_SIDE_BY_SIDE; k++) {
        gw_bits bits = random_bits(rng, size);
        for (size_t t = 0; bits.length < 64 * gw_columns_for(size); t++) {
            gw_bits_push(&bits, gw_bits_get(&bits, t));
        }
        uint32_t ones = 0;
        for (uint32_t t = 0; t < size; t++) {
            ones += gw_bits_get(&bits, t) != (shift > 0 && gw_bits_get(&bits, t + shift));
        }
        balanced |= (uint64_t)(ones == size / 2 + 1) << k;
        for (uint32_t i = 0; i < gw_columns_for(size); i++) {
            columns[i].of[k] = bits.words[i];
        }
        gw_bits_clear(&bits);
    }
    return balanced;
}

TEST(every_version_counts_ones_alike)
{
    gw_rng rng = gw_rng_seeded(1);
    gw_column columns[16];
    for (uint32_t size = 7; size <= 511; size = 2 * size + 1) {
        for (uint32_t shift = 0; shift <= size / 2; shift++) {
            const uint64_t which = shift % 2 == 0 ? UINT64_MAX : gw_rng_next(&rng);
            const uint64_t balanced = draw_periods(columns, size, shift, &rng) & which;
            assert_int_equal(gw_balanced_plain(columns, size, shift, which), balanced);
            assert_int_equal(gw_balanced_fastest()(columns, size, shift, which), balanced);
        }
    }
}

TEST(a_long_search_can_be_stopped)
{
    gw_poly f = {0};
    gw_poly other = {0};
    gw_poly_set_word(&f, 0x124dbf93);
    gw_poly_set_word(&other, 0x10d12705);
    gw_poly_mul(&f, &f, &other);
    const gw_goal goals[] = {{.order = 7, .span = 49}, {.order = 7, .minpoly = &f}};
    for (size_t i = 0; i < GW_COUNT(goals); i++) {
        gw_cycle_set set = {0};
        uint64_t polynomials = 0;
        int64_t ticks = 5;
        gw_error error;
        assert_false(gw_exact_search(&set, &polynomials, &goals[i],
                                     &(gw_job){count_down, &ticks, 2}, &error));
        assert_int_equal(error.fault, GW_STOPPED);
        gw_cycle_set_clear(&set);
    }
    gw_bits_clear(&f);
    gw_bits_clear(&other);
}

TEST(the_check_refuses_a_wrong_span_and_a_repeated_window)
{
    gw_bits labels = bits_of("0111011001100101010011111110111110011101011110100101101010110000"
                             "001110010010001001101000111100001100010100001000001011100011011");
    gw_walk cycle = {0};
    gw_poly f = {0};
    gw_cycle_from_labels(&cycle, 7, &labels);
    assert_true(gw_goal_check(&f, &(gw_goal){.order = 7, .span = 63}, &cycle, NULL, NULL));
    assert_false(gw_goal_check(&f, &(gw_goal){.order = 7, .span = 70}, &cycle, NULL, NULL));
    gw_bits_flip(&cycle.labels, 40);
    assert_false(gw_goal_check(&f, &(gw_goal){.order = 7, .any = true}, &cycle, NULL, NULL));
    gw_walk_clear(&cycle);
    gw_bits_clear(&labels);
    gw_bits_clear(&f);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_methods_agree_with_the_census),
        cmocka_unit_test(span_n_gives_every_m_sequence),
        cmocka_unit_test(order_7_has_8_cycles_of_span_28_and_each_method_finds_them),
        cmocka_unit_test(the_conjecture_of_tan_xu_and_qi_holds_at_the_usual_effort),
        cmocka_unit_test(the_effort_grows_with_the_span_until_there_is_none),
        cmocka_unit_test(the_factors_are_those_of_f_and_their_pairs_miss_nothing),
        cmocka_unit_test(every_version_counts_ones_alike),
        cmocka_unit_test(a_long_search_can_be_stopped),
        cmocka_unit_test(the_check_refuses_a_wrong_span_and_a_repeated_window),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
