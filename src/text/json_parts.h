/* What the writers of values in json_values.c need from json.c. */
#ifndef GAMMAWALK_TEXT_JSON_PARTS_H
#define GAMMAWALK_TEXT_JSON_PARTS_H

#include "gammawalk/text/json.h"

typedef enum { GW_JSON_NULL, GW_JSON_NUMBER, GW_JSON_OTHER } gw_json_kind;

/* Every value is written between these two. */
void gw_json_begin_value(gw_json *json, gw_json_kind kind);
void gw_json_end_value(gw_json *json);

/* Writes the text, unless --only leaves this value out. */
void gw_json_emit(gw_json *json, const char *text);

/* Whether the next value is all that is printed, and so needs no quotes or brackets. */
bool gw_json_goes_bare(const gw_json *json);

/* The place for the next value within the typed value, or NULL if it is not to be kept. */
gw_value *gw_json_keep(gw_json *json, gw_value_type type);

#endif
