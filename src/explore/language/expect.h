/* Finding what a source means by its rule and its state, from the output that it prints. */
#ifndef GAMMAWALK_EXPLORE_LANGUAGE_EXPECT_H
#define GAMMAWALK_EXPLORE_LANGUAGE_EXPECT_H

#include "rule_readings.h"
#include "gammawalk/explore/report/report_register.h"

/* Tries each rule with the state written either way round, in both forms, and with the output taken
 * at each usual point. `out` has the user's own style and skip, which are tried first. It gets the
 * first register that begins with the bits, and the list of all that do. If none does, the refusal
 * names the shortest register that does. */
bool gw_find_expected(gw_call *call, gw_typed_register *out, const gw_rule_readings *rules,
                      const gw_typed_state *state, const gw_bits *bits);

#endif
