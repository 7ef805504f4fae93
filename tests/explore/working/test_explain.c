/* The numbers in the working, against the paper and against plain computation. */
#include "support/run.h"

#include "gammawalk/core/base/memory.h"

#include <stdlib.h>
#include <string.h>

#define EXAMPLE_5 "psi --starts 6 4 14"
#define EXAMPLE_7 "walk 1 13 5 10 11 9 2 4 7 14 3 6 12 8 15"
#define EXAMPLE_8 "walk 1 2 11 9 13 5 10 4 7 14 3 6 12 8 15"

enum { ROWS_MAX = 300, WORDS_MAX = 12, WORD_MAX = 70 };

typedef struct {
    size_t count;
    char words[ROWS_MAX][WORDS_MAX][WORD_MAX];
} table;

static const char *next_line(const char *at)
{
    return at + strcspn(at, "\n") + 1;
}

/* The words of the rows below the first header that holds `header`. Valid until the next call. */
static const table *table_of(const char *text, const char *header)
{
    static table found;
    assert_contains(text, header);
    memset(&found, 0, sizeof found);
    for (const char *line = next_line(next_line(strstr(text, header))); *line == ' ';
         line = next_line(line), found.count++) {
        assert_true(found.count < ROWS_MAX);
        const char *at = line + strspn(line, " ");
        for (size_t i = 0; *at != '\n' && i < WORDS_MAX; i++, at += strspn(at, " ")) {
            const size_t length = strcspn(at, " \n");
            memcpy(found.words[found.count][i], at, GW_MIN(length, WORD_MAX - 1));
            at += length;
        }
    }
    return &found;
}

static uint64_t number(const char *word)
{
    assert_between(*word, '0', '9');
    return strtoull(word, NULL, 10);
}

/* A session at a random Hamiltonian cycle, with its c_H and F. */
typedef struct {
    gw_session session;
    size_t size;
    gw_poly c;
    gw_poly all_ones;
} specimen;

static void draw(specimen *s, uint32_t order, uint64_t seed)
{
    *s = (specimen){.size = gw_gamma_size(order)};
    gw_session_init(&s->session, seed);
    const char *const line =
        format("order %u; start %zu; finish", order, 1 + (size_t)seed * 5 % s->size);
    s->c = poly_of(value(&s->session, line, "generator"));
    gw_poly_all_ones(&s->all_ones, s->size);
}

static void discard(specimen *s)
{
    gw_session_clear(&s->session);
    gw_bits_clear(&s->c);
    gw_bits_clear(&s->all_ones);
}

/* A pattern of 0, 1 and ?, highest power first. */
static void assert_fits(const char *pattern, const gw_poly *p)
{
    const size_t length = strlen(pattern);
    assert_true(p->length <= length);
    for (size_t i = 0; i < length; i++) {
        assert_true(pattern[i] == '?' ||
                    pattern[i] - '0' == gw_poly_coefficient(p, length - 1 - i));
    }
}

static void multiply_by_x(gw_poly *p, const gw_poly *modulus)
{
    gw_poly shifted = {0};
    gw_poly_add_shifted(&shifted, p, 1);
    gw_poly_divrem(NULL, p, &shifted, modulus);
    gw_bits_clear(&shifted);
}

TEST(example_2_is_divided_out)
{
    const char *const text = run(NULL, "generator 10100100011; explain series");
    const table *const rows = table_of(text, "remainder  ");
    for (size_t i = 0; i < 15; i++) {
        assert_int_equal(rows->words[i][2][0], "101001101111000"[i]);
    }
    assert_contains(text, "series s: 101001101111000");
}

