#include "gammawalk/text/utf8.h"

#include <utf8proc.h>

enum { INVISIBLE_PLUS = 0x2064 };

size_t gw_utf8_decode(uint32_t *code, const char *text, size_t length)
{
    utf8proc_int32_t value = 0;
    const utf8proc_ssize_t size =
        utf8proc_iterate((const uint8_t *)text, (utf8proc_ssize_t)length, &value);
    *code = size > 0 ? (uint32_t)value : (uint8_t)text[0];
    return size > 0 ? (size_t)size : 0;
}

size_t gw_utf8_encode(char *out, uint32_t code)
{
    return (size_t)utf8proc_encode_char((utf8proc_int32_t)code, (uint8_t *)out);
}

/* The characters that override or isolate the direction of the text after them. */
static bool changes_direction(const utf8proc_property_t *property)
{
    const int32_t kind = property->bidi_class;
    return property->category == UTF8PROC_CATEGORY_CF && kind != UTF8PROC_BIDI_CLASS_BN &&
           kind != UTF8PROC_BIDI_CLASS_L && kind != UTF8PROC_BIDI_CLASS_R &&
           kind != UTF8PROC_BIDI_CLASS_AL;
}

gw_character_kind gw_character_kind_of(uint32_t code)
{
    const utf8proc_property_t *const property = utf8proc_get_property((utf8proc_int32_t)code);
    if (changes_direction(property) || code == INVISIBLE_PLUS) {
        return GW_CHARACTER_CONTROL;
    }
    if (property->ignorable) {
        return GW_CHARACTER_INVISIBLE;
    }
    switch (property->category) {
    case UTF8PROC_CATEGORY_LU:
    case UTF8PROC_CATEGORY_LL:
    case UTF8PROC_CATEGORY_LT:
    case UTF8PROC_CATEGORY_LO:
        return GW_CHARACTER_LETTER;
    case UTF8PROC_CATEGORY_ZS:
        return GW_CHARACTER_SPACE;
    case UTF8PROC_CATEGORY_ZL:
    case UTF8PROC_CATEGORY_ZP:
        return GW_CHARACTER_INVISIBLE;
    case UTF8PROC_CATEGORY_CC:
        return GW_CHARACTER_CONTROL;
    default:
        return GW_CHARACTER_OTHER;
    }
}

size_t gw_utf8_count(const char *text, size_t length)
{
    size_t count = 0;
    for (size_t i = 0; i < length; i++) {
        count += !gw_utf8_continues(text[i]);
    }
    return count;
}
