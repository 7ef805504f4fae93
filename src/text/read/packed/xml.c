#include "xml.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

#include <expat.h>
#include <string.h>

/* expat keeps each open element in memory, and no workbook nests them this deeply. */
enum { CHUNK = 1 << 20, DEPTH_MAX = 256 };

typedef struct {
    XML_Parser parser;
    gw_xml_reader reader;
    gw_buffer text;
    size_t depth;
} xml_run;

static const char *without_prefix(const char *name)
{
    const char *const colon = strchr(name, ':');
    return colon != NULL ? colon + 1 : name;
}

const char *gw_xml_attribute(const char **attributes, const char *name)
{
    for (; *attributes != NULL; attributes += 2) {
        if (gw_begins(*attributes, "xmlns") == 0 &&
            strcmp(without_prefix(*attributes), name) == 0) {
            return attributes[1];
        }
    }
    return "";
}

static void on_open(void *data, const char *name, const char **attributes)
{
    xml_run *const run = data;
    if (++run->depth > DEPTH_MAX) {
        XML_StopParser(run->parser, XML_FALSE);
    }
    gw_buffer_reset(&run->text);
    run->reader.open(run->reader.data, without_prefix(name), attributes);
}

static void on_close(void *data, const char *name)
{
    xml_run *const run = data;
    run->depth--;
    if (run->reader.close != NULL) {
        run->reader.close(run->reader.data, without_prefix(name), gw_buffer_text(&run->text));
    }
    gw_buffer_reset(&run->text);
}

static void on_text(void *data, const char *text, int length)
{
    gw_put_bytes(&((xml_run *)data)->text, text, (size_t)length);
}

/* A workbook has no document type. The entities of one could swell past the limit for a file. */
static void on_document_type(void *data, const char *name, const char *system_id,
                             const char *public_id, int has_subset)
{
    (void)name;
    (void)system_id;
    (void)public_id;
    (void)has_subset;
    XML_StopParser(((xml_run *)data)->parser, XML_FALSE);
}

static bool parse(xml_run *run, gw_archive *archive, const char *path, const gw_buffer *bytes)
{
    size_t at = 0;
    do {
        const size_t count = GW_MIN(bytes->length - at, CHUNK);
        if (XML_Parse(run->parser, gw_buffer_text(bytes) + at, (int)count,
                      at + count == bytes->length) != XML_STATUS_OK) {
            return GW_REFUSE(archive->error,
                             "%s is damaged in its part '%s': download it again, or save it as CSV",
                             archive->name, gw_excerpt_of_path(path).text);
        }
        at += count;
        if (!gw_job_tick(archive->job, "reading the workbook", at, bytes->length, archive->error)) {
            return false;
        }
    } while (at < bytes->length);
    return true;
}

bool gw_xml_read(gw_archive *archive, const char *path, gw_xml_reader reader)
{
    xml_run run = {.parser = XML_ParserCreate(NULL), .reader = reader};
    gw_buffer bytes = {0};
    if (run.parser == NULL) {
        return gw_archive_refuse_damage(archive, "memory has run out");
    }
    XML_SetUserData(run.parser, &run);
    XML_SetElementHandler(run.parser, on_open, on_close);
    XML_SetCharacterDataHandler(run.parser, on_text);
    XML_SetStartDoctypeDeclHandler(run.parser, on_document_type);
    const bool ok = gw_archive_read(&bytes, archive, path) && parse(&run, archive, path, &bytes);
    XML_ParserFree(run.parser);
    gw_buffer_clear(&run.text);
    gw_buffer_clear(&bytes);
    return ok;
}
