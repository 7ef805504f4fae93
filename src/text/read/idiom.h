/* What papers and algebra systems write around a value: types, calls, arguments and endings. Each
 * gw_take_ function passes its idiom if that comes next and says whether it did. */
#ifndef GAMMAWALK_TEXT_READ_IDIOM_H
#define GAMMAWALK_TEXT_READ_IDIOM_H

#include "parser.h"

/* A type of C, Java or Go that holds whole numbers: unsigned long, uint16_t, byte. */
bool gw_take_integer_type(gw_parser *parser);

/* What gives the next value such a type: (uint16_t), (int[]), new int[], []byte, Rust's vec!. */
bool gw_take_cast(gw_parser *parser);

/* The type that follows a constant: 1UL, 0x09af_u16. */
bool gw_take_type_suffix(gw_parser *parser);

/* An element of GF(2) that is not written as a number: Z(2)^0, 0*Z(2), True. */
bool gw_take_element(bool *bit, gw_parser *parser);

typedef enum {
    GW_CALLEE_NONE,
    GW_CALLEE_LIST,    /* array(, c(, Poly( */
    GW_CALLEE_CAST,    /* np.uint8(, GF(2)( */
    GW_CALLEE_MODULAR, /* Mod(, whose last argument must be 2 */
    GW_CALLEE_PERIOD   /* \overline{, over bits that repeat for ever */
} gw_callee;

/* The name of a function that leaves its argument's value as it is, up to its opening bracket. */
gw_callee gw_take_call(gw_parser *parser);

/* Passes any arguments that change nothing, with their commas: dtype=uint8, modulus=2, GF(2); and a
 * variable, if `variable` allows. Fails at one that names another field. */
bool gw_pass_arguments(gw_parser *parser, bool variable);

/* Whether brackets come next that hold a pair, such as (x + 1, 2). */
bool gw_at_pair(const gw_parser *parser);

/* Passes the ", 2" of a modular call, or fails. */
bool gw_expect_modulus(gw_parser *parser);

/* All that is left of the text, if that is only "(mod 2)", "over GF(2)", "in F_2^7" and
 * punctuation. */
bool gw_take_ending(gw_parser *parser);

#endif
