/* Long division, laid out in columns. */
#include "parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/write.h"

#include <string.h>

/* A division is laid out whole in up to WHOLE_STEPS steps. One that is too wide for the page shows
 * only its opening steps. */
enum { WHOLE_STEPS = 26, OPENING_STEPS = 4 };

gw_division_rows gw_division_rows_begin(gw_named_poly dividend, gw_named_poly divisor)
{
    gw_division_rows rows = {.division = gw_division_begin(dividend.value, divisor.value),
                             .divisor_name = divisor.name};
    gw_put(&rows.name, dividend.name);
    return rows;
}

bool gw_division_rows_next(gw_division_rows *rows)
{
    const bool begins_step = rows->kind != GW_ROW_MULTIPLE;
    if (begins_step && !gw_division_step(&rows->division)) {
        return false;
    }
    rows->kind = begins_step ? GW_ROW_MULTIPLE : GW_ROW_LEFT;
    rows->shift = begins_step ? rows->division.shift : 0;
    gw_buffer_reset(&rows->name);
    gw_put(&rows->name, begins_step ? "+ " : "=");
    if (rows->shift > 0) {
        gw_write_term(&rows->name, rows->shift, GW_POLY_TERMS);
        gw_put_char(&rows->name, ' ');
    }
    gw_put(&rows->name, begins_step ? rows->divisor_name : "");
    return true;
}

void gw_division_rows_clear(gw_division_rows *rows)
{
    gw_division_clear(&rows->division);
    gw_buffer_clear(&rows->name);
}

/* Of the dividend's `size` columns, the row shows the first `columns`. */
static void put_row(gw_working *w, gw_table *table, const gw_division_rows *rows, size_t size,
                    size_t columns)
{
    const gw_poly *const p = gw_division_row_value(rows);
    const size_t shift = rows->shift;
    gw_buffer *const bits = gw_working_piece(w);
    for (size_t power = size; power-- > GW_MAX(shift, size - columns);) {
        const bool blank = power - shift >= GW_MAX(p->length, 1);
        gw_put(bits, blank ? " " : gw_poly_coefficient(p, power - shift) ? "1" : "0");
    }
    gw_table_row(table, "$%s$\t#%s%s#", gw_buffer_text(&rows->name), gw_buffer_text(bits),
                 shift < size - columns ? "[...]" : "");
}

void gw_working_long_division(gw_working *w, gw_named_poly dividend, gw_named_poly divisor)
{
    const size_t size = dividend.value->length;
    const size_t margin =
        gw_digits(size - divisor.value->length) + strlen(divisor.name) + strlen("+ x^   ");
    const size_t room = GW_MIN(w->document->room, GW_DOCUMENT_PAGE) - margin;
    const size_t columns = size <= room ? size : room - strlen("[...]");
    const size_t if_whole = w->full ? size : WHOLE_STEPS;
    const size_t most = columns < size ? OPENING_STEPS : if_whole;
    gw_table table = {.columns = "rl"};
    gw_division_rows rows = gw_division_rows_begin(dividend, divisor);
    gw_table_row(&table, "\tcoefficients, $%s$ first", gw_working_term(w, size - 1));
    do {
        const bool is_off_the_page = rows.shift + divisor.value->length + columns <= size;
        if (rows.kind == GW_ROW_MULTIPLE && (rows.division.steps > most || is_off_the_page)) {
            gw_table_row(&table, "[...] and so on");
            w->shortened = true;
            break;
        }
        put_row(w, &table, &rows, size, columns);
    } while (gw_division_rows_next(&rows));
    w->shortened |= columns < size;
    gw_document_table(w->document, &table);
    gw_division_rows_clear(&rows);
}

void gw_working_divide(gw_working *w, const gw_poly *divisor, const char *name)
{
    gw_poly all_ones = {0};
    gw_poly_all_ones(&all_ones, gw_working_size(w));
    gw_working_long_division(w, (gw_named_poly){"F", &all_ones}, (gw_named_poly){name, divisor});
    gw_bits_clear(&all_ones);
}
