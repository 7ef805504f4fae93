/* The report of a census: JSON, text or nothing, as the output asks. */
#ifndef GAMMAWALK_EXPLORE_REPORT_REPORT_CENSUS_H
#define GAMMAWALK_EXPLORE_REPORT_REPORT_CENSUS_H

#include "gammawalk/explore/report/report.h"

/* For a census of at least one cycle. */
void gw_report_census(gw_report *report, const gw_census *census);

/* The share of the greatest span beside the heuristic, without a final full stop. */
void gw_note_greatest_span(gw_buffer *out, const gw_census *census);

#endif
