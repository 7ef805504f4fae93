#include "gammawalk/text/words.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

void gw_words_push(gw_words *words, const char *word, size_t length)
{
    words->items = gw_reserve(words->items, &words->capacity, words->count + 1, sizeof(char *));
    words->items[words->count++] = gw_duplicate(word, length);
}

void gw_words_remove(gw_words *words, size_t index)
{
    gw_free(words->items[index]);
    words->count--;
    memmove(words->items + index, words->items + index + 1,
            (words->count - index) * sizeof(char *));
}

void gw_words_clear(gw_words *words)
{
    for (size_t i = 0; i < words->count; i++) {
        gw_free(words->items[i]);
    }
    gw_free(words->items);
    *words = (gw_words){0};
}

/* The size in bytes of the blank at `at`, or 0. Text copied from a page has no-break spaces. */
static size_t blank_size(const char *at)
{
    if (*at != '\0' && strchr(" \t\r\n\v\f", *at) != NULL) {
        return 1;
    }
    return strncmp(at, "\xc2\xa0", 2) == 0 ? 2 : 0;
}

static bool ends_word(const char *at)
{
    return *at == '\0' || *at == ';' || blank_size(at) > 0;
}

/* The number of quotes that open a word: none, one, or a fence of three or more. */
static size_t opening_quotes(const char *word)
{
    const size_t count = *word == '"' ? strspn(word, "\"") : strspn(word, "'");
    return count == 2 ? 1 : count;
}

/* The quotes that close a quoted word, or NULL if the word is not one. */
static const char *closing_quotes(const char *word)
{
    const size_t count = opening_quotes(word);
    size_t matched = 0;
    const char *at = word + count;
    for (; matched < count && *at != '\0'; at++) {
        matched = *at == *word ? matched + 1 : 0;
    }
    return count > 0 && matched == count && ends_word(at) ? at - count : NULL;
}

void gw_put_fenced(gw_buffer *out, const char *text, size_t length)
{
    const char *const quote = *text == '"' ? "'" : "\"";
    size_t count = 3;
    for (size_t i = 0, run = 0; i < length; i++) {
        run = text[i] == *quote ? run + 1 : 0;
        count = GW_MAX(count, run + 1);
    }
    gw_put_repeated(out, quote, count);
    gw_put_bytes(out, text, length);
    gw_put_char(out, '\n');
    gw_put_repeated(out, quote, count);
}

/* No command begins with a digit or a bracket, so a semicolon before one is part of a list. */
static bool continues_list(const char *semicolon)
{
    const char next = semicolon[1 + strspn(semicolon + 1, " \t")];
    return isdigit((uint8_t)next) || next == '(' || next == '[';
}

static const char *end_of_plain_word(const char *at, size_t *depth)
{
    for (char before = '\0';
         !ends_word(at) || (*at == ';' && (*depth > 0 || before == '\\' || continues_list(at)));
         before = *at++) {
        *depth += strchr("([{", *at) != NULL;
        *depth -= strchr(")]}", *at) != NULL && *depth > 0;
    }
    return at;
}

const char *gw_words_split(gw_words *words, const char *line)
{
    size_t depth = 0;
    const char *at = line;
    while (*at != '\0') {
        if (depth == 0 && ((*at == ';' && !continues_list(at)) || *at == '\n')) {
            return at + 1;
        }
        const char *const close = closing_quotes(at);
        if (blank_size(at) > 0) {
            at += blank_size(at);
        } else if (*at == '#') {
            at += strcspn(at, "\n");
        } else if (close != NULL) {
            const size_t quotes = opening_quotes(at);
            gw_words_push(words, at + quotes, (size_t)(close - at) - quotes);
            at = close + quotes;
        } else {
            const char *const end = end_of_plain_word(at, &depth);
            gw_words_push(words, at, (size_t)(end - at));
            at = end;
        }
    }
    return at;
}

void gw_words_join(gw_buffer *out, const gw_words *words, size_t first)
{
    for (size_t i = first; i < words->count; i++) {
        gw_put(out, i > first ? " " : "");
        gw_put(out, words->items[i]);
    }
}

