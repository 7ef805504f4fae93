#include "gammawalk/text/write.h"

#include "gammawalk/core/base/memory.h"

#include <string.h>

void gw_write_bit_range(gw_buffer *out, const gw_bits *bits, size_t from, size_t count)
{
    char piece[256];
    for (size_t done = 0; done < count; done += sizeof piece) {
        const size_t size = GW_MIN(count - done, sizeof piece);
        for (size_t i = 0; i < size; i++) {
            piece[i] = (char)('0' + gw_bits_get(bits, from + done + i));
        }
        gw_put_bytes(out, piece, size);
    }
}

void gw_write_bits(gw_buffer *out, const gw_bits *bits)
{
    gw_write_bit_range(out, bits, 0, bits->length);
}

void gw_write_term(gw_buffer *out, size_t power, gw_poly_style style)
{
    if (power < 2) {
        gw_put_char(out, power == 0 ? '1' : 'x');
        return;
    }
    const bool braced = style == GW_POLY_LATEX && power > 9;
    gw_put(out, braced ? "x^{" : "x^");
    gw_put_number(out, power);
    gw_put(out, braced ? "}" : "");
}

/* The terms from x^(above - 1) down to x^lowest, of which the first is present. */
static void write_terms(gw_buffer *out, const gw_poly *p, size_t above, size_t lowest,
                        gw_poly_style style)
{
    for (size_t i = above; i-- > lowest && out->failure == 0;) {
        if (gw_bits_get(p, i)) {
            gw_put(out, i + 1 < above ? " + " : "");
            gw_write_term(out, i, style);
        }
    }
}

void gw_write_poly(gw_buffer *out, const gw_poly *p, gw_poly_style style)
{
    gw_put(out, style == GW_POLY_HEX ? "0x" : "");
    if (p->length == 0) {
        gw_put_char(out, '0');
    } else if (style == GW_POLY_BITS) {
        gw_bits reversed = {0};
        gw_bits_reverse(&reversed, p);
        gw_write_bits(out, &reversed);
        gw_bits_clear(&reversed);
    } else if (style == GW_POLY_HEX) {
        for (size_t digit = (p->length + 3) / 4; digit-- > 0;) {
            gw_put_char(out, "0123456789abcdef"[gw_bits_word_at(p, 4 * digit) & 15]);
        }
    } else {
        write_terms(out, p, p->length, 0, style);
    }
}

/* The columns that x^power takes with the " + " that joins it to its neighbour. */
static size_t term_width(size_t power)
{
    return 3 + (power < 2 ? 1 : 2 + (size_t)gw_digits(power));
}

/* The least power such that the terms from there up fit in `width` columns. */
static size_t lowest_that_fits(const gw_poly *p, size_t width)
{
    size_t used = 0;
    for (size_t i = p->length; i-- > 0;) {
        used += gw_bits_get(p, i) ? term_width(i) : 0;
        if (used > width + 3) {
            return i + 1;
        }
    }
    return 0;
}

bool gw_write_poly_within(gw_buffer *out, const gw_poly *p, size_t width)
{
    if (lowest_that_fits(p, width) == 0) {
        gw_write_poly(out, p, GW_POLY_TERMS);
        return true;
    }
    const size_t last = gw_bits_find(p, 0, true);
    const size_t tail = term_width(last) + 3 + strlen(GW_GAP);
    const size_t fits = lowest_that_fits(p, width - GW_MIN(width, tail));
    const bool run = gw_bits_find(p, last, false) == p->length && last + 4 <= p->length;
    write_terms(out, p, p->length, run ? p->length - 2 : GW_MIN(fits, p->length - 1),
                GW_POLY_TERMS);
    gw_putf(out, " + %s + ", run ? "..." : GW_GAP);
    gw_write_term(out, last, GW_POLY_TERMS);
    return run;
}

bool gw_write_bits_within(gw_buffer *out, const gw_bits *bits, size_t width)
{
    if (bits->length <= width) {
        gw_write_bits(out, bits);
        return true;
    }
    const size_t kept = width - strlen(GW_GAP);
    gw_write_bit_range(out, bits, 0, kept - kept / 2);
    gw_put(out, GW_GAP);
    gw_write_bit_range(out, bits, bits->length - kept / 2, kept / 2);
    return false;
}

void gw_write_binary(gw_buffer *out, uint32_t value, uint32_t digits)
{
    while (digits-- > 0) {
        gw_put_char(out, (char)('0' + ((value >> digits) & 1U)));
    }
}

uint32_t gw_digits(uint64_t number)
{
    uint32_t digits = 1;
    for (; number >= 10; number /= 10) {
        digits++;
    }
    return digits;
}
