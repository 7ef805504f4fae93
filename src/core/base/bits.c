#include "gammawalk/core/base/bits.h"

#include "gammawalk/core/base/memory.h"

#include <string.h>

void gw_bits_clear(gw_bits *bits)
{
    gw_free(bits->words);
    *bits = (gw_bits){0};
}

static void reserve(gw_bits *bits, size_t words)
{
    if (bits->words == NULL) {
        bits->words = gw_alloc(words, sizeof *bits->words);
        bits->capacity = words;
    } else if (words > bits->capacity) {
        const size_t before = bits->capacity;
        bits->words = gw_reserve(bits->words, &bits->capacity, words, sizeof *bits->words);
        memset(bits->words + before, 0, (bits->capacity - before) * sizeof *bits->words);
    }
}

void gw_bits_resize(gw_bits *bits, size_t length)
{
    const size_t words = gw_words_for(length);
    reserve(bits, words);
    if (length < bits->length) {
        memset(bits->words + words, 0, (gw_words_for(bits->length) - words) * sizeof *bits->words);
        if (length % 64 != 0) {
            bits->words[words - 1] &= (UINT64_C(1) << (length % 64)) - 1;
        }
    }
    bits->length = length;
}

void gw_bits_zeros(gw_bits *bits, size_t length)
{
    if (bits->length > 0) {
        gw_bits_resize(bits, 0);
    }
    gw_bits_resize(bits, length);
}

void gw_bits_copy(gw_bits *out, const gw_bits *bits)
{
    if (out == bits) {
        return;
    }
    gw_bits_resize(out, bits->length);
    if (bits->length > 0) {
        memcpy(out->words, bits->words, gw_words_for(bits->length) * sizeof *bits->words);
    }
}

void gw_bits_swap(gw_bits *a, gw_bits *b)
{
    const gw_bits kept = *a;
    *a = *b;
    *b = kept;
}

bool gw_bits_equal(const gw_bits *a, const gw_bits *b)
{
    return a->length == b->length &&
           (a->length == 0 ||
            memcmp(a->words, b->words, gw_words_for(a->length) * sizeof *a->words) == 0);
}

void gw_bits_push(gw_bits *bits, bool value)
{
    gw_bits_push_word(bits, value, 1);
}

void gw_bits_push_word(gw_bits *bits, uint64_t word, uint32_t count)
{
    if (count == 0) {
        return;
    }
    const size_t at = bits->length;
    const uint64_t kept = word & (UINT64_MAX >> (64 - count));
    reserve(bits, gw_words_for(at + count));
    bits->length = at + count;
    bits->words[at / 64] |= kept << (at % 64);
    if (at % 64 != 0 && at % 64 + count > 64) {
        bits->words[at / 64 + 1] = kept >> (64 - at % 64);
    }
}

uint64_t gw_bits_word_at(const gw_bits *bits, size_t from)
{
    if (from >= bits->length) {
        return 0;
    }
    uint64_t word = bits->words[from / 64] >> (from % 64);
    if (from % 64 != 0 && from / 64 + 1 < gw_words_for(bits->length)) {
        word |= bits->words[from / 64 + 1] << (64 - from % 64);
    }
    return word;
}

bool gw_bits_same_run(const gw_bits *bits, size_t a, size_t b, size_t count)
{
    for (size_t done = 0; done < count; done += 64) {
        const uint64_t differ = gw_bits_word_at(bits, a + done) ^ gw_bits_word_at(bits, b + done);
        if (differ << (64 - GW_MIN(count - done, 64)) != 0) {
            return false;
        }
    }
    return true;
}

void gw_bits_append(gw_bits *out, const gw_bits *bits, size_t from, size_t count)
{
    reserve(out, gw_words_for(out->length + count));
    for (size_t done = 0; done < count; done += 64) {
        const uint32_t piece = (uint32_t)GW_MIN(count - done, 64);
        gw_bits_push_word(out, gw_bits_word_at(bits, from + done), piece);
    }
}

void gw_bits_slice(gw_bits *out, const gw_bits *bits, size_t from, size_t count)
{
    gw_bits_zeros(out, 0);
    gw_bits_append(out, bits, from, count);
}

void gw_bits_rotate(gw_bits *out, const gw_bits *bits, size_t first)
{
    reserve(out, gw_words_for(bits->length));
    gw_bits_slice(out, bits, first, bits->length - first);
    gw_bits_append(out, bits, 0, first);
}

static uint64_t reverse_word(uint64_t word)
{
    static const uint64_t masks[] = {0x5555555555555555, 0x3333333333333333, 0x0f0f0f0f0f0f0f0f};
    for (uint32_t i = 0; i < GW_COUNT(masks); i++) {
        word = ((word & masks[i]) << (1U << i)) | ((word >> (1U << i)) & masks[i]);
    }
    return __builtin_bswap64(word);
}

void gw_bits_reverse(gw_bits *out, const gw_bits *bits)
{
    gw_bits_zeros(out, bits->length);
    size_t left = bits->length;
    size_t i = 0;
    for (; left >= 64; left -= 64) {
        out->words[i++] = reverse_word(gw_bits_word_at(bits, left - 64));
    }
    if (left > 0) {
        out->words[i] = reverse_word(bits->words[0] << (64 - left));
    }
}

void gw_bits_xor(gw_bits *out, const gw_bits *a, const gw_bits *b)
{
    const size_t length = GW_MIN(a->length, b->length);
    gw_bits_zeros(out, 64 * gw_words_for(length));
    for (size_t i = 0; i < gw_words_for(length); i++) {
        out->words[i] = a->words[i] ^ b->words[i];
    }
    gw_bits_resize(out, length);
}

void gw_bits_running_xor(gw_bits *bits)
{
    const size_t words = gw_words_for(bits->length);
    uint64_t carry = 0;
    for (size_t i = 0; i < words; i++) {
        uint64_t word = bits->words[i];
        for (uint32_t shift = 1; shift < 64; shift *= 2) {
            word ^= word << shift;
        }
        bits->words[i] = word ^ carry;
        carry = 0 - (bits->words[i] >> 63);
    }
    if (bits->length % 64 != 0) {
        bits->words[words - 1] &= (UINT64_C(1) << (bits->length % 64)) - 1;
    }
}

size_t gw_bits_weight(const gw_bits *bits)
{
    size_t weight = 0;
    for (size_t i = 0; i < gw_words_for(bits->length); i++) {
        weight += (size_t)__builtin_popcountll(bits->words[i]);
    }
    return weight;
}

size_t gw_bits_find(const gw_bits *bits, size_t from, bool value)
{
    while (from < bits->length) {
        const uint64_t word = bits->words[from / 64];
        const uint64_t hits = (value ? word : ~word) >> (from % 64);
        if (hits != 0) {
            const size_t found = from + (size_t)__builtin_ctzll(hits);
            return GW_MIN(found, bits->length);
        }
        from += 64 - from % 64;
    }
    return bits->length;
}
