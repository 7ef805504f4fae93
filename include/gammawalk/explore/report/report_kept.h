/* The way from a stuck walk to Psi, in words and in JSON: the short cycle that a walk has closed,
 * and the cycles kept so far. */
#ifndef GAMMAWALK_EXPLORE_REPORT_REPORT_KEPT_H
#define GAMMAWALK_EXPLORE_REPORT_REPORT_KEPT_H

#include "gammawalk/explore/report/report.h"

/* For a stuck walk: "11 -> 6 closes a short cycle, of 7 of the 15 vertices." */
void gw_note_short_cycle(gw_buffer *out, const gw_walk *walk);

/* An entry that lists the kept cycles, if there are any. */
void gw_entries_of_kept(gw_entries *entries, const gw_psi *kept);

/* The key `kept`, if there are any. Fails with GW_STOPPED. */
bool gw_report_kept_key(gw_report *report);

#endif
