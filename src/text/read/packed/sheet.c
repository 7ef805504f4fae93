/* The cells of a sheet, and the strings that the sheets of a workbook share. */
#include "workbook.h"

#include "xml.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/read/csv.h"
#include "gammawalk/text/utf8.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* The size of a sheet in Excel. */
enum { ROWS_MAX = 1 << 20, COLUMNS_MAX = 1 << 14 };

/* A string, which may come in several runs, each with a font of its own. */
typedef struct {
    gw_buffer text;
    bool is_in_phonetics; /* the reading of Japanese characters, which is not part of the text */
} rich_text;

/* The length of an escape such as _x000D_, by which a workbook holds a control character; or 0. */
static size_t escape_length(const char *at)
{
    const bool fits =
        gw_begins(at, "_x") > 0 && strspn(at + 2, "0123456789ABCDEFabcdef") == 4 && at[6] == '_';
    return fits ? strlen("_x000D_") : 0;
}

/* Each control character becomes a space, so that a row stays on one line. */
static void put_run(gw_buffer *out, const char *text)
{
    for (const char *at = text; *at != '\0'; at += GW_MAX(escape_length(at), 1)) {
        const bool is_escape = escape_length(at) > 0;
        const uint32_t code = is_escape ? (uint32_t)strtoul(at + 2, NULL, 16) : (uint8_t)*at;
        char bytes[GW_UTF8_MAX];
        if (code < ' ' || (code >= 0xd800 && code <= 0xdfff)) {
            gw_put_char(out, ' ');
        } else if (is_escape) {
            gw_put_bytes(out, bytes, gw_utf8_encode(bytes, code));
        } else {
            gw_put_char(out, *at);
        }
    }
}

static void open_in_text(rich_text *string, const char *name)
{
    string->is_in_phonetics |= strcmp(name, "rPh") == 0;
}

static void close_in_text(rich_text *string, const char *name, const char *text)
{
    string->is_in_phonetics &= strcmp(name, "rPh") != 0;
    if (strcmp(name, "t") == 0 && !string->is_in_phonetics) {
        put_run(&string->text, text);
    }
}

typedef struct {
    gw_words *strings;
    rich_text string;
} strings_reader;

static void open_in_strings(void *data, const char *name, const char **attributes)
{
    (void)attributes;
    open_in_text(&((strings_reader *)data)->string, name);
}

static void close_in_strings(void *data, const char *name, const char *text)
{
    strings_reader *const in = data;
    close_in_text(&in->string, name, text);
    if (strcmp(name, "si") == 0 && in->strings->count <= GW_CSV_CELLS_MAX) {
        gw_words_push(in->strings, gw_buffer_text(&in->string.text), in->string.text.length);
        gw_buffer_reset(&in->string.text);
    }
}

bool gw_read_shared_strings(gw_words *out, gw_archive *archive, const char *path)
{
    strings_reader in = {.strings = out};
    const bool ok =
        gw_xml_read(archive, path, (gw_xml_reader){open_in_strings, close_in_strings, &in});
    gw_buffer_clear(&in.string.text);
    return ok &&
           (out->count <= GW_CSV_CELLS_MAX ||
            GW_FAIL(archive->error, GW_LIMIT, "%s is too large: a table may have at most %d cells",
                    archive->name, GW_CSV_CELLS_MAX));
}

typedef enum { CELL_NUMBER, CELL_SHARED, CELL_BOOLEAN, CELL_TEXT } cell_type;

typedef struct {
    gw_buffer *out;
    const gw_workbook_tables *tables;
    size_t row; /* like the column, of the cell in hand and from 1 */
    size_t column;
    size_t written_row; /* and of the last cell that was written */
    size_t written_column;
    cell_type type;
    gw_number_format format;
    rich_text cell;
    const char *damage; /* or NULL */
} sheet_reader;

/* The column of a reference such as AB12, or 0 if it has none. */
static size_t column_of(const char *reference)
{
    size_t column = 0;
    for (; isupper((uint8_t)*reference) && column <= COLUMNS_MAX; reference++) {
        column = 26 * column + (size_t)(*reference - 'A') + 1;
    }
    return column;
}

