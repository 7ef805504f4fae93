/* Finding the parts of a workbook: its sheets, its shared strings and its styles. */
#include "workbook.h"

#include "xml.h"
#include "gammawalk/core/base/memory.h"

#include <stdlib.h>
#include <string.h>

/* Excel allows about 250 formats of the user's own. Sheets past the last of these are not tried. */
enum { OWN_FORMATS_MAX = 1024, SHEETS_MAX = 256 };

static const char WORKBOOK[] = "xl/workbook.xml";
static const char RELATIONS[] = "xl/_rels/workbook.xml.rels";

typedef struct {
    gw_buffer name;
    gw_buffer relation;
    gw_buffer path; /* empty unless it is a sheet of cells */
} sheet_entry;

typedef struct {
    sheet_entry sheets[SHEETS_MAX]; /* the visible ones */
    size_t sheet_count;
    gw_buffer strings_path;
    gw_buffer styles_path;
    struct {
        uint32_t id;
        gw_number_format format;
    } own_formats[OWN_FORMATS_MAX];
    size_t own_format_count;
    bool is_among_cell_styles;
    gw_workbook_tables tables;
} workbook;

bool gw_archive_is_workbook(const gw_archive *archive)
{
    return gw_archive_has(archive, WORKBOOK);
}

static void open_in_workbook(void *data, const char *name, const char **attributes)
{
    workbook *const book = data;
    const char *const state = gw_xml_attribute(attributes, "state");
    const char *const from_1904 = gw_xml_attribute(attributes, "date1904");
    book->tables.counts_from_1904 |= strcmp(from_1904, "1") == 0 || strcmp(from_1904, "true") == 0;
    if (strcmp(name, "sheet") == 0 && (*state == '\0' || strcmp(state, "visible") == 0) &&
        book->sheet_count < SHEETS_MAX) {
        sheet_entry *const sheet = &book->sheets[book->sheet_count++];
        gw_put(&sheet->name, gw_xml_attribute(attributes, "name"));
        gw_put(&sheet->relation, gw_xml_attribute(attributes, "id"));
    }
}

/* A target is relative to the folder of the workbook, unless it begins with a slash. */
static void set_path(gw_buffer *out, const char *target)
{
    gw_buffer_reset(out);
    gw_put(out, *target == '/' ? "" : "xl/");
    gw_put(out, target + (*target == '/'));
}

static void open_in_relations(void *data, const char *name, const char **attributes)
{
    workbook *const book = data;
    const char *const type = strrchr(gw_xml_attribute(attributes, "Type"), '/');
    const char *const target = gw_xml_attribute(attributes, "Target");
    if (strcmp(name, "Relationship") != 0 || type == NULL) {
        return;
    }
    if (strcmp(type, "/sharedStrings") == 0) {
        set_path(&book->strings_path, target);
    } else if (strcmp(type, "/styles") == 0) {
        set_path(&book->styles_path, target);
    }
    for (size_t i = 0; strcmp(type, "/worksheet") == 0 && i < book->sheet_count; i++) {
        sheet_entry *const sheet = &book->sheets[i];
        if (strcmp(gw_buffer_text(&sheet->relation), gw_xml_attribute(attributes, "Id")) == 0) {
            set_path(&sheet->path, target);
        }
    }
}

static gw_number_format format_with_id(const workbook *book, uint32_t id)
{
    for (size_t i = 0; i < book->own_format_count; i++) {
        if (book->own_formats[i].id == id) {
            return book->own_formats[i].format;
        }
    }
    return gw_built_in_format(id);
}

static void open_in_styles(void *data, const char *name, const char **attributes)
{
    workbook *const book = data;
    gw_workbook_tables *const tables = &book->tables;
    const uint32_t id = (uint32_t)strtoul(gw_xml_attribute(attributes, "numFmtId"), NULL, 10);
    if (strcmp(name, "numFmt") == 0 && book->own_format_count < OWN_FORMATS_MAX) {
        book->own_formats[book->own_format_count].id = id;
        book->own_formats[book->own_format_count++].format =
            gw_format_of_code(gw_xml_attribute(attributes, "formatCode"));
    } else if (strcmp(name, "cellXfs") == 0 || strcmp(name, "cellStyleXfs") == 0) {
        book->is_among_cell_styles = strcmp(name, "cellXfs") == 0;
    } else if (strcmp(name, "xf") == 0 && book->is_among_cell_styles) {
        tables->formats = gw_reserve(tables->formats, &tables->format_capacity,
                                     tables->format_count + 1, sizeof *tables->formats);
        tables->formats[tables->format_count++] = format_with_id(book, id);
    }
}

/* Some programs name a part that they have no need of, and leave it out. */
static bool is_present(const gw_archive *archive, const gw_buffer *path)
{
    return path->length > 0 && gw_archive_has(archive, path->data);
}

static bool read_parts(workbook *book, gw_archive *archive)
{
    return gw_xml_read(archive, WORKBOOK, (gw_xml_reader){open_in_workbook, NULL, book}) &&
           gw_xml_read(archive, RELATIONS, (gw_xml_reader){open_in_relations, NULL, book}) &&
           (!is_present(archive, &book->styles_path) ||
            gw_xml_read(archive, book->styles_path.data,
                        (gw_xml_reader){open_in_styles, NULL, book})) &&
           (!is_present(archive, &book->strings_path) ||
            gw_read_shared_strings(&book->tables.strings, archive, book->strings_path.data));
}

static void release(workbook *book)
{
    for (size_t i = 0; i < book->sheet_count; i++) {
        gw_buffer_clear(&book->sheets[i].name);
        gw_buffer_clear(&book->sheets[i].relation);
        gw_buffer_clear(&book->sheets[i].path);
    }
    gw_buffer_clear(&book->strings_path);
    gw_buffer_clear(&book->styles_path);
    gw_words_clear(&book->tables.strings);
    gw_free(book->tables.formats);
    gw_free(book);
}

bool gw_workbook_write_csv(gw_buffer *out, gw_buffer *sheet, gw_archive *archive)
{
    workbook *const book = gw_alloc(1, sizeof *book);
    bool ok = read_parts(book, archive);
    for (size_t i = 0; ok && out->length == 0 && i < book->sheet_count; i++) {
        const sheet_entry *const entry = &book->sheets[i];
        ok = entry->path.length == 0 ||
             gw_sheet_write_csv(out, archive, entry->path.data, &book->tables);
        if (out->length > 0 && book->sheet_count > 1) {
            gw_put(sheet, gw_buffer_text(&entry->name));
        }
    }
    release(book);
    return ok;
}
