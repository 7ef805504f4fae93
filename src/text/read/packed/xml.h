/* Reading one XML part of a workbook. Names come without their prefix, so <x:row> is "row". */
#ifndef GAMMAWALK_TEXT_READ_PACKED_XML_H
#define GAMMAWALK_TEXT_READ_PACKED_XML_H

#include "archive.h"

typedef struct {
    void (*open)(void *data, const char *name, const char **attributes);
    /* `text` is what stood since the last tag, so all the text of an element without children. May
     * be NULL. */
    void (*close)(void *data, const char *name, const char *text);
    void *data;
} gw_xml_reader;

bool gw_xml_read(gw_archive *archive, const char *path, gw_xml_reader reader);

/* The value of an attribute, or "". */
const char *gw_xml_attribute(const char **attributes, const char *name);

#endif
