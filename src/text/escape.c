#include "gammawalk/text/escape.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/greek.h"

#include <inttypes.h>
#include <string.h>

enum { EXCERPT_CHARACTERS = 40 };

/* Controls, and the characters that show nothing or change how their neighbours are shown. */
static bool is_hidden(uint32_t code)
{
    const gw_character_kind kind = gw_character_kind_of(code);
    return kind == GW_CHARACTER_CONTROL || kind == GW_CHARACTER_INVISIBLE;
}

/* Writes the first character, and returns its size in the text. */
static size_t put_character(gw_buffer *out, const char *text, size_t length)
{
    uint32_t code = 0;
    const size_t size = gw_utf8_decode(&code, text, length);
    if (size > 0 && !is_hidden(code)) {
        gw_put_bytes(out, text, size);
    } else if (size <= 1) {
        gw_putf(out, "\\x%02" PRIx32, code);
    } else {
        gw_putf(out, code > 0xffff ? "\\U%08" PRIx32 : "\\u%04" PRIx32, code);
    }
    return GW_MAX(size, 1);
}

void gw_put_escaped(gw_buffer *out, const char *text, size_t length)
{
    out->verbatim |= gw_names_greek_letter(text, length);
    for (size_t at = 0; at < length;) {
        at += put_character(out, text + at, length - at);
    }
}

/* Whole characters only, so that the cut never falls inside one or inside its escape. */
static gw_excerpt excerpt_within(const char *text, size_t length, size_t characters)
{
    static const char cut[] = "...";
    gw_excerpt excerpt = {{0}};
    gw_buffer shown = {0};
    size_t kept = 0;
    size_t at = 0;
    for (; at < length && characters > 0; characters--) {
        const size_t size = put_character(&shown, text + at, length - at);
        if (shown.length + sizeof cut > sizeof excerpt.text) {
            break;
        }
        at += size;
        kept = shown.length;
    }
    snprintf(excerpt.text, sizeof excerpt.text, "%.*s%s", (int)kept, gw_buffer_text(&shown),
             at < length ? cut : "");
    gw_buffer_clear(&shown);
    return excerpt;
}

gw_excerpt gw_excerpt_of_bytes(const char *text, size_t length)
{
    return excerpt_within(text, length, EXCERPT_CHARACTERS);
}

gw_excerpt gw_excerpt_of(const char *text)
{
    return gw_excerpt_of_bytes(text, strlen(text));
}

gw_excerpt gw_excerpt_of_path(const char *path)
{
    enum { TAIL = 100 };
    const size_t length = strlen(path);
    if (length <= TAIL) {
        return excerpt_within(path, length, TAIL);
    }
    const char *tail = path + length - TAIL;
    while (gw_utf8_continues(*tail)) {
        tail++;
    }
    char shortened[TAIL + 4];
    snprintf(shortened, sizeof shortened, "...%.*s", TAIL, tail);
    return excerpt_within(shortened, strlen(shortened), sizeof shortened);
}
