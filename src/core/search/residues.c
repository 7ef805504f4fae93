#include "residues.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/core/paper/gamma.h"

#include <stdlib.h>
#include <string.h>

enum { BYTE_VALUES = 256 };

static uint64_t *entry(const gw_residues *r, size_t byte, size_t value)
{
    return &r->table[(byte * BYTE_VALUES + value) * r->words];
}

/* Gives a factor its mark, and enters each single label's residue at bit `place`. */
static void enter_factor(gw_residues *r, uint32_t size, uint32_t index, uint32_t place)
{
    const gw_factor *const factor = &r->factors[index];
    const uint32_t word = place / 64;
    const uint64_t top = UINT64_C(1) << (place % 64 + factor->degree - 1);
    r->tops[word] |= top;
    /* The mark is the residue's top bit, moved down by the number of its word. The top bits lie
     * far enough apart that no two marks meet. */
    r->marks[index] = top >> word;
    uint32_t power = 1;
    for (uint32_t i = size; i-- > 0;) {
        entry(r, i / 8, 1U << (i % 8))[word] |= (uint64_t)power << (place % 64);
        power = gw_factor_times_x(factor, power);
    }
}

/* Fills in the bytes that have several ones, by linearity. */
static void complete_table(gw_residues *r)
{
    const size_t words = r->words;
    for (size_t byte = 0; byte < 8 * words; byte++) {
        uint64_t *const row = entry(r, byte, 0);
        for (size_t high = 2; high < BYTE_VALUES; high *= 2) {
            for (size_t i = words; i < high * words; i++) {
                row[high * words + i] = row[high * words + (i & (words - 1))] ^ row[i];
            }
        }
    }
}

static int compare_falling(const void *left, const void *right)
{
    const uint32_t a = ((const gw_factor *)left)->poly;
    const uint32_t b = ((const gw_factor *)right)->poly;
    return (a < b) - (a > b);
}

static void list_factors(gw_residues *r, uint32_t order)
{
    gw_factor_table all;
    gw_factor_table_init(&all, order);
    r->factor_count = all.count;
    memcpy(r->factors, all.items, all.count * sizeof *all.items);
    qsort(r->factors, all.count, sizeof *r->factors, compare_falling);
    gw_factor_table_clear(&all);
}

void gw_residues_init(gw_residues *out, uint32_t order)
{
    const uint32_t size = gw_gamma_size(order);
    *out = (gw_residues){.words = (uint32_t)gw_words_for(size)};
    if (order > GW_RESIDUES_ORDER_MAX) {
        return;
    }
    out->table = gw_alloc((size_t)8 * out->words * BYTE_VALUES * out->words, sizeof *out->table);
    list_factors(out, order);
    for (uint32_t i = 0, place = 0; i < out->factor_count; place += out->factors[i++].degree) {
        if (place % 64 + out->factors[i].degree > 64) {
            place += 64 - place % 64; /* no residue runs over into the next word */
        }
        enter_factor(out, size, i, place);
    }
    complete_table(out);
}

void gw_residues_clear(gw_residues *residues)
{
    gw_free(residues->table);
    *residues = (gw_residues){0};
}

/* The top bit of each residue that is not zero. Adding all ones to the lower bits of a residue
 * carries into its top bit unless they are zero. */
static inline uint64_t mark_nonzero(uint64_t residues, uint64_t tops)
{
    return (((residues & ~tops) + ~tops) | residues) & tops;
}

/* The four bytes of `half`, looked up in four tables from `table` on. */
static inline uint64_t look_up_half(const uint64_t *table, uint32_t half)
{
    return table[half & 255U] ^ table[BYTE_VALUES + (half >> 8 & 255U)] ^
           table[2 * BYTE_VALUES + (half >> 16 & 255U)] ^ table[3 * BYTE_VALUES + (half >> 24)];
}

