/* A command's input while it is being read. */
#ifndef GAMMAWALK_EXPLORE_LANGUAGE_CALL_INPUT_H
#define GAMMAWALK_EXPLORE_LANGUAGE_CALL_INPUT_H

#include "gammawalk/explore/language/call.h"

/* The columns for a polynomial or a rule within a message. */
enum { GW_ECHO_WIDTH = 60 };

/* It must stay where it is while it is open. */
typedef struct {
    gw_source source;
    gw_reading how;
    gw_buffer cautions;
    gw_notation notation;
    gw_rule_form form; /* of a rule */
} gw_input;

/* Takes the file of --file, or else the arguments from `first` on. Close it even if this fails. */
bool gw_input_open(gw_input *in, gw_call *call, size_t first);

/* The same for a rule, in the form that --taps, --octal or --koopman names. */
bool gw_input_open_rule(gw_input *in, gw_call *call, size_t first);

/* Reads the rule in that form. A refusal then names the other forms in which it could be read. */
bool gw_input_rule(gw_input *in, gw_call *call, gw_rule *out);

/* Gives the cautions, and returns `ok`. */
bool gw_input_close(gw_input *in, gw_call *call, bool ok);

/* Keeps a polynomial for a refusal to show. `what` names it. */
void gw_call_remember(gw_call *call, const char *what, const gw_poly *p);

#endif
