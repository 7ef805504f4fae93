/* The working behind a state, step by step as by hand, with the result of the paper that each step
 * uses. Every topic can be asked for in every state: it shows what can be worked so far. */
#ifndef GAMMAWALK_EXPLORE_WORKING_WORKING_H
#define GAMMAWALK_EXPLORE_WORKING_WORKING_H

#include "gammawalk/explore/report/report.h"
#include "gammawalk/text/document/document.h"

typedef enum {
    GW_TOPIC_ARC,
    GW_TOPIC_GREEDY,
    GW_TOPIC_WALK,
    GW_TOPIC_GENERATOR,
    GW_TOPIC_GCD,
    GW_TOPIC_MINPOLY,
    GW_TOPIC_SERIES,
    GW_TOPIC_JOIN,
    GW_TOPIC_TREES,
    GW_TOPIC_FACTORS,
    GW_TOPIC_REGISTER,
    GW_TOPIC_FEEDBACK,
    GW_TOPIC_PROFILE,
    GW_TOPIC_MEASURES,
    GW_TOPIC_WITNESS,
    GW_TOPIC_FRACTION,
    GW_TOPIC_SHIFTS,
    GW_TOPIC_WINDOWS,
    GW_TOPIC_DIFFERENCES,
    /* These have no name. They lead to the minimal polynomial, from c_H and from the walk. */
    GW_TOPIC_FROM_GENERATOR,
    GW_TOPIC_CHAIN
} gw_topic;

/* The topics' names in that order, separated by spaces. */
extern const char gw_topic_names[];

/* One piece of working in progress. Set the members down to `error` and zero the rest. */
typedef struct {
    gw_document *document;
    const gw_session *session; /* for the bits last given; NULL to work on the state alone */
    const gw_state *state;
    gw_walk_facts *facts; /* up to date with the state, */
    gw_psi_facts *psi;    /* as these are; NULL if there is no Psi */
    bool is_example;      /* the reader has no prompt for this state, so gets no advice */
    gw_display display;   /* a section that would show a hidden part is left out */
    gw_words *said;       /* the theory that the document has already; NULL to repeat it */
    bool full;
    gw_poly_style poly;
    const gw_job *job;
    gw_error *error;

    gw_buffer advice; /* what to type to see the rest, in markup */
    bool shortened;
    gw_buffer **pieces;
    size_t piece_count;
    size_t piece_capacity;
} gw_working;

/* Writes a topic as plain text, then any advice, and clears the working. Fails only when stopped.
 */
bool gw_working_explain(gw_working *working, gw_topic topic);

/* The same for the state of a report, as its text. */
bool gw_working_report(gw_report *report, gw_topic topic);

/* A topic of the report's state, or for NULL all the working that applies to it, as a whole LaTeX
 * document or a bare one. A topic's advice goes to the report's warnings. Fails only when stopped.
 */
bool gw_working_latex(gw_buffer *out, gw_report *report, const gw_topic *topic, bool bare);

/* What stands between a cycle's letter and its number: in plain text it is C1, as in every view. */
static inline const char *gw_cycle_subscript(const gw_document *document)
{
    return document->latex || document->keeps_subscripts ? "_" : "";
}

#endif
