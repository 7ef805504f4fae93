/* The cycles of linear registers, against Berlekamp-Massey. */
#include "gammawalk/core/registers/lfsr.h"
#include "support/plain.h"

TEST(the_cycles_of_a_register_obey_its_recurrence)
{
    size_t primitive = 0;
    for (uint64_t word = 0x41; word < 0x80; word += 2) {
        gw_psi psi = {0};
        gw_poly p = {0};
        gw_walk walk = {0};
        gw_poly_set_word(&p, word);
        assert_true(gw_lfsr_psi(&psi, &p, NULL, NULL));
        for (size_t i = 0; i < psi.starts.count; i++) {
            assert_true(i == 0 || psi.starts.items[i - 1] < psi.starts.items[i]);
            gw_cover_labels(&walk.labels, &psi.cover, psi.starts.items[i]);
            gw_poly minpoly = plain_minpoly(&walk.labels, 2 * walk.labels.length + 12);
            gw_poly_divrem(NULL, &minpoly, &p, &minpoly);
            assert_int_equal(minpoly.length, 0);
            gw_bits_clear(&minpoly);
        }
        assert_int_equal(gw_lfsr_cycle(&walk, &p, NULL), psi.starts.count == 1);
        if (psi.starts.count == 1) {
            gw_poly minpoly = plain_minpoly(&walk.labels, 126);
            assert_true(gw_bits_equal(&minpoly, &p));
            assert_int_equal(plain_completions(&walk, NULL, NULL), 1);
            gw_bits_clear(&minpoly);
            primitive++;
        }
        gw_bits_clear(&p);
        gw_walk_clear(&walk);
        gw_psi_clear(&psi);
    }
    assert_int_equal(primitive, 6); /* phi(63) / 6 */
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_cycles_of_a_register_obey_its_recurrence),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
