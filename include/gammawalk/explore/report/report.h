/* A report is all that a command prints. Each gw_report function writes JSON, text or nothing, as
 * the output asks, and computes no more than that needs. Those that return false have been stopped.
 *
 * Its parts are shared with the views: entries.h has the named values, phrases.h the words for a
 * state, and notes.h the sentences on what has just happened. */
#ifndef GAMMAWALK_EXPLORE_REPORT_REPORT_H
#define GAMMAWALK_EXPLORE_REPORT_REPORT_H

#include "gammawalk/explore/report/output.h"
#include "gammawalk/explore/report/phrases.h"
#include "gammawalk/explore/state/session.h"
#include "gammawalk/text/json.h"

typedef struct {
    const gw_session *session; /* as it was before the command, for its attachments */
    const gw_state *state;
    gw_walk_facts *walk_facts; /* caches, reached through the two functions below */
    gw_psi_facts *psi_facts;
    const gw_job *job;
    gw_error *error;

    gw_output output;
    gw_display display;
    bool extras;        /* it also computes the slow results */
    gw_json *json;      /* the open report object, or NULL unless JSON is wanted */
    bool text;          /* whether a text report is wanted */
    gw_buffer *out;     /* for text; never NULL. Under JSON it becomes the key "text". */
    gw_buffer note;     /* see gw_session; a text report ends with it */
    gw_buffer warnings; /* see gw_session */
    bool shortened;     /* a value in the text report has a gap */
} gw_report;

static inline uint32_t gw_report_order(const gw_report *report)
{
    return report->state->route.order;
}

/* The facts of the state as it is now. The second is NULL if there is no Psi. */
gw_walk_facts *gw_report_walk_facts(gw_report *report);
gw_psi_facts *gw_report_psi_facts(gw_report *report);

/* The walk report, of the route up to its position. */
bool gw_report_walk(gw_report *report);

/* The Psi report, which holds the walk report once one cycle is left. */
bool gw_report_psi(gw_report *report);

/* All there is: Psi, if there is one, and the walk. */
bool gw_report_state(gw_report *report);

/* The parts that other reports are built from. */

/* Whether a text report of the state is wanted, which it is not beside a view. */
static inline bool gw_report_wants_state(const gw_report *report)
{
    return report->text && !report->output.brief;
}

/* Whether more of the report can still be written. A long listing stops when it cannot. */
static inline bool gw_report_has_reader(const gw_report *report)
{
    return (report->json != NULL ? report->json->out : report->out)->failure == 0;
}

/* False if the user has asked to stop. Past the explorer's orders even a pass that does not tick is
 * long enough to notice, and a Ctrl-C during one must still leave the state as it was. */
bool gw_report_goes_ahead(gw_report *report);

/* The keys of the walk report after `order`. */
bool gw_report_walk_keys(gw_report *report);

/* A JSON array of the first `count` vertices of a path. */
void gw_report_vertices(gw_json *json, const gw_walk *path, uint32_t count);

/* The columns for prose. */
size_t gw_report_width(const gw_report *report);

/* A paragraph, wrapped. */
void gw_report_line(gw_report *report, const char *format, ...) GW_PRINTF(2, 3);

/* An empty list of entries with the report's settings. */
gw_entries gw_report_new_entries(const gw_report *report);

/* Writes the entries, their values in one column, and clears them. */
void gw_report_entries(gw_report *report, gw_entries *entries);

/* For the dispatcher: what ends every report, namely the note, the warnings and the seed. */
void gw_report_close_text(gw_report *report, gw_chance *chance);
void gw_report_close_json(gw_report *report, gw_chance *chance);

#endif
