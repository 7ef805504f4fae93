#include "support/check.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/primitive.h"

/* Multiplies by x until the power is 1 again. */
static uint64_t plain_order(uint32_t f)
{
    uint64_t order = 0;
    uint32_t power = 1;
    do {
        power = GW_MIN(2 * power, 2 * power ^ f);
        order++;
    } while (power != 1);
    return order;
}

TEST(the_order_is_found_exactly_when_it_divides_the_multiple)
{
    static const uint64_t multiples[] = {1, 12, 63, 255, 4095, 1 << 20, UINT64_MAX};
    gw_poly f = {0};
    for (uint32_t word = 3; word < 512; word += 2) {
        const uint64_t plain = plain_order(word);
        gw_poly_set_word(&f, word);
        for (size_t i = 0; i < GW_COUNT(multiples); i++) {
            uint64_t order = 0;
            assert_true(gw_poly_order(&order, &f, multiples[i], NULL, NULL));
            assert_int_equal(order, multiples[i] % plain == 0 ? plain : 0);
        }
    }
    gw_bits_clear(&f);
}

TEST(no_lesser_polynomial_is_primitive)
{
    assert_int_equal(gw_poly_least_primitive(8), 0x11d);
    for (uint32_t degree = 2; degree <= 16; degree++) {
        uint32_t word = (1U << degree) + 1;
        while (plain_order(word) != (1U << degree) - 1) {
            word += 2;
        }
        assert_int_equal(gw_poly_least_primitive(degree), word);
    }
}

TEST(a_multiple_may_need_more_than_32_bits)
{
    gw_poly f = {0};
    uint64_t order = 0;
    gw_poly_set_word(&f, UINT64_C(1) << 36 | 1U << 9 | 1U);
    assert_true(gw_poly_order(&order, &f, (UINT64_C(1) << 36) - 1, NULL, NULL));
    assert_int_equal(order, 135);
    gw_bits_clear(&f);
}

TEST(the_work_can_be_stopped)
{
    gw_poly f = poly_of("10011");
    uint64_t order = 0;
    gw_error error;
    assert_false(gw_poly_order(&order, &f, 15, &(gw_job){.tick = stop_at_once}, &error));
    assert_int_equal(error.fault, GW_STOPPED);
    gw_bits_clear(&f);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_order_is_found_exactly_when_it_divides_the_multiple),
        cmocka_unit_test(no_lesser_polynomial_is_primitive),
        cmocka_unit_test(a_multiple_may_need_more_than_32_bits),
        cmocka_unit_test(the_work_can_be_stopped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
