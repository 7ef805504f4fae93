#include "support/check.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/core/search/census.h"
#include "gammawalk/core/search/completion.h"
#include "gammawalk/core/search/sample.h"
#include "core/search/residues.h"
#include "core/search/tally.h"

#include <math.h>
#include <pthread.h>
#include <stdlib.h>

static const gw_job THREE_THREADS = {.threads = 3};

static gw_walk empty_walk(uint32_t order)
{
    gw_walk walk = {0};
    gw_walk_begin(&walk, order, gw_gamma_size(order));
    return walk;
}

static uint64_t completions(const gw_walk *walk)
{
    char *const text = gw_completion_count(walk);
    const uint64_t count = strtoull(text, NULL, 10);
    gw_free(text);
    return count;
}

/* The longest start of a random cycle, from a random vertex, with more than `least` completions. */
static gw_walk walk_with_completions(uint32_t order, uint64_t least, gw_rng *rng)
{
    gw_walk walk = {0};
    gw_walk_begin(&walk, order, 1 + (uint32_t)gw_rng_below(rng, gw_gamma_size(order)));
    assert_true(gw_sample_finish(&walk, rng, NULL, NULL));
    gw_bits_resize(&walk.labels, walk.labels.length - 2);
    while (walk.labels.length > 0 && completions(&walk) <= least) {
        gw_bits_resize(&walk.labels, walk.labels.length - 1);
    }
    return walk;
}

static void assert_spans(const gw_census *census, const gw_span_count *spans, size_t count)
{
    assert_int_equal(census->span_count, count);
    for (size_t i = 0; i < count; i++) {
        assert_int_equal(census->spans[i].span, spans[i].span);
        assert_int_equal(census->spans[i].count, spans[i].count);
    }
}

static void check_table(uint32_t order, const gw_span_count *spans, size_t count, size_t minpolys)
{
    gw_walk walk = empty_walk(order);
    gw_census census = {0};
    assert_true(gw_census_exact(&census, &walk, &THREE_THREADS, NULL));
    assert_true(census.exact);
    assert_int_equal(census.total, UINT64_C(1) << (gw_gamma_half(order) - order));
    assert_spans(&census, spans, count);
    assert_int_equal(census.minpoly_count, minpolys);
    for (size_t i = 1; i < minpolys; i++) {
        assert_true(gw_poly_compare(&census.minpolys[i - 1].minpoly, &census.minpolys[i].minpoly) <
                    0);
    }
    gw_census_clear(&census);
    gw_walk_clear(&walk);
}

static const gw_span_count ORDER_6[] = {
    {6, 6},        {27, 10},      {30, 8},       {32, 12},      {33, 8},        {35, 62},
    {36, 152},     {38, 478},     {39, 1036},    {41, 3572},    {42, 6100},     {44, 17240},
    {45, 28702},   {47, 86056},   {48, 134290},  {50, 401102},  {51, 453734},   {53, 1364978},
    {54, 1819148}, {56, 5453680}, {57, 3190982}, {59, 9557084}, {60, 11148860}, {62, 33441564}};

TEST(the_spans_are_those_of_table_1)
{
    check_table(3, (gw_span_count[]){{3, 2}}, 1, 2);
    check_table(4, (gw_span_count[]){{4, 2}, {12, 4}, {14, 10}}, 3, 4);
    check_table(5, (gw_span_count[]){{5, 6}, {15, 10}, {20, 4}, {25, 306}, {30, 1722}}, 5, 23);
    check_table(6, ORDER_6, GW_COUNT(ORDER_6), 1239);
}

