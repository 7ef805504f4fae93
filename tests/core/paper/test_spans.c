/* Theorems 2 and 3. */
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/core/paper/spans.h"
#include "gammawalk/core/registers/sequence.h"
#include "support/plain.h"

static void check_de_bruijn(const gw_walk *cycle, void *data)
{
    (void)data;
    gw_bits bits = {0};
    size_t span = 0;
    gw_sequence_de_bruijn(&bits, cycle);
    assert_true(gw_period_span(&span, &bits, NULL, NULL));
    assert_true(gw_span_fits_de_bruijn(cycle->order, span));
    gw_poly minpoly = plain_minpoly(&bits, 2 * bits.length);
    assert_int_equal(gw_poly_degree(&minpoly), span);
    for (size_t k = 0; k <= span; k++) {
        assert_int_equal(gw_bits_get(&minpoly, k), (span & k) == k); /* span choose k, mod 2 */
    }
    gw_bits_clear(&minpoly);
    gw_bits_clear(&bits);
}

TEST(theorem_2_gives_each_de_bruijn_sequence_a_power_of_x_plus_one)
{
    for (uint32_t order = 3; order <= 5; order++) {
        plain_completions(&(gw_walk){.order = order, .start = 1}, check_de_bruijn, NULL);
    }
    for (uint64_t span = 0; span < 20; span++) {
        assert_int_equal(gw_span_fits_de_bruijn(4, span), span >= 9 && span <= 16);
    }
}

TEST(theorem_3_allows_the_degrees_of_the_divisors_of_f)
{
    gw_poly whole = {0};
    gw_bits degrees = {0};
    gw_factors list = {0};
    for (uint32_t order = 3; order <= 10; order++) {
        gw_poly_all_ones(&whole, gw_gamma_size(order));
        gw_poly_factor(&list, &whole);
        gw_bits_zeros(&degrees, whole.length + 2 * order);
        gw_bits_set(&degrees, 0, true);
        for (size_t i = 0; i < list.count; i++) {
            for (size_t sum = whole.length; sum-- > 0;) {
                if (gw_bits_get(&degrees, sum)) {
                    gw_bits_set(&degrees, sum + list.factors[i].length - 1, true);
                }
            }
        }
        for (size_t span = 0; span < degrees.length; span++) {
            assert_int_equal(gw_span_is_sum(order, span), gw_bits_get(&degrees, span));
        }
        gw_factors_clear(&list);
    }
    gw_bits_clear(&whole);
    gw_bits_clear(&degrees);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(theorem_2_gives_each_de_bruijn_sequence_a_power_of_x_plus_one),
        cmocka_unit_test(theorem_3_allows_the_degrees_of_the_divisors_of_f),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
