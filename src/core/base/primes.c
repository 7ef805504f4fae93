#include "gammawalk/core/base/primes.h"

#include "gammawalk/core/base/memory.h"

#include <stdbool.h>

enum { TRIAL_DIVISOR_MAX = 1 << 13 };

uint64_t gw_gcd(uint64_t a, uint64_t b)
{
    return b == 0 ? a : gw_gcd(b, a % b);
}

/* These three work modulo n, on numbers that are less than n, and never overflow. */
static uint64_t add(uint64_t a, uint64_t b, uint64_t n)
{
    return a >= n - b ? a - (n - b) : a + b;
}

static uint64_t multiply(uint64_t a, uint64_t b, uint64_t n)
{
    uint64_t product = 0;
    for (; b > 0; b /= 2, a = add(a, a, n)) {
        product = b % 2 == 1 ? add(product, a, n) : product;
    }
    return product;
}

static uint64_t power(uint64_t a, uint64_t exponent, uint64_t n)
{
    uint64_t result = 1;
    for (; exponent > 0; exponent /= 2, a = multiply(a, a, n)) {
        result = exponent % 2 == 1 ? multiply(result, a, n) : result;
    }
    return result;
}

/* The Miller-Rabin test, for an odd n above 37. No composite below 2^64 passes for all the bases.
 */
static bool is_prime(uint64_t n)
{
    static const uint8_t bases[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
    const int32_t twos = __builtin_ctzll(n - 1);
    for (size_t i = 0; i < GW_COUNT(bases); i++) {
        uint64_t x = power(bases[i], (n - 1) >> twos, n);
        bool passes = x == 1;
        for (int32_t k = 0; k < twos && !passes; k++, x = multiply(x, x, n)) {
            passes = x == n - 1;
        }
        if (!passes) {
            return false;
        }
    }
    return true;
}

/* Pollard's rho method: a divisor of the composite n, other than 1 and n. */
static uint64_t proper_divisor(uint64_t n)
{
    uint64_t divisor = n;
    for (uint64_t c = 1; divisor == n; c++) {
        uint64_t slow = 2;
        uint64_t fast = 2;
        do {
            slow = add(multiply(slow, slow, n), c, n);
            fast = add(multiply(fast, fast, n), c, n);
            fast = add(multiply(fast, fast, n), c, n);
            divisor = gw_gcd(GW_MAX(slow, fast) - GW_MIN(slow, fast), n);
        } while (divisor == 1);
    }
    return divisor;
}

uint64_t gw_prime_factor(uint64_t n)
{
    for (uint64_t trial = 2; trial <= TRIAL_DIVISOR_MAX; trial++) {
        if (trial * trial > n) {
            return n;
        }
        if (n % trial == 0) {
            return trial;
        }
    }
    while (!is_prime(n)) {
        n = proper_divisor(n);
    }
    return n;
}
