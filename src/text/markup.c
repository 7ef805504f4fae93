#include "gammawalk/text/markup.h"

#include "gammawalk/core/memory.h"
#include "gammawalk/text/token.h"
#include "gammawalk/text/wrap.h"

#include <string.h>

enum {
    GLUE = '\1', /* a space at which no line ends */
    SHORT_FORMULA = 22,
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

/* A long formula breaks before a sign, so that the next line shows itself to be its sequel. */
static void strip(gw_buffer *out, const char *text, size_t room)
{
    char mode = '\0';
    bool whole = false;
    for (const char *at = text; *at != '\0'; at++) {
        if (strchr("$#`", *at) != NULL) {
            mode = (char)(mode == '\0' ? *at : '\0');
            whole = mode != '\0' && strcspn(at + 1, "$#`") + 3 <= GW_MIN(room, SHORT_FORMULA + 3);
            gw_put(out, *at == '`' ? "'" : "");
        } else if (*at == ' ' && (whole || (mode == '$' && strchr("+-=", at[-1]) != NULL))) {
            gw_put_char(out, GLUE);
        } else {
            gw_put_char(out, *at);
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
    const bool group = at[1] == '(';
    const size_t length = group ? strcspn(at + 2, ")") : GW_MAX(strspn(at + 1, "0123456789"), 1);
    if (gw_begins(at + 1, "Psi") > 0) {
        gw_put(out, "_\\Psi ");
        return 4;
    }
    gw_putf(out, "%c{%.*s}", *at, (int32_t)length, at + 1 + group);
    return 1 + length + (group ? 2 : 0);
}

static size_t put_mathematics(gw_buffer *out, const char *at)
{
    static const char *const symbols[][2] = {
        {"[...]", "[\\cdots]"}, {"...", "\\cdots "},   {"->", "\\to "},   {"f*", "f^{*}"},
        {"*", "\\cdot "},       {"Gamma", "\\Gamma "}, {"Psi", "\\Psi "}, {"mod", "\\bmod "},
        {"gcd", "\\gcd "},      {"deg", "\\deg "},     {"det", "\\det "}, {"<=", "\\le "},
        {"?", "{?}"},           {"c_H", "c_{\\cal H}"}};
    for (size_t i = 0; i < GW_COUNT(symbols); i++) {
        const size_t length = gw_begins(at, symbols[i][0]);
        if (length > 0) {
            gw_put(out, symbols[i][1]);
            return length;
        }
    }
    if (*at == '^' || *at == '_') {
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
