/* Seeded properties: what is written reads back, and damage is never read as something else. */
#include "reading.h"

#include <stdlib.h>

static gw_poly random_poly(gw_rng *rng, size_t most_terms)
{
    gw_poly p = random_bits(rng, gw_rng_below(rng, most_terms + 1));
    gw_poly_trim(&p);
    return p;
}

/* Reads the text as a polynomial, and empties it. */
static void assert_reads_as(gw_buffer *text, const gw_poly *wanted)
{
    gw_source source = {0};
    gw_poly read = {0};
    gw_error error = {0};
    gw_source_from_text(&source, gw_buffer_text(text));
    if (!gw_read_poly(&read, &source, &(gw_reading){0}, &error) || !gw_bits_equal(&read, wanted)) {
        fail_msg("%.300s was misread. %s", source.text, error.text);
    }
    gw_bits_clear(&read);
    gw_source_clear(&source);
    gw_buffer_clear(text);
}

TEST(polynomials_read_back_in_every_style)
{
    gw_rng rng = gw_rng_seeded(1);
    gw_buffer text = {0};
    for (size_t round = 0; round < 600; round++) {
        gw_poly p = random_poly(&rng, round / 3);
        for (gw_poly_style style = GW_POLY_TERMS; style <= GW_POLY_LATEX; style++) {
            gw_write_poly(&text, &p, style);
            assert_reads_as(&text, &p);
        }
        gw_bits_clear(&p);
    }
}

TEST(a_shortened_polynomial_reads_back_or_is_refused)
{
    gw_rng rng = gw_rng_seeded(2);
    gw_buffer text = {0};
    for (size_t round = 0; round < 300; round++) {
        gw_poly p = random_poly(&rng, 90);
        if (round % 2 == 0) {
            gw_poly_all_ones(&p, round / 2 + 1);
        }
        if (gw_write_poly_within(&text, &p, 24 + round % 40)) {
            assert_reads_as(&text, &p);
        } else {
            TYPED(poly, {gw_buffer_text(&text), "!terms left out", NULL});
            gw_buffer_clear(&text);
        }
        gw_bits_clear(&p);
    }
}

TEST(a_million_terms_read_back)
{
    gw_poly p = {0};
    gw_buffer text = {0};
    gw_poly_all_ones(&p, 1000000);
    gw_write_poly(&text, &p, GW_POLY_TERMS);
    assert_reads_as(&text, &p);
    gw_bits_clear(&p);
}

static void put_bracketed(gw_buffer *out, const gw_poly *p)
{
    gw_put(out, "(");
    gw_write_poly(out, p, GW_POLY_TERMS);
    gw_put(out, ")");
}

TEST(formulas_agree_with_repeated_multiplication)
{
    gw_rng rng = gw_rng_seeded(3);
    gw_buffer text = {0};
    for (size_t round = 0; round < 300; round++) {
        gw_poly a = random_poly(&rng, 3 + round / 3);
        gw_poly b = random_poly(&rng, 3 + round / 3);
        gw_poly wanted = {0};
        const uint64_t power = gw_rng_below(&rng, 12);
        gw_bits_copy(&wanted, &b);
        for (uint64_t i = 0; i < power; i++) {
            gw_poly_mul(&wanted, &wanted, &a);
        }
        gw_poly_add_shifted(&wanted, &a, round);
        put_bracketed(&text, &a);
        gw_putf(&text, "^%d", (int)power);
        put_bracketed(&text, &b);
        gw_putf(&text, " + x^%zu * (x^2 + 1) * ", round);
        put_bracketed(&text, &a);
        gw_put(&text, " / (x + 1)^2");
        assert_reads_as(&text, &wanted);
        gw_bits_clear(&a);
        gw_bits_clear(&b);
        gw_bits_clear(&wanted);
    }
}

/* The bits in groups of one width, with a random choice of what parts them. */
static void put_in_groups(gw_buffer *out, const gw_bits *written, gw_rng *rng)
{
    static const char *const gaps[] = {" ", "\n", "\r\n", ", ", ";", "\t", "\n  ", " # c\n"};
    static const size_t widths[] = {1, 4, 7, 8, 9, 63, 64, 65, 1000};
    const char *const gap = gaps[gw_rng_below(rng, GW_COUNT(gaps))];
    const size_t width = widths[gw_rng_below(rng, GW_COUNT(widths))];
    for (size_t at = 0; at < written->length; at += width) {
        gw_put(out, at > 0 ? gap : "");
        gw_write_bit_range(out, written, at, GW_MIN(width, written->length - at));
    }
}

TEST(bits_read_back_however_they_are_grouped)
{
    gw_rng rng = gw_rng_seeded(4);
    for (size_t round = 0; round < 2000; round++) {
        gw_bits written = random_bits(&rng, 1 + round / 7);
        gw_buffer text = {0};
        char *const plain = text_of_bits(&written);
        put_in_groups(&text, &written, &rng);
        TYPED(bits, {gw_buffer_text(&text), plain, ""});
        FILES(bits, {gw_buffer_text(&text), plain, ""});
        free(plain);
        gw_buffer_clear(&text);
        gw_bits_clear(&written);
    }
}

TEST(one_damaged_bit_is_refused)
{
    static const char damage[] = "OolI2379?!@*-+\x01";
    gw_rng rng = gw_rng_seeded(5);
    for (size_t round = 0; round < 3000; round++) {
        gw_bits written = random_bits(&rng, 20 + round % 100);
        gw_buffer text = {0};
        put_in_groups(&text, &written, &rng);
        size_t at = round % 2 == 0 ? 0 : gw_rng_below(&rng, text.length);
        while (strchr("01", gw_buffer_text(&text)[at]) == NULL) {
            at--;
        }
        char *const damaged = gw_duplicate(text.data, text.length);
        damaged[at] = damage[gw_rng_below(&rng, sizeof damage - 1)];
        FILES(bits, {damaged, "!data.txt, line", NULL});
        gw_free(damaged);
        gw_buffer_clear(&text);
        gw_bits_clear(&written);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(polynomials_read_back_in_every_style),
        cmocka_unit_test(a_shortened_polynomial_reads_back_or_is_refused),
        cmocka_unit_test(a_million_terms_read_back),
        cmocka_unit_test(formulas_agree_with_repeated_multiplication),
        cmocka_unit_test(bits_read_back_however_they_are_grouped),
        cmocka_unit_test(one_damaged_bit_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
