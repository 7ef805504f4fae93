/* Writing bits and polynomials as text. Whatever is written whole here, text/read/read.h reads
 * back. */
#ifndef GAMMAWALK_TEXT_WRITE_H
#define GAMMAWALK_TEXT_WRITE_H

#include "gammawalk/core/gf2/poly.h"
#include "gammawalk/text/buffer.h"

/* What stands for the part of a long value that is left out. */
#define GW_GAP "[...]"

typedef enum {
    GW_POLY_TERMS, /* x^10 + x + 1 */
    GW_POLY_BITS,  /* 10000000011, highest power first as in Table 2 */
    GW_POLY_HEX,   /* 0x403 */
    GW_POLY_LATEX  /* x^{10} + x + 1 */
} gw_poly_style;

/* `count` bits beginning at `from`, as 0s and 1s. */
void gw_write_bit_range(gw_buffer *out, const gw_bits *bits, size_t from, size_t count);
void gw_write_bits(gw_buffer *out, const gw_bits *bits);

/* 1, x or x^power. */
void gw_write_term(gw_buffer *out, size_t power, gw_poly_style style);
void gw_write_poly(gw_buffer *out, const gw_poly *p, gw_poly_style style);

/* As terms, in at most `width` columns (which below 34 may be exceeded) and in time that does not
 * grow with a dense polynomial's degree. If it does not fit, an unbroken run of powers is shortened
 * to "x^14 + x^13 + ... + 1"; in any other polynomial "[...]" stands for the terms left out.
 * Returns whether the text still determines the polynomial. */
bool gw_write_poly_within(gw_buffer *out, const gw_poly *p, size_t width);

/* As 0s and 1s in at most `width` (9 or more) columns, with "[...]" for those left out. Returns
 * whether all are there. */
bool gw_write_bits_within(gw_buffer *out, const gw_bits *bits, size_t width);

/* The low `digits` bits of a vertex, highest first. */
void gw_write_binary(gw_buffer *out, uint32_t value, uint32_t digits);

/* The number of decimal digits in `number`. */
uint32_t gw_digits(uint64_t number);

#endif
