/* The commands for checking arithmetic that was done by hand. They change nothing. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/explore/working/calculator.h"

static bool run_xor(gw_call *call)
{
    if (call->words.count > 2) {
        return gw_call_usage(call, "xor adds two sequences, and one with spaces needs quotes");
    }
    gw_bits first = {0};
    gw_bits second = {0};
    const bool ok =
        gw_call_expect(call, 2, 2) &&
        gw_call_operand(call, &first, gw_read_bits, call->words.items[0], "the first sequence") &&
        gw_call_operand(call, &second, gw_read_bits, call->words.items[1], "the second sequence");
    if (ok) {
        gw_report_xor(call->report, &first, &second);
    }
    gw_bits_clear(&first);
    gw_bits_clear(&second);
    return ok;
}

const gw_command gw_command_xor = {
    .name = "xor",
    .arguments = "BITS BITS",
    .summary = "add two sequences, bit by bit",
    .details = "The sum has a 1 where the two sequences differ, and a 0 where they agree. It "
               "begins at the left, and is as long as the shorter sequence. Put quotes around a "
               "sequence that has spaces." GW_HELP_BIT_FORMS,
    .example = "xor 0010011000 1011001110",
    .options = "--lsb-first --signs",
    .run = run_xor,
    .flags = GW_IGNORES_HIDING,
};

static bool check_degree(gw_call *call, const gw_poly *p, const char *option)
{
    return gw_poly_degree(p) <= GW_DIVIDING_DEGREE_MAX ||
           GW_FAIL(call->error, GW_LIMIT, "%s takes polynomials up to degree %d, not %zu", option,
                   GW_DIVIDING_DEGREE_MAX, p->length - 1);
}

/* Reads the option's polynomial, if the option was given, as the second operand beside p. */
static bool read_operand(gw_call *call, gw_poly *q, const gw_poly *p, const char *option,
                         const char *what)
{
    const char *const text = gw_call_option(call, option);
    return text == NULL || (gw_call_operand(call, q, gw_read_poly, text, what) &&
                            check_degree(call, p, option) && check_degree(call, q, option));
}

static bool run_poly(gw_call *call)
{
    const bool divides = gw_call_option(call, "--divide") != NULL;
    gw_poly p = {0};
    gw_poly divisor = {0};
    gw_poly other = {0};
    const bool ok = gw_call_poly(call, &p, 0) &&
                    read_operand(call, &divisor, &p, "--divide", "the divisor") &&
                    read_operand(call, &other, &p, "--gcd", "the polynomial of --gcd") &&
                    (!divides || divisor.length > 0 ||
                     GW_REFUSE(call->error, "the divisor is 0, and nothing can be divided by 0"));
    if (ok) {
        gw_report_poly(call->report, &p);
    }
    if (ok && divides) {
        gw_report_division(call->report, &p, &divisor);
    }
    if (ok && gw_call_option(call, "--gcd") != NULL) {
        gw_report_gcd(call->report, &p, &other);
    }
    gw_bits_clear(&p);
    gw_bits_clear(&divisor);
    gw_bits_clear(&other);
    return ok;
}

const gw_command gw_command_poly = {
    .name = "poly",
    .arguments = "POLY",
    .summary = "multiply out, factor, divide or find a gcd",
    .details = "It multiplies the polynomial out, factors it, and says whether it is irreducible "
               "or primitive. Its period is the least e for which it divides x^e+1. Factors are "
               "found up to degree 4096. The period is found if no factor's degree is above 64, "
               "and in some other cases."
               "\n  --divide Q        add the long division by Q"
               "\n  --gcd Q           add Euclid's algorithm for the gcd with Q" GW_HELP_POLY,
    .example = "poly x^5+x+1 --divide x^2+1",
    .options = "--divide=+ --gcd=+ " GW_READS_POLY,
    .run = run_poly,
    .flags = GW_IGNORES_HIDING,
};
