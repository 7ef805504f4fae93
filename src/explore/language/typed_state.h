/* The state of a register as the user gave it, before the number of stages is known. */
#ifndef GAMMAWALK_EXPLORE_LANGUAGE_TYPED_STATE_H
#define GAMMAWALK_EXPLORE_LANGUAGE_TYPED_STATE_H

#include "gammawalk/explore/language/call.h"

/* A zeroed struct is a state that was not given. */
typedef struct {
    gw_bits bits; /* as written */
    bool
        number; /* they have no length of their own, so zeros may be added or dropped on the left */
    bool hex;
} gw_typed_state;

/* Reads the value of an option as bits. With `prefix`, dots may follow them. Leaves `out` as it is
 * if the option was not given. */
bool gw_call_typed_bits(gw_call *call, gw_typed_state *out, const char *option, bool prefix);

/* The state for this many stages, which is 0...01 if none was given. False if it does not fit. */
bool gw_typed_state_fit(gw_bits *out, const gw_typed_state *state, uint32_t stages);

#endif
