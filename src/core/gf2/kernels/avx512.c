/* 512-bit vectors and carry-less products. */
#include "sets.h"

#ifdef __x86_64__
#include <immintrin.h>

#define VECTOR_BYTES 64
#define TARGET __attribute__((target("avx512f,pclmul,vpclmulqdq")))
#define CLMUL_FIRST(a, b) _mm512_clmulepi64_epi128((__m512i)(a), (__m512i)(b), 0x00)
#define CLMUL_SECOND(a, b) _mm512_clmulepi64_epi128((__m512i)(a), (__m512i)(b), 0x11)
#define FIRSTS _mm512_unpacklo_epi64

#include "carryless.h"
#include "loops.h"

const gw_kernels gw_kernels_avx512 = KERNEL_SET("avx512");
#endif
