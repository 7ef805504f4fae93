/* Theorems 1 and 20, and Lemmas 4 and 5. */
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/paper/minpoly.h"
#include "gammawalk/core/search/sample.h"
#include "core/paper/fraction.h"
#include "support/plain.h"

static void assert_minpoly(const gw_bits *period, const gw_poly *expected)
{
    gw_poly found = plain_minpoly(period, 2 * period->length);
    assert_true(gw_bits_equal(&found, expected));
    gw_bits_clear(&found);
}

static void check_theorem_20(const gw_walk *cycle, void *data)
{
    (void)data;
    gw_poly d = {0};
    gw_poly f = {0};
    gw_poly fast_d = {0};
    gw_poly fast_f = {0};
    gw_bits series = {0};
    gw_minpoly_by_gcd(&d, &f, cycle);
    assert_true(gw_minpoly_of_cycle(&fast_d, &fast_f, cycle, NULL, NULL));
    assert_true(gw_bits_equal(&fast_d, &d) && gw_bits_equal(&fast_f, &f));
    assert_minpoly(&cycle->labels, &f);
    gw_cycle_series(&series, cycle);
    gw_poly_reciprocal(&f, &f);
    assert_minpoly(&series, &f);
    gw_bits *all[] = {&d, &f, &fast_d, &fast_f, &series};
    for (size_t i = 0; i < GW_COUNT(all); i++) {
        gw_bits_clear(all[i]);
    }
}

TEST(theorem_20_holds_for_every_cycle_of_orders_3_to_5)
{
    for (uint32_t order = 3; order <= 5; order++) {
        plain_completions(&(gw_walk){.order = order, .start = order}, check_theorem_20, NULL);
    }
}

TEST(theorem_20_holds_for_random_cycles_up_to_order_12)
{
    gw_rng rng = gw_rng_seeded(3);
    for (uint32_t round = 0; round < 14; round++) {
        gw_walk cycle = random_walk(&rng, 6 + round % 7, 0);
        assert_true(gw_sample_finish(&cycle, &rng, NULL, NULL));
        check_theorem_20(&cycle, NULL);
        gw_walk_clear(&cycle);
    }
}

/* Each cycle gives its f one witness, and no other polynomial of that degree is one. */
TEST(theorem_1_has_one_witness_for_each_cycle_of_order_4)
{
    static const struct {
        uint64_t f;
        size_t witnesses;
    } cases[] = {{0x13, 1}, {0x19, 1}, {0x1f, 0}, {0x1d1, 0}, {0x1249, 4}, {0x7fff, 10}};
    gw_poly f = {0};
    gw_poly g = {0};
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        size_t found = 0;
        gw_poly_set_word(&f, cases[i].f);
        for (uint64_t word = 1; word < 1U << 12; word++) {
            gw_poly_set_word(&g, word);
            found += gw_minpoly_is_witness(4, &g, &f);
        }
        assert_int_equal(found, cases[i].witnesses);
    }
    gw_bits_clear(&f);
    gw_bits_clear(&g);
}

/* The first 15 coefficients of the power series g / f, the first lowest. */
static uint64_t series_of(uint64_t g, uint64_t f)
{
    uint64_t series = 0;
    for (uint32_t i = 0; i < 15; i++, g >>= 1) {
        series |= (g & 1U) << i;
        g ^= (g & 1U) * f;
    }
    return series;
}

TEST(lemma_4_shifts_the_sequence)
{
    gw_poly g = poly_of("10010100011");
    gw_poly f = {0};
    gw_poly g_k = {0};
    gw_poly_all_ones(&f, 15);
    const uint64_t series = series_of(g.words[0], f.words[0]);
    for (size_t k = 0; k < 15; k++) {
        gw_fraction_shift(&g_k, &g, &f, 15, k);
        assert_int_equal(series_of(g_k.words[0], f.words[0]),
                         (series >> k | series << (15 - k)) & 0x7fff);
    }
    gw_bits_clear(&g);
    gw_bits_clear(&f);
    gw_bits_clear(&g_k);
}

TEST(lemma_5_tells_the_modified_sequences_from_all_others)
{
    gw_poly g = {0};
    gw_poly f = {0};
    gw_poly_all_ones(&f, 15);
    size_t found = 0;
    /* Degree 11 or less means that the labels begin 0001, 0010 or 0011: three for each cycle. */
    for (uint64_t word = 0; word < 1U << 12; word++) {
        const uint64_t twice = series_of(word, f.words[0]) * 0x8001;
        uint32_t windows = 0;
        for (uint32_t i = 0; i < 15; i++) {
            windows |= 1U << (twice >> i & 15U);
        }
        gw_poly_set_word(&g, word);
        assert_int_equal(gw_fraction_is_modified(4, &g, &f), windows == 0xfffe);
        found += windows == 0xfffe;
    }
    assert_int_equal(found, 3 * 16);
    gw_bits_clear(&g);
    gw_bits_clear(&f);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(theorem_20_holds_for_every_cycle_of_orders_3_to_5),
        cmocka_unit_test(theorem_20_holds_for_random_cycles_up_to_order_12),
        cmocka_unit_test(theorem_1_has_one_witness_for_each_cycle_of_order_4),
        cmocka_unit_test(lemma_4_shifts_the_sequence),
        cmocka_unit_test(lemma_5_tells_the_modified_sequences_from_all_others),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
