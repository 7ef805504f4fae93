/* The smallest drawing of each small Gamma_n, which text/figure/diagram.h stretches. */
#ifndef GAMMAWALK_TEXT_FIGURE_DIAGRAM_PLANS_H
#define GAMMAWALK_TEXT_FIGURE_DIAGRAM_PLANS_H

#include "gammawalk/text/figure/diagram.h"

typedef struct {
    gw_cell place;
    const char *routes[2]; /* by label; NULL for the blue arc that 2^(n-1) lacks */
} gw_plan_vertex;

typedef struct {
    int32_t width, height;
    const gw_plan_vertex *vertices; /* by vertex */
} gw_plan;

/* NULL if there is no plan for this order. */
const gw_plan *gw_diagram_plan(uint32_t order);

#endif
