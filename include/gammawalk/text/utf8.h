/* UTF-8, in which all text is held, whatever the locale. */
#ifndef GAMMAWALK_TEXT_UTF8_H
#define GAMMAWALK_TEXT_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The most bytes of one character. */
enum { GW_UTF8_MAX = 4 };

/* Whether a byte is one of those after the first of a character. */
static inline bool gw_utf8_continues(char byte)
{
    return ((uint8_t)byte & 0xc0) == 0x80;
}

/* Decodes the UTF-8 character at the start of `text`, which has `length` >= 1 bytes. Returns its
 * size in bytes, or 0 if the bytes are not valid UTF-8. */
size_t gw_utf8_decode(uint32_t *code, const char *text, size_t length);

/* Writes a character, without a NUL after it, and returns its size in bytes. */
size_t gw_utf8_encode(char *out, uint32_t code);

/* What a character is, by Unicode's tables and not by the locale. */
typedef enum {
    GW_CHARACTER_LETTER,
    GW_CHARACTER_SPACE,     /* of any width */
    GW_CHARACTER_INVISIBLE, /* shows nothing and means nothing, like a soft hyphen */
    GW_CHARACTER_CONTROL,   /* shows nothing but has an effect, like Esc or a change of direction */
    GW_CHARACTER_OTHER
} gw_character_kind;

gw_character_kind gw_character_kind_of(uint32_t code);

/* The number of characters in `length` bytes. wrap.h counts their columns. */
size_t gw_utf8_count(const char *text, size_t length);

#endif
