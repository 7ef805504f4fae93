/* The report of a census: JSON, text or nothing, as the output asks. */
#ifndef GAMMAWALK_EXPLORE_REPORT_REPORT_CENSUS_H
#define GAMMAWALK_EXPLORE_REPORT_REPORT_CENSUS_H

#include "gammawalk/explore/report/report.h"

void gw_report_census(gw_report *report, const gw_census *census);

/* The cycles that the census lists for one span. */
void gw_report_census_cycles(gw_report *report, const gw_census *census, uint64_t span);

/* The command that takes such a census; an exact one if `draws` is 0. */
void gw_write_census_command(gw_buffer *out, gw_family_kind kind, bool plain, uint64_t draws);

/* The share of the greatest span beside any heuristic, without a final full stop. For a census of
 * at least one cycle. */
void gw_note_greatest_span(gw_buffer *out, const gw_census *census);

#endif
