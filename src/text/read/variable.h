/* The variables of a feedback rule: a name with an index, which is a number or counts from a
 * running letter. These look much like powers that have lost their raising, so a survey of the
 * whole text decides whether it is a rule or a polynomial. */
#ifndef GAMMAWALK_TEXT_READ_VARIABLE_H
#define GAMMAWALK_TEXT_READ_VARIABLE_H

#include "parser.h"

typedef enum {
    GW_INDEX_BARE,    /* x3 */
    GW_INDEX_MARKED,  /* x_3, x[3], s[-3] */
    GW_INDEX_RUNNING, /* s[i-3], z_{i+4}, a_n */
    GW_INDEX_DELAY,   /* z^-4, x(-4): a term of a connection polynomial */
    GW_INDEX_FLAT     /* z-4: a delay that has lost its raising, or else a difference */
} gw_index_kind;

typedef struct {
    gw_token whole;
    const char *name;
    size_t name_length;
    bool barred; /* the name has a bar of its own, which complements it */
    gw_index_kind kind;
    char letter;   /* of a running index; otherwise 0 */
    int64_t index; /* or the distance from that letter */
} gw_variable;

/* Passes a variable if one comes next, and says whether it did. */
bool gw_take_variable(gw_variable *out, gw_parser *parser);

bool gw_same_name(const gw_variable *a, const gw_variable *b);

/* Where a text first shows each of these, or NULL. */
typedef struct {
    const char *zero;       /* x0 */
    const char *product;    /* x1*x2, or x1*(x2 + x3) */
    const char *unsure;     /* x2*(x3 + x4), which may as well be made of powers */
    const char *recurrence; /* s[i-3], s[-3] */
    const char *delay;      /* z^-4; or z-4, if the letter stands in no other way */
    const char *second;     /* the x_2 of x_1 + x_2 */
} gw_rule_signs;

/* Looks through the rest of the text, or the beginning of a very long one. */
gw_rule_signs gw_survey_variables(const gw_parser *parser);

#endif
