/* A register as the command `register` is given it: a rule, a state, and a source's conventions. */
#ifndef GAMMAWALK_EXPLORE_LANGUAGE_CALL_REGISTER_H
#define GAMMAWALK_EXPLORE_LANGUAGE_CALL_REGISTER_H

#include "gammawalk/explore/language/call.h"
#include "gammawalk/explore/report/report_register.h"

/* Reads the command's input and its options --state, --galois, --output-right and --skip. With
 * --expect, it finds the reading of them that gives those bits. */
bool gw_call_register(gw_call *call, gw_typed_register *out);

#endif
