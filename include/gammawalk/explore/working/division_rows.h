/* The rows of a long division in columns, for the working and for the pencil's sheet:
 *
 *           F  1111111
 *     + x^3 d  1011
 *           =   100111
 */
#ifndef GAMMAWALK_EXPLORE_WORKING_DIVISION_ROWS_H
#define GAMMAWALK_EXPLORE_WORKING_DIVISION_ROWS_H

#include "gammawalk/core/gf2/division.h"
#include "gammawalk/text/buffer.h"

/* A polynomial, and what the working calls it. */
typedef struct {
    const char *name;
    const gw_poly *value;
} gw_named_poly;

typedef enum {
    GW_ROW_DIVIDEND,
    GW_ROW_MULTIPLE, /* the multiple of the divisor that a step adds */
    GW_ROW_LEFT      /* what is left after that step */
} gw_division_row_kind;

/* It stands at one row, which shows x^shift times gw_division_row_value. */
typedef struct {
    gw_division division; /* has already made the step that this row belongs to */
    const char *divisor_name;

    gw_division_row_kind kind;
    gw_buffer name;
    size_t shift;
} gw_division_rows;

/* Begins at the row of the dividend. The divisor must outlast the rows. */
gw_division_rows gw_division_rows_begin(gw_named_poly dividend, gw_named_poly divisor);

/* Moves to the next row. False if there is none. */
bool gw_division_rows_next(gw_division_rows *rows);

static inline const gw_poly *gw_division_row_value(const gw_division_rows *rows)
{
    return rows->kind == GW_ROW_MULTIPLE ? rows->division.divisor : &rows->division.left;
}

void gw_division_rows_clear(gw_division_rows *rows);

#endif
