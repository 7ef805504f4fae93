/* An option that counts something. */
#ifndef GAMMAWALK_EXPLORE_LANGUAGE_CALL_VALUES_H
#define GAMMAWALK_EXPLORE_LANGUAGE_CALL_VALUES_H

#include "gammawalk/explore/language/call.h"

/* The option's value, from `least` to `most`. Leaves `count` as it is if there is none. */
bool gw_call_count(gw_call *call, uint64_t *count, const char *name, uint64_t least, uint64_t most);

#endif
