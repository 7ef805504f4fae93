#include "numeral.h"

#include "gammawalk/core/base/memory.h"

#include <stdlib.h>
#include <string.h>

#define LOW_BITS UINT64_C(0x0101010101010101)

/* Eight characters, the first of them lowest. */
static uint64_t eight_at(const char *text)
{
    uint64_t word = 0;
    memcpy(&word, text, sizeof word);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    word = __builtin_bswap64(word);
#endif
    return word;
}

size_t gw_bit_run_length(const char *text, const char *end)
{
    const char *at = text;
    for (; end - at >= 8; at += 8) {
        const uint64_t others = (eight_at(at) & ~LOW_BITS) ^ ('0' * LOW_BITS);
        if (others != 0) {
            return (size_t)(at - text) + (size_t)__builtin_ctzll(others) / 8;
        }
    }
    while (at < end && (*at == '0' || *at == '1')) {
        at++;
    }
    return (size_t)(at - text);
}

/* Packs eight characters 0 or 1 into a byte. The multiplication gathers the low bit of each in the
 * top byte of the product. */
static uint64_t eight_bits(const char *text)
{
    return (eight_at(text) & LOW_BITS) * 0x0102040810204080 >> 56;
}

void gw_bit_run_pack(gw_bits *out, const char *text, size_t length)
{
    for (; length >= 64; length -= 64) {
        uint64_t word = 0;
#pragma GCC unroll 8
        for (uint32_t i = 0; i < 64; i += 8, text += 8) {
            word |= eight_bits(text) << i;
        }
        gw_bits_push_word(out, word, 64);
    }
    uint64_t word = 0;
    uint32_t i = 0;
    for (; i + 8 <= length; i += 8) {
        word |= eight_bits(text + i) << i;
    }
    for (; i < length; i++) {
        word |= (uint64_t)(text[i] & 1) << i;
    }
    gw_bits_push_word(out, word, i);
}

uint32_t gw_digit_value(char c)
{
    if (gw_is_digit(c)) {
        return (uint32_t)(c - '0');
    }
    return gw_is_letter(c) ? GW_MIN((uint32_t)((c | 0x20) - 'a' + 10), 16) : 16;
}

bool gw_begins_as_bytes(const char *text)
{
    size_t digits = 0;
    for (size_t at = 0; at < 6; at++) {
        const bool alphanumeric = gw_is_digit(text[at]) || gw_is_letter(text[at]);
        if (alphanumeric != (at % 3 != 2) || (at == 2 && text[at] != ' ' && text[at] != ':')) {
            return false;
        }
        digits += gw_digit_value(text[at]) < 16;
    }
    return digits >= 3;
}

size_t gw_raised_digit(uint32_t *digit, const char *text)
{
    static const char *const raised[] = {"\u2070", "\u00b9", "\u00b2", "\u00b3", "\u2074",
                                         "\u2075", "\u2076", "\u2077", "\u2078", "\u2079"};
    for (*digit = 0; *digit < GW_COUNT(raised); ++*digit) {
        if (gw_begins(text, raised[*digit])) {
            return strlen(raised[*digit]);
        }
    }
    return 0;
}

/* Digits go on past _ and ', and past the backslash with which GAP and Magma break a line. Outside
 * hexadecimal only a bit may follow _ or ', which leaves the subscript of 0101_2 apart. */
static const char *digits_end(const char *at, const char *end, uint32_t base)
{
    for (;;) {
        at += gw_bit_run_length(at, end);
        while (gw_digit_value(*at) < base) {
            at++;
        }
        const size_t broken = *at == '\\' ? gw_begins(at, "\\\r\n") + gw_begins(at, "\\\n") : 0;
        if (broken > 0 && gw_digit_value(at[broken]) < base) {
            at += broken;
        } else if ((*at == '_' || *at == '\'') && gw_digit_value(at[1]) < (base == 16 ? 16 : 2)) {
            at++;
        } else {
            return at;
        }
    }
}

static void scan_digits(gw_token *token, gw_token_kind kind, const char *digits, const char *end)
{
    token->kind = kind;
    token->digits = digits;
    token->digits_length = (size_t)(digits_end(digits, end, kind == GW_T_HEX ? 16 : 10) - digits);
    token->length = (size_t)(digits - token->text) + token->digits_length;
}

