/* A packed string of bits: a sequence, a set of vertices, or a polynomial's coefficients.
 *
 * Bit i is bit i % 64 of words[i / 64]. Every allocated bit at or past `length` is zero, and code
 * that writes to `words` must keep it so. A zeroed struct is the empty string. An output must be
 * initialised, and is overwritten; it may be the same object as an input only where that is said.
 */
#ifndef GAMMAWALK_CORE_BASE_BITS_H
#define GAMMAWALK_CORE_BASE_BITS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t *words;
    size_t length;   /* in bits */
    size_t capacity; /* in words */
} gw_bits;

/* The number of words that hold `length` bits. */
static inline size_t gw_words_for(size_t length)
{
    return (length + 63) / 64;
}

static inline bool gw_bits_get(const gw_bits *bits, size_t i)
{
    return (bits->words[i / 64] >> (i % 64)) & 1U;
}

static inline void gw_bits_set(gw_bits *bits, size_t i, bool value)
{
    uint64_t *const word = &bits->words[i / 64];
    *word = (*word & ~(UINT64_C(1) << (i % 64))) | ((uint64_t)value << (i % 64));
}

static inline void gw_bits_flip(gw_bits *bits, size_t i)
{
    bits->words[i / 64] ^= UINT64_C(1) << (i % 64);
}

/* Releases the memory and leaves the empty string. */
void gw_bits_clear(gw_bits *bits);

/* Cuts the string, or pads it with zeros. */
void gw_bits_resize(gw_bits *bits, size_t length);

/* Makes the string `length` zeros. */
void gw_bits_zeros(gw_bits *bits, size_t length);

void gw_bits_copy(gw_bits *out, const gw_bits *bits);
void gw_bits_swap(gw_bits *a, gw_bits *b);
bool gw_bits_equal(const gw_bits *a, const gw_bits *b);

void gw_bits_push(gw_bits *bits, bool value);

/* Appends the low `count` (at most 64) bits of `word`, lowest first. */
void gw_bits_push_word(gw_bits *bits, uint64_t word, uint32_t count);

/* The 64 bits from `from` on, the first of them lowest. Bits past the end read as zero. */
uint64_t gw_bits_word_at(const gw_bits *bits, size_t from);

/* Whether the `count` bits at `a` equal those at `b`. */
bool gw_bits_same_run(const gw_bits *bits, size_t a, size_t b, size_t count);

/* Appends `count` bits of `bits`, beginning at `from`. */
void gw_bits_append(gw_bits *out, const gw_bits *bits, size_t from, size_t count);

/* The `count` bits of `bits` that begin at `from`. */
void gw_bits_slice(gw_bits *out, const gw_bits *bits, size_t from, size_t count);

/* Rotates left, so that bit `first` comes first. */
void gw_bits_rotate(gw_bits *out, const gw_bits *bits, size_t first);

void gw_bits_reverse(gw_bits *out, const gw_bits *bits);

/* The sum of two strings, bit by bit, as far as the shorter one goes. */
void gw_bits_xor(gw_bits *out, const gw_bits *a, const gw_bits *b);

/* Replaces each bit by the xor of itself and all before it. */
void gw_bits_running_xor(gw_bits *bits);

/* The number of ones. */
size_t gw_bits_weight(const gw_bits *bits);

/* The first index at or after `from` whose bit is `value`, or `length` if there is none. */
size_t gw_bits_find(const gw_bits *bits, size_t from, bool value);

#endif
