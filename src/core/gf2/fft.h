/* The additive FFT of Gao and Mateer ("Additive fast Fourier transforms over finite fields",
 * 2010): all the values of a polynomial over GF(2^n) on a coset of a subspace.
 *
 * With b the first vector of the subspace's basis, write p(bx) = p0(x^2 + x) + x p1(x^2 + x). The
 * map x^2 + x is linear and takes x and x + 1 to one point, so it leaves two problems of half the
 * size. Up to GW_LANES polynomials are evaluated side by side, each on a coset of its own.
 */
#ifndef GAMMAWALK_CORE_GF2_FFT_H
#define GAMMAWALK_CORE_GF2_FFT_H

#include "calculation.h"
#include "gammawalk/core/base/order.h"

typedef struct gw_fft_level gw_fft_level;

/* What depends on the subspace alone. */
typedef struct {
    const gw_field *field;
    uint32_t dimension;
    gw_fft_level *levels;
} gw_fft;

void gw_fft_init(gw_fft *fft, const gw_field *field, const uint32_t *basis, uint32_t dimension,
                 const gw_kernels *kernels);
void gw_fft_clear(gw_fft *fft);

/* `lanes` is a power of two up to GW_LANES, and j runs below 2^dimension. Before,
 * values[j * lanes + i] is the coefficient of x^j in polynomial i. After, it is that polynomial's
 * value at offsets[i] plus the basis vectors that the bits of j pick. There must be room for
 * GW_LANES values at least. */
void gw_fft_evaluate(uint32_t *values, size_t lanes, const uint32_t *offsets, const gw_fft *fft,
                     gw_calculation *calc);

#endif
