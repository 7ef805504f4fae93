#include "markup.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/wrap.h"

#include <string.h>

enum {
    GLUE = '\1', /* a space at which no line ends */
    SHORT_FORMULA = 22,
    PUNCTUATION = 3 /* columns for the marks that may follow a formula */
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

/* Removes the marks, and turns each space at which no line may end into GLUE. A long formula breaks
 * before a sign, which shows that the next line continues it, and elsewhere only in a long term. */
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
