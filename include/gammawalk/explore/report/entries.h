/* A short list of named values, each fitted to a width, for a report or a view to lay out. */
#ifndef GAMMAWALK_EXPLORE_REPORT_ENTRIES_H
#define GAMMAWALK_EXPLORE_REPORT_ENTRIES_H

#include "gammawalk/core/base/job.h"
#include "gammawalk/text/write_walk.h"

typedef enum {
    GW_FIELD_PLAIN,
    GW_FIELD_LABELS, /* 0s and 1s that stand for blue and red */
    GW_FIELD_RESULT, /* the line that the others lead to */
    GW_FIELD_DETAIL  /* the first to go when there is little room */
} gw_field_kind;

typedef struct {
    const char *name;
    gw_field_kind kind;
    gw_buffer value;
} gw_field;

/* Set the first four members and zero the rest. */
typedef struct {
    size_t width; /* for each value; GW_WHOLE leaves nothing out */
    gw_poly_style poly;
    const char *extras; /* how to ask for what is past the live limits, as in "press x" */
    const gw_job *job;

    gw_field items[10];
    size_t count;
    bool shortened; /* some value has a gap */
} gw_fields;

/* Adds a field, and returns the buffer for its value. */
gw_buffer *gw_fields_add(gw_fields *fields, const char *name, gw_field_kind kind);

/* Removes the fields, and keeps the settings. */
void gw_fields_clear(gw_fields *fields);

/* The columns left for a value, leaving `reserved` for what is to follow; never very few. */
size_t gw_fields_room(const gw_fields *fields, const gw_buffer *value, size_t reserved);

/* Adds a polynomial or bits to a value, leaving `reserved` columns for what is to follow. */
void gw_describe_poly(gw_fields *fields, gw_buffer *value, const gw_poly *p, size_t reserved);
void gw_describe_bits(gw_fields *fields, gw_buffer *value, const gw_bits *bits, size_t reserved);

#endif
