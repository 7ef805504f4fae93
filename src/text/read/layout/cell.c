#include "cell.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/words.h"
#include "../numeral.h"

#include <string.h>
#include <strings.h>

enum { LONGEST_NUMBER = 40, LONGEST_TO_JUDGE = 1000 };

bool gw_cell_number(uint64_t *value, gw_table_cell cell)
{
    char text[LONGEST_NUMBER + 1] = "";
    const size_t sign =
        gw_begins(cell.text, "-") + gw_begins(cell.text, "+") + gw_begins(cell.text, "\u2212");
    if (cell.length <= sign) {
        return false;
    }
    const size_t length = GW_MIN(cell.length - sign, LONGEST_NUMBER);
    memcpy(text, cell.text + sign, length);
    gw_scanner scanner = gw_scanner_over(text, length);
    gw_token number;
    gw_token rest;
    scanner.decimal_comma = true;
    gw_scan(&number, &scanner);
    gw_scan(&rest, &scanner);
    return number.kind == GW_T_NUMBER && number.length < LONGEST_NUMBER && rest.kind == GW_T_END &&
           gw_token_value(value, &number) && (number.digits_length == 1 || *number.text != '0');
}

/* The usual row number is a few digits and nothing else, and needs no tokenizer. */
static bool is_plain_number(uint64_t *value, gw_table_cell cell)
{
    enum { DIGITS_THAT_FIT = 9 };
    size_t length = 0;
    *value = 0;
    while (length < GW_MIN(cell.length, DIGITS_THAT_FIT) && gw_is_digit(cell.text[length])) {
        *value = 10 * *value + gw_digit_value(cell.text[length++]);
    }
    return length > 0 && length == cell.length;
}

bool gw_row_number(uint64_t *value, gw_table_cell cell)
{
    if (is_plain_number(value, cell)) {
        return true;
    }
    const bool latex = cell.length > 2 && *cell.text == '$' && cell.text[cell.length - 1] == '$';
    const char *at = cell.text + (latex || *cell.text == '#');
    const char *const end = cell.text + cell.length - latex;
    while (at + 1 < end && *at == '0' && gw_is_digit(at[1])) {
        at++;
    }
    return at < end && gw_is_digit(*at) && (gw_is_digit(end[-1]) || end[-1] == '.') &&
           gw_cell_number(value, (gw_table_cell){.text = at, .length = (size_t)(end - at)});
}

bool gw_is_single_bit(gw_table_cell cell)
{
    uint64_t value = 0;
    return (gw_cell_number(&value, cell) && value <= 1) ||
           gw_is_among(cell.text, cell.length, "True False true false TRUE FALSE");
}

bool gw_is_bit_string(gw_table_cell cell)
{
    const size_t mark = gw_begins(cell.text, "0x") + gw_begins(cell.text, "0b");
    const char *const allowed =
        gw_begins(cell.text, "0x") ? "0123456789abcdefABCDEF_" : "01 _,[]()'";
    size_t digits = 0;
    for (size_t i = mark; i < GW_MIN(cell.length, LONGEST_TO_JUDGE); i++) {
        if (strchr(allowed, cell.text[i]) == NULL) {
            return false;
        }
        digits += gw_digit_value(cell.text[i]) < 16;
    }
    return digits > 1 && !gw_is_single_bit(cell);
}

bool gw_holds_bits(gw_table_cell cell)
{
    return gw_is_single_bit(cell) || gw_is_bit_string(cell);
}

bool gw_holds_value(gw_table_cell cell)
{
    const size_t sign = *cell.text == '-' || *cell.text == '+';
    const size_t judged = GW_MIN(cell.length, LONGEST_TO_JUDGE);
    size_t digits = sign;
    while (digits < judged && strchr("0123456789.,eE+-", cell.text[digits]) != NULL) {
        digits++;
    }
    return (cell.length > sign && gw_is_digit(cell.text[sign]) && digits == judged) ||
           gw_holds_bits(cell);
}

size_t gw_column_named(const gw_rows *row, const char *name)
{
    size_t found = GW_NO_COLUMN;
    for (size_t i = row->count; i-- > 0 && name != NULL;) {
        const gw_table_cell cell = row->cells[i];
        if (cell.length == strlen(name) && strncasecmp(cell.text, name, cell.length) == 0 &&
            (found == GW_NO_COLUMN || strncmp(cell.text, name, cell.length) == 0)) {
            found = i;
        }
    }
    return found;
}

bool gw_names_index(gw_table_cell cell)
{
    const size_t full_stop = cell.length > 1 && cell.text[cell.length - 1] == '.';
    return cell.length == 0 ||
           gw_is_among(
               cell.text, cell.length - full_stop,
               "# index Index idx i k t n id ID Id no No nr Nr row Row step Step position pos");
}