/* The plain version: tries both arcs, and strikes each cycle's gcd off the census. */
static void strike_completions(gw_census *census, gw_walk *walk, gw_bits *visited)
{
    if (gw_walk_is_hamiltonian(walk)) {
        gw_poly f = {0};
        gw_period_minpoly_gcd(&f, &walk->labels);
        size_t i = 0;
        while (i < census->minpoly_count && !gw_bits_equal(&census->minpolys[i].minpoly, &f)) {
            i++;
        }
        assert_true(i < census->minpoly_count);
        census->minpolys[i].count--;
        gw_bits_clear(&f);
        return;
    }
    const size_t length = walk->labels.length;
    const uint32_t end = gw_walk_end(walk);
    if (gw_completion_dead_end(walk->order, end, visited)) {
        return;
    }
    for (uint32_t label = 0; label < 2; label++) {
        if (gw_walk_step(walk, visited, label, NULL)) {
            strike_completions(census, walk, visited);
            gw_bits_set(visited, gw_gamma_next(walk->order, end, label), false);
            gw_bits_resize(&walk->labels, length);
        }
    }
}

TEST(the_completions_of_a_walk_agree_with_a_plain_search)
{
    gw_rng rng = gw_rng_seeded(1);
    gw_census census = {0};
    gw_bits visited = {0};
    for (uint32_t order = 3; order <= GW_ENUMERATE_ORDER_MAX; order++) {
        for (uint64_t least = 0; least < 600; least = 4 * least + 1) {
            gw_walk walk = walk_with_completions(order, least, &rng);
            assert_true(gw_census_exact(&census, &walk, NULL, NULL));
            assert_int_equal(census.total, completions(&walk));
            gw_walk_visited(&visited, &walk);
            strike_completions(&census, &walk, &visited);
            for (size_t i = 0; i < census.minpoly_count; i++) {
                assert_int_equal(census.minpolys[i].count, 0);
            }
            gw_walk_clear(&walk);
        }
    }
    gw_bits_clear(&visited);
    gw_census_clear(&census);
}

/* Adds up a fingerprint of the counts by polynomial, over walks with at most `most` completions. */
static uint64_t fingerprint(const gw_walk *walk, uint64_t most)
{
    uint64_t sum = 0;
    if (completions(walk) <= most) {
        gw_census census = {0};
        assert_true(gw_census_exact(&census, walk, &THREE_THREADS, NULL));
        assert_int_equal(census.total, completions(walk));
        for (size_t i = 0; i < census.minpoly_count; i++) {
            gw_rng hash = gw_rng_seeded(census.minpolys[i].minpoly.words[0]);
            sum += gw_rng_next(&hash) * census.minpolys[i].count;
        }
        gw_census_clear(&census);
        return sum;
    }
    gw_walk longer = {0};
    gw_bits visited = {0};
    for (uint32_t label = 0; label < 2; label++) {
        gw_walk_copy(&longer, walk);
        gw_walk_visited(&visited, walk);
        sum += gw_walk_step(&longer, &visited, label, NULL) ? fingerprint(&longer, most) : 0;
    }
    gw_bits_clear(&visited);
    gw_walk_clear(&longer);
    return sum;
}

TEST(meeting_in_the_middle_agrees_with_the_search_for_few_completions)
{
    gw_rng rng = gw_rng_seeded(2);
    for (uint32_t round = 0; round < 4; round++) {
        gw_walk walk = walk_with_completions(6, 30000, &rng);
        assert_int_equal(fingerprint(&walk, UINT64_MAX), fingerprint(&walk, 4096));
        gw_walk_clear(&walk);
    }
}

TEST(a_dead_end_has_no_cycles_and_a_cycle_has_one)
{
    gw_census census = {0};
    for (uint32_t order = 4; order <= GW_ENUMERATE_ORDER_MAX; order++) {
        gw_walk walk = empty_walk(order);
        gw_bits_zeros(&walk.labels, order - 1); /* to 2^(n-1), whose one arc leads back to N */
        assert_true(gw_census_exact(&census, &walk, NULL, NULL));
        assert_int_equal(census.total + census.span_count + census.minpoly_count, 0);
        assert_true(gw_census_sample(&census, &walk, 5, 1, NULL, NULL));
        assert_int_equal(census.total + census.span_count, 0);

        gw_rng rng = gw_rng_seeded(order);
        size_t span = 0;
        gw_walk_begin(&walk, order, 1);
        assert_true(gw_sample_finish(&walk, &rng, NULL, NULL));
        assert_true(gw_period_span(&span, &walk.labels, NULL, NULL));
        assert_true(gw_census_exact(&census, &walk, NULL, NULL));
        assert_spans(&census, &(gw_span_count){(uint32_t)span, 1}, 1);
        gw_walk_clear(&walk);
    }
    gw_census_clear(&census);
}

