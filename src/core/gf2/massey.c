#include "gammawalk/core/gf2/massey.h"

void gw_massey_begin(gw_massey *out, const gw_bits *bits)
{
    gw_massey_clear(out);
    gw_bits_copy(&out->bits, bits);
    gw_bits_reverse(&out->reversed, bits);
    gw_bits_resize(&out->reversed, bits->length + 128);
    gw_poly_set_word(&out->connection, 1);
    gw_poly_set_word(&out->earlier, 1);
}

/* Whether the recurrence mispredicts a bit: the parity of `connection` against the bits from
 * `from` on. `reversed` is padded with zeros, so reading a word past them is safe. */
static bool discrepancy(const gw_poly *connection, const gw_bits *reversed, size_t from)
{
    const uint64_t *const history = reversed->words + from / 64;
    const size_t down = from % 64;
    const size_t words = gw_words_for(connection->length);
    uint64_t sum = 0;
    for (size_t i = 0; i < words; i++) {
        sum ^=
            connection->words[i] & ((history[i] >> down) | ((history[i + 1] << 1) << (63 - down)));
    }
    return __builtin_parityll(sum);
}

static void characteristic(gw_poly *out, const gw_poly *connection, size_t span)
{
    gw_bits padded = {0};
    gw_bits_copy(&padded, connection);
    gw_bits_resize(&padded, span + 1);
    gw_bits_reverse(out, &padded);
    gw_bits_clear(&padded);
}

/* Corrects the recurrence, which has mispredicted the next bit. Returns the new span. */
static size_t correct(gw_massey *massey, gw_correction *correction)
{
    const size_t number = gw_massey_at(massey) + 1;
    const size_t span = gw_massey_span(massey);
    const size_t since = number - massey->grew_at;
    const size_t new_span = 2 * span < number ? number - span : span;
    if (correction != NULL) {
        characteristic(&correction->failed, &massey->connection, span);
        characteristic(&correction->earlier, &massey->earlier, massey->earlier_span);
        correction->failed_shift = new_span - span;
        correction->earlier_shift = new_span - since - massey->earlier_span;
        correction->earlier_failed_at = massey->grew_at;
    }
    gw_poly failed = {0};
    if (new_span > span) {
        gw_bits_copy(&failed, &massey->connection);
    }
    gw_poly_add_shifted(&massey->connection, &massey->earlier, since);
    if (new_span > span) {
        gw_bits_swap(&massey->earlier, &failed);
        massey->earlier_span = span;
        massey->grew_at = number;
    }
    gw_bits_clear(&failed);
    return new_span;
}

void gw_massey_step(gw_massey *massey, gw_correction *correction)
{
    const size_t i = gw_massey_at(massey);
    const bool missed =
        discrepancy(&massey->connection, &massey->reversed, massey->bits.length - 1 - i);
    const size_t span = missed ? correct(massey, correction) : gw_massey_span(massey);
    gw_bits_push(&massey->predicted, gw_bits_get(&massey->bits, i) != missed);
    gw_numbers_push(&massey->profile, (uint32_t)span);
}

void gw_massey_run(gw_massey *out, gw_correction *correction, const gw_bits *bits, size_t count)
{
    gw_massey_begin(out, bits);
    for (size_t i = 0; i < count; i++) {
        gw_massey_step(out, i + 1 == count ? correction : NULL);
    }
}

void gw_massey_minpoly(gw_poly *out, const gw_massey *massey)
{
    characteristic(out, &massey->connection, gw_massey_span(massey));
}

void gw_massey_clear(gw_massey *massey)
{
    gw_bits_clear(&massey->bits);
    gw_bits_clear(&massey->predicted);
    gw_numbers_clear(&massey->profile);
    gw_bits_clear(&massey->reversed);
    gw_bits_clear(&massey->connection);
    gw_bits_clear(&massey->earlier);
    *massey = (gw_massey){0};
}

void gw_correction_clear(gw_correction *correction)
{
    gw_bits_clear(&correction->failed);
    gw_bits_clear(&correction->earlier);
    *correction = (gw_correction){0};
}
