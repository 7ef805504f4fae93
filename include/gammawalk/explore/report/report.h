/* Reports. Each gw_report function writes JSON, text or nothing, as the call asks, and computes no
 * more than that needs. Those that return false have been stopped. */
#ifndef GAMMAWALK_EXPLORE_REPORT_REPORT_H
#define GAMMAWALK_EXPLORE_REPORT_REPORT_H

#include "gammawalk/explore/language/call.h"
#include "gammawalk/explore/report/phrases.h"

/* The walk report, of the draft's route up to its position. */
bool gw_report_walk(gw_call *call);

/* The Psi report, which holds the walk report once one cycle is left. */
bool gw_report_psi(gw_call *call);

/* All there is: Psi, if there is one, and the walk. */
bool gw_report_state(gw_call *call);

/* The parts that other reports are built from. */

/* Whether a text report of the state is wanted, which it is not beside a view. */
static inline bool gw_report_wants_state(const gw_call *call)
{
    return call->text && !call->output.brief;
}

/* Whether more of the report can still be written. A long listing stops when it cannot. */
static inline bool gw_report_has_reader(const gw_call *call)
{
    return (call->json != NULL ? call->json->out : call->out)->failure == 0;
}

/* False if the user has asked to stop. Past the explorer's orders even a pass that does not tick is
 * long enough to notice, and a Ctrl-C during one must still leave the state as it was. */
bool gw_report_goes_ahead(gw_call *call);

/* The keys of the walk report after `order`. */
bool gw_report_walk_keys(gw_call *call);

/* A JSON array of the first `count` vertices of a path. */
void gw_report_vertices(gw_json *json, const gw_walk *path, uint32_t count);

/* The columns for prose. */
size_t gw_report_width(const gw_call *call);

/* A paragraph, wrapped. */
void gw_report_line(gw_call *call, const char *format, ...) GW_PRINTF(2, 3);

/* An empty list of entries with the call's settings. */
gw_entries gw_report_new_entries(const gw_call *call);

/* Writes the entries, their values in one column, and clears them. */
void gw_report_entries(gw_call *call, gw_entries *entries);

/* Whether the report written so far, once closed, lacks the key of --only. The dispatcher will then
 * refuse the command, so it must not change the session. */
bool gw_report_lacks_key(const gw_call *call);

/* For the dispatcher: what ends every report, namely the note, the warnings and the seed. */
void gw_report_close_text(gw_call *call);
void gw_report_close_json(gw_call *call);

#endif
