/* A cell may hold any of these:
 *
 *     2                                  the number of an attempt
 *     46093.378                          a spreadsheet's count of days
 *     9:05
 *     2026-03-12 09:05:00 UTC            Canvas
 *     2026/03/12 9:05:00 PM GMT+1        Google Forms
 *     12 March 2026 9:05 AM              Moodle, in the site's language
 *     3/12/26 9:05, 12.03.2026 09:05     a spreadsheet that has saved one of them again
 */
#include "times.h"

#include "names.h"
#include "gammawalk/core/base/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MONTHS = 12, DAYS_MAX = 31, MINUTE = 60, HOUR = 60 * MINUTE, DAY = 24 * HOUR };

static const char DIGITS[] = "0123456789";

/* The values only put moments in order, so every month may count as 31 days. */
typedef struct {
    bool is_read[GW_DATE_READINGS];
    double value[GW_DATE_READINGS];
    bool is_timestamp;
} moment;

/* Reads a run of digits, and moves past it. */
static double take_number(const char **at)
{
    double number = 0;
    for (; isdigit((uint8_t) * *at); ++*at) {
        number = 10 * number + (**at - '0');
    }
    return number;
}

/* From 1, or 0 if no word is a month. The last word counts, since "martes" and "mardi" are days of
 * the week. The languages are English, German, French, Spanish, Italian, Portuguese and Dutch. */
static double month_named(const char *date)
{
    static const char *const beginnings[MONTHS][4] = {{"jan", "ene", "gen"},
                                                      {"feb", "fev"},
                                                      {"mar", "maa", "mrz", "mrt"},
                                                      {"apr", "avr", "abr"},
                                                      {"may", "mai", "mag", "mei"},
                                                      {"jun", "juin", "giu"},
                                                      {"jul", "juil", "lug"},
                                                      {"aug", "aou", "ago"},
                                                      {"sep", "set"},
                                                      {"oct", "okt", "ott", "out"},
                                                      {"nov"},
                                                      {"dec", "dez", "dic"}};
    gw_words words = {0};
    uint32_t month = 0;
    gw_plain_words(&words, date);
    for (size_t i = 0; i < words.count; i++) {
        for (uint32_t m = 0; m < MONTHS; m++) {
            for (size_t k = 0; k < GW_COUNT(beginnings[m]) && beginnings[m][k] != NULL; k++) {
                month = gw_begins(words.items[i], beginnings[m][k]) > 0 ? m + 1 : month;
            }
        }
    }
    gw_words_clear(&words);
    return month;
}

/* The seconds by which a zone such as GMT+5:30 is ahead. */
static double zone_offset(const char *text)
{
    const char *at = strpbrk(text, "+-");
    if (at == NULL) {
        return 0;
    }
    const double sign = *at++ == '-' ? -1 : 1;
    const bool has_no_colon = strspn(at, DIGITS) == 4;
    const double first = take_number(&at);
    if (has_no_colon) {
        const uint32_t both = (uint32_t)first;
        const uint32_t seconds = both / 100 * HOUR + both % 100 * MINUTE;
        return sign * seconds;
    }
    at += *at == ':';
    return sign * (first * HOUR + take_number(&at) * MINUTE);
}

static double seconds_of_day(const char *at)
{
    double parts[3] = {0};
    for (size_t i = 0; i < GW_COUNT(parts); i++) {
        parts[i] = take_number(&at);
        at += *at == ':';
    }
    gw_words words = {0};
    gw_plain_words(&words, at);
    const char *const half = words.count > 0 ? words.items[0] : "";
    const bool is_am = strcmp(half, "am") == 0 || strcmp(half, "a") == 0;
    const bool is_pm = strcmp(half, "pm") == 0 || strcmp(half, "p") == 0;
    gw_words_clear(&words);
    parts[0] += (is_pm ? 12 : 0) - ((is_am || is_pm) && parts[0] == 12 ? 12 : 0);
    return parts[0] * HOUR + parts[1] * MINUTE + parts[2] - zone_offset(at);
}

