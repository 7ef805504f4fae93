/* The reports of a typed register, and of the measures of a cycle. */
#ifndef GAMMAWALK_EXPLORE_REPORT_REPORT_REGISTER_H
#define GAMMAWALK_EXPLORE_REPORT_REPORT_REGISTER_H

#include "gammawalk/core/registers/orbit.h"
#include "gammawalk/explore/report/report.h"
#include "gammawalk/explore/state/stepping.h"

typedef enum { GW_LOADED_NOTHING, GW_LOADED_ROUTE, GW_LOADED_PSI } gw_loaded;

typedef struct {
    const gw_running *running; /* before its first tick */
    gw_orbit orbit;            /* the period is 0 if it is not known */
    gw_poly minpoly;           /* of the output; empty if it is not known */
    size_t length;             /* of the output to show */
    bool length_is_asked;      /* then it is shown even beside a view */
    gw_loaded loaded;
} gw_register_found;

/* It goes on with the report of what was loaded. Fails only when stopped. */
bool gw_report_register(gw_report *report, const gw_register_found *found);

/* The JSON keys of `measure`, for a Hamiltonian cycle. Fails only when stopped. */
bool gw_report_measure_keys(gw_report *report);

#endif
