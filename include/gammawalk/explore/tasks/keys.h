/* The one table of the values that can be asked for or hidden. It gives each key of the JSON
 * reports its type, and the part of the display that holds it. A key may be a path, such as
 * "arcs.to". */
#ifndef GAMMAWALK_EXPLORE_TASKS_KEYS_H
#define GAMMAWALK_EXPLORE_TASKS_KEYS_H

#include "gammawalk/explore/tasks/answer.h"

/* Asks for a copy of `value`, which a report has under this key, as a value of the key's type.
 * False if the table lacks the key, or if the value is not of that type. */
bool gw_ask_key(gw_asked *out, const char *key, const gw_value *value, const gw_state *state);

bool gw_key_can_be_asked(const char *key);

/* The gw_parts that would give the key's value away: the part that holds it, and those from which
 * it could be read off, unless they are among those `revealed` for the reader to work from. */
uint32_t gw_key_telling_parts(const char *key, uint32_t revealed);

/* Whether a part holds the key's value, so that every view and text report can leave it out. */
bool gw_key_can_be_hidden(const char *key);

#endif
