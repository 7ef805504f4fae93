/* A workbook in the format .xlsx (ECMA-376), as the text of a table. */
#ifndef GAMMAWALK_TEXT_READ_PACKED_WORKBOOK_H
#define GAMMAWALK_TEXT_READ_PACKED_WORKBOOK_H

#include "archive.h"
#include "number_format.h"

bool gw_archive_is_workbook(const gw_archive *archive);

/* Writes the first visible sheet that is not empty as CSV, with each row on the line of its number.
 * If the workbook has several visible sheets, it also writes that sheet's name to `sheet`. */
bool gw_workbook_write_csv(gw_buffer *out, gw_buffer *sheet, gw_archive *archive);

/* What the cells of every sheet refer to. */
typedef struct {
    gw_words strings;
    gw_number_format *formats; /* of each style */
    size_t format_count;
    size_t format_capacity;
    bool counts_from_1904;
} gw_workbook_tables;

/* These two are in sheet.c. */
bool gw_read_shared_strings(gw_words *out, gw_archive *archive, const char *path);
bool gw_sheet_write_csv(gw_buffer *out, gw_archive *archive, const char *path,
                        const gw_workbook_tables *tables);

#endif
