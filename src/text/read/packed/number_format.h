/* A workbook keeps a date as a count of days, and 0011 as the number 11. The cell's format says
 * what the user saw, and so what they meant. */
#ifndef GAMMAWALK_TEXT_READ_PACKED_NUMBER_FORMAT_H
#define GAMMAWALK_TEXT_READ_PACKED_NUMBER_FORMAT_H

#include "gammawalk/text/buffer.h"

/* A zeroed struct is the format of a plain number. */
typedef struct {
    bool is_date;   /* or a time of day, or both */
    uint8_t digits; /* to which zeros before it fill a whole number */
} gw_number_format;

/* One of the formats that ECMA-376 numbers, and one with a code of its own, such as "d/m/yy". */
gw_number_format gw_built_in_format(uint32_t id);
gw_number_format gw_format_of_code(const char *code);

/* Writes a cell's value. A whole number is written in full as far as a spreadsheet keeps its
 * digits, and beyond that as 1.1E+20. A date is written as 2026-03-12 09:05:00. */
void gw_put_formatted(gw_buffer *out, const char *value, gw_number_format format,
                      bool counts_from_1904);

#endif
