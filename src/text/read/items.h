/* The grammar of lists, which bits, coefficients, walks and cycles share. It hands over one value
 * at a time, with what stood between that and the last, and leaves the meaning to its caller.
 *
 *     list    = entry { [separator] entry } [separator]
 *     entry   = number | element | [call] open list { "," argument } close [suffix]
 *     suffix  = "*" one | "_2" | "^" mark
 */
#ifndef GAMMAWALK_TEXT_READ_ITEMS_H
#define GAMMAWALK_TEXT_READ_ITEMS_H

#include "idiom.h"

/* What may stand between two values. */
enum {
    GW_BY_BRACKET = 1,
    GW_BY_COMMA = 2,
    GW_BY_SEMICOLON = 4,
    GW_BY_ARROW = 8,
    GW_BY_CIRCLE = 16, /* or another sign for the product of cycles */
    GW_BY_LINE = 32
};

typedef struct {
    gw_token open;
    gw_callee call;
    size_t count_before;
} gw_bracket;

/* Begin with `parser` set and the rest zero. */
typedef struct {
    gw_parser *parser;
    gw_token value;   /* a number, or GW_T_END after the last */
    uint8_t parted;   /* how it is parted from the last: GW_BY_ flags */
    size_t count;     /* values so far */
    uint32_t depth;   /* open brackets */
    uint32_t nesting; /* those of them that make a list */
    gw_bracket brackets[GW_BRACKETS_MAX];
    bool repeats;    /* the values so far were marked as a period, so no more may come */
    bool positioned; /* lines begin with their position, so they are one list, wrapped */
} gw_items;

bool gw_items_next(gw_items *items);

#endif
