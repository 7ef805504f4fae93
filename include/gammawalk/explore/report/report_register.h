/* The reports of a typed register, and of the measures of a cycle. */
#ifndef GAMMAWALK_EXPLORE_REPORT_REPORT_REGISTER_H
#define GAMMAWALK_EXPLORE_REPORT_REPORT_REGISTER_H

#include "gammawalk/core/registers/orbit.h"
#include "gammawalk/explore/report/report.h"
#include "gammawalk/explore/state/stepping.h"
#include "gammawalk/text/words.h"

typedef enum { GW_LOADED_NOTHING, GW_LOADED_ROUTE, GW_LOADED_PSI } gw_loaded;

/* A register as it was typed. A zeroed struct is empty. */
typedef struct {
    gw_rule rule;
    gw_register reg;      /* in the state that was given */
    size_t skip;          /* the bits to leave out */
    bool hex;             /* the state was given in hexadecimal */
    bool bare_polynomial; /* nothing said which of the two polynomials it is */
    size_t expected;      /* the number of bits of --expect, or 0 */
    gw_words commands;    /* for each reading that gives those bits, a line that runs it */
    gw_words meanings;    /* and what it means, in sentences */
} gw_typed_register;

void gw_typed_register_clear(gw_typed_register *typed);

typedef struct {
    gw_typed_register typed;   /* of a register that was fitted to bits, only `reg` is set */
    const gw_running *running; /* after any skip, and before its first tick */
    gw_orbit orbit;            /* the period is 0 if it is not known */
    gw_poly minpoly;           /* of the output; empty if it is not known */
    size_t length;             /* of the output to show */
    bool length_is_asked;      /* then it is shown even beside a view */
    bool lists_states;
    bool brief; /* the text leaves out what was loaded */
    gw_loaded loaded;
} gw_register_found;

/* It goes on with the report of what was loaded. Fails only when stopped. */
bool gw_report_register(gw_report *report, const gw_register_found *found);

/* The JSON keys of `measure`, for a Hamiltonian cycle. Fails only when stopped. */
bool gw_report_measure_keys(gw_report *report);

#endif
