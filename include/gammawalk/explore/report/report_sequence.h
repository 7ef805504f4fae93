/* The report of any bits: what kind of sequence they are, their span and their polynomials. */
#ifndef GAMMAWALK_EXPLORE_REPORT_REPORT_SEQUENCE_H
#define GAMMAWALK_EXPLORE_REPORT_REPORT_SEQUENCE_H

#include "gammawalk/core/registers/sequence.h"
#include "gammawalk/explore/report/report.h"

typedef struct {
    gw_report *report;
    gw_bits bits;
    gw_sequence sequence; /* if it has a cycle, that must be the route of the report's state */
    bool prefix;
    bool brief;      /* the report leaves the cycle out */
    gw_poly minpoly; /* empty until computed */
    gw_poly connection;
} gw_analysis;

void gw_analysis_clear(gw_analysis *a);

/* Computes the two polynomials, once. Fails only when stopped. */
bool gw_analysis_minpoly(gw_analysis *a);

/* After that: whether a prefix is long enough to fix them. */
bool gw_analysis_is_unique(const gw_analysis *a);

bool gw_analysis_shows(const gw_analysis *a, gw_part part);

/* Fails only when stopped. */
bool gw_report_analysis(gw_analysis *a);

/* The value of the JSON key "kind". */
const char *gw_kind_name(gw_sequence_kind kind);

/* Why bits of a length that fits an order are not a de Bruijn sequence, without a full stop. */
void gw_put_repeat(gw_buffer *out, const gw_sequence *s);

#endif
