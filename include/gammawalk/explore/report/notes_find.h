/* The sentences that say how a search for a cycle ended, and why. */
#ifndef GAMMAWALK_EXPLORE_REPORT_NOTES_FIND_H
#define GAMMAWALK_EXPLORE_REPORT_NOTES_FIND_H

#include "gammawalk/core/search/find.h"
#include "gammawalk/text/buffer.h"

/* Begins "None" only where that is proved, and otherwise "Not found". `all` says that the finding
 * is that of gw_find_all. */
void gw_note_finding(gw_buffer *out, const gw_goal *goal, const gw_finding *finding, bool all);

#endif
