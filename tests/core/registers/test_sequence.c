#include "gammawalk/core/registers/construct.h"
#include "gammawalk/core/registers/sequence.h"
#include "support/plain.h"

static uint64_t as_number(const gw_walk *cycle)
{
    gw_bits bits = {0};
    uint64_t number = 0;
    gw_sequence_de_bruijn(&bits, cycle);
    for (size_t i = 0; i < bits.length; i++) {
        number = 2 * number + gw_bits_get(&bits, i);
    }
    gw_bits_clear(&bits);
    return number;
}

TEST(the_constructions_give_their_published_sequences)
{
    static const uint64_t order_6[] = {0x0218a392cd3d5dbf, 0x02454d0cb63ae7bf, 0x03f79c6d30baca89,
                                       0x03f6937565179c61, 0x03f1b995a913b0bd, 0x03f13b30bd2b51b9,
                                       0x02762b52f433723f, 0x03f79d71b4cb0a89, 0x03dce8462c9b52bf,
                                       0x02a5ae89b218e7bf};
    gw_walk cycle = {0};
    assert_int_equal(gw_construction_count(), 10);
    for (size_t i = 0; i < 10; i++) {
        for (uint32_t order = 3; order <= 13; order++) {
            assert_true(gw_construct(&cycle, i, order, NULL, NULL));
            assert_true(gw_walk_is_hamiltonian(&cycle) && cycle.start == gw_gamma_size(order));
            assert_int_equal(plain_completions(&cycle, NULL, NULL), 1);
            assert_true(order != 6 || as_number(&cycle) == order_6[i]);
        }
    }
    gw_walk_clear(&cycle);
}

static void add_up(const gw_walk *cycle, void *sum)
{
    *(uint64_t *)sum += as_number(cycle);
}

TEST(the_sequences_of_order_5_have_the_sum_of_project_euler_265)
{
    uint64_t sum = 0;
    plain_completions(&(gw_walk){.order = 5, .start = 31}, add_up, &sum);
    assert_true(sum == 209110240768);
}

TEST(among_all_strings_just_the_right_ones_are_recognised)
{
    gw_sequence s = {0};
    gw_bits bits = {0};
    for (uint32_t length = 15; length <= 16; length++) {
        size_t recognised = 0;
        for (uint64_t word = 0; word < 1U << length; word++) {
            gw_bits_zeros(&bits, 0);
            gw_bits_push_word(&bits, word, length);
            gw_sequence_recognise(&s, &bits);
            assert_int_equal(s.order, 4);
            if (s.kind != GW_KIND_OTHER) {
                assert_int_equal(s.kind, length == 15 ? GW_KIND_MODIFIED : GW_KIND_DE_BRUIJN);
                assert_int_equal(plain_completions(&s.cycle, NULL, NULL), 1);
                recognised++;
            }
            for (uint32_t i = 0; s.kind == GW_KIND_OTHER && i < 4; i++) {
                assert_int_equal(gw_bits_get(&bits, (s.first + i) % length),
                                 (s.window >> (3 - i)) & 1);
                assert_int_equal(gw_bits_get(&bits, (s.second + i) % length),
                                 (s.window >> (3 - i)) & 1);
                assert_true(s.first < s.second || (s.window == 0 && length == 15));
            }
        }
        assert_int_equal(recognised, 16 * length);
    }
    gw_sequence_clear(&s);
    gw_bits_clear(&bits);
}

TEST(the_shortest_period_is_found)
{
    gw_rng rng = gw_rng_seeded(13);
    gw_sequence s = {0};
    for (size_t period = 1; period < 140; period++) {
        gw_bits bits = {0};
        const size_t times = 1 + gw_rng_below(&rng, 12);
        for (size_t i = 0; i < period * times; i++) {
            gw_bits_push(&bits, i % period == period / 2);
        }
        gw_sequence_recognise(&s, &bits);
        assert_int_equal(s.period.length, period);
        gw_bits_clear(&bits);
    }
    gw_sequence_clear(&s);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_constructions_give_their_published_sequences),
        cmocka_unit_test(the_sequences_of_order_5_have_the_sum_of_project_euler_265),
        cmocka_unit_test(among_all_strings_just_the_right_ones_are_recognised),
        cmocka_unit_test(the_shortest_period_is_found),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
