/* The classic constructions of de Bruijn sequences. The seven shift rules are those of Gabric,
 * Sawada, Williams and Wong, "A framework for constructing de Bruijn sequences via simple successor
 * rules" (2018); the other three are greedy. */
#ifndef GAMMAWALK_CORE_REGISTERS_CONSTRUCT_H
#define GAMMAWALK_CORE_REGISTERS_CONSTRUCT_H

#include "gammawalk/core/base/job.h"
#include "gammawalk/core/paper/walk.h"

size_t gw_construction_count(void);
const char *gw_construction_name(size_t index);

/* What it does, in at most 46 columns. */
const char *gw_construction_summary(size_t index);

/* The cycle whose labels are the modified sequence, from vertex N. Fails with GW_STOPPED. */
bool gw_construct(gw_walk *out, size_t index, uint32_t order, const gw_job *job, gw_error *error);

#endif
