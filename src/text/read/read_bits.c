/* A sequence is a list of bits, or bytes in hexadecimal. */
#include "read_bits.h"

#include "bit_list.h"
#include "idiom.h"
#include "layout.h"
#include "numeral.h"
#include "preamble.h"
#include "gammawalk/core/base/memory.h"

/* Passes a group of two hexadecimal digits, also as \x0e or 0Eh, and what parts it from the next.
 */
static bool take_byte(gw_bits *out, bool *lettered, gw_parser *parser)
{
    const char *const begin = parser->token.text;
    const char *const at = begin + gw_begins(begin, "\\x");
    if (gw_digit_value(at[0]) == 16 || gw_digit_value(at[1]) == 16) {
        return false;
    }
    const char *const end = at + 2 + (at == begin && (at[2] == 'h' || at[2] == 'H'));
    if (gw_is_digit(*end) || gw_is_letter(*end)) {
        return false;
    }
    const uint32_t byte = 16 * gw_digit_value(at[0]) + gw_digit_value(at[1]);
    for (uint32_t bit = 0x80; bit > 0; bit /= 2) {
        gw_bits_push(out, (byte & bit) != 0);
    }
    *lettered |= !gw_is_digit(at[0]) || !gw_is_digit(at[1]) || end - begin > 2;
    gw_move_to(parser, end);
    if (gw_token_among(&parser->token, ", ; : -")) {
        gw_advance(parser);
    }
    return true;
}

/* Whether the text begins as bytes without 0x do: with groups of two hexadecimal digits, a letter
 * among them. If so they are read, and `done` tells whether that was all of the text. */
static bool take_bytes(gw_bits *out, bool *done, const gw_parser *start)
{
    gw_parser parser = *start;
    const gw_token open = parser.token;
    const bool bracketed = gw_take_kind(&parser, GW_T_OPEN);
    bool lettered = false;
    gw_bits_clear(out);
    while (take_byte(out, &lettered, &parser)) {
        *done =
            gw_check_bit_count(&parser, out->length, parser.token.text) && gw_parser_step(&parser);
        if (!*done) {
            return true;
        }
    }
    if (parser.how->prefix && gw_at_final_dots(&parser)) {
        gw_advance(&parser);
    }
    if (bracketed && parser.token.kind == GW_T_CLOSE && parser.token.shape == open.shape) {
        gw_advance(&parser);
    } else if (bracketed && lettered && parser.token.kind == GW_T_END) {
        *done = gw_take_close(&parser, &open);
        return true;
    }
    if (!lettered || (!(*done = gw_take_ending(&parser)) && out->length < 16)) {
        return false;
    }
    gw_parser_note(&parser, "Took the groups of two hexadecimal digits for bytes.");
    if (!*done && parser.token.kind == GW_T_DOTS) {
        gw_refuse_token(&parser);
    } else if (!*done) {
        gw_parser_error(&parser, GW_REFUSED, parser.token.text,
                        "a byte of two hexadecimal digits is due here, such as 0E");
    }
    return true;
}

void gw_turn_bytes(gw_bits *bits)
{
    static const uint64_t masks[] = {0x5555555555555555, 0x3333333333333333, 0x0f0f0f0f0f0f0f0f};
    for (size_t i = 0; i < gw_words_for(bits->length); i++) {
        for (uint32_t k = 0; k < GW_COUNT(masks); k++) {
            const uint64_t word = bits->words[i];
            bits->words[i] = (word & masks[k]) << (1U << k) | (word >> (1U << k) & masks[k]);
        }
    }
}

static bool settle_bit_order(gw_bits *bits, gw_bit_form form, const gw_parser *start)
{
    const bool turned = start->how->lsb_first && bits->length % 8 == 0;
    if (turned) {
        gw_turn_bytes(bits);
    }
    if (form == GW_AS_HEX && start->how->lsb_first && !turned) {
        return GW_REFUSE_AT(start, start->token.text,
                            "--lsb-first needs whole bytes, of two hexadecimal digits each");
    }
    if (form == GW_AS_HEX) {
        gw_parser_note(start, "Read the hexadecimal as %zu bits: %s first.", bits->length,
                       turned ? "byte by byte, the low bit" : "four a digit, the top bit");
    } else if (start->how->lsb_first) {
        gw_parser_note(start, turned
                                  ? "Took each eight bits for a byte, and read its low bit first."
                                  : "--lsb-first has no effect here, since the bits are not a "
                                    "whole number of bytes.");
    }
    return true;
}

bool gw_parse_bits(void *out, gw_parser *parser)
{
    gw_bit_form form = GW_AS_HEX;
    bool done = false;
    const gw_parser start = *parser;
    /* The preamble would take the FF of FF:48:0E for a name. */
    if (!take_bytes(out, &done, parser) && (done = gw_pass_preamble(parser)) &&
        (parser->token.text == start.token.text || !take_bytes(out, &done, parser))) {
        done = gw_parse_bit_list(out, &form, parser);
    }
    return done && settle_bit_order(out, form, &start);
}

bool gw_read_bits(gw_bits *out, const gw_source *source, const gw_reading *how, gw_error *error)
{
    return gw_read_laid_out(out, gw_parse_bits, GW_OF_BITS, source, how, error);
}
