#include "gammawalk/text/document/notation.h"

#include "latex.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#define ALPHANUMERIC "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"

static bool is_word(const char *text, size_t length, const char *word)
{
    return strlen(word) == length && memcmp(text, word, length) == 0;
}

static void put_xml_name(gw_buffer *out, const char *text, size_t length)
{
    if (is_word(text, length, "Gamma")) {
        gw_put(out, "&#915;");
    } else if (is_word(text, length, "Psi")) {
        gw_put(out, "&#936;");
    } else {
        gw_put_bytes(out, text, length);
    }
}

static void put_character(gw_buffer *out, char c, gw_markup markup)
{
    if (markup == GW_IN_LATEX) {
        gw_latex_put_character(out, c);
    } else if (strchr("&<>", c) != NULL) {
        gw_putf(out, "&#%d;", c);
    } else {
        gw_put_char(out, c);
    }
}

/* Returns the end of the word at `text`. */
static const char *put_word(gw_buffer *out, const char *text, gw_markup markup)
{
    const size_t name = strspn(text, ALPHANUMERIC);
    const size_t subscript = text[name] == '_' ? strspn(text + name + 1, ALPHANUMERIC) : 0;
    const size_t length = subscript > 0 ? name + 1 + subscript : name;
    if (subscript == 0 && !is_word(text, name, "Psi")) {
        gw_put_bytes(out, text, name);
    } else if (markup == GW_IN_LATEX) {
        gw_latex_put_formula(out, text, length);
    } else {
        put_xml_name(out, text, name);
        if (subscript > 0) {
            const bool svg = markup == GW_IN_SVG;
            gw_put(out, svg ? "<tspan baseline-shift=\"-25%\" font-size=\"75%\">" : "<sub>");
            put_xml_name(out, text + name + 1, subscript);
            gw_put(out, svg ? "</tspan>" : "</sub>");
        }
    }
    return text + length;
}

void gw_put_notation(gw_buffer *out, const char *text, gw_markup markup)
{
    while (*text != '\0') {
        if (strchr(ALPHANUMERIC, *text) != NULL) {
            text = put_word(out, text, markup);
        } else {
            put_character(out, *text++, markup);
        }
    }
}

void gw_put_cycle(gw_buffer *out, const gw_cover *cover, uint32_t start)
{
    gw_putf(out, "(%u", start);
    for (uint32_t at = gw_cover_next(cover, start); at != start; at = gw_cover_next(cover, at)) {
        gw_putf(out, ", %u", at);
    }
    gw_put(out, ")");
}

void gw_put_decimal(gw_buffer *out, double value, uint32_t decimals)
{
    uint64_t unit = 1;
    for (uint32_t i = 0; i < decimals; i++) {
        unit *= 10;
    }
    const uint64_t scaled = (uint64_t)llround(value * (double)unit);
    gw_putf(out, "%" PRIu64 ".%0*" PRIu64, scaled / unit, (int)decimals, scaled % unit);
}

gw_percent gw_percent_of(double share)
{
    if (share > 0 && share < 0.0001) {
        return (gw_percent){"<0.01%"};
    }
    if (share > 0.9999 && share < 1) {
        return (gw_percent){">99.99%"};
    }
    gw_percent percent;
    snprintf(percent.text, sizeof percent.text, "%.2f%%", 100 * share);
    return percent;
}
