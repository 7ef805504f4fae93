/* Divisors of 64-bit numbers. FLINT's own functions for this take a machine word, which has only 32
 * bits in a browser. */
#ifndef GAMMAWALK_CORE_BASE_PRIMES_H
#define GAMMAWALK_CORE_BASE_PRIMES_H

#include <stdint.h>

uint64_t gw_gcd(uint64_t a, uint64_t b);

/* One of the primes that divide n, which is at least 2. */
uint64_t gw_prime_factor(uint64_t n);

#endif
