#include "encoding.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/utf8.h"

#include <string.h>

enum { SAMPLE = 4096, CTRL_Z = 0x1a, REPLACEMENT = 0xfffd };

typedef struct {
    size_t unit; /* bytes in a code unit */
    bool big_endian;
    size_t mark; /* bytes in the byte-order mark */
} encoding;

/* Our texts are nearly all ASCII, so in UTF-16 every other byte is zero. */
static encoding guess_unmarked(const gw_source *source)
{
    const size_t pairs = GW_MIN(source->length, SAMPLE) / 2;
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < 2 * pairs; i++) {
        zeros[i % 2] += source->text[i] == '\0';
    }
    const bool big_endian = zeros[0] > zeros[1];
    const bool wide = 2 * zeros[!big_endian] > pairs && 8 * zeros[big_endian] < pairs;
    return (encoding){.unit = wide ? 2 : 1, .big_endian = big_endian};
}

static encoding detect(const gw_source *source)
{
    static const struct {
        const char *bytes;
        encoding encoding;
    } marks[] = {
        {"\xff\xfe\0\0", {4, false, 4}}, {"\0\0\xfe\xff", {4, true, 4}},
        {"\xff\xfe", {2, false, 2}},     {"\xfe\xff", {2, true, 2}},
        {"\xef\xbb\xbf", {1, false, 3}},
    };
    for (size_t i = 0; i < GW_COUNT(marks); i++) {
        const size_t size = marks[i].encoding.mark;
        if (source->length >= size && memcmp(source->text, marks[i].bytes, size) == 0) {
            return marks[i].encoding;
        }
    }
    return guess_unmarked(source);
}

/* Windows-1252 is Latin-1 but for 0x80 to 0x9f. */
static uint32_t from_code_page(uint8_t byte)
{
    static const uint16_t own[32] = {
        0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd, 0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
        0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178};
    return byte >= 0xa0 ? byte : own[byte % 32];
}

static uint32_t unit_at(const char *bytes, encoding from)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < from.unit; i++) {
        unit = unit << 8 | (uint8_t)bytes[from.big_endian ? i : from.unit - 1 - i];
    }
    return unit;
}

/* Decodes one character, and returns its size. */
static size_t decode_one(uint32_t *code, const char *bytes, size_t length, encoding from)
{
    if (from.unit == 1) {
        const size_t size = gw_utf8_decode(code, bytes, length);
        *code = size > 0 ? *code : from_code_page((uint8_t)bytes[0]);
        return GW_MAX(size, 1);
    }
    if (length < from.unit) {
        *code = bytes[0] == CTRL_Z ? CTRL_Z : REPLACEMENT;
        return length;
    }
    *code = unit_at(bytes, from);
    if (from.unit == 2 && *code >> 10 == 0x36 && length >= 4) {
        const uint32_t low = unit_at(bytes + 2, from);
        if (low >> 10 == 0x37) {
            *code = 0x10000 + ((*code & 0x3ff) << 10) + (low & 0x3ff);
            return 4;
        }
    }
    *code = *code >> 11 == 0x1b || *code > 0x10ffff ? REPLACEMENT : *code;
    return from.unit;
}

static bool transcode(gw_source *source, encoding from, gw_error *error)
{
    /* No byte grows to more than three. */
    const size_t room = GW_MIN(3 * source->length, GW_FILE_MAX);
    char *const text = gw_resize(NULL, room + 5, 1);
    size_t length = 0;
    for (size_t at = from.mark; at < source->length && length <= room;) {
        uint32_t code = 0;
        at += decode_one(&code, source->text + at, source->length - at, from);
        length += gw_utf8_encode(text + length, code);
    }
    gw_free(source->block);
    source->block = source->text = gw_resize(text, length + 1, 1);
    source->length = length;
    return length <= room ||
           GW_FAIL(error, GW_LIMIT, "%s holds more than %zu MiB of text, the limit for a file",
                   source->name, GW_FILE_MAX >> 20);
}

static bool is_utf8(const char *text, size_t length)
{
    for (size_t at = 0, size = 0; at < length; at += size) {
        uint64_t words[4];
        uint32_t code = 0;
        if (length - at >= sizeof words) {
            memcpy(words, text + at, sizeof words);
            if (((words[0] | words[1] | words[2] | words[3]) & 0x8080808080808080) == 0) {
                size = sizeof words;
                continue;
            }
        }
        size = gw_utf8_decode(&code, text + at, length - at);
        if (size == 0) {
            return false;
        }
    }
    return true;
}

/* A stray control character is better reported with its place, so it takes many. */
static bool is_binary(const gw_source *source)
{
    const size_t size = GW_MIN(source->length, SAMPLE);
    size_t controls = 0;
    for (size_t i = 0; i < size; i++) {
        const uint8_t byte = (uint8_t)source->text[i];
        controls += byte < '\t' || (byte > '\r' && byte < ' ' && byte != '\x1b');
    }
    return 16 * controls > size || memchr(source->text, '\0', source->length) != NULL;
}

bool gw_source_decode(gw_source *source, gw_error *error)
{
    /* .xls is a compound document, and so is any workbook that has a password. */
    const bool is_office_file =
        source->length > 4 && memcmp(source->text, "\xd0\xcf\x11\xe0", 4) == 0;
    const encoding from = detect(source);
    if (from.unit > 1 || !is_utf8(source->text, source->length)) {
        source->guessed = from.unit == 1;
        if (!transcode(source, from, error)) {
            return false;
        }
    } else if (from.mark > 0) {
        source->length -= from.mark;
        source->text += from.mark;
    }
    while (source->length > 0 && source->text[source->length - 1] == CTRL_Z) {
        source->length--;
    }
    source->text[source->length] = '\0';
    if (source->length == 0) {
        return GW_REFUSE(error, "%s is empty", source->name);
    }
    if (is_office_file) {
        return GW_REFUSE(error,
                         "%s is in an old format of Office, or has a password: save it as CSV, or "
                         "as .xlsx without a password",
                         source->name);
    }
    source->binary = is_binary(source);
    return !source->binary || GW_REFUSE(error, "%s holds binary data, not text", source->name);
}
