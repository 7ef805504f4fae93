#include "gammawalk/text/wrap.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/utf8.h"

#include <string.h>
#include <wchar.h>

uint32_t gw_columns_of(uint32_t code)
{
    /* Outside a UTF-8 locale wcwidth knows only ASCII. */
    const int32_t columns = code < 0x80 ? 1 : wcwidth((wchar_t)code);
    return columns < 0 ? 1 : (uint32_t)columns;
}

/* The size in bytes of the first character, and its columns. An invalid byte is one of each. */
static size_t measure(const char *text, size_t length, uint32_t *columns)
{
    uint32_t code = 0;
    const size_t size = (uint8_t)*text < 0x80 ? 0 : gw_utf8_decode(&code, text, length);
    *columns = size == 0 ? 1 : gw_columns_of(code);
    return GW_MAX(size, 1);
}

size_t gw_text_columns(const char *text, size_t length)
{
    size_t total = 0;
    for (size_t at = 0; at < length;) {
        uint32_t columns = 0;
        at += measure(text + at, length - at, &columns);
        total += columns;
    }
    return total;
}

/* An arc such as "3 -> 6" stays in one piece. */
static bool may_break_at(const char *text, size_t at)
{
    return text[at] == ' ' && at > 0 && text[at - 1] != ' ' && strncmp(text + at, " -> ", 4) != 0 &&
           (at < 3 || strncmp(text + at - 3, " -> ", 4) != 0);
}

size_t gw_wrap_line(const char *text, size_t width, const char **rest)
{
    size_t at = 0;
    size_t used = 0;
    size_t space = 0; /* where the last run of spaces after a word began */
    while (text[at] != '\0' && text[at] != '\n') {
        space = may_break_at(text, at) ? at : space;
        uint32_t columns = 0;
        const size_t size = measure(text + at, strnlen(text + at, GW_UTF8_MAX), &columns);
        if (used + columns > width && at > 0) {
            const size_t length = space > 0 ? space : at;
            *rest = text + length + strspn(text + length, " ");
            *rest += **rest == '\n';
            return length;
        }
        used += columns;
        at += size;
    }
    *rest = text + at + (text[at] == '\n');
    return at;
}

void gw_put_wrapped(gw_buffer *out, const char *text, size_t indent, size_t width)
{
    const size_t room = width == 0 ? SIZE_MAX : GW_MAX(width, indent + 10) - indent;
    const char *line = text;
    do {
        const char *rest = NULL;
        const size_t length = gw_wrap_line(line, room, &rest);
        gw_put_repeated(out, " ", line == text || length == 0 ? 0 : indent);
        gw_put_bytes(out, line, length);
        gw_put_char(out, '\n');
        line = rest;
    } while (*line != '\0');
}
