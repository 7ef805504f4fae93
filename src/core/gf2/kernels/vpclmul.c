/* 256-bit vectors and carry-less products. */
#include "sets.h"

#ifdef __x86_64__
#include <immintrin.h>

#define VECTOR_BYTES 32
#define TARGET __attribute__((target("avx2,pclmul,vpclmulqdq")))
#define CLMUL_FIRST(a, b) _mm256_clmulepi64_epi128((__m256i)(a), (__m256i)(b), 0x00)
#define CLMUL_SECOND(a, b) _mm256_clmulepi64_epi128((__m256i)(a), (__m256i)(b), 0x11)
#define FIRSTS _mm256_unpacklo_epi64

#include "carryless.h"
#include "loops.h"

const gw_kernels gw_kernels_vpclmul = KERNEL_SET("vpclmul");
#endif
