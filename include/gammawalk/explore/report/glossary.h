/* The one glossary, of every term that a view or a report uses. */
#ifndef GAMMAWALK_EXPLORE_REPORT_GLOSSARY_H
#define GAMMAWALK_EXPLORE_REPORT_GLOSSARY_H

#include "gammawalk/text/buffer.h"

typedef struct {
    const char *name;
    /* Other ways in which it is written, with a | between them. A plural in s needs none. */
    const char *spellings;
    const char *meaning;
} gw_glossary_term;

/* In the order in which a reader meets them. It ends with a row of zeros. */
extern const gw_glossary_term gw_glossary[];

/* The term of this name or spelling, or NULL. Case matters only where it tells two apart. */
const gw_glossary_term *gw_glossary_find(const char *name);

/* Writes the terms that `text` uses, or all if that is NULL, each with its meaning beside it. */
void gw_glossary_write(gw_buffer *out, const char *text, size_t width);

#endif
