#include "gammawalk/core/gf2/division.h"

gw_division gw_division_begin(const gw_poly *dividend, const gw_poly *divisor)
{
    gw_division division = {.divisor = divisor};
    gw_bits_copy(&division.left, dividend);
    return division;
}

bool gw_division_step(gw_division *division)
{
    const gw_poly *const divisor = division->divisor;
    if (divisor->length == 0 || division->left.length < divisor->length) {
        return false;
    }
    division->shift = division->left.length - divisor->length;
    gw_poly_add_term(&division->quotient, division->shift);
    gw_poly_add_shifted(&division->left, divisor, division->shift);
    division->steps++;
    return true;
}

void gw_division_clear(gw_division *division)
{
    gw_bits_clear(&division->quotient);
    gw_bits_clear(&division->left);
}

gw_euclid gw_euclid_begin(const gw_poly *dividend, const gw_poly *divisor)
{
    gw_euclid euclid = {0};
    gw_bits_copy(&euclid.dividend, dividend);
    gw_bits_copy(&euclid.divisor, divisor);
    return euclid;
}

bool gw_euclid_step(gw_euclid *euclid)
{
    if (euclid->divisor.length == 0) {
        return false;
    }
    gw_poly_divrem(&euclid->quotient, &euclid->dividend, &euclid->dividend, &euclid->divisor);
    gw_bits_swap(&euclid->dividend, &euclid->divisor);
    euclid->steps++;
    return true;
}

void gw_euclid_clear(gw_euclid *euclid)
{
    gw_bits_clear(&euclid->dividend);
    gw_bits_clear(&euclid->divisor);
    gw_bits_clear(&euclid->quotient);
}
