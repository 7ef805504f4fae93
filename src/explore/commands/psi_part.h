/* What `show` does with --cycles and --pairs. A large Psi has thousands of each, so these options
 * ask for the extras of a few alone. */
#ifndef GAMMAWALK_EXPLORE_COMMANDS_PSI_PART_H
#define GAMMAWALK_EXPLORE_COMMANDS_PSI_PART_H

#include "gammawalk/explore/language/call.h"

bool gw_show_psi_part(gw_call *call);

#endif
