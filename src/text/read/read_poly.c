/* A polynomial is either its coefficients in a row or a formula. */
#include "read_poly.h"

#include "bit_list.h"
#include "expression.h"
#include "layout.h"
#include "operand.h"
#include "preamble.h"
#include "variable.h"
#include "gammawalk/text/write.h"

enum { ECHO_WIDTH = 60 };

static void note_reading(const gw_parser *parser, const gw_poly *p, gw_bit_form form,
                         bool ascending)
{
    gw_buffer terms = {0};
    gw_write_poly_within(&terms, p, ECHO_WIDTH);
    if (form == GW_AS_HEX) {
        gw_parser_note(parser,
                       "Read the hexadecimal as %s: a bit for every term, the lowest for 1.",
                       gw_buffer_text(&terms));
    } else {
        gw_parser_note(parser, "Read the coefficients, %s power first, as %s.",
                       ascending ? "lowest" : "highest", gw_buffer_text(&terms));
    }
    gw_buffer_clear(&terms);
}

/* Turns the bits, as they were written, into the polynomial. */
static bool orient(gw_poly *p, gw_bit_form form, const gw_parser *start)
{
    const gw_direction direction = start->how->direction;
    const bool ascending = direction == GW_ASCENDING && form != GW_AS_HEX;
    const bool several = p->length > 1;
    gw_bits reversed = {0};
    gw_bits_reverse(&reversed, p);
    const bool palindrome = gw_bits_equal(&reversed, p);
    if (!ascending) {
        gw_bits_swap(p, &reversed);
    }
    gw_bits_clear(&reversed);
    gw_poly_trim(p);
    if (form == GW_AS_LIST && direction == GW_DIRECTION_UNKNOWN && !palindrome) {
        return GW_REFUSE_AT(start, start->token.text,
                            "a list of coefficients can run either way; add --ascending if the "
                            "constant term comes first, or --descending if it comes last");
    }
    const bool coded = several && (form != GW_AS_STRING || ascending);
    gw_tell_notation(start, coded ? GW_WRITTEN_AS_CODE : GW_WRITTEN_AS_BITS);
    if (coded) {
        note_reading(start, p, form, ascending);
    }
    return p->length == 0 || gw_check_degree(start, p->length - 1, start->token.text);
}

/* Powers that a PDF has lowered, as in x4 + x + 1, look like the variables of a feedback rule. */
static bool check_no_rule(const gw_parser *start, bool done)
{
    const gw_rule_signs signs = gw_survey_variables(start);
    const char *const rule = signs.product != NULL      ? signs.product
                             : done                     ? NULL
                             : signs.recurrence != NULL ? signs.recurrence
                                                        : signs.zero;
    if (rule != NULL) {
        return GW_REFUSE_AT(start, rule,
                            "%s a feedback rule, not a polynomial; the command 'register' reads "
                            "those. Write powers like x^2",
                            rule == signs.product ? "a product of indexed variables makes this"
                                                  : "this looks like");
    }
    if (signs.delay != NULL && !done) {
        return GW_REFUSE_AT(start, signs.delay,
                            "a polynomial has no negative powers; if these are the delays of a "
                            "register, the command 'register' reads them");
    }
    if (signs.delay != NULL) {
        gw_parser_note(start, "Took the negative numbers for coefficients, not delays; the "
                              "command 'register' reads delays.");
    } else if (done && (signs.zero != NULL || signs.unsure != NULL)) {
        gw_parser_note(start, "Took the numbers after the letter for powers; the command "
                              "'register' reads a feedback function.");
    }
    return done;
}

bool gw_parse_poly(gw_poly *out, gw_parser *parser)
{
    gw_outcome *const outcome = parser->outcome;
    if (!gw_pass_preamble(parser)) {
        return false;
    }
    const size_t noted = outcome->notes.length;
    gw_parser list = *parser;
    gw_bit_form form = GW_AS_STRING;
    if (gw_parse_bit_list(out, &form, &list)) {
        return orient(out, form, parser);
    }
    if (outcome->error.fault != GW_REFUSED) {
        return false;
    }
    gw_forget_notes_from(parser, noted);
    const gw_outcome as_list = *outcome;
    bool formula = false;
    gw_tell_notation(parser, GW_WRITTEN_AS_TERMS);
    const gw_parser start = *parser;
    const bool done = gw_parse_expression(out, &formula, parser);
    if (!formula && (done || outcome->error.fault != GW_STOPPED)) {
        outcome->error = as_list.error;
        outcome->failed_at = as_list.failed_at;
    }
    return formula && (done || outcome->error.fault == GW_REFUSED) && check_no_rule(&start, done);
}

static bool parse_poly(void *out, gw_parser *parser)
{
    return gw_parse_poly(out, parser);
}

bool gw_read_poly(gw_poly *out, const gw_source *source, const gw_reading *how, gw_error *error)
{
    return gw_read_laid_out(out, parse_poly, GW_OF_POLY, source, how, error);
}
