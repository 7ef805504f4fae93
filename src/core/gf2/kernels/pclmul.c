/* 128-bit vectors and carry-less products. */
#include "sets.h"

#ifdef __x86_64__
#include <immintrin.h>

#define VECTOR_BYTES 16
#define TARGET __attribute__((target("pclmul")))
#define CLMUL_FIRST(a, b) _mm_clmulepi64_si128((__m128i)(a), (__m128i)(b), 0x00)
#define CLMUL_SECOND(a, b) _mm_clmulepi64_si128((__m128i)(a), (__m128i)(b), 0x11)
#define FIRSTS _mm_unpacklo_epi64

#include "carryless.h"
#include "loops.h"

const gw_kernels gw_kernels_pclmul = KERNEL_SET("pclmul");
#endif
