/* The grammar of a formula in the bits of a register, which is multiplied out as it is read.
 *
 *     logic   = sum { or sum }
 *     sum     = product { ( xor | xnor ) product } [ "mod 2" ]
 *     product = factor { [and] factor }
 *     factor  = { not } ( variable | "0" | "1" | open logic close ) { "'" }
 */
#ifndef GAMMAWALK_TEXT_READ_LOGIC_H
#define GAMMAWALK_TEXT_READ_LOGIC_H

#include "variable.h"

/* What complements the factor after it. */
#define GW_NEGATIONS "! ~ \u00ac not NOT \\neg \\lnot \\overline \\bar"

/* What the formulas of one text share. Begin with `parser` set and the rest zero. */
typedef struct {
    gw_parser *parser;
    gw_variable variables[GW_RULE_STAGES_MAX]; /* in the order in which they were met */
    uint32_t count;
    bool delays;            /* some of them are written as delays */
    const char *complement; /* the place of one, or NULL */
    uint32_t depth;
    uint64_t expanded;
} gw_logic;

/* Bit k of a term stands for variables[k]. `out` is empty at first, and may be left untidy. */
bool gw_parse_logic(gw_terms *out, gw_logic *in);

#endif
