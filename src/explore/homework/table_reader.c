#include "table_reader.h"

#include <stdarg.h>

void gw_table_tell(const gw_table_reader *in, gw_words *list, const gw_csv_row *row,
                   const char *format, ...)
{
    gw_buffer text = {0};
    va_list arguments;
    gw_put(&text, in->file);
    if (row != NULL) {
        gw_putf(&text, ", line %zu:", row->line);
    }
    gw_put_char(&text, ' ');
    va_start(arguments, format);
    gw_vputf(&text, format, arguments);
    va_end(arguments);
    gw_words_push(list, text.data, text.length);
    gw_buffer_clear(&text);
}
