/* What every test includes: cmocka, and shorthands for bits and polynomials written as text. */
#ifndef GAMMAWALK_TESTS_CHECK_H
#define GAMMAWALK_TESTS_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "gammawalk/core/base/rng.h"
#include "gammawalk/core/gf2/poly.h"

/* From 0s and 1s: a sequence, first bit first; a polynomial, highest power first. */
gw_bits bits_of(const char *text);
gw_poly poly_of(const char *text);

gw_bits random_bits(gw_rng *rng, size_t length);

/* The reverse of bits_of and poly_of. Release the text with free. */
char *text_of_bits(const gw_bits *bits);
char *text_of_poly(const gw_poly *p);

/* How often `part` stands in `text`. */
size_t occurrences(const char *text, const char *part);

/* The words of a text on one line, with one space between them. Release it with free. */
char *unwrapped(const char *text);

/* Ticks for a gw_job. One stops the work at once; the other when its data, an int64_t, has been
 * counted down to 0. */
bool stop_at_once(void *data, const char *what, uint64_t done, uint64_t total);
bool count_down(void *data, const char *what, uint64_t done, uint64_t total);

void check_and_free(char *actual, const char *expected, const char *file, int line);
void check_contains(const char *text, const char *part, bool wanted, const char *file, int line);
void check_between(long double value, long double least, long double most, const char *file,
                   int line);

#define assert_bits(bits, text) check_and_free(text_of_bits(bits), text, __FILE__, __LINE__)
#define assert_poly(p, text) check_and_free(text_of_poly(p), text, __FILE__, __LINE__)
#define assert_contains(text, part) check_contains(text, part, true, __FILE__, __LINE__)
#define assert_lacks(text, part) check_contains(text, part, false, __FILE__, __LINE__)

/* For numbers of any type, signed or not. Both ends are allowed. */
#define assert_between(value, least, most) check_between(value, least, most, __FILE__, __LINE__)

/* Defines a test that needs no fixture. */
#define TEST(name) static void name(void **unused __attribute__((unused)))

#endif
