/* What `export` shares with `census` and `trees`. */
#ifndef GAMMAWALK_EXPLORE_COMMANDS_CENSUS_H
#define GAMMAWALK_EXPLORE_COMMANDS_CENSUS_H

#include "gammawalk/explore/language/call.h"

/* The options that say which census to take. */
#define GW_TAKES_CENSUS "--of= --plain --sample="

/* Whether any of those is given. */
bool gw_call_names_census(const gw_call *call);

/* Takes the census that they name, of the draft. `lists` is as in gw_census_plan. */
bool gw_call_census(gw_call *call, gw_census *out, bool lists);

/* The trees of Psi as it was set, or with --left those that finish it from where it is now. The
 * table points into the facts, and to `pairs`, which need no clearing. */
bool gw_call_tree_table(gw_call *call, gw_tree_table *out, gw_pairs *pairs);

#endif
