#include "support/check.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/base/primes.h"
#include "gammawalk/core/base/rng.h"

#include <flint/fmpz.h>

static bool flint_calls_it_prime(uint64_t n)
{
    fmpz_t number;
    fmpz_init_set_ui(number, (ulong)(n >> 32));
    fmpz_mul_2exp(number, number, 32);
    fmpz_add_ui(number, number, (ulong)(n & UINT32_MAX));
    const bool is_prime = fmpz_is_probabprime(number) != 0;
    fmpz_clear(number);
    return is_prime;
}

static void assert_factors_into_primes(uint64_t n)
{
    while (n > 1) {
        const uint64_t prime = gw_prime_factor(n);
        assert_true(n % prime == 0 && flint_calls_it_prime(prime));
        n /= prime;
    }
}

TEST(every_factor_is_prime)
{
    gw_rng rng = gw_rng_seeded(1);
    for (uint32_t bits = 2; bits <= 64; bits++) {
        assert_factors_into_primes(UINT64_MAX >> (64 - bits));
        assert_factors_into_primes(gw_rng_next(&rng) >> (64 - bits));
    }
}

TEST(squares_and_strong_pseudoprimes_are_split)
{
    assert_int_equal(gw_prime_factor(UINT64_C(8209) * 8209), 8209);
    assert_int_equal(gw_prime_factor(UINT64_C(4294967291) * 4294967291), 4294967291);
    /* It passes the Miller-Rabin test for every prime base up to 31. */
    assert_factors_into_primes(UINT64_C(149491) * 747451 * 34233211);
}

TEST(a_gcd_may_need_more_than_32_bits)
{
    assert_int_equal(gw_gcd((UINT64_C(1) << 36) * 15, (UINT64_C(1) << 35) * 35), UINT64_C(5) << 35);
    assert_int_equal(gw_gcd(7, 0), 7);
    assert_int_equal(gw_gcd(0, 7), 7);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_factor_is_prime),
        cmocka_unit_test(squares_and_strong_pseudoprimes_are_split),
        cmocka_unit_test(a_gcd_may_need_more_than_32_bits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
