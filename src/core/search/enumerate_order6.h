/* The 2^26 Hamiltonian cycles of Gamma_6, by meeting in the middle.
 *
 * A switch sees five labels. Call it light if at most two of them are ones, and else heavy: there
 * are 16 of each, and only six vertices lead each way between the two halves. Setting a half's
 * switches, if it closes no cycle, leaves six paths through that half. Whether a light and a heavy
 * setting make one cycle depends only on their wirings: which way in leads to which way out. So we
 * group the settings by wiring, and every two settings from groups that fit give a cycle.
 */
#ifndef GAMMAWALK_CORE_SEARCH_ENUMERATE_ORDER6_H
#define GAMMAWALK_CORE_SEARCH_ENUMERATE_ORDER6_H

#include "gammawalk/core/paper/cover.h"
#include "gammawalk/core/search/enumerate.h"

enum { GW_MEET_IN_MIDDLE_ORDER = 6 };

/* gw_enumerate, for a walk of that order. */
bool gw_enumerate_order6(const gw_walk *walk, gw_batch_visitor *visit, void *data,
                         const gw_job *job, gw_error *error);

/* The same for the cycles that differ from the cover in exactly `flips` switches. */
bool gw_enumerate_order6_near(const gw_cover *cover, uint32_t flips, gw_batch_visitor *visit,
                              void *data, const gw_job *job, gw_error *error);

#endif
