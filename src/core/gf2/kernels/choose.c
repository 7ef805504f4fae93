#include "sets.h"

#ifdef GW_HAVE_PMULL_SET
#include <stdbool.h>
#if defined(__linux__) || defined(__FreeBSD__)
#include <sys/auxv.h>
#endif

static bool has_pmull(void)
{
#if defined(__APPLE__) || defined(__ARM_FEATURE_AES)
    return true; /* every Apple processor has it */
#elif defined(__linux__)
    return (getauxval(AT_HWCAP) & HWCAP_PMULL) != 0;
#elif defined(__FreeBSD__)
    unsigned long abilities = 0;
    return elf_aux_info(AT_HWCAP, &abilities, sizeof abilities) == 0 &&
           (abilities & HWCAP_PMULL) != 0;
#else
    return false;
#endif
}
#endif

size_t gw_kernels_available(const gw_kernels *sets[GW_KERNEL_SETS])
{
    size_t count = 0;
    sets[count++] = &gw_kernels_portable;
#ifdef __x86_64__
    /* Each set needs all that the one before it does. */
    if (!__builtin_cpu_supports("pclmul")) {
        return count;
    }
    sets[count++] = &gw_kernels_pclmul;
    if (!__builtin_cpu_supports("avx2")) {
        return count;
    }
    sets[count++] = &gw_kernels_avx2;
    if (!__builtin_cpu_supports("vpclmulqdq")) {
        return count;
    }
    sets[count++] = &gw_kernels_vpclmul;
    if (__builtin_cpu_supports("avx512f")) {
        sets[count++] = &gw_kernels_avx512;
    }
#elif defined(GW_HAVE_PMULL_SET)
    if (has_pmull()) {
        sets[count++] = &gw_kernels_pmull;
    }
#endif
    return count;
}

const gw_kernels *gw_kernels_best(void)
{
    const gw_kernels *sets[GW_KERNEL_SETS];
    return sets[gw_kernels_available(sets) - 1];
}
