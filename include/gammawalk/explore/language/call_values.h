/* An option that counts something, and the bits that a command hands on to later ones. */
#ifndef GAMMAWALK_EXPLORE_LANGUAGE_CALL_VALUES_H
#define GAMMAWALK_EXPLORE_LANGUAGE_CALL_VALUES_H

#include "gammawalk/explore/language/call.h"

/* The option's value, from `least` to `most`. Leaves `count` as it is if there is none. */
bool gw_call_count(gw_call *call, uint64_t *count, const char *name, uint64_t least, uint64_t most);

/* Makes these the bits last given, which `massey` and `explain profile` go on with. NULL stands for
 * the labels of the draft's walk. */
void gw_call_feed(gw_call *call, const gw_bits *bits, bool is_period);

#endif
