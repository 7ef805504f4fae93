/* The sentences that say what just happened, and why. Each is added to `out`, after a space if
 * there is something before it. */
#ifndef GAMMAWALK_EXPLORE_REPORT_NOTES_H
#define GAMMAWALK_EXPLORE_REPORT_NOTES_H

#include "gammawalk/explore/state/display.h"
#include "gammawalk/explore/state/psi_facts.h"
#include "gammawalk/explore/state/walk_facts.h"
#include "gammawalk/text/buffer.h"

void gw_note_add(gw_buffer *out, const char *format, ...) GW_PRINTF(2, 3);

/* The last arc walked: its arithmetic, or on a greedy route its reason; and what it led to.
 * Fails only when stopped. */
bool gw_note_arc(gw_buffer *out, gw_walk_facts *facts, const gw_route *route,
                 const gw_display *display, const gw_job *job, gw_error *error);

/* What a dead end cut off. Nothing if the walk is closed or can still close. */
void gw_note_dead_end(gw_buffer *out, gw_walk_facts *facts);

/* That the walk is stuck, or else a dead end if the display shows those. Otherwise nothing. */
void gw_note_outlook(gw_buffer *out, gw_walk_facts *facts, const gw_display *display);

/* The two arcs that flipping the pair exchanges in `cover`. */
void gw_note_flip(gw_buffer *out, const gw_cover *cover, const gw_pair *pair);

#endif
