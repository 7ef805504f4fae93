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

/* Firefox ignores baseline-shift, so in SVG a space of no width brings the text back to its line.
 */
static void put_xml_script(gw_buffer *out, const char *text, size_t length, bool raised,
                           gw_markup markup)
{
    if (markup == GW_IN_SVG) {
        gw_putf(out, "<tspan dy=\"%s\" font-size=\"75%%\">", raised ? "-.48em" : ".28em");
        put_xml_name(out, text, length);
        gw_putf(out, "</tspan><tspan dy=\"%s\">&#8203;</tspan>", raised ? ".36em" : "-.21em");
    } else {
        gw_put(out, raised ? "<sup>" : "<sub>");
        put_xml_name(out, text, length);
        gw_put(out, raised ? "</sup>" : "</sub>");
    }
}

/* Writes the beginning of a formula, and returns how many bytes that was. */
static size_t put_xml_mathematics(gw_buffer *out, const char *at, gw_markup markup)
{
    const size_t digits = strspn(at + 1, "0123456789");
    if (*at == '^' || *at == '_') {
        const size_t length = strspn(at + 1, ALPHANUMERIC);
        put_xml_script(out, at + 1, length, *at == '^', markup);
        return 1 + length;
    }
    if (*at == 'x' && digits > 0) {
        gw_put_char(out, 'x');
        put_xml_script(out, at + 1, digits, false, markup);
        return 1 + digits;
    }
    if (*at == '-' && at[1] == '>') {
        gw_put(out, "&#8594;");
        return 2;
    }
    if (strncmp(at, "...", strlen("...")) == 0) {
        gw_put(out, "&#183;&#183;&#183;");
        return strlen("...");
    }
    if (*at == '*') {
        gw_put(out, "&#183;");
    } else {
        put_character(out, *at, markup);
    }
    return 1;
}

/* Writes the formula between the $ signs at `open` and `close`. */
static void put_formula(gw_buffer *out, const char *open, const char *close, gw_markup markup)
{
    if (markup == GW_IN_LATEX) {
        gw_latex_put_formula(out, open + 1, (size_t)(close - open - 1));
        return;
    }
    for (const char *at = open + 1; at < close;) {
        at += put_xml_mathematics(out, at, markup);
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
            put_xml_script(out, text + name + 1, subscript, false, markup);
        }
    }
    return text + length;
}

void gw_put_notation(gw_buffer *out, const char *text, gw_markup markup)
{
    while (*text != '\0') {
        const char *const close = *text == '$' ? strchr(text + 1, '$') : NULL;
        if (markup == GW_IN_SVG_TITLE) {
            if (*text != '$') {
                put_character(out, *text, markup);
            }
            text++;
        } else if (close != NULL) {
            put_formula(out, text, close, markup);
            text = close + 1;
        } else if (strchr(ALPHANUMERIC, *text) != NULL) {
            text = put_word(out, text, markup);
        } else {
            put_character(out, *text++, markup);
        }
    }
}

double gw_text_extent(const char *text, uint32_t size)
{
    double ems = 0;
    bool script = false;
    for (; *text != '\0'; text++) {
        script = *text == '^' || *text == '_' || (script && strchr(ALPHANUMERIC, *text) != NULL);
        if (strchr("$^_", *text) == NULL) {
            ems += strchr(" ,.:;()-fijlrt", *text) != NULL ? 0.32 : script ? 0.46 : 0.6;
        }
    }
    return ems * size;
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
