/* The families of cycles that a state has: the completions of its walk, the ways to finish joining
 * its Psi, and the neighbours of its cycle. */
#ifndef GAMMAWALK_EXPLORE_STATE_FAMILIES_H
#define GAMMAWALK_EXPLORE_STATE_FAMILIES_H

#include "gammawalk/core/search/census.h"
#include "gammawalk/explore/state/display.h"
#include "gammawalk/explore/state/state.h"

/* Sets all of a zeroed family but its `cycles`. Fails, saying what to do, if the state has no such
 * family; it must be cleared either way. */
bool gw_state_family(gw_family *out, const gw_state *state, gw_family_kind kind, gw_error *error);

/* Whether the census is of a family that the state has now. */
bool gw_census_is_current(const gw_census *census, const gw_state *state);

/* Whether the census would give away what is hidden. That of all cycles says nothing of a state. */
bool gw_census_is_hidden(const gw_census *census, const gw_display *display);

#endif