TEST(example_5_is_joined_and_counted)
{
    const char *text = run(NULL, EXAMPLE_5 "; explain trees");
    assert_contains(text, "C1   3  -2  -1\n  C2  -2   4  -2\n  C3  -1  -2   3\n");
    assert_contains(text, "det = 4*3 - (-2)*(-2) = 8\n");
    assert_contains(text, "a,c; a,d; a,e; b,c; b,d; b,e; c,e; d,e.");
    text = run(NULL, EXAMPLE_5 "; join b; explain trees");
    assert_contains(text, "After b there are");
    assert_contains(text, "spanning trees: 3\n");
    text = run(NULL, EXAMPLE_5 "; join b c; explain join");
    assert_contains(text, "before: (11 6 3 9 13 5 10) (4 7 1 2)\n");
    assert_contains(text, "after:  (11 6 3 9 13 5 10 4 7 1 2)\n");
    assert_contains(text, "4 -> 7 red    4 -> 8 blue\n  12 -> 8 blue  12 -> 7 red\n");
    assert_contains(run(NULL, EXAMPLE_5 "; join b; flip a; explain join"), "which splits");
}

TEST(example_7_gives_its_coefficients)
{
    const char *const text = run(NULL, EXAMPLE_7 "; explain generator");
    assert_contains(text, "15 ->  1      1  c_9 = 1 + 1 = 0\n");
    assert_contains(text, " 1 -> 13      1  c_8 = 0 + 1 = 1\n");
    assert_contains(text, "c_H = x^10 + x^8 + x^5 + x + 1\n");
}

TEST(example_8_is_the_whole_chain)
{
    const char *text = run(NULL, EXAMPLE_8 "; explain");
    const char *const steps[] = {"labels e: 011110010100011\n",
                                 "c_H = x^10 + x^7 + x^5 + x + 1\n",
                                 "+ x^4 c_H  10010100011\n",
                                 "d = x^2 + x + 1\n",
                                 "x^2 + x + 1              0            d\n",
                                 "labels: f = x^12 + x^9 + x^6 + x^3 + 1\n",
                                 "e[i+12] = e[i+9] + e[i+6] + e[i+3] + e[i]\n"};
    for (size_t i = 0; i < GW_COUNT(steps); i++) {
        assert_contains(text, steps[i]);
        text = strstr(text, steps[i]);
    }
}

TEST(the_two_polynomials_are_told_apart)
{
    const char *const text = run(NULL, EXAMPLE_5 "; join b c; explain minpoly");
    assert_contains(text, "labels: f = x^4 + x + 1\n  series: f* = x^4 + x^3 + 1\n");
    assert_contains(text, "s[i+4] = s[i+3] + s[i]\n");
    assert_contains(text, "      +->(+)-----------+\n"
                          "      |   |            |\n"
                          "    +---+---+---+---+  |\n"
                          "  <-| 1 | 1 | 1 | 1 |<-+\n");
}

TEST(arcs_and_greedy_choices_are_worked)
{
    const char *text = run(NULL, "walk 15 1 13 5 10; explain arc");
    assert_contains(text, "blue: 2*10 mod 16 = 4\n  red:  15 - 4 = 11\n");
    assert_contains(text, "Blue leads to 4, which is new, with 1 cycle beyond it.");
    assert_contains(run(NULL, "start 8; explain arc"), "There is no blue arc.");
    text = run(NULL, "greedy complement 2; explain greedy");
    assert_contains(text, "10   11  visited      4  blue\n");
    assert_contains(text, "stuck, after 9 of the 15");
    assert_contains(run(NULL, "greedy complement 1; explain greedy"), "Theorem 9");
    assert_contains(run(NULL, EXAMPLE_8 "; explain greedy"), "at 1: the rule would go to 13,");
}

/* The rows of an open walk must hold for the cycle that it is part of. */
static void check_powers(specimen *s, const char *header, gw_poly *g)
{
    const table *const rows = table_of(run(&s->session, "explain walk"), header);
    assert_int_equal(rows->count, s->session.state.route.position + 1);
    for (size_t i = 0; i < rows->count; i++, multiply_by_x(g, &s->all_ones)) {
        assert_fits(format("%s%s", rows->words[i][1], rows->words[i][2]), g);
        assert_int_equal(number(rows->words[i][3]), gw_bits_word_at(g, 0) & s->size);
        assert_string_equal(rows->words[i][3], rows->words[i][4]);
    }
}

