/* ARM's 128-bit vectors and carry-less products. */
#include "sets.h"

#ifdef GW_HAVE_PMULL_SET
#define VECTOR_BYTES 16
#ifdef __clang__
#define TARGET __attribute__((target("aes")))
#else
#define TARGET __attribute__((target("+crypto")))
#endif

#include "vector.h"

/* In assembly, because older compilers declare the intrinsics only under a flag for the file. */
INLINE words first_product(words a, words b)
{
    words product;
    __asm__("pmull %0.1q, %1.1d, %2.1d" : "=w"(product) : "w"(a), "w"(b));
    return product;
}

INLINE words second_product(words a, words b)
{
    words product;
    __asm__("pmull2 %0.1q, %1.2d, %2.2d" : "=w"(product) : "w"(a), "w"(b));
    return product;
}

#define CLMUL_FIRST first_product
#define CLMUL_SECOND second_product
#define FIRSTS(a, b) ((words){(a)[0], (b)[0]})

#include "carryless.h"
#include "loops.h"

const gw_kernels gw_kernels_pmull = KERNEL_SET("pmull");
#endif