bool gw_word_number(uint64_t *out, const char *word, const char *what, gw_error *error)
{
    const char *digits = word + (*word == '$');
    int32_t base = 10;
    const char *allowed = "0123456789";
    if (strncasecmp(digits, "0x", 2) == 0) {
        base = 16;
        allowed = "0123456789abcdefABCDEF";
        digits += 2;
    } else if (strncasecmp(digits, "0b", 2) == 0) {
        base = 2;
        allowed = "01";
        digits += 2;
    }
    const size_t length = strspn(digits, allowed);
    const char *const rest = digits + length + (*word == '$' && digits[length] == '$');
    if (length == 0 || (*rest != '\0' && strcmp(rest, ".") != 0)) {
        return GW_REFUSE(error, "%s must be a whole number, not '%s'", what,
                         gw_excerpt_of(word).text);
    }
    errno = 0;
    *out = strtoull(digits, NULL, base);
    return errno == 0 || GW_REFUSE(error, "%s is too large for %s", gw_excerpt_of(word).text, what);
}

enum { LONGEST_CHOICE = 31 };

/* The typing slips between two words: a letter added, missing or wrong, or two exchanged. */
static size_t slips(const char *a, size_t a_length, const char *b, size_t b_length)
{
    size_t cost[LONGEST_CHOICE + 1][LONGEST_CHOICE + 1];
    for (size_t i = 0; i <= a_length; i++) {
        for (size_t k = 0; k <= b_length; k++) {
            if (i == 0 || k == 0) {
                cost[i][k] = i + k;
                continue;
            }
            const size_t wrong = cost[i - 1][k - 1] + (tolower((uint8_t)a[i - 1]) != b[k - 1]);
            const size_t uneven = 1 + GW_MIN(cost[i - 1][k], cost[i][k - 1]);
            cost[i][k] = GW_MIN(wrong, uneven);
            if (i > 1 && k > 1 && a[i - 1] == b[k - 2] && a[i - 2] == b[k - 1]) {
                cost[i][k] = GW_MIN(cost[i][k], cost[i - 2][k - 2] + 1);
            }
        }
    }
    return cost[a_length][b_length];
}

static const char *next_choice(const char *choice)
{
    choice += strcspn(choice, " ");
    return choice + strspn(choice, " ");
}

bool gw_word_nearest(gw_buffer *out, const char *word, const char *choices)
{
    const size_t length = strlen(word);
    const char *best = NULL;
    size_t least = length < 3 ? 1 : length < 5 ? 2 : 3; /* this many slips are too many */
    for (const char *at = choices; *at != '\0' && length <= LONGEST_CHOICE; at = next_choice(at)) {
        const size_t size = GW_MIN(strcspn(at, " "), LONGEST_CHOICE);
        const bool begun = length >= 3 && length < size && strncasecmp(word, at, length) == 0;
        const size_t cost = begun ? 1 : slips(word, length, at, size);
        if (cost < least) {
            least = cost;
            best = at;
        }
    }
    if (best != NULL) {
        gw_put_bytes(out, best, strcspn(best, " "));
    }
    return best != NULL;
}

bool gw_word_choose(size_t *index, const char *word, const char *choices, const char *what,
                    gw_error *error)
{
    const size_t length = strlen(word);
    *index = 0;
    for (const char *at = choices; *at != '\0'; at = next_choice(at), (*index)++) {
        if (strcspn(at, " ") == length && strncasecmp(at, word, length) == 0) {
            return true;
        }
    }
    gw_buffer advice = {0};
    if (gw_word_nearest(&advice, word, choices)) {
        gw_error_set(error, GW_REFUSED, "unknown %s '%s': did you mean '%s'?", what,
                     gw_excerpt_of(word).text, gw_buffer_text(&advice));
    } else {
        for (const char *at = choices; *at != '\0'; at = next_choice(at)) {
            gw_put(&advice, at == choices ? "" : *next_choice(at) == '\0' ? " or " : ", ");
            gw_put_bytes(&advice, at, strcspn(at, " "));
        }
        gw_error_set(error, GW_REFUSED, "unknown %s '%s': choose %s", what,
                     gw_excerpt_of(word).text, gw_buffer_text(&advice));
    }
    gw_buffer_clear(&advice);
    return false;
}
