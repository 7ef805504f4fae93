#include "cell.h"

#include "gammawalk/text/words.h"
#include "../numeral.h"

#include <string.h>

enum { LONGEST_NUMBER = 40 };

bool gw_cell_number(uint64_t *value, gw_table_cell cell)
{
    char text[LONGEST_NUMBER + 1] = "";
    const size_t sign =
        gw_begins(cell.text, "-") + gw_begins(cell.text, "+") + gw_begins(cell.text, "\u2212");
    if (cell.length <= sign || cell.length > LONGEST_NUMBER) {
        return false;
    }
    memcpy(text, cell.text + sign, cell.length - sign);
    gw_scanner scanner = gw_scanner_over(text, cell.length - sign);
    gw_token token;
    scanner.decimal_comma = true;
    gw_scan(&token, &scanner);
    return token.kind == GW_T_NUMBER && scanner.at == scanner.end &&
           gw_token_value(value, &token) && (token.digits_length == 1 || *text != '0');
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
    for (size_t i = mark; i < cell.length; i++) {
        if (strchr(allowed, cell.text[i]) == NULL) {
            return false;
        }
        digits += gw_digit_value(cell.text[i]) < 16;
    }
    return digits > 1 && !gw_is_single_bit(cell);
}
