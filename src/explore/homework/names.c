#include "names.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/base/numbers.h"
#include "gammawalk/text/escape.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

/* Characters that Unicode keeps apart but keyboards do not: Turkish i, apostrophes and hyphens. */
static const uint16_t VARIANTS[][2] = {{0x131, 'i'},  {0x2018, '\''}, {0x2019, '\''},
                                       {0x2bc, '\''}, {0x2010, '-'},  {0x2013, '-'}};

enum {
    SLASHED_O = 0xf8,
    DOT_ABOVE = 0x307,
    DIAERESIS = 0x308,
    RING_ABOVE = 0x30a,
    REPLACEMENT = 0xfffd
};

/* An accent of the Latin, Greek or Cyrillic alphabet. In other scripts a mark makes another letter.
 */
static bool is_mark(uint32_t code)
{
    return code >= 0x300 && code <= 0x36f;
}

/* Keeps one space between words, and drops the dot that a capital Turkish I leaves on its i. */
static void push_code(gw_numbers *codes, uint32_t code)
{
    const uint32_t last = codes->count > 0 ? codes->items[codes->count - 1] : ' ';
    for (size_t i = 0; i < GW_COUNT(VARIANTS); i++) {
        code = code == VARIANTS[i][0] ? VARIANTS[i][1] : code;
    }
    code = code < ' ' || gw_character_kind_of(code) == GW_CHARACTER_SPACE ? ' ' : code;
    if (!(code == ' ' && last == ' ') && !(code == DOT_ABOVE && last == 'i')) {
        gw_numbers_push(codes, code);
    }
}

/* No name comes near this length, so the rest of a longer text is left out. */
static void put_valid_beginning(gw_buffer *out, const char *text)
{
    enum { LONGEST = 2000 };
    for (const char *at = text; *at != '\0' && at - text < LONGEST;) {
        uint32_t code = 0;
        char bytes[GW_UTF8_MAX];
        const size_t size = gw_utf8_decode(&code, at, strnlen(at, GW_UTF8_MAX));
        gw_put_bytes(out, bytes, gw_utf8_encode(bytes, size > 0 ? code : REPLACEMENT));
        at += GW_MAX(size, 1);
    }
}

/* The text in Unicode's normal form KD, without case or invisible characters. */
static void fold(gw_numbers *codes, const char *text)
{
    const utf8proc_option_t options = UTF8PROC_NULLTERM | UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT |
                                      UTF8PROC_CASEFOLD | UTF8PROC_IGNORE;
    gw_buffer valid = {0};
    put_valid_beginning(&valid, text);
    const uint8_t *const bytes = (const uint8_t *)gw_buffer_text(&valid);
    const utf8proc_ssize_t count = GW_MAX(utf8proc_decompose(bytes, 0, NULL, 0, options), 0);
    utf8proc_int32_t *const parts = gw_alloc((size_t)count + 1, sizeof *parts);
    utf8proc_decompose(bytes, 0, parts, count, options);
    for (utf8proc_ssize_t i = 0; i < count; i++) {
        push_code(codes, (uint32_t)parts[i]);
    }
    codes->count -= codes->count > 0 && codes->items[codes->count - 1] == ' ';
    gw_free(parts);
    gw_buffer_clear(&valid);
}

/* Folded texts are only compared, so a code beyond ASCII may stand as its number. */
static void put_code(gw_buffer *out, uint32_t code)
{
    if (code < 0x80) {
        gw_put_char(out, (char)code);
    } else {
        gw_putf(out, "\x7f%06x", code);
    }
}

void gw_put_folded(gw_buffer *out, const char *text)
{
    gw_numbers codes = {0};
    const size_t digits = strspn(text, "0123456789");
    if (digits > 0 && (text[digits] == '\0' || strcmp(text + digits, ".0") == 0)) {
        const size_t zeros = GW_MIN(strspn(text, "0"), digits - 1);
        gw_put_bytes(out, text + zeros, digits - zeros);
        return;
    }
    fold(&codes, text);
    for (size_t i = 0; i < codes.count; i++) {
        put_code(out, codes.items[i]);
    }
    gw_numbers_clear(&codes);
}

/* How a letter that has no accent to drop is written in ASCII; or NULL. With `doubled`, the vowels
 * of German and Danish are written as two, as in Mueller and Soeren. */
