#include "support/check.h"

#include <stdlib.h>
#include <string.h>

gw_bits bits_of(const char *text)
{
    gw_bits bits = {0};
    for (; *text != '\0'; text++) {
        assert_true(*text == '0' || *text == '1');
        gw_bits_push(&bits, *text == '1');
    }
    return bits;
}

gw_poly poly_of(const char *text)
{
    gw_bits bits = bits_of(text);
    gw_poly p = {0};
    gw_bits_reverse(&p, &bits);
    gw_poly_trim(&p);
    gw_bits_clear(&bits);
    return p;
}

gw_bits random_bits(gw_rng *rng, size_t length)
{
    gw_bits bits = {0};
    while (bits.length < length) {
        gw_bits_push_word(&bits, gw_rng_next(rng), 64);
    }
    gw_bits_resize(&bits, length);
    return bits;
}

char *text_of_bits(const gw_bits *bits)
{
    char *text = calloc(bits->length + 2, 1);
    for (size_t i = 0; i < bits->length; i++) {
        text[i] = gw_bits_get(bits, i) ? '1' : '0';
    }
    return text;
}

char *text_of_poly(const gw_poly *p)
{
    gw_bits reversed = {0};
    gw_bits_reverse(&reversed, p);
    if (reversed.length == 0) {
        gw_bits_push(&reversed, false);
    }
    char *text = text_of_bits(&reversed);
    gw_bits_clear(&reversed);
    return text;
}

void check_and_free(char *actual, const char *expected, const char *file, int line)
{
    _assert_string_equal(actual, expected, file, line);
    free(actual);
}

void check_contains(const char *text, const char *part, bool wanted, const char *file, int line)
{
    if ((strstr(text, part) != NULL) != wanted) {
        print_error("%s \"%s\" in:\n%s\n", wanted ? "expected" : "did not expect", part, text);
        _fail(file, line);
    }
}

void check_between(long double value, long double least, long double most, const char *file,
                   int line)
{
    if (!(least <= value && value <= most)) {
        print_error("%.20Lg is not within the range %.20Lg to %.20Lg\n", value, least, most);
        _fail(file, line);
    }
}

size_t occurrences(const char *text, const char *part)
{
    size_t count = 0;
    for (const char *at = strstr(text, part); at != NULL; at = strstr(at + 1, part)) {
        count++;
    }
    return count;
}

char *unwrapped(const char *text)
{
    char *const words = calloc(strlen(text) + 1, 1);
    char *end = words;
    for (const char *at = text + strspn(text, " \n"); *at != '\0'; at += strspn(at, " \n")) {
        const size_t length = strcspn(at, " \n");
        if (end > words) {
            *end++ = ' ';
        }
        memcpy(end, at, length);
        end += length;
        at += length;
    }
    return words;
}

bool stop_at_once(void *data, const char *what, uint64_t done, uint64_t total)
{
    (void)data, (void)what, (void)done, (void)total;
    return false;
}

bool count_down(void *data, const char *what, uint64_t done, uint64_t total)
{
    int64_t *const ticks_left = data;
    assert_non_null(what);
    assert_true(total == 0 || done <= total);
    return --*ticks_left > 0;
}
