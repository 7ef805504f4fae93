#include "cells.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/tasks/answer.h"
#include "gammawalk/text/escape.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char DIGITS[] = "0123456789";

/* A spreadsheet keeps this many digits of a number, and counts days from 1900. */
enum { DIGITS_KEPT = 15, DAY_IN_2009 = 40000, DAY_IN_2064 = 60000 };

void gw_cells_begin(gw_buffer *out, const gw_class *students)
{
    bool ascii = true;
    for (size_t i = 0; i < students->count; i++) {
        for (const char *at = gw_class_name(students, i); *at != '\0'; at++) {
            ascii &= (uint8_t)*at < 0x80;
        }
    }
    gw_put(out, ascii ? "" : "\xef\xbb\xbf");
}

static bool is_one_of(char c, const char *characters)
{
    return c != '\0' && strchr(characters, c) != NULL;
}

static bool needs_apostrophe(const char *text)
{
    return is_one_of(text[strspn(text, "'")], "=+-@\t\r");
}

void gw_put_text_cell(gw_buffer *out, const char *text)
{
    const bool quoted = strpbrk(text, ",;|\"\t\r\n") != NULL;
    gw_put(out, quoted ? "\"" : "");
    gw_put(out, needs_apostrophe(text) ? "'" : "");
    for (const char *at = text; *at != '\0'; at++) {
        gw_put(out, *at == '"' ? "\"" : "");
        gw_put_char(out, *at);
    }
    gw_put(out, quoted ? "\"" : "");
}

void gw_put_shown_cell(gw_buffer *out, const char *text)
{
    gw_buffer escaped = {0};
    gw_put_escaped(&escaped, text, strlen(text));
    out->verbatim |= escaped.verbatim;
    gw_put_text_cell(out, gw_buffer_text(&escaped));
    gw_buffer_clear(&escaped);
}

const char *gw_cell_text(const gw_csv_row *row, size_t column)
{
    const char *text = gw_csv_cell(row, column);
    text += *text == '\'' && needs_apostrophe(text);
    return strcmp(text, "-") == 0 ? "" : text;
}

/* Whether the whole text has this shape, in which 9 is a run of digits, `a` three or more letters,
 * `.` a decimal point or comma, and `/` what stands between the parts of a date. A shape that ends
 * in * allows anything further. */
static bool has_shape(const char *text, const char *shape)
{
    for (; *shape != '\0' && *shape != '*'; shape++) {
        size_t length = tolower((uint8_t)*text) == *shape;
        if (*shape == '9') {
            length = strspn(text, DIGITS);
        } else if (*shape == '.') {
            length = is_one_of(*text, ".,");
        } else if (*shape == '/') {
            length = is_one_of(*text, "/-.") ? 1 + (text[1] == ' ') : 0;
        } else if (*shape == 'a') {
            for (length = 0; isalpha((uint8_t)text[length]) || (uint8_t)text[length] >= 0x80;) {
                length++;
            }
            length = length >= 3 && length <= 5 ? length + (text[length] == '.') : 0;
        }
        if (length == 0) {
            return false;
        }
        text += length;
    }
    return *shape == '*' || *text == '\0';
}

static bool has_any_shape(const char *text, const char *const *shapes)
{
    while (*shapes != NULL && !has_shape(text, *shapes)) {
        shapes++;
    }
    return *shapes != NULL;
}

void gw_put_unformatted(gw_buffer *out, const char *cell, bool is_binary)
{
    gw_buffer narrow = {0};
    gw_buffer digits = {0};
    /* An apostrophe keeps a cell as text. */
    gw_put_plain_characters(&narrow, cell + (*cell == '\''));
    const char *const text = gw_buffer_text(&narrow);
    const char *at = text + strspn(text, DIGITS);
    gw_put_bytes(&digits, text, (size_t)(at - text));
    const bool grouped = is_binary && digits.length <= 3 && is_one_of(*at, ",.'");
    for (const char group = *at; grouped && *at == group && strspn(at + 1, "01") == 3; at += 4) {
        gw_put_bytes(&digits, at + 1, 3);
    }
    const size_t zeros = is_one_of(*at, ".,") ? strspn(at + 1, "0") : 0;
    at += zeros > 0 ? zeros + 1 : 0;
    gw_put(out, digits.length > 0 && *at == '\0' ? digits.data : text);
    gw_buffer_clear(&narrow);
    gw_buffer_clear(&digits);
}

/* (1,14) is a negative number to an accountant, and 5,10 a decimal that loses its last digit. */
static bool was_vertices(const char *text, uint32_t vertices)
{
    static const char *const numbers[] = {"-9", "-9.9", NULL};
    if (!has_shape(text, "9.9")) {
        return has_any_shape(text, numbers);
    }
    char *point = NULL;
    const uint64_t whole = strtoull(text, &point, 10);
    const uint64_t decimals = strtoull(point + 1, NULL, 10);
    return *point == '.' || whole + 10 * decimals == vertices;
}

bool gw_is_rounded(const char *text)
{
    static const char *const shapes[] = {"9e+9", "9.9e+9", "9.9e9", NULL};
    return has_any_shape(text, shapes);
}

const char *gw_cell_damage(const char *text, bool is_poly, uint32_t vertices)
{
    static const char *const dates[] = {"9/9/9", "9/9/9 9:*", "9/9/9t9:*", "9/a", "9/a/9",
                                        "9 a 9", "a/9",       "9:9:9",     NULL};
    static const char *const errors[] = {"#a?", "#a!", "#a/0!", "##*", "err:9", NULL};
    const size_t length = strlen(text);
    const uint64_t number = has_shape(text, "9") ? strtoull(text, NULL, 10) : 0;
    if (gw_is_rounded(text) || has_shape(text, "9e9") ||
        (is_poly && number > 0 && length > DIGITS_KEPT &&
         strspn(text + DIGITS_KEPT, "0") == length - DIGITS_KEPT)) {
        return "a rounded number";
    }
    const bool is_pair = strstr(text, " and ") != NULL || strstr(text, " with ") != NULL;
    if ((has_any_shape(text, dates) && !is_pair) ||
        (vertices > 0 && number >= DAY_IN_2009 && number < DAY_IN_2064)) {
        return "a date";
    }
    if (has_any_shape(text, errors) || strcmp(text, "#N/A") == 0) {
        return "an error";
    }
    /* A vertex in bits, such as 0111, has n of them. */
    if (vertices > 0 && number > vertices && strspn(text, "01") == length && length < 32 &&
        vertices >> length != 0) {
        return "a number without its leading zeros";
    }
    return vertices > 0 && was_vertices(text, vertices) ? "a number" : NULL;
}