static void set_date(moment *out, size_t reading, double year, double month, double day)
{
    out->is_read[reading] = month >= 1 && month <= MONTHS && day >= 1 && day <= DAYS_MAX;
    out->value[reading] =
        (((year < 100 ? 2000 + year : year) * MONTHS + month) * DAYS_MAX + day) * DAY;
}

static moment read_date(const char *date)
{
    const double month = month_named(date);
    double n[4] = {0};
    size_t count = 0;
    moment found = {0};
    for (const char *at = strpbrk(date, DIGITS); at != NULL && count < GW_COUNT(n);
         at = strpbrk(at, DIGITS)) {
        n[count++] = take_number(&at);
    }
    const bool has_year_first = n[0] > DAYS_MAX;
    for (size_t reading = 0; reading < GW_DATE_READINGS; reading++) {
        if (count == 2) {
            set_date(&found, reading, n[!has_year_first], month, n[has_year_first]);
        } else if (count == 3 && has_year_first) {
            set_date(&found, reading, n[0], n[1], n[2]);
        } else if (count == 3 && (reading == GW_DAY_FIRST || strchr(date, '.') != NULL)) {
            set_date(&found, reading, n[2], n[1], n[0]);
        } else if (count == 3) {
            set_date(&found, reading, n[2], n[0], n[1]);
        }
    }
    return found;
}

static moment plain_moment(double value)
{
    return (moment){.is_read = {true, true}, .value = {value, value}};
}

static moment read_moment(const char *text)
{
    const char *at = text;
    double number = take_number(&at);
    double unit = 1;
    for (at += at > text && (*at == '.' || *at == ','); isdigit((uint8_t)*at); at++) {
        unit /= 10;
        number += unit * (*at - '0');
    }
    if (at > text && *at == '\0') {
        return plain_moment(number);
    }
    size_t date_length = strcspn(text, ":");
    const bool has_clock = text[date_length] == ':';
    while (has_clock && date_length > 0 && isdigit((uint8_t)text[date_length - 1])) {
        date_length--;
    }
    char *const date = gw_duplicate(text, date_length);
    moment found = has_clock && date_length == 0 ? plain_moment(0) : read_date(date);
    gw_free(date);
    for (size_t reading = 0; has_clock && reading < GW_DATE_READINGS; reading++) {
        found.value[reading] += seconds_of_day(text + date_length);
        found.is_timestamp |= found.is_read[reading] && date_length > 0;
    }
    return found;
}

bool gw_is_timestamp(const char *text)
{
    return read_moment(text).is_timestamp;
}

gw_time_column gw_time_column_of(const gw_csv_row *rows, size_t count, size_t column)
{
    gw_time_column found = {.column = column, .allows = {true, true}};
    for (size_t i = 0; i < count; i++) {
        const moment here = read_moment(gw_csv_cell(&rows[i], column));
        found.allows[GW_DAY_FIRST] &= here.is_read[GW_DAY_FIRST] || !here.is_read[GW_MONTH_FIRST];
        found.allows[GW_MONTH_FIRST] &= here.is_read[GW_MONTH_FIRST] || !here.is_read[GW_DAY_FIRST];
    }
    return found;
}

gw_time_order gw_compare_times(const gw_time_column *by, const gw_csv_row *a, const gw_csv_row *b)
{
    const moment first = read_moment(gw_csv_cell(a, by->column));
    const moment second = read_moment(gw_csv_cell(b, by->column));
    bool is_earlier = false;
    bool is_later = false;
    for (size_t reading = 0; reading < GW_DATE_READINGS; reading++) {
        if (by->allows[reading] && first.is_read[reading] && second.is_read[reading]) {
            is_earlier |= first.value[reading] < second.value[reading];
            is_later |= first.value[reading] > second.value[reading];
        }
    }
    if (is_earlier == is_later) {
        return is_earlier ? GW_TIME_AMBIGUOUS : GW_TIME_UNKNOWN;
    }
    return is_earlier ? GW_TIME_EARLIER : GW_TIME_LATER;
}
