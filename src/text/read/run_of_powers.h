/* Dots in a sum, as in 1 + x + ... + x^14. They are filled in only where the terms around them
 * leave no doubt: two neighbouring powers on one side give the step, and the other side agrees.
 */
#ifndef GAMMAWALK_TEXT_READ_RUN_OF_POWERS_H
#define GAMMAWALK_TEXT_READ_RUN_OF_POWERS_H

#include "operand.h"

/* The terms of one sum so far. A zeroed struct is the start of the sum. */
typedef struct {
    int64_t powers[5]; /* of the latest terms, oldest first; -1 if a term is not a single power */
    uint32_t count;
    uint32_t before;  /* how many of them come before the dots */
    const char *dots; /* NULL unless dots are waiting for the terms after them */
} gw_run_of_powers;

/* Tell it of each term and each row of dots in turn, and of the end. It adds to `sum` the terms
 * that dots stand for. */
bool gw_run_term(gw_run_of_powers *run, int64_t power, gw_operand *sum, gw_budget *budget);
bool gw_run_dots(gw_run_of_powers *run, const char *at, gw_operand *sum, gw_budget *budget);
bool gw_run_end(gw_run_of_powers *run, gw_operand *sum, gw_budget *budget);

#endif