static size_t check_coefficients(const char *text, char letter, const gw_poly *p)
{
    size_t found = 0;
    for (const char *at = text; (at = strstr(at + 1, format("  %c_", letter))) != NULL;) {
        size_t power = 0;
        uint32_t terms[3];
        if (sscanf(at + 4, "%zu = %u + %u = %u", &power, &terms[0], &terms[1], &terms[2]) == 4) {
            assert_int_equal(terms[0] ^ terms[1], terms[2]);
            assert_int_equal(terms[2], gw_poly_coefficient(p, power));
            found++;
        }
    }
    return found;
}

TEST(every_prefix_agrees_with_its_cycle)
{
    for (uint64_t seed = 0; seed < 9; seed++) {
        specimen s;
        draw(&s, 3 + seed % 3, seed);
        gw_poly g = poly_of(value(&s.session, "show", "g"));
        gw_poly row = {0};
        assert_int_equal(check_coefficients(run(&s.session, "explain generator"), 'c', &s.c),
                         s.c.length - 2);
        gw_bits_copy(&row, &s.c);
        check_powers(&s, "x^i c_H mod F  ", &row);
        while (s.session.state.route.position > 0) {
            const char *const text = run(&s.session, "back; explain generator");
            check_coefficients(text, 'c', &s.c);
            check_coefficients(text, 'g', &g);
            gw_bits_copy(&row, &g);
            check_powers(&s, "x^i g mod F  ", &row);
        }
        gw_bits_clear(&g);
        gw_bits_clear(&row);
        discard(&s);
    }
}

TEST(the_series_is_long_division)
{
    for (uint32_t order = 3; order <= 6; order++) {
        specimen s;
        draw(&s, order, order);
        const table *const rows = table_of(run(&s.session, "explain series --full"), "remainder  ");
        gw_poly rest = {0};
        assert_int_equal(rows->count, s.size + 1);
        for (size_t i = 0; i < rows->count; i++) {
            assert_fits(rows->words[i][1], &s.c);
            assert_int_equal(number(rows->words[i][2]), gw_poly_coefficient(&s.c, 0));
            if (gw_poly_coefficient(&s.c, 0)) {
                gw_poly_add_shifted(&s.c, &s.all_ones, 0);
            }
            gw_bits_slice(&rest, &s.c, 1, s.c.length - 1);
            gw_bits_swap(&rest, &s.c);
        }
        gw_bits_clear(&rest);
        discard(&s);
    }
}

TEST(euclid_agrees_with_flint)
{
    for (uint64_t seed = 0; seed < 20; seed++) {
        specimen s;
        draw(&s, 5, seed);
        const table *const rows = table_of(run(&s.session, "explain gcd"), "quotient q_k");
        gw_poly quotient = {0};
        for (size_t i = 0; i < rows->count; i++) {
            gw_poly_divrem(&quotient, &s.all_ones, &s.all_ones, &s.c);
            assert_fits(rows->words[i][1], &quotient);
            assert_fits(rows->words[i][2], &s.all_ones);
            gw_bits_swap(&s.all_ones, &s.c);
        }
        assert_int_equal(s.c.length, 0);
        assert_poly(&s.all_ones, value(&s.session, "show", "gcd"));
        gw_bits_clear(&quotient);
        discard(&s);
    }
}

TEST(the_recurrences_hold_where_they_are_checked)
{
    for (uint64_t seed = 0; seed < 16; seed++) {
        specimen s;
        draw(&s, 3 + seed % 8, seed);
        const char *const text = run(&s.session, "explain minpoly --full");
        for (const char *letter = "es"; *letter != '\0'; letter++) {
            const table *const rows = table_of(text, format("sum  %c[i+", *letter));
            assert_true(rows->count >= 7);
            for (size_t i = 0; i < rows->count; i++) {
                const size_t sum = strcmp(rows->words[i][2], "of") == 0 ? 4 : 2;
                assert_int_equal(number(rows->words[i][sum]), number(rows->words[i][sum + 1]));
            }
        }
        discard(&s);
    }
}

