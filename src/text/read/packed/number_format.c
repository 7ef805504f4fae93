#include "number_format.h"

#include "gammawalk/core/base/memory.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum {
    DIGITS_KEPT = 15,
    SECONDS_IN_DAY = 24 * 60 * 60,
    DAY_OF_1970 = 25569, /* in a spreadsheet's count */
    DAY_OF_1904 = 1462,
    DAY_OF_10000 = 2958466
};

gw_number_format gw_built_in_format(uint32_t id)
{
    return (gw_number_format){.is_date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) ||
                                         (id >= 45 && id <= 47) || (id >= 50 && id <= 58)};
}

/* Text in quotes, a colour or a language in brackets, and an escaped character mean nothing. */
gw_number_format gw_format_of_code(const char *code)
{
    const size_t zeros = strspn(code, "0");
    gw_number_format format = {.digits =
                                   code[zeros] == '\0' ? (uint8_t)GW_MIN(zeros, UINT8_MAX) : 0};
    for (const char *at = code; *at != '\0'; at += *at != '\0') {
        if (*at == '"' || *at == '[') {
            at += 1 + strcspn(at + 1, *at == '"' ? "\"" : "]");
        } else if (strchr("\\_*", *at) != NULL) {
            at++;
        } else {
            format.is_date |= strchr("dmyhsDMYHS", *at) != NULL;
        }
    }
    return format;
}

/* Reads a number such as 1.01E10 as its digits, and the number of them that stand before the point.
 * strtod would depend on the locale. */
static bool split_number(gw_buffer *digits, int64_t *point, const char *value)
{
    static const char decimal[] = "0123456789";
    const size_t whole = strspn(value, decimal);
    const char *at = value + whole + (value[whole] == '.');
    const size_t fraction = strspn(at, decimal);
    char *end = NULL;
    gw_put_bytes(digits, value, whole);
    gw_put_bytes(digits, at, fraction);
    at += fraction;
    const bool has_exponent = *at == 'e' || *at == 'E';
    const int64_t exponent = has_exponent ? strtoll(at + 1, &end, 10) : 0;
    if (whole == 0 || *(has_exponent ? end : at) != '\0' || exponent < -UINT8_MAX ||
        exponent > UINT8_MAX) {
        return false;
    }
    *point = (int64_t)whole + exponent;
    while (digits->length > 1 && digits->data[digits->length - 1] == '0') {
        digits->data[--digits->length] = '\0';
    }
    return true;
}

static bool put_date(gw_buffer *out, const gw_buffer *digits, int64_t point, bool counts_from_1904)
{
    const size_t used = GW_MIN(digits->length, DIGITS_KEPT);
    double days = 0;
    for (size_t i = 0; i < used; i++) {
        days = 10 * days + (digits->data[i] - '0');
    }
    for (int64_t place = (int64_t)used; place != point; place += place < point ? 1 : -1) {
        days = place < point ? days * 10 : days / 10;
    }
    if (days >= DAY_OF_10000) {
        return false;
    }
    const int64_t seconds = (int64_t)(days * SECONDS_IN_DAY + 0.5);
    const int64_t first_day = (counts_from_1904 ? DAY_OF_1904 : 0) - DAY_OF_1970;
    const time_t moment = (time_t)(seconds + first_day * SECONDS_IN_DAY);
    struct tm parts;
    char text[32];
    if (gmtime_r(&moment, &parts) == NULL) {
        return false;
    }
    if (days < 1) {
        strftime(text, sizeof text, "%H:%M:%S", &parts);
    } else if (seconds % SECONDS_IN_DAY == 0) {
        strftime(text, sizeof text, "%Y-%m-%d", &parts);
    } else {
        strftime(text, sizeof text, "%Y-%m-%d %H:%M:%S", &parts);
    }
    gw_put(out, text);
    return true;
}

static void put_number(gw_buffer *out, const char *value, const gw_buffer *digits, int64_t point,
                       gw_number_format format)
{
    const int32_t kept = (int32_t)GW_MIN(digits->length, DIGITS_KEPT);
    if (point > DIGITS_KEPT) {
        gw_putf(out, "%c%s%.*sE+%" PRId64, digits->data[0], kept > 1 ? "." : "", kept - 1,
                digits->data + 1, point - 1);
    } else if (point >= (int64_t)digits->length) {
        gw_put_repeated(out, "0", format.digits > point ? (size_t)(format.digits - point) : 0);
        gw_put(out, digits->data);
        gw_put_repeated(out, "0", (size_t)point - digits->length);
    } else {
        gw_put(out, value);
    }
}

void gw_put_formatted(gw_buffer *out, const char *value, gw_number_format format,
                      bool counts_from_1904)
{
    gw_buffer digits = {0};
    int64_t point = 0;
    if (!split_number(&digits, &point, value)) {
        gw_put(out, value);
    } else if (!format.is_date || !put_date(out, &digits, point, counts_from_1904)) {
        put_number(out, value, &digits, point, format);
    }
    gw_buffer_clear(&digits);
}
