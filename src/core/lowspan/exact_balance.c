#include "exact_balance.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

/* The bits of a period's last word. */
static uint64_t last_bits(uint32_t size)
{
    return (UINT64_C(1) << size % 64) - 1;
}

/* The 64 bits from bit `from` of one word on into the next. Two shifts avoid one by 64. */
static uint64_t word_from(uint64_t word, uint64_t next, uint32_t from)
{
    return word >> from | next << 1 << (63 - from);
}

uint64_t gw_balanced_plain(const gw_column *columns, uint32_t size, uint32_t shift, uint64_t which)
{
    const gw_column *const later = &columns[shift / 64];
    uint64_t balanced = 0;
    for (; which != 0; which &= which - 1) {
        const uint32_t k = (uint32_t)__builtin_ctzll(which);
        uint32_t ones = 0;
        for (uint32_t i = 0; i <= size / 64; i++) {
            const uint64_t shifted = word_from(later[i].of[k], later[i + 1].of[k], shift % 64);
            const uint64_t word = columns[i].of[k] ^ (shift > 0 ? shifted : 0);
            ones += (uint32_t)__builtin_popcountll(i < size / 64 ? word : word & last_bits(size));
        }
        balanced |= (uint64_t)(ones == size / 2 + 1) << k;
    }
    return balanced;
}

#ifdef __x86_64__
#define INLINE __attribute__((target("avx2"), always_inline)) static inline

/* The ones in each of four words, looked up for each half of a byte. */
INLINE __m256i count_ones(__m256i words)
{
    const __m256i table =
        _mm256_broadcastsi128_si256(_mm_setr_epi8(0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4));
    const __m256i half = _mm256_set1_epi8(15);
    const __m256i low = _mm256_shuffle_epi8(table, words & half);
    const __m256i high = _mm256_shuffle_epi8(table, _mm256_srli_epi64(words, 4) & half);
    return _mm256_sad_epu8(low + high, _mm256_setzero_si256());
}

/* Word i of four sequences from number k on, plus their shifts. A vector shifted by 64 is zero. */
INLINE __m256i word_of_four(const gw_column *columns, uint32_t i, uint32_t k, uint32_t shift)
{
    const gw_column *const later = &columns[i + shift / 64];
    const __m256i down = _mm256_set1_epi64x(shift > 0 ? shift % 64 : 64);
    const __m256i up = _mm256_set1_epi64x(64 - shift % 64);
    return _mm256_loadu_si256((const void *)&columns[i].of[k]) ^
           _mm256_srlv_epi64(_mm256_loadu_si256((const void *)&later[0].of[k]), down) ^
           _mm256_sllv_epi64(_mm256_loadu_si256((const void *)&later[1].of[k]), up);
}

INLINE uint64_t four_at_a_time(const gw_column *columns, uint32_t size, uint32_t shift,
                               uint64_t which)
{
    const __m256i within = _mm256_set1_epi64x((int64_t)last_bits(size));
    const __m256i wanted = _mm256_set1_epi64x(size / 2 + 1);
    uint64_t fours = (which | which >> 1 | which >> 2 | which >> 3) & UINT64_MAX / 15;
    uint64_t balanced = 0;
    for (; fours != 0; fours &= fours - 1) {
        const uint32_t k = (uint32_t)__builtin_ctzll(fours);
        __m256i ones = count_ones(word_of_four(columns, size / 64, k, shift) & within);
        for (uint32_t i = 0; i < size / 64; i++) {
            ones += count_ones(word_of_four(columns, i, k, shift));
        }
        const __m256d equal = _mm256_castsi256_pd(_mm256_cmpeq_epi64(ones, wanted));
        balanced |= (uint64_t)_mm256_movemask_pd(equal) << k;
    }
    return balanced & which;
}

/* Order 7 has the most to gain from loops of a known length. */
__attribute__((target("avx2"))) static uint64_t
balanced_by_avx2(const gw_column *columns, uint32_t size, uint32_t shift, uint64_t which)
{
    return size == 127 ? four_at_a_time(columns, 127, shift % 64, which)
                       : four_at_a_time(columns, size, shift, which);
}
#endif

gw_balance_test *gw_balanced_fastest(void)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2")) {
        return balanced_by_avx2;
    }
#endif
    return gw_balanced_plain;
}
