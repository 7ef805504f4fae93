/* The sets of kernels that are compiled for this architecture. */
#ifndef GAMMAWALK_CORE_GF2_KERNELS_SETS_H
#define GAMMAWALK_CORE_GF2_KERNELS_SETS_H

#include "../kernels.h"

extern const gw_kernels gw_kernels_portable;

#ifdef __x86_64__
extern const gw_kernels gw_kernels_pclmul;
extern const gw_kernels gw_kernels_avx2;
extern const gw_kernels gw_kernels_vpclmul;
extern const gw_kernels gw_kernels_avx512;
#endif

#ifdef __AARCH64EL__
#define GW_HAVE_PMULL_SET
extern const gw_kernels gw_kernels_pmull;
#endif

#endif
