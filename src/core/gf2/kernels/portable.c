/* Shifts and xors alone, in vectors that every 64-bit processor has or the compiler imitates. */
#include "sets.h"

#define VECTOR_BYTES 16
#define TARGET

#include "vector.h"

typedef int32_t signed_elements __attribute__((vector_size(VECTOR_BYTES)));

typedef struct {
    uint32_t order;
    elements lower_terms; /* of the modulus, moved up as in `times` */
} reducer;

INLINE reducer reducer_for(const gw_field *field)
{
    return (reducer){field->order, repeated(gw_field_modulus(field) << (32 - field->order))};
}

/* All ones where the top bit is set. */
INLINE elements top_bit(elements a)
{
    return (elements)((signed_elements)a >> 31);
}

/* Horner's rule on the bits of b, with the coefficient of x^(n-1) moved up to the top bit. */
INLINE elements times(const reducer *modulus, elements a, elements b)
{
    const uint32_t up = 32 - modulus->order;
    elements product = {0};
    a <<= up;
    b <<= up;
    for (uint32_t i = 0; i < modulus->order; i++) {
        product = (product << 1 ^ (a & top_bit(b))) ^ (modulus->lower_terms & top_bit(product));
        b <<= 1;
    }
    return product >> up;
}

/* out = x^shift * in, over `count` words, for a shift from 1 to 63. They may be the same. */
static void shift_up(uint64_t *out, const uint64_t *in, size_t count, uint32_t shift)
{
    for (size_t i = count - 1; i > 0; i--) {
        out[i] = in[i] << shift | in[i - 1] >> (64 - shift);
    }
    out[0] = in[0] << shift;
}

/* The comb method of Lopez and Dahab: Horner's rule on the four-bit digits of all of a's words at
 * once, with a table of b times each digit. */
static void schoolbook(uint64_t *product, const uint64_t *a, size_t a_words, const uint64_t *b,
                       size_t b_words)
{
    const size_t width = b_words + 1;
    uint64_t multiples[16][GW_SCHOOLBOOK_WORDS + 2];
    memset(multiples[0], 0, width * sizeof *b);
    memcpy(multiples[1], b, b_words * sizeof *b);
    multiples[1][b_words] = 0;
    for (size_t digit = 2; digit < 16; digit += 2) {
        shift_up(multiples[digit], multiples[digit / 2], width, 1);
        add(multiples[digit + 1], multiples[digit], multiples[1], width);
    }
    memset(product, 0, (a_words + b_words) * sizeof *product);
    for (uint32_t place = 16; place-- > 0;) {
        shift_up(product, product, a_words + b_words, 4);
        for (size_t i = 0; i < a_words; i++) {
            add(product + i, product + i, multiples[(a[i] >> 4 * place) % 16], width);
        }
    }
}

#include "loops.h"

const gw_kernels gw_kernels_portable = KERNEL_SET("portable");
