/* 256-bit vectors, with carry-less products taken half a vector at a time. */
#include "sets.h"

#ifdef __x86_64__
#include <immintrin.h>

#define VECTOR_BYTES 32
#define TARGET __attribute__((target("avx2,pclmul")))
#define HALF(a, half) _mm256_extracti128_si256((__m256i)(a), half)
#define CLMUL(a, b, which)                                                                         \
    _mm256_set_m128i(_mm_clmulepi64_si128(HALF(a, 1), HALF(b, 1), which),                          \
                     _mm_clmulepi64_si128(HALF(a, 0), HALF(b, 0), which))
#define CLMUL_FIRST(a, b) CLMUL(a, b, 0x00)
#define CLMUL_SECOND(a, b) CLMUL(a, b, 0x11)
#define FIRSTS _mm256_unpacklo_epi64

#include "carryless.h"
#include "loops.h"

const gw_kernels gw_kernels_avx2 = KERNEL_SET("avx2");
#endif
