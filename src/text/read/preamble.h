/* What comes before a value in a paper, a program or a transcript: prompts, declarations, names. */
#ifndef GAMMAWALK_TEXT_READ_PREAMBLE_H
#define GAMMAWALK_TEXT_READ_PREAMBLE_H

#include "parser.h"

/* Passes any number of names such as `s :=` or `c_{\mathcal{H}}(x) =`, and says whether it did. */
bool gw_take_names(gw_parser *parser);

/* Passes the prompt of a transcript, such as >>>. */
void gw_pass_prompt(gw_parser *parser);

/* Passes the line that MATLAB or Julia prints above a vector, such as "7x1 logical array", and
 * keeps its size for gw_check_size. `named` says that a name such as `ans =` came before it. */
bool gw_take_shape_line(gw_parser *parser, bool named);

/* Passes all that comes before the value, with a note for each statement such as R.<x> = GF(2)[].
 * Fails at another field. */
bool gw_pass_preamble(gw_parser *parser);

/* Whether a ring is being named with its variable, as by R.<x> or P<x>. */
bool gw_at_ring_declaration(const gw_parser *parser);

#endif