static cell_type type_named(const char *type)
{
    if (*type == '\0' || strcmp(type, "n") == 0) {
        return CELL_NUMBER;
    }
    return strcmp(type, "s") == 0 ? CELL_SHARED : strcmp(type, "b") == 0 ? CELL_BOOLEAN : CELL_TEXT;
}

/* A row or a cell that does not say where it is follows the last one. */
static void open_in_sheet(void *data, const char *name, const char **attributes)
{
    sheet_reader *const in = data;
    const char *const place = gw_xml_attribute(attributes, "r");
    open_in_text(&in->cell, name);
    if (strcmp(name, "row") == 0) {
        const uint64_t row = *place != '\0' ? strtoull(place, NULL, 10) : in->row + 1;
        in->row = (size_t)GW_MIN(row, ROWS_MAX + 1);
        in->column = 0;
    } else if (strcmp(name, "c") == 0) {
        const uint64_t style = strtoull(gw_xml_attribute(attributes, "s"), NULL, 10);
        in->column = column_of(place) > 0 ? column_of(place) : in->column + 1;
        in->type = type_named(gw_xml_attribute(attributes, "t"));
        in->format =
            style < in->tables->format_count ? in->tables->formats[style] : (gw_number_format){0};
        gw_buffer_reset(&in->cell.text);
    }
}

/* For a formula this is the value that the spreadsheet last computed. */
static void take_value(sheet_reader *in, const char *value)
{
    const uint64_t index = strtoull(value, NULL, 10);
    gw_buffer *const text = &in->cell.text;
    gw_buffer_reset(text);
    if (in->type == CELL_NUMBER) {
        gw_put_formatted(text, value, in->format, in->tables->counts_from_1904);
    } else if (in->type == CELL_BOOLEAN) {
        gw_put(text, index != 0 ? "TRUE" : "FALSE");
    } else if (in->type == CELL_TEXT) {
        put_run(text, value);
    } else if (index < in->tables->strings.count) {
        gw_put(text, in->tables->strings.items[index]);
    } else {
        in->damage = "the text of a cell is missing";
    }
}

static void write_cell(sheet_reader *in)
{
    const char *const text = in->cell.text.data;
    const bool is_new_row = in->row > in->written_row;
    if (in->row == 0 || in->row > ROWS_MAX || in->column > COLUMNS_MAX ||
        in->row < in->written_row || (!is_new_row && in->column <= in->written_column)) {
        in->damage = "its cells are out of order";
        return;
    }
    gw_put_repeated(in->out, "\n", in->row - GW_MAX(in->written_row, 1));
    gw_put_repeated(in->out, ",", in->column - (is_new_row ? 1 : in->written_column));
    in->written_row = in->row;
    in->written_column = in->column;
    const char *const quote = strpbrk(text, ",\"\r\n") != NULL ? "\"" : "";
    gw_put(in->out, quote);
    for (const char *at = text; *at != '\0'; at++) {
        gw_put(in->out, *at == '"' ? "\"" : "");
        gw_put_char(in->out, *at);
    }
    gw_put(in->out, quote);
}

static void close_in_sheet(void *data, const char *name, const char *text)
{
    sheet_reader *const in = data;
    if (in->damage != NULL || in->out->length > GW_FILE_MAX) {
        return;
    }
    close_in_text(&in->cell, name, text);
    if (strcmp(name, "v") == 0 && *text != '\0') {
        take_value(in, text);
    } else if (strcmp(name, "c") == 0 && in->cell.text.length > 0) {
        write_cell(in);
    }
}

bool gw_sheet_write_csv(gw_buffer *out, gw_archive *archive, const char *path,
                        const gw_workbook_tables *tables)
{
    sheet_reader in = {.out = out, .tables = tables};
    const bool ok = gw_xml_read(archive, path, (gw_xml_reader){open_in_sheet, close_in_sheet, &in});
    gw_buffer_clear(&in.cell.text);
    gw_put(out, out->length > 0 ? "\n" : "");
    return ok && (in.damage == NULL || gw_archive_refuse_damage(archive, in.damage)) &&
           (out->length <= GW_FILE_MAX || gw_archive_refuse_size(archive));
}