static const char *ascii_for(uint32_t code, uint32_t before, bool doubled)
{
    static const struct {
        uint16_t code;
        char text[3];
    } letters[] = {{0xe6, "ae"}, {0xf0, "d"},  {0xf8, "o"},  {0xfe, "th"},
                   {0x111, "d"}, {0x127, "h"}, {0x142, "l"}, {0x153, "oe"}};
    if (doubled && code == DIAERESIS && (before == 'a' || before == 'o' || before == 'u')) {
        return "e";
    }
    if (doubled && (code == SLASHED_O || (code == RING_ABOVE && before == 'a'))) {
        return code == SLASHED_O ? "oe" : "a";
    }
    for (size_t i = 0; i < GW_COUNT(letters); i++) {
        if (code == letters[i].code) {
            return letters[i].text;
        }
    }
    return NULL;
}

static void split_plainly(gw_words *out, const char *text, bool doubled)
{
    gw_numbers codes = {0};
    gw_buffer word = {0};
    fold(&codes, text);
    gw_numbers_push(&codes, ' ');
    for (size_t i = 0; i < codes.count; i++) {
        const uint32_t code = codes.items[i];
        const char *const ascii = ascii_for(code, i > 0 ? codes.items[i - 1] : 0, doubled);
        if (ascii != NULL) {
            gw_put(&word, ascii);
        } else if (code < 0x80 ? isalnum((int32_t)code) != 0 : !is_mark(code)) {
            put_code(&word, code);
        } else if (code < 0x80 && code != '\'' && word.length > 0) {
            gw_words_push(out, word.data, word.length);
            gw_buffer_reset(&word);
        }
    }
    gw_buffer_clear(&word);
    gw_numbers_clear(&codes);
}

void gw_plain_words(gw_words *out, const char *text)
{
    split_plainly(out, text, false);
}

static int compare_words(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* A sheet without a name is headed "Student 7", so that word is dropped. */
static void put_sorted(gw_buffer *out, const char *name, bool doubled)
{
    gw_words words = {0};
    split_plainly(&words, name, doubled);
    if (words.count > 1 && strcmp(words.items[0], "student") == 0) {
        gw_words_remove(&words, 0);
    }
    if (words.count > 1) {
        qsort((void *)words.items, words.count, sizeof *words.items, compare_words);
    }
    gw_words_join(out, &words, 0);
    gw_words_clear(&words);
}

static void put_loose(gw_buffer *out, const char *name)
{
    put_sorted(out, name, false);
}

static void put_doubled(gw_buffer *out, const char *name)
{
    put_sorted(out, name, true);
}

typedef void speller(gw_buffer *out, const char *name);

static void add_spelt(gw_words *list, speller *spell, const char *name)
{
    gw_buffer text = {0};
    spell(&text, name);
    gw_words_push(list, gw_buffer_text(&text), text.length);
    gw_buffer_clear(&text);
}

static size_t find_spelt(const gw_words *list, speller *spell, const char *name)
{
    gw_buffer text = {0};
    size_t place = GW_NOBODY;
    size_t found = 0;
    spell(&text, name);
    for (size_t i = 0; text.length > 0 && i < list->count; i++) {
        if (strcmp(list->items[i], text.data) == 0) {
            place = i;
            found++;
        }
    }
    gw_buffer_clear(&text);
    return found == 1 ? place : GW_NOBODY;
}

bool gw_is_numbered(const char *name)
{
    return name[strspn(name, "0123456789")] == '\0';
}

bool gw_is_address(const char *text)
{
    const char *const sign = strchr(text, '@');
    return sign != NULL && sign > text && strchr(sign, '.') != NULL && strchr(text, ' ') == NULL;
}

void gw_names_add(gw_name_index *index, const char *name)
{
    add_spelt(&index->folded, gw_put_folded, name);
    add_spelt(&index->loose, put_loose, name);
    add_spelt(&index->doubled, put_doubled, name);
}

void gw_names_clear(gw_name_index *index)
{
    gw_words_clear(&index->folded);
    gw_words_clear(&index->loose);
    gw_words_clear(&index->doubled);
}

size_t gw_names_find(const gw_name_index *index, const char *name)
{
    return find_spelt(&index->folded, gw_put_folded, name);
}

size_t gw_names_find_loosely(const gw_name_index *index, const char *name)
{
    const size_t place = find_spelt(&index->loose, put_loose, name);
    return place != GW_NOBODY ? place : find_spelt(&index->doubled, put_doubled, name);
}
