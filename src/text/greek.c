#include "gammawalk/text/greek.h"

#include "gammawalk/core/base/memory.h"

#include <ctype.h>
#include <string.h>

static const struct {
    const char *name;
    const char *letter;
} letters[] = {{"Gamma", "Γ"}, {"Psi", "Ψ"}};

typedef struct {
    const char *text;
    size_t length;
    const char *typed;
} line;

static bool is_among(char c, const char *set)
{
    return c != '\0' && strchr(set, c) != NULL;
}

/* A byte past ASCII counts as part of a word. */
static bool is_wordy(const line *l, size_t at)
{
    return at < l->length && (isalnum((uint8_t)l->text[at]) || (uint8_t)l->text[at] >= 0x80);
}

static bool was_typed(const char *typed, const char *word, size_t length)
{
    static const char separators[] = " \t\n;='\"";
    for (typed += strspn(typed, separators); *typed != '\0'; typed += strspn(typed, separators)) {
        const size_t size = strcspn(typed, separators);
        if (size == length && memcmp(typed, word, length) == 0) {
            return true;
        }
        typed += size;
    }
    return false;
}

/* Whether a quotation is open at this place. A quote within a word, as in Psi's, is an apostrophe.
 */
static bool is_quoted(const line *l, size_t at)
{
    enum { LONGEST_QUOTATION = 130 };
    for (size_t i = at; i-- > at - GW_MIN(at, LONGEST_QUOTATION);) {
        const bool in_word = i > 0 && is_wordy(l, i - 1) && is_wordy(l, i + 1);
        if (is_among(l->text[i], "'\"") && !in_word) {
            return i == 0 || is_among(l->text[i - 1], " (");
        }
    }
    return false;
}

/* Whether the word around this place is the user's own. */
static bool is_own(const line *l, size_t at)
{
    size_t first = at;
    size_t end = at;
    while (first > 0 && l->text[first - 1] != ' ') {
        first--;
    }
    while (end < l->length && l->text[end] != ' ') {
        end++;
    }
    while (is_among(l->text[end - 1], ".,:;?)")) {
        end--;
    }
    for (size_t i = first; i < end; i++) {
        if (is_among(l->text[i], "/\\~") || (l->text[i] == '.' && is_wordy(l, i + 1))) {
            return true;
        }
    }
    return is_quoted(l, at) || is_among(l->text[end - 1], "'\"") ||
           was_typed(l->typed, l->text + first, end - first);
}

/* The index of the letter whose name stands here, or the number of letters. */
static size_t letter_at(const line *l, size_t at)
{
    for (size_t i = 0; i < GW_COUNT(letters); i++) {
        const size_t size = strlen(letters[i].name);
        if (l->text[at] == letters[i].name[0] && at + size <= l->length &&
            memcmp(l->text + at, letters[i].name, size) == 0 && (at == 0 || !is_wordy(l, at - 1)) &&
            !is_wordy(l, at + size) && !is_own(l, at)) {
            return i;
        }
    }
    return GW_COUNT(letters);
}

bool gw_names_greek_letter(const char *text, size_t length)
{
    const line l = {text, length, ""};
    for (size_t at = 0; at < length; at++) {
        if (letter_at(&l, at) < GW_COUNT(letters)) {
            return true;
        }
    }
    return false;
}

/* Returns the columns by which the line has become shorter. */
static size_t put_line(gw_buffer *out, const line *l)
{
    size_t saved = 0;
    size_t written = 0;
    for (size_t at = 0; at < l->length; at++) {
        const size_t i = isupper((uint8_t)l->text[at]) ? letter_at(l, at) : GW_COUNT(letters);
        if (i < GW_COUNT(letters)) {
            gw_put_bytes(out, l->text + written, at - written);
            gw_put(out, letters[i].letter);
            saved += strlen(letters[i].name) - 1;
            written = at + strlen(letters[i].name);
        } else if (saved > 0 && at > 0 && l->text[at] == ' ' && l->text[at - 1] == ' ') {
            gw_put_bytes(out, l->text + written, at - written);
            gw_put_repeated(out, " ", saved);
            saved = 0;
            written = at;
        }
    }
    gw_put_bytes(out, l->text + written, l->length - written);
    return saved;
}

static bool is_underline(const line *l)
{
    size_t at = 0;
    while (at < l->length && is_among(l->text[at], "-=")) {
        at++;
    }
    return at == l->length;
}

void gw_put_greek(gw_buffer *out, const char *text, size_t length, const char *typed)
{
    size_t saved = 0; /* in the line before */
    size_t before = 0;
    for (size_t at = 0; at < length;) {
        const char *const end = memchr(text + at, '\n', length - at);
        const size_t size = end != NULL ? (size_t)(end - text) - at : length - at;
        line l = {text + at, size, typed};
        l.length -= size == before && is_underline(&l) ? saved : 0;
        saved = put_line(out, &l);
        before = size;
        gw_put(out, end != NULL ? "\n" : "");
        at += size + 1;
    }
}
