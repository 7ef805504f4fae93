/* Every rule that a text may stand for, in one book or another: as a characteristic or a connection
 * polynomial, with cells numbered from either end and from 0 or 1, with a 1 left out, and with
 * XNOR gates. */
#ifndef GAMMAWALK_EXPLORE_LANGUAGE_RULE_READINGS_H
#define GAMMAWALK_EXPLORE_LANGUAGE_RULE_READINGS_H

#include "call_input.h"
#include "typed_state.h"

typedef struct {
    gw_rule rule;
    const char *meaning; /* how the text was taken, as the beginning of a sentence */
    bool xnor;           /* the gates of a linear rule are taken to complement their sum */
    gw_buffer notes;     /* of the reader that took it so */
} gw_rule_reading;

/* A zeroed struct is empty. */
typedef struct {
    gw_rule_reading *items;
    size_t count;
    size_t capacity;
} gw_rule_readings;

/* Lists the different rules that the state fits. The one that the options name comes first. */
void gw_rule_readings_list(gw_rule_readings *out, const gw_input *in, const gw_typed_state *state);
void gw_rule_readings_clear(gw_rule_readings *readings);

#endif
