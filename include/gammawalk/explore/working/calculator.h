/* Reports for checking arithmetic that was done by hand. They do not depend on the state, so
 * nothing in them is ever hidden. */
#ifndef GAMMAWALK_EXPLORE_WORKING_CALCULATOR_H
#define GAMMAWALK_EXPLORE_WORKING_CALCULATOR_H

#include "gammawalk/explore/report/report.h"

/* The sum of two sequences, as far as the shorter one goes. Neither is empty. */
void gw_report_xor(gw_report *report, const gw_bits *first, const gw_bits *second);

#endif
