/* Polynomials over GF(2).
 *
 * A gw_poly is a gw_bits whose bit i is the coefficient of x^i and whose last bit is a one, so its
 * length is its degree plus one and the zero polynomial is empty. Copy, compare and clear it with
 * the gw_bits functions. An output may be the same object as an input.
 */
#ifndef GAMMAWALK_CORE_GF2_POLY_H
#define GAMMAWALK_CORE_GF2_POLY_H

#include "gammawalk/core/base/bits.h"

typedef gw_bits gw_poly;

/* The degree; -1 for the zero polynomial. */
static inline int64_t gw_poly_degree(const gw_poly *p)
{
    return (int64_t)p->length - 1;
}

static inline bool gw_poly_coefficient(const gw_poly *p, size_t power)
{
    return power < p->length && gw_bits_get(p, power);
}

static inline bool gw_poly_is_one(const gw_poly *p)
{
    return p->length == 1;
}

/* Drops the zeros at the top, which makes any gw_bits a gw_poly. */
void gw_poly_trim(gw_poly *p);

/* The polynomial whose coefficients are the bits of `word`: 0x13 is x^4 + x + 1. */
void gw_poly_set_word(gw_poly *out, uint64_t word);

/* The degree of such a word, which is not zero. */
static inline uint32_t gw_poly_word_degree(uint32_t word)
{
    return 31 - (uint32_t)__builtin_clz(word);
}

/* 1 + x + ... + x^(terms - 1). With 2^n - 1 terms this is the paper's F. */
void gw_poly_all_ones(gw_poly *out, size_t terms);

/* Adds x^power. */
void gw_poly_add_term(gw_poly *p, size_t power);

/* Adds x^shift times `other`, which must be another object than `p`. */
void gw_poly_add_shifted(gw_poly *p, const gw_poly *other, size_t shift);

/* x^deg(p) p(1/x), which the paper writes p*. */
void gw_poly_reciprocal(gw_poly *out, const gw_poly *p);

/* Orders by degree, then by coefficients from the top: negative, zero or positive. */
int32_t gw_poly_compare(const gw_poly *a, const gw_poly *b);

void gw_poly_mul(gw_poly *out, const gw_poly *a, const gw_poly *b);

/* a = quotient * b + remainder, for b other than zero. Either output may be NULL. */
void gw_poly_divrem(gw_poly *quotient, gw_poly *remainder, const gw_poly *a, const gw_poly *b);

/* FLINT's gcd. */
void gw_poly_gcd(gw_poly *out, const gw_poly *a, const gw_poly *b);

/* Irreducible factors in the order of gw_poly_compare. A zeroed struct is the empty list. */
typedef struct {
    gw_poly *factors;
    uint32_t *powers;
    size_t count;
} gw_factors;

/* Factors p, which is not zero, with FLINT. Takes seconds from a degree of a few thousand. */
void gw_poly_factor(gw_factors *out, const gw_poly *p);
void gw_factors_clear(gw_factors *factors);

/* Whether they are the factors of an irreducible polynomial. */
static inline bool gw_factors_are_irreducible(const gw_factors *factors)
{
    return factors->count == 1 && factors->powers[0] == 1;
}

#endif
