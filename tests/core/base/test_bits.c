#include "support/check.h"

static const size_t lengths[] = {0, 1, 2, 63, 64, 65, 127, 128, 129, 200};

static void assert_clean_past_the_end(const gw_bits *bits)
{
    for (size_t i = bits->length; i < 64 * bits->capacity; i++) {
        assert_false(gw_bits_get(bits, i));
    }
}

TEST(operations_agree_with_doing_them_bit_by_bit)
{
    gw_rng rng = gw_rng_seeded(1);
    gw_bits out = {0};
    for (size_t round = 0; round < 200; round++) {
        const size_t length = lengths[round % 10];
        const size_t cut = gw_rng_below(&rng, length + 1);
        gw_bits bits = random_bits(&rng, length);

        gw_bits_reverse(&out, &bits);
        assert_clean_past_the_end(&out);
        for (size_t i = 0; i < length; i++) {
            assert_int_equal(gw_bits_get(&out, i), gw_bits_get(&bits, length - 1 - i));
        }
        gw_bits_rotate(&out, &bits, cut);
        assert_clean_past_the_end(&out);
        assert_int_equal(out.length, length);
        for (size_t i = 0; i < length; i++) {
            assert_int_equal(gw_bits_get(&out, i), gw_bits_get(&bits, (i + cut) % length));
        }
        gw_bits_copy(&out, &bits);
        gw_bits_running_xor(&out);
        assert_clean_past_the_end(&out);
        size_t ones = 0;
        size_t first_zero = length;
        for (size_t i = 0; i < length; i++) {
            ones += gw_bits_get(&bits, i);
            assert_int_equal(gw_bits_get(&out, i), ones % 2);
            first_zero =
                i >= cut && !gw_bits_get(&bits, i) && first_zero == length ? i : first_zero;
        }
        assert_int_equal(gw_bits_weight(&bits), ones);
        assert_int_equal(gw_bits_find(&bits, cut, false), first_zero);
        gw_bits_resize(&bits, cut);
        assert_clean_past_the_end(&bits);
        gw_bits_clear(&bits);
    }
    gw_bits_clear(&out);
}

TEST(the_generator_gives_the_published_splitmix64_values)
{
    gw_rng rng = gw_rng_seeded(0);
    assert_true(gw_rng_next(&rng) == 0xe220a8397b1dcdaf);
    assert_true(gw_rng_next(&rng) == 0x6e789e6aa1b965f4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(operations_agree_with_doing_them_bit_by_bit),
        cmocka_unit_test(the_generator_gives_the_published_splitmix64_values),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
