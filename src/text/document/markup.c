#include "markup.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/words.h"
#include "gammawalk/text/wrap.h"

#include <string.h>

enum {
    GLUE = '\1', /* a space at which no line ends */
    SHORT_FORMULA = 22,
    PUNCTUATION = 3, /* that may cling to a formula */
    BITS_LINE = 64,  /* a longer row of bits may be broken */
    SOURCE_LINE = 90 /* TeX reads a line at a time, into a buffer of fixed size */
};

size_t gw_markup_columns(const char *text, size_t length)
{
    size_t columns = 0;
    for (size_t i = 0; i < length; i++) {
        columns += text[i] != '$' && text[i] != '#';
    }
    return columns;
}

static bool is_sign(const char *at)
{
    return at[0] == ' ' && at[1] != '\0' && strchr("+-=", at[1]) != NULL && at[2] == ' ';
}

/* The bytes up to the end of a formula, or with `term` up to its next sign. */
static size_t extent(const char *text, bool term)
{
    size_t length = 0;
    while (text[length] != '\0' && strchr("$#`", text[length]) == NULL &&
           !(term && is_sign(text + length))) {
        length++;
    }
    return length;
}

/* A long formula breaks before a sign, so that the next line shows itself to be its sequel, and
 * elsewhere only within a long term. */
static void strip(gw_buffer *out, const char *text, size_t room)
{
    const size_t longest = GW_MIN(room - GW_MIN(room, PUNCTUATION), SHORT_FORMULA);
    const char *glued = text; /* no line ends before here */
    bool marked = false;
    for (const char *at = text; *at != '\0'; at++) {
        const bool delimiter = strchr("$#`", *at) != NULL;
        marked ^= delimiter;
        if (delimiter) {
            gw_put(out, *at == '`' ? "'" : "");
        } else {
            gw_put_char(out, (char)(*at == ' ' && at < glued ? GLUE : *at));
        }
        if (marked && at >= glued && (delimiter || is_sign(at))) {
            const size_t length = extent(at + 1, !delimiter || extent(at + 1, false) > longest);
            const size_t sign = delimiter ? 0 : strlen("+ ");
            glued = at + 1 + (length <= longest ? length : sign);
        }
    }
}

void gw_markup_plain(gw_buffer *out, const char *text, size_t first, size_t rest, size_t width)
{
    gw_buffer plain = {0};
    strip(&plain, text, width - rest);
    const char *line = gw_buffer_text(&plain);
    size_t indent = first;
    do {
        const char *next = NULL;
        const size_t length = gw_wrap_line(line, width - indent, &next);
        gw_put_repeated(out, " ", indent);
        for (size_t i = 0; i < length; i++) {
            gw_put_char(out, (char)(line[i] == GLUE ? ' ' : line[i]));
        }
        gw_put_char(out, '\n');
        line = next;
        indent = rest;
    } while (*line != '\0');
    gw_buffer_clear(&plain);
}

/* Each of these translates what stands at `at`, and returns how many bytes that was. */

static size_t put_script(gw_buffer *out, const char *at)
{
    const char *const inside = at + (at[1] == '(' ? 2 : 1);
    const bool group = inside[-1] == '(' || inside[-1] == '[';
    const size_t length = group ? strcspn(inside, ")]") : GW_MAX(strspn(inside, "0123456789"), 1);
    gw_putf(out, "%c{%.*s}", *at == '^' ? '^' : '_', (int32_t)length, inside);
    return (size_t)(inside - at) + length + group;
}

static size_t put_mathematics(gw_buffer *out, const char *at)
{
    static const char *const symbols[][2] = {
        {"[...]", "[\\cdots]"}, {"...", "\\cdots "},   {"->", "\\to "},       {"f*", "f^{*}"},
        {"*", "\\cdot "},       {"Gamma", "\\Gamma "}, {"_Psi", "_\\Psi "},   {"Psi", "\\Psi "},
        {"mod", "\\bmod "},     {"gcd", "\\gcd "},     {"deg", "\\deg "},     {"det", "\\det "},
        {"<=", "\\le "},        {"?", "{?}"},          {"c_H", "c_{\\cal H}"}};
    for (size_t i = 0; i < GW_COUNT(symbols); i++) {
        const size_t length = gw_begins(at, symbols[i][0]);
        if (length > 0) {
            gw_put(out, symbols[i][1]);
            return length;
        }
    }
    if (*at == '^' || *at == '_' || *at == '[') {
        return put_script(out, at);
    }
    gw_put_char(out, *at);
    return 1;
}

static size_t put_prose(gw_buffer *out, const char *at, char mode)
{
    if (*at == '-' && mode == '`') {
        gw_put(out, "-{}");
    } else if (*at == ' ' && mode == '#') {
        gw_put_char(out, '~');
    } else if (mode == '\0' && gw_begins(at, "[...]") > 0) {
        gw_put(out, "$[\\cdots]$");
        return 5;
    } else {
        gw_put_char(out, *at);
    }
    return 1;
}

void gw_markup_latex(gw_buffer *out, const char *text)
{
    char mode = '\0';
    const char *line = text;
    for (const char *at = text; *at != '\0';) {
        if (strchr("$#`", *at) != NULL) {
            gw_put(out, *at == '$' ? "$" : mode == '\0' ? "\\texttt{" : "}");
            mode = (char)(mode == '\0' ? *at : '\0');
            line = mode == '#' ? at + 1 : line;
            at++;
        } else if (mode == '#' ? at - line >= BITS_LINE : *at == ' ' && at - line > SOURCE_LINE) {
            gw_put(out, mode == '#' ? "\\allowbreak\n" : "\n");
            at += mode != '#';
            line = at;
        } else {
            at += mode == '$' ? put_mathematics(out, at) : put_prose(out, at, mode);
        }
    }
}