TEST(each_method_finds_the_cofactor)
{
    size_t expanded = 0;
    size_t condensed = 0;
    for (uint32_t seed = 0; seed < 60; seed++) {
        const char *const text = run(
            NULL, format("order %u; psi --random --seed %u; explain trees", 5 + seed % 4, seed));
        const char *const determinant = strstr(text, "  det = ");
        if (determinant != NULL) {
            const char *const result = strstr(determinant, "\n  spanning trees: ");
            const char *found = result;
            while (found[-1] != ' ') {
                found--;
            }
            assert_int_equal(number(found), number(strchr(result, ':') + 2));
        }
        expanded += strstr(text, "Expand along") != NULL;
        condensed += strstr(text, "Bareiss") != NULL;
    }
    assert_true(expanded >= 5 && condensed >= 5);
}

/* The sum of products after "next bit =", on the window at `from`. */
static bool evaluate(const char *formula, const gw_bits *bits, size_t from)
{
    bool sum = false;
    bool product = true;
    for (const char *at = strchr(formula, '='); *at != '('; at++) {
        if (*at == '_') {
            product &= gw_bits_get(bits, (from + number(at + 1)) % bits->length);
        } else if (*at == '+') {
            sum ^= product;
            product = true;
        }
    }
    return sum != product;
}

TEST(the_feedback_functions_make_the_sequences)
{
    for (uint32_t order = 3; order <= 9; order++) {
        specimen s;
        draw(&s, order, order);
        gw_bits sequences[2] = {{0}, bits_of(value(&s.session, "show", "labels"))};
        for (size_t i = 0, zeros = 0; i < s.size + order; i++) {
            const bool bit = gw_bits_get(&sequences[1], i % s.size);
            zeros = bit ? 0 : zeros + 1;
            if (zeros == order - 1) {
                gw_bits_rotate(&sequences[0], &sequences[1], (i + 1) % s.size);
            }
        }
        gw_bits_push(&sequences[0], false);
        const char *formula = run(&s.session, "explain feedback --full");
        for (size_t k = 0; k < 2; k++) {
            const gw_bits *const bits = &sequences[k];
            formula = strstr(formula + 1, "next bit =");
            for (size_t i = 0; i < bits->length; i++) {
                assert_int_equal(evaluate(formula, bits, i),
                                 gw_bits_get(bits, (i + order) % bits->length));
            }
            gw_bits_clear(&sequences[k]);
        }
        discard(&s);
    }
    assert_contains(run(NULL, "construct lfsr x^17+x^3+1; explain feedback"),
                    "next bit = y_0 + y_3 (2 terms)");
}

TEST(the_profile_jumps_up_to_the_span)
{
    for (uint32_t order = 3; order <= 8; order++) {
        specimen s;
        draw(&s, order, order);
        const table *const rows = table_of(run(&s.session, "explain profile --full"), "new span");
        uint64_t span = 0;
        for (size_t i = 0; i < rows->count; i++) {
            assert_int_equal(number(rows->words[i][3]), span);
            span = number(rows->words[i][0]) - span;
            assert_int_equal(number(rows->words[i][5]), span);
        }
        assert_int_equal(span, number(value(&s.session, "show", "span")));
        discard(&s);
    }
}

TEST(large_orders_list_the_fewer_factors)
{
    const char *const text = run(NULL, "construct lfsr x^15+x+1; explain gcd");
    assert_contains(text, "which are in f:\n\n  x^15 + x + 1\n");
    assert_contains(text, "32766 - 32751 = 15");
    assert_contains(text, "15     2182         32730\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(example_2_is_divided_out),
        cmocka_unit_test(example_5_is_joined_and_counted),
        cmocka_unit_test(example_7_gives_its_coefficients),
        cmocka_unit_test(example_8_is_the_whole_chain),
        cmocka_unit_test(the_two_polynomials_are_told_apart),
        cmocka_unit_test(arcs_and_greedy_choices_are_worked),
        cmocka_unit_test(every_prefix_agrees_with_its_cycle),
        cmocka_unit_test(the_series_is_long_division),
        cmocka_unit_test(euclid_agrees_with_flint),
        cmocka_unit_test(the_recurrences_hold_where_they_are_checked),
        cmocka_unit_test(each_method_finds_the_cofactor),
        cmocka_unit_test(the_feedback_functions_make_the_sequences),
        cmocka_unit_test(the_profile_jumps_up_to_the_span),
        cmocka_unit_test(large_orders_list_the_fewer_factors),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