TEST(too_many_cycles_are_refused_with_the_limit)
{
    gw_census census = {0};
    gw_error error;
    for (uint32_t order = 7; order <= GW_ORDER_MAX; order++) {
        gw_walk walk = empty_walk(order);
        assert_false(gw_census_exact(&census, &walk, NULL, &error));
        assert_int_equal(error.fault, GW_LIMIT);
        assert_contains(error.text, "n = 6");
        gw_bits_push(&walk.labels, GW_RED);
        assert_false(gw_census_exact(&census, &walk, NULL, &error));
        assert_contains(error.text, "at most 1048576");
        gw_walk_clear(&walk);
    }
}

TEST(the_residue_tables_hold_every_factor_of_f_once)
{
    gw_poly whole = {0};
    gw_poly product = {0};
    for (uint32_t order = 3; order <= GW_RESIDUES_ORDER_MAX; order++) {
        gw_residues residues;
        gw_residues_init(&residues, order);
        gw_poly_all_ones(&whole, gw_gamma_size(order));
        const uint64_t all = gw_residues_key_of(&residues, &whole);
        assert_int_equal(__builtin_popcountll(all), residues.factor_count);
        gw_residues_poly(&product, &residues, all);
        assert_true(gw_bits_equal(&product, &whole));
        for (uint32_t i = 0; i < residues.factor_count; i++) {
            const uint64_t mark = residues.marks[i];
            gw_residues_poly(&product, &residues, mark);
            gw_poly_reciprocal(&product, &product);
            assert_int_equal(gw_residues_reciprocal(&residues, mark),
                             gw_residues_key_of(&residues, &product));
        }
        gw_residues_clear(&residues);
    }
    gw_bits_clear(&whole);
    gw_bits_clear(&product);
}

TEST(a_tally_keeps_its_counts_as_it_grows)
{
    gw_tally tally = {0};
    uint64_t keys[1000];
    for (size_t count = 1; count <= GW_COUNT(keys); count++) {
        keys[count - 1] = (uint64_t)count << 40;
        gw_tally_add(&tally, keys, count, 0);
    }
    assert_int_equal(tally.used, GW_COUNT(keys));
    for (size_t i = 0; i < GW_COUNT(keys); i++) {
        assert_int_equal(*gw_tally_at(&tally, keys[i]), GW_COUNT(keys) - i);
    }
    gw_tally_clear(&tally);
}

TEST(a_sample_follows_the_exact_census)
{
    enum { DRAWS = 20000 };
    gw_walk walk = empty_walk(6);
    gw_census sample = {0};
    assert_true(gw_census_sample(&sample, &walk, DRAWS, 3, NULL, NULL));
    assert_false(sample.exact);
    assert_int_equal(sample.total, DRAWS);
    double chi_square = 0;
    for (size_t i = GW_COUNT(ORDER_6) - 12; i < GW_COUNT(ORDER_6); i++) {
        const double expected = (double)ORDER_6[i].count * DRAWS / (1 << 26);
        const double seen = (double)gw_census_count(&sample, ORDER_6[i].span);
        chi_square += (seen - expected) * (seen - expected) / expected;
    }
    assert_true(chi_square < 32.9); /* passed 999 times in 1000 with 12 degrees of freedom */
    gw_census_clear(&sample);
    gw_walk_clear(&walk);
}

TEST(a_sample_depends_on_its_seed_and_not_on_the_threads)
{
    gw_census one = {0};
    gw_census three = {0};
    for (uint32_t order = 8; order <= 12; order += 4) {
        const uint64_t draws = (300000 >> order) + 1;
        gw_walk walk = empty_walk(order);
        assert_true(gw_census_sample(&one, &walk, draws, 4, NULL, NULL));
        assert_true(gw_census_sample(&three, &walk, draws, 4, &THREE_THREADS, NULL));
        assert_int_equal(three.total, draws);
        assert_spans(&three, one.spans, one.span_count);
        assert_true(gw_census_sample(&three, &walk, draws, 5, NULL, NULL));
        assert_int_not_equal(gw_census_greatest(&three), gw_census_greatest(&one));
        gw_walk_clear(&walk);
    }
    gw_census_clear(&one);
    gw_census_clear(&three);
}

