/* The operations on polynomials that take linear time. poly_flint.c has the others. */
#include "gammawalk/core/gf2/poly.h"

#include <string.h>

void gw_poly_trim(gw_poly *p)
{
    size_t words = gw_words_for(p->length);
    while (words > 0 && p->words[words - 1] == 0) {
        words--;
    }
    p->length = words == 0 ? 0 : 64 * words - (size_t)__builtin_clzll(p->words[words - 1]);
}

void gw_poly_set_word(gw_poly *out, uint64_t word)
{
    gw_bits_zeros(out, 0);
    gw_bits_push_word(out, word, 64);
    gw_poly_trim(out);
}

void gw_poly_all_ones(gw_poly *out, size_t terms)
{
    gw_bits_resize(out, 64 * gw_words_for(terms));
    memset(out->words, 0xff, out->length / 8);
    gw_bits_resize(out, terms);
}

void gw_poly_add_term(gw_poly *p, size_t power)
{
    if (power >= p->length) {
        gw_bits_resize(p, power + 1);
    }
    gw_bits_flip(p, power);
    gw_poly_trim(p);
}

void gw_poly_add_shifted(gw_poly *p, const gw_poly *other, size_t shift)
{
    if (other->length == 0) {
        return;
    }
    if (other->length + shift > p->length) {
        gw_bits_resize(p, other->length + shift);
    }
    const size_t words = gw_words_for(other->length);
    const size_t up = shift % 64;
    uint64_t *const target = p->words + shift / 64;
    uint64_t carry = 0;
    for (size_t i = 0; i < words; i++) {
        target[i] ^= (other->words[i] << up) | carry;
        carry = (other->words[i] >> 1) >> (63 - up);
    }
    if (carry != 0) {
        target[words] ^= carry;
    }
    gw_poly_trim(p);
}

void gw_poly_reciprocal(gw_poly *out, const gw_poly *p)
{
    gw_poly reversed = {0};
    gw_bits_reverse(&reversed, p);
    gw_poly_trim(&reversed);
    gw_bits_swap(out, &reversed);
    gw_bits_clear(&reversed);
}

int32_t gw_poly_compare(const gw_poly *a, const gw_poly *b)
{
    if (a->length != b->length) {
        return a->length < b->length ? -1 : 1;
    }
    for (size_t i = gw_words_for(a->length); i-- > 0;) {
        if (a->words[i] != b->words[i]) {
            return a->words[i] < b->words[i] ? -1 : 1;
        }
    }
    return 0;
}
