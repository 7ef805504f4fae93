/* A checksum would reject almost any change to a zip file. So the input is split at each byte 2
 * into the parts of a workbook, which are packed here. It is also tried as a zip file itself. */
#include "reader.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/read/csv.h"

#include <zip.h>

/* Each part has this text unless the input gives another. */
static const char *const PARTS[][2] = {
    {"xl/sheet.xml", "<row><c t='s'><v>0</v></c></row>"},
    {"xl/strings.xml", "<si><t>Ann</t></si>"},
    {"xl/styles.xml", "<cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs>"},
    {"xl/workbook.xml", "<sheet name='One' id='a'/>"},
    {"xl/_rels/workbook.xml.rels",
     ("<r><Relationship Id='a' Type='/worksheet' Target='sheet.xml'/><Relationship "
      "Type='/sharedStrings' Target='strings.xml'/><Relationship Type='/styles' "
      "Target='styles.xml'/></r>")}};

static void pack(gw_buffer *out, const char *text, size_t size)
{
    zip_source_t *const packed = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_t *const zip = zip_open_from_source(packed, ZIP_TRUNCATE, NULL);
    zip_source_keep(packed);
    for (size_t i = 0, at = 0; i < GW_COUNT(PARTS); i++) {
        const char *const end = at < size ? memchr(text + at, 2, size - at) : NULL;
        const size_t length = end != NULL ? (size_t)(end - text) - at : size - GW_MIN(at, size);
        zip_source_t *const part =
            length > 0 ? zip_source_buffer(zip, text + at, length, 0)
                       : zip_source_buffer(zip, PARTS[i][1], strlen(PARTS[i][1]), 0);
        zip_set_file_compression(zip, (zip_uint64_t)zip_file_add(zip, PARTS[i][0], part, 0),
                                 ZIP_CM_STORE, 0);
        at += length + 1;
    }
    REQUIRE(zip_close(zip) == 0 && zip_source_open(packed) == 0);
    char chunk[4096];
    for (zip_int64_t count = 0; (count = zip_source_read(packed, chunk, sizeof chunk)) > 0;) {
        gw_put_bytes(out, chunk, (size_t)count);
    }
    zip_source_close(packed);
    zip_source_free(packed);
}

static void try_bytes(const char *bytes, size_t size)
{
    trial run = {0};
    gw_csv table = {0};
    const bool accepted = gw_source_from_bytes(&run.source, "f", bytes, size, &run.error) &&
                          gw_read_csv(&table, &run.source, NULL, &run.error);
    gw_csv_clear(&table);
    end_trial(&run, accepted);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    gw_buffer packed = {0};
    pack(&packed, (const char *)data, size);
    try_bytes(packed.data, packed.length);
    try_bytes(size > 0 ? (const char *)data : "", size);
    gw_buffer_clear(&packed);
    return 0;
}
