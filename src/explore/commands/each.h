/* sequence --each: a row of results for each line of the input. */
#ifndef GAMMAWALK_EXPLORE_COMMANDS_EACH_H
#define GAMMAWALK_EXPLORE_COMMANDS_EACH_H

#include "gammawalk/explore/language/call.h"

/* A bad line is named in the report, and the command fails once the report is complete. */
bool gw_run_each(gw_call *call);

#endif
