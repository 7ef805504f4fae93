/* What programs and papers write among the items of a list without changing their values. */
#ifndef GAMMAWALK_TEXT_READ_ASIDE_H
#define GAMMAWALK_TEXT_READ_ASIDE_H

#include "items.h"

/* Passes what may stand before a value, if it comes next: its position, a name or a type. */
bool gw_take_aside(gw_items *items);

/* The same for the base after bits, as in 1011_2. */
bool gw_take_base(gw_parser *parser);

/* After a list: GAP's and PARI's ways to move it into GF(2), a base, or a transpose. */
void gw_pass_postfix(gw_parser *parser);

#endif