typedef struct {
    pthread_t caller;
    uint32_t ticks_left;
    bool misused; /* ticked from another thread, or after the stop */
} stopper;

static bool stop_soon(void *data, const char *what, uint64_t done, uint64_t total)
{
    stopper *const s = data;
    s->misused |= !pthread_equal(s->caller, pthread_self()) || s->ticks_left == 0 || what == NULL ||
                  (total > 0 && done > total);
    return --s->ticks_left > 0;
}

TEST(a_stop_reaches_every_thread_and_keeps_the_old_census)
{
    gw_walk small = empty_walk(4);
    gw_walk large = empty_walk(6);
    gw_census census = {0};
    assert_true(gw_census_exact(&census, &small, NULL, NULL));
    for (uint32_t kind = 0; kind < 3; kind++) {
        stopper s = {pthread_self(), kind == 0 ? 1 : 3, false};
        const gw_job job = {stop_soon, &s, 3};
        gw_error error;
        assert_false(kind == 2 ? gw_census_sample(&census, &large, UINT64_MAX, 1, &job, &error)
                               : gw_census_exact(&census, kind ? &large : &small, &job, &error));
        assert_int_equal(error.fault, GW_STOPPED);
        assert_false(s.misused);
        assert_int_equal(census.total, 16);
    }
    gw_census_clear(&census);
    gw_walk_clear(&small);
    gw_walk_clear(&large);
}

static void assert_near(double actual, double expected, double tolerance)
{
    if (!(fabs(actual - expected) <= tolerance)) {
        fail_msg("%.9f is not within %g of %.9f", actual, tolerance, expected);
    }
}

/* Wilson's ends are the shares p from which the count lies 1.96 standard deviations. */
TEST(the_interval_is_wilsons)
{
    for (uint64_t count = 0; count <= 40; count++) {
        const gw_interval i = gw_census_interval(count, 40);
        const double hits = (double)count;
        assert_true(0 <= i.low && i.low < i.high && i.high <= 1);
        assert_near(hits - 40 * i.low, 1.96 * sqrt(40 * i.low * (1 - i.low)), 1e-3);
        assert_near(40 * i.high - hits, 1.96 * sqrt(40 * i.high * (1 - i.high)), 1e-3);
    }
}

TEST(the_heuristic_share_of_greatest_span)
{
    assert_near(gw_span_heuristic(4), 3.0 / 4 * pow(15.0 / 16, 3), 1e-12);
    assert_near(gw_span_heuristic(5), 0.827, 5e-4);
    assert_near(gw_span_heuristic(6), 0.4983, 5e-5);
    assert_near(gw_span_heuristic(12), 0.378, 5e-4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_spans_are_those_of_table_1),
        cmocka_unit_test(the_completions_of_a_walk_agree_with_a_plain_search),
        cmocka_unit_test(meeting_in_the_middle_agrees_with_the_search_for_few_completions),
        cmocka_unit_test(a_dead_end_has_no_cycles_and_a_cycle_has_one),
        cmocka_unit_test(too_many_cycles_are_refused_with_the_limit),
        cmocka_unit_test(the_residue_tables_hold_every_factor_of_f_once),
        cmocka_unit_test(a_tally_keeps_its_counts_as_it_grows),
        cmocka_unit_test(a_sample_follows_the_exact_census),
        cmocka_unit_test(a_sample_depends_on_its_seed_and_not_on_the_threads),
        cmocka_unit_test(a_stop_reaches_every_thread_and_keeps_the_old_census),
        cmocka_unit_test(the_interval_is_wilsons),
        cmocka_unit_test(the_heuristic_share_of_greatest_span),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