static bool scan_prefixed(gw_token *token, const char *end)
{
    static const struct {
        const char *prefix;
        gw_token_kind kind;
    } radixes[] = {{"0x", GW_T_HEX},    {"0X", GW_T_HEX},    {"16^^", GW_T_HEX},
                   {"0b", GW_T_BINARY}, {"0B", GW_T_BINARY}, {"2^^", GW_T_BINARY}};
    for (size_t i = 0; i < GW_COUNT(radixes); i++) {
        const size_t length = gw_begins(token->text, radixes[i].prefix);
        const uint32_t base = radixes[i].kind == GW_T_HEX ? 16 : 10;
        if (length > 0 && gw_digit_value(token->text[length]) < base) {
            scan_digits(token, radixes[i].kind, token->text + length, end);
            const char *const suffix = token->text + token->length;
            const size_t letters = strspn(suffix, "uUlL");
            const bool typed =
                !gw_is_digit(suffix[letters]) &&
                gw_is_among(suffix, letters, "u U L ul UL uL LL ull ULL uLL lu LU llu LLU");
            token->length += typed ? letters : 0;
            return true;
        }
    }
    return false;
}

/* Verilog's 8'h1d, if it writes out all the digits that its width asks for. */
static void scan_sized(gw_token *token, const char *end)
{
    const char *const mark = token->text + token->length;
    uint64_t width = 0;
    if (*mark != '\'' || (mark[1] != 'b' && mark[1] != 'h') || !gw_token_value(&width, token)) {
        return;
    }
    gw_token sized = *token;
    scan_digits(&sized, mark[1] == 'h' ? GW_T_HEX : GW_T_BINARY, mark + 2, end);
    uint64_t bits = 0;
    for (size_t i = 0; i < sized.digits_length; i++) {
        bits += gw_digit_value(sized.digits[i]) == 16 ? 0 : sized.kind == GW_T_HEX ? 4 : 1;
    }
    if (bits == width && bits > 0) {
        *token = sized;
    }
}

/* A bare point, as in numpy's [0. 1.], belongs to the number only where a list goes on. */
static void scan_fraction(gw_token *token, bool decimal_comma)
{
    const char *const point = token->text + token->length;
    const char *at = point;
    if ((*at == '.' || (*at == ',' && decimal_comma)) && gw_is_digit(at[1])) {
        at += 1 + strspn(at + 1, "0123456789");
    } else if (*at == '.' && token->length <= 8 && at[1] != '\0' &&
               strchr(" \t\r\n,;)]}e", at[1]) && !gw_begins(at, ". .")) {
        at++;
    }
    if ((*at == 'e' || *at == 'E') && (at[1] == '+' || at[1] == '-')) {
        const size_t digits = strspn(at + 2, "0123456789");
        at += digits >= (at > point ? 1U : 2U) && digits <= 3 ? 2 + digits : 0;
    }
    token->decimal = at > point;
    token->length = (size_t)(at - token->text);
}

void gw_scan_numeral(gw_token *token, const gw_scanner *scanner)
{
    if (!scan_prefixed(token, scanner->end)) {
        scan_digits(token, GW_T_NUMBER, token->text, scanner->end);
        scan_fraction(token, scanner->decimal_comma);
        scan_sized(token, scanner->end);
    }
}

static uint64_t with_digit(uint64_t value, uint32_t base, uint32_t digit)
{
    return value >= UINT64_MAX / 16 ? UINT64_MAX : value * base + digit;
}

/* Exact, where strtod would round 0.99999999999999999999 to a bit. */
static bool decimal_value(uint64_t *value, const gw_token *token)
{
    const char *const end = token->text + token->length;
    const char *exponent = token->text;
    while (exponent < end && !gw_is_letter(*exponent)) {
        exponent++;
    }
    int64_t places = (int64_t)token->digits_length;
    places += exponent < end ? strtol(exponent + 1, NULL, 10) : 0;
    for (const char *at = token->text; at < exponent; at++) {
        if (!gw_is_digit(*at)) {
            places -= at < token->text + token->digits_length;
        } else if (places-- > 0) {
            *value = with_digit(*value, 10, gw_digit_value(*at));
        } else if (*at != '0') {
            return false;
        }
    }
    for (; places > 0; places--) {
        *value = with_digit(*value, 10, 0);
    }
    return true;
}

bool gw_token_value(uint64_t *value, const gw_token *token)
{
    *value = 0;
    if (token->decimal) {
        return decimal_value(value, token);
    }
    if (token->kind == GW_T_RAISED) {
        for (size_t at = 0; at < token->length;) {
            uint32_t digit = 0;
            at += gw_raised_digit(&digit, token->text + at);
            *value = with_digit(*value, 10, digit);
        }
        return true;
    }
    const uint32_t base = token->kind == GW_T_HEX ? 16 : token->kind == GW_T_BINARY ? 2 : 10;
    for (size_t i = 0; i < token->digits_length && *value < UINT64_MAX; i++) {
        const uint32_t digit = gw_digit_value(token->digits[i]);
        if (digit < base) {
            *value = with_digit(*value, base, digit);
        } else if (digit < 16) {
            return false;
        }
    }
    return token->digits_length > 0;
}