static void keys_of_one_word(uint64_t *keys, const gw_residues *r, const uint64_t *labels,
                             size_t count)
{
    const uint64_t *const low = entry(r, 0, 0);
    const uint64_t *const high = entry(r, 4, 0);
    const uint64_t tops = r->tops[0];
    for (size_t i = 0; i < count; i++) {
        const uint64_t word = labels[i];
        keys[i] = mark_nonzero(
            look_up_half(low, (uint32_t)word) ^ look_up_half(high, (uint32_t)(word >> 32)), tops);
    }
}

static uint64_t key_of_many_words(const gw_residues *r, const uint64_t *labels)
{
    uint64_t key = 0;
    for (uint32_t word = 0; word < r->words; word++) {
        uint64_t sum = 0;
        for (size_t byte = 0; byte < 8 * r->words; byte++) {
            sum ^= entry(r, byte, labels[byte / 8] >> (8 * (byte % 8)) & 255U)[word];
        }
        key |= mark_nonzero(sum, r->tops[word]) >> word;
    }
    return key;
}

void gw_residues_keys(uint64_t *keys, const gw_residues *residues, const uint64_t *labels,
                      size_t count)
{
    if (residues->words == 1) {
        keys_of_one_word(keys, residues, labels, count);
        return;
    }
    for (size_t i = 0; i < count; i++) {
        keys[i] = key_of_many_words(residues, &labels[i * residues->words]);
    }
}

uint32_t gw_residues_degree(const gw_residues *residues, uint64_t key)
{
    uint32_t degree = 0;
    for (uint32_t i = 0; i < residues->factor_count; i++) {
        degree += key & residues->marks[i] ? residues->factors[i].degree : 0;
    }
    return degree;
}

/* Multiplies in place, from the top word down, by a factor with the constant term 1. */
static void multiply(uint64_t *product, size_t words, uint32_t factor)
{
    for (size_t i = words; i-- > 0;) {
        const uint64_t word = product[i];
        const uint64_t below = i > 0 ? product[i - 1] : 0;
        for (uint32_t terms = factor - 1; terms != 0; terms &= terms - 1) {
            const uint32_t power = (uint32_t)__builtin_ctz(terms);
            product[i] ^= word << power | below >> (64 - power);
        }
    }
}

void gw_residues_poly(gw_poly *out, const gw_residues *residues, uint64_t key)
{
    gw_bits_zeros(out, (size_t)64 * residues->words);
    gw_bits_set(out, 0, true);
    for (uint32_t i = 0; i < residues->factor_count; i++) {
        if (key & residues->marks[i]) {
            multiply(out->words, residues->words, residues->factors[i].poly);
        }
    }
    gw_poly_trim(out);
}

uint64_t gw_residues_key_of(const gw_residues *residues, const gw_poly *p)
{
    uint64_t key = 0;
    for (uint32_t i = 0; i < residues->factor_count; i++) {
        key |= gw_factor_divides(&residues->factors[i], p) ? residues->marks[i] : 0;
    }
    return key;
}

uint64_t gw_residues_reciprocal(const gw_residues *residues, uint64_t key)
{
    uint64_t image = 0;
    for (uint32_t i = 0; i < residues->factor_count; i++) {
        uint32_t reversed = 0;
        for (uint32_t rest = residues->factors[i].poly; rest != 0; rest /= 2) {
            reversed = 2 * reversed + rest % 2;
        }
        for (uint32_t k = 0; (key & residues->marks[i]) != 0 && k < residues->factor_count; k++) {
            image |= residues->factors[k].poly == reversed ? residues->marks[k] : 0;
        }
    }
    return image;
}

bool gw_residues_span(size_t *span, const gw_residues *residues, const gw_bits *labels,
                      const gw_job *job, gw_error *error)
{
    if (residues->table == NULL) {
        return gw_period_span(span, labels, job, error);
    }
    uint64_t key = 0;
    gw_residues_keys(&key, residues, labels->words, 1);
    *span = gw_residues_degree(residues, key);
    return true;
}
