/* Arithmetic on the values within a typed polynomial. A few characters can ask for any amount of
 * work or memory, so each step is priced before it is taken, against one budget for the text.
 */
#ifndef GAMMAWALK_TEXT_READ_OPERAND_H
#define GAMMAWALK_TEXT_READ_OPERAND_H

#include "parser.h"

/* x^shift times `rest`, where an empty `rest` stands for 1, so that a single term takes no memory.
 * A zeroed struct is zero. Release it by clearing `rest`. */
typedef struct {
    bool nonzero;
    size_t shift;
    gw_poly rest;
} gw_operand;

typedef struct {
    gw_parser *parser;
    uint64_t spent;
} gw_budget;

/* Fails if a polynomial of this degree is past the limit. Here and below, `at` is the place that
 * the error names. */
bool gw_check_degree(const gw_parser *parser, uint64_t degree, const char *at);

/* The power of a single term; -1 for any other value. */
int64_t gw_operand_power(const gw_operand *a);

/* Makes `rest` the whole value, with no shift. Only the zero value leaves it empty. */
bool gw_operand_expand(gw_operand *a, gw_budget *budget, const char *at);

/* Each of these leaves its result in `a`, and may expand `b`. */
bool gw_operand_add(gw_operand *a, const gw_operand *b, gw_budget *budget, const char *at);
bool gw_operand_multiply(gw_operand *a, const gw_operand *b, gw_budget *budget, const char *at);
bool gw_operand_divide(gw_operand *a, gw_operand *b, gw_budget *budget, const char *at);
bool gw_operand_raise(gw_operand *a, uint64_t exponent, gw_budget *budget, const char *at);

/* Adds `count` terms: x^lowest, x^(lowest + step) and so on. */
bool gw_operand_add_run(gw_operand *a, size_t lowest, size_t step, size_t count, gw_budget *budget,
                        const char *at);

#endif
