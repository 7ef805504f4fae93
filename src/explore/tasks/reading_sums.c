/* The arithmetic that a student may write before a number, as in "3*3 - (-1)*(-1) = 8". */
#include "reading.h"

#include <ctype.h>

enum { DEPTH_MAX = 16 };

typedef struct {
    const char *at;
    uint32_t depth;
    bool ok; /* false after a mistake or an overflow */
} sum;

/* Passes the first of these signs that comes next. They are separated by spaces. */
static bool take(sum *s, const char *signs)
{
    s->at += strspn(s->at, " ");
    for (const char *sign = signs; *sign != '\0'; sign += strspn(sign, " ")) {
        const size_t length = strcspn(sign, " ");
        if (strncmp(s->at, sign, length) == 0) {
            s->at += length;
            return true;
        }
        sign += length;
    }
    return false;
}

static const char minus[] = "- \u2212";

static int64_t read_all(sum *s);

static int64_t read_factor(sum *s)
{
    const bool is_negative = take(s, minus);
    int64_t value = 0;
    if (take(s, "(")) {
        s->ok &= ++s->depth <= DEPTH_MAX;
        value = s->ok ? read_all(s) : 0;
        s->ok &= take(s, ")");
        s->depth--;
    } else {
        s->ok &= isdigit((uint8_t)*s->at) != 0;
        for (; isdigit((uint8_t)*s->at); s->at++) {
            s->ok &= !__builtin_mul_overflow(value, 10, &value) &&
                     !__builtin_add_overflow(value, *s->at - '0', &value);
        }
    }
    s->ok &= !is_negative || !__builtin_sub_overflow(0, value, &value);
    return value;
}

static int64_t read_product(sum *s)
{
    int64_t value = read_factor(s);
    while (s->ok && (take(s, "* x \u00d7 \u00b7 \\cdot \\times") || *s->at == '(')) {
        const int64_t factor = read_factor(s);
        s->ok &= !__builtin_mul_overflow(value, factor, &value);
    }
    return value;
}

static int64_t read_all(sum *s)
{
    int64_t value = read_product(s);
    for (bool adds = false; s->ok && ((adds = take(s, "+")) || take(s, minus));) {
        const int64_t term = read_product(s);
        s->ok &= adds ? !__builtin_add_overflow(value, term, &value)
                      : !__builtin_sub_overflow(value, term, &value);
    }
    if (s->ok && take(s, "mod")) {
        const int64_t modulus = read_factor(s);
        s->ok &= modulus > 0 && value >= 0;
        value = s->ok ? value % modulus : 0;
    }
    return value;
}

bool gw_read_sum(int64_t *out, const char *text)
{
    sum s = {.at = text, .ok = true};
    *out = read_all(&s);
    return s.ok && s.at[strspn(s.at, " ")] == '\0';
}
