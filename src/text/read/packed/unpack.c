#include "../unpack.h"

#include "workbook.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

#include <string.h>

/* A zip file may hold a workbook, which is a zip file too. */
enum { LAYERS_MAX = 2 };

/* The second signature begins a zip file with nothing in it. */
static bool is_zip(const gw_source *source)
{
    return source->length >= 4 &&
           (memcmp(source->text, "PK\3\4", 4) == 0 || memcmp(source->text, "PK\5\6", 4) == 0);
}

static bool read_only_file(gw_buffer *out, gw_archive *archive)
{
    gw_words paths = {0};
    bool ok = false;
    gw_archive_list(&paths, archive);
    if (gw_archive_has(archive, "content.xml") || gw_archive_has(archive, "[Content_Types].xml")) {
        ok = GW_REFUSE(archive->error,
                       "%s is an office document, but not a workbook in the format .xlsx: save it "
                       "as CSV or as .xlsx",
                       archive->name);
    } else if (paths.count > 1) {
        ok = GW_REFUSE(archive->error,
                       "%s holds %zu files, such as '%s' and '%s': unpack it, and name one of them",
                       archive->name, paths.count, gw_excerpt_of_path(paths.items[0]).text,
                       gw_excerpt_of_path(paths.items[1]).text);
    } else {
        ok = paths.count == 0 || gw_archive_read(out, archive, paths.items[0]);
    }
    gw_words_clear(&paths);
    return ok;
}

/* Messages then name the sheet too, so that nobody takes it for another. */
static void add_sheet_to_name(gw_source *source, const char *sheet)
{
    gw_buffer name = {0};
    gw_putf(&name, "%s (sheet '%s')", source->name, gw_excerpt_of(sheet).text);
    gw_free(source->name);
    source->name = name.data;
}

static bool unpack_layer(gw_source *source, const gw_job *job, gw_error *error)
{
    gw_archive archive;
    gw_buffer text = {0};
    gw_buffer sheet = {0};
    bool ok = gw_archive_open(&archive, source, job, error);
    if (ok && gw_archive_is_workbook(&archive)) {
        ok = gw_workbook_write_csv(&text, &sheet, &archive);
        source->separator = ',';
    } else if (ok) {
        ok = read_only_file(&text, &archive);
    }
    gw_archive_close(&archive);
    if (ok && sheet.length > 0) {
        add_sheet_to_name(source, sheet.data);
    }
    if (ok) {
        gw_free(source->block);
        source->block = source->text = gw_duplicate(gw_buffer_text(&text), text.length);
        source->length = text.length;
    }
    gw_buffer_clear(&text);
    gw_buffer_clear(&sheet);
    return ok;
}

bool gw_source_unpack(gw_source *source, const gw_job *job, gw_error *error)
{
    bool ok = true;
    for (size_t layer = 0; ok && layer < LAYERS_MAX && is_zip(source); layer++) {
        ok = unpack_layer(source, job, error);
    }
    return ok;
}
